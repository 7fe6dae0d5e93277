"""The quotes and brackets of the output. The search shows their style, but not their place."""

import re
from collections.abc import Sequence

from structebmt.parsing.protected import find_protected
from structebmt.parsing.sentences import covered
from structebmt.result import Translation
from structebmt.script import Language
from structebmt.text.enclosures import QUOTES, ROUND, SQUARE, paired
from structebmt.text.pieces import output_places, replaced
from structebmt.text.placeholders import Name, without_names

_MARK = re.compile(rf"[{re.escape(QUOTES + ROUND + SQUARE)}](?<![A-Za-z]['’](?=[a-z]))")
_LONE_APOSTROPHE = re.compile(r"[^']*[^ -~](')[^']*\Z")
_INNER_QUOTES = {'"': "'", "「": "『", "」": "』"}
# For the marks that a source may have, the pairs that may translate them; the usual one first.
_STYLES: dict[Language, dict[str, Sequence[str]]] = {
    "en": {"'‘": ["''"], QUOTES: ['""'], ROUND: ["()"], SQUARE: ["[]"]},
    "ja": {QUOTES: ["「」", '""', "『』"], ROUND: ["（）", "()"], SQUARE: ["[]"]},
}


def counterparts(enclosed: str, output: str, target: Language) -> str:
    """The two marks for some enclosed text of the source. `output` is what the search wrote.

    >>> counterparts('"a"', "あ", "ja"), counterparts("(a)", "(あ)", "ja")
    ('「」', '()')
    """
    if enclosed[0] == "'" and (enclosed[1:-1] in output or not enclosed[1:-1].isalpha()):  # code
        return "''"
    styles = next(pairs for marks, pairs in _STYLES[target].items() if enclosed[0] in marks)
    return next((pair for pair in styles if pair[0] in output), styles[0])


def without_marks(draft: Translation, names: Sequence[Name]) -> Translation:
    """Without any quotes and brackets, but for those of code."""
    letters = without_names(draft.translation, names)
    letters = covered(letters, find_protected(letters)).replace("()", "xx").replace("[]", "xx")
    has_single = bool(re.search("(?<![A-Za-z])['‘]", draft.source))
    found = (mark for mark in _MARK.finditer(letters) if has_single or mark[0] not in "'’")
    return _without(draft, [mark.start() for mark in found])


def quoted_within(part: Translation) -> Translation:
    """With the quotes that a quotation has inside another."""
    for piece, place in zip(part.pieces, output_places(part), strict=True):
        if piece.origin == "copied" and piece.text in _INNER_QUOTES:
            part = replaced(part, *place, _INNER_QUOTES[piece.text])
    return part


def balanced(draft: Translation) -> Translation:
    """An example that was cut in two may leave half a pair, and "boys'" its apostrophe."""
    if draft.to == "ja" and (apostrophe := _LONE_APOSTROPHE.match(draft.translation)):
        draft = _without(draft, [apostrophe.start(1)] * ("s' " in draft.source))
    if not paired(draft.translation)[1]:
        return draft
    given, made = (
        paired(covered(text, find_protected(text)))[1] for text in (draft.source, draft.translation)
    )
    return draft if given else _without(draft, made)


def _without(draft: Translation, positions: Sequence[int]) -> Translation:
    for at in reversed(positions):
        before, after = draft.translation[:at], draft.translation[at + 1 :]
        start = at - (before.endswith(" ") and after[:1] in " .,!?")
        stop = at + 1 + (not before and after.startswith(" "))
        parts_words = re.fullmatch("[A-Za-z0-9,}][A-Za-z0-9{]", before[-1:] + after[:1])
        draft = replaced(draft, start, stop, " " * bool(parts_words))
    return draft
