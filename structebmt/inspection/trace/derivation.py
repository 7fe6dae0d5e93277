"""The three columns of the Kyoto-U paper's Figure 1: input tree, examples and output tree."""

import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from difflib import SequenceMatcher
from itertools import accumulate

from structebmt.decoder.chart import Hypothesis
from structebmt.decoder.search import words_of
from structebmt.generation.derivation import spelled
from structebmt.inspection.trace.examples import Marker
from structebmt.inspection.trace.model import (
    Derivation,
    ExampleUse,
    InputNode,
    OutputNode,
    Span,
    Spans,
)
from structebmt.memory.concordance.spans import merged, token_spans
from structebmt.model import Model
from structebmt.rules.input import Input
from structebmt.rules.rule import Rule, Terminal
from structebmt.text.pieces import GAP
from structebmt.tree import NO_HEAD, Part, Tree

_WORD = re.compile(r"\{x\d+\}|</?[a-z][^<>]*>|[A-Za-z0-9]+|.", re.DOTALL)  # first, a stand-in


@dataclass(frozen=True)
class Searched:
    """What one search read and wrote. That may be part of a sentence, and have stand-ins."""

    tree: Tree
    words: list[tuple[Terminal, str]]
    uses: list[ExampleUse]
    use_of: dict[int, int]  # for an input node, the use that gave its content word

    @classmethod
    def of(cls, model: Model, sentence: Input, best: Hypothesis) -> "Searched":
        words = [
            (*pair, text)
            for pair, text in zip(words_of(best), spelled(sentence, best), strict=True)
        ]
        rules = [part.rule for part in best.parts()]
        root_of = {n: rule.nodes[0] for rule in rules for n in rule.nodes}
        markers: dict[tuple[int, int], Marker] = {}  # by pair, and the root of what it renders
        use_of: dict[int, int] = {}

        def marker(number: int, rule: Rule, n: int, is_content: bool) -> Marker:
            key = number, rule.nodes[0] if rule.nodes else root_of.get(n, n)
            if key not in markers:
                markers[key] = Marker(model.layers, sentence, number)
            if is_content:
                use_of[n] = list(markers).index(key)
            return markers[key]

        for rule in rules:
            if rule.matched and (number := rule.origin.example):
                marker(number, rule, rule.nodes[0], False).add_match(rule)
                use_of |= dict.fromkeys(rule.nodes, list(markers).index((number, rule.nodes[0])))
        for placed, rule, _ in words:
            if placed.category:
                use_of.pop(placed.node, None)
            if number := placed.origin.example:
                marker(number, rule, placed.node, bool(placed.category)).add_word(placed)
        uses = [each.use() for each in markers.values()]
        return cls(sentence.tree, [(placed, text) for placed, _, text in words], uses, use_of)

    def add_to(self, derivation: Derivation, source: str, translation: str) -> None:
        """With spans in the sentence as it was written, and in its final translation."""
        first_node, first_use = len(derivation.input), len(derivation.examples)
        use_of = {n: first_use + use for n, use in self.use_of.items()}
        tree, in_source = self.tree, _mover(self.tree.text, source)
        places = token_spans(tree, tree.text)
        for n, node in enumerate(tree.nodes):
            spans = in_source(places[t] for t in node.tokens)
            parent = None if node.parent == NO_HEAD else first_node + node.parent
            text = _text(source, spans) or tree.surface(node.tokens)
            derivation.input.append(InputNode(text, spans, parent, use_of.get(n)))
        derivation.examples += (use.renumbered(first_node) for use in self.uses)

        in_output = _mover("".join(text for _, text in self.words), translation)
        owned: dict[int, list[tuple[Terminal, Span]]] = {}
        for (placed, text), stop in zip(
            self.words, accumulate(len(t) for _, t in self.words), strict=True
        ):
            owned.setdefault(placed.node, []).append((placed, (stop - len(text.lstrip()), stop)))
        mains = {n: min(words, key=_how_marginal) for n, words in owned.items()}
        order = sorted(mains, key=lambda n: mains[n][1])
        numbers = {n: k for k, n in enumerate(order, len(derivation.output))}
        for n in order:
            spans, above = in_output(span for _, span in owned[n]), tree.nodes[n].parent
            while above not in numbers and above != NO_HEAD:
                above = tree.nodes[above].parent
            node_facts = _text(translation, spans), spans, numbers.get(above)
            origin = mains[n][0].origin.kind
            derivation.output.append(OutputNode(*node_facts, first_node + n, use_of.get(n), origin))


def add_whole(derivation: Derivation, use: ExampleUse, source: str, translation: str) -> None:
    """A stored sentence needs no search: its own two trees are the input and the output."""
    k = len(derivation.examples)
    first_input, first_output = len(derivation.input), len(derivation.output)
    derivation.examples.append(use)
    in_source, in_output = _mover(use.source.text, source), _mover(use.target.text, translation)
    for node in use.source.nodes:
        parent = None if node.parent is None else first_input + node.parent
        derivation.input.append(InputNode(node.text, in_source(node.spans), parent, k))
    for node in use.target.nodes:
        parent = None if node.parent is None else first_output + node.parent
        derivation.output.append(
            OutputNode(node.text, in_output(node.spans), parent, None, k, "example")
        )


def _how_marginal(word: tuple[Terminal, Span]) -> tuple[bool, bool]:
    return not word[0].category, word[0].part != Part.CONTENT


def _text(sentence: str, spans: Sequence[Span]) -> str:
    return GAP.join(sentence[start:stop] for start, stop in spans)


def _mover(old: str, new: str) -> Callable[[Iterable[Span]], Spans]:
    """Takes spans of a text to a text that holds it, or nearly: with tags or real names."""
    places: list[Span] = []  # for each character of the old text
    if (offset := new.find(old)) >= 0:
        places = [(k, k + 1) for k in range(offset, offset + len(old))]
    else:
        old_words, new_words = _WORD.findall(old), _WORD.findall(new)
        starts = list(accumulate(map(len, new_words), initial=0))
        for kind, i, j, k, m in SequenceMatcher(None, old_words, new_words, False).get_opcodes():
            if kind == "equal":
                places += ((c, c + 1) for c in range(starts[k], starts[m]))
            else:
                places += [(starts[k], starts[m])] * sum(map(len, old_words[i:j]))
    return lambda spans: merged(((places[a][0], places[b - 1][1]) for a, b in spans if a < b), new)
