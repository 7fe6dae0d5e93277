"""Literals keep their exact spelling: keys, options, template tags, and words that pass through."""

import re
from collections.abc import Sequence
from functools import cache

from structebmt.lexicon.dictionary import default_dictionary
from structebmt.parsing.protected import Kind, Span, context, find_protected
from structebmt.resources import table
from structebmt.result import Translation
from structebmt.text.pasted import usual_characters
from structebmt.text.pieces import flagged, output_places, replaced
from structebmt.text.placeholders import Name, without_names

_TELLING = re.compile(r"[<&{+＋⌘⌥⇧⌃]|-[A-Z]|(?<![!-~])-[a-z]|, --")
_LATIN = re.compile(r"[A-Za-z][A-Za-z0-9]+")


def protected_in(text: str) -> list[Span]:
    """With what only the input is searched for, as the trees of a memory were made without it.

    >>> [span.kind.name for span in protected_in("{% if a %}Press Ctrl + C or -c, -C NUM")]
    ['BREAK', 'LITERAL', 'LITERAL']
    """
    spans = find_protected(text)
    if not _TELLING.search(text):
        return spans
    code = {k for s in spans if s.kind == Kind.LITERAL for k in range(s.start + 1, s.stop)}
    own, rest, done = [], [], 0
    for found in _pattern().finditer(text):
        if code.isdisjoint(found.span()):
            if not found["word"]:
                own.append(Span(*found.span(), Kind.BREAK if found["control"] else Kind.LITERAL))
            rest += [text[done : found.start()], "〓" * len(found[0])]
            done = found.end()
    return (
        sorted(own + find_protected("".join([*rest, text[done:]])), key=lambda s: s.start)
        if rest
        else spans
    )


def with_own_spelling(draft: Translation, names: Sequence[Name]) -> Translation:
    """An example matches a word in any case and number, and so would give HTTP for HTTPS."""
    given, made = (
        list(_LATIN.finditer(usual_characters(without_names(text, names))))
        for text in (draft.source, draft.translation)
    )
    written = {word[0] for word in given}
    missing = written - {word[0] for word in made}
    lost = {_stem(word[0]): word for word in given if word[0] in missing}
    for word in reversed(made):
        own = word[0] not in written and lost.get(_stem(word[0]))
        if own and _is_literal(own, word, draft):
            draft = replaced(draft, *word.span(), own[0])
    return draft


def without_false_acronyms(draft: Translation) -> Translation:
    """The dictionary is searched in any case, but "ed" is not ED."""
    for piece, place in reversed(list(zip(draft.pieces, output_places(draft), strict=True))):
        if piece.origin == "dictionary" and re.fullmatch("[a-z]{2,4}", piece.source):
            glosses = default_dictionary().japanese_for(piece.source)
            senses = {gloss.en for gloss in glosses if gloss.ja == piece.text}
            if senses == {piece.source.upper()}:
                draft = flagged(replaced(draft, *place, piece.source), "copied", place[0])
    return draft


def _stem(word: str) -> str:
    return word.lower().removesuffix("s")


def _is_literal(own: re.Match[str], made: re.Match[str], draft: Translation) -> bool:
    """Not if grammar has changed it: a capital that opens a sentence, or the plural of URL."""
    is_quoted = own.string[own.start() - 1 : own.start()] in ("'", '"', "「", "“")
    if draft.to == "en":
        return is_quoted or made[0] not in (own[0].title() * (not made.start()), f"{own[0]}s")
    placed = zip(draft.pieces, output_places(draft), strict=True)
    copies = (
        place for piece, place in placed if (piece.origin, piece.source) == ("copied", own[0])
    )
    is_copied = any(a <= made.start() < b for a, b in copies)
    return is_quoted or own[0].isupper() or (is_copied and own[0].islower())


@cache
def _pattern() -> re.Pattern[str]:
    control, word = context("control").pattern, context("conjunction").pattern
    literals = "|".join(table("protected")["literals"])
    return re.compile(f"(?P<control>{control})|(?P<word>{word})|{literals}", re.ASCII)
