"""The tree of a JSON or YAML file, with the place of every value."""

from dataclasses import dataclass, field

from structebmt.errors import StructebmtError
from structebmt.formats.limits import DEEPEST_VALUE

Key = tuple[str, ...]
TOO_DEEP = f"values are nested over {DEEPEST_VALUE} deep"


@dataclass(slots=True, eq=False)
class Value:
    """A string has `text`, and a mapping or a list has `members`. A list's keys are numbers."""

    start: int
    stop: int
    line: int
    text: str | None = None
    members: list["Value"] = field(default_factory=list)
    key: "Value | None" = None  # under which its mapping has it
    style: str = ""  # how it is written: its first character, or nothing if it is bare
    in_flow: bool = False  # inside brackets, where commas part the members

    @property
    def name(self) -> str:
        return (self.key and self.key.text) or ""

    def get(self, *names: str) -> "Value | None":
        """The value at the end of these keys."""
        value: Value | None = self
        for name in names:
            value = value and next((m for m in value.members if m.name == name), None)
        return value


def context_of(key: Key) -> str:
    """A message's key as a memory keeps it, such as "menu.file.open"."""
    return ".".join(key)


def fault(name: str, line: int, cause: str) -> StructebmtError:
    return StructebmtError(f"{name}, line {line}: {cause}; repair the file.")
