import sqlite3
from contextlib import closing

import pytest
from handmade_views import MARKUP, cat_view

from structebmt import StructebmtError
from structebmt.inspection.ranking import ORDERS, Scored, Unaligned, rank_memory, rank_pairs
from structebmt.inspection.report import report_html
from structebmt.memory.store import SCHEMA, Store

# A good pair, an inconsistent one, a wrong one with too few candidates to score, a doubtful one.
FIGURES = {1: (0.3, 0.99), 2: (-0.2, 0.98), 3: (0.0, 0.05), 4: (0.1, 0.45)}
UNALIGNED = [Unaligned(number, "猫", MARKUP, "it is too long") for number in (5, 6, 7, 8)]


def from_corpus(order, limit, _folder):
    scored = [Scored(n, "猫", MARKUP, *figures, cat_view) for n, figures in FIGURES.items()]
    return rank_pairs(iter(scored + UNALIGNED), ORDERS[order], limit)


def from_memory(order, limit, folder):
    with closing(sqlite3.connect(folder / "m.db")) as database, database:
        database.executescript(SCHEMA)
        for n in range(1, 9):
            database.execute("INSERT INTO pairs (id, ja, en) VALUES (?, '猫', ?)", (n, MARKUP))
            database.execute(
                "INSERT INTO alignments (pair, score, confidence, problem) VALUES (?, ?, ?, ?)",
                (n, *FIGURES[n], None) if n in FIGURES else (n, None, None, "it is too long"),
            )
    with closing(Store(folder / "m.db")) as store:
        return rank_memory(store, ORDERS[order], limit, lambda ja, en: cat_view())


@pytest.mark.parametrize("rank", [from_corpus, from_memory])
@pytest.mark.parametrize(("order", "worst"), [("sum", [3, 4, 2]), ("score", [2, 3, 4])])
def test_the_worst_come_first_and_all_are_counted(rank, order, worst, tmp_path):
    ranking = rank(order, 3, tmp_path)
    assert [pair.number for pair in ranking.worst] == worst
    assert ranking.first_unaligned == UNALIGNED[:3]
    assert (ranking.aligned, ranking.suspect, ranking.unaligned) == (4, 2, 4)


def test_the_report_states_its_order_and_what_it_leaves_out(tmp_path):
    html = "".join(report_html(from_corpus("sum", 2, tmp_path), MARKUP))
    assert html.count("<details>") == html.count("data-pair=") == 2
    assert "ordered by score plus confidence" in html
    assert "Worst pairs: 2 of 4" in html
    assert "Not aligned: the first 2 of 4" in html
    assert "<img" not in html


def test_a_pair_that_cannot_be_aligned_again_does_not_end_the_report():
    def fail():
        raise StructebmtError("The pair cannot be aligned: it is too long.")

    pairs = [Scored(1, "猫", "cat", 0.0, 0.1, fail), Scored(2, "猫", "cat", 0.0, 0.9, cat_view)]
    html = "".join(report_html(rank_pairs(pairs, ORDERS["sum"], 5), "m.db", of_memory=True))
    assert "The pair cannot be aligned" in html
    assert html.count("data-pair=") == 1
