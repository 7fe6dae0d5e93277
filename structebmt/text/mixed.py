"""Text that has both languages in it, or neither."""

import re
from collections.abc import Sequence

from structebmt.parsing.protected import Kind, Span, context
from structebmt.parsing.sentences import covered
from structebmt.result import Piece, Translation
from structebmt.script import JAPANESE, Language, detect_language, other
from structebmt.text.code import is_code
from structebmt.text.placeholders import Name
from structebmt.text.runs import has_only_literals

_LATIN = re.compile("[A-Za-zＡ-Ｚａ-ｚ]")
_LETTER = re.compile(r"[^\W\d_]")
_WORD = re.compile("[0-9A-Za-z０-９Ａ-Ｚａ-ｚ\x01]")
# The punctuation of a text that has no word to translate, by the language that it is to suit.
_PUNCTUATION = {
    "en": {" ?[、，] ?": ", ", "[「」『』]": '"', "（": "(", "）": ")", "【": "[", "】": "]"}
    | {
        "(?<=[」』])(?=[「『（])": " ",
        "[。．]": ".",
        "！": "!",
        "？": "?",
        "(?<=[0-9]) ?[〜～] ?(?=[0-9])": "-",
    },
    "ja": {", ": "、", r"(?<!\.)\.\Z": "。", r"!\Z": "！", r"\?\Z": "？"},
}
_JAPANESE_RUN = re.compile(rf"(?:{JAPANESE.pattern})(?:{JAPANESE.pattern}|[ー・ﾞﾟ\u3099\u309a])*")


def is_translatable(text: str, spans: Sequence[Span], source: Language) -> bool:
    """False for code, and for a sentence that is not in the source language."""
    if is_code(text):
        return False
    letters = covered(text, spans)
    if source == "en":
        is_english = _LATIN.search(letters) and detect_language(letters) == "en"
        return bool(is_english) and not has_only_literals(letters, source)
    if not JAPANESE.search(letters):
        return False
    # Japanese may consist mostly of Latin names, but it is not held together by English.
    return detect_language(letters) == "ja" or not context("english_grammar").search(letters)


def has_words(text: str, names: Sequence[Name]) -> bool:
    """Whether a reading has any besides its stand-ins."""
    for name in names:
        text = text.replace(name.name, "", 1)
    return bool(_LETTER.search(text))


def copied(text: str, spans: Sequence[Span], source: Language, is_part: bool) -> Translation:
    """A part of a sentence, and Latin words among Japanese marks, get the target's punctuation."""
    target, letters, made = other(source), covered(text, spans), text
    is_latin = source == "ja" and _WORD.search(letters) and not JAPANESE.search(letters)
    if (is_part or is_latin) and not is_code(text):
        is_code_list = re.search("[a-z_\x01]", letters)  # It keeps its commas.
        marks = {k: v for k, v in _PUNCTUATION[target].items() if k != ", " or not is_code_list}
        found = ((m.span(), new) for old, new in marks.items() for m in re.finditer(old, letters))
        for (start, stop), new in sorted(found, reverse=True):
            made = made[:start] + new + made[stop:]
    return Translation(text, made, target, (Piece(made, text, "copied"),) * bool(text))


def foreign_spans(text: str, spans: Sequence[Span]) -> list[Span]:
    """The Japanese that an English sentence quotes."""
    runs = _JAPANESE_RUN.finditer(covered(text, spans))
    return [Span(*run.span(), Kind.LITERAL) for run in runs]
