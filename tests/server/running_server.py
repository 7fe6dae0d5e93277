"""A real server on a free port of this machine, in a thread, so that the parsers load once."""

import threading
import time
from contextlib import contextmanager

import httpx

from structebmt import Translator
from structebmt.server import listening
from structebmt.server.engine import Engine
from structebmt.server.settings import Settings


@contextmanager
def serving(memory, glossary=None, **options):
    """Gives a client, with the server's `service` and `port` on it."""
    settings = Settings(port=0, **options)
    engine = Engine(lambda memory, terms: Translator(memory, glossary=terms), memory, glossary)
    with listening.listen(settings) as listener:
        server, address = listening.server_for(engine, settings), listening.address_of(listener)
        port = listener.getsockname()[1]
        thread = threading.Thread(target=server.run, args=([listener],))
        thread.start()
        try:
            with httpx.Client(base_url=address, timeout=120, trust_env=False) as client:
                client.service, client.port = server.config.app.state.service, port
                client.get("/health")
                yield client
        finally:
            server.should_exit = True
            thread.join()


def wait_until(condition):
    deadline = time.monotonic() + 60
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.01)


@contextmanager
def occupied(client):
    """The worker is busy until the block ends."""
    began, release = threading.Event(), threading.Event()
    client.service.worker.submit(lambda: (began.set(), release.wait()))
    began.wait()
    try:
        yield
    finally:
        release.set()
        wait_until(lambda: not len(client.service.worker))


def refusal(response):
    """The status of an answer that must be an error in LibreTranslate's form."""
    assert list(response.json()) == ["error"], response.text
    return response.status_code
