"""The formats of documents, and the names that their files go by."""

from collections.abc import Callable
from pathlib import PurePath
from typing import NamedTuple

from structebmt.documents import html, markdown, plain, po, subtitles, xliff
from structebmt.documents.job import Job
from structebmt.documents.resource_files import (
    android,
    apple,
    json,
    properties,
    string_catalog,
    yaml,
)
from structebmt.errors import StructebmtError
from structebmt.formats.po import PO_DECLARATION
from structebmt.formats.text import Declaration
from structebmt.formats.xml import XML_DECLARATION
from structebmt.resources import table


class Format(NamedTuple):
    rewrite: Callable[[str, Job], str] | None  # None for Office files, which are no text
    extensions: tuple[str, ...]
    declaration: Declaration | None = None
    allows_mark: bool = True  # a byte-order mark
    is_connected: bool = True  # Its passages continue each other, as a catalogue's entries do not.


FORMATS = {
    "text": Format(plain.rewrite, (".txt", ".text")),
    "markdown": Format(markdown.rewrite, (".md", ".markdown", ".mdown", ".mkd", ".mdx")),
    "html": Format(html.rewrite_page, (".html", ".htm", ".xhtml"), html.HTML_DECLARATION),
    "srt": Format(subtitles.rewrite_subrip, (".srt",)),
    "vtt": Format(subtitles.rewrite_webvtt, (".vtt",)),
    "po": Format(
        po.rewrite, (".po", ".pot"), PO_DECLARATION, allows_mark=False, is_connected=False
    ),
    "xliff": Format(
        xliff.rewrite,
        (".xlf", ".xliff", ".sdlxliff", ".mqxliff"),
        XML_DECLARATION,
        is_connected=False,
    ),
    "json": Format(json.rewrite, (".json", ".jsonc", ".arb"), is_connected=False),
    "yaml": Format(yaml.rewrite, (".yaml", ".yml"), is_connected=False),
    "properties": Format(properties.rewrite, (".properties",), is_connected=False),
    "android": Format(android.rewrite, (".xml",), XML_DECLARATION, is_connected=False),
    "strings": Format(apple.rewrite, (".strings",), is_connected=False),
    "xcstrings": Format(string_catalog.rewrite, (".xcstrings",), is_connected=False),
    "docx": Format(None, (".docx", ".docm", ".dotx", ".dotm")),
    "pptx": Format(None, (".pptx", ".pptm", ".potx", ".potm", ".ppsx", ".ppsm")),
    "xlsx": Format(None, (".xlsx", ".xlsm", ".xltx", ".xltm"), is_connected=False),
}


def format_of(name: str) -> str | None:
    """
    >>> format_of("docs/README.MD"), format_of("notes.pdf")
    ('markdown', None)
    """
    extension = PurePath(name).suffix.lower()
    return next((key for key, each in FORMATS.items() if extension in each.extensions), None)


def refuse_unsupported(name: str) -> None:
    """As plain text, a file of a known type would come back corrupted."""
    extension = PurePath(name).suffix.lower()
    for kind in table("documents")["unsupported"]:
        if extension in kind["extensions"]:
            raise StructebmtError(
                f"{name} is {kind['is']}, which cannot be translated; {kind['remedy']}."
            )
