"""Pairs out of resource files, and out of what Trados, memoQ, MultiTerm and gettext write."""

import json
import shutil
import subprocess

import pytest

from structebmt import StructebmtError
from structebmt.formats.corpus import read_pairs

CAT, DOG = ("猫です", "a cat"), ("犬です", "a dog")


@pytest.fixture
def pairs(tmp_path):
    """Of the folder, or of the files that are named."""

    def read(files, *named):
        for name, text in files.items():
            (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
            (tmp_path / name).write_text(text, encoding="utf-8")
        return list(read_pairs([tmp_path / name for name in named] or tmp_path))

    return read


ANDROID = '<resources><string name="{}">{}</string><string name="{}">{}</string></resources>'


@pytest.mark.parametrize(
    ("ja", "en", "third", "frame"),
    [
        ("ja/ui.json", "en/ui.json", "de/ui.json", '{{"x": {{"{}": "{}", "{}": "{}"}}}}'),
        ("app_ja.arb", "app_en_US.arb", "app_de.arb", '{{"{}": "{}", "{}": "{}"}}'),
        ("ja.yml", "en.yml", "de.yml", "LANGUAGE:\n  {}: {}\n  {}: {}\n"),
        ("ui_ja_JP.properties", "ui.properties", "ui_de.properties", "{}={}\n{}={}\n"),
        ("values-ja/strings.xml", "values/strings.xml", "values-de/strings.xml", ANDROID),
        ("ja.lproj/A.strings", "Base.lproj/A.strings", "de.lproj/A.strings", '{}="{}";{}="{}";'),
    ],
)
def test_a_resource_file_and_its_translation_are_matched_by_key(pairs, ja, en, third, frame):
    files = {
        ja: frame.replace("LANGUAGE", "ja").format("c", CAT[0], "d", DOG[0]),
        en: frame.replace("LANGUAGE", "en").format("d", DOG[1], "c", CAT[1]),
        third: frame.replace("LANGUAGE", "de").format("c", "Katze", "d", "Hund"),
    }
    assert pairs(files) == pairs(files, ja, en) == pairs(files, en, ja) == [CAT, DOG]


def test_named_files_need_no_like_names_and_one_finds_its_neighbour(pairs):
    files = {"a.json": '{"c": "猫です", "k": "OK"}', "b.yml": "c: a cat\nk: OK\n"}
    assert pairs(files, "a.json", "b.yml") == [CAT]
    with pytest.raises(StructebmtError, match="has one language"):
        pairs(files, "b.yml")
    assert pairs({"ja.yml": "c: 猫です", "en.yml": "c: a cat"}, "ja.yml") == [CAT]
    assert pairs({"both.yml": "en: {c: a cat}\nja: {c: 猫です}"}, "both.yml") == [CAT]


def test_icu_messages_give_whole_sentences(pairs):
    files = {
        "ja.json": '{"k": "{n, plural, other {猫が#匹}}います"}',
        "en.json": '{"k": "I see {n, plural, one {a cat} other {# cats}}"}',
    }
    assert pairs(files) == [("猫が{count}匹います", "I see {count} cats")]


def test_a_string_catalog_gives_its_reviewed_translations(pairs):
    def entry(text, state):
        return {"localizations": {"ja": {"stringUnit": {"state": state, "value": text}}}}

    strings = {CAT[1]: entry(CAT[0], "translated"), DOG[1]: entry(DOG[0], "needs_review")}
    assert pairs({"A.xcstrings": json.dumps({"sourceLanguage": "en", "strings": strings})}) == [CAT]


CATALOG = """domain "shop"
msgid ""
msgstr "Content-Type: text/plain; charset=UTF-8\\nPlural-Forms: nplurals=1; plural=0;\\n"
msgctxt
"pet"
msgid
"a cat"
msgid_plural "cats"
msgstr[0]
"猫です"
"""


def test_po_may_have_a_domain_and_a_keyword_alone_on_its_line(pairs):
    assert pairs({"ja.po": CATALOG}) == [CAT, (CAT[0], "cats")]
    with pytest.raises(StructebmtError, match="msgstr has no quoted string"):
        pairs({"ja.po": 'msgid "a"\nmsgstr\n'})


@pytest.mark.skipif(not shutil.which("msgfmt"), reason="needs gettext")
@pytest.mark.parametrize("order", ["little", "big"])
def test_a_compiled_catalog_gives_the_pairs_of_its_source_once(pairs, tmp_path, order):
    expected, compiled = pairs({"ja.po": CATALOG}), tmp_path / "ja.mo"
    command = ["msgfmt", f"--endianness={order}", "-o", compiled, tmp_path / "ja.po"]
    subprocess.run(command, check=True, capture_output=True)
    assert pairs({}, "ja.mo") == pairs({}) == expected
    compiled.write_bytes(compiled.read_bytes()[:-9])
    with pytest.raises(StructebmtError, match="damaged catalog"):
        pairs({}, "ja.mo")


def xliff(*units):
    return f'<xliff><file source-language="en" target-language="ja">{"".join(units)}</file></xliff>'


@pytest.mark.parametrize("other", ["", 'conf="Draft"', 'conf="RejectedSignOff"'])
def test_trados_gives_only_its_confirmed_segments(pairs, other):
    def marks(side):
        ids = ("1_x0020_a", "2")
        both = zip(ids, (CAT[side], DOG[side]), strict=True)
        return "".join(f'<mrk mtype="seg" mid="{id}">{text}</mrk>' for id, text in both)

    unit = (
        f"<trans-unit><source>a</source><seg-source>{marks(1)}</seg-source>"
        f'<target state="needs-review-translation">{marks(0)}</target><sdl:seg-defs>'
        f'<sdl:seg id="1 a" conf="Translated"/><sdl:seg id="2" {other}/>'
        "</sdl:seg-defs></trans-unit>"
    )
    assert pairs({"a.sdlxliff": xliff(unit)}) == [CAT]


@pytest.mark.parametrize(
    ("good", "bad"),
    [
        ('mq:status="ManuallyConfirmed"', 'mq:status="PreTranslated"'),
        ('mq:status="Proofread"', 'mq:status="Rejected"'),
        ('mq:status="Reviewer1Confirmed"', 'mq:status="MachineTranslated"'),
        ('m:confirmed="1"', 'm:confirmed="0"'),
    ],
)
def test_memoq_and_phrase_give_only_their_confirmed_units(pairs, good, bad):
    frame = "<trans-unit {}><target>{}</target><source>{}</source></trans-unit>"
    assert pairs({"a.xlf": xliff(frame.format(good, *CAT), frame.format(bad, *DOG))}) == [CAT]


@pytest.mark.parametrize(
    ("first", "second", "written"),
    [
        ('<ph x="4" type="1"/>', '<ph x="7" type="2"/>', ("{0}", "{1}")),
        (
            '<ph>&lt;mq:rxt displaytext="a" val="%1$s" /&gt;</ph>',
            '<ph>&lt;mq:ch val="&amp;amp;" /&gt;</ph>',
            ("%1$s", "&"),
        ),
    ],
)
def test_placeholders_stay_in_a_pair(pairs, first, second, written):
    en, ja = "Start {0} from {1} now", "{1}から{0}を起動"
    sides = (
        f'<tuv xml:lang="{code}"><seg>{text}</seg></tuv>' for code, text in (("en", en), ("ja", ja))
    )
    memory = f"<tmx><tu>{''.join(sides).format(first, second)}</tu></tmx>"
    assert pairs({"a.tmx": memory}) == [(ja.format(*written), en.format(*written))]


@pytest.mark.parametrize(
    "rejected",
    [
        '<tig><term>犬</term><descripGrp><descrip type="Status">Deprecated</descrip></descripGrp></tig>',  # noqa: E501
        "<ntig><termGrp><term>犬</term></termGrp>"
        '<descrip type="ステータス">使用禁止</descrip></ntig>',
        '<tig><term>犬</term><termNote type="forbidden">true</termNote></tig>',
    ],
)
def test_a_rejected_term_is_left_out(pairs, rejected):
    english = '<langSet xml:lang="en"><tig><term>cat</term></tig></langSet>'
    japanese = f'<langSet xml:lang="ja">{rejected}<tig><term>猫</term></tig></langSet>'
    entry = f"<martif><termEntry>{english}{japanese}</termEntry></martif>"
    assert pairs({"a.tbx": entry}) == [("猫", "cat")]
