"""All sentences are model-written."""

import re
import sqlite3
from contextlib import closing

import pytest
from handmade import en, ja

from structebmt import Translator
from structebmt.errors import StructebmtError
from structebmt.lexicon.bunrui import VARIABLE
from structebmt.memory.connections import APPLICATION_ID
from structebmt.memory.held_out import Share
from structebmt.memory.store import Store
from structebmt.memory.tense_accuracy import Case, score
from structebmt.parsing import Parser
from structebmt.tense import CATEGORIES, clauses
from structebmt.tense.pairing import labelled_clauses
from structebmt.tense.predictor import METHODS, TensePredictor

STEM, END = "下一段;連用形-一般", "助動詞;終止形-一般"
ENGLISH = {
    "past": "left/VERB/0/root/leave/VBD",
    "present": "leaves/VERB/0/root/leave/VBZ",
    "will": "will/AUX/2/aux/will/MD leave/VERB/0/root/leave/VB",
}


def clause(adverb, stem, auxiliary):
    verb = f"{stem}/VERB/0/root/{stem}る/{STEM}"
    return ja(f"{adverb}/ADV/2/advmod {verb} {auxiliary}/AUX/2/aux/{auxiliary}/{END}")


def memory(path, *batches):
    """A batch is a list of Japanese trees, each with its category. Ids go on from earlier calls."""
    is_new = not path.exists()
    with closing(sqlite3.connect(path)) as database, database:
        if is_new:
            database.executescript(f"PRAGMA application_id = {APPLICATION_ID};{clauses.SCHEMA}")
        for batch in batches:
            ((last,),) = database.execute("SELECT coalesce(max(pair), 0) FROM clause_endings")
            rows = [
                row
                for pair, (tree, category) in enumerate(batch, last + 1)
                for row in clauses.harvest(tree, en(ENGLISH[category]), [], pair)
            ]
            clauses.write(database, rows)
    return Store(path, needed=())


def bunrui_file(path, **numbers):
    lines = (f"1,1,A,用,部,中,項,{n},01,01,01,{w},{w},よみ,みよ\r\n" for w, n in numbers.items())
    path.write_bytes("".join(lines).encode("cp932"))
    return str(path)


EXAMPLES = [
    (clause(adverb, stem, auxiliary), category)
    for stem in ("食べ", "寝", "調べ", "開け")
    for adverb, auxiliary, category in [
        ("昨日", "た", "past"),
        ("毎日", "ます", "present"),
        ("明日", "ます", "will"),
    ]
]


@pytest.fixture(autouse=True)
def no_bunrui(monkeypatch):
    monkeypatch.delenv(VARIABLE, raising=False)


@pytest.fixture
def store(tmp_path):
    return memory(tmp_path / "memory.db", EXAMPLES)


@pytest.mark.parametrize("method", METHODS)
def test_each_method_reads_the_ending(store, method):
    prediction = TensePredictor(store, method, k=3).predict(clause("今朝", "逃げ", "た"), 1)
    assert prediction.category == "past"
    assert tuple(prediction.probabilities) == CATEGORIES
    assert min(prediction.probabilities.values()) > 0
    assert sum(prediction.probabilities.values()) == pytest.approx(1)
    assert prediction.votes
    assert all(EXAMPLES[vote.pair - 1][1] == vote.category for vote in prediction.votes)


def test_an_adverb_decides_where_the_ending_cannot(store):
    predictor = TensePredictor(store)
    habit, plan = (predictor.predict(clause(a, "逃げ", "ます"), 1) for a in ("毎日", "明日"))
    assert (habit.category, plan.category) == ("present", "will")
    assert any("明日" in vote.shared and vote.clauses == 4 for vote in plan.votes)


def test_more_neighbours_outvote_the_nearest_and_ties_all_vote(tmp_path):
    noise = (clause("今朝", "逃げ", "た"), "present")
    store = memory(tmp_path / "memory.db", [*EXAMPLES, noise])
    one, two = (TensePredictor(store, "characters", k).predict(noise[0], 1) for k in (1, 2))
    assert (one.category, len(one.votes)) == ("present", 1)
    assert (two.category, len(two.votes)) == ("past", 5)


@pytest.mark.parametrize("method", METHODS)
def test_appending_equals_writing_at_once(store, tmp_path, method):
    appended = memory(tmp_path / "appended.db", EXAMPLES[:5], EXAMPLES[5:])
    tree = clause("明日", "寝", "ます")
    first, second = (TensePredictor(s, method).predict(tree, 1) for s in (store, appended))
    assert first == second


@pytest.mark.parametrize("method", METHODS)
def test_reads_are_bounded(tmp_path, method):
    def rows_read(copies):
        store, sizes = memory(tmp_path / f"{copies}.db", EXAMPLES * copies), []
        rows = store.rows
        store.rows = lambda *query: sizes.append(len(found := rows(*query))) or found
        TensePredictor(store, method).predict(clause("明日", "寝", "ます"), 1)
        return sum(sizes)

    assert rows_read(10) == rows_read(40) > 0


def test_no_prediction_without_a_predicate_or_examples(store, tmp_path):
    tree = clause("明日", "寝", "ます")
    assert TensePredictor(store).predict(tree, 0) is None
    assert TensePredictor(memory(tmp_path / "empty.db"), general=False).predict(tree, 1) is None


@pytest.mark.parametrize(
    ("text", "category"),
    [
        ("母は今台所で皿を洗っています。", "present progressive"),
        ("彼は東京に住んでいます。", "present"),
        ("明日は雨が降るでしょう。", "will"),
        ("私は京都に行ったことがある。", "present perfect"),
        ("もっと野菜を食べるべきだ。", "should"),
    ],
)
def test_the_general_model_speaks_where_the_memory_has_no_such_clause(store, text, category):
    (tree,) = Parser().forests([text], "ja")
    prediction = TensePredictor(store).predict(tree, tree.roots[0])
    assert prediction.category == category
    assert prediction.general > 0.8


def test_the_memory_outvotes_the_general_model(tmp_path):
    tree = clause("昨日", "逃げ", "た")
    assert TensePredictor(memory(tmp_path / "empty.db")).predict(tree, 1).category == "past"
    store = memory(tmp_path / "odd.db", [(clause("昨日", "寝", "た"), "present")] * 10)
    assert TensePredictor(store).predict(tree, 1).category == "present"


@pytest.mark.parametrize("settings", [{"method": "magic"}, {"k": 0}, {"k": 11}])
def test_bad_settings_are_refused(store, settings):
    with pytest.raises(StructebmtError):
        TensePredictor(store, **settings)


def test_bunrui_classes_choose_the_neighbour(tmp_path, monkeypatch):
    examples = [(clause("今", "食べ", "ます"), "present"), (clause("今", "開け", "ます"), "will")]
    for number, category in (("2.1001", "present"), ("2.5001", "will")):
        classes = {"食べる": "2.1000", "開ける": "2.5000", "見る": number}
        monkeypatch.setenv(VARIABLE, bunrui_file(tmp_path / f"{number}.txt", **classes))
        predictor = TensePredictor(memory(tmp_path / f"{number}.db", examples), "morphemes", 1)
        assert predictor.predict(clause("今", "見", "ます"), 1).category == category


def test_a_memory_works_under_the_other_thesaurus(store, tmp_path, monkeypatch):
    def predict(store):
        return TensePredictor(store, "morphemes").predict(clause("明日", "寝", "ます"), 1)

    expected = predict(store)
    half = tmp_path / "half.db"
    memory(half, EXAMPLES[:6])
    monkeypatch.setenv(VARIABLE, bunrui_file(tmp_path / "bunruidb.txt", 寝る="2.3330"))
    with_bunrui = memory(tmp_path / "bunrui.db", EXAMPLES)
    assert predict(store) == predict(memory(half, EXAMPLES[6:])) == expected
    monkeypatch.delenv(VARIABLE)
    assert predict(with_bunrui) == expected


def test_links_pair_the_clauses_and_roots_need_none():
    japanese = ja(
        f"晴れれ/VERB/3/advcl/晴れる/下一段;仮定形 ば/SCONJ/1/mark "
        f"出かける/VERB/0/root/出かける/{END}"
    )
    english = en(
        "we/PRON/3/nsubj will/AUX/3/aux/will/MD go/VERB/0/root/go/VB "
        "if/SCONJ/6/mark it/PRON/6/nsubj clears/VERB/3/advcl/clear/VBZ"
    )
    noisy = [(0, 5, 0.9), (0, 2, 0.45), (2, 2, 0.8), (1, 3, 0.9)]
    assert labelled_clauses(japanese, english, noisy) == {0: "present", 1: "will"}
    assert labelled_clauses(japanese, english, []) == {1: "will"}


def test_accuracy_is_split_by_the_reference():
    tree = clause("明日", "寝", "ます")
    cases = [Case(tree, 1, c) for c in ("present", "past", "will", "can")] + [Case(tree, 0, "past")]
    accuracy = score(cases, ["present", "present", "will", None, "past"])
    assert accuracy == ((2, 4), (1, 1), (0, 1), (1, 2), (1, 1))
    assert (str(accuracy.other), str(Share(0, 0))) == ("50.0% (1/2)", "-")


@pytest.mark.parametrize(
    ("text", "is_progressive"),
    [
        ("彼は今車を洗っています。", True),
        ("母は今台所で皿を洗っています。", True),
        ("彼女は今新聞を売っています。", True),
        ("彼は今車を持っています。", False),
        ("彼は毎日車を洗っています。", False),
    ],
)
def test_an_action_under_way_now_is_surely_progressive(store, text, is_progressive):
    (tree,) = Parser().forests([text], "ja")
    prediction = TensePredictor(store).predict(tree, tree.roots[0])
    assert (prediction.probabilities["present progressive"] > 0.9) == is_progressive


def test_a_memory_with_no_progressive_still_gives_one(small_memory):
    made = Translator(small_memory).translate("母は今台所で皿を洗っています。")
    assert re.search(r"\bis (now )?washing\b", made.translation)
    assert "general model" in made.decisions[-1].basis
