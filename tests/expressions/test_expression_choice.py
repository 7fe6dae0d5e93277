"""Harvesting and choosing, from links given here. The sentences are model-written."""

import sqlite3

import pytest

from structebmt.errors import StructebmtError
from structebmt.expressions import LITERAL, Chooser, ReverseChooser, Settings
from structebmt.expressions.context import Context, similarity
from structebmt.expressions.examples import SCHEMA, ExpressionExamples, harvest, write
from structebmt.lexicon.expressions import detect
from structebmt.parsing import Parser

MEASURES = ["votes", "paper-en", "paper-ja"]


class Database:
    def __init__(self, *batches):
        self.connection = sqlite3.connect(":memory:")
        self.connection.executescript(SCHEMA)
        for rows in batches:
            write(self.connection, rows)

    def rows(self, query, *values):
        return self.connection.execute(query, values).fetchall()


def examples(*batches, size=10):
    return ExpressionExamples(Database(*batches), size)


def harvested(japanese, english, links, pair=1):
    """`links` pairs the forms of tokens: "雨-rain"."""
    (ja,), (en,) = Parser().forests([japanese], "ja"), Parser().forests([english], "en")
    forms = [[token.form for token in tree.tokens] for tree in (ja, en)]
    pairs = (link.split("-") for link in links.split())
    return harvest(ja, en, [(forms[0].index(j), forms[1].index(e), 0.9) for j, e in pairs], pair)


def choose(chooser, text):
    (tree,) = Parser().forests([text], "ja")
    return chooser.choose(tree, next(o for o in detect(tree.tokens) if o.is_compound))


def total(rows, headword):
    return next(row for row in rows if row[:2] == ("total", headword))


@pytest.fixture(scope="module")
def regarding():
    return harvested(
        "税について話した。", "We spoke regarding taxes.", "つい-regarding 税-taxes", 7
    )


def test_the_harvest_completes_a_phrase_and_drops_the_content_word():
    links = "なら-had なら-wait 待た-wait"
    rows = harvested("私は待たなければならなかった。", "I had to wait.", links)
    assert total(rows, "なければならない").english == ("have", "to")
    rows = harvested("猫は寝てしまった。", "The cat slept.", "しまっ-slept 寝-slept")
    assert total(rows, "てしまう").english == ()


def test_writing_again_adds_votes_and_keeps_the_newest_pair(regarding):
    later = [row._replace(pair=9) for row in regarding]
    (row,) = examples(regarding, later).of("total", "について")
    assert (row.english, row.votes, row.pair) == (("regarding",), 2, 9)


def test_reads_are_bounded_and_keep_the_most_frequent(regarding):
    row = total(regarding, "について")
    read = examples([row._replace(english=(f"w{n}",), votes=n) for n in range(1, 1001)])
    found = read.of("total", "について")
    assert len(found) < 200 and found[0].votes == 1000


@pytest.mark.parametrize("measure", MEASURES)
def test_a_seen_expression_follows_its_examples(regarding, measure):
    choice = choose(Chooser(examples(regarding * 9), Settings(measure)), "旅について書いた。")
    assert (choice.best, choice.source) == (("regarding",), "expression")
    assert choice.neighbours[0][:2] == (7, 3.0)
    assert sum(choice.english.values()) == pytest.approx(1)


@pytest.mark.parametrize("measure", MEASURES)
def test_an_unseen_expression_borrows_ever_further(regarding, measure):
    chooser = Chooser(examples(regarding), Settings(measure))
    classmate, cousin = (
        choose(chooser, "旅に関して書いた。"),
        choose(chooser, "土地をめぐって争った。"),
    )
    assert (classmate.source, classmate.best) == ("class", ("regarding",))
    assert cousin.source == "parent class" and ("regarding",) in cousin.english
    stranger = choose(chooser, "雪にもかかわらず店は開いた。")
    assert (stranger.source, stranger.best, stranger.neighbours) == ("lexicon", ("despite",), ())


def test_hidden_and_too_rare_expressions_count_as_unseen(regarding):
    text = "旅について書いた。"
    assert choose(Chooser(examples(regarding), hidden=["について"]), text).source == "lexicon"
    assert choose(Chooser(examples(regarding, size=2_000_000)), text).source == "lexicon"


def test_the_governor_chooses_the_function():
    by = harvested("橋は軍によって作られた。", "The bridge was built by the army.", "よっ-by")
    depending = harvested("味は店によって違う。", "Taste varies depending on the shop.", "よっ-on")
    chooser = Chooser(examples(by * 20, depending * 10))
    varying, built = (
        choose(chooser, "色は国によって違う。"),
        choose(chooser, "塔は王によって作られた。"),
    )
    assert (varying.semantic_class, varying.best) == ("ground/basis/depending", ("depending", "on"))
    assert (built.semantic_class, built.best) == ("ground/means/agency", ("by",))


def test_examples_tell_a_literal_use(regarding):
    rows = harvested("針が布を通して出た。", "Needles pierce cloth.", "通し-pierce 針-Needles")
    assert total(rows, "を通して").semantic_class == LITERAL
    assert choose(Chooser(examples(rows * 20)), "針が布を通して出た。").literal
    assert not choose(Chooser(examples(regarding)), "針が布を通して出た。").literal


def test_the_two_papers_treat_leftover_morphemes_differently():
    particle, verb = "助詞/格助詞//", "動詞/一般/連用形/"
    short = Context("にしろ", verb, particle, (particle, "動詞/一般/命令形/"))
    long = Context("としても", verb, particle, (particle, verb, particle, particle))
    assert similarity(short, long, whole=False) == pytest.approx(2 + (1 + 2 / 3) / 2)
    assert similarity(short, long, whole=True) == pytest.approx(2 + (1 + 2 / 3) / 4)


def test_english_finds_examples_before_defaults(regarding):
    first, second, *_ = ReverseChooser(examples(regarding)).candidates(("regarding",))
    assert (first.headword, first.votes, first.pair) == ("について", 1, 7)
    assert (second.headword, second.votes, second.pair) == ("に関して", 0, None)


@pytest.mark.parametrize(
    ("english", "headword"),
    [("despite", "にもかかわらず"), ("unless", "ないかぎり"), ("ought to", "べき")],
)
def test_english_without_examples_falls_back_on_the_lexicon(english, headword):
    found = ReverseChooser(examples()).candidates(tuple(english.split()))
    assert found[0].headword == headword


def test_english_keeps_its_negation():
    rows = harvested("急がなければ遅れる。", "You will be late unless you hurry.", "ば-unless")
    assert total(rows, "ば").english == ("unless",)
    assert all(c.sense.negates for c in ReverseChooser(examples(rows)).candidates(("unless",)))


@pytest.mark.parametrize("wrong", [{"measure": "best"}, {"min_probability": 2}, {"full_size": 0}])
def test_settings_are_checked(wrong):
    with pytest.raises(StructebmtError):
        Settings(**wrong)
