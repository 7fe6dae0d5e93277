"""The strings of a program or a manual, as PO and XLIFF files hold them."""

import re
from functools import cache

from structebmt.documents.parts import LINE_END, Kind, Part, scan
from structebmt.resources import table

TOOL = "structebmt"  # It signs the notes.
_OPTION = r"--?\w[\w-]*+(?:[= ][A-Z_<\[]\S*+|\[=\S++)?"
# A usage message has options, and spaces that line up its columns.
_LAYOUT = re.compile(
    rf"(?P<line>{LINE_END.pattern})|(?<![^\n]) *+{_OPTION}(?>(?:, {_OPTION})*)"
    r"(?:  ++|\t++|(?![^\n]))"
    r"|(?<=\S)(?: {3,}+|\t++)(?=\S)"
)


def message_parts(text: str, line_break: Kind = "break") -> list[Part]:
    return scan(
        text, _LAYOUT, lambda found: Part(line_break if found["line"] else "wall", found[0])
    )


def is_code(text: str) -> bool:
    """Documentation tools give a block of code no mark.

    >>> is_code("for n in range(3):\\n    print(n)"), is_code("Call print(n) for each n.")
    (True, False)
    """
    rules = table("documents")["code"]
    if re.match(rules["prompt"], text):
        return True
    lines = [re.sub(rules["comment"], "", line).strip() for line in text.splitlines()]
    matches = [bool(_code_line().fullmatch(line)) for line in lines if line]
    # One word, such as "continue", is more likely a label.
    return 2 * sum(matches) >= len(matches) > 0 and not text.strip().isalpha()


@cache
def _code_line() -> re.Pattern[str]:
    return re.compile("|".join(table("documents")["code"]["lines"]), re.ASCII)
