"""The bytes of a translated document, in an encoding that its declaration names truly."""

import codecs
import re

from structebmt.documents.kinds import Format
from structebmt.formats.encodings import detect_encoding
from structebmt.formats.text import Decoded

_CP932_CHARACTER = re.compile(rb"[\x81-\x9f\xe0-\xfc].", re.DOTALL)


def as_utf8(text: str, decoded: Decoded, kind: Format) -> bytes:
    content = text.encode()
    declared = kind.declaration and kind.declaration.search(content)
    if declared and declared[1].lower() != b"utf-8":
        content = content[: declared.start(1)] + b"UTF-8" + content[declared.end(1) :]
    return codecs.BOM_UTF8 * (decoded.bom == codecs.BOM_UTF8 and kind.allows_mark) + content


def as_saved(text: str, decoded: Decoded, kind: Format, original: bytes) -> bytes | None:
    """In the original's encoding. None if that is UTF-8, or will not do."""
    encoding = decoded.encoding
    declared = kind.declaration and kind.declaration.search(text.encode())
    named = declared[1].decode().lower() if declared else ""
    if encoding.startswith("utf"):
        fits = encoding != "utf-8" and kind.allows_mark and encoding.startswith(named)
    else:
        fits = not named or detect_encoding(b"", named) == encoding
    content = text.encode(encoding, "replace")
    if not fits or content.decode(encoding) != text:
        return None
    return decoded.bom + (_respelled(content, original) if encoding == "cp932" else content)


def _respelled(content: bytes, original: bytes) -> bytes:
    """CP932 has two codes for 髙 and its kin, and Python writes the one that Windows does not."""
    codes = set(_CP932_CHARACTER.findall(original))
    own = {code.decode("cp932").encode("cp932"): code for code in sorted(codes)}
    return _CP932_CHARACTER.sub(lambda code: own.get(code[0], code[0]), content)
