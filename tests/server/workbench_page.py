"""What a user does in the workbench."""

import pytest

expect = pytest.importorskip("playwright.sync_api", reason="it needs pip install playwright").expect
expect.set_options(timeout=60_000)


def translate(page, text):
    page.fill("#source", text)
    page.press("#source", "Enter")
    expect(page.locator("#copy")).to_be_enabled()


def trace(client, text):
    return client.post("/api/trace", json={"text": text}).json()


def piece(page, text):
    return page.locator(".target .piece", has_text=text).first


def texts(page, selector):
    return page.locator(selector).all_text_contents()


def press(page, *keys):
    for key in keys:
        page.keyboard.press(key)


def click(scope, name):
    scope.get_by_role("button", name=name, exact=True).first.click()


def go(page, view):
    page.get_by_role("link", name=view).click()


def style(locator, name, part=None):
    return locator.evaluate("(it, [name, part]) => getComputedStyle(it, part)[name]", [name, part])


def retype(page, text):
    """In the editor that has the focus."""
    page.keyboard.press("Control+a")
    page.keyboard.insert_text(text)


def corrections(client):
    return [pair["en"] for pair in client.get("/api/corrections").json()["corrections"]]


def come_back(page):
    """As from another window. The page then looks for changes."""
    page.evaluate("dispatchEvent(new Event('focus'))")


def downloaded(page):
    with page.expect_download() as download:
        click(page, "Download")
    return download.value
