import pickle

import pytest

from structebmt import StructebmtError
from structebmt.frames.rule_files import rule_book
from structebmt.frames.yaml_nodes import read_yaml

RULE = """\
conversions:
  - name: need
    predicate: {is: 要る}
    arguments:
      task: {marker: に}
      thing: {marker: が}
    english: <task> need a <thing>
"""


def book(tmp_path, text, encoding="utf-8"):
    path = tmp_path / "rules.yaml"
    path.write_text(text, encoding=encoding)
    return rule_book([path])


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "cp932"])
def test_a_users_rules_come_first(tmp_path, encoding):
    first, *others = book(tmp_path, RULE, encoding).conversions
    assert (first.name, first.kinds.words) == ("need", {"要る"})
    assert tuple(others) == rule_book().conversions


@pytest.mark.parametrize("text", ["", "# nothing yet\n", "conversions:\nequivalents:\n"])
def test_an_empty_file_changes_nothing(tmp_path, text):
    assert book(tmp_path, text) == rule_book()


def test_rules_can_be_switched_off(tmp_path):
    rules = book(tmp_path, "disable: [cause as agent, word choice]")
    assert "cause as agent" not in {conversion.name for conversion in rules.conversions}
    assert rules.conversions and not rules.equivalents


def test_rules_can_go_to_other_processes():
    assert pickle.loads(pickle.dumps(rule_book())) == rule_book()


@pytest.mark.parametrize(
    ("old", "new", "line", "words"),
    [
        ("predicate:", "predicat:", 3, "write 'predicate'"),
        ("{is: 要る}", "{is: existance}", 3, "write 'existence'"),
        ("{is: 要る}", "{is: 要る, voice: middle}", 3, "no voice 'middle'"),
        ("{is: 要る}", "[要る]", 3, "name: value"),
        ("{marker: に}", "{case: gaol}", 5, "write 'goal'"),
        ("{marker: に}", "{topic: perhaps}", 5, "false, true"),
        ("{marker: に}", "{marker: に, optional: true}", 7, "stand-in"),
        ("      thing:", "      task:", 6, "given twice"),
        ("a <thing>", "a <think>", 7, "write 'thing'"),
        ("a <thing>", "a <thing>s", 7, "no argument"),
        ("need a <thing>", "need it", 7, "<thing> is lost"),
        ("need a <thing>", "<thing> need", 7, "subject and verb"),
        ("need a <thing>", "VERB <thing> to VERB", 7, "said twice"),
        ("    english: <task> need a <thing>\n", "", 2, "'english' is missing"),
        ("    arguments:", "    yields to: many\n    arguments:", 4, "whole number"),
        ("    arguments:", "\targuments:", 4, "not YAML"),
        (
            "conversions:",
            "equivalents:\n  脱ぐ: [{を: 服, english: take <を> off}]\nconversions:",
            2,
            "nothing may follow",
        ),
        ("conversions:", "disable: [no such rule]\nconversions:", 1, "no rule 'no such rule'"),
        (
            "conversions:",
            "equivalents:\n  飲む: [{を: 薬}]\nconversions:",
            2,
            "'english' is missing",
        ),
    ],
)
def test_a_mistake_is_reported_with_its_line(tmp_path, old, new, line, words):
    with pytest.raises(StructebmtError, match=f"rules.yaml, line {line}: ") as raised:
        book(tmp_path, RULE.replace(old, new))
    assert words in str(raised.value)


@pytest.mark.parametrize("text", ["", "# none yet\n"])
def test_an_empty_file_has_no_rules_and_its_faults_are_on_line_1(tmp_path, text):
    assert book(tmp_path, text) == rule_book()
    with pytest.raises(StructebmtError, match="line 1: 'name' is missing"):
        read_yaml(tmp_path / "rules.yaml").fields(["name"], required=["name"])


def test_a_missing_file_is_named(tmp_path):
    with pytest.raises(StructebmtError, match=r"absent\.yaml"):
        rule_book([tmp_path / "absent.yaml"])
