"""The workbench in Chromium, against a real server. All the sentences are model-written."""

import re
import threading
from dataclasses import replace
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path

import openpyxl
import pytest
from running_server import occupied, serving
from workbench_page import (
    click,
    downloaded,
    expect,
    go,
    piece,
    press,
    style,
    texts,
    trace,
    translate,
)

from structebmt import Memory

pytestmark = pytest.mark.usefixtures("forgetting")

SENTENCE = "彼は赤い本を買いました。"
MARKUP = '<img src=x onerror="alert(1)"><script>alert(2)</script>'


def test_it_translates_either_way_and_copies_the_whole_text(page, client):
    for text, language in (
        ("She read a newspaper.", "English"),
        (f"- {SENTENCE}\n\n猫。", "Japanese"),
    ):
        translate(page, text)
        expected = trace(client, text)
        assert texts(page, ".target") == [each["translation"] for each in expected["sentences"]]
        assert page.text_content("#detected") == f"Detected {language}"
    click(page, "Copy")
    expect(page.locator("#notice")).to_contain_text("copied")
    assert page.evaluate("navigator.clipboard.readText()") == expected["translation"]

    page.get_by_role("radio", name="Into Japanese").check()
    expect(page.locator(".target").first).to_have_attribute("lang", "ja")


def test_a_piece_shows_its_words_and_its_example_even_after_astral_characters(page, client):
    client.post(
        "/api/corrections", json={"ja": "😀𠮷田は皿を洗った。", "en": "😀 Yoshida washed a dish."}
    )
    translate(page, "😀😀𠮷田は傘を洗った。")
    piece(page, "washed").hover()
    assert "".join(texts(page, ".source .lit")).endswith("洗った")
    ja, en = ("".join(texts(page, f".example [lang={it}] .matched")) for it in ("ja", "en"))
    assert ja.rstrip("。").endswith("を洗った") and "washed" in en and "dish" not in en
    assert {"皿", "dish"} <= {it.removeprefix("a ") for it in texts(page, ".example mark.bond")}

    page.locator(".source [data-pieces]", has_text="傘").click()
    expect(piece(page, "umbrella")).to_be_focused()
    press(page, "e")
    selected = page.evaluate(
        "(box = document.activeElement, box.value.slice(box.selectionStart, box.selectionEnd))"
    )
    assert selected == piece(page, "umbrella").text_content()


def test_a_doubtful_piece_has_a_line_and_a_label_and_the_keys_find_it(page):
    translate(page, "私は本を読みました。\n彼はズンドコベロンチョを買いました。")
    press(page, "Escape", "n")
    flagged = page.locator(".piece.flagged:focus")
    assert style(flagged, "textDecorationStyle") == "wavy"
    assert "transliterated" in style(flagged, "content", "::after")
    expect(page.locator("#evidence .warning")).to_contain_text("spelled by its sound")
    press(page, "ArrowUp")
    expect(piece(page, "I read a book.")).to_be_focused()


def test_an_alternative_is_taken_by_pointer_or_by_key_and_given_back(page, client):
    translate(page, SENTENCE)
    (traced,) = trace(client, SENTENCE)["sentences"]
    k, own = next((k, it) for k, it in enumerate(traced["pieces"]) if it["alternatives"][1:])
    first, second = (each["sentence"] for each in own["alternatives"][:2])
    page.click(f'.target [data-pieces="{k}"]')
    page.locator(".options button").nth(1).click()
    assert (texts(page, ".target"), texts(page, ".state")) == ([first], ["Not saved"])
    press(page, "ArrowDown", "Enter")
    assert texts(page, ".target") == [second]
    press(page, "Escape", "0")
    assert (texts(page, ".target"), texts(page, ".target .changed")) == (
        [traced["translation"]],
        [],
    )


def test_drafts_combine_choices_and_keep_whatever_is_typed(page):
    script = """async () => {
        const { Draft } = await import("/assets/scripts/translating/draft.js");
        const pieces = [[0, 1], [2, 5], [6, 7], [8, 12]].map((place) => ({ place }));
        const draft = new Draft({ translation: "𠮷 ate a pear.", pieces });
        const choices = [
            [3, "𠮷 ate an apple."], [1, "𠮷 had a pear."],
            [2, "𠮷 ate the pear."], [1, draft.original],
        ];
        const chosen = choices.map((choice) => (draft.choose(...choice), draft.text));
        let seed = 1;
        const parts = ["𠮷", " ", "ate", "a", "pear", ".", "😀", "を"];
        const part = () => parts[(seed = (seed * 48271) % 2147483647) % parts.length];
        const sample = (_, n) => Array.from({ length: n % 12 }, part).join("");
        const typed = Array.from({ length: 500 }, sample);
        return [chosen, typed.filter((text) => (draft.retype(text), draft.text !== text))];
    }"""
    chosen, garbled = page.evaluate(script)
    assert chosen == [
        "𠮷 ate an apple.",
        "𠮷 had an apple.",
        "𠮷 had the pear.",
        "𠮷 ate the pear.",
    ]
    assert garbled == []


def test_a_correction_changes_the_next_sentence_and_can_be_undone(page, client):
    translate(page, "彼は雑誌を買いました。\n私は雑誌を読みました。")
    before = texts(page, ".target")
    press(page, "Escape", "e", "Control+a")
    page.keyboard.insert_text("He bought a zine.")
    press(page, "Enter")
    expect(page.locator(".target").last).to_contain_text("zine")
    expect(page.locator(".state")).to_have_text(["Your correction", re.compile("Updated")])
    assert "zine" in "".join(texts(page, ".sentence-row.selected:last-child .yours"))

    press(page, "Control+z")
    expect(page.locator(".target")).to_have_text(before)
    click(page, "Redo")
    go(page, "Corrections")
    expect(page.locator("#correction-list [lang=en]")).to_have_text(["He bought a zine."])
    go(page, "Translate")
    click(page.locator("#sentences"), "Undo")
    expect(page.locator(".target")).to_have_text(before)
    assert client.get("/api/corrections").json()["total"] == 0


def test_a_draft_outlives_other_changes_to_the_text_and_a_refused_save(page):
    translate(page, SENTENCE)
    click(page, "Edit")
    page.fill(".editor", "日本語のまま")
    press(page, "Enter")
    expect(page.locator("#notice.failed")).to_contain_text("Both sides are Japanese")
    translate(page, f"猫。\n{SENTENCE}")
    assert texts(page, ".target")[1] == page.input_value(".editor:visible") == "日本語のまま"
    click(page, "Discard")
    assert texts(page, ".target .changed") == []
    click(page, "Restore")
    assert texts(page, ".target")[1] == "日本語のまま"


@pytest.mark.parametrize("ends_first", [False, True], ids=["Chrome", "Safari"])
def test_the_key_that_ends_a_composition_does_nothing_else(page, context, ends_first):
    devices = context.new_cdp_session(page)

    def compose(text, key):
        ends = {"selectionStart": len(text), "selectionEnd": len(text)}
        devices.send("Input.imeSetComposition", {"text": text, **ends})
        down = {"type": "rawKeyDown", "key": key, "windowsVirtualKeyCode": 229}
        steps = [("Input.dispatchKeyEvent", down), ("Input.insertText", {"text": text})]
        for step in reversed(steps) if ends_first else steps:
            devices.send(*step)

    page.evaluate("submits = 0, addEventListener('submit', () => submits++)")
    compose("A cat.", "Enter")
    assert (page.evaluate("submits"), page.input_value("#source")) == (0, "A cat.")
    click(page, "Edit")  # The pause after typing has brought the translation.
    compose("です", "Enter")
    compose("ね", "Escape")
    expect(page.locator(".editor")).to_be_focused()
    assert texts(page, ".state") == ["Not saved"]
    assert page.input_value(".editor").endswith("ですね")


def test_a_late_answer_does_not_replace_a_newer_one(page, client):
    # This answer is held back after it has arrived, when it is too late to cancel it.
    page.evaluate("""() => {
        const real = fetch;
        window.fetch = async (path, options) => {
            if (!path.includes("trace") || window.release) return real(path, options);
            const answer = await (await real(path, options)).json();
            await new Promise((resolve) => (window.release = resolve));
            return { ok: true, json: async () => answer };
        };
        window.isHeld = new Promise((done) => setInterval(() => window.release && done(), 20));
    }""")
    page.fill("#source", SENTENCE)
    page.press("#source", "Enter")
    page.evaluate("isHeld")
    client.post("/api/corrections", json={"ja": SENTENCE, "en": "He got a red book."})
    translate(page, SENTENCE)
    page.evaluate("release(), new Promise((resolve) => setTimeout(resolve, 50))")
    assert texts(page, ".target") == ["He got a red book."]


def test_failures_are_explained_and_can_be_tried_again(page, client, monkeypatch):
    page.route("**/api/trace/rows", lambda route: route.abort(), times=1)
    page.fill("#source", "私は本を読みました。")
    page.press("#source", "Enter")
    expect(page.locator("#translate-problem")).to_contain_text("The server does not answer")
    click(page, "Try again")
    expect(page.locator(".target")).to_have_text(["I read a book."])
    assert page.text_content("#translate-problem") == ""

    limits = replace(client.service.limits, trace_characters=11)
    monkeypatch.setattr(client.service, "limits", limits)
    translate(page, f"{SENTENCE}\n私の兄は医者です。")
    expect(page.locator(".line-row .problem")).to_contain_text("more than 11 characters")
    assert texts(page, ".target") == ["My brother is a doctor."]


def test_the_derivation_has_both_trees_and_answers_to_the_pieces(page):
    translate(page, SENTENCE)
    piece(page, "bought").click()
    press(page, "d")
    words = texts(page, ".derivation svg > g > .matched .words")
    assert words[:5] == ["彼は", "赤い", "本を", "買いました。", "He"]
    assert page.locator(".derivation g.bond").count()
    assert {"買いました。", "bought"} <= set(texts(page, ".derivation .lit .words"))
    page.locator(".derivation g.matched", has_text="赤い").last.click()
    expect(piece(page, "red")).to_be_focused()


def test_the_concordance_leads_to_the_inspector_which_takes_any_pair(page):
    go(page, "Concordance")
    page.fill("#query", "buy")
    expect(page.locator("#matches .matched")).to_have_text(["bought"] * 2)
    assert texts(page, "#matches .aligned") == ["買いました"] * 2
    click(page, "Inspect pair 2")
    expect(page.locator("#inspection header")).to_contain_text("He bought a newspaper.")
    page.locator("#inspection [role=switch]").first.click()
    expect(page.get_by_role("button", name="Reset")).to_be_enabled()

    page.fill("#pair-form [name=ja]", "犬が走った。")
    page.fill("#pair-form [name=en]", "A dog ran.")
    press(page, "Enter")
    expect(page.locator("#inspection header")).to_contain_text("A dog ran.")
    page.get_by_label("Stored pair").fill("999")
    press(page, "Enter")
    expect(page.locator("#inspector-problem")).to_contain_text("no pair with that id")


def test_a_piece_becomes_a_term_that_is_followed_until_it_is_removed(page):
    translate(page, SENTENCE)
    piece(page, "book").click()
    press(page, "g")
    page.keyboard.insert_text("tome")
    press(page, "Enter")
    expect(page.locator("#terms [lang]")).to_have_text(["本", "tome"])
    page.go_back()
    expect(page.locator(".target .yours")).to_have_text(["tome"])
    go(page, "Glossary")
    click(page, "Remove")
    go(page, "Translate")
    expect(page.locator(".target")).to_contain_text("book")


def test_markup_stays_text_in_every_view(page, client):
    pair = {"ja": f"{MARKUP}を読んだ。", "en": f"I read {MARKUP}."}
    client.post("/api/corrections", json=pair)
    client.post("/api/glossary", json={"ja": f"印{MARKUP}", "en": MARKUP})
    translate(page, pair["ja"])
    press(page, "Escape", "d")
    expect(page.locator(".example")).to_contain_text(MARKUP)
    expect(page.locator(".derivation")).to_contain_text("<img src=x")
    for view, selector in (("Glossary", "#terms"), ("Concordance", "#matches")):
        go(page, view)
        expect(page.locator(selector)).to_contain_text(MARKUP)
    go(page, "Corrections")
    page.click("#correction-list >> text=Inspect")
    expect(page.locator("#inspection")).to_contain_text(MARKUP)
    page.set_input_files("#file-input", {"name": MARKUP, "mimeType": "text/plain", "buffer": b"x"})
    expect(page.locator("#jobs .problem")).to_contain_text("cannot be translated")
    assert page.locator("main :is(img, script)").count() == 0


def test_a_dropped_file_shows_progress_and_is_downloaded_or_cancelled(page, client):
    script = """() => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File(["猫。"], "unwanted.txt"));
        dataTransfer.items.add(new File(["# 私は本を読みました。\\n\\nズンドコ。\\n"], "𠮷.md"));
        document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
    }"""
    with occupied(client):
        page.evaluate(script)
        expect(page.locator("#jobs .faint")).to_contain_text(["0 of 2", "0 of 1"])
        expect(page.get_by_role("progressbar")).to_have_count(1)
        with page.expect_response(lambda answer: answer.request.method == "DELETE") as cancelled:
            click(page.locator("#jobs li", has_text="unwanted"), "Remove")
        assert client.get(cancelled.value.url).status_code == 404
    download = downloaded(page)
    assert download.suggested_filename == "𠮷.en.md"
    assert download.path().read_text(encoding="utf-8").startswith("# I read a book.\n\n")
    expect(page.locator("#jobs details")).to_contain_text("Line 3")


def test_a_chosen_workbook_is_translated_and_its_cells_are_named(page, tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["私は本を読みました。", "ズンドコ。"])
    book.save(tmp_path / "a.xlsx")
    page.set_input_files("#file-input", tmp_path / "a.xlsx")
    downloaded(page).save_as(tmp_path / "b.xlsx")
    assert openpyxl.load_workbook(tmp_path / "b.xlsx").active["A1"].value == "I read a book."
    expect(page.locator("#jobs details").first).to_contain_text("Sheet!B1")


def test_a_key_is_asked_for_and_a_read_only_server_offers_no_change(page, client, monkeypatch):
    with monkeypatch.context() as patch:
        settings = replace(client.service.settings, api_key="open-sesame", read_only=True)
        patch.setattr(client.service, "settings", settings)
        page.reload()
        for reason, key in (("needs an API key", "wrong"), ("is wrong", "open-sesame")):
            expect(page.locator("#key-dialog[open]")).to_contain_text(reason)
            page.fill("#key", key)
            press(page, "Enter")
        translate(page, SENTENCE)
        press(page, "Escape", "e", "X", "Enter")
        assert texts(page, ".foot :is(.badge, button):visible") == [
            *("Edited", "Discard", "Edit", "Derivation")
        ]
        expect(page.locator("#read-only")).to_be_visible()
        expect(page.locator("#notice")).to_contain_text("Nothing is saved")
        go(page, "Corrections")
        expect(page.locator("#correction-count")).to_have_text("This memory has no corrections.")
        go(page, "Glossary")
        expect(page.locator("#term-form")).to_be_hidden()


def test_every_view_fits_a_narrow_window_and_follows_the_dark(page):
    page.set_viewport_size({"width": 340, "height": 640})
    page.emulate_media(color_scheme="dark")
    translate(page, f"{SENTENCE}\nhttps://example.org/{'long' * 30}を読みました。")
    press(page, "Escape", "d", "ArrowDown")
    selected, panel = (page.locator(it).bounding_box() for it in (".piece:focus", "#evidence"))
    assert 0 < selected["y"] + selected["height"] < panel["y"] < 640
    click(page, "Keys")
    press(page, "Escape")
    for view in ("Translate", "Glossary", "Corrections", "Files", "Concordance"):
        go(page, view)
        assert page.evaluate("document.documentElement.scrollWidth") <= 340
    click(page, "Inspect pair 3")
    picture = page.locator(".structebmt-pair")
    assert style(picture, "backgroundColor") == "rgb(21, 24, 29)"
    assert page.evaluate("document.documentElement.scrollWidth") <= 340
    page.get_by_label("Colours").select_option("Light")
    assert style(picture, "backgroundColor") == "rgb(255, 255, 255)"


def test_a_claim_in_lines_is_read_as_one_and_shows_its_rules(page, client):
    claim = "筐体と、\n前記筐体内に配置されたポンプと、\nを備える冷却装置。"
    translate(page, claim)
    lines = trace(client, claim)["translation"].split("\n")
    assert texts(page, ".target") == lines and "comprising:" in lines[0]
    assert (
        page.locator(".piece.silent", has_text="備える").get_attribute("data-mark") == "other line"
    )
    piece(page, "comprising").click()
    expect(page.locator("p.rule")).to_have_text("Rule: claim elements")
    click(page, "Derivation")
    expect(page.locator(".derivation").first).to_contain_text("This is a patent claim.")


def test_the_page_explains_every_flag_of_the_manual(page):
    manual = (Path(__file__).parents[2] / "docs/commands.md").read_text(encoding="utf-8")
    rows = manual.partition("| flag | meaning |\n")[2].partition("\n\n")[0].splitlines()
    flags = [flag for row in rows for flag in re.findall(r"`(\w+)`", row.split("|")[1])]
    script = """async (flags) => {
        const { doubtAbout } = await import("./assets/scripts/translating/doubts.js");
        return flags.filter((flag) => doubtAbout({ flag }).reason.startsWith("Check it"));
    }"""
    assert "fuzzy" in flags and page.evaluate(script, [*flags, "unheard"]) == ["unheard"]


def test_a_page_from_another_port_can_neither_read_nor_change_the_memory(browser, client, tmp_path):
    pair = {"ja": "猫", "en": "a secret"}
    number = client.post("/api/corrections", json=pair).json()["id"]
    script = """async ([server, number]) => {
        const json = { "Content-Type": "application/json" };
        const body = JSON.stringify({ ja: "犬", en: "dog" });
        const form = new URLSearchParams({ q: "犬", s: "dog", source: "ja", target: "en" });
        const tries = [
            ["api/corrections", {}],
            ["api/corrections", { method: "POST", headers: json, body }],
            ["api/corrections", { method: "POST", mode: "no-cors", body }],
            ["api/glossary", { method: "POST", mode: "no-cors", body }],
            ["suggest", { method: "POST", mode: "no-cors", body: form }],
            [`api/corrections/${number}`, { method: "DELETE" }],
        ];
        const read = ([path, how]) => fetch(server + path, how).then((it) => it.text(), () => "");
        return Promise.all(tries.map(read));
    }"""
    address, handler = str(client.base_url), partial(SimpleHTTPRequestHandler, directory=tmp_path)
    with ThreadingHTTPServer(("127.0.0.1", 0), handler) as site, browser.new_page() as page:
        threading.Thread(target=site.serve_forever, daemon=True).start()
        page.goto(f"http://127.0.0.1:{site.server_port}/")
        site.shutdown()
        assert page.evaluate(script, [address, number]) == [""] * 6
        with page.expect_response(address) as framed:
            page.set_content(f'<iframe src="{address}"></iframe>')
        assert framed.value.status == 403
        assert [c["id"] for c in client.get("/api/corrections").json()["corrections"]] == [number]
        assert client.get("/api/glossary").json()["terms"] == []

        page.goto(address)  # From the server's own page, the same requests work.
        page.evaluate(script, [address, number])
        assert "dog" in client.get("/api/corrections").text


def test_the_first_correction_without_a_memory_goes_to_a_copy(
    browser, small_memory, tmp_path, monkeypatch
):
    monkeypatch.setenv("STRUCTEBMT_DATA", str(tmp_path / "data"))
    monkeypatch.setattr(Memory, "starter", lambda **_: Memory(small_memory.path))
    with serving(None) as client, browser.new_page() as page:
        page.goto(str(client.base_url))
        translate(page, SENTENCE)
        click(page, "Save")
        expect(page.locator(".badge.saved")).to_be_visible()
        assert len(Memory(tmp_path / "data/memory.db")) == len(small_memory) + 1
        click(page.locator(".sentence-row"), "Undo")
        expect(page.locator(".badge.saved")).to_be_hidden()
        assert len(Memory(tmp_path / "data/memory.db")) == len(small_memory)
