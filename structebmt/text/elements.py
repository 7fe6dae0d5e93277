"""The markup, quotes and asides of a sentence, as a tree over the words that the search reads."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from structebmt.parsing.protected import Kind, Span
from structebmt.text.pieces import Place
from structebmt.text.wording import Wording

NO_CLOSER = "\n"  # of markup that encloses nothing; no tag ends so


@dataclass
class Element:
    """A pair of tags, or markup that encloses nothing. A tag in another sentence is empty."""

    start: int
    stop: int
    opener: str
    closer: str
    children: list["Element"] = field(default_factory=list)
    written: Place = (-1, -1)  # where the opener and the closer start in what the user wrote
    is_aside: bool = False


def elements(wording: Wording, spans: Sequence[Span], asides: Sequence[Span]) -> list[Element]:
    end = len(wording.text)
    stack = [Element(0, end, "", "")]
    for span in spans:
        text, position = wording.written[span.start : span.stop], wording.position(span.start)
        at = span.start, span.start
        if span.kind == Kind.OPEN:
            stack[-1].children.append(element := Element(position, end, text, "", [], at))
            stack.append(element)
        elif span.kind == Kind.CLOSE and len(stack) > 1:
            element = stack.pop()
            element.stop, element.closer = position, text
            element.written = element.written[0], span.start
        elif span.kind == Kind.CLOSE:
            stack[0].children = [Element(0, position, "", text, stack[0].children, at)]
        else:
            point = Element(position, position, text, NO_CLOSER, [], at, span in asides)
            stack[-1].children.append(point)
    return stack[0].children
