import shutil
from concurrent.futures import ThreadPoolExecutor

import pytest
from running_server import occupied, refusal, serving, wait_until

from structebmt import Memory
from structebmt.pipeline import Pipeline

JA, EN = "私は本を読みました。", "I read a book."
NEW = "彼女は新聞を読みました。"
TERM = {"ja": "新聞", "en": "gazette"}


@pytest.fixture
def memory(small_memory, tmp_path):
    return shutil.copy(small_memory.path, tmp_path / "m.db")


@pytest.fixture(scope="module")
def client(small_memory, tmp_path_factory):
    with serving(
        shutil.copy(small_memory.path, tmp_path_factory.mktemp("routes") / "m.db")
    ) as made:
        yield made


def translated(client, text):
    return client.post("/api/trace", json={"text": text}).json()["translation"]


def test_a_correction_is_used_listed_and_undone(client):
    before, better = translated(client, NEW), "She perused the paper."
    added = client.post("/api/corrections", json={"ja": better, "en": NEW}).json()
    assert (added["ja"], translated(client, NEW)) == (NEW, better)
    assert client.get("/api/corrections").json() == {"total": 1, "corrections": [added]}
    assert client.get("/api/corrections?offset=1").json()["corrections"] == []
    assert client.delete(f"/api/corrections/{added['id']}").json() == added
    assert translated(client, NEW) == before
    for number in (added["id"], 1, 10**30):  # Pair 1 is the corpus's.
        assert refusal(client.delete(f"/api/corrections/{number}")) == 404


def test_corrections_from_many_clients_are_all_kept(memory):
    pairs = [(f"本を{k}冊読みました。", f"I read {k} books.") for k in range(2, 8)]
    with serving(memory) as client, ThreadPoolExecutor(6) as pool:

        def correct(pair):
            translated(client, NEW)
            return client.post("/api/corrections", json={"ja": pair[0], "en": pair[1]}).json()["id"]

        ids = list(pool.map(correct, pairs))
    assert [Memory(memory)[number][1:] for number in ids] == pairs


def test_the_starter_memory_is_copied_at_the_first_correction(memory, tmp_path, monkeypatch):
    monkeypatch.setenv("STRUCTEBMT_DATA", str(data := tmp_path / "data"))
    monkeypatch.setattr(Memory, "starter", lambda **_: Memory(memory))
    original = memory.read_bytes()
    with serving(None) as client:
        assert refusal(client.post("/api/corrections", json={"ja": NEW, "en": " "})) == 400
        assert client.get("/api/info").json()["starter"] and not data.exists()
        client.post("/api/glossary", json=TERM)
        client.post("/api/corrections", json={"ja": JA, "en": "I finished a book."})
        assert translated(client, JA) == "I finished a book."
    with serving(None) as client:
        info = client.get("/api/info").json()
    assert (info["starter"], info["corrections"], info["terms"]) == (False, 1, 1)
    assert info["path"] == str(data / "memory.db") and memory.read_bytes() == original


def test_a_term_works_at_once_and_after_a_restart(memory):
    odd = {"ja": '=1+1 "式"', "en": "'sum', it says"}
    with serving(memory) as client:
        client.post("/api/glossary", json=odd)
        client.post("/api/glossary", json=TERM)
        assert "gazette" in translated(client, NEW)
    with serving(memory) as client:
        assert "gazette" in translated(client, NEW)
        for term in (TERM, odd):
            assert client.delete("/api/glossary", params=term).json() == {**term, "editable": True}
        assert "gazette" not in translated(client, NEW)
        assert client.get("/api/glossary").json()["terms"] == []
        assert refusal(client.delete("/api/glossary", params=TERM)) == 404
    assert not list(memory.parent.glob("*.bak"))


def test_a_given_glossary_is_overruled_but_never_written(memory, tmp_path):
    given, content = tmp_path / "terms.csv", "ja,en,note\n新聞,daily,agreed\n".encode()
    given.write_bytes(content)
    with serving(memory, given) as client:
        assert "daily" in translated(client, NEW)
        assert refusal(client.delete("/api/glossary", params={**TERM, "en": "daily"})) == 409
        client.post("/api/glossary", json=TERM)
        assert "gazette" in translated(client, NEW)
        assert [t["editable"] for t in client.get("/api/glossary").json()["terms"]] == [True, False]
    assert given.read_bytes() == content


def test_notes_in_the_servers_own_glossary_are_not_lost(memory, tmp_path):
    own, content = tmp_path / "m.glossary.tsv", "ja\ten\tnote\n本\ttome\tagreed\n".encode()
    own.write_bytes(content)
    with serving(memory, own) as client:
        client.post("/api/glossary", json=TERM)
        assert [t["en"] for t in client.get("/api/glossary").json()["terms"]] == ["gazette", "tome"]
    assert (tmp_path / "m.glossary.1.bak").read_bytes() == content


def test_the_concordance_marks_both_sides(client):
    answer = client.get("/api/examples", params={"q": "buy", "limit": 1}).json()
    (match,) = answer["matches"]
    assert answer["more"] and match["en"][slice(*match["en_spans"][0])] == "bought"
    assert "買" in match["ja"][slice(*match["ja_spans"][0])]


def test_a_stored_or_typed_pair_is_inspected(client):
    assert client.post("/api/inspect", json={"id": 1}).json()["en"] == EN
    typed = client.post("/api/inspect", json={"ja": JA, "en": "I read <img src=x> books."}).json()
    assert "structebmt-pair" in typed["html"] and "<img" not in typed["html"]
    view = client.post("/api/align", json={"ja": JA, "en": EN}).json()
    links = {(view["ja"]["tokens"][k["ja"]], view["en"]["tokens"][k["en"]]) for k in view["links"]}
    assert ("本", "book") in links
    for wrong, status in (({"id": 10**30}, 404), ({"ja": JA}, 400), ({"id": 1, "ja": JA}, 400)):
        assert refusal(client.post("/api/inspect", json=wrong)) == status


def test_a_file_shows_progress_and_lets_short_requests_pass(client, monkeypatch):
    lines = [f"彼は本を{k}冊買いました。" for k in range(2, 22)]
    search, seen = Pipeline.translate_tree, []

    def noting(self, tree, *rest):
        seen.append(tree.text)
        return search(self, tree, *rest)

    monkeypatch.setattr(Pipeline, "translate_tree", noting)
    with ThreadPoolExecutor() as pool, occupied(client):
        upload = {"file": ("a.txt", "\n".join(lines).encode("cp932"))}
        path = f"/api/files/{(job := client.post('/api/files', files=upload).json())['id']}"
        wait_until(lambda: client.get("/health").json()["queue"] == 2)
        assert client.get(path).json() == job | {"status": "running", "done": 0, "total": 20}
        assert refusal(client.get(f"/download_file/{job['id']}")) == 409
        pool.submit(translated, client, NEW)
        wait_until(lambda: client.get("/health").json()["queue"] == 3)
    wait_until(lambda: client.get(path).json()["url"])
    job = client.get(path).json()
    assert (job["status"], job["done"], job["total"], job["to"]) == ("done", 20, 20, "en")
    assert seen[0] == NEW
    assert "21" in client.get(job["url"]).text.splitlines()[-1]
    assert client.delete(path).status_code == 204 and refusal(client.get(job["url"])) == 404


def test_a_bad_file_fails_with_its_reason(client):
    job = client.post("/api/files", files={"file": ("a.xlf", b"<xliff")}).json()
    wait_until(lambda: client.get(f"/api/files/{job['id']}").json()["status"] == "failed")
    assert "a.xlf" in client.get(f"/api/files/{job['id']}").json()["error"]


def test_openapi_types_every_answer(client):
    for path, methods in client.get("/openapi.json").json()["paths"].items():
        for method, operation in methods.items():
            assert operation["description"] and "422" not in operation["responses"]
            assert ("requestBody" in operation) == (method == "post")
            status, answer = min(operation["responses"].items())
            if status != "204" and "download" not in path:
                assert answer["content"]["application/json"]["schema"]
