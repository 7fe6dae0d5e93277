"""What every reader of pairs gives, and the tidying that they share."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from structebmt.errors import StructebmtError
from structebmt.formats.provenance import UNKNOWN, Provenance
from structebmt.script import JAPANESE, detect_language
from structebmt.tree import Token

Sentences = Sequence[Sequence[Token]]  # Heads count from 0 within each sentence.

BLANK, HEADING = "the line is empty", "the line is a heading"
TITLE = "the line is a title or a comment"
OTHER_LANGUAGES = "the languages are not Japanese and English"

_STRAY = re.compile(r"\x1b\[[0-9;]{0,20}m|[\x00-\x08\x0b\x0e-\x1f\x7f\ufeff]")
_WORD_BREAK = re.compile(r"(?<=[!-~])\x0b(?=[!-~])")  # Word's line break
_DECOMPOSED = re.compile(r"[^\W\d][\u0300-\u036f\u3099\u309a]{1,4}")
_UNTIDY = re.compile(r"[\x00-\x08\x0b\x0e-\x1f\x7f\xa0\u0300-\u036f\u3099\u309a\ufeff]")
_LETTER = re.compile("[A-Za-zＡ-Ｚａ-ｚ]")


class Row(NamedTuple):
    """One line, unit or entry. `problem` says why it is no pair; a blank line has one too."""

    line: int
    ja: str = ""
    en: str = ""
    problem: str | None = None
    broken: bool = False  # The problem casts doubt on the file, so skipping the row will not do.
    exact: bool = False  # from our own export, and so neither tidied nor split
    tokens: tuple[Sentences, Sentences] | None = None
    file: str = ""
    provenance: Provenance = UNKNOWN


class NotACorpus(StructebmtError):
    """Raised before a file's first row. Inside a folder or a .zip, the file is passed over."""


def is_english(text: str) -> bool:
    return bool(_LETTER.search(text)) and detect_language(text) == "en"


def is_bilingual(cells: Sequence[str]) -> bool:
    """Whether one cell is Japanese and another English."""
    english = [is_english(cell) for cell in cells]
    rest = (cell for cell, taken in zip(cells, english, strict=True) if not taken)
    return any(english) and (any(map(JAPANESE.search, rest)) or _quotes_english(cells))


def _quotes_english(cells: Sequence[str]) -> bool:
    """Japanese that is mostly Latin words, such as "Windows Server 版", beside English."""
    return len({bool(JAPANESE.search(cell)) for cell in cells if is_english(cell)}) == 2


def variants(line: int, ja: Sequence[str], en: Sequence[str]) -> Iterator[Row]:
    """For a unit with several wordings: the first of each side, then each other with a first."""
    first_ja, *other_ja = dict.fromkeys(filter(str.strip, ja)) or [""]
    first_en, *other_en = dict.fromkeys(filter(str.strip, en)) or [""]
    yield Row(line, first_ja, first_en)
    if first_ja and first_en:
        yield from (Row(line, first_ja, text) for text in other_en)
        yield from (Row(line, text, first_en) for text in other_ja)


def finished(row: Row, file: str, tokenized: bool) -> Row:
    """In tokenized text, a wide space or a control character is a token like any other."""
    if row.problem:
        return row._replace(file=file)
    ja, en, known = row.ja, row.en, row.provenance
    if tokenized:
        ja, en = ja.strip(" \t"), en.strip(" \t")
    elif not (row.exact or row.tokens):
        ja, en = tidy(ja), tidy(en)
        if ja and not JAPANESE.search(ja) and detect_language(en) == "ja":
            ja, en = en, ja  # Memories that were used in both directions mix them.
            known = known.tagged(known.tagged_en, known.tagged_ja)
    if not (ja and en) or (row.exact and not (ja.strip() and en.strip())):
        missing = (
            "the English side is" if ja else "the Japanese side is" if en else "both sides are"
        )
        return Row(row.line, problem=f"{missing} empty", file=file)
    known = known if known.file else known._replace(file=_base_name(file))
    return Row(row.line, ja, en, None, False, row.exact, row.tokens, file, known)


@lru_cache(maxsize=100)
def _base_name(file: str) -> str:
    """A memory is passed on, so it keeps no folders."""
    return re.split(r"[/\\]", file)[-1].encode(errors="replace").decode()


def tidy(text: str) -> str:
    """Without what saving and pasting add. Full NFC would also change the kanji of some names.

    >>> tidy(" か\\u3099っこう\\x01"), tidy("one\\x0btwo\\xa0three")
    ('がっこう', 'one two three')
    """
    if _UNTIDY.search(text):
        text = _STRAY.sub("", _WORD_BREAK.sub(" ", text)).replace("\xa0", " ")
        text = _DECOMPOSED.sub(lambda found: unicodedata.normalize("NFC", found[0]), text)
    return text.strip()
