"""One aligned pair as lines of plain text."""

from collections.abc import Container, Iterator, Sequence
from itertools import zip_longest

from rich.cells import cell_len

from structebmt.inspection.reasons import (
    changes_in_words,
    evidence_in_words,
    main_kind,
    outcome,
    why_rejected,
)
from structebmt.inspection.text import signed, visible
from structebmt.inspection.view import SideView, View

_BETWEEN_TREES = 6


def terminal_lines(view: View, width: int = 100) -> Iterator[str]:
    """The trees stand side by side if they fit `width` columns, else one above the other."""
    yield visible(view.ja.text)
    yield visible(view.en.text)
    yield ""
    ja, en = _tree(view.ja, "Japanese"), _tree(view.en, "English")
    facing = _columns(list(zip_longest(ja, en, fillvalue="")), gap=_BETWEEN_TREES)
    yield from facing if max(map(cell_len, facing)) <= width else [*ja, "", *en]
    yield ""
    if rows := [
        [str(e.node), visible(e.text), visible(e.semantic_class)] for e in view.ja.expressions
    ]:
        yield from ("Functional expressions", *_columns(rows, right={0}), "")
    yield from _candidates(view)
    yield ""
    yield from _links(view)
    yield ""
    if view.changes:
        yield from (visible(changes_in_words(view)), "")
    kept = sum(candidate.kept for candidate in view.candidates)
    yield (
        f"Kept {kept} of {len(view.candidates)} candidates: objective {view.objective:.2f}, "
        f"score {signed(view.score, 3)}, confidence {view.confidence:.3f}"
    )


def _tree(side: SideView, language: str) -> list[str]:
    children: dict[int | None, list[int]] = {}
    for n, node in enumerate(side.nodes):
        children.setdefault(node.parent, []).append(n)
    rows = [["", language, "relation", "distance"]]

    def add(n: int, above: str, here: str, below: str) -> None:
        """The three strings start the lines above the node, its own, and those below it."""
        before = [child for child in children.get(n, []) if child < n]
        after = [child for child in children.get(n, []) if child > n]
        for child in before:
            outside, branch = ("   ", "┌─ ") if child == before[0] else ("│  ", "├─ ")
            add(child, above + outside, above + branch, above + "│  ")
        node = side.nodes[n]
        distance = "" if node.parent is None else str(node.distance)
        rows.append([str(n), here + visible(side.name(n)), visible(node.relation), distance])
        for child in after:
            outside, branch = ("   ", "└─ ") if child == after[-1] else ("│  ", "├─ ")
            add(child, below + "│  ", below + branch, below + outside)

    for root in children.get(None, []):
        add(root, "", "", "")
    return _columns(rows, right={0, 3})


def _candidates(view: View) -> Iterator[str]:
    if not view.candidates:
        yield "There are no candidates."
        return
    rows = [["", "Japanese", "English", "weight", "consistency", ""]]
    for c, candidate in enumerate(view.candidates):
        ja, en = map(visible, view.names(c))
        nodes = [f"{ja} [{candidate.ja}]", f"{en} [{candidate.en}]"]
        numbers = [signed(candidate.weight), signed(candidate.consistency)]
        rows.append(
            [f"#{c}", *nodes, *numbers, outcome(candidate) + " (changed)" * view.is_changed(c)]
        )
    heading, *lines = _columns(rows, right={0, 3, 4})
    yield "Candidates"
    yield heading
    indent = " " * (len(rows[-1][0]) + 4)
    for c, (candidate, line) in enumerate(zip(view.candidates, lines, strict=True)):
        yield line
        yield indent + evidence_in_words(candidate.evidence)
        if not candidate.kept:
            yield indent + visible(why_rejected(view, c))


def _links(view: View) -> list[str]:
    if not view.links:
        return ["There are no word links."]
    rows = [["", "Japanese", "English", "probability", "evidence"]]
    for link in view.links:
        words = visible(view.ja.tokens[link.ja]), visible(view.en.tokens[link.en])
        reasons = f"{link.probability:.2f}", main_kind(link.evidence)
        rows.append([f"{link.ja}-{link.en}", *words, *reasons])
    return ["Word links", *_columns(rows, right={3})]


def _columns(rows: Sequence[Sequence[str]], right: Container[int] = (), gap: int = 2) -> list[str]:
    """Cells padded by display width. The columns in `right` are flush right."""
    widths = [max(map(cell_len, column)) for column in zip(*rows, strict=True)]

    def padded(column: int, cell: str) -> str:
        padding = " " * (widths[column] - cell_len(cell))
        return padding + cell if column in right else cell + padding

    return [(" " * gap).join(padded(*cell) for cell in enumerate(row)).rstrip() for row in rows]
