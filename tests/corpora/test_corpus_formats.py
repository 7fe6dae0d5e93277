"""Each format, in the ways that people and programs save it."""

import gzip
import pickle

import corpus_samples as samples
import pytest
from corpus_samples import PAIRS, TEXT_FORMATS, block, read, saved, tmx_of, tuv
from hypothesis import given, settings
from hypothesis import strategies as st

from structebmt import StructebmtError
from structebmt.formats.corpus import read_pairs
from structebmt.formats.glossary import read_terms

SAVINGS = {
    "bom": lambda text: text.encode("utf-8-sig"),
    "utf-16": lambda text: text.encode("utf-16"),
    "utf-16 without a mark": lambda text: text.encode("utf-16-be"),
    "cp932": lambda text: text.encode("cp932"),
    "euc-jp": lambda text: text.encode("euc_jp"),
    "crlf": lambda text: text.replace("\n", "\r\n").encode(),
    "cr": lambda text: text.replace("\n", "\r").rstrip().encode(),
    "gzip": lambda text: gzip.compress(text.encode()),
}
each_format = pytest.mark.parametrize("name", TEXT_FORMATS)


@each_format
@pytest.mark.parametrize("saving", SAVINGS)
def test_the_encoding_and_the_name_make_no_difference(tmp_path, caplog, name, saving):
    content = SAVINGS[saving](TEXT_FORMATS[name]())
    assert read(tmp_path / name.upper(), content) == read(tmp_path / "unnamed", content) == PAIRS
    assert not caplog.messages


@each_format
def test_windows_characters_and_odd_separators_stay(tmp_path, name):
    pairs = [*PAIRS, ("①は髙橋さんです。", "The first is Takahashi.")]
    assert read(tmp_path / name, TEXT_FORMATS[name](pairs).encode("cp932")) == pairs
    pairs = [*PAIRS, ("前の行\u2028次の行です。", "One page\fand the next.")]
    assert read(tmp_path / name, TEXT_FORMATS[name](pairs)) == pairs


@pytest.mark.parametrize("encoding", ["cp932", "euc_jp"])
def test_an_encoding_that_no_kana_confirms_is_called_a_guess(tmp_path, caplog, encoding):
    terms = [("電源", "power supply"), ("冷却水", "coolant"), ("制御盤", "control panel")]
    assert read(tmp_path / "a.tsv", samples.tsv(terms).encode(encoding)) == terms
    assert f"{encoding.upper()} is a guess" in caplog.text


def sentences(first, letters):
    return st.text(letters + """"',;<>&%\\#{}[]=""", max_size=12).map(lambda s: f"{first}{s}.")


@each_format
@settings(max_examples=25)
@given(st.lists(st.tuples(sentences("それは", "猫のア"), sentences("It is x", "ab")), min_size=1))
def test_any_text_is_read_as_it_was_written(tmp_path_factory, name, pairs):
    assert read(tmp_path_factory.getbasetemp() / name, TEXT_FORMATS[name](pairs)) == pairs


@each_format
@settings(max_examples=40)
@given(st.data())
def test_a_damaged_file_gives_pairs_or_a_message(tmp_path_factory, name, data):
    content = TEXT_FORMATS[name]().encode()
    start, stop = sorted(data.draw(st.integers(0, len(content))) for _ in range(2))
    damaged = content[:start] + data.draw(st.binary(max_size=3)) + content[stop:]
    try:
        assert all(ja and en for ja, en in read(tmp_path_factory.getbasetemp() / name, damaged))
    except StructebmtError as error:
        assert name in str(error) and "\n" not in str(error)


@pytest.mark.parametrize(
    ("old", "new", "encoding"),
    [
        ('"1.0"?>', '"1.0" encoding="Shift_JIS"?>', "cp932"),
        ('"1.0"?>', '"1.0" encoding="UTF-16"?>', "utf-8"),
        ('"1.0"?>', '"1.0" encoding="GBK"?>', "gbk"),
        ("<tmx", '<!DOCTYPE tmx SYSTEM "tmx14.dtd"><!-- <tu> --><tmx', "utf-8"),
        ('xml:lang="ja"', "lang='JA'", "utf-8"),
        ('"ja"', '"ja_JP"', "utf-8"),
        ('"en"', '"EN-us"', "utf-8"),
        ("</tu>", tuv("zh-CN", "这是我的伞。") + "</tu>", "utf-8"),
        ("<seg>", "<note>note</note><seg>\n      ", "utf-8"),
        ("私の", "私\x0bの&#x1F;", "utf-8"),
        ("is my", "is\n        my", "utf-8"),
        ("私の", "<bpt i='1'>&lt;b&gt;</bpt><hi>私</hi><ept i='1'>&lt;/b&gt;</ept>の", "utf-8"),
        (" my ", ' <ph>&lt;img alt="<sub>a picture</sub>"/&gt;</ph> my ', "utf-8"),
        (" my ", "<ph>&lt;br/&gt;</ph>my ", "utf-8"),
        ("%s", "<ph x='1'>%s</ph>", "utf-8"),
        ("R&amp;D", "<![CDATA[R&D]]>", "utf-8"),
        ("R&amp;D", "R&D", "utf-8"),
    ],
)
def test_tmx_as_tools_write_it(tmp_path, caplog, old, new, encoding):
    assert old in samples.tmx()
    assert read(tmp_path / "a.tmx", samples.tmx().replace(old, new).encode(encoding)) == PAIRS
    assert not caplog.messages


def test_units_without_both_languages_are_counted(tmp_path, caplog):
    cat, lone = tuv("ja", "猫") + tuv("en-US", "cat") + tuv("en-GB", "moggy"), tuv("ja", "犬")
    content = tmx_of(cat, lone, lone + tuv("en", " "), lone + tuv("fr", "chien"))
    assert read(tmp_path / "a.tmx", content) == [("猫", "cat"), ("猫", "moggy")]
    assert caplog.messages == [
        f"Skipped 2 entries, the first at {tmp_path / 'a.tmx'}, line 4: the English side is empty.",
        f"Skipped 1 entry, at {tmp_path / 'a.tmx'}, line 6: "
        "the languages are not Japanese and English.",
    ]


def test_xliff_1_gives_finished_segments_only(tmp_path, caplog):
    def marked(*texts):
        return " ".join(f'<mrk mtype="seg" mid="{i}">{text}</mrk>' for i, text in enumerate(texts))

    content = samples.xliff1_of(
        '<source>Hi, <g id="1"><x equiv-text="{name}"/></g></source>'
        '<target state="final">やあ、<x equiv-text="{name}"/></target>'
        "<alt-trans><target>候補</target></alt-trans>",
        f"<source>Go. Run.</source><seg-source>{marked('Go.', 'Run.')}</seg-source>"
        f"<target>{marked('行け。', '走れ。')}</target>",
        '<source>cat</source><target state="needs-review-translation">猫</target>',
        "<source>dog</source>",
    )
    expected = [("やあ、{name}", "Hi, {name}"), ("行け。", "Go."), ("走れ。", "Run.")]
    assert read(tmp_path / "a.sdlxliff", content) == expected
    assert "for review" in caplog.text and "Japanese side is empty" in caplog.text


def test_xliff_2_gets_placeholders_from_its_original_data(tmp_path):
    content = samples.xliff2_of(
        '<originalData><data id="d">%d</data></originalData><segment>'
        '<source><pc id="1"><ph dataRef="d"/>件</pc></source>'
        '<target><ph dataRef="d"/> items</target></segment>',
        '<segment state="translated" subState="structebmt:needs-review">'
        "<source>猫</source><target>cat</target></segment>",
    )
    assert read(tmp_path / "a.xlf", content) == [("%d件", "%d items")]


def test_po_gives_plurals_and_counts_the_rest(tmp_path, caplog):
    content = samples.po([]) + (
        '\nmsgctxt "menu"\nmsgid "%d file"\nmsgid_plural "%d files"\nmsgstr[0] "%d 個の"\n"書類"\n'
        '\n#, fuzzy, c-format\nmsgid "cat"\nmsgstr "犬"\n'
        '\nmsgid "new"\nmsgstr ""\n'
        '\n#~ msgid "old"\n#~ msgstr "古い"\n'
    )
    expected = [("%d 個の書類", "%d file"), ("%d 個の書類", "%d files")]
    assert read(tmp_path / "a.po", content) == expected
    reasons = [message.rpartition(" ")[2] for message in caplog.messages]
    assert reasons == ["fuzzy.", "empty.", "obsolete."]


@pytest.mark.parametrize("language", ["en", "ja", ""])
def test_po_may_go_into_english_whatever_its_header_says(tmp_path, language):
    assert read(tmp_path / "a.po", samples.po([p[::-1] for p in PAIRS], language)) == PAIRS


@pytest.mark.parametrize(
    ("text", "language"),
    [("C'est un chat.", "fr"), ("C'est un chat.", ""), ("这是一只猫" * 20, "")],
)
def test_po_of_another_language_is_refused(tmp_path, text, language):
    with pytest.raises(StructebmtError, match="not Japanese and English"):
        read(tmp_path / "a.po", samples.po([(text, "It is a cat.")], language))


def test_parsed_pairs_keep_their_trees(tmp_path):
    japanese = block("雨 だ", "newpar") + block("寒い") + block("猫 だ", "newpar")
    english = block("It rains and is cold", "newpar") + block("A cat", "newpar")
    two = [saved(tmp_path / "en.conllu", english), saved(tmp_path / "ja.conllu", japanese)]
    for paths in (two, saved(tmp_path / "both.conllu", japanese + english)):
        first, second = pickle.loads(pickle.dumps(list(read_pairs(paths))))
        assert (first, second) == (("雨 だ寒い", "It rains and is cold"), ("猫 だ", "A cat"))
        assert [[token.head for token in tokens] for tokens in first.tokens[0]] == [[-1, 0], [-1]]


def test_a_treebank_may_give_translations_in_comments(tmp_path):
    assert read(tmp_path / "a.conllu", block("猫 だ", "text_en = A cat")) == [("猫 だ", "A cat")]


@pytest.mark.parametrize(
    ("name", "content", "message"),
    [
        ("a.conllu", samples.conllu() + block("犬 だ"), "4 Japanese sentences and it has 3"),
        ("a.conllu", block("犬 だ"), "one language"),
        ("a.conllu", samples.conllu().replace("\t0\tdep", "\t1\tdep"), "line 2: .* root"),
        ("a.tmx", samples.tmx()[:-30], "line 5: .*cut off"),
        ("a.xml", '<?xml version="1.0"?>\n<resources/>', "<resources>, not TMX"),
        ("a.po", samples.po() + 'msgid "cut', "line 12"),
        ("a.jsonl", samples.jsonl() + '{"ja": "猫', "line 4: this is not JSON"),
        ("a.jsonl", '{"ja": "猫\\ud800", "en": "cat"}', "half a character"),
        ("a.docx", samples.zipped({"word/document.xml": ""}), "Office file other than"),
        ("a.xls", b"\xd0\xcf\x11\xe0" + bytes(99), r"save it as \.xlsx"),
        ("a.xlsx", samples.zipped({"xl/workbook.xml": "<"}), "damaged workbook"),
        ("a.xlsx", samples.xlsx(PAIRS)[:-99], "damaged or cut off"),
    ],
    ids=lambda value: value if len(value) < 40 else "",
)
def test_a_bad_file_is_refused_with_the_cause(tmp_path, name, content, message):
    with pytest.raises(StructebmtError, match=message):
        read(tmp_path / name, content)


def test_a_termbase_gives_preferred_terms_first_and_no_deprecated_ones(tmp_path):
    def term(text, status):
        note = f'<termNote type="administrativeStatus">{status}Term-admn-sts</termNote>'
        return f"<termSec><term>{text}</term>{note}</termSec>"

    english = term("PSU", "admitted") + term("juice", "deprecated") + term("power", "preferred")
    content = (
        f'<tbx><text><body><conceptEntry><langSec xml:lang="en">{english}</langSec>'
        f'<langSec xml:lang="ja">{term("電源", "")}</langSec></conceptEntry></body></text></tbx>'
    )
    assert read_terms(saved(tmp_path / "a.tbx", content)) == [("電源", "power"), ("電源", "PSU")]


def test_a_glossary_may_be_empty_or_have_terms_that_look_like_headings(tmp_path):
    assert read_terms(saved(tmp_path / "a.csv", "ja,en\n")) == []
    terms = [("原文", "source"), ("日本語", "Japanese"), ("API", "API"), ("訳語", "term")]
    assert read_terms(saved(tmp_path / "a.csv", samples.csv_text(terms))) == terms
