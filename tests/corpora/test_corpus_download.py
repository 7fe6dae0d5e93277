"""`download`, against a server on loopback."""

import gzip
import threading
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import corpus_samples as samples
import pytest
from corpus_samples import PAIRS

from structebmt import Memory
from structebmt.formats import download

TANAKA = gzip.compress(samples.tanaka().encode())
TATOEBA = samples.zipped(
    {
        "LICENSE": "Free to use.",
        "Tatoeba.en-ja.ja": "".join(ja + "\n" for ja, _ in PAIRS),
        "Tatoeba.en-ja.en": "".join(en + "\n" for _, en in PAIRS),
    }
)


def answer(body, length=None, status="200 OK"):
    return f"HTTP/1.1 {status}\r\nContent-Length: {length or len(body)}\r\n\r\n".encode() + body


class Scripted(BaseHTTPRequestHandler):
    """Gives the server's answers in turn, and then the last again. None is silence."""

    def do_GET(self):
        self.server.asked += 1
        reply = self.server.answers[min(self.server.asked, len(self.server.answers)) - 1]
        if reply is None:
            self.rfile.read()
        else:
            self.wfile.write(reply)


@pytest.fixture
def server(monkeypatch, tmp_path):
    with ThreadingHTTPServer(("127.0.0.1", 0), Scripted) as server:
        server.asked, server.url = 0, f"http://127.0.0.1:{server.server_port}/corpus"
        for name, corpus in download.PUBLIC_CORPORA.items():
            monkeypatch.setitem(download.PUBLIC_CORPORA, name, corpus._replace(url=server.url))
        monkeypatch.setenv("no_proxy", "*")
        monkeypatch.setattr(download, "_PAUSE", 0)
        monkeypatch.chdir(tmp_path)
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        yield server
        server.shutdown()


@pytest.mark.parametrize(("name", "body"), [("tanaka", TANAKA), ("tatoeba", TATOEBA)], ids=["", ""])
def test_a_download_shows_the_licence_builds_and_says_what_to_do_next(run, server, name, body):
    server.answers = [answer(body)]
    status, _, err = run("download", name)
    assert status == 0 and "warning" not in err
    assert err.index("CC BY 2.0 FR") < err.index("Downloading") < err.index(f"-m {name}.db")
    assert [pair[1:] for pair in Memory(f"{name}.db")] == PAIRS
    assert "exists" in run("download", name).err and server.asked == 1


def test_a_broken_transfer_is_started_again_and_a_redirect_is_followed(run, server):
    moved = b"HTTP/1.1 302 Found\r\nLocation: /moved\r\n\r\n"
    server.answers = [answer(TANAKA[:50], len(TANAKA)), moved, answer(TANAKA)]
    assert run("download", "--url", server.url + "2", "--limit", 2, "-o", "m.db").status == 0
    assert [pair[1:] for pair in Memory("m.db")] == PAIRS[:2]


FAILURES = {
    "cut short": (answer(TANAKA[:50], len(TANAKA)), "broke off"),
    "cut in a chunk": (
        b"HTTP/1.1 200 OK\r\nTransfer-Encoding: chunked\r\n\r\nff\r\nA",
        "broke off",
    ),
    "cut, of no stated length": (b"HTTP/1.1 200 OK\r\n\r\n" + TANAKA[:-9], "damaged or cut off"),
    "closed at once": (b"", "broke off"),
    "damaged": (answer(TATOEBA.replace(TATOEBA[120:130], bytes(10))), "damaged or cut off"),
    "missing": (answer(b"", status="404 Not Found"), "answered 404"),
    "busy": (answer(b"", status="503 Busy"), "answered 503"),
    "a login page": (answer(b"<!DOCTYPE html><html>Log in</html>"), "is <html>"),
    "too large": (answer(TANAKA + bytes(1 << 17), 1 << 40), "is over"),
    "silent": (None, "fell silent"),
}


@pytest.mark.parametrize("failure", FAILURES)
def test_a_failed_download_says_why_and_changes_nothing(
    run, server, tmp_path, small_memory, monkeypatch, failure
):
    reply, cause = FAILURES[failure]
    server.answers = [reply]
    monkeypatch.setattr(download, "_PATIENCE", 30 if reply is not None else 0.05)
    old = samples.saved(tmp_path / "m.db", small_memory.path.read_bytes())
    status, _, err = run("download", "-o", old)
    assert status == 2 and cause in err.splitlines()[-1] and server.url in err.splitlines()[-1]
    assert list(tmp_path.iterdir()) == [old] and old.read_bytes() == small_memory.path.read_bytes()


@pytest.mark.parametrize("arguments", ["-o nowhere/m.db", "--limit 0", "--url corpus.gz"])
def test_a_mistake_is_found_before_anything_is_fetched(run, server, arguments):
    assert (run("download", *arguments.split()).status, server.asked) == (2, 0)
