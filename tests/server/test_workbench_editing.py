"""Nothing that is typed or saved is lost or misreported. The sentences are model-written."""

import json
import re
from dataclasses import replace
from pathlib import Path

import pytest
from workbench_page import (
    click,
    come_back,
    corrections,
    expect,
    go,
    press,
    retype,
    texts,
    translate,
)

import structebmt.server

pytestmark = pytest.mark.usefixtures("forgetting")

STORED, NEW = "私は本を読みました。", "彼は赤い本を買いました。"


def copied(page):
    click(page, "Copy")
    expect(page.locator("#notice")).to_contain_text(re.compile("copied", re.IGNORECASE))
    return page.evaluate("navigator.clipboard.readText()")


def test_a_row_has_its_whole_sentence_with_the_tags_and_emoji_at_its_edges(page, client):
    sources = ["<b>I read a book.</b>", "My brother is a doctor. 🎉", "<p>Hello, {name}!</p>"]
    translate(page, "\n".join(sources))
    assert texts(page, ".source") == sources
    assert texts(page, ".target")[0] == f"<b>{STORED}</b>"
    press(page, "Escape", "e")
    retype(page, "<b>読書した。</b>")
    assert copied(page).split("\n") == ["<b>読書した。</b>", *texts(page, ".target")[1:]]
    click(page, "Save")
    expect(page.locator(".badge.saved")).to_be_visible()
    (pair,) = client.get("/api/corrections").json()["corrections"]
    assert (pair["ja"], pair["en"]) == ("読書した。", "I read a book.")


def test_a_double_click_does_one_thing_and_undo_returns_to_the_earlier_order(page, client):
    for en in ("I read it.", "I read one."):
        client.post("/api/corrections", json={"ja": STORED, "en": en})
    for en in ("volume", "tome", "work"):
        client.post("/api/glossary", json={"ja": "本", "en": en})
    go(page, "Glossary")
    terms = page.locator("#terms [lang=en]")
    remove = page.get_by_role("button", name="Remove").nth(1)
    remove.click()
    expect(terms).to_have_text(["work", "volume"])
    page.mouse.down(click_count=2)  # The second half comes once the next row has moved up.
    page.mouse.up(click_count=2)
    click(page, "Restore")
    expect(terms).to_have_text(["work", "tome", "volume"])

    page.fill("#term-form [name=ja]", "本")
    page.fill("#term-form [name=en]", "volume")
    click(page, "Add term")
    expect(terms).to_have_text(["volume", "work", "tome"])
    click(page, "Undo")
    expect(terms).to_have_text(["work", "tome", "volume"])

    go(page, "Corrections")
    page.locator("#correction-list li:last-child >> text=Undo").dblclick()
    click(page, "Restore")
    expect(page.locator("#notice")).to_contain_text("Undone")
    assert corrections(client) == ["I read one.", "I read it."]


def test_one_history_holds_corrections_choices_and_typing(page, client):
    translate(page, f"{STORED}\n{NEW}")
    press(page, "Escape", "e")
    retype(page, "I perused it.")
    save = page.get_by_role("button", name="Save").first
    save.dblclick()
    expect(page.locator(".badge.saved")).to_be_visible()
    expect(page.locator("#copy")).to_be_enabled()
    assert save.is_disabled() and corrections(client) == ["I perused it."]

    second = page.locator(".sentence-row").last
    click(second, "Edit")
    retype(page, "My own words.")
    press(page, "Escape")
    page.click("text=Other translations of the sentence")
    page.locator("details .options button").first.click()
    expect(page.locator("#notice")).to_contain_text("Your text is replaced")
    press(page, "Control+z")
    expect(second.locator(".target")).to_have_text("My own words.")
    assert corrections(client) == ["I perused it."]

    click(page, "Edit")
    click(page.locator(".sentence-row"), "Undo")
    expect(page.locator(".editor").first).to_have_value("I read a book.")


def test_typed_text_outlasts_changes_to_its_source_and_a_reload(page):
    page.get_by_role("radio", name="Into English").check()
    translate(page, NEW)
    press(page, "Escape", "e")
    retype(page, "My own words.")
    translate(page, NEW.replace("赤い", "青い"))
    assert texts(page, ".target") == ["My own words."]
    assert texts(page, ".caution") == ["Its source has changed"]
    translate(page, "私の兄は医者です。")
    page.on("dialog", lambda dialog: dialog.accept())
    page.reload()
    expect(page.locator(".stray .target")).to_have_text("My own words.")
    expect(page.get_by_role("radio", name="Into English")).to_be_checked()
    assert copied(page) == "My brother is a doctor."


def test_copy_and_the_rows_tell_the_truth(page, client, monkeypatch):
    number = client.post("/api/corrections", json={"ja": STORED, "en": "Read."}).json()["id"]
    page.reload()
    translate(page, STORED)
    client.delete(f"/api/corrections/{number}")
    come_back(page)
    expect(page.locator(".target")).to_have_text("I read a book.")

    typed = "source.value += '猫', source.dispatchEvent(new Event('input')), copy.disabled"
    assert page.evaluate(typed)
    limits = replace(client.service.limits, trace_characters=11)
    monkeypatch.setattr(client.service, "limits", limits)
    translate(page, f"{STORED}\n{NEW}")
    expect(page.locator(".line-row .problem")).to_contain_text("open the text under Files")
    copied(page)
    expect(page.locator("#notice.failed")).to_contain_text("not translated: 1")


def test_a_glossary_with_slips_is_read_and_all_its_terms_can_be_reached(page, client):
    path = client.service.engine.terms.path
    lines = [f"用語{k}\tterm {k}" for k in range(230)]
    path.write_text("\n".join([*lines, "本\ttome\tagreed", "猫"]), encoding="utf-8")
    try:
        page.reload()
        go(page, "Glossary")
        expect(page.locator("#glossary-warnings")).to_contain_text("Line 232 is left out")
        click(page, "Show more")
        assert texts(page, "#terms [lang=en]")[229:] == ["term 229", "tome"]
    finally:
        path.unlink()


def test_the_concordance_groups_by_translation(page, client):
    client.post("/api/corrections", json={"ja": "日本は広い。", "en": "Japan is wide."})
    go(page, "Concordance")
    page.fill("#query", "本")
    press(page, "Enter")
    expect(page.locator(".group")).to_contain_text(["book", "Inside other words"])


def test_the_focus_never_goes_behind_the_panel(page):
    page.set_viewport_size({"width": 380, "height": 640})
    translate(page, "\n".join([STORED] * 4))
    press(page, "Escape")
    gap = """evidence.getBoundingClientRect().top
        - document.activeElement.getBoundingClientRect().bottom"""
    for _ in range(12):
        press(page, "Tab")
        assert page.evaluate(gap) >= 0


def test_the_interface_can_be_japanese_and_lacks_no_label(page):
    labels = """() => {
        const texts = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT), found = [];
        while (texts.nextNode()) {
            const { data, parentElement } = texts.currentNode;
            if (!parentElement.closest("kbd, noscript, body [lang], .brand")) found.push(data);
        }
        for (const name of ["aria-label", "placeholder"]) {
            const named = [...document.querySelectorAll(`[${name}]`)];
            found.push(...named.map((it) => it.getAttribute(name)));
        }
        return found.filter((text) => /[a-z]{3}/.test(text) && !/[ぁ-ン一-龥]/.test(text));
    }"""
    page.select_option("#language", "ja")
    expect(page.locator("#memory")).to_contain_text("対訳")
    assert page.evaluate(labels) == []

    scripts = Path(structebmt.server.__file__).with_name("assets").rglob("*.js")
    code = "\n".join(it.read_text(encoding="utf-8") for it in scripts if it.stem != "language")
    used = {re.sub(r"\$\{.*?\}", "{}", key) for key in re.findall(r"(?<![\w`])t`([^`]+)`", code)}
    known = page.evaluate("import('./assets/scripts/japanese.js').then((it) => it.JAPANESE)")
    assert len(used) > 100 and used - set(known) == set()
    said = json.dumps('The Japanese has the number "5", and the English does not.')
    answer = page.evaluate(
        f"import('./assets/scripts/language.js').then((it) => it.answered({said}))"
    )
    page.evaluate("localStorage.clear()")
    assert answer == '日本語には数値 "5" がありますが、英語にはありません。'
