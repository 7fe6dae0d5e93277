"""What the pictures have in common."""

from typing import NamedTuple

from rich.cells import cell_len

from structebmt.inspection.markup import Content, Markup, tag
from structebmt.inspection.reasons import main_kind
from structebmt.inspection.view import View

Point = tuple[float, float]
DISC_RADIUS = 8.5

# In ems, near those of Helvetica. No font can be measured, because the reader's will differ.
_WIDTHS = (
    dict.fromkeys("ijl.,:;'!| ", 0.27)
    | dict.fromkeys('ftrI()[]-/\\"', 0.34)
    | dict.fromkeys("ABCDEFGHKLNOPQRSTUVXYZw&", 0.71)
    | dict.fromkeys("mMW%@…", 0.92)
)


class Panel(NamedTuple):
    title: str
    width: float
    height: float
    body: Markup

    def svg(self, **attributes: object) -> Markup:
        width, height = round(self.width), round(self.height)
        size = {"width": width, "height": height, "viewBox": f"0 0 {width} {height}"}
        return tag("svg", self.body, role="group", aria_label=self.title, **size, **attributes)


def text_width(text: str, size: float) -> float:
    """An estimate, in pixels."""
    return size * sum(_WIDTHS.get(letter, (0, 0.56, 1)[cell_len(letter)]) for letter in text)


def label(
    text: Content, x: float, y: float, style: str, anchor: str = "start", **attributes: object
) -> Markup:
    """Text whose middle is at the height `y`."""
    return tag("text", text, x=x, y=y, dy=".35em", class_=style, text_anchor=anchor, **attributes)


def candidate_style(view: View, c: int) -> str:
    """One that is `weak` had no chance by its evidence, and is only in the way in a long pair."""
    candidate = view.candidates[c]
    is_weak = not candidate.kept and candidate.weight <= 0
    mark = " changed-link" if view.is_changed(c) else " weak" * is_weak
    return f"by-{main_kind(candidate.evidence)} {'on' if candidate.kept else 'off'}{mark}"


def disc(c: int, centre: Point) -> list[Markup]:
    """The number of a candidate, as both the trees and the graph show it."""
    x, y = centre
    return [
        tag("circle", cx=x, cy=y, r=DISC_RADIUS, class_="disc"),
        label(str(c), x, y, "number", "middle"),
    ]
