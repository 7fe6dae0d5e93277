"""Translating a document and leaving all but its text as it was. See docs/documents.md."""

from structebmt.documents.kinds import FORMATS, format_of
from structebmt.documents.translating import (
    Passage,
    TranslatedDocument,
    TranslateMany,
    translate_document,
    translate_html,
)

__all__ = [
    "FORMATS",
    "Passage",
    "TranslateMany",
    "TranslatedDocument",
    "format_of",
    "translate_document",
    "translate_html",
]
