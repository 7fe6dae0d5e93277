import json
import subprocess
import sys

import networkx
import pytest

from structebmt import Aligner, StructebmtError

JA, EN = "猫が庭で魚を食べた。", "The cat ate a fish in the garden."


def test_the_graph_of_a_real_pair_adds_up_to_its_objective_and_score(tmp_path):
    alignment = Aligner().align(JA, EN)
    graph = alignment.graph()
    assert graph.number_of_edges() == len(graph) * (len(graph) - 1) // 2
    kept = graph.subgraph(c for c, is_kept in graph.nodes(data="kept") if is_kept)
    weights = sum(weight for _, weight in kept.nodes(data="weight"))
    assert weights + kept.size("score") == pytest.approx(graph.graph["objective"], abs=0.02)
    assert kept.size("score") / kept.size() == pytest.approx(alignment.score, abs=0.002)

    alignment.save(str(tmp_path / "pair.graphml"))
    assert len(networkx.read_graphml(tmp_path / "pair.graphml")) == len(graph)
    assert JA in alignment._repr_html_()


def test_a_pair_that_is_not_aligned_has_no_graph_and_no_picture():
    alignment = Aligner().align(JA, "")
    assert alignment._repr_html_() is None
    with pytest.raises(StructebmtError, match="English side is empty"):
        alignment.graph()


def test_a_pair_goes_to_the_terminal_or_to_a_file(run, tmp_path):
    status, out, _ = run("inspect", JA, EN)
    assert (status, out.splitlines()[:2]) == (0, [JA, EN])
    assert "Candidates" in out
    path = tmp_path / "pair.JSON"
    assert run("inspect", "猫が 寝た", "cats slept", "--tokenized", "-o", path)[:2] == (0, "")
    assert json.loads(path.read_text(encoding="utf-8"))["ja"]["tokens"] == ["猫が", "寝た"]


def test_a_corpus_report_counts_bad_lines_but_not_empty_ones(run, tmp_path):
    corpus, report = tmp_path / "pairs.tsv", tmp_path / "report.html"
    corpus.write_text(f"{JA}\t{EN}\n\n猫だけ\n{JA}\tPrices rose sharply.\n", encoding="utf-8")
    assert run("inspect", "--corpus", corpus, "-o", report, "--limit", 1, "--jobs", 1).status == 0
    html = report.read_text(encoding="utf-8")
    assert "Worst pairs: 1 of 2<" in html
    assert "Prices rose sharply." in html
    assert "Not aligned: 1<" in html
    assert "<td>3</td><td>there is no tab</td>" in html


def test_a_memory_report_draws_only_the_worst(run, small_memory, tmp_path):
    report = tmp_path / "report.html"
    assert run("inspect", "-m", small_memory.path, "-o", report, "--limit", 2).status == 0
    html = report.read_text(encoding="utf-8")
    assert f"Worst pairs: 2 of {len(small_memory)}<" in html
    assert (html.count("<details"), html.count("data-pair=")) == (
        2,
        4,
    )  # with consistency and without


@pytest.mark.parametrize(
    ("arguments", "remedy"),
    [
        ([], "give a Japanese and an English text"),
        ([JA], "give a Japanese and an English text"),
        ([JA, " ", "-o", "pair.svg"], "English side is empty"),
        ([JA, EN, "-o", "pair.png"], "end it in .html"),
        ([JA, EN, "--limit", 3], "are for a report"),
        (["--corpus", "pairs.tsv"], "-o report.html"),
        (["--corpus", "pairs.tsv", "-o", "report.svg"], "-o report.html"),
        (["--corpus", "pairs.tsv", "-o", "report.html", "--limit", 0], "at least 1"),
        (["--corpus", "-", "-o", "report.html"], "no sentence pairs"),
        (["--corpus", "report.html", "-o", "report.html"], "would overwrite"),
        (["-m", "m.db", "-o", "report.html", "--tokenized"], "leave out --tokenized"),
        (["-m", "m.db", "-o", "report.html"], "no memory"),
    ],
)
def test_a_mistake_gives_one_sentence_and_no_file(run, arguments, remedy, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    status, out, err = run("inspect", *arguments)
    assert (status, out, err.count("\n")) == (2, "", 1)
    assert remedy in err
    assert not list(tmp_path.iterdir())


def test_starting_a_command_does_not_import_networkx():
    code = "import sys, structebmt.cli; print('networkx' in sys.modules)"
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "False"


def test_without_consistency_the_changes_are_marked_and_repeated_words_told_apart(run):
    # Model-written.
    ja = "兄の会社の犬が、姉の会社の猫を追いかけた。"
    en = "The cat of my sister's company was chased by the dog of my brother's company."
    pair = f"{ja}\t{en}\n"
    full, blind = (
        json.loads(run("align", "-", "--json", *flags, stdin=pair).out)
        for flags in ([], ["--no-consistency"])
    )
    kept = [[each["kept"] for each in view["candidates"]] for view in (full, blind)]
    changed = [c for c, (one, other) in enumerate(zip(*kept, strict=True)) if one != other]
    assert "changes" not in full and blind["changes"]["candidates"] == changed != []
    out = run("inspect", ja, en, "--no-consistency").out
    assert out.count("(changed)") == len(changed) and "会社の₂" in out
