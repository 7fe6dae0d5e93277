"""End to end, with a memory that has none of the words. All sentences are model-written."""

import csv
import json
import re
from pathlib import Path

import pytest

from structebmt import Memory, Translator
from structebmt.frames.rules import BUILT_IN

EXISTENCE, ATTRIBUTE = "existence as possession", "attribute as possession"
AGENT, ENABLE = "cause as agent", "means as enabler"
PASSIVE, PRONOUN = "agentless action as passive", "state with a pronoun"
LABELS = {"existence": EXISTENCE, "attribute": ATTRIBUTE, "agent": AGENT, "enable": ENABLE}
LABELS |= {"passive": PASSIVE, "pronoun": PRONOUN}


@pytest.fixture(scope="module")
def translator(small_memory):
    return Translator(small_memory)


def conversions(translation):
    return {piece.rule for piece in translation.pieces} - {None, *BUILT_IN}


@pytest.mark.parametrize(
    ("text", "rule", "english"),
    [
        ("この村には寺が三つある。", EXISTENCE, r"This village has (three|3) temples"),
        ("その箱には蓋がなかった。", EXISTENCE, r"box had no (lid|cover)"),
        ("この部屋には窓がありますか。", EXISTENCE, r"Does this room have (a window|windows)"),
        ("彼には娘がいる。", EXISTENCE, r"He has a daughter"),
        ("この村にも病院がある。", EXISTENCE, r"This village also has a hospital"),
        ("この樹脂は強度が非常に高い。", ATTRIBUTE, r"This resin has very high strength"),
        ("この樹脂は強度が高くありません。", ATTRIBUTE, r"does not have high strength"),
        ("この森は鳥が多い。", ATTRIBUTE, r"This (forest|wood) has many birds"),
        ("この棒は重さが200グラムだ。", ATTRIBUTE, r"has a weight of 200 grams"),
        ("この合金は強度が高く、粘度が低い。", ATTRIBUTE, r"has high strength and has low visc"),
        ("私は首の長い鳥を買いました。", ATTRIBUTE, r"bird with a long neck"),
        ("このモーターにより扉が開く。", AGENT, r"This motor opens the door"),
        ("この薬で血圧が下がるかもしれない。", AGENT, r"(may|might) lower (the )?blood pressure"),
        ("このポンプによって水が供給される。", AGENT, r"This pump supplies (the )?water"),
        (
            "この触媒により反応が速くなった。",
            AGENT,
            r"This catalyst accelerated the reaction",
        ),
        ("レバーを引くことにより弁が開く。", AGENT, r"Pulling (a |the )?levers? opens the valve"),
        ("この装置で温度を測定できる。", ENABLE, r"This \w+ enables you to measure"),
        ("この薬のおかげで彼は歩けるようになった。", ENABLE, r"enabled him to walk"),
        ("この装置により温度の測定が可能になる。", ENABLE, r"enables you to measure .*temperature"),
        ("二枚の板を切断した。", PASSIVE, r"(Two|2) \w+s were cut"),
        ("試料を加熱し、水で洗浄した。", PASSIVE, r"(was|were) heated and \1 washed"),
        ("とても寒かった。", PRONOUN, r"It was very cold"),
        ("眠いですか。", PRONOUN, r"Are you (sleepy|drowsy)"),
    ],
)
def test_a_conversion_fires(translator, text, rule, english):
    made = translator.translate(text)
    assert re.search(english, made.translation), made.translation
    assert conversions(made) == {rule}
    assert not [piece for piece in made.pieces if piece.flag]


@pytest.mark.parametrize(
    "text",
    [
        "棚の上には皿がある。",  # A position owns nothing.
        "この村には寺しかない。",  # No template says しか.
        "この村には何がありますか。",
        "扉はこのモーターにより開く。",  # The topic must stay the subject.
        "彼は英語で歌が歌える。",
        "この橋は父によって設計された。",
        "板を切断してください。",
        "彼が在庫を確認します。",
        "ここで泳ぐのは危険だ。",  # The clause is the subject.
    ],
)
def test_a_near_miss_is_left_alone(translator, text):
    assert not conversions(translator.translate(text))


@pytest.mark.parametrize(
    ("text", "english"),
    [
        ("血液を遠心分離した。", r"[Bb]lood was centrifuged\.$"),
        ("この会社には社員が五十人いる。", r"has (50|fifty) employees"),
        ("この水槽には排水口が二か所ある。", r"has (2|two) drains\.$"),
        ("チタンは耐食性に優れている。", r"^Titanium has excellent corrosion resistance"),
        ("このカムによりロッドが上下する。", r"moves the rod up and down"),
        ("紫外線で塗装が色あせる。", r"fades (the )?paint"),
        ("パケットを宛先に転送します。", r"packet is transferred to (a |the )?destination"),
        ("その後、配管を窒素でパージした。", r"^Then, .*pipes? w\w+ purged with nitrogen"),
        ("溶けた金属を型に流し込む。", r"[Mm]elted metal is poured into"),
        ("この単語には複数の意味がある。", r"has several meanings"),
        ("喉が渇きましたか。", r"^Are you thirsty"),
        ("とても疲れた。", r"^I am very tired"),
        ("思ったより軽かった。", r"^It was lighter than I thought"),
    ],
)
def test_a_converted_clause_is_good_english(translator, text, english):
    assert re.search(english, made := translator.translate(text).translation), made


def test_one_example_overrules_a_usual_sense_and_a_thing_is_no_who(corpus, tmp_path):
    pairs = tmp_path / "pairs.tsv"
    own = "彼は治具を買いました。\tHe bought a fixture.\n"
    own += "私は東京から来た男に会った。\tI met a man who came from Tokyo.\n"
    pairs.write_text(corpus.read_text("utf-8") + own, "utf-8")
    translator = Translator(Memory.build(pairs, tmp_path / "memory.db"))
    assert "fixture has" in translator.translate("この治具には穴がある。").translation
    assert "that came" in translator.translate("私は東京から来た手紙を読んだ。").translation
    assert "who came" in translator.translate("私は東京から来た医者に会った。").translation


def test_the_rules_fire_across_the_labelled_sentences(translator):
    lines = Path(__file__).with_name("conversions-dev.tsv").read_text("utf-8").splitlines()[1:]
    rows = list(csv.DictReader(lines, delimiter="\t"))
    made = translator.translate_many(row["japanese"] for row in rows)
    fired = [
        (LABELS.get(row["rule"]), conversions(each)) for row, each in zip(rows, made, strict=True)
    ]
    for rule in LABELS.values():
        found = [rule in names for wanted, names in fired if wanted == rule]
        assert sum(found) >= 0.8 * len(found), rule
    assert not [names for wanted, names in fired if names and not wanted]


@pytest.mark.parametrize(
    ("text", "verb"),
    [
        ("車が速度を増した。", "gained"),
        ("政府は影響力を増した。", "extended"),
        ("彼は錠剤を飲んだ。", "took"),
        ("彼は牛乳を飲んだ。", "drank"),
        ("彼は馬に乗った。", "rode (a |the )?horse"),
    ],
)
def test_the_arguments_choose_the_verb(translator, text, verb):
    assert re.search(verb, translator.translate(text).translation)


def test_a_close_example_wins_and_a_distant_one_does_not(corpus, tmp_path):
    pairs = tmp_path / "pairs.tsv"
    own = "この村には寺が三つある。\tThere are three temples in this village.\n"
    pairs.write_text(corpus.read_text("utf-8") + own, "utf-8")
    translator = Translator(Memory.build(pairs, tmp_path / "memory.db"))
    assert translator.translate("この村には橋が三つある。").translation.startswith(
        "There are three"
    )
    assert conversions(translator.translate("その箱には穴が五つある。")) == {EXISTENCE}


def test_a_correction_overrules_a_conversion_and_an_equivalent(corpus, tmp_path):
    memory = Memory.build(corpus, tmp_path / "memory.db")
    memory.add("この合金は強度が高い。", "The strength of this alloy is high.")
    memory.add("彼は錠剤を飲んだ。", "He swallowed a tablet.")
    translator = Translator(memory)
    assert not conversions(translator.translate("この樹脂は強度が高い。"))
    assert "swallowed" in translator.translate("彼女は錠剤を飲んだ。").translation


def test_a_glossary_holds_inside_a_conversion(small_memory):
    translator = Translator(small_memory, glossary=[("切断する", "sever"), ("板", "slab")])
    assert re.search(
        "[Ss]labs? (was|were) severed", translator.translate("板を切断した。").translation
    )


def test_a_users_own_rules(small_memory, tmp_path):
    path = tmp_path / "rules.yaml"
    path.write_text(
        """
        conversions:
          - name: need
            predicate: {is: 要る}
            arguments: {task: {marker: に}, thing: {marker: が}}
            english: <task> require a <thing>
        equivalents:
          買う: [{object: vehicle, english: shop for <object>}]
        disable: [existence as possession]
        """,
        "utf-8",
    )
    translator = Translator(small_memory, rules=[path])
    made = translator.translate("この実験には顕微鏡が要った。")
    assert made.translation == "This experiment required a microscope."
    assert conversions(made) == {"need"}
    assert "shopped for" in translator.translate("彼は自転車を買いました。").translation
    assert not conversions(translator.translate("この村には寺が三つある。"))


def test_a_rule_file_on_the_command_line(run, small_memory, tmp_path):
    path = tmp_path / "rules.yaml"
    arguments = ("translate", "彼は自転車を買いました。", "-m", small_memory.path, "--rules", path)
    path.write_text("equivalents:\n  買う: [{object: vehicle, english: lease}]\n", "utf-8")
    assert "leased" in run(*arguments).out
    path.write_text("equivalents:\n  買う: [{object: vehicel, english: lease}]\n", "utf-8")
    status, _, error = run(*arguments)
    assert status == 2
    assert "line 2: there is no category 'vehicel'; write 'vehicle'" in error


def test_the_alternatives_keep_a_transitive_verb(translator):
    made = translator.translate("摩擦により温度が上がる。", nbest=10)
    converted = [each for each in (made, *made.alternatives) if conversions(each)]
    assert "raises" in made.translation
    assert not [each for each in converted if re.search(r"\b(rises|goes up)", each.translation)]


def test_the_trace_names_the_rule(run, small_memory):
    arguments = ("translate", "この村には寺がある。", "-m", small_memory.path)
    assert f"has a  <-  ある  [pattern, rule: {EXISTENCE}]" in run(*arguments, "--explain").out
    pieces = json.loads(run(*arguments, "--json").out)["pieces"]
    assert [piece["rule"] for piece in pieces if piece["text"] == "has a"] == [EXISTENCE]
    assert {"村", "寺"} <= {piece["source"] for piece in pieces}


def test_the_papers_greedy_search_converts_nothing(small_memory):
    made = Translator(small_memory, search="greedy").translate("この装置により測定が可能になる。")
    assert not conversions(made)
