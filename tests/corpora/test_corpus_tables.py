"""Tables: their separators, headings and columns."""

import csv
import json

import pytest
from corpus_samples import PAIRS, csv_text, read, saved, tsv, xlsx

from structebmt import StructebmtError
from structebmt.formats.corpus import read_rows

FLIPPED = [(en, ja) for ja, en in PAIRS]
WRITERS = {
    "a.tsv": lambda rows: csv_text(rows, delimiter="\t"),
    "a.csv": csv_text,
    "semicolons.csv": lambda rows: csv_text(rows, delimiter=";"),
    "quoted.txt": lambda rows: csv_text(rows, delimiter="\t", quoting=csv.QUOTE_ALL),
    "a.xlsx": xlsx,
}
FRENCH = ["C'est mon parapluie.", "Il a dit oui.", "La recherche coûte %s yens."]
CHINESE = ["这是我的伞。", "他说了是。", "研发费用是%s日元。"]
NUMBERED = list(enumerate(PAIRS))
LAYOUTS = {
    "English first": FLIPPED,
    "header": [("Japanese", "English"), *PAIRS],
    "Japanese header": [("英語（原文）", "日本語訳"), *FLIPPED],
    "mixed header": [("日本語", "English"), *PAIRS],
    "header of tags": [("EN-us", "ja_JP"), *FLIPPED],
    "header of roles": [("原文", "訳文"), *FLIPPED],
    "header the wrong way round": [("ja", "en"), *FLIPPED],
    "header twice": [("ja", "en"), PAIRS[0], ("ja", "en"), *PAIRS[1:]],
    "unknown header": [("問題", "解答"), *PAIRS],
    "title": [("対訳表 2024",), (), *PAIRS],
    "title and header": [("対訳表", ""), ("作成者", "Ito"), (), ("Source", "Target"), *FLIPPED],
    "empty rows and columns": [(), *(("", ja, en, "") for ja, en in PAIRS), ("", "", "", "")],
    "both directions": [PAIRS[0], FLIPPED[1], PAIRS[2]],
    "ids": [(str(i), ja, str(i + 9), en) for i, (ja, en) in NUMBERED],
    "keys and notes": [(f"menu.k{i}", en, ja, "確認済み", "ok") for i, (ja, en) in NUMBERED],
    "headed notes": [("Notes", "en", "ja"), *((f"It is {i}.", e, j) for i, (j, e) in NUMBERED)],
    "more languages": [(CHINESE[i], FRENCH[i], ja, en) for i, (ja, en) in NUMBERED],
    "a language in each row": [(ja, en, "ja", "en") for ja, en in PAIRS],
}


@pytest.mark.parametrize("name", WRITERS)
@pytest.mark.parametrize("layout", LAYOUTS)
def test_a_table_reads_the_same_however_it_is_laid_out(tmp_path, name, layout):
    assert read(tmp_path / name, WRITERS[name](LAYOUTS[layout])) == PAIRS


@pytest.mark.parametrize("name", WRITERS)
def test_a_quoted_cell_may_hold_anything_however_late_it_comes(tmp_path, name):
    pairs = [(f"{n}番です。", f"It is number {n}.") for n in range(300)]
    pairs.append(("一行目\n二行目", 'a "b"\tc,\n\nd;'))
    assert read(tmp_path / name, WRITERS[name](pairs)) == pairs


@pytest.mark.parametrize(
    ("layout", "warning"),
    [
        ("title", "line 1: the line is a title"),
        ("more languages", "column 3 was taken for Japanese and column 4 for English"),
    ],
)
def test_what_is_left_out_or_guessed_is_said(tmp_path, caplog, layout, warning):
    read(tmp_path / "a.tsv", tsv(LAYOUTS[layout]))
    assert len(caplog.messages) == 1 and warning in caplog.text


@pytest.mark.parametrize(
    "content",
    [
        "sep=,\n" + csv_text(),
        csv_text(quoting=csv.QUOTE_ALL).replace('","', '", "'),
        csv_text(quoting=csv.QUOTE_ALL, doublequote=False, escapechar="\\"),
        tsv().replace("\t", "\t\t", 1),
        tsv().replace("\n", "\n# a comment\n", 1),
        tsv().replace("です", "て\u3099す").replace("my ", "my\xa0"),
        json.dumps([{"source": en, "target": ja} for ja, en in PAIRS], indent=2),
        json.dumps({"name": "x", "data": PAIRS}),
        "\n".join(json.dumps(pair) for pair in FLIPPED),
        "\n".join(json.dumps({"id": 7, "translation": {"en": e, "ja": j}}) for j, e in PAIRS),
        "[" + ",\n".join(json.dumps({"JA": j, "EN": e}) for j, e in PAIRS) + "]",
    ],
    ids=range(11),
)
def test_other_ways_to_write_a_table(tmp_path, content):
    assert read(tmp_path / "a", content) == PAIRS


@pytest.mark.parametrize(("separator", "mark"), [(",", ";"), (";", ",")])
def test_punctuation_in_every_line_is_not_taken_for_the_separator(tmp_path, separator, mark):
    pairs = [("雨なので帰ります。", f"It rains{mark} so I will go home.")]
    assert read(tmp_path / "a.csv", csv_text(pairs, delimiter=separator)) == pairs


def test_stray_quotes_in_plain_tsv_swallow_nothing(tmp_path):
    pairs = [("「行こう。", '"Let us go.'), *PAIRS, ("急げ。」", 'Hurry."'), ("「はい」", '"Yes"')]
    assert read(tmp_path / "a.tsv", tsv(pairs)) == pairs


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (csv_text() + "はい、猫です。,Yes, a cat.\n", "line 4: there are 3 columns, not 2"),
        (csv_text() + '猫です。,"It is a\n', "line 4: a quote is not closed"),
        (csv_text([("Japanese", "French"), ("猫", "chat")]), "no English"),
        (csv_text([("ja", "en"), *(("????", en) for _, en in PAIRS)]), "no Japanese"),
    ],
)
def test_a_table_that_might_be_misread_is_refused(tmp_path, content, message):
    with pytest.raises(StructebmtError, match=message):
        read(tmp_path / "a.csv", content)


def test_a_workbook_gives_the_pairs_of_every_sheet_as_they_are_shown(tmp_path, caplog):
    notes = [("Read me",), ("Made by", "Ito")]
    more = [("一_x000D_\n二", "one two"), ("百", 100), ("猫", "#N/A"), ("犬", "dog")]
    expected = [*PAIRS, ("一\r\n二", "one two"), ("百", "100"), ("犬", "dog")]
    assert read(tmp_path / "a.xlsx", xlsx(notes, FLIPPED, more)) == expected
    assert "sheet 'Sheet', which has no table" in caplog.text
    assert "sheet 'Sheet2', line 3: the English side is empty" in caplog.text


def test_json_without_the_keys_is_counted(tmp_path, caplog):
    content = '{"ja": "猫", "en": "cat"}\n\n{"ja": "犬", "en": null}\n{}\n'
    assert read(tmp_path / "a.jsonl", content) == [("猫", "cat")]
    assert "line 3: the English side" in caplog.text and "line 4: both sides" in caplog.text


def test_tokenized_text_has_a_row_for_each_line_and_all_its_tokens(tmp_path):
    lines = ['\u3000 猫 か\u3099 ||| " cat', "", "犬", '鳥 ||| bird "']
    rows = list(read_rows(saved(tmp_path / "a", "\n".join(lines)), tokenized=True))
    assert [" ||| ".join(row[1:3]) for row in rows] == [lines[0], " ||| ", " ||| ", lines[3]]
