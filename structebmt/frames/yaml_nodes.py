"""YAML in which every value knows its line, so that a mistake can be reported there."""

from collections.abc import Collection, Iterator
from difflib import get_close_matches
from pathlib import Path
from typing import NamedTuple, NoReturn

import yaml

from structebmt.errors import StructebmtError
from structebmt.formats.text import read_text


class Value(NamedTuple):
    path: Path
    node: yaml.Node

    def fail(self, problem: str) -> NoReturn:
        mark = self.node.start_mark  # An empty file has none.
        raise StructebmtError(f"{self.path}, line {mark.line + 1 if mark else 1}: {problem}.")

    def text(self) -> str:
        if not isinstance(self.node, yaml.ScalarNode) or not self.node.value.strip():
            self.fail("text is expected here; write a word or a phrase")
        return " ".join(self.node.value.split())

    def choice(self, known: Collection[str], what: str) -> str:
        return self.checked(self.text(), known, what)

    def checked(self, name: str, known: Collection[str], what: str) -> str:
        if name not in known:
            near = get_close_matches(name, known, 1)
            remedy = f"write '{near[0]}'" if near else f"choose from {', '.join(sorted(known))}"
            self.fail(f"there is no {what} '{name}'; {remedy}")
        return name

    def flag(self) -> bool:
        return self.choice(("true", "false"), "truth value") == "true"

    def number(self) -> int:
        if not (self.text().isdecimal() and len(self.text()) < 10 and int(self.text())):
            self.fail(f"'{self.text()}' is no count; write a whole number from 1 up")
        return int(self.text())

    def items(self) -> list["Value"]:
        """A single value counts as a list of one, and nothing as an empty list."""
        if isinstance(self.node, yaml.SequenceNode):
            return [Value(self.path, node) for node in self.node.value]
        return [self] if self.node.value != "" else []

    def entries(self) -> Iterator[tuple["Value", "Value"]]:
        if not isinstance(self.node, yaml.MappingNode) and self.node.value != "":
            self.fail("names with values are expected here; write 'name: value'")
        seen = set()
        for pair in self.node.value:
            key, value = (Value(self.path, node) for node in pair)
            if key.text() in seen:
                key.fail(f"'{key.text()}' is given twice; keep one")
            seen.add(key.text())
            yield key, value

    def fields(self, known: Collection[str], required: Collection[str] = ()) -> dict[str, "Value"]:
        fields = {key.choice(known, "key"): value for key, value in self.entries()}
        for name in required:
            if name not in fields:
                self.fail(f"'{name}' is missing; add it")
        return fields


def read_yaml(path: Path) -> Value:
    text = read_text(path).text
    try:
        node = yaml.compose(text, getattr(yaml, "CBaseLoader", yaml.BaseLoader))
    except yaml.MarkedYAMLError as error:
        mark = error.problem_mark
        line = min(mark.line + 1 if mark else 1, len(text.splitlines()))
        raise StructebmtError(
            f"{path}, line {line}: this is not YAML ({error.problem}); "
            "check the indentation, brackets and quotes."
        ) from error
    except yaml.YAMLError as error:
        raise StructebmtError(f"{path} holds control characters; save it as plain text.") from error
    return Value(path, node or yaml.ScalarNode("", ""))
