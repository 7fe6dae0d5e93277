"""Writing a view in the format that a file's name asks for."""

from collections.abc import Callable
from pathlib import Path

from structebmt.errors import StructebmtError
from structebmt.inspection.figure import to_svg
from structebmt.inspection.graph_formats import to_dot, to_graphml, to_json
from structebmt.inspection.page import to_html
from structebmt.inspection.view import View
from structebmt.resources import replacing

Writer = Callable[[View], str]
WRITERS: dict[str, Writer] = {
    ".html": to_html,
    ".svg": to_svg,
    ".graphml": to_graphml,
    ".dot": to_dot,
    ".json": to_json,
}


def writer_for(path: Path) -> Writer:
    if path.suffix.lower() not in WRITERS:
        *others, last = WRITERS
        raise StructebmtError(
            f"Cannot tell a format from the name {path}; end it in {', '.join(others)} or {last}."
        )
    return WRITERS[path.suffix.lower()]


def save_view(view: View, path: Path) -> None:
    """A file that is already at `path` is replaced, but only on success."""
    write = writer_for(path)
    with replacing(path) as draft:
        draft.write_text(write(view), encoding="utf-8", newline="\n")
