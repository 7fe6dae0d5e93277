"""Runs of tokens that must pass through whole: code, long numbers, and English inside Japanese."""

import re
from collections.abc import Sequence
from itertools import accumulate

from structebmt.script import Language
from structebmt.tree import Token

_NAME = r"[A-Za-z0-9_]+"
_ARGUMENTS = r"(?:\((?:[ -'*-~]|\([ -'*-~]*\))*\)|\[[ -Z^-~]*\])"
_OPERATOR = r" ?(?:[-+*/%&|^<>!=:]?=|<<|>>) ?"
_CALL = rf"{_NAME}(?:\.{_NAME})*{_ARGUMENTS}+"
_TERM = rf"(?:{_CALL}|{_NAME}(?:\.{_NAME})*|'[ -&(-~]*'|\"[ !#-~]*\")"
_GROUPED_DIGITS = re.compile(r"(?<!\d)\d{1,3}(?:[、，]\d{3})+(?!\d)")  # ７、０００
_PATTERNS = {
    "en": re.compile(rf"\b{_TERM}(?:{_OPERATOR}-?{_TERM})+|\b(?!\w+\(e?s\)){_CALL}"),
    # In Japanese, whatever is in ASCII has been left untranslated on purpose.
    "ja": re.compile(
        rf"(?<![A-Za-z0-9_])-{{0,2}}{_TERM}(?:(?:{_OPERATOR}|[./:@\\+*-]{{1,3}}| ){_TERM})*"
    ),
}


def verbatim_runs(tokens: Sequence[Token], language: Language) -> list[range]:
    texts = [token.form + " " * token.space_after for token in tokens]
    starts = list(accumulate(map(len, texts), initial=0))
    first = {start: t for t, start in enumerate(starts)}
    last = {starts[t] + len(token.form): t for t, token in enumerate(tokens)}
    text = "".join(texts)
    code = (
        match for match in _PATTERNS[language].finditer(text) if re.search("[A-Za-z]", match[0])
    )
    found = [*code, *_GROUPED_DIGITS.finditer(text)]
    runs = (
        range(first[m.start()], last[m.end()] + 1)
        for m in found
        if m.start() in first and m.end() in last
    )
    return [run for run in runs if len(run) > 1]
