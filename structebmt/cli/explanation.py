"""The trace that `translate --explain` prints or draws."""

from collections.abc import Iterator, Sequence
from itertools import groupby, starmap, zip_longest

from structebmt.errors import StructebmtError
from structebmt.inspection.figure import derivations_svg
from structebmt.inspection.trace.tracer import trace
from structebmt.memory.memory import Memory
from structebmt.result import Bond, Piece, Translation, named
from structebmt.script import Language, other
from structebmt.text.units import language_of
from structebmt.translator import Translator, model_of

_MOST_DRAWN = 100  # lines


def explain(translation: Translation, memories: Sequence[Memory]) -> Iterator[str]:
    yield translation.translation
    for piece in translation.pieces:
        text, source = piece.text or "(nothing)", piece.source or "(supplied)"
        yield f"  {text}  <-  {source}  [{_origin(piece)}]"
        if piece.bond:
            yield f"      {_bond(piece.bond)}"
    for decision in translation.decisions:
        votes = ", ".join(f"{name or '(no word)'} {share:.0%}" for name, share in decision.votes)
        pairs = zip_longest(decision.neighbours, decision.memories)
        neighbours = ", ".join(starmap(named, pairs)) or "none"
        yield f"  {decision.kind} {decision.source}: {decision.choice}"
        yield f"      votes: {votes}; neighbours: {neighbours}; by {decision.basis}"
    if translation.match:
        yield f"  status: {translation.match}"
    by_path: dict[str | None, Memory] = {str(memory.path): memory for memory in memories}
    pieces = (p for p in translation.pieces if p.origin == "example")
    for number, path in dict.fromkeys((p.example, p.memory) for p in pieces if p.example):
        _, ja, en = by_path.get(path, memories[0])[number]
        yield f"  example {named(number, path)}: {ja} | {en}"


def drawing(lines: Sequence[str], translator: Translator, to: Language | None) -> str:
    """An SVG file with the derivation of each sentence."""
    lines = [line for line in lines if line.strip()]
    if not 0 < len(lines) <= _MOST_DRAWN:
        raise StructebmtError(
            f"There are {len(lines)} lines to draw; give from 1 to {_MOST_DRAWN}."
        )
    runs = groupby(lines, lambda line: to or other(language_of(line)))
    model = model_of(translator)
    traces = (trace(model, "\n".join(run), target, alternatives=False) for target, run in runs)
    return derivations_svg([sentence for each in traces for sentence in each.sentences])


def _origin(piece: Piece) -> str:
    origin = piece.origin
    if piece.example:
        pair = named(piece.example, piece.memory)
        origin += f" {pair}" if origin == "example" else f", as in example {pair}"
    if piece.rule:
        origin += f", rule: {piece.rule}"
    if piece.score:
        origin += f", score {piece.score:g}"
    return f"{origin}; CHECK: {piece.flag}" if piece.flag else origin


def _bond(bond: Bond) -> str:
    if bond.kind == "child":
        replaced = f"{bond.replaces} (similarity {bond.similarity:.2f})"
        return f"child bond of {bond.head}, in place of {replaced}"
    return (
        f"{'parent bond' if bond.kind == 'parent' else 'ordering pattern'}: {bond.side} {bond.head}"
    )
