"""Frames as plain data and as text."""

from collections.abc import Iterator
from typing import Any

from structebmt.frames.model import Argument, Frame
from structebmt.tree import Tree


def to_plain(tree: Tree, frame: Frame) -> dict[str, Any]:
    """Nodes count from 1, as in the CoNLL-U."""
    arguments = [_argument(tree, argument) for argument in frame.arguments]
    node = tree.nodes[frame.node]
    text = tree.surface([*node.content, *node.inner])
    return {"text": text, **frame._asdict(), "node": frame.node + 1, "arguments": arguments}


def to_lines(tree: Tree, frame: Frame) -> Iterator[str]:
    plain = to_plain(tree, frame)
    moods = [name for name in ("negated", "question") if plain[name]]
    features = [frame.tense, *frame.aspect, frame.voice, *frame.modality, *moods]
    yield f"{plain['text']}: {frame.category} ({', '.join(features)})"
    for argument in plain["arguments"]:
        notes = [argument["category"], argument["position"], "topic" * argument["topic"]]
        notes.append(argument["link"] * (argument["link"] != "own"))
        yield f"  {argument['case']}: {argument['text']} ({', '.join(filter(None, notes))})"


def _argument(tree: Tree, argument: Argument) -> dict[str, Any]:
    numbers = {"node": argument.node + 1, "noun": argument.noun + 1}
    text = _phrase(tree, argument.head)
    return {"text": text, **argument._asdict(), **numbers}


def _phrase(tree: Tree, n: int) -> str:
    """A node with its modifiers, less the clauses, which have frames of their own."""
    tokens, waiting = [*tree.nodes[n].content, *tree.nodes[n].inner], [n]
    for m in waiting:
        for child in tree.children[m]:
            if tree.nodes[child].relation in ("compound", "det", "nummod", "nmod", "amod"):
                tokens += tree.nodes[child].tokens
                waiting.append(child)
    return tree.surface(tokens)
