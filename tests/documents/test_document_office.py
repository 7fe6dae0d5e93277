import io
import random

import docx
import openpyxl
import pptx
import pytest
from office_files import (
    RELATIONS,
    WORD,
    W,
    body,
    field,
    parts,
    repacked,
    run,
    saved,
    sources,
    text_of,
    translated,
    word_file,
)
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.comments import Comment
from openpyxl.worksheet.table import Table
from pptx.chart.data import CategoryChartData
from pptx.enum.chart import XL_CHART_TYPE

from structebmt import StructebmtError, Translation
from structebmt.documents import translate_document
from structebmt.documents.tagging import TAG
from structebmt.formats import limits

BOLD = "<w:b/>"
PAGE = field("PAGE", run("7"))


def first_runs(content):
    return [(r.text, bool(r.bold)) for r in docx.Document(io.BytesIO(content)).paragraphs[0].runs]


def test_runs_that_look_alike_are_joined():
    pieces = [
        run("I bou", '<w:lang w:val="en-GB"/>'),
        '<w:proofErr w:type="spellStart"/><w:bookmarkStart w:id="0"/><w:bookmarkEnd w:id="0"/>',
        run("ght", '<w:rFonts w:hint="eastAsia"/><w:noProof/><w:spacing w:val="-2"/>'),
        run(" ", "<w:i/>"),
        "<w:r><w:lastRenderedPageBreak/><w:t>it.</w:t></w:r>",
    ]
    assert sources(word_file("".join(pieces))) == ["I bought it."]


def test_bold_follows_its_words_even_if_it_is_most_of_them():
    content = word_file(run("I ") + run("bought a new", BOLD) + run(" car", BOLD) + run("."))
    result = translated(content, {"I <g1>bought a new car</g1>.": "<g1>新車を買った</g1>のは私。"})
    assert first_runs(result.content) == [("新車を買った", True), ("のは私。", False)]


@pytest.mark.parametrize(
    "link",
    [
        f'<w:hyperlink w:anchor="top">\n {run("map", BOLD)}\n</w:hyperlink>',
        f'<w:fldSimple w:instr="HYPERLINK x">{run("map", BOLD)}</w:fldSimple>',
        field(' HYPERLINK "x" ', run("m", BOLD) + run("ap", BOLD)),
    ],
)
def test_links_and_fields_follow_their_words(link):
    content = word_file(run("See the ") + link + run(" on page ") + PAGE + run("."))
    answers = {"See the <g1>map</g1> on page {x2}.": "{x2}ページの<g1>地図</g1>を見る。"}
    result = translated(content, answers).content
    assert text_of(body(result)) == "7ページの地図を見る。"
    xml = parts(result)["word/document.xml"].decode()
    linked = xml[max(xml.find("HYPERLINK"), xml.find("<w:hyperlink")) : xml.index("を見る")]
    assert "地図" in linked
    assert "ページ" not in linked
    assert [text_of(r) for r in body(result).iter(f"{W}r") if r.find(f"*/{W}b") is not None] == [
        "地図"
    ]


def test_an_insertion_is_read_and_a_deletion_is_kept():
    deleted = '<w:del w:id="1"><w:r><w:delText>dog</w:delText></w:r></w:del>'
    content = word_file(f'{run("a ")}{deleted}<w:ins w:id="2">{run("cat")}</w:ins>{run(" ran")}')
    result = body(
        translated(content, {"a <g1/><g2>cat</g2> ran": "<g1/><g2>猫</g2>が走った"}).content
    )
    assert text_of(result.find(f"*/{W}ins")) == "猫"
    assert result.find(f"*/{W}del/*/{W}delText").text == "dog"


def test_an_inserted_space_still_parts_its_words():
    content = word_file(f'{run("red")}<w:ins w:id="2">{run(" ")}</w:ins>{run("cat")}')
    assert sources(content) == ["red<g1/> cat"]


@pytest.mark.parametrize(
    "ruby",
    [
        f"<w:r><w:ruby><w:rt>{run('ねこ')}</w:rt><w:rubyBase>{run('猫')}</w:rubyBase></w:ruby></w:r>",
        field(r"EQ \* jc2 \o\ad(\s\up 9(ねこ),猫)"),
    ],
)
def test_ruby_is_read_as_its_base(ruby):
    result = translated(word_file(run("黒い") + ruby + run("だ")), {"黒い猫だ": "A black cat"})
    assert text_of(body(result.content)) == "A black cat"
    assert "ねこ" not in parts(result.content)["word/document.xml"].decode()


def test_formulas_hidden_words_and_tabs_are_no_part_of_a_sentence():
    low = '<w:vertAlign w:val="subscript"/>'
    water = run("Drink H") + run("2", low) + run("O") + run(" secret", "<w:vanish/>") + run(" now")
    assert sources(word_file(f"{water}<w:r><w:tab/><w:t>Price</w:t></w:r>")) == [
        "Drink <x1/><g2/> now",
        "Price",
    ]


def test_every_story_is_translated_and_all_other_parts_stay():
    box = f"<w:r><w:pict><w:txbxContent><w:p>{run('box')}</w:p></w:txbxContent></w:pict></w:r>"
    notes = {kind: run(kind) for kind in ("footnotes", "endnotes", "comments")}
    document = docx.Document(io.BytesIO(word_file(run("main ") + box + run("text"), **notes)))
    document.add_table(1, 1).cell(0, 0).text = "cell"
    document.sections[0].header.paragraphs[0].text = "head"
    document.sections[0].footer.paragraphs[0].text = "foot"
    content = saved(document)
    result = translated(content, flags={"head": "copied"})
    old, new = parts(content), parts(result.content)
    assert text_of(body(result.content)) == "MAIN BOXTEXTCELL"
    changed = {name.removeprefix("word/") for name in old if old[name] != new[name]}
    assert changed == {f"{name}.xml" for name in ("document", "header1", "footer1", *notes)}
    assert list(old) == list(new)
    assert [result.place(line) for line, _ in result.warnings] == ["Header, paragraph 1"]


def test_each_alternative_of_a_text_is_translated():
    both = "<m:Choice><w:t>new</w:t></m:Choice><m:Fallback><w:t>old</w:t></m:Fallback>"
    content = word_file(
        f'<w:r><m:AlternateContent xmlns:m="urn:m">{both}</m:AlternateContent></w:r>'
    )
    assert text_of(body(translated(content).content)) == "NEWOLD"


def test_the_language_is_set_where_the_schema_wants_it():
    revised = '<w:rPrChange w:id="5"><w:rPr/></w:rPrChange>'
    properties = f'{BOLD}<w:lang w:val="en-GB" w:eastAsia="zh-CN"/>{revised}'
    content = word_file(run("on ", properties) + PAGE + run(" only", properties))
    result = body(translated(content).content)
    first = result.find(f"*/*/{W}rPr")
    assert [each.tag for each in first] == [f"{W}b", f"{W}lang", f"{W}rPrChange"]
    assert first[1].attrib == {f"{W}val": "en-GB", f"{W}eastAsia": "ja-JP"}
    assert len(list(result.iter(f"{W}rPrChange"))) == 1
    english = body(translated(word_file(run("猫だ")), {"猫だ": "A cat"}).content)
    assert english.find(f".//{W}lang").attrib == {f"{W}val": "en-US"}


def test_a_translated_control_is_no_longer_refilled_from_the_properties():
    def control(text):
        return f"<w:sdt><w:sdtPr><w:dataBinding/></w:sdtPr><w:sdtContent>{run(text)}</w:sdtContent></w:sdt>"  # noqa: E501

    result = body(translated(word_file(control("title"), control("2024"))).content)
    assert [len(each) for each in result.iter(f"{W}sdtPr")] == [0, 1]


def test_a_translation_stays_text():
    answer = '</w:t><w:br/>& "\x01'
    assert first_runs(translated(word_file(run("cat")), {"cat": answer}).content) == [
        (answer[:-1], False)
    ]


def test_any_order_of_the_tags_gives_a_whole_document():
    chance = random.Random(1)

    def content(depth):
        number = chance.randrange(3)
        plain = [run("cat "), run("dog", BOLD), run(" "), PAGE, "<w:r><w:tab/></w:r>"]
        plain += [f'<w:bookmark{end} w:id="{number}"/>' for end in ("Start", "End")]
        plain += ["<w:r><w:br/></w:r>", '<w:r><w:fldChar w:fldCharType="begin"/></w:r>']
        plain += ['<w:r><w:fldChar w:fldCharType="end"/></w:r>']
        inner = "".join(content(depth + 1) for _ in range(3)) if depth < 2 else run("x")
        wrapped = [f"<w:{name}>{inner}</w:{name}>" for name in ("ins", "hyperlink")]
        return chance.choice([*plain, *wrapped, field("HYPERLINK a", inner)])

    def shuffled(texts, to):
        for text in texts:
            pieces = TAG.split(text.upper().replace("G", "g").replace("X", "x"))
            at = chance.randrange(len(pieces))
            pieces.insert(chance.randrange(len(pieces)), pieces.pop(at))
            yield Translation(text, "".join(pieces), to, ())

    original = word_file(*("".join(content(0) for _ in range(6)) for _ in range(300)))
    result = translate_document(original, shuffled, format="docx").content
    for name in ("ins", "hyperlink", "fldChar", "bookmarkStart", "bookmarkEnd", "tab"):
        before, after = (len(list(body(each).iter(W + name))) for each in (original, result))
        assert before == after > 0
    assert text_of(body(result)).count("CAT") > 100


def test_a_translator_that_changes_nothing_changes_nothing():
    content = word_file(run("A ") + run("B", BOLD) + PAGE)
    assert translated(content).content == content


def test_slides_notes_tables_and_charts_are_translated_in_order():
    deck = pptx.Presentation()
    second, first = (deck.slides.add_slide(deck.slide_layouts[5]) for _ in range(2))
    deck.slides._sldIdLst.append(deck.slides._sldIdLst[0])
    second.shapes.title.text = "last"
    paragraph = first.shapes.title.text_frame.paragraphs[0]
    paragraph.add_run().text = "see "
    link = paragraph.add_run()
    link.text, link.hyperlink.address = "this", "https://example.org/"
    first.shapes.add_table(1, 1, 0, 0, 9, 9).table.cell(0, 0).text = "cell"
    data = CategoryChartData()
    data.categories = ["east"]
    data.add_series("sales", [5])
    first.shapes.add_chart(XL_CHART_TYPE.PIE, 0, 0, 9, 9, data)
    first.notes_slide.notes_text_frame.text = "note"
    content = saved(deck)
    assert sources(content) == ["see <g1>this</g1>", "cell", "sales", "east", "note", "last"]

    result = translated(content, {"see <g1>this</g1>": "<g1>これ</g1>を見る"}).content
    slide = pptx.Presentation(io.BytesIO(result)).slides[0]
    runs = slide.shapes.title.text_frame.paragraphs[0].runs
    assert [(r.text, r.hyperlink.address, r.font._rPr.get("lang")) for r in runs] == [
        ("これ", "https://example.org/", "ja-JP"),
        ("を見る", None, "ja-JP"),
    ]
    plot = slide.shapes[2].chart.plots[0]
    assert (list(plot.categories), plot.series[0].values) == (["EAST"], (5,))


def sheet_after(book, answers=(), **options):
    result = translated(saved(book), answers)
    return openpyxl.load_workbook(io.BytesIO(result.content), **options).active, result


def test_only_the_text_of_a_sheet_changes_and_it_never_becomes_a_formula():
    book = openpyxl.Workbook()
    book.active.append(["sum", 3, "=B1*2", "one.\ntwo."])
    book.active["A1"].comment = Comment("check", "me")
    book.active.oddFooter.center.text = "&Bpage &P && more"
    answers = {"sum": "=1+1", "page {x1} & more": "{x1}ページ&他"}
    sheet, _ = sheet_after(book, answers)
    assert [(cell.value, cell.data_type) for cell in sheet[1]] == [
        ("=1+1", "s"),
        (3, "n"),
        ("=B1*2", "f"),
        ("ONE.\nTWO.", "s"),
    ]
    assert sheet["A1"].comment.text == "CHECK"
    assert sheet.oddFooter.center.text == "&B&Pページ&&他"


def test_rich_text_follows_its_words():
    book = openpyxl.Workbook()
    same = InlineFont(rFont="Calibri", sz=11, color=book.active["A1"].font.color, scheme="minor")
    bold = TextBlock(InlineFont(b=True), "red")
    book.active["A1"] = CellRichText("a ", bold, TextBlock(same, " cat"))
    sheet, _ = sheet_after(book, {"a <g1>red</g1> cat": "<g1>赤い</g1>猫"}, rich_text=True)
    assert (str(sheet["A1"].value), sheet["A1"].value[0].font.b) == ("赤い猫", True)


def test_what_formulas_name_stays_and_tables_follow_their_headings():
    book = openpyxl.Workbook()
    book.active.title = "Jobs"
    book.active.append(["state", "name", "title"])
    book.active.append(["done", "cat", "dog", '=COUNTIF(T[state],"Done")'])
    book.active.add_table(Table(displayName="T", ref="A1:C2"))
    sheet, result = sheet_after(book, {"name": "名前", "title": "名前"})
    rows = [list(row[:3]) for row in sheet.values]
    assert rows == [["state", "名前", "title"], ["done", "CAT", "DOG"]]
    assert sheet.tables["T"].column_names == rows[0]
    assert [result.place(line) for line, _ in result.warnings] == ["Jobs!A1", "Jobs!C1", "Jobs!A2"]


def test_shared_strings_lose_their_readings():
    book = openpyxl.Workbook()
    book.active["A1"] = "x"
    content = saved(book)
    main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"
    cell = '<row r="1"><c r="A1" t="s"><v>0</v></c></row>'
    string = '<si><t>猫_x000D_</t><rPh sb="0" eb="1"><t>ネコ</t></rPh><phoneticPr fontId="0"/></si>'
    listing, shared = "xl/_rels/workbook.xml.rels", f'Type="{RELATIONS}/sharedStrings"'
    relation = f'<Relationship Id="s" {shared} Target="/xl/SharedStrings.xml"/></Rel'
    changes = {
        listing: parts(content)[listing].replace(b"</Rel", relation.encode()),
        "xl/worksheets/sheet1.xml": f'<worksheet xmlns="{main}"><sheetData>{cell}</sheetData></worksheet>',  # noqa: E501
        "xl/sharedStrings.xml": f'<sst xmlns="{main}">{string}</sst>',
    }
    result = translated(repacked(content, changes), {"猫": "cat"})
    assert result.place(1) == "Sheet!A1"
    expected = '<si><t xml:space="preserve">cat_x000D_</t><phoneticPr'
    assert expected in parts(result.content)["xl/sharedStrings.xml"].decode()


COMPOUND = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + bytes(600)
DEEP = f'<w:document xmlns:w="{WORD}">{"<w:tbl>" * 300}</w:document>'


@pytest.mark.parametrize(
    ("damage", "message"),
    [
        (lambda _: COMPOUND + "EncryptedPackage".encode("utf-16-le"), "a is encrypted"),
        (lambda _: COMPOUND, "an old Office file"),
        (lambda _: b"%PDF-1.7", "a is a PDF"),
        (lambda _: b"", "no Office file"),
        (lambda good: good[:-900], "damaged or cut off"),
        (lambda good: repacked(good, {"_rels/.rels": "<a/>"}), "no Office file"),
        (lambda good: repacked(good, {"word/document.xml": "<document><p>"}), "cut off"),
        (lambda good: repacked(good, {"word/document.xml": DEEP}), "nested over 200"),
        (lambda good: repacked(good, {"big": bytes(40 << 20)}), "unpacks to over its limit"),
    ],
)
def test_a_bad_file_gets_one_sentence(damage, message):
    with pytest.raises(StructebmtError, match=message):
        translated(damage(word_file(run("cat"))))


def test_too_much_xml_is_refused_before_it_is_read(monkeypatch):
    monkeypatch.setattr(limits, "MOST_PACKAGE_XML", 1000)
    with pytest.raises(StructebmtError, match="MiB of XML"):
        translated(word_file(run("cat")))
