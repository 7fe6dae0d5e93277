"""A document in the workbench, from drop to delivery. The sentences are model-written."""

import pytest
from workbench_page import (
    click,
    come_back,
    corrections,
    downloaded,
    expect,
    press,
    retype,
    texts,
)

pytestmark = pytest.mark.usefixtures("forgetting")

BOOK, DOCTOR, PAPER = "私は本を読みました。", "私の兄は医者です。", "彼は新聞を買いました。"


def opened(page, client, text, name="a.md"):
    document = client.post("/api/documents", files={"file": (name, text.encode())}).json()
    page.goto(f"{client.base_url}#document/{document['id']}")
    expect(page.locator(".editor:focus")).not_to_have_value("")
    return document


def row(page, number):
    return page.locator(f"#segments [data-number='{number}']")


def saved(page):
    expect(page.locator("#document-saved")).to_have_text("All saved")


def test_confirming_teaches_fills_repetitions_and_spares_typed_text(page, client):
    opened(page, client, f"# {BOOK}\n\n{BOOK}{DOCTOR}\n\n{BOOK}\n")
    press(page, "Alt+ArrowDown")
    expect(page.locator(".editor:focus")).to_have_value("I read a book.")
    retype(page, "Typed.")
    press(page, "Alt+ArrowUp")
    retype(page, "I perused it.")
    press(page, "Enter")
    expect(row(page, 2).locator(".editor")).to_be_focused()
    expect(page.locator(".badge:visible")).to_have_text(
        ["Confirmed", "Edited", "Draft", "Exact match", "Repetition"]
    )
    expect(row(page, 2).locator(".match .rate").first).to_have_text("100%")
    expected = "# I perused it.\n\nTyped. My brother is a doctor.\n\nI perused it.\n"
    assert downloaded(page).path().read_text(encoding="utf-8") == expected
    assert corrections(client) == ["I perused it."]
    assert "2 of 4 confirmed" in page.text_content("#document-progress")

    row(page, 2).locator(".editor").focus()
    press(page, "Control+z")
    expect(page.locator("#notice")).to_contain_text("Undone: Segment 1")
    expect(page.locator("#segments .target")).to_have_text(
        ["I read a book.", "Typed.", "My brother is a doctor.", "I read a book."]
    )
    assert corrections(client) == []
    page.click("text=Match analysis")
    expect(page.locator("#bands tr:nth-child(2) td:nth-child(-n+2)")).to_have_text(
        ["repetition", "2"]
    )


def test_a_segment_has_its_tags_terms_matches_and_findings(page, client):
    client.post("/api/glossary", json={"ja": "雑誌", "en": "zine"})
    opened(page, client, "彼は**雑誌**を買いました。\n")
    expect(page.locator(".match").first).to_contain_text("新聞 → ")
    press(page, "Control+1", "Enter")
    expect(page.locator(".editor")).to_have_value("He bought a newspaper.")
    expect(page.locator("#notice.failed")).to_contain_text("lacks <g1> </g1>")
    expect(page.locator(".finding b")).to_have_text(["tag", "glossary"])

    retype(page, "He bought a ")
    click(page, "Insert zine")
    press(page, *["Shift+ArrowLeft"] * 4, "F8", ".")
    expect(page.locator(".finding")).to_have_count(0)
    composing = "new KeyboardEvent('keydown', { key: 'Enter', isComposing: true, bubbles: true })"
    page.evaluate(f"document.activeElement.dispatchEvent({composing})")
    assert texts(page, "#segments .badge") == ["Edited"]
    press(page, "Enter")
    expect(page.locator("#download")).to_be_focused()
    assert downloaded(page).path().read_text(encoding="utf-8") == "He bought a **zine**.\n"


def test_work_survives_an_outage_a_reload_and_a_second_tab(page, context, client):
    opened(page, client, f"{BOOK}\n\n{PAPER}\n")
    page.route("**/edits", lambda route: route.abort())
    retype(page, "First tab.")
    expect(page.locator("#document-problem")).to_contain_text("kept in this tab")
    with context.new_page() as other:
        other.goto(page.url)
        expect(other.locator(".editor:focus")).to_have_value("I read a book.")
        retype(other, "Second tab.")
        saved(other)
        page.on("dialog", lambda dialog: dialog.accept())
        page.reload()
        page.unroute("**/edits")
        expect(row(page, 1).locator(".target")).to_have_text("First tab.")
        expect(row(page, 1).locator(".problem")).to_contain_text("Second tab.")
        click(page, "Keep mine")
        saved(page)
        come_back(other)
        expect(row(other, 1).locator(".editor")).to_have_value("First tab.")


def test_a_long_document_has_only_the_rows_in_view_made_and_translated(page, client):
    document = opened(page, client, f"{BOOK}\n" * 2999 + f"{DOCTOR}\n", "a.txt")
    page.evaluate("scrollTo(0, document.body.scrollHeight)")
    expect(row(page, 3000).locator(".target")).to_have_text("My brother is a doctor.")
    segments = client.service.documents.segments(document["id"])
    assert sum(each.draft is not None for each in segments) < 60
    assert page.locator(".sentence-row").count() < 60


def test_more_files_than_the_queue_holds_can_be_dropped(page, client, monkeypatch):
    monkeypatch.setattr(client.service.worker, "_most", 4)
    plain = {"mimeType": "text/plain", "buffer": BOOK.encode()}
    page.set_input_files("#file-input", [{"name": f"{k}.txt", **plain} for k in range(10)])
    expect(page.get_by_role("link", name="Open")).to_have_count(10)
    assert texts(page, "#jobs .problem") == [""] * 10
    page.reload()
    assert downloaded(page).path().read_text(encoding="utf-8") == "I read a book."
