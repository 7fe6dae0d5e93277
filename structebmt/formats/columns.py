"""Telling which columns of a table hold the Japanese and the English."""

import logging
import re
from collections.abc import Callable, Sequence

from structebmt.formats.headings import meaning_of
from structebmt.formats.rows import NotACorpus, is_english
from structebmt.script import JAPANESE, KANJI

_KANA = re.compile("[ぁ-ヺｦ-ﾝ]")
_COMMON_WORD = re.compile(r"\b(?:the|is|are|was|to|of|and|you|i|it|he|she|this|not|my)\b", re.I)
_IDENTIFIER = re.compile(r"(?=\S*+$).*?(?:[_/0-9]|\w\.\w)")
_FOREIGN_LETTER = re.compile("[À-ɏ]")
_STOPS = tuple("。．.?？!！")
_NEARLY = 0.8  # Of columns that score nearly the best, their order decides.
_FEW = 2  # rows, which may be all names and numbers


def choose_columns(
    rows: Sequence[Sequence[str]], header: Sequence[str], name: str
) -> tuple[int, int]:
    """The Japanese and the English column, by their headings and then by what they hold."""
    width = max(2, len(header), *map(len, rows))
    columns = [[row[i].strip() if i < len(row) else "" for row in rows] for i in range(width)]
    meanings = [meaning_of(cell) for cell in header] + [None] * (width - len(header))
    free = [i for i in range(width) if meanings[i] != "other" and (any(columns[i]) or meanings[i])]
    free = free if len(free) > 1 or header else list(range(width))

    def candidates(language: str, among: list[int]) -> list[int]:
        for wanted in ((language,), ("source", "target")):
            if headed := [i for i in among if meanings[i] in wanted]:
                return headed
        return among

    def japanese(i: int) -> float:
        return sum(map(_japanese_score, set(columns[i])))

    def english(i: int) -> float:
        scores = {cell: _english_score(cell, columns[ja][r]) for r, cell in enumerate(columns[i])}
        return sum(scores.values())

    for_ja = candidates("ja", free)
    if not any(map(japanese, for_ja)) and any(map(japanese, free)) and len(free) == 2:
        for_ja = free  # The headings are the wrong way round, or one column is yet to be filled.
    ja = min(_best(for_ja, japanese), default=-1)
    if ja < 0 or (len(rows) > _FEW and not japanese(ja)):
        raise NotACorpus(f"{name} has no Japanese in any column; check its encoding.")
    for_en = candidates("en", [i for i in free if i != ja])
    en = min(_best(for_en, english), key=lambda i: (abs(i - ja), -english(i), -i), default=-1)
    if en < 0 or (len(rows) > _FEW and not english(en)):
        raise NotACorpus(f"{name} has no English in any column; head the columns ja and en.")
    if (
        sum(japanese(i) > 0 for i in for_ja if i != en) > 1
        or sum(english(i) > 0 for i in for_en) > 1
    ):
        logging.getLogger("structebmt").warning(
            f"{name} has several columns of text, and {_label(ja, header)} was taken for Japanese "
            f"and {_label(en, header)} for English; to choose, head two of them ja and en."
        )
    return ja, en


def _best(columns: list[int], score: Callable[[int], float]) -> list[int]:
    scores = {i: score(i) for i in columns}
    least = _NEARLY * max(scores.values(), default=0)
    return [i for i in columns if scores[i] >= least]


def _japanese_score(cell: str) -> float:
    """Kanji with kana is neither Chinese nor a reading, and a full stop marks no mere note."""
    if not JAPANESE.search(cell):
        return 0
    if is_english(cell) or not (_KANA.search(cell) or _is_in_jis(cell)):
        return 0.5
    return 2 + bool(KANJI.search(cell) and _KANA.search(cell)) + cell.endswith(_STOPS)


def _is_in_jis(cell: str) -> bool:
    return b"?" not in "".join(KANJI.findall(cell)).encode("cp932", "replace")


def _english_score(cell: str, japanese: str) -> float:
    if not is_english(cell):
        return 0
    if _FOREIGN_LETTER.search(cell) or _IDENTIFIER.match(cell):
        return 0.5
    return (
        1 + bool(_COMMON_WORD.search(cell)) + (cell.endswith(_STOPS) == japanese.endswith(_STOPS))
    )


def _label(column: int, header: Sequence[str]) -> str:
    heading = header[column].strip() if column < len(header) else ""
    return repr(heading[:30]) if heading else f"column {column + 1}"
