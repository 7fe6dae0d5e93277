import json
import re
import subprocess
import sys

import pytest

import structebmt


def test_the_public_names():
    assert structebmt.__all__ == [
        *("Aligner", "Alignment", "Bond", "Conflict", "Count", "Decision", "Delivery", "Finding"),
        *("FuzzyMatch", "Match", "MatchStatus", "Matcher", "Memory", "MemoryInfo", "Pair"),
        *("Pairing", "Piece", "ProposedTerm", "Provenance", "StructebmtError", "Translation"),
        *("Translator", "Tuning"),
        *("analyze", "check", "pair_documents", "propose_terms"),
    ]


def test_help_imports_no_parser():
    command = [sys.executable, "-X", "importtime", "-m", "structebmt", "--help"]
    result = subprocess.run(command, capture_output=True, text=True, check=True)
    assert "translate" in result.stdout
    assert "numpy" in result.stderr
    assert "spacy" not in result.stderr


def test_build_then_info_then_evaluate(run, corpus, tmp_path):
    status, out, err = run("build", corpus, "-o", tmp_path / "m.db")
    assert (status, out) == (0, "")
    assert "6 pairs" in err
    assert "pairs: 6\n" in run("info", "-m", tmp_path / "m.db").out
    lines = run("evaluate", corpus, "-m", tmp_path / "m.db", "--accuracy").out.splitlines()
    assert [line.split()[1:4] for line in lines[:4]] == [
        [f"{to}:", name, "100.0"] for to in ("en", "ja") for name in ("BLEU", "chrF")
    ]
    assert "tok:ja-mecab" in lines[2]
    assert lines[4].startswith("functional expressions:")
    assert lines[5] == "tense, overall: 100.0% (6/6)"


def test_one_line_out_for_each_line_in_with_its_own_direction(run, small_memory):
    text = "私は本を読みました。\n\n\u3000\n  I read a book.\n12345\n"
    expected = "I read a book.\n\n\u3000\n  私は本を読みました。\n12345\n"
    assert run("translate", "-m", small_memory.path, stdin=text).out == expected


def test_json_names_the_origin_of_every_piece(run, small_memory):
    out = run(
        "translate", "-m", small_memory.path, "--json", stdin="彼は鉛筆を買いました。\n\n"
    ).out
    first, empty = map(json.loads, out.splitlines())
    assert (empty["translation"], empty["pieces"]) == ("", [])
    assert "".join(piece["text"] for piece in first["pieces"]).replace(" ", "") == first[
        "translation"
    ].replace(" ", "")
    pieces = {piece["text"]: piece for piece in first["pieces"]}
    assert (pieces["pencil"]["source"], pieces["pencil"]["origin"]) == ("鉛筆", "dictionary")
    assert all(
        piece["example"] in range(1, 7) for piece in first["pieces"] if piece["origin"] == "example"
    )


def test_explain_shows_examples_and_bonds(run, small_memory):
    out = run("translate", "-m", small_memory.path, "--explain", "彼は鉛筆を買いました。").out
    assert "child bond of 買い, in place of 新聞" in out
    assert "example 2: 彼は新聞を買いました。 | He bought a newspaper." in out


def test_explain_shows_the_class_the_votes_and_the_neighbours(run):
    out = run("translate", "--explain", "雨にもかかわらず、彼は来た。").out
    assert re.search(r"expression にもかかわらず: \S+/\S+/\S+\n +votes: .*%; neighbours: \d", out)
    assert re.search(r"tense 来た: past\n +votes: past \d+%.*neighbours: \d", out)


def test_an_unknown_word_is_flagged_on_standard_error(run, small_memory):
    _, out, err = run("translate", "-m", small_memory.path, "He bought a zorblat.")
    assert "zorblat" in out
    assert "Line 1: check zorblat (copied)" in err


def test_parse_prints_one_block_for_each_sentence(run):
    blocks = run("parse", stdin="「雨だ。」と言った。彼は帰った。\nIt rains.\n").out.split("\n\n")
    assert [block.split("\n")[0] for block in blocks] == [
        "# text = 「雨だ。」と言った。",
        "# text = 彼は帰った。",
        "# text = It rains.",
        "",
    ]
    for block in blocks[:-1]:
        rows = [line.split("\t") for line in block.split("\n")[1:]]
        assert {len(row) for row in rows} == {10}
        assert [row[6] for row in rows].count("0") == 1
        assert all(row[9].startswith("Node=") for row in rows)


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("build missing.tsv -o m.db", "missing.tsv"),
        ("build empty -o m.db", "no sentence pairs"),
        ("build bad -o m.db", "line 2"),
        ("build bad -o nowhere/m.db", "Cannot write"),
        ("build bad -o m.db --jobs 0", "at least 1"),
        ("translate 猫 -m bad", "not a memory"),
        ("translate 猫 -m missing.db", "no memory"),
        ("translate 猫 --to fr", "fr"),
        ("translate 猫 --frobnicate", "--frobnicate"),
        ("translate 猫 -i bad", "one of them"),
        ("parse cat --english-parser nonesuch", "nonesuch"),
        ("align bad --alignment-model bad", "not an alignment model"),
        ("align bad -o bad", "would overwrite"),
        ("frobnicate", "frobnicate"),
    ],
)
def test_a_mistake_gives_one_sentence_and_status_two(run, tmp_path, monkeypatch, arguments, cause):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "empty").touch()
    (tmp_path / "bad").write_text("猫\tcat\n犬\n", encoding="utf-8")
    status, out, err = run(*arguments.split())
    assert (status, out, err.count("\n")) == (2, "", 1)
    assert cause in err
    assert sorted(path.name for path in tmp_path.iterdir()) == ["bad", "empty"]


@pytest.mark.parametrize("output", ["-", "pair.html"])
def test_parse_and_inspect_show_an_expression_with_its_class(run, tmp_path, output):
    pair = ("雨にもかかわらず来た。", "He came despite the rain.")
    name = re.search(
        r"Expression=にもかかわらず\|Class=(concession/[^|]+)", run("parse", pair[0]).out
    )[1]
    if output == "-":
        assert re.search(f"にもかかわらず +{name}", run("inspect", *pair).out)
    else:
        run("inspect", *pair, "-o", tmp_path / output)
        assert f"にもかかわらず</td><td>{name}" in (tmp_path / output).read_text("utf-8")


@pytest.fixture
def two_files(tmp_path):
    paths = tmp_path / "a.txt", tmp_path / "b.txt"
    paths[0].write_text("猫が魚を食べた。\n彼は車を売った。\n", encoding="utf-8")
    paths[1].write_text("The cat ate fish.\nHe sold a car.\n", encoding="utf-8")
    return paths


def test_align_takes_two_line_parallel_files(run, two_files):
    result = run("align", *two_files)
    assert result.status == 0
    assert [bool(line) for line in result.out.splitlines()] == [True, True]


def test_a_build_succeeds_untuned_if_its_corpus_has_every_dev_pair(run, corpus, tmp_path):
    result = run("build", corpus, "-o", tmp_path / "m.db", "--dev", corpus)
    assert result.status == 0
    assert "not tuned" in result.err


def test_tune_takes_two_line_parallel_files(run, two_files, small_memory, tmp_path):
    memory = tmp_path / "m.db"
    memory.write_bytes(small_memory.path.read_bytes())
    result = run("tune", *two_files, "-m", memory, "--rounds", 1, "--to", "en")
    assert (result.status, "on 2 pairs" in result.out) == (0, True)


def test_a_trace_of_a_document_lists_its_passages_and_never_replaces_it(
    run, small_memory, tmp_path
):
    page = tmp_path / "page.md"
    page.write_text("\n# 私の兄は医者です。\n", encoding="utf-8")
    translate = ("translate", "-m", small_memory.path, "-i", page)
    assert run(*translate, "--nbest", 2).out == "2\t1.00\tMy brother is a doctor.\n"
    assert run(*translate, "--json", "-o", page).status == 2
    assert page.read_text(encoding="utf-8") == "\n# 私の兄は医者です。\n"
