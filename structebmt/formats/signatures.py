"""Files that are no text, known by their first bytes, so that a refusal can name them."""

import re

from structebmt.errors import StructebmtError

_COMPOUND = b"\xd0\xcf\x11\xe0"  # Old Office files are such containers, and encrypted new ones too.
_ENCRYPTED = "EncryptedPackage".encode("utf-16-le")
_OFFICE = "save it as .docx, .pptx or .xlsx"
_OTHERS = {
    _COMPOUND: f"an old Office file, or has a password; {_OFFICE} without one",
    rb"PK\x03\x04(?s:.{26})mimetypeapplication/vnd\.oasis": f"OpenDocument; {_OFFICE}",
    rb"%PDF-\d": "a PDF; use the file that it was made from",
    rb"\{\\rtf1": "RTF; save it as .docx",
    rb"\x89PNG\r\n|\xff\xd8\xff|GIF8[79]a(?s:.{,20})\0|II\*\0|MM\0\*": "a picture; type its text",
    rb"bplist00": "a compiled property list; use the file that it was made from",
    rb"\xde\x12\x04\x95|\x95\x04\x12\xde": "a compiled catalog; turn it into PO with msgunfmt",
}
_ARCHIVES = {
    rb"PK\x03\x04": "an Office file or an archive; name its format with --format, or unpack it",
    rb"\x1f\x8b\x08": "compressed; unpack it first",
}


def refuse_unreadable(content: bytes, name: str, archives: bool = True) -> None:
    if content.startswith(_COMPOUND) and _ENCRYPTED in content:
        raise StructebmtError(f"{name} is encrypted; save a copy without a password.")
    for signature, what in (_OTHERS | _ARCHIVES if archives else _OTHERS).items():
        if re.match(signature, content):
            raise StructebmtError(f"{name} is {what}.")
