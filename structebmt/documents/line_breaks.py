"""Line breaks inside a sentence are taken out, and put back at like places in its translation."""

import re
from bisect import bisect_left
from collections.abc import Iterator, Sequence
from itertools import pairwise
from unicodedata import east_asian_width

from structebmt.documents.parts import Part
from structebmt.resources import table

_LINE_BREAK = re.compile(r"(?<![ \t])[ \t]*+[\r\n][ \t\r\n]*")
_CONTEXT = 80  # characters
_LEAST_CUE = 12  # characters; with fewer for each, no word is cut between two cues
_LEAST_WORDS = 3  # Shorter lines in lower case are more often a list.


def goes_on(before: str, after: str, presumed: bool) -> bool:
    """Whether one sentence spans two lines.

    >>> goes_on("We sell books and", "Maps.", False), goes_on("Tokyo", "Japan", False)
    (True, False)
    """
    rules = table("documents")["line_breaks"]
    before, after = before.strip()[-_CONTEXT:], after.strip()
    if not before or not after or re.match(rules["field"], after):
        return False
    if re.search(rules["sentence_end"], before):
        return before.endswith(".") and after[0].islower() and presumed  # after "e.g."
    if presumed:
        return True
    runs_on = after[0].islower() and len(before.split()) >= _LEAST_WORDS
    return after[0] not in "-*・•" and (runs_on or bool(re.search(rules["open_end"], before)))


def unwrapped(text: str) -> str:
    """Japanese lines join without a space.

    >>> unwrapped("one\\n  two"), unwrapped("一行目と\\n二行目")
    ('one two', '一行目と二行目')
    """

    def joint(match: re.Match[str]) -> str:
        sides = text[match.start() - 1 : match.start()] + text[match.end() : match.end() + 1]
        return "" if any(east_asian_width(side) in "WF" for side in sides) else " "

    return _LINE_BREAK.sub(joint, text)


def broken(text: str, breaks: Sequence[tuple[int, Part]], length: int) -> Iterator[str | Part]:
    """A translation with the breaks that its source had at these offsets.

    A line may go, but a cue has its time on the screen, so it repeats a text that is too short.
    """
    cues = [(offset, part) for offset, part in breaks if part.kind == "cue"]
    is_long = len(text) > _LEAST_CUE * len(cues)
    shown = rewrapped(text, [offset / length for offset, _ in cues], is_long).split("\n")
    bounds = pairwise([0, *(offset for offset, _ in cues), length])
    for k, (start, stop) in enumerate(bounds):
        own = [(at, part) for at, part in breaks if start <= at < stop and part.kind != "cue"]
        shares = [(offset - start) / (stop - start) for offset, _ in own]
        first, *lines = rewrapped(shown[min(k, len(shown) - 1)], shares).split("\n")
        yield first
        for (_, part), line in zip(own, lines, strict=False):
            yield from (part, line)
        for _, part in own[len(lines) :]:
            yield part if part.name == part.raw else Part("mark", part.name)
        yield from (part for _, part in cues[k : k + 1])


def rewrapped(text: str, shares: Sequence[float], may_cut_words: bool = True) -> str:
    """With a line break near each share of its length, as far as it has places for them.

    >>> rewrapped("彼は駅で友達に会いました。", [0.3])
    '彼は駅で\\n友達に会いました。'
    """
    places: list[tuple[int, int]] = []
    for pattern in table("documents")["line_breaks"]["places"][: 1 + may_cut_words]:
        if len(places) < len(shares):
            found = {match.span() for match in re.finditer(pattern, text)}
            places = sorted({*places, *(p for p in found if p[0] > 0 and p[1] < len(text))})
    shares = shares[: len(places)]
    lines, position, first = [], 0, 0
    for number, share in enumerate(shares):
        last = len(places) - len(shares) + number  # Each later break needs a place too.
        goal = share * len(text)
        after = bisect_left(places, (goal,), first, last)
        chosen = min((max(after - 1, first), after), key=lambda k: abs(places[k][0] - goal))
        lines.append(text[position : places[chosen][0]])
        position, first = places[chosen][1], chosen + 1
    return "\n".join([*filter(None, lines), text[position:]])
