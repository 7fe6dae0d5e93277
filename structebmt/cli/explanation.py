"""The trace that `translate --explain` prints."""

from collections.abc import Iterator

from structebmt.memory.memory import Memory
from structebmt.result import Bond, Piece, Translation


def explain(translation: Translation, memory: Memory) -> Iterator[str]:
    yield translation.translation
    for piece in translation.pieces:
        text, source = piece.text or "(nothing)", piece.source or "(implied)"
        yield f"  {text}  <-  {source}  [{_origin(piece)}]"
        if piece.bond:
            yield f"      {_bond(piece.bond)}"
    for decision in translation.decisions:
        votes = ", ".join(f"{name or '(no word)'} {share:.0%}" for name, share in decision.votes)
        neighbours = ", ".join(map(str, decision.neighbours)) or "none"
        yield f"  {decision.kind} {decision.source}: {decision.choice}"
        yield f"      votes: {votes}; neighbours: {neighbours}; by {decision.basis}"
    cited = dict.fromkeys(p.example for p in translation.pieces if p.origin == "example")
    for pair in (memory[number] for number in cited if number):
        yield f"  example {pair.id}: {pair.ja} | {pair.en}"


def _origin(piece: Piece) -> str:
    origin = piece.origin
    if piece.example:
        origin += f" {piece.example}" if origin == "example" else f", as in example {piece.example}"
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
