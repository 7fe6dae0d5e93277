"""ICU's messages, whose selectors choose among branches: {n, plural, one {…} other {…}}.

A branch is often only a phrase. Reading lifts the selectors out, so that every branch is the whole
message, which is what can be translated.
"""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from structebmt.formats.limits import DEEPEST_SELECTOR, MOST_BRANCHES

PLURALS = ("plural", "selectordinal")
_HEAD = re.compile(
    r"\{\s*+([^\s{},]++)\s*+,\s*+(plural|selectordinal|select|choice)\s*+,"
    r"\s*+(?:offset\s*+:\s*+(\d{1,9}))?"
)
_KEY = re.compile(r"\s*+([^\s{}]++)\s*+\{")
_LIMIT = re.compile(r"\s*+([^\s#<≤|{}]++\s*+[#<≤])")
_END = re.compile(r"\s*+\}")
_TOKEN = re.compile(
    r"(?P<apostrophe>'')|'(?P<quoted>[{}#|](?>(?:[^']|'')*))'?"
    # Angular and i18next write a variable in double braces.
    r"|(?P<argument>\{\{[^{}]*+\}\}|\{[^{}]*+\})|[^'{}#|]++|.",
    re.DOTALL,
)


class Argument(NamedTuple):
    raw: str

    @property
    def name(self) -> str:
        return self.raw.partition(",")[0].strip("{ }")


class Count(NamedTuple):
    """The # of a plural."""

    name: str
    offset: int


class Selector(NamedTuple):
    name: str
    kind: str
    offset: int
    branches: dict[str, "Message"]


Message = Sequence[str | Argument | Count | Selector]


def has_selector(text: str) -> bool:
    return bool(_HEAD.search(text))


def read_message(text: str) -> Message:
    """Each message in it is one selector, or has none. Raises a ValueError that names the fault."""
    message, position = _message(text, 0, (), None)
    if position < len(text):
        raise ValueError("a } closes nothing")
    return _lifted(message, iter(range(MOST_BRANCHES)))


def selector_of(message: Message) -> Selector | None:
    return message[0] if message and isinstance(message[0], Selector) else None


def _message(
    text: str, position: int, kinds: tuple[str, ...], count: Count | None
) -> tuple[Message, int]:
    pieces: list[str | Argument | Count | Selector] = []
    special = "{}" + "#" * bool(count) + "|" * (kinds[-1:] == ("choice",))
    while token := _TOKEN.match(text, position):
        position = token.end()
        if head := _HEAD.match(text, token.start()):
            selector, position = _selector(text, head, kinds, count)
            pieces.append(selector)
        elif token["argument"]:
            pieces.append(Argument(token[0]))
        elif token["apostrophe"] or (token["quoted"] and token["quoted"][0] not in special):
            pieces.append("'")
            position = token.start() + 1 + bool(token["apostrophe"])
        elif token["quoted"]:
            pieces.append(token["quoted"].replace("''", "'"))
        elif token[0] == "#" and count:
            pieces.append(count)
        elif token[0] == "{":
            raise ValueError("a { is not closed")
        elif token[0] in special:
            return pieces, token.start()
        else:
            pieces.append(token[0])
    return pieces, position


def _selector(
    text: str, head: re.Match[str], kinds: tuple[str, ...], count: Count | None
) -> tuple[Selector, int]:
    if len(kinds) >= DEEPEST_SELECTOR:
        raise ValueError(f"it has over {DEEPEST_SELECTOR} selectors")
    selector, position = Selector(head[1], head[2], int(head[3] or 0), {}), head.end()
    count = Count(selector.name, selector.offset) if selector.kind in PLURALS else count
    is_choice = selector.kind == "choice"  # Java's: {0,choice,0#none|1#one|1<many}
    while key := (_LIMIT if is_choice else _KEY).match(text, position):
        selector.branches[key[1]], position = _message(text, key.end(), (*kinds, head[2]), count)
        if is_choice and text[position : position + 1] != "|":
            break
        position += 1
    end = _END.match(text, position)
    if not end or not selector.branches:
        raise ValueError(f"the branches of {selector.name} are not closed")
    if selector.kind in PLURALS and "other" not in selector.branches:
        raise ValueError(f"{selector.name} has no branch for other")
    return selector, end.end()


def _lifted(message: Message, allowance: Iterator[int], depth: int = 0) -> Message:
    for k, piece in enumerate(message):
        if isinstance(piece, Selector):
            if depth >= DEEPEST_SELECTOR:
                raise ValueError(f"it has over {DEEPEST_SELECTOR} selectors")
            branches = {
                key: _lifted([*message[:k], *branch, *message[k + 1 :]], allowance, depth + 1)
                for key, branch in piece.branches.items()
            }
            return [piece._replace(branches=branches)]
    if next(allowance, None) is None:
        raise ValueError(f"its selectors make over {MOST_BRANCHES} sentences")
    return message


def sentence_of(
    message: Message, counted: Sequence[str]
) -> tuple[str, dict[str, Argument | Count]]:
    """A branch as plain text, and what each of its variables stands for.

    `counted` names the arguments of the plurals around it. They are written so that the
    translator takes them for numbers.

    >>> sentence_of([Count("n", 0), " of ", Argument("{name}")], ["n"])[0]
    '{count} of {name}'
    """
    own = {piece.raw for piece in message if isinstance(piece, Argument)}
    numbers = ["{count}", *(f"{{num_{k}}}" for k in range(2, len(message) + 2))]
    names: dict[Argument | Count, str] = {}
    for piece in message:
        if isinstance(piece, Argument) and piece.name not in counted:
            names[piece] = piece.raw
        elif isinstance(piece, Argument | Count) and piece not in names:
            free = (
                n for n in numbers if n not in names.values() and (n not in own or (n,) == piece)
            )
            names[piece] = next(free)
    pieces = (names[p] if isinstance(p, Argument | Count) else str(p) for p in message)
    return "".join(pieces), {name: piece for piece, name in names.items()}


def sentences(
    message: Message, keys: tuple[str, ...] = (), counted: tuple[str, ...] = ()
) -> Iterator[tuple[tuple[str, ...], str]]:
    """Each branch as plain text, with the keys that lead to it in any order of the selectors."""
    if not (selector := selector_of(message)):
        yield tuple(sorted(keys)), sentence_of(message, counted)[0]
        return
    counted += (selector.name,) * (selector.kind in PLURALS)
    for key, branch in selector.branches.items():
        yield from sentences(branch, (*keys, f"{selector.name} {key}"), counted)
