"""Telling a file's format. Its content decides, and its name only where the content cannot."""

import re
from typing import Literal

from structebmt.formats.encodings import UNDECODABLE, byte_order_mark, decoder, detect_encoding
from structebmt.formats.files import File
from structebmt.formats.mo import BYTE_ORDERS
from structebmt.formats.rows import NotACorpus
from structebmt.formats.xml import root_name

Kind = Literal[
    "zip", "tmx", "xliff", "tbx", "po", "mo", "conllu", "tanaka", "json", "resource", "text"
]

_UNREAD = {
    rb"\xd0\xcf\x11\xe0": "an old Office file, or has a password; save it as .xlsx without one",
    rb"BZh[1-9]1AY|\xfd7zXZ|7z\xbc\xaf|Rar!\x1a|\x28\xb5\x2f\xfd|(?s:.{257})ustar[\0 ]": (
        "an archive other than .gz and .zip; unpack it first"
    ),
    rb"SQLite format 3\0": "a database; export it as TMX",
    rb"PK\x03\x04(?s:.{26})mimetypeapplication/vnd\.oasis": "OpenDocument; save it as .xlsx or CSV",
    rb"%PDF-|PAR1": "not text; save its pairs as TSV",
}
_ROOTS: dict[str, Kind] = {"tmx": "tmx", "xliff": "xliff", "martif": "tbx", "tbx": "tbx"}
_RESOURCES = (".arb", ".xcstrings", ".yaml", ".yml", ".properties", ".strings")
_SUFFIXES: dict[str, Kind] = {
    **dict.fromkeys((".xlf", ".xliff", ".sdlxliff", ".mqxliff", ".mxliff"), "xliff"),
    **dict.fromkeys((".json", ".jsonl", ".ndjson"), "json"),
    **dict.fromkeys((".po", ".pot"), "po"),
    **{".tmx": "tmx", ".tbx": "tbx", ".conllu": "conllu"},
}
_STARTS: dict[Kind, re.Pattern[str]] = {  # of the first line that is no comment
    "po": re.compile(r'(?:msgid|msgctxt)\s*".*"\s*$'),
    "conllu": re.compile(r"1(?:-\d+)?\t(?:[^\t]*\t){5}(?:\d+|_)\t[a-zA-Z_:]+\t[^\t]*\t[^\t]*$"),
    "json": re.compile(r'(?!.*(?:\t|\|\|\|))(?:\{\s*"[^"]*"\s*:|\[\s*+[\[{]?\s*"|[\[{]$)'),
}
_TANAKA = re.compile(r"^A: ?[^\t\n]*+\t[^\n]*(?:#ID=|\nB: ?[^\t\n]*+$)", re.MULTILINE)


def kind_of(file: File) -> Kind:
    head = file.head()
    for signature, what in _UNREAD.items():
        if re.match(signature, head):
            raise NotACorpus(f"{file.name} is {what}.")
    if head.startswith((b"PK\x03\x04", b"PK\x05\x06")):
        return "zip"
    if head[:4] in BYTE_ORDERS:
        return "mo"
    text = head_text(head)
    if text.count(UNDECODABLE) > 10 + len(text) // 20 and file.suffix not in (".tsv", ".csv"):
        raise NotACorpus(f"{file.name} is not text in a known encoding; save it as UTF-8.")
    is_android = file.suffix == ".xml" and root_name(text) == "resources" and " name=" in text
    if is_android or file.suffix in _RESOURCES:
        return "resource"
    first = next((s for line in text.split("\n") if (s := line.strip()) and s[0] != "#"), "")
    if first.startswith("<"):
        root = root_name(text)
        if root in _ROOTS:
            return _ROOTS[root]
        if root and re.match(r"<\?xml|<!DOCTYPE|<html", first, re.I) and "\t" not in first:
            raise NotACorpus(f"{file.name} is <{root}>, not TMX, XLIFF or TBX; export it as one.")
    if first.startswith("A:") and _TANAKA.search(text):
        return "tanaka"
    by_content = (kind for kind, start in _STARTS.items() if start.match(first))
    return next(by_content, _SUFFIXES.get(file.suffix, "text"))


def head_text(head: bytes) -> str:
    """The start of a file, with any bad bytes marked."""
    text = decoder(detect_encoding(head)).decode(head.removeprefix(byte_order_mark(head)))
    return re.sub("\r\n?", "\n", text)
