"""Line breaks inside a sentence are taken out, and put back at like places in its translation."""

import re
from bisect import bisect_left
from collections.abc import Sequence
from unicodedata import east_asian_width

from structebmt.resources import table

_LINE_BREAK = re.compile(r"(?<![ \t])[ \t]*+[\r\n][ \t\r\n]*")
_CONTEXT = 80  # characters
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


def rewrapped(text: str, shares: Sequence[float]) -> str:
    """With a line break near each share of its length, as far as it has places for them.

    >>> rewrapped("彼は駅で友達に会いました。", [0.3])
    '彼は駅で\\n友達に会いました。'
    """
    places: list[tuple[int, int]] = []
    for pattern in table("documents")["line_breaks"]["places"]:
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
