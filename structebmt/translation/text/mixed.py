"""Text that has both languages in it."""

import re
from collections.abc import Sequence

from structebmt.parsing.protected import Kind, Span, context
from structebmt.parsing.sentences import covered
from structebmt.script import JAPANESE, Language, detect_language
from structebmt.translation.text.code import is_code

_LATIN = re.compile("[A-Za-zＡ-Ｚａ-ｚ]")
_JAPANESE_RUN = re.compile(rf"(?:{JAPANESE.pattern})(?:{JAPANESE.pattern}|[ー・ﾞﾟ\u3099\u309a])*")


def is_translatable(text: str, spans: Sequence[Span], source: Language) -> bool:
    """False for code, and for a sentence that is not in the source language."""
    if is_code(text):
        return False
    letters = covered(text, spans)
    if source == "en":
        return bool(_LATIN.search(letters)) and detect_language(letters) == "en"
    if not JAPANESE.search(letters):
        return False
    # Japanese may consist mostly of Latin names, but it is not held together by English.
    return detect_language(letters) == "ja" or not context("english_grammar").search(letters)


def foreign_spans(text: str, spans: Sequence[Span]) -> list[Span]:
    """The Japanese that an English sentence quotes."""
    runs = _JAPANESE_RUN.finditer(covered(text, spans))
    return [Span(*run.span(), Kind.LITERAL) for run in runs]
