"""The user's text and the aligner's numbers, made fit to show."""

import re

from rich.cells import cell_len, set_cell_size

# What would drive a terminal, reverse the text around it, or make XML ill-formed.
_UNSHOWABLE = re.compile(
    r"[\x00-\x1f\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]"
)
_FAR_PUNCTUATION = re.compile(r"^([,;:、] … )+|( … [,.;:!?、。！？]+)+$")


def visible(text: str) -> str:
    r"""Tabs and line breaks become spaces; other control characters are spelled out.

    >>> print(visible("a\tb\x1b[0m"))
    a b\x1b[0m
    """
    return _UNSHOWABLE.sub(
        lambda found: " " if found[0] in "\t\n\r" else ascii(found[0])[1:-1], text
    )


def clipped(text: str, columns: int) -> str:
    """Visible, and at most so wide. A full-width character takes two columns.

    >>> clipped("図書館の本", 7)
    '図書館…'
    """
    text = visible(text)
    return text if cell_len(text) <= columns else set_cell_size(text, columns - 1).rstrip() + "…"


def node_label(text: str) -> str:
    """Without the punctuation that hangs on a node from afar: "ate", not "ate … ."."""
    return _FAR_PUNCTUATION.sub("", text) or text


def signed(value: float, digits: int = 2) -> str:
    """
    >>> signed(0.5), signed(-0.25), signed(-0.001)
    ('+0.50', '-0.25', '0.00')
    """
    return f"{value:+.{digits}f}" if round(value, digits) else f"{0:.{digits}f}"
