"""`match`. All sentences are model-written."""

import json
import random
import shutil

import pytest
from small_corpus import PAIRS

from structebmt import Matcher, Memory, StructebmtError
from structebmt.memory.match_rate import rate


@pytest.fixture
def client_memory(small_memory, tmp_path):
    memory = Memory(shutil.copy(small_memory.path, tmp_path / "client.db"))
    memory.add("私は本を読みました。", "I perused a book.")
    return memory


@pytest.mark.parametrize(
    ("text", "stored", "expected"),
    [
        ("ＰＤＦを  開く。", "PDFを 開く。", 100),
        ("Open the file", "Open the file.", 99),
        ("open the file.", "Open the file.", 99),
        ("Open <b>the</b> file.", "Open the file.", 98),
        ("Delete %d files.", "Delete 1,200 files.", 99),
        ("3個のファイル", "12個のファイル", 99),
        ("Open the red file.", "Open the blue file.", 75),
        ("赤い傘です。", "青い傘です。", 80),
        ("?!", "...", 0),
    ],
)
def test_the_rate(text, stored, expected):
    assert rate(text, stored) == rate(stored, text) == expected


def test_a_match_shows_its_differences_and_the_words_that_they_touch(small_memory):
    text = "彼女は青い傘を買いました。"
    best = Matcher(small_memory).match(text)[0]
    assert (best.id, best.rate, best.language) == (3, 91, "ja")
    (difference,) = best.differences
    assert (difference.old, difference.new) == ("赤い", text[slice(*difference.new_span)])
    assert [best.en[slice(*span)] for span in best.en_spans] == ["red"]
    (best,) = Matcher(small_memory).match("He bought a magazine.", limit=1)
    assert [best.ja[slice(*span)] for span in best.ja_spans] == ["新聞"]


def test_nothing_is_missed_that_a_scan_finds(small_memory):
    matcher, chance = Matcher(small_memory), random.Random(0)
    for _ in range(200):
        side, least = chance.randrange(2), chance.choice([0, 30, 50, 75, 99])
        first, second = (list(p[0]) if side == 0 else p[1].split() for p in chance.sample(PAIRS, 2))
        text = (" " * side).join(first[: chance.randint(1, 15)] + second[: chance.randrange(4)])
        rates = sorted((rate(text, pair[side]) for pair in PAIRS), reverse=True)
        found = matcher.match(text, "ja" if side else "en", limit=3, min_rate=least)
        assert [match.rate for match in found] == [each for each in rates[:3] if each >= least]


def test_the_first_memory_has_priority_and_no_pair_comes_twice(run, small_memory, client_memory):
    def found(*memories):
        flags = [word for memory in memories for word in ("-m", memory.path)]
        (line,) = run("match", PAIRS[0][0], *flags, "-n", 2, "--json").out.splitlines()
        return [(each["memory"], each["rate"], each["en"]) for each in json.loads(line)["matches"]]

    client, general = str(client_memory.path), str(small_memory.path)
    old, new = "I read a book.", "I perused a book."
    assert found(client_memory, small_memory) == [(client, 100, new), (client, 100, old)]
    assert found(small_memory, client_memory) == [(general, 100, old), (client, 100, new)]


def test_a_matcher_follows_its_memory(client_memory):
    matcher = Matcher(client_memory.path)
    assert matcher.match("I perused a book.")[0].id == 7
    client_memory.remove(7)
    assert matcher.match("I perused a book.")[0].rate == 75


def test_every_line_gets_an_object(run, small_memory):
    result = run("match", "-m", small_memory.path, "--json", stdin="zzz\n\nI read a book\n")
    counts = [len(json.loads(line)["matches"]) for line in result.out.splitlines()]
    assert counts == [0, 0, 1]


def test_the_command_marks_both_sides(run, small_memory):
    shown = run("match", "He bought a \x1bmagazine.", "-m", small_memory.path, "-n", 1).out
    assert "75%  pair 2" in shown and "a ⟦newspaper⟧." in shown and "彼は⟦新聞⟧を" in shown
    assert "\x1b" not in shown


def test_bad_requests_are_refused(run, small_memory):
    for flags in (("-n", 0), ("--min-rate", 101), ("-m", "absent.db")):
        result = run("match", "本", "-m", small_memory.path, *flags)
        assert (result.status, result.out, result.err.count("\n")) == (2, "", 1)
    with pytest.raises(StructebmtError, match="no language 'fr'"):
        Matcher(small_memory).match("本", "fr")
