import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

from structebmt import Aligner
from structebmt.alignment.engine import corpus_statistics
from structebmt.alignment.evidence.context import windows
from structebmt.alignment.model import shipped_model
from structebmt.alignment.statistics import SUBSTRINGS, WORDS, shipped_statistics
from structebmt.parsing import Parser


@pytest.fixture(scope="module")
def aligner():
    return Aligner()


def linked(alignment):
    return {(alignment.ja[j], alignment.en[e]) for j, e in alignment.links}


@pytest.mark.parametrize(
    ("ja", "en", "expected", "kind"),
    [
        (
            "漁師 が 網 を 直し た 。",
            "the fisherman mended his net .",
            ("漁師", "fisherman"),
            "dictionary",
        ),
        (
            "ブランドロフ が 来 た 。",
            "brandroff came .",
            ("ブランドロフ", "brandroff"),
            "transliteration",
        ),
        ("蓮光 院 を 訪ね た 。", "we visited renkōin .", ("院", "renkōin"), "transliteration"),
        (
            "人口 は 二百六十万 だ 。",
            "the population is 2.6 million .",
            ("二百六十万", "2.6"),
            "numeral",
        ),
        ("平成 3 年 に 開業 し た 。", "it opened in 1991 .", ("3", "1991"), "numeral"),
        ("foo_bar を 呼ぶ 。", "call foo_bar .", ("foo_bar", "foo_bar"), "spelling"),
    ],
)
def test_each_kind_of_evidence_makes_its_link(aligner, ja, en, expected, kind):
    alignment = aligner.align(ja, en, tokenized=True)
    evidence = {
        (alignment.ja[link["ja"]], alignment.en[link["en"]]): link["evidence"]
        for link in alignment.to_dict()["links"]
    }
    assert kind in evidence[expected]


def test_function_words_and_pronouns_are_linked_too(aligner):
    found = linked(aligner.align("私は大阪から手紙を送った。", "I sent a letter from Osaka."))
    assert found >= {("私", "I"), ("から", "from"), ("手紙", "letter"), ("。", ".")}


def test_the_users_tokens_are_respected_whatever_the_parser_cuts(aligner):
    alignment = aligner.align(
        "私は  図書 館 \u3000 で 読 む", "I don't read at-the library", tokenized=True
    )
    assert alignment.ja == ("私は", "図書", "館", "\u3000", "で", "読", "む")
    assert alignment.en == ("I", "don't", "read", "at-the", "library")
    assert linked(alignment) >= {
        ("図書", "library"),
        ("館", "library"),
        ("読", "read"),
        ("む", "read"),
    }


def test_statistics_find_words_and_substrings_that_no_dictionary_has():
    things = {"犬": "dog", "猫": "cat", "鳥": "bird", "馬": "horse", "魚": "fish"}
    ja = [f"{word}の{other}" for word in things for other in ("ズモグ", "写真")]
    en = [f"{other} of the {word}" for word in things.values() for other in ("quux", "photo")]
    trees = zip(Parser().forests(ja, "ja"), Parser().forests(en, "en"), strict=True)
    statistics = corpus_statistics(trees)
    for view, unit, expected in ((WORDS, "ズモグ", "quux"), (SUBSTRINGS, "写", "photo")):
        partners = statistics[view].links[unit]
        assert max(partners, key=partners.get) == expected


def test_confidence_tells_translations_from_wrong_and_cut_pairs(aligner):
    ja = "祖母は毎朝庭の花に水をやってから、駅前の市場へ野菜を買いに行きます。"
    right = "Every morning my grandmother waters the flowers in the garden and then "
    right += "goes to the market by the station to buy vegetables."
    assert aligner.align(ja, right).confidence > 0.5
    assert aligner.align(ja, "Every morning my grandmother waters.").confidence < 0.5
    assert (
        aligner.align(
            ja, "The committee rejected the new budget after a long and bitter debate."
        ).confidence
        < 0.5
    )


def test_bad_lines_keep_the_output_parallel(run):
    lines = [
        "犬 ||| dog",
        "no separator",
        " ||| cat",
        "",
        "猫 " * 300 + "||| cats",
        "\u3000 鳥 ||| bird",
    ]
    status, out, err = run("align", "-", "--tokenized", stdin="\n".join(lines) + "\n")
    assert (status, out) == (0, "0-0\n\n\n\n\n1-0\n")
    assert [line.split()[3] for line in err.splitlines()] == ["2", "3", "4", "5"]


def test_doubtful_pairs_are_listed_and_left_out(run, tmp_path):
    corpus = "猫が魚を食べた。\tThe cat ate a fish.\n"
    corpus += "猫が魚を食べた。\tTaxes will rise in June, says the bank.\n"
    _, out, _ = run(
        "align", "-", "--min-confidence", 0.5, "--suspects", tmp_path / "s", stdin=corpus
    )
    assert [bool(line) for line in out.splitlines()] == [True, False]
    assert json.loads((tmp_path / "s").read_text("utf-8"))["pair"] == 2


@pytest.mark.parametrize(
    ("gold", "status", "expected"),
    [
        ("1-1\n", 0, "AER 0.0"),
        ("0-0\n0-0\n", 2, "has 2 lines"),
        ("0-5\n", 2, "line 1: a link lies outside"),
    ],
)
def test_links_are_measured_against_gold(run, tmp_path, gold, status, expected):
    (tmp_path / "gold").write_text(gold)
    result = run("align", "-", "--tokenized", "--gold", tmp_path / "gold", stdin="犬 ||| dog\n")
    assert result.status == status
    assert expected in result.out + result.err


def test_a_model_trained_on_the_users_links_follows_their_convention(run, tmp_path, monkeypatch):
    monkeypatch.setattr("structebmt.alignment.network._MOST_STEPS", 150)
    nouns = {"犬": "dog", "猫": "cat", "鳥": "bird", "馬": "horse", "魚": "fish", "牛": "cow"}
    lines = [
        f"{a} と {b} 。 ||| {nouns[a]} and {nouns[b]} ." for a in nouns for b in nouns if a != b
    ]
    (tmp_path / "corpus").write_text("\n".join(lines), encoding="utf-8")
    (tmp_path / "gold").write_text("0-0 2-2\n" * len(lines))  # No links for function words.
    run("train-aligner", tmp_path / "corpus", "--gold", tmp_path / "gold", "-o", tmp_path / "model")
    pair = ("羊 と 豚 。", "sheep and pig .")
    assert (3, 3) in Aligner().align(*pair, tokenized=True).links
    assert Aligner(model=tmp_path / "model").align(*pair, tokenized=True).links == ((0, 0), (2, 2))


@given(st.integers(1, 300), st.integers(4, 40))
def test_encoder_windows_cover_a_long_sentence_once(length, size):
    positions = list(range(length))
    assert [
        p for window, kept in windows(length, size) for p in positions[window][kept]
    ] == positions
    assert all(len(positions[window]) <= size for window, _ in windows(length, size))


def test_the_encoder_copes_with_a_pair_longer_than_its_window(monkeypatch):
    pytest.importorskip("transformers", reason="needs the encoder extra")
    monkeypatch.setattr("structebmt.alignment.evidence.context._WINDOW", 8)
    alignment = Aligner(encoder=True).align(
        "私の姉は昨日大阪の店で新しい車を買った。",
        "My sister bought a new car at a shop in Osaka yesterday.",
    )
    evidence = {alignment.en[link["en"]]: link["evidence"] for link in alignment.to_dict()["links"]}
    assert "context" in evidence["Osaka"]


def test_consistency_tells_which_of_two_equal_words_is_meant():
    ja = "兄の会社の犬が、姉の会社の猫を追いかけた。"
    en = "The cat of my sister's company was chased by the dog of my brother's company."
    crossed = {(2, 16), (9, 6)}  # each 会社, and the "company" of its own owner
    assert crossed <= set(Aligner().align(ja, en).links)
    assert crossed.isdisjoint(Aligner(consistency=False).align(ja, en).links)


def test_a_model_that_knows_no_surroundings_still_aligns(tmp_path):
    """As those that the first release trained: its link network has 24 inputs fewer."""
    plain = json.loads(shipped_model().to_json())
    rows = plain["link_network"]["hidden"]
    alignments = []
    for rest in ([], [[0] * len(rows[0])] * 24):
        plain["link_network"]["hidden"] = rows[:-24] + rest
        (tmp_path / "model.json").write_text(json.dumps(plain))
        aligner = Aligner(model=tmp_path / "model.json")
        alignments.append(aligner.align("猫が魚を食べた。", "The cat ate fish."))
    assert alignments[0].links == alignments[1].links
    assert ("猫", "cat") in linked(alignments[0])


@pytest.mark.parametrize(
    ("ja", "en"), [("パッケージ", "package"), ("幕府", "shogunate"), ("家", "house")]
)
def test_the_shipped_statistics_know_several_fields_and_favour_everyday_use(ja, en):
    row = shipped_statistics()[WORDS].links[ja]
    assert en in sorted(row, key=row.get)[-2:]
