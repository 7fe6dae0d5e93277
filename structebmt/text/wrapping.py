"""Joining lines that were broken to fit a page."""

import re
from collections.abc import Iterable, Iterator

from structebmt.lexicon.dictionary import default_dictionary
from structebmt.parsing.protected import context
from structebmt.text.code import is_code

_ENDED = re.compile(r"[。！？:：][」』）]*\Z|\A\s*#|\t")
_BROKEN_WORD = re.compile(r"([A-Za-z]+)-\n([a-z]+)")


def unwrapped(lines: Iterable[str]) -> Iterator[tuple[int, str]]:
    """Each joined line, with the number of its first. Blank lines, items and code stay apart.

    >>> list(unwrapped(["It is a", "cat.", "", "- 猫が", "  いる。", "- 犬"]))
    [(1, 'It is a cat.'), (3, ''), (4, '- 猫がいる。'), (6, '- 犬')]
    """
    first, parts = 1, list[str]()
    for number, line in enumerate(lines, 1):
        if parts and not _goes_on(parts[-1], line):
            yield first, _joined(parts)
            first, parts = number, []
        parts.append(line)
    if parts:
        yield first, _joined(parts)


def _goes_on(line: str, following: str) -> bool:
    if not (line.strip() and following.strip()) or _ENDED.search(line.rstrip()):
        return False
    is_item = context("bullet").match(following.lstrip()) or context("usage").match(following)
    return not (is_item or "\t" in following.strip() or is_code(line) or is_code(following))


def _joined(parts: list[str]) -> str:
    """Japanese has no space where it was broken."""
    text = _BROKEN_WORD.sub(_mended, re.sub(r"[ \u3000]*\n\s*", "\n", "\n".join(parts)))
    return re.sub(r"(?<=[\u3000-\U0003ffff])\n|\n(?=[\u3000-\U0003ffff])", "", text).replace(
        "\n", " "
    )


def _mended(broken: re.Match[str]) -> str:
    """The hyphen of "well-known" stays."""
    import lemminflect

    word = broken[1] + broken[2]
    is_word = lemminflect.getAllLemmas(word.lower()) or default_dictionary().japanese_for(word)
    return word if is_word else f"{broken[1]}-{broken[2]}"
