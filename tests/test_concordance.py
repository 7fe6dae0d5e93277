import json
import subprocess
import sys

import pytest
from hypothesis import given
from hypothesis import strategies as st

from structebmt import Memory
from structebmt.memory.concordance.spans import literal

# Model-written.
PAIRS = [
    ("彼は本を買いました。", "He bought a book."),
    ("彼女は 猫を  見た。", "She  saw a cat."),
    ("ﾃﾞｰﾀを買う。", "I buy the data."),
    ("彼は犬が怖い。", "He is afraid of dogs."),
    ("ＰＣの100%を使う\x1b[2J。", "It uses 100% of the\ncomputer."),
    ("分類を見ます。", "I look at the category."),
]


@pytest.fixture(scope="module")
def memory(tmp_path_factory):
    memory = Memory.build(PAIRS, tmp_path_factory.mktemp("concordance") / "m.db")
    memory.add("私は傘を買います。", "I will buy an umbrella.")
    return memory


def words(match, language):
    text = getattr(match, language)
    return [text[start:stop] for start, stop in getattr(match, f"{language}_spans")]


@pytest.mark.parametrize(
    ("query", "found"),
    [
        ("買う", {7: "買います", 3: "買う", 1: "買いました"}),
        ("買わなかった", {7: "買います", 3: "買う", 1: "買いました"}),
        ("buy", {7: "buy", 3: "buy", 1: "bought"}),
        ("Bought", {7: "buy", 1: "bought", 3: "buy"}),
        ("buying", {7: "buy", 3: "buy", 1: "bought"}),
        ("cats", {2: "cat"}),
        ("she saw", {2: "She  saw"}),
        ("buy a book", {1: "bought a book"}),
        ("be afraid of", {4: "is afraid of"}),
        ("本を買う", {1: "本を買いました"}),
        ("データ", {3: "ﾃﾞｰﾀ"}),
        ("pc", {5: "ＰＣ"}),
        ("%", {5: "%"}),
        ("_", {}),
        ("' OR 1=1 --", {}),
        ("猫" * 20_000, {}),
    ],
    ids=lambda value: str(value)[:12],
)
def test_what_a_query_finds_and_in_which_order(memory, query, found):
    matches = [(m.id, *words(m, m.language)) for m in memory.examples(query)]
    assert matches == list(found.items())


def test_the_aligned_words_are_marked_on_the_other_side(memory):
    assert words(memory.examples("猫")[0], "en") == ["cat"]
    assert words(memory.examples("cat")[0], "ja") == ["猫"]


def test_no_query_lists_the_newest_pairs(memory):
    assert [(m.id, m.correction) for m in memory.examples(limit=2)] == [(7, True), (6, False)]


@given(st.text(max_size=6))
def test_any_query_gives_spans_inside_the_text(memory, query):
    for match in memory.examples(query):
        assert all(0 <= start < stop <= len(match.ja) for start, stop in match.ja_spans)


@given(st.text(max_size=8), st.text(max_size=8))
def test_a_word_is_found_wherever_folding_has_moved_it(before, after):
    text = f"{before} 犬 {after}"
    assert (len(before) + 1, len(before) + 2) in literal("犬", text)


def test_the_command_marks_words_and_prints_no_control_characters(run, memory):
    assert (
        run("examples", "猫", "-m", memory.path).out
        == "2\n  彼女は ⟦猫⟧を  見た。\n  She  saw a ⟦cat⟧.\n"
    )
    out = run("examples", "computer", "-m", memory.path).out
    assert (len(out.splitlines()), "\x1b" in out) == (3, False)
    _, out, err = run("examples", "buy", "--json", "--limit", 1, "-m", memory.path)
    assert (json.loads(out)["en_spans"], "--limit" in err) == ([[7, 10]], True)


def test_no_parser_is_loaded(memory):
    script = """import sys, structebmt
print(*(len(structebmt.Memory(sys.argv[1]).examples(q)) for q in ("見た", "seen", "xyzzy")))
print("spacy" in sys.modules)"""
    done = subprocess.run([sys.executable, "-c", script, memory.path], capture_output=True)
    assert done.stdout.split() == [b"2", b"1", b"0", b"False"]


def test_whole_words_come_first_and_each_match_names_its_translation(tmp_path):
    pairs = [
        ("私は昨日本を図書館に返した。", "I returned the book to the library yesterday."),
        ("彼は本を買いました。", "He bought books."),
        ("日本の本です。", "It is a book from Japan."),
        ("日本は島国です。", "Japan is an island country."),
    ]
    memory = Memory.build(pairs, tmp_path / "m.db")
    found = [(m.id, m.whole_word, m.translation) for m in memory.examples("本", 3)]
    assert found == [(3, True, "book"), (2, True, "book"), (4, False, "japan")]
    assert memory.examples("本", 1)[0].ja_spans == ((3, 4),)
    assert [(words(m, "ja"), m.translation) for m in memory.examples("book")] == [
        (["本"], "本")
    ] * 3
