"""The bundled lexicon, and the reader of Tsutsuji's XML. All data here is model-written."""

import pytest

from structebmt.errors import StructebmtError
from structebmt.lexicon.expressions import default_lexicon, detect
from structebmt.lexicon.expressions.model import HOLES, ROLES
from structebmt.lexicon.expressions.tsutsuji import load_tsutsuji
from structebmt.parsing import Parser
from structebmt.resources import table

XML = """<?xml version="1.0" encoding="{}"?>
<ENTRIES xmlns="urn:example">
  <L1><L2 MCLASS="x11"><L3>
    <L9 ID="9011Q.1xx.01n01">に.も.かかわら.ず</L9><L9 ID="9011Q.1xx.01n02">に.も.拘ら.ず</L9>
  </L3></L2></L1>
  <L1><L2 MCLASS="x11"><L9 ID="9021Q.1xx.01n01">なんのその</L9></L2></L1>
</ENTRIES>"""


@pytest.mark.parametrize(
    ("variant", "headword"),
    [
        ("なきゃならねえ", "なければならない"),  # sound changes
        ("ことさえできる", "ことができる"),  # an inserted particle
        ("でしまおう", "てしまう"),  # conjugation
        ("につきまして", "について"),  # politeness
        ("かも知れません", "かもしれない"),  # spelling
        ("のせいで", "のせいで"),
        ("に関しての", "に関しての"),
        ("てばかりいる", "てばかりいる"),  # also a variant of ている
    ],
)
def test_a_variant_leads_to_its_headword(variant, headword):
    assert default_lexicon().lookup(variant)[0].headword == headword


@pytest.mark.parametrize("text", ["", "猫", "なければなら", "についてについて"])
def test_other_text_is_no_variant(text):
    assert default_lexicon().lookup(text) == []


def test_every_headword_is_a_variant_of_itself():
    lexicon = default_lexicon()
    assert [e.headword for e in lexicon.expressions if e not in lexicon.lookup(e.headword)] == []


def test_every_sense_is_complete():
    offered = {name for names in table("expressions/guards")["offers"].values() for name in names}
    for sense in default_lexicon().senses:
        assert sense.role in ROLES and sense.semantic_class.count("/") == 2, sense
        assert sense.attaches and offered.issuperset(sense.attaches), sense
        assert sense.english and all(len(HOLES & set(e.split())) == 1 for e in sense.english), sense


def test_every_guard_names_something():
    senses = default_lexicon().senses
    names = {s.headword for s in senses}
    names |= {f"{s.headword}:{s.semantic_class.rpartition('/')[2]}" for s in senses}
    guarded = {name for guard in table("expressions/guards")["guards"] for name in guard["for"]}
    assert guarded - names == set()
    assert set(table("expressions/english")["preferred"]) - names == set()


@pytest.mark.parametrize(
    ("headword", "negates"),
    [("なければならない", False), ("かもしれない", False), ("わけがない", True), ("ずに", True)],
)
def test_negation_is_a_matter_of_meaning(headword, negates):
    assert default_lexicon().senses_of(headword)[0].negates is negates


@pytest.mark.parametrize("encoding", ["UTF-8", "EUC-JP"])
def test_tsutsuji_borrows_english_by_form_and_then_by_class(tmp_path, encoding):
    path = tmp_path / "tsutsuji1.1.xml"
    path.write_bytes(XML.format(encoding).encode(encoding))
    (tmp_path / "className").write_bytes("x11\t譲歩\n".encode(encoding))
    lexicon = load_tsutsuji(path)
    (sense,) = lexicon.lookup("にも拘らず")[0].senses
    assert sense[:3] == ("にもかかわらず", "x/x1/譲歩", "conjunctive")
    assert sense.english[0] == "despite NOUN"
    assert lexicon.senses_of("なんのその")[0].english == sense.english


def test_the_environment_chooses_tsutsuji(tmp_path, monkeypatch):
    path = tmp_path / "tsutsuji1.1.xml"
    path.write_text(XML.format("UTF-8"), encoding="utf-8")
    monkeypatch.setenv("STRUCTEBMT_TSUTSUJI", str(path))
    (tree,) = Parser().forests(["雪にもかかわらず店は開いた。"], "ja")
    assert [o.senses[0].semantic_class for o in detect(tree.tokens)] == ["x/x1/x11"]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (None, "Cannot read"),
        (b"\xff\xff\xff", "neither UTF-8 nor EUC-JP"),
        (b"<ENTRIES>", "not well-formed"),
        (b"<ENTRIES/>", "no L9"),
        (b"<ENTRIES><L9>x</L9></ENTRIES>", "without form, ID or MCLASS"),
    ],
)
def test_a_bad_file_is_explained(tmp_path, content, message):
    path = tmp_path / "bad.xml"
    if content is not None:
        path.write_bytes(content)
    with pytest.raises(StructebmtError, match=message):
        load_tsutsuji(path)
