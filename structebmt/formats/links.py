"""Word links in Pharaoh format: i-j is a sure link, and i?j or ipj a possible one."""

import re
from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple

from structebmt.errors import StructebmtError
from structebmt.formats.text import read_lines

_LINK = re.compile(r"([0-9]{1,6})([-?pP])([0-9]{1,6})(?:[-/]([SP]))?")


class GoldLinks(NamedTuple):
    sure: set[tuple[int, int]]
    possible: set[tuple[int, int]]  # includes the sure ones


def format_links(links: Iterable[tuple[int, int]]) -> str:
    return " ".join(f"{j}-{e}" for j, e in sorted(links))


def read_gold(path: Path, base: int | None = None) -> list[GoldLinks]:
    """Links counted from 0. Unless `base` says, a file with no index 0 counts from 1."""
    lines = []
    for number, line in enumerate(read_lines(path), 1):
        links = []
        for word in line.split():
            if not (link := _LINK.fullmatch(word)):
                raise StructebmtError(
                    f"{path}, line {number}: '{word[:20]}' is not a link; write 3-4, or 3?4."
                )
            links.append((int(link[1]), int(link[3]), link[2] == "-" and link[4] != "P"))
        lines.append(links)
    if base is None:
        base = int(all(j and e for links in lines for j, e, _ in links))
    return [
        GoldLinks(
            {(j - base, e - base) for j, e, sure in links if sure},
            {(j - base, e - base) for j, e, _ in links},
        )
        for links in lines
    ]
