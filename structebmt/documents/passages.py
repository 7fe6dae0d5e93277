"""Finding the stretches of parts that are translated as one, and the markup that stays outside."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import accumulate, pairwise

from structebmt.documents.line_breaks import goes_on
from structebmt.documents.parts import WORDS, Part
from structebmt.resources import table

_CUTS = ("wall", "gap", "break", "wrap", "fold")


class Passages:
    """A passage is a paragraph, a heading, a cell or a label: one or more whole sentences."""

    def __init__(self, parts: Sequence[Part]) -> None:
        self.parts = parts
        self._runs = [range(a + 1, b) for a, b in pairwise([-1, *_walls(parts), len(parts)])]
        self.closers = {a: b for run in self._runs for a, b in _pairs(parts, run)}
        self._openers = {b: a for a, b in self.closers.items()}
        self._content = list(accumulate(map(_has_content, parts), initial=0))

    def __iter__(self) -> Iterator[range]:
        pending = self._runs[::-1]
        while pending:
            span = self._trimmed(pending.pop())
            if labels := self._labels(span):
                pending += labels[::-1]
            elif span:
                yield span

    def _trimmed(self, span: range) -> range:
        """Without what stands around all its words. A bare text can match the memory exactly."""
        first, last = span.start, span.stop - 1
        while first <= last:
            closer, opener = self.closers.get(first, first), self._openers.get(last, last)
            if closer == last != first:
                first, last = first + 1, last - 1
            elif self._is_idle(first, closer) and not self._is_noun(first):
                first = closer + 1
            elif self._is_idle(opener, last):
                last = opener - 1
            else:
                break
        return range(first, last + 1)

    def _is_idle(self, first: int, last: int) -> bool:
        part = self.parts[first]
        if part.kind == "text":
            return part.text.isspace()
        return self._content[last + 1] == self._content[first]

    def _is_noun(self, position: int) -> bool:
        if self.parts[position].kind != "picture":
            return False
        following = "".join(part.text for part in self.parts[position + 1 : position + 3])
        return bool(re.match(table("documents")["particle"], following.lstrip()))

    def _labels(self, span: range) -> list[range]:
        """The insides of its links, if it has no words between them, as in a menu."""
        labels, position = [], span.start
        while position < span.stop:
            last = self.closers.get(position, position)
            if self.parts[position].label and last > position:
                labels.append(range(position + 1, last))
            elif self._content[last + 1] > self._content[position]:
                return []
            position = last + 1
        return labels


def with_lead_ins_parted(parts: Sequence[Part]) -> list[Part]:
    """A marked label, such as **Note:**, is no part of the sentence after it."""
    result = []
    for k, part in enumerate(parts):
        result.append(part)
        ends_label = part.kind == "close" and k > 0 and parts[k - 1].text.endswith((":", "："))
        if ends_label and k + 1 < len(parts):
            result.append(Part("gap" if _has_content(parts[k + 1]) else "wall", ""))
    return result


def _has_content(part: Part) -> bool:
    return part.kind in WORDS or any(map(str.isalnum, part.text))


def _walls(parts: Sequence[Part]) -> Iterator[int]:
    cuts = [k for k, part in enumerate(parts) if part.kind in _CUTS]
    lines = [
        "".join("X" if part.kind in WORDS else part.text for part in parts[a + 1 : b])
        for a, b in pairwise([-1, *cuts, len(parts)])
    ]
    for cut, (before, after) in zip(cuts, pairwise(lines), strict=True):
        kind = parts[cut].kind
        if kind in ("wall", "gap") or not goes_on(before, after, presumed=kind != "break"):
            yield cut


def _pairs(parts: Sequence[Part], run: range) -> Iterator[tuple[int, int]]:
    """Properly nested pairs. Tags that cross or have no partner are left single."""
    stack: list[int] = []
    waiting: Counter[str] = Counter()
    for position in run:
        part = parts[position]
        if part.kind == "open":
            stack.append(position)
            waiting[part.name] += 1
        elif part.kind == "close" and waiting[part.name]:
            while (name := parts[stack[-1]].name) != part.name:
                stack.pop()
                waiting[name] -= 1
            waiting[name] -= 1
            yield stack.pop(), position
