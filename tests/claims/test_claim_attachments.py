"""Settling a doubtful attachment: by an answer, or by a corrected tree."""

import json

import pytest

# Model-written. Is it the copper that is on the substrate, or the layer?
DOUBTFUL = "基板と、前記基板上にある銅を含む層とを備える装置。"
LAYER = "a layer located on the substrate and including copper."
COPPER = "a layer including copper located on the substrate."


@pytest.fixture
def command(run, small_memory):
    return lambda *arguments, **named: run(*arguments, "-m", small_memory.path, **named)


@pytest.mark.parametrize(
    ("answers", "english"), [("2\n", COPPER), ("\n", LAYER), ("", LAYER), ("9\nx\n２\n", COPPER)]
)
def test_translate_asks(command, answers, english):
    result = command("translate", DOUBTFUL, "--interactive", stdin=answers)
    assert "What does 「ある」 depend on?\n  1. 層とを\n  2. 銅を\n" in result.err
    assert result.out == f"A device comprising: a substrate; and {english}\n"


def test_extract_asks(command):
    result = command("extract", DOUBTFUL, "--interactive", "--format", "json", stdin="2\n")
    assert [row["obj"] for row in json.loads(result.out)["location"]] == ["copper"]


def test_a_plain_claim_raises_no_question(command):
    assert command("translate", "軸と、台とを備える装置。", "--interactive").err == ""


def test_text_and_answers_cannot_share_standard_input(command):
    result = command("translate", "--interactive", stdin=DOUBTFUL)
    assert (result.status, result.out) == (2, "")
    assert "give the text as TEXT or with -i" in result.err


def rehung(conllu, form, head_form):
    rows = [line.split("\t") for line in conllu.splitlines()]
    head = next(row[0] for row in rows if row[1:2] == [head_form])
    next(row for row in rows if row[1:2] == [form])[6] = head
    return "".join("\t".join(row) + "\n" for row in rows)


def test_a_corrected_tree_is_followed(command, tmp_path):
    path, trees = tmp_path / "claim.conllu", command("extract", DOUBTFUL, "--format", "conllu").out
    path.write_text(trees, encoding="utf-8")
    assert command("translate", "-i", path).out.endswith(f"{LAYER}\n")
    path.write_text(rehung(trees, "ある", "銅"), encoding="utf-8")
    assert command("translate", "-i", path).out.endswith(f"{COPPER}\n")
    rows = json.loads(command("extract", "-i", path, "--format", "json").out)["location"]
    assert [(row["obj"], row["loc"]) for row in rows] == [("copper", "substrate")]


def test_the_tree_of_any_sentence_is_translated(run, command):
    sentences = "彼は赤い本を読みました。\nShe bought a newspaper.\n"
    trees = run("parse", stdin=sentences).out
    expected = command("translate", stdin=sentences).out
    assert command("translate", "--conllu", stdin=trees).out == expected


def test_a_broken_tree_is_refused_with_its_line(command, tmp_path):
    path = tmp_path / "broken.conllu"
    path.write_text("# text = 軸\n1\t軸\t軸\tNOUN\t_\t_\t1\troot\t_\t_\n", encoding="utf-8")
    result = command("extract", "-i", path)
    assert result.status == 2
    assert "line 2" in result.err


def test_the_tree_that_parse_prints_translates_as_its_claim_does(run, small_memory):
    lines = [
        "筐体と、前記筐体内に配置され、流路に水を送るポンプと、",
        "前記ポンプを駆動するモータとを備え、前記筐体は樹脂からなることを特徴とする冷却装置。",
    ]
    trees = run("parse", stdin="\n".join([*lines, "雨が降る。"])).out
    assert trees.count("# text") == 2
    assert trees.startswith(run("extract", "--format", "conllu", stdin="".join(lines)).out)
    given = run("translate", "--conllu", "-m", small_memory.path, stdin=trees).out
    assert given.startswith(run("translate", "".join(lines), "-m", small_memory.path).out)
