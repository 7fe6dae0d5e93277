"""Runs of tokens that must pass through whole: code, long numbers, and English inside Japanese."""

import re
from collections.abc import Sequence
from functools import lru_cache
from itertools import accumulate

from structebmt.script import Language, fold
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
_DOTTED_NAME = re.compile(r"(?<![\w.])[A-Za-z_]\w*+(?>(?:\.[A-Za-z_]\w*+)*)", re.ASCII)
_ONLY_CODE = re.compile(r"[A-Za-z0-9]_|_[A-Za-z0-9]|[a-z]{2}\.[a-z]|\.[a-z]{2}|^[a-z]{2,}[A-Z]")
_HUMP = re.compile("[a-z][A-Z]")
_KATAKANA = re.compile("[ァ-ヺ]")


@lru_cache(maxsize=5000)
def identifiers_in(text: str) -> tuple[re.Match[str], ...]:
    """
    >>> [found[0] for found in identifiers_in("Dr. Ito's os.path, my_list and KeyError, e.g.")]
    ['os.path', 'my_list', 'KeyError']
    """
    names = _DOTTED_NAME.finditer(text)
    return tuple(name for name in names if _ONLY_CODE.search(name[0]) or _HUMP.search(name[0]))


def missing_identifiers(text: str, other: str) -> list[re.Match[str]]:
    """Those that the other text lacks. A name like PowerPoint may be there in katakana."""
    if not (names := identifiers_in(text)):
        return []
    letters, spelled_out = fold(other).replace(" ", ""), bool(_KATAKANA.search(other))
    return [
        name
        for name in names
        if name[0].lower().removesuffix("s") not in letters
        and (_ONLY_CODE.search(name[0]) or not spelled_out)
    ]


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
