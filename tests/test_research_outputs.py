"""Scores and features, comparing systems, and drawn derivations. Sentences are model-written."""

import json
from xml.etree import ElementTree

import pytest
from small_corpus import PAIRS

from structebmt import Translator
from structebmt.rules.weights import shipped_weights

NEW, OTHER = "彼は本を買いました。", "彼女は魚を食べません。"


@pytest.mark.parametrize("text", [NEW, NEW + OTHER, f"彼は「{OTHER}」と言いました。"])
def test_each_score_is_the_weighted_sum_of_its_features(small_memory, text):
    best, weights = Translator(small_memory).translate(text, nbest=8), shipped_weights("en")
    assert best.alternatives
    for each in (best, *best.alternatives):
        assert each.features["words"] >= len(each.translation.split()) - 1
        total = sum(weights.get(name, 0) * value for name, value in each.features.items())
        assert each.score == pytest.approx(total, abs=1e-3)
    assert best in {best}


def test_the_moses_list_has_what_json_has(run, small_memory):
    given, lines = ("translate", "-m", small_memory.path, "--nbest", 3), f"{NEW}\n\n{PAIRS[0][0]}\n"
    rows = [row.split(" ||| ") for row in run(*given, "--moses", stdin=lines).out.splitlines()]
    best = json.loads(run(*given, "--json", NEW).out)
    assert [row[0] for row in rows] == ["0", "0", "0", "1", "2"]
    assert rows[-1] == ["2", "I read a book.", "", "0.0"]
    for (_, text, features, score), each in zip(rows, [best, *best["alternatives"]], strict=False):
        assert (text, float(score)) == (each["translation"], each["score"])
        assert [*map(float, features.split()[1::2])] == [*each["features"].values()]
        assert "f_language_model=" in features.split()[::2]


def test_evaluate_writes_what_it_scored(run, small_memory, tmp_path):
    test, output, scores = (tmp_path / name for name in ("test.tsv", "out.txt", "scores.jsonl"))
    test.write_text(f"{PAIRS[0][0]}\t{PAIRS[0][1]}\n{NEW}\tThe man got a book.\n", encoding="utf-8")
    given = ("evaluate", test, "--to", "en")
    made = run(*given, "-m", small_memory.path, "-o", output, "--scores", scores)
    rows = [json.loads(line) for line in scores.read_text(encoding="utf-8").splitlines()]
    assert [row["translation"] for row in rows] == output.read_text(encoding="utf-8").splitlines()
    assert [rows[0]["BLEU"], rows[0]["chrF"]] == pytest.approx([100, 100])
    assert 0 < rows[1]["BLEU"] < 60
    assert "BLEU" in made.out
    assert run(*given, "--system", output).out == made.out


def test_the_bootstrap_tells_a_real_difference_from_a_slight_one(run, tmp_path):
    test, system, baseline = (tmp_path / name for name in ("test.tsv", "system", "baseline"))
    references = [f"The cat ate {count} small fish today." for count in range(40)]
    test.write_text("".join(f"猫{k}\t{en}\n" for k, en in enumerate(references)), encoding="utf-8")

    def spoil(path, numbers):
        lines = (
            en.replace("small", "big") if k in numbers else en for k, en in enumerate(references)
        )
        path.write_text("\n".join(lines) + "\n")

    def bleu(numbers):
        spoil(baseline, numbers)
        given = ("--to", "en", "--system", system, "--baseline", baseline, "--json")
        return json.loads(run("evaluate", test, *given).out.splitlines()[0])

    spoil(system, range(10))
    worse, alike, same = bleu(range(35)), bleu(range(20, 31)), bleu(range(10))
    assert worse["value"] > worse["baseline"]
    assert worse["p"] < 0.01 < 0.2 < alike["p"] < same["p"] == 1


def test_evaluate_refuses_files_that_do_not_fit(run, corpus, tmp_path):
    short = tmp_path / "short.txt"
    short.write_text("One line.\n")
    assert "1 lines for 6 pairs" in run("evaluate", corpus, "--to", "en", "--baseline", short).err
    assert "--to" in run("evaluate", corpus, "--system", short).err
    assert "overwrite" in run("evaluate", corpus, "--to", "en", "-o", corpus).err


def test_explain_draws_each_sentence_into_an_svg_file(run, small_memory, tmp_path):
    picture = tmp_path / "derivation.SVG"
    given = ("translate", "-m", small_memory.path, "--explain", "-o", picture)
    assert run(*given, stdin=f"{NEW}\n\nI read a book.\n<script>&\n").status == 0
    root = ElementTree.parse(picture).getroot()
    texts = [each.text for each in root.iter("{http://www.w3.org/2000/svg}text")]
    assert {"He bought a book.", "私は本を読みました。"} <= set(texts)
    assert texts.count("Examples") >= 2
    style = root.find("{http://www.w3.org/2000/svg}style").text
    assert ".derivation .frame" in style and "var(" not in style
    assert "derivation" in root.get("class").split()
    before = picture.read_bytes()
    for wrong in (["--nbest", 2, NEW], ["--format", "html", NEW], [" "]):
        assert run(*given, *wrong).status == 2
    assert picture.read_bytes() == before
