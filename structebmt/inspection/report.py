"""The HTML report on a corpus or a memory: its worst pairs, each of which opens."""

from collections.abc import Iterator

from structebmt.alignment.confidence import SUSPECT_BELOW
from structebmt.errors import StructebmtError
from structebmt.inspection.markup import Markup, tag
from structebmt.inspection.page import document, pair_fragment
from structebmt.inspection.ranking import Ranking, Scored
from structebmt.inspection.text import clipped, signed
from structebmt.progress import Progress, silent

_MOST_COLUMNS = 160  # of a sentence that could not be aligned, often for its length
_REALIGNED = (
    "The list has the figures stored in the memory. Each drawing comes from aligning its pair "
    "again, so its figures can differ."
)


def report_html(
    ranking: Ranking, name: str, *, of_memory: bool = False, progress: Progress = silent
) -> Iterator[str]:
    """The file in parts, so that one pair's drawing is held at a time."""
    title, numbered_by = f"Alignment report on {name}", "Pair" if of_memory else "Line"

    def body() -> Iterator[Markup]:
        yield tag("h1", title)
        yield _counts(ranking)
        if ranking.worst:
            yield tag("h2", f"Worst pairs: {len(ranking.worst):,} of {ranking.aligned:,}")
            yield tag("p", ranking.order.explanation, " ", _REALIGNED * of_memory, class_="aside")
            names = (numbered_by, "Score", "Confidence", "Sentences")
            yield tag("div", (tag("b", name) for name in names), class_="entry")
        for done, pair in enumerate(ranking.worst, 1):
            yield _entry(pair)
            progress("Drawing", done, len(ranking.worst))
        if ranking.unaligned:
            yield from _unaligned(ranking, numbered_by)

    return document(title, body())


def _counts(ranking: Ranking) -> Markup:
    counts = {
        "pairs": ranking.aligned + ranking.unaligned,
        "aligned": ranking.aligned,
        f"confidence under {SUSPECT_BELOW}": ranking.suspect,
        "not aligned": ranking.unaligned,
    }
    figures = (tag("span", f"{name} ", tag("b", f"{count:,}")) for name, count in counts.items())
    return tag("div", figures, class_="totals")


def _entry(pair: Scored) -> Markup:
    try:
        drawing = pair_fragment(pair.view(), with_sentences=False)
    except StructebmtError as error:  # A memory's pair can fail under another parser.
        drawing = tag("p", str(error))
    doubt = tag("small", "suspect") if pair.confidence < SUSPECT_BELOW else ""
    summary = tag(
        "summary",
        tag("span", str(pair.number)),
        tag("span", signed(pair.score, 3)),
        tag("span", f"{pair.confidence:.3f} ", doubt),
        _sentences(pair.ja, pair.en),
        class_="entry",
    )
    return tag("details", summary, drawing)


def _unaligned(ranking: Ranking, numbered_by: str) -> Iterator[Markup]:
    listed = len(ranking.first_unaligned)
    part = f"the first {listed:,} of " if listed < ranking.unaligned else ""
    yield tag("h2", f"Not aligned: {part}{ranking.unaligned:,}")
    heading = tag("tr", (tag("th", name) for name in (numbered_by, "Reason", "Sentences")))
    rows = (
        tag(
            "tr",
            tag("td", str(pair.number)),
            tag("td", pair.problem),
            tag("td", _sentences(clipped(pair.ja, _MOST_COLUMNS), clipped(pair.en, _MOST_COLUMNS))),
        )
        for pair in ranking.first_unaligned
    )
    yield tag("table", tag("thead", heading), tag("tbody", rows))


def _sentences(ja: str, en: str) -> Markup:
    return tag("span", tag("span", ja, lang="ja"), tag("span", en, lang="en"), class_="sentences")
