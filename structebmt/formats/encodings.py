"""Telling which encoding some bytes are in."""

import codecs
import re
from contextlib import suppress

UNDECODABLE = "\0"  # No text holds it, so it marks bad bytes, and an error can name their line.

_MARKS = [
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
    (codecs.BOM_UTF8, "utf-8"),
]
_CANDIDATES = ["utf-8", "cp932", "euc_jp", "utf-16-le", "utf-16-be"]
# What programs write under these names is the Windows superset, as browsers also assume.
_SUPERSETS = {
    **dict.fromkeys(("shift_jis", "shift-jis", "sjis", "x-sjis", "windows-31j"), "cp932"),
    **dict.fromkeys(("x-euc-jp", "eucjp-ms", "cp51932"), "euc_jp"),
    "iso-2022-jp": "iso2022_jp_ext",
}
_DECLARABLE = re.compile(
    r"utf-8|cp932|euc_jp|iso2022_jp\w*|shift_jis.*|iso8859-\d+|cp125\d|ascii|gb\w+|cp949|euc_kr"
)
_COMMON = re.compile(r"[ぁ-ヺ、。\n\t a-z]")
_KANA = re.compile(r"[ぁ-ヺ]")
_HALF_WIDTH = re.compile("[｡-ﾟ]")
_WESTERN = re.compile(r"[\t-\r -~‘’“”–—…•™€\xa0-\xfc]*+")


def byte_order_mark(sample: bytes) -> bytes:
    return next((mark for mark, _ in _MARKS if sample.startswith(mark)), b"")


def detect_encoding(sample: bytes, declared: str = "") -> str:
    """A mark decides. A declaration counts if the bytes bear it out: editors leave old ones."""
    if mark := byte_order_mark(sample):
        return dict(_MARKS)[mark]
    if sample.isascii() and re.search(rb"\x1b\$[@B]", sample):
        return "iso2022_jp_ext"
    named = _codec_named(declared)
    if UNDECODABLE not in _decoded(sample, "utf-8"):
        return named if named and sample.isascii() else "utf-8"
    texts = {encoding: _decoded(sample, encoding) for encoding in _CANDIDATES}
    best = max(texts, key=lambda encoding: _plausibility(texts[encoding]))
    kana = len(_KANA.findall(texts[best]))
    if named:
        text = _decoded(sample, named)
        if UNDECODABLE not in text and len(_KANA.findall(text)) >= kana:
            return named
    return "cp1252" if not kana and _is_western(sample) else best


def doubtful_encoding(sample: bytes) -> str | None:
    """Without kana, the code pages of other countries look just like Japan's."""
    encoding = detect_encoding(sample)
    if encoding not in ("cp932", "euc_jp"):
        return None
    text = _decoded(sample, encoding)
    return None if _KANA.search(text) or UNDECODABLE in text else encoding


def decoder(encoding: str) -> codecs.IncrementalDecoder:
    return codecs.getincrementaldecoder(encoding)("structebmt-mark")


def _decoded(sample: bytes, encoding: str) -> str:
    return decoder(encoding).decode(sample)


def _codec_named(declared: str) -> str:
    with suppress(LookupError, ValueError):
        name = _SUPERSETS.get(declared.lower()) or codecs.lookup(declared).name
        return name if _DECLARABLE.fullmatch(name) else ""
    return ""


def _plausibility(text: str) -> int:
    return len(_COMMON.findall(text)) - 2 * text.count(UNDECODABLE) - len(_HALF_WIDTH.findall(text))


def _is_western(sample: bytes) -> bool:
    """English saved by Windows, whose "don’t" would pass for CP932's "don稚"."""
    return (
        bool(_WESTERN.fullmatch(sample.decode("cp1252", "replace")))
        and sample.decode("utf-8", "ignore").isascii()
        and not re.search(rb"[\x80-\xff]{3}", sample)
        and len(re.findall(rb"[\x80-\xff]{2}", sample)) * 10
        < len(re.findall(rb"[a-z]", sample)) / 4
    )


def _mark(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeDecodeError)
    two = error.object[error.start : error.start + 2]
    if error.encoding == "euc_jp" and len(two) == 2 and all(0xA1 <= b <= 0xFE for b in two):
        # Windows puts ① and 髙 at the same row and cell in EUC-JP as in CP932.
        lead, trail = divmod((two[0] - 0xA1) * 94 + two[1] - 0xA1, 188)
        shifted = lead + (0x81 if lead < 0x1F else 0xC1), trail + (0x40 if trail < 0x3F else 0x41)
        with suppress(UnicodeDecodeError):
            return bytes(shifted).decode("cp932"), error.start + 2
    return UNDECODABLE, error.end


codecs.register_error("structebmt-mark", _mark)
