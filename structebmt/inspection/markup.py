"""Building HTML and SVG so that text stays text: whatever is not `Markup` is escaped."""

from collections.abc import Iterable
from functools import cache
from html import escape
from importlib import resources

from structebmt.inspection.text import visible

_VOID = {"input", "meta"}


class Markup(str):
    """Trusted as it is."""


Content = str | Iterable["Content"]


def joined(*parts: Content) -> Markup:
    return Markup("".join(map(_escaped, parts)))


def opening(name: str, /, **attributes: object) -> Markup:
    """`class_` gives class, and `data_node` data-node. None leaves an attribute out."""
    listed = "".join(
        f' {key.rstrip("_").replace("_", "-")}="{_attribute(value)}"'
        for key, value in attributes.items()
        if value is not None
    )
    return Markup(f"<{name}{listed}>")


def tag(name: str, /, *children: Content, **attributes: object) -> Markup:
    """
    >>> tag("p", "1 < 2", tag("b", "!"), class_="note")
    '<p class="note">1 &lt; 2<b>!</b></p>'
    """
    start = opening(name, **attributes)
    return start if name in _VOID else Markup(f"{start}{joined(*children)}</{name}>")


@cache
def asset(name: str) -> Markup:
    """A style sheet or a script of this package."""
    folder = resources.files("structebmt.inspection") / "assets"
    return Markup((folder / name).read_text(encoding="utf-8"))


def _escaped(content: Content) -> str:
    if isinstance(content, Markup):
        return content
    return escape(visible(content), quote=False) if isinstance(content, str) else joined(*content)


def _attribute(value: object) -> str:
    return f"{round(value, 2):g}" if isinstance(value, float) else escape(visible(str(value)))
