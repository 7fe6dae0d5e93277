"""Patterns: what the examples do with a content word, a shell, a marker and the order of siblings.

Each pattern is counted in several contexts, listed from general to specific, and probabilities
back off through them. The same functions name the contexts when counting and when translating.
"""

from collections.abc import Iterator, Sequence
from itertools import combinations
from typing import NamedTuple

from structebmt.grammar.forms import AFTER, BEFORE, UNKNOWN_SIDE
from structebmt.grammar.japanese import FROZEN
from structebmt.grammar.morphology import MORPHOLOGY
from structebmt.grammar.profiles import Profile, is_question
from structebmt.grammar.word import Word, decode, encode
from structebmt.memory.example import NO_WORD, Example
from structebmt.script import Language
from structebmt.tree import NO_HEAD, Part

UNUSABLE = "*"  # an occurrence that counts in the total, but gives no pattern
HOLE = "\x1f"  # the text of the word that stands for the content inside a shell or a marker
_INFLECTING = ("NOUN", "VERB", "ADJ", "ADV")


class Core(NamedTuple):
    """The translation of a content word, without inflection."""

    category: str
    main: int
    words: tuple[Word, ...]

    def encode(self) -> str:
        return f"{self.category} {self.main} {encode(self.words)}"

    @classmethod
    def decode(cls, encoded: str) -> "Core":
        category, main, words = encoded.split(" ", 2)
        return cls(category, int(main), decode(words))

    @property
    def text(self) -> str:
        words = self.words
        return (words[0].text if len(words) == 1 else " ".join([w.text for w in words])).lower()


NOTHING = Core("", NO_WORD, ())


def core_of(example: Example, n: int, target: Language) -> Core:
    rendering = example.renderings[n]
    if rendering.main == NO_WORD:
        return NOTHING
    owned = [w for w in example.owned[n] if example.parts[w] == Part.CONTENT]
    words = [example.words[w] for w in owned]
    main = owned.index(rendering.main)
    if rendering.category in _INFLECTING or words[main].paradigm:
        words[main] = MORPHOLOGY[target].inflect(words[main], "")
    return Core(rendering.category, main, tuple(words))


def inflects(core: Core) -> bool:
    return bool(core.words) and (
        core.category in _INFLECTING or bool(core.words[core.main].paradigm)
    )


def shell_of(example: Example, n: int) -> str:
    """The inner words, around a hole that has the form of the main word."""
    rendering = example.renderings[n]
    words = []
    for w in example.owned[n]:
        word = example.words[w]
        if w == rendering.main:
            inflected = rendering.category in _INFLECTING or word.paradigm
            words.append(Word(HOLE, form=word.form if inflected else ""))
        elif example.parts[w] == Part.INNER:
            words.append(word)
    return encode(words)


def edge_of(example: Example, n: int) -> str:
    """The side of the parent, then the outer words around a hole."""
    anchor = example.anchor(n)
    outer = [w for w in example.owned[n] if example.parts[w] == Part.OUTER]
    words = [example.words[w] if w != anchor else Word(HOLE) for w in sorted([*outer, anchor])]
    return example.side(n) + encode(words)


def core_contexts(nodes: Sequence[Profile], n: int) -> list[str]:
    node = nodes[n]
    categorised = f"core|{node.key}|{node.category}"
    return [f"core|{node.key}", categorised, f"{categorised}|{node.relation}|{node.marker}"]


def category_contexts(node: Profile) -> list[str]:
    """For the word class of the translation: a verb seldom becomes a noun."""
    general = f"category|{node.category}"
    return [
        general,
        f"{general}|{node.gist}|{node.relation}",
        f"{general}|{node.gist}|{node.relation}|{node.marker}|{node.frame}",
    ]


def reverse_context(kind: str, outcome: str) -> str:
    """Counts how often a core, a shell or an edge is produced, from any source."""
    return f"from|{kind}|{outcome}"


def shell_contexts(node: Profile, core: Core, head: str) -> list[str]:
    """`head` is the key of the node's parent, which chooses the counter of a number."""
    general = f"shell|{core.category}|{node.gist}"
    framed = f"{general}|{node.frame}|{node.relation}"
    return [
        general,
        f"{general}|{node.category}|{node.frame}",
        f"{framed}|{node.category}",
        f"{framed}|{node.category}|{node.inner}|{node.marker}",
        f"{framed}|{node.inner}|{node.marker}|={head if core.category == 'NUM' else core.text}",
    ]


def edge_contexts(nodes: Sequence[Profile], n: int, role: str, has_children: bool) -> list[str]:
    node = nodes[n]
    head = None if node.parent == NO_HEAD else nodes[node.parent]
    general = f"edge|{node.marker}|{node.marks}|{node.relation if head is None else ''}"
    related = f"{general}|{node.relation}|{role}"
    return [
        general,
        f"{general}|={role}",
        f"{general}|{node.relation}|={role}",
        f"{related}|{head and head.category}",
        f"{related}|{head and head.category}|{node.comma:d}{has_children:d}|{node.category}",
        *([f"{related}|^{head.key}", f"{related}|={node.key}"] if head else []),
    ]


Label = tuple[str, str, str]  # of something to order, from coarse to fine


def child_label(node: Profile) -> Label:
    marked = f"{node.relation} {node.marker}"
    closed = node.category in ("PRON", "ADV", "DET", "OTHER") or not node.marker
    return node.relation, marked, f"{marked} {node.key if closed else node.category}"


def word_label(word: Word) -> Label:
    return f"~{word.form[:2]}", f"~{word.lemma}", f"~{word.lemma}"


def side_contexts(head: Profile, category: str, child: Label, precedes: bool) -> list[str]:
    asks = is_question(head.gist)
    return [
        "side",
        *(f"side|{category}|{precedes:d}|{label}" for label in child[:2]),
        f"side|{category}|{precedes:d}|{child[2]}|{asks:d}",
    ]


def order_contexts(head: Profile, side: str, first: Label, second: Label) -> list[str]:
    """`first` is a child; `second` is a later child of the source, or one of the head's words."""
    general = f"order|{side}|{second[0].startswith('~'):d}"
    asking = f"{general}|{is_question(head.gist):d}"
    return [
        general,
        f"{general}|{first[0]}",
        f"{asking}|{first[0]}|{second[0]}",
        f"{asking}|{first[1]}|{second[1]}",
        f"{asking}|{first[0]}|={second[2]}",
        f"{asking}|={first[2]}|{second[0]}",
    ]


class Question(NamedTuple):
    """One decision that an example shows."""

    contexts: list[str]
    outcome: str
    node: int
    rival: int | None = None  # the sibling that the node is ordered against


def observations(example: Example, target: Language) -> Iterator[tuple[list[str], str]]:
    """Everything that one example teaches, as contexts and an outcome."""
    for contexts, outcome, n, _ in questions(example, target):
        yield contexts, outcome
        kind, _, rest = contexts[0].partition("|")
        if kind == "category":
            yield [reverse_context("core", core_of(example, n, target).text)], ""
        elif kind in ("shell", "edge"):
            yield (
                [reverse_context(rest.partition("|")[0] if kind == "shell" else kind, outcome)],
                "",
            )


def questions(example: Example, target: Language) -> Iterator[Question]:
    nodes = example.source
    for n, (node, rendering) in enumerate(zip(nodes, example.renderings, strict=True)):
        core = core_of(example, n, target)
        alone = len(example.ties[n]) == 1
        is_usable = alone and _is_whole(example, n)
        yield Question(core_contexts(nodes, n), core.encode() if is_usable else UNUSABLE, n)
        if core.words:
            yield Question(category_contexts(node), core.category, n)
        if rendering.main == NO_WORD or rendering.fused:
            continue
        if example.words[rendering.main].form != FROZEN:
            contexts = shell_contexts(node, core, nodes[node.parent].key)
            yield Question(contexts, shell_of(example, n), n)
        span = example.spans[n]
        if span[-1] - span[0] < len(span) and (
            example.side(n) != UNKNOWN_SIDE or node.parent == NO_HEAD
        ):
            contexts = edge_contexts(nodes, n, rendering.role, bool(example.children[n]))
            yield Question(contexts, edge_of(example, n), n)
        yield from _orderings(example, n)


def _is_whole(example: Example, n: int) -> bool:
    """False if another node's word stands among the content words of this one."""
    owned = [w for w in example.owned[n] if example.parts[w] == Part.CONTENT]
    return not owned or all(example.owners[w] == n for w in range(owned[0], owned[-1]))


def _orderings(example: Example, n: int) -> Iterator[Question]:
    head, rendering = example.source[n], example.renderings[n]
    children = [(example.anchor(c), c) for c in example.children[n] if example.anchor(c) != NO_WORD]
    placed = [(w, child_label(example.source[c]), c) for w, c in children]
    for w, label, c in placed:
        side = BEFORE if w < rendering.main else AFTER
        yield Question(side_contexts(head, rendering.category, label, c < n), side, c)
    own = [w for w in example.owned[n] if w != rendering.main and example.parts[w] != Part.OUTER]
    words = [(w, word_label(example.words[w]), None) for w in own]
    pairs = [*combinations(placed, 2), *((child, word) for child in placed for word in words)]
    for (a, first, c), (b, second, rival) in pairs:
        if (a < rendering.main) == (b < rendering.main):
            side = BEFORE if a < rendering.main else AFTER
            contexts = order_contexts(head, side, first, second)
            yield Question(contexts, BEFORE if a < b else AFTER, c, rival)
