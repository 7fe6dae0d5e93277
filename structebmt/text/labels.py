"""What the strings of a user interface have besides words: an accelerator and an ending."""

import re
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from structebmt.parsing.protected import Span, context, find_protected
from structebmt.parsing.sentences import covered
from structebmt.result import Translation
from structebmt.script import Language
from structebmt.text.pieces import inserted, replaced
from structebmt.text.wording import Edit

_LONGEST_LABEL = 80
_APPENDED_KEY = re.compile(r" ?[(（]([&_])([A-Za-z0-9])[)）]")
_MARKED_KEY = re.compile(
    r"(?<![\w&])([&_])([A-Z])(?=[a-z]*\b(?![;_])|K\b)|(?<![A-Z]{2})(&)([a-z])(?=[a-z]*\b(?![;=]))"
)
_ENDINGS: dict[Language, Mapping[int, str | int]] = {
    "en": str.maketrans(
        {"：": ":", "・": ".", "〜": "~", "～": "~", "‥": "..", "、": ",", "；": ";"}
    ),
    "ja": str.maketrans(",;", "、。"),
}


class Label(NamedTuple):
    edits: list[Edit]  # They take the accelerator and the ending out.
    marker: str  # & or _
    key: str
    ending: str


def label_of(text: str, spans: Sequence[Span]) -> Label:
    letters = covered(text, spans)
    edits, marker, key, ending = [], "", "", ""
    tail = len(letters.rstrip(":：.…‥・〜～>»→,、;；*＊"))
    tail -= letters[tail - 1 :] == " *"
    if tail and context("ending").fullmatch(letters, tail):
        edits, ending = [Edit(tail, len(text), "")], text[tail:]
    if found := _APPENDED_KEY.search(letters):
        marker, key = found.groups()
        edits.append(Edit(*found.span(), ""))
    elif len(text) <= _LONGEST_LABEL and letters.isascii():
        marked = list(_MARKED_KEY.finditer(letters))
        if len(marked) == 1 and not (marked[0][1] == "_" and letters.count(" ") > 3):
            marker, key = filter(None, marked[0].groups())
            edits.append(Edit(marked[0].start(), marked[0].start() + 1, ""))
    return Label(edits, marker, key, ending)


def labelled(draft: Translation, label: Label, target: Language) -> Translation:
    """English marks the key in a word, &File, and Japanese appends it, ファイル(&F)."""
    text = draft.translation
    if label.ending or label.key:
        draft = replaced(draft, len(text.rstrip("。.:： ")), len(text), "")
    if label.key:
        letters = (
            covered(draft.translation, find_protected(draft.translation)) if target == "en" else ""
        )
        found = (re.search(start + label.key, letters, re.IGNORECASE) for start in (r"\b", ""))
        if letter := next(filter(None, found), None):
            draft = inserted(draft, letter.start(), label.marker)
        else:
            appended = f"{' ' * (target == 'en')}({label.marker}{label.key.upper()})"
            draft = inserted(draft, len(draft.translation), appended, source=label.marker)
    ending = label.ending.translate(_ENDINGS[target])
    return inserted(draft, len(draft.translation), ending, source=label.ending) if ending else draft
