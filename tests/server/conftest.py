"""A browser and a server for the tests of the workbench."""

import shutil

import pytest
from browsing import chromium
from running_server import serving


@pytest.fixture(scope="module")
def browser():
    with chromium() as browser:
        yield browser


@pytest.fixture(scope="module")
def client(browser, small_memory, tmp_path_factory):
    with serving(shutil.copy(small_memory.path, tmp_path_factory.mktemp("page") / "m.db")) as it:
        yield it


@pytest.fixture(scope="module")
def context(browser):
    permissions = ["clipboard-read", "clipboard-write"]
    return browser.new_context(viewport={"width": 1400, "height": 1200}, permissions=permissions)


@pytest.fixture
def page(context, client):
    """The test fails if a script fails, the security policy is broken, or another host is asked."""
    page, address, faults = context.new_page(), str(client.base_url), []
    page.set_default_timeout(60_000)
    page.on("pageerror", lambda error: faults.append(error))
    page.on("console", lambda it: "Failed to load" in it.text or faults.append(it.text))
    page.on("request", lambda asked: asked.url.startswith(address) or faults.append(asked.url))
    page.goto(address)
    page.wait_for_selector("#source:focus")
    yield page
    page.close()
    assert faults == []


@pytest.fixture
def forgetting(client):
    yield
    for pair in client.get("/api/corrections").json()["corrections"]:
        client.delete(f"/api/corrections/{pair['id']}")
    for term in client.get("/api/glossary").json()["terms"]:
        client.delete("/api/glossary", params={"ja": term["ja"], "en": term["en"]})
    for document in client.get("/api/documents").json()["documents"]:
        client.delete(f"/api/documents/{document['id']}")
