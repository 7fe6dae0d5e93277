"""Finding what must pass through a translation unchanged, and what part it plays."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from enum import Enum, auto
from functools import cache
from typing import NamedTuple

from structebmt.parsing.notation import notation
from structebmt.resources import table


class Kind(Enum):
    VARIABLE = auto()  # %s, {name}
    COUNT = auto()  # a variable that stands for a number
    LITERAL = auto()  # code, an address, a formula: anything else that stands for a noun
    NUMBER = auto()  # 2.10.x, 10:30
    OPEN = auto()
    CLOSE = auto()
    POINT = auto()  # markup that encloses nothing
    SPACE = auto()  # the same, but it parts words
    BREAK = auto()  # the same, but it parts sentences


PLACEHOLDERS = frozenset({Kind.VARIABLE, Kind.COUNT, Kind.LITERAL})
WORDS = PLACEHOLDERS | {Kind.NUMBER}  # All other kinds are markup, and no part of the sentence.


class Span(NamedTuple):
    start: int
    stop: int
    kind: Kind
    partner: int = 0  # where the other tag of a pair starts


# Most sentences have nothing but letters, digits and plain punctuation.
_UNUSUAL = re.compile(
    r"[^A-Za-z0-9 ,.;?!'\"()’“”、-〃々-】ぁ-ゖァ-ー\u4e00-\u9fff！-～-]"
    r"|\.[0-9x]+\.[0-9x]|\.x|www\.|-[-\d ]"
)
APOSTROPHE = re.compile("(?<=[A-Za-z])&(?:#0?39|#x27|apos|rsquo);(?=[a-z])")  # don&#39;t
_WORD = re.compile("[A-Za-z]{3}")
_TAG_NAME = re.compile(r"</?([\w:.-]+)")
_AFTER_WORD, _GOES_ON = re.compile(r"[a-z] \Z"), re.compile(r" [a-z]|[.,](?!\w)")
_PARTICLE = re.compile(" ?(?:を|[はがのにと](?![ぁ-ん]))")
_JOINT = re.compile(r"[\w.:/@=+#,-]{0,20}", re.ASCII)
_STEM = re.compile(r"(?:\w{1,20}[./=]?|[#$@])\Z", re.ASCII)
_SUFFIX = re.compile(r"(?>(?:\w|[./](?=\w))*)%?(?![\w(])", re.ASCII)
_STARRED = re.compile(r"\*{1,2}[A-Za-z_]\w*+(\*(?![\w*]))?", re.ASCII)


def find_protected(text: str) -> list[Span]:
    """In order, and not overlapping. Pairs are properly nested.

    >>> [span.kind.name for span in find_protected("<b>%d</b> files in ~/src")]
    ['OPEN', 'COUNT', 'CLOSE', 'LITERAL']
    """
    if not _UNUSUAL.search(text):
        return []
    return _glued(text, [span for span in _paired(text) if span])


def without_markup(text: str) -> str:
    """The bare sentence, as an example should be learned.

    >>> without_markup("Open <b>%s</b><br>*now*.")
    'Open %s now.'
    """
    parts, done = [], 0
    for start, stop, kind, _ in find_protected(text):
        if kind not in WORDS:
            parts += [text[done:start], " " * (kind in (Kind.SPACE, Kind.BREAK))]
            done = stop
    return "".join([*parts, text[done:]])


@cache
def context(name: str) -> re.Pattern[str]:
    """One of the regular expressions of data/protected.yaml."""
    return re.compile(table("protected")[name], re.ASCII)


@cache
def _notation() -> re.Pattern[str]:
    """The table's directives come first, as the general rules would cut them up."""
    known = table("protected")["directives"]
    groups = (f"(?P<{group}>{'|'.join(patterns)})" for group, patterns in known.items())
    return re.compile("|".join([*groups, notation().pattern]), re.ASCII)


def _paired(text: str) -> list[Span | None]:
    spans: list[Span | None] = []
    waiting: list[tuple[str, int, int, int]] = []  # the closer, and the opener's index and place
    expected: dict[str, int] = defaultdict(int)
    for group, start, stop in _matches(text):
        alone = _kind_alone(text, group, start, stop)
        spans.append(Span(start, stop, alone) if alone else None)
        is_block = alone == Kind.BREAK and group != "opaque"
        is_closer, wants = ("", "") if is_block else _roles(text, group, start, stop)
        if expected[is_closer]:
            closer = ""
            while closer != is_closer:
                closer, index, *opener = waiting.pop()
                expected[closer] -= 1
            if text[start] != "_" or not re.fullmatch(r"__\w+", text[opener[0] : start], re.ASCII):
                spans[index] = Span(opener[0], opener[1], Kind.OPEN, start)
                spans[-1] = Span(start, stop, Kind.CLOSE, opener[0])
        elif wants:
            waiting.append((wants, len(spans) - 1, start, stop))
            expected[wants] += 1
    return spans


def _matches(text: str) -> Iterator[tuple[str, int, int]]:
    done = 0
    while found := _notation().search(text, done):
        group, (start, done) = found.lastgroup or "", found.span()
        starred = group == "emphasis" and _STARRED.match(text, start)
        if starred and _is_argument(text, starred):
            group, done = "literal", starred.end()
        yield group, start, done


def _is_argument(text: str, starred: re.Match[str]) -> bool:
    """*path* in Python's manuals, and **kwargs, are names. *Very* is a word."""
    (start, stop), word = starred.span(), starred[0].strip("*")
    if not starred[1]:
        return word in ("args", "kwargs", "kwds") and text[stop : stop + 1] != "*"
    if starred[0].startswith("**") or context("stressed").fullmatch(word.lower()):
        return False
    before = text[max(0, start - 12) : start]
    return bool(
        len(word) == 1
        or not word.isalpha()
        or context("after_argument").match(text, stop)
        or any(m.end() == len(before) for m in context("before_argument").finditer(before))
        or re.search("``|:`", text[max(0, start - 300) : stop + 300])
    )


def _kind_alone(text: str, group: str, start: int, stop: int) -> Kind | None:
    """What a match is if it finds no partner. None for ordinary text."""
    written, words = text[start:stop], table("protected")
    if group == "opaque":
        before, after = text[max(0, start - 3) : start], text[stop : stop + 3]
        if _WORD.fullmatch(after) and before.strip(" ") == before != "":
            return Kind.SPACE if after.islower() else Kind.BREAK  # a line break
        if _WORD.fullmatch(before) or _WORD.fullmatch(after):
            return Kind.POINT
    if group in ("variable", "directive", "opaque"):
        return Kind.COUNT if _counts(text, start, stop) else Kind.VARIABLE
    if group == "emoji":
        return Kind.LITERAL if context("after_noun").match(text, stop) else Kind.POINT
    if group == "space":
        before, after = text[start - 1 : start], text[stop : stop + 1]
        if written[0] == "\\" and before in (" ", "'", '"', "「") and after in (*" .,'\"」",):
            return Kind.LITERAL  # It is spoken of.
        if written[0] == "<" and context("markup_noun").match(text, stop):
            return Kind.LITERAL
        wraps = context("before_wrap").match(before) or context("after_wrap").match(text, stop)
        return Kind.SPACE if wraps or written[0] == "&" else Kind.BREAK
    if group == "tag" and (name := _TAG_NAME.match(written)):
        if _is_spoken_of(text, start, stop) and f"</{name[1]}" not in text[stop : stop + 2000]:
            return Kind.LITERAL
        if name[1].lower() in words["block_elements"]:
            return Kind.BREAK
        inline = name[1].lower().rstrip("0123456789") in words["inline_elements"]
        return Kind.POINT if inline or written[1] == "/" else Kind.LITERAL
    if group == "entity" and APOSTROPHE.match(text, start):
        return None
    special = {"point": Kind.POINT, "number": Kind.NUMBER, "emphasis": None}
    special |= dict.fromkeys(("link", "inflection"))
    return special.get(group, Kind.LITERAL)


def _is_spoken_of(text: str, start: int, stop: int) -> bool:
    """A bare tag that stands where a noun does: "Use <div> here", <p>タグ."""
    in_english = _AFTER_WORD.search(text, max(0, start - 2), start) and _GOES_ON.match(text, stop)
    is_noun = in_english or context("markup_noun").match(text, stop) or _PARTICLE.match(text, stop)
    return bool(is_noun) and text[start + 1 : stop - 1].isalnum()


def _counts(text: str, start: int, stop: int) -> bool:
    return bool(
        context("number_variable").fullmatch(text, start, stop)
        or context("counted").match(text, stop)
        or (
            context("plural").match(text, stop)
            and context("before_count").search(text, max(0, start - 20), start)
        )
    )


def _roles(text: str, group: str, start: int, stop: int) -> tuple[str, str]:
    """The closer that a match can be, and the closer that it can wait for."""
    written = text[start:stop]
    if group == "tag" and not written.endswith("/>") and (name := _TAG_NAME.match(written)):
        closer = f"</{name[1].lower()}>"
        return (closer, "") if written[1] == "/" else ("", closer)
    if group == "opaque":  # Only the words that it touches tell a tag from a variable.
        after_word = context("before_closer").search(text[max(0, start - 40) : start])
        before_word = context("after_opener").match(text, stop) and not _counts(text, start, stop)
        is_opener = before_word and not text[start - 1 : start].islower()
        return "[X]" * bool(after_word), "[X]" * bool(is_opener)
    if group in ("link", "inflection"):
        return ("]", "") if written[0] == "]" else ("", "]")
    if group == "entity":
        return written, table("protected")["entity_pairs"].get(written, "")
    if group == "emphasis" and len(written) <= 3:
        before, after = text[start - 1 : start] or " ", text[stop : stop + 1] or " "
        closes = not before.isspace() and not (after.isascii() and after.isalnum())
        opens = not after.isspace() and not (before.isascii() and before.isalnum())
        return written * closes, written * opens
    return "", ""


def _glued(text: str, spans: Sequence[Span]) -> list[Span]:
    """A variable takes in what is written as one word with it: %s/%s, v{0}, %dMB."""
    variables = (Kind.VARIABLE, Kind.COUNT)
    glued: list[Span] = []
    for k, span in enumerate(spans):
        if span.kind in variables:
            floor = glued[-1].stop if glued else 0
            ceiling = spans[k + 1].start if k + 1 < len(spans) else len(text)
            suffix = _SUFFIX.match(text, span.stop, ceiling)
            stem = _STEM.search(text, max(floor, span.start - 21), span.start)
            start, stop = (
                stem.start() if stem else span.start,
                suffix.end() if suffix else span.stop,
            )
            if glued and glued[-1].kind in variables and _JOINT.fullmatch(text, floor, span.start):
                start = glued.pop().start
            if (start, stop) != span[:2]:
                span = Span(start, stop, Kind.VARIABLE)
        glued.append(span)
    return glued
