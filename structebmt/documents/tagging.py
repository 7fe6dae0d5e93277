"""A passage as the translator sees it, with short numbered tags in place of its markup."""

import re
from collections.abc import Mapping, Sequence
from itertools import count

from structebmt.documents.line_breaks import broken, unwrapped
from structebmt.documents.masks import MASK
from structebmt.documents.parts import Part, written

# <g1>A pair</g1>, <x2/> for a word, {x3} for a variable, and <g4/> for what is no word.
TAG = re.compile(r"(</?g\d+>|<[gx]\d+/>|\{x\d+\})")
_SPACED_EDGES = re.compile(r"((?>(?:<g\d+>)+))( +)"), re.compile(r"(?<! )( ++)((?:</g\d+>)+)")
_CONTROL = re.compile("[\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")


class Tagged:
    def __init__(self, parts: Sequence[Part], span: range, closers: Mapping[int, int]) -> None:
        self._markup: dict[str, Sequence[Part]] = {}
        self._breaks: list[tuple[int, Part]] = []
        # A text about markup may itself hold something like our tags.
        taken = set(re.findall(r"[<{]/?[gx](\d+)", "".join(parts[k].text for k in span)))
        numbers = (number for number in count(1) if str(number) not in taken)
        closing: dict[int, str] = {}
        pieces, length, position = [], 0, span.start
        while position < span.stop:
            part, last = parts[position], position
            if part.kind == "text":
                piece = part.text
            elif part.kind == "fold":
                piece = "\n"
            elif part.kind in ("break", "wrap", "cue"):
                piece = "\n"
                self._breaks.append((length, part))
            else:
                closer = closers.get(position, position)
                if position in closing:
                    piece = closing[position]
                elif any(parts[k].text.strip() for k in range(position, closer)):
                    piece = f"<g{next(numbers)}>"
                    closing[closer] = f"</{piece[1:]}"
                else:  # A pair with no text, such as a linked image, moves as one.
                    piece, last = _single(parts[position : closer + 1], next(numbers)), closer
                markup = parts[position : last + 1]
                self._markup[piece] = [each for each in markup if not each.text]
                piece += " " * any(each.text for each in markup)  # It may be all that parts words.
            pieces.append(piece)
            length, position = length + len(piece), last + 1
        self._length = length
        self.text = unwrapped("".join(pieces))

    def restored(self, translation: str) -> list[Part] | None:
        """The translation with the real markup, or None if its tags are not the passage's."""
        text = _CONTROL.sub("", unwrapped(translation.strip()))
        if not TAG.sub("", text).strip() or not self._fits(text):
            return None
        # Emphasis in Markdown may not begin or end with a space, and a link should not.
        for edge in _SPACED_EDGES:
            text = edge.sub(self._swapped, text).strip()
        parts: list[Part] = []
        for line in broken(text, self._breaks, self._length):
            if isinstance(line, Part):
                parts.append(line)
                continue
            for piece in filter(None, TAG.split(line)):
                parts += self._markup.get(piece) or [Part("translation", piece, piece)]
        return parts

    def shown(self, text: str) -> str:
        """Some of its words, with the real markup."""
        return shown(text, self.markup())

    def markup(self) -> dict[str, str]:
        """What each tag stands for in the file, or the tag itself if that cannot be shown."""
        raws = {tag: written(parts) for tag, parts in self._markup.items()}
        return {tag: raw if raw and not MASK.search(raw) else tag for tag, raw in raws.items()}

    def _swapped(self, edge: re.Match[str]) -> str:
        is_ours = all(tag in self._markup for tag in TAG.findall(edge[0]))
        return edge[2] + edge[1] if is_ours else edge[0]

    def _fits(self, text: str) -> bool:
        tags = [tag for tag in TAG.findall(text) if tag in self._markup]
        source = list(self._markup)
        return sorted(tags) == sorted(source) and self._outline(tags) == self._outline(source)

    def _outline(self, tags: Sequence[str]) -> list[tuple[str, int]] | None:
        """The halves of pairs that reach outside, with their depths; None if pairs cross."""
        stack, halves = [], []
        for tag in tags:
            if tag.startswith("<g") and not tag.endswith("/>"):
                stack.append(tag[1:])
            elif tag.startswith("</"):
                if not stack or stack.pop() != tag[2:]:
                    return None
            elif len(markup := self._markup[tag]) == 1 and markup[0].kind in ("open", "close"):
                halves.append((tag, len(stack)))
        return halves


def shown(text: str, markup: Mapping[str, str]) -> str:
    return TAG.sub(lambda tag: markup.get(tag[0], tag[0]), text)


def _single(parts: Sequence[Part], number: int) -> str:
    kinds = {part.kind for part in parts}
    if "variable" in kinds:
        return f"{{x{number}}}"
    return f"<x{number}/>" if kinds & {"word", "picture"} else f"<g{number}/>"
