"""The formats of documents, and the names that their files go by."""

from collections.abc import Callable
from pathlib import PurePath
from typing import NamedTuple

from structebmt.documents import html, markdown, plain, po, srt, xliff
from structebmt.documents.job import Job
from structebmt.formats.po import PO_DECLARATION
from structebmt.formats.text import Declaration
from structebmt.formats.xml import XML_DECLARATION


class Format(NamedTuple):
    rewrite: Callable[[str, Job], str]
    extensions: tuple[str, ...]
    declaration: Declaration | None = None
    allows_mark: bool = True  # a byte-order mark
    is_connected: bool = True  # Its passages continue each other, as a catalogue's entries do not.


FORMATS = {
    "text": Format(plain.rewrite, (".txt", ".text")),
    "markdown": Format(markdown.rewrite, (".md", ".markdown", ".mdown", ".mkd", ".mdx")),
    "html": Format(html.rewrite_page, (".html", ".htm", ".xhtml"), html.HTML_DECLARATION),
    "srt": Format(srt.rewrite, (".srt",)),
    "po": Format(
        po.rewrite, (".po", ".pot"), PO_DECLARATION, allows_mark=False, is_connected=False
    ),
    "xliff": Format(
        xliff.rewrite,
        (".xlf", ".xliff", ".sdlxliff", ".mqxliff"),
        XML_DECLARATION,
        is_connected=False,
    ),
}


def format_of(name: str) -> str | None:
    """
    >>> format_of("docs/README.MD"), format_of("notes.docx")
    ('markdown', None)
    """
    extension = PurePath(name).suffix.lower()
    return next((key for key, each in FORMATS.items() if extension in each.extensions), None)
