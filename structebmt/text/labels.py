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
_MOST_SPACES = 6  # in a label whose mark could also be part of a name
_APPENDED_KEY = re.compile(r" ?[(（]([&_~])([A-Za-z0-9])[)）]")
# & is Windows's and Qt's, _ is GTK's, and ~ is LibreOffice's.
_MARKED_WORD = re.compile(r"(?<![\w&~/])([A-Za-z]*)([&_~])([A-Za-z]+)\b(?![;=/]|\.\w|[&~(])")
_ENDINGS: dict[Language, Mapping[int, str | int]] = {
    "en": str.maketrans(
        {"：": ":", "・": ".", "〜": "~", "～": "~", "‥": "..", "、": ",", "；": ";"}
    ),
    "ja": str.maketrans(",;", "、。"),
}


class Label(NamedTuple):
    edits: list[Edit]  # They take the accelerator and the ending out.
    marker: str  # &, _ or ~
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
    elif len(text) <= _LONGEST_LABEL and letters[:tail].isascii():
        marked = [word for word in _MARKED_WORD.finditer(letters) if _has_key(word)]
        if len(marked) == 1:
            marker, key = marked[0][2], marked[0][3][0]
            edits.append(Edit(*marked[0].span(2), ""))
    return Label(edits, marker, key, ending)


def _has_key(word: re.Match[str]) -> bool:
    """Not R&D, my_list or _private."""
    label, (before, marker, after) = word.string, word.groups()
    whole = before + after
    if not (whole.islower() or whole.istitle() or whole == "OK"):
        return marker != "_" and not before and after.isupper()
    if marker == "&":
        return True
    is_label = label.lstrip("_~")[:1].isupper() and label.count(marker) == 1
    if not is_label or (marker == "_" and label.count(" ") > _MOST_SPACES):
        return False
    if marker == "~" or (not before and whole.istitle()):
        return True
    is_sentence = label.endswith(".") and not label.endswith("...")
    is_compound = whole.islower() and min(len(before), len(after)) > 2
    return not is_sentence and not is_compound and _is_word(whole.lower())


def _is_word(word: str) -> bool:
    import lemminflect

    return bool(lemminflect.getAllLemmas(word) or context("small_word").fullmatch(word))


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
