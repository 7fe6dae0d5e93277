"""All texts here are model-written."""

import csv
import io
import json
import sqlite3
from contextlib import closing

import pytest

PLACE = ("line", "start", "stop", "source", "japanese")
# They have the structure of Example 6 of Nishida and Takamatsu (1982), in three wordings.
LAYERED = [
    "仕事関数が高い金属電極と、前記金属電極上のセレン層と、前記セレン層上にあり、格子定数がセレンに"
    "整合する半導体層と、前記半導体層上に形成された金属電極とを備える半導体装置。",
    "仕事関数の高い金属電極と、この金属電極の上のセレン層と、このセレン層上にある格子定数がセレンと"
    "適合する結晶性の半導体層と、この半導体層の上に形成した金属電極とからなる半導体装置。",
    "高い仕事関数を有する金属電極と、該金属電極上のセレン層と、該セレン層の上に位置し、セレンに整合する"
    "格子定数を持つ半導体層と、該半導体層上に形成された金属電極とを具備することを特徴とする半導体装置。",
]
TABLE_5 = {
    "composition": [
        {"obj": "semiconductor device", "comp": part}
        for part in (
            "metal electrode 1",
            "selenium layer",
            "semiconductor layer",
            "metal electrode 2",
        )
    ],
    "quality": [
        {"pred": "high", "obj": "work function", "loc": "metal electrode 1"},
        {
            "pred": "conform",
            "obj": "lattice constant",
            "loc": "semiconductor layer",
            "partic": "selenium",
        },
    ],
    "location": [
        {"obj": "selenium layer", "loc": "metal electrode 1", "relation": "on"},
        {"obj": "semiconductor layer", "loc": "selenium layer", "relation": "on"},
    ],
    "process": [{"pred": "form", "obj": "metal electrode 2", "loc": "semiconductor layer"}],
}


@pytest.fixture
def extract(run, small_memory):
    return lambda *arguments, **named: run("extract", *arguments, "-m", small_memory.path, **named)


@pytest.fixture
def facts(extract):
    def facts(text, *arguments):
        tables = json.loads(extract(text, "--format", "json", *arguments).out)
        return {
            name: [{k: v for k, v in row.items() if v and k not in PLACE} for row in rows]
            for name, rows in tables.items()
        }

    return facts


@pytest.mark.parametrize("claim", LAYERED, ids=["clauses", "doubtful", "phrases"])
def test_the_structure_of_example_6_gives_table_5(facts, claim):
    assert facts(claim) == TABLE_5


@pytest.mark.parametrize(
    ("text", "table", "row"),
    [
        (
            "フィルタはタンクの下にある。",
            "location",
            {"obj": "filter", "loc": "tank", "relation": "under"},
        ),
        (
            "溝を形成した基板を運ぶ。",
            "process",
            {"pred": "form", "obj": "groove", "loc": "substrate"},
        ),
        ("この合金は強度が高い。", "quality", {"pred": "high", "obj": "strength", "loc": "alloy"}),
        (
            "板の幅は広く、厚さは3mmである。",
            "quality",
            {"obj": "thickness", "loc": "plate", "degr": "3 mm"},
        ),
        ("樹脂に含まれる顔料を測る。", "composition", {"obj": "resin", "comp": "pigment"}),
        (
            "ポンプが水をタンクから配管へ送る。",
            "process",
            {"pred": "send", "obj": "water", "ag": "pump", "so": "tank", "go": "pipe"},
        ),
        (
            "基板に酸化膜を形成し、その上に電極を配置した。",
            "process",
            {"pred": "dispose", "obj": "electrode", "loc": "oxide film"},
        ),
        (
            "センサは光を検出しない。",
            "process",
            {"pred": "not detect", "obj": "light", "ag": "sensor"},
        ),
    ],
)
def test_text_need_not_be_a_claim(facts, text, table, row):
    assert row in facts(text)[table]


@pytest.mark.parametrize(
    "text", ["", "こんにちは。", "Plain English.", "合金は銅を含まない。", "（（、。"]
)
def test_text_with_no_match_gives_empty_tables(facts, text):
    assert facts(text) == {"composition": [], "quality": [], "location": [], "process": []}


def test_these_are_the_elements_before(facts):
    rows = facts("正極と、負極と、これらの間にある膜とを備える電池。")["location"]
    assert [row["loc"] for row in rows] == ["positive electrode", "negative electrode"]


def test_each_independent_claim_has_its_own_parts(facts):
    rows = facts("軸と、台とを備える装置。\n軸と、ばねとを備える機構。")["composition"]
    assert [row["comp"] for row in rows] == ["shaft", "base", "shaft", "spring"]


def test_spans_count_the_characters_of_the_file(extract, tmp_path):
    text = "前書き。\r\n\r\n　基板と、\r\n　前記基板上の電極と、\r\nを備える装置。\r\n"
    (path := tmp_path / "claims.txt").write_bytes(text.encode("cp932"))
    (row,) = json.loads(extract("-i", path, "--format", "json").out)["location"]
    assert (row["line"], row["source"]) == (4, "前記基板上の電極")
    assert text[row["start"] : row["stop"]] == row["source"]
    assert row["japanese"] == {"obj": "電極", "loc": "基板", "relation": "上"}


def test_the_terminal_shows_every_table(extract):
    shown = extract("フィルタはタンクの下にある。").out
    assert "composition (0 rows)\n" in shown
    assert "\nfilter  tank  under     1     0-13  フィルタはタンクの下にある\n" in shown


def test_csv_cells_never_run_as_formulas(extract, tmp_path):
    (glossary := tmp_path / "terms.tsv").write_text('軸\t=SUM(1,"a")\n台\tbase, low\n', "utf-8")
    result = extract("軸と、台とを備える装置。", "--format", "csv", "--glossary", glossary)
    rows = list(csv.DictReader(io.StringIO(result.out)))
    assert [(row["table"], row["comp"]) for row in rows] == [
        ("composition", '\'=SUM(1,"a")'),
        ("composition", "base, low"),
    ]


def test_a_database_can_be_joined_and_is_replaced_only_on_success(extract, tmp_path):
    path = tmp_path / "facts.db"
    assert extract(LAYERED[0], "-o", path).status == 0
    assert extract(LAYERED[0], "-o", path, "--table", "none").status == 2
    with closing(sqlite3.connect(path)) as database:
        query = "SELECT location.obj FROM location JOIN quality USING (loc) WHERE pred = 'high'"
        assert database.execute(query).fetchall() == [("selenium layer",)]
    assert [file.name for file in tmp_path.iterdir()] == ["facts.db"]


def test_no_input_or_memory_is_overwritten(run, extract, small_memory, tmp_path):
    (path := tmp_path / "claim.txt").write_text(LAYERED[0], encoding="utf-8")
    assert extract("-i", path, "-o", path).status == 2
    assert "is a memory" in run("extract", LAYERED[0], "-o", small_memory.path).err
    assert "name one with -o" in extract(LAYERED[0], "--format", "sqlite").err


def test_a_specification_of_ones_own(facts, tmp_path):
    (path := tmp_path / "own.yaml").write_text(
        """
heating:
  frame: action
  columns:
    step: {case: predicate, words: [加熱する, fire]}
    what: object
    temperature: {case: manner, required: true}
recipe:
  frame: composition
  columns:
    ingredient: {case: component, category: substance}
    amount: degree
""",
        encoding="utf-8",
    )
    text = "板を80℃で加熱する。板を加熱する。板を5℃で冷却する。"
    text += "合金は銅を3質量%含む。装置はポンプを備える。"
    assert facts(text, "--spec", path) == {
        "heating": [{"step": "heat", "what": "plate", "temperature": "80℃"}],
        "recipe": [{"ingredient": "copper", "amount": "3 mass%"}],
    }


@pytest.mark.parametrize(
    ("specification", "line", "words"),
    [
        ("a:\n  frame: acton\n  columns: {x: object}", 2, "write 'action'"),
        ("a:\n  frame: position\n  columns:\n    x: object\n    y: agent", 5, "'agent'"),
        ("a:\n  frame: action", 2, "'columns' is missing"),
        ("a:\n  frame: action\n  columns:\n    Source: object", 4, "is taken"),
        ('"a; DROP":\n  frame: action\n  columns: {x: object}', 1, "cannot be a name"),
        ("a:\n  frame: action\n  columns:\n    x: {case: object, category: devise}", 4, "'device'"),
        ("a:\n  frame: action\n  columns: [object]", 3, "name: value"),
        ("a:\n  frame: [\n", 2, "not YAML"),
        ("", 1, "no table"),
    ],
)
def test_a_mistake_is_reported_with_its_line(extract, tmp_path, specification, line, words):
    (path := tmp_path / "bad.yaml").write_text(specification, encoding="utf-8")
    result = extract("軸がある。", "--spec", path)
    assert (result.status, result.out) == (2, "")
    assert f"line {line}: " in result.err
    assert words in result.err
