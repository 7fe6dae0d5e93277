"""Naming placeholders for the search, and seeing that each comes out of it exactly once."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from itertools import count, pairwise
from typing import NamedTuple

from structebmt.parsing.protected import Kind, Span, context, find_protected
from structebmt.result import Translation
from structebmt.script import fold
from structebmt.text.pieces import (
    Place,
    flagged,
    inserted,
    inside_word,
    output_places,
    replaced,
)

FLAG = "placeholder"
_PLAIN = re.compile(r"(?=.*[A-Za-z0-9])[!-~](?:[!-~]| (?! )){0,79}")
_CALL = re.compile(r"[A-Za-z_][\w.]*(?:\(\w+(?:, \w+)*\)|\[\w+\])", re.ASCII)
_TAKEN_IN_ORDER = re.compile(
    r"%(?![%(\[{]|\d+\$|[^A-Za-z]*<(?!PRI)|arg\b|[mn]\b)[^A-Za-z]*[A-Za-z@]|\{(?:[:!][^{}]*)?\}"
)
_NUMBERED_FORMS = ("{{{0}}}", "%{1}$s", "%{1}")
_DEBRIS = re.compile(r":[a-z]*:|[`*]|(?<!\d):(?!//|[\s:]*\Z)")
_MARKED_UP = re.compile(r"\A(?::[\w:+.-]+:)?[`*]+[!~]?([^`*]+?)(?: <[^<>]+>)?[`*]+_*\Z")
_END = re.compile(r"[\s.!?。！？]*\Z")


class Name(NamedTuple):
    name: str  # what the search reads and writes
    text: str
    position: int  # in what the search reads
    start: int  # in what the user wrote


def stored_namings(text: str, spans: Sequence[Span]) -> Iterator[list[str]]:
    """The ways in which a memory may hold the same sentence; first the sentence's own."""
    own = [text[span.start : span.stop] for span in spans]
    yield own
    if (bare := [_MARKED_UP.sub(r"\1", written) for written in own]) != own:
        yield bare
    if any(span.kind != Kind.LITERAL for span in spans):
        numbered = ([form.format(k, k + 1) for k in range(len(own))] for form in _NUMBERED_FORMS)
        printf = ["%d" if span.kind == Kind.COUNT else "%s" for span in spans]
        yield from (printf, ["%s"] * len(own), *numbered)


def search_naming(text: str, spans: Sequence[Span]) -> list[str]:
    """A placeholder keeps its own text where it can, so that examples which have it match.

    A count becomes a number, to get its plural and its counter. It is one that has no other
    spelling in any likely example.
    """
    folded, names = fold(text), []
    numbers = (str(n) for n in count(473, 2) if str(n) not in folded)
    braces = (name for n in count(1) if (name := f"{{x{n}}}") not in folded)
    for start, stop, kind, _ in spans:
        own = text[start:stop]
        alone = [span[:2] for span in find_protected(own)] == [(0, len(own))]
        if kind == Kind.COUNT:
            names.append(next(numbers))
        elif (
            (alone or _CALL.fullmatch(own))
            and _PLAIN.fullmatch(own)
            and folded.count(fold(own)) == 1
        ):
            names.append(own)
        else:
            names.append(next(braces))
    return names


def repaired(draft: Translation, text: str, names: Sequence[Name]) -> Translation:
    """Put back what was lost, and take out the placeholders that examples brought along."""
    places = locate(draft.translation, names)
    lost = [name for name, place in zip(names, places, strict=True) if not place]
    for start, stop in reversed(_strays(draft.translation, text, names, places)):
        if lost:  # The example's own placeholder shows where the input's belongs.
            draft = replaced(draft, start, stop, lost.pop().name)
        else:
            start -= draft.translation[start - 1 : start] == " "
            draft = flagged(replaced(draft, start, stop, ""), FLAG, start)
    draft = _without_debris(draft, text, names)
    for name in lost:
        position = _beside_its_neighbour(draft, text, name)
        before, after = draft.translation[:position], draft.translation[position:]
        spaces = (" " * bool(re.match("[A-Za-z0-9]", near)) for near in (before[-1:], after))
        draft = inserted(draft, position, name.name.join(spaces), FLAG)
    return _parted(_as_modifiers(draft, text, names), text, names)


def _as_modifiers(draft: Translation, text: str, names: Sequence[Name]) -> Translation:
    """In "the %s file" the name belongs to the noun, and is no subject or object of its own."""
    for name in names:
        stop = name.position + len(name.name)
        if (
            context("determiner").search(text[: name.position])
            and text[stop + 1 : stop + 2].islower()
        ):
            for piece, (start, _) in zip(draft.pieces, output_places(draft), strict=True):
                is_noun = any(a <= stop + 1 < b for a, b in piece.spans)
                if is_noun and re.search(
                    rf"{re.escape(name.name)}[はがを]\Z", draft.translation[:start]
                ):
                    draft = replaced(draft, start - 1, start, "")
                    break
    return draft


def _without_debris(draft: Translation, text: str, names: Sequence[Name]) -> Translation:
    """An example that was parsed without stand-ins may leave parts of its notation behind."""
    output, given = without_names(draft.translation, names), fold(without_names(text, names))
    placed = zip(draft.pieces, output_places(draft), strict=True)
    meant = {place for piece, place in placed if piece.rule}
    for found in reversed(list(_DEBRIS.finditer(output))):
        if found[0] not in given and found.span() not in meant:
            draft = replaced(draft, *found.span(), "")
    return draft


def without_names(text: str, names: Sequence[Name]) -> str:
    for found in _occurrences(text, names):
        text = text[: found.start()] + "あ" * len(found[0]) + text[found.end() :]
    return text


def _parted(draft: Translation, text: str, names: Sequence[Name]) -> Translation:
    """A name that has come to meet another, or a letter, would read as one word with it."""
    output = draft.translation
    places = [found.span() for found in _occurrences(output, names)]
    meetings = {b: output[a:d] for (a, b), (c, d) in pairwise(places) if b == c}
    for edge in sorted({edge for place in places for edge in place}, reverse=True):
        joined = meetings.get(edge) or output[edge - 1 : edge + 1] * inside_word(output, edge)
        if joined not in text:
            draft = inserted(draft, edge, " ")
    return draft


def locate(output: str, names: Sequence[Name]) -> list[Place | None]:
    """Where each name is. Names that are alike are taken in order."""
    places = defaultdict(list)
    for found in reversed(_occurrences(output, names)):
        places[found[0]].append(found.span())
    return [places[each.name].pop() if places[each.name] else None for each in names]


def _occurrences(output: str, names: Sequence[Name]) -> list[re.Match[str]]:
    longest_first = sorted({each.name for each in names}, key=lambda name: (-len(name), name))
    patterns = (
        rf"\b{name}\b" if name.isascii() and name.isidentifier() else re.escape(name)
        for name in longest_first
    )
    return list(re.finditer("|".join(patterns), output, re.ASCII)) if names else []


def fits(stored: str, names: Sequence[Name]) -> bool:
    """Whether a stored translation has each name as often as the source."""
    found = (each[0] for each in _occurrences(stored, names))
    return Counter(found) == Counter(each.name for each in names)


def out_of_order(written: Sequence[tuple[int, str]]) -> list[tuple[int, str]]:
    """Of some texts in the output's order, each with its start in the source: those with variables
    that a program fills in by their order, if that has changed."""
    found = [(start, text) for start, text in written if _TAKEN_IN_ORDER.search(text)]
    return sorted(found) if found != sorted(found) else []


def _strays(
    output: str, text: str, names: Sequence[Name], places: Sequence[Place | None]
) -> list[Place]:
    """Variables, tags and code in the output that the input does not account for."""
    blanked = without_names(output, names)
    strays = [found.span() for found in _occurrences(output, names) if found.span() not in places]
    for start, stop, kind, _ in find_protected(blanked):
        written = output[start:stop]
        if written == blanked[start:stop] and _is_foreign(written, kind, text, names):
            strays.append((start, stop))
    return sorted(strays)


def _is_foreign(written: str, kind: Kind, text: str, names: Sequence[Name]) -> bool:
    if any(fold(written) == fold(name.name) for name in names):
        return True
    # Narrow letters, or words that have moved, may look like a formula or a path.
    is_notation = kind not in (Kind.LITERAL, Kind.NUMBER) or bool(re.search("[`<&]|://", written))
    return is_notation and fold(written) not in fold(text)


def _beside_its_neighbour(draft: Translation, text: str, name: Name) -> int:
    """Before the translation of the words that were nearest to it."""
    output = draft.translation
    end = len(output.rstrip(" .!?。！？"))
    if name.position == 0 or _END.match(text, name.position + len(name.name)):
        return end if name.position else 0
    distances = (
        (max(a - name.position - len(name.name), name.position - b), start)
        for piece, (start, stop) in zip(draft.pieces, output_places(draft), strict=True)
        for a, b in piece.spans
        if start < stop
    )
    return min(end, min(distances, default=(0, end))[1])
