import http.client
import json
import logging
import re
import shutil
import socket
from concurrent.futures import ThreadPoolExecutor

import pytest
from running_server import occupied, refusal, serving, wait_until

from structebmt import StructebmtError
from structebmt.parsing.backends import GinzaBackend
from structebmt.server.logs import keep_text_out
from structebmt.server.settings import Limits, Settings

ASKED = {"q": "私は本を読みました。", "source": "ja", "target": "en"}
PAIR = {"ja": "犬", "en": "hound"}
FOREIGN, ALLOWED, KEY = "https://other.example", "https://tools.example", "a-key-for-this-test"
LIMITS = Limits(characters=50, batch=3, queue=3, file_bytes=1000)


@pytest.fixture(scope="module")
def client(small_memory, tmp_path_factory):
    memory = shutil.copy(small_memory.path, tmp_path_factory.mktemp("safety") / "m.db")
    with serving(memory, limits=LIMITS, origins=(ALLOWED,)) as made:
        yield made


def routes(client):
    for path, methods in client.get("/openapi.json").json()["paths"].items():
        yield from ((method.upper(), path.replace("{id}", "1")) for method in methods)


@pytest.mark.parametrize("host", ["0.0.0.0", "::", "", "192.0.2.1", "localhost.example"])
def test_another_address_needs_a_long_key(host):
    with pytest.raises(StructebmtError, match="needs an API key"):
        Settings(host)
    with pytest.raises(StructebmtError, match="could be guessed"):
        Settings(host, api_key="secret")
    assert KEY not in repr(Settings(host, api_key=KEY))


@pytest.mark.parametrize(
    "flags, cause",
    [
        (["--host", "0.0.0.0"], "API key"),
        (["--port", "70000"], "no port"),
        (["--allow-origin", "*"], "not an origin"),
        (["--queue-limit", "0"], "at least 1"),
    ],
)
def test_the_command_refuses_before_it_listens(run, monkeypatch, flags, cause):
    monkeypatch.delenv("STRUCTEBMT_API_KEY", raising=False)
    monkeypatch.setattr(socket, "create_server", lambda *_, **__: pytest.fail("it listened"))
    result = run("serve", *flags)
    assert result.status == 2 and cause in result.err


def test_a_port_in_use_is_named(run, client):
    result = run("serve", "--port", client.port)
    assert result.status == 2 and f"Port {client.port} is in use" in result.err


def test_with_a_key_only_what_tells_nothing_is_open(small_memory):
    with serving(small_memory.path, api_key=KEY) as client:
        opened = {
            path
            for method, path in routes(client)
            if client.request(method, path).status_code != 403
        }
        assert opened == {"/health", "/languages", "/frontend/settings", "/download_file/1"}
        assert refusal(client.get("/api/info", headers={"Authorization": "Bearer no"})) == 403
        bearer = {"Authorization": f"Bearer {KEY}"}
        assert KEY not in client.get("/api/info", headers=bearer).raise_for_status().text
        assert client.post("/translate", json=ASKED, headers=bearer).is_success


def test_a_read_only_server_changes_nothing(small_memory, tmp_path):
    memory = shutil.copy(small_memory.path, tmp_path / "m.db")
    with serving(memory, read_only=True) as client:
        for response in (
            client.post("/suggest", json={**ASKED, "s": "No."}),
            client.post("/api/corrections", json=PAIR),
            client.delete("/api/corrections/1"),
            client.post("/api/glossary", json=PAIR),
            client.delete("/api/glossary", params=PAIR),
        ):
            assert refusal(response) == 403
        assert client.post("/translate", json=ASKED).is_success
        assert not client.get("/frontend/settings").json()["suggestions"]
    assert list(tmp_path.iterdir()) == [memory]
    assert memory.read_bytes() == small_memory.path.read_bytes()


@pytest.mark.parametrize(
    "headers",
    [
        {"Origin": FOREIGN},
        {"Origin": "null"},
        {"Origin": "http://127.0.0.1:1"},
        {"Origin": f"{ALLOWED}.other.example"},
        {"Sec-Fetch-Site": "cross-site", "Sec-Fetch-Mode": "no-cors", "Sec-Fetch-Dest": "image"},
        {"Sec-Fetch-Site": "same-site", "Sec-Fetch-Mode": "navigate", "Sec-Fetch-Dest": "iframe"},
        {"Host": "other.example", "Origin": "http://other.example"},  # DNS rebinding
        {"Host": "127.0.0.1.other.example"},
        {"Host": "other.example@localhost"},
        {"Host": "["},
    ],
    ids=str,
)
def test_another_site_reaches_no_route(client, headers):
    for method, path in [*routes(client), ("OPTIONS", "/translate"), ("GET", "/")]:
        response = client.request(method, path, headers=headers, data={**ASKED, "s": "No."})
        is_open = "Sec-Fetch-Site" in headers and path in ("/languages", "/frontend/settings")
        assert response.is_success if is_open else refusal(response) == 403
        assert "access-control-allow-origin" not in response.headers
    assert client.get("/api/corrections").json()["total"] == 0


def test_our_own_page_and_a_link_to_it_work(client):
    for host in (f"localhost:{client.port}", f"[::1]:{client.port}"):
        headers = {"Host": host, "Origin": f"http://{host}", "Sec-Fetch-Site": "same-origin"}
        assert client.get("/api/info", headers=headers).is_success
    link = {"Sec-Fetch-Site": "cross-site", "Sec-Fetch-Dest": "document"}
    assert client.get("/", headers=link).is_success
    assert refusal(client.get("/api/examples", headers=link)) == 403


@pytest.mark.parametrize("origin", ["chrome-extension://abc", "moz-extension://1-2", ALLOWED])
def test_plug_ins_and_named_sites_work(client, origin):
    headers = {"Origin": origin, "Sec-Fetch-Site": "cross-site"}
    for response in (
        client.options("/translate", headers=headers),
        client.post("/translate", json=ASKED, headers=headers),
    ):
        assert response.is_success and response.headers["access-control-allow-origin"] == origin
    assert client.get("/api/examples", headers=headers).is_success == (origin == ALLOWED)


def test_nothing_loads_from_elsewhere(client):
    for path in ("/", "/inspector/inspector.js", "/missing"):
        policy = client.get(path).headers["content-security-policy"]
        assert "default-src 'none'; script-src 'self';" in policy and "frame-ancestors" in policy
    for path in ("/docs", "/redoc", "/assets/..%2Fapp.py", "/inspector/..%2Fpage.py"):
        assert refusal(client.get(path)) == 404


def test_what_is_too_large_is_refused_without_waiting(client):
    chunks = (b" " * 100_000 for _ in range(11))
    with occupied(client):
        for response in (
            client.post("/translate", json={**ASKED, "q": "あ" * 51}),
            client.post("/translate", json={**ASKED, "q": ["あ", "あ" * 51]}),
            client.post("/translate", json={**ASKED, "q": ["あ"] * 4}),
            client.post("/translate", content=chunks),
            client.post("/api/trace", json={"text": "あ" * 51}),
            client.post("/api/corrections", json={"ja": "あ" * 2001, "en": "Ah."}),
            client.post("/api/files", files={"file": ("a.txt", b"a" * 1001)}),
        ):
            assert refusal(response) == 413
        connection = http.client.HTTPConnection("127.0.0.1", client.port, timeout=30)
        connection.request("POST", "/translate", headers={"Content-Length": str(10**10)})
        assert connection.getresponse().status == 413
        connection.close()


def test_a_full_queue_refuses_while_the_health_check_answers(client):
    with ThreadPoolExecutor() as pool, occupied(client):
        waiting = [pool.submit(client.post, "/translate", json=ASKED) for _ in range(2)]
        wait_until(lambda: client.get("/health").json() == {"status": "ok", "queue": 3})
        response = client.post("/translate", json=ASKED)
        assert refusal(response) == 429 and response.headers["retry-after"] == "1"
    assert [each.result().status_code for each in waiting] == [200, 200]


def test_files_have_a_queue_too_and_can_be_cancelled(client):
    upload = {"file": ("a.txt", "".join(f"本{k}\n" for k in range(50)).encode())}
    with occupied(client):
        ids = [client.post("/api/files", files=upload).json()["id"] for _ in range(3)]
        assert refusal(client.post("/api/files", files=upload)) == 429
        jobs = [client.service.files[id] for id in ids]
        for id in ids:
            client.delete(f"/api/files/{id}")
    wait_until(lambda: all(job.ended.done() for job in jobs))
    assert [job.state.done for job in jobs] == [0, 0, 0]


def test_a_client_that_leaves_frees_its_place(client):
    with occupied(client):
        connection = http.client.HTTPConnection("127.0.0.1", client.port)
        connection.request("POST", "/translate", json.dumps(ASKED))
        wait_until(lambda: client.get("/health").json()["queue"] == 2)
        connection.close()
        wait_until(lambda: client.get("/health").json()["queue"] == 1)


@pytest.mark.parametrize(
    "name, saved",
    [
        ("..\\dir/報告;a=b.txt", "%E5%A0%B1%E5%91%8A%3Ba%3Db.en.txt"),
        ('a\\"\x7f\u202e<b>.html', "____b_.en.html"),
    ],
)
def test_a_file_name_stays_text(client, name, saved):
    head = f'--x\r\nContent-Disposition: form-data; name="file"; filename="{name}"\r\n\r\n'
    answer = client.post(
        "/translate_file?source=ja&target=en",
        content=f"{head}本\r\n--x--\r\n".encode(),
        headers={"Content-Type": "multipart/form-data; boundary=x"},
    )
    headers = client.get(answer.json()["translatedFileUrl"]).headers
    pattern = rf"attachment; filename=\"[\w.-]+\"; filename\*=UTF-8''a?{saved}"
    assert re.fullmatch(pattern, headers["content-disposition"], re.ASCII)
    assert headers["content-type"] == "application/octet-stream"


def test_no_text_is_logged_even_when_things_fail(client, caplog, monkeypatch):
    def fail(*arguments, **_):
        raise RuntimeError(arguments)

    text = "内緒のzanzibar"
    logging.getLogger().addHandler(caplog.handler)
    caplog.set_level(logging.INFO)
    caplog.set_level(logging.ERROR, "httpx")  # the test's own client
    caplog.handler.setLevel(logging.INFO)
    monkeypatch.setattr(caplog.handler, "filters", [])
    keep_text_out()
    monkeypatch.setattr(GinzaBackend, "parse", fail)
    assert client.post("/translate", params={**ASKED, "q": text}).is_success
    client.get(f"/api/files/{text}")
    monkeypatch.setattr(client.service.engine, "trace", fail)
    failed = client.post("/api/trace", json={"text": text})
    assert refusal(failed) == 500
    wait_until(lambda: "POST /api/trace 500" in caplog.text)
    assert "Cannot parse" in caplog.text and "RuntimeError" in caplog.text
    assert "zanzibar" not in caplog.text + failed.text
