"""An example's target side as a tree: what form each subtree has, and what it is to its head."""

from collections.abc import Collection
from functools import cached_property
from typing import NamedTuple

from structebmt.grammar.forms import (
    BEFORE,
    DETERMINER,
    LATE_SUBJECT,
    SUBJECT,
    Field,
    Form,
    fields,
    host_of,
    rank_of,
)
from structebmt.grammar.morphology import MORPHOLOGY, SYNTAX
from structebmt.grammar.roles import CLAUSE
from structebmt.grammar.word import Word
from structebmt.memory.direction import Direction
from structebmt.memory.example import NO_WORD, Example
from structebmt.tree import NO_HEAD, Part

_UNKNOWN = Form("other")


class Attachment(NamedTuple):
    """How the translation of a subtree joins that of its parent."""

    form: Form  # without its marker
    marked: Form | None  # with it; None if the grammar does not know the two together
    field: Field | None  # None if the grammar has no such place


class TargetTree:
    """Its nodes go by the source nodes that own their words."""

    def __init__(self, memory: Direction, example: Example) -> None:
        self._memory, self._example, self._language = memory, example, memory.target
        self._attachments: dict[int, Attachment] = {}

    def attachment(self, m: int) -> Attachment:
        if m not in self._attachments:
            self._attachments[m] = self._attach(m)
        return self._attachments[m]

    def fragments(self, nodes: Collection[int]) -> int:
        """Into how many pieces of the tree the words of these nodes fall, less one. A well-formed
        rule has one piece (Shen, Xu and Weischedel, 2008)."""
        owners, parts = self._example.owners, self._example.parts
        tops = (
            w
            for w, (head, _) in enumerate(self._links)
            if owners[w] in nodes
            and parts[w] == Part.CONTENT
            and (head == NO_HEAD or owners[head] not in nodes)
        )
        return max(len(list(tops)) - 1, 0)

    @cached_property
    def _links(self) -> list[tuple[int, str]]:
        """For each word, the main word of the node above and its relation to that."""
        tree = self._memory.tree(self._example.id, self._language)
        tokens = [t for t, _ in MORPHOLOGY[self._language].words_of(tree)] if tree else []
        if not tree or len(tokens) != len(self._example.words):
            return []  # Another release may have cut the stored tree into other words.
        nodes = [tree.node_of[t] for t in tokens]
        mains = {n: w for w, n in enumerate(nodes) if tokens[w] <= tree.nodes[n].head} | {
            n: w for w, n in enumerate(nodes) if tokens[w] == tree.nodes[n].head
        }
        return [
            (mains.get(tree.nodes[n].parent, NO_HEAD), tree.nodes[n].relation)
            if mains.get(n, w) == w
            else (mains[n], "")
            for w, n in enumerate(nodes)
        ]

    def _attach(self, m: int) -> Attachment:
        example, language = self._example, self._language
        form, anchor, side = self.form(m), example.anchor(m), example.side(m)
        outer = [w for w in example.owned[m] if example.parts[w] == Part.OUTER]
        before = tuple([example.words[w] for w in outer if w < anchor])
        after = tuple([example.words[w] for w in outer if w > anchor])
        marked = SYNTAX[language].marked(form, before, after)
        parent = example.renderings[example.source[m].parent]
        is_predicate = parent.role == CLAUSE or parent.role.startswith("VB")
        host = host_of(parent.category)
        found = fields(language, host, is_predicate, side, marked.kind) if marked else ()
        if language == "en" and parent.role == CLAUSE and not before and self._is_subject(m):
            field = (
                Field(SUBJECT, rank_of("en", SUBJECT)) if side == BEFORE else Field(LATE_SUBJECT, 1)
            )
            return Attachment(form, marked, field)
        # The parser would have named a subject. So it is one only if it can be nothing else.
        asks = any(example.words[w].form.startswith("W") for w in example.spans[m][:1])
        unlikely = (SUBJECT, LATE_SUBJECT, "front" if asks else "interrogative")
        likely = (field for field in found if field.name not in unlikely)
        return Attachment(form, marked, next(likely, found[0] if found else None))

    def _is_subject(self, m: int) -> bool:
        anchor = self._example.anchor(m)
        if self._example.renderings[m].role in ("ADV", "FUNCTION") or not self._links:
            return False
        return self._links[anchor][1].startswith(("nsubj", "csubj"))

    def form(self, m: int) -> Form:
        example, main = self._example, self._example.renderings[m].main
        if main == NO_WORD:
            below = (c for c in example.children[m] if example.anchor(c) != NO_WORD)
            return next((self.attachment(c).marked for c in below), None) or _UNKNOWN
        own = [w for w in example.owned[m] if example.parts[w] != Part.OUTER]
        words: tuple[Word, ...] = tuple([example.words[w] for w in own])
        children = [c for c in example.children[m] if example.anchor(c) != NO_WORD]
        filled = {field.name for c in children if (field := self.attachment(c).field)}
        is_heavy = any(example.anchor(c) > main for c in children)
        described = words, own.index(main), example.renderings[m].category
        form_of = SYNTAX[self._language].form_of
        return (
            form_of(*described, filled & {SUBJECT, LATE_SUBJECT, DETERMINER, "adnominal"}, is_heavy)
            or form_of(*described, (), is_heavy)
            or _UNKNOWN
        )
