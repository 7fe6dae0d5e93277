"""Finding an English noun's phrase, up to the noun itself, among the words of the output."""

from collections.abc import Sequence
from dataclasses import dataclass

from structebmt.frames.mentions import anaphors_of
from structebmt.grammar.word import Word
from structebmt.rules.input import Input
from structebmt.rules.rule import Phrase, Terminal
from structebmt.tree import Part


@dataclass(frozen=True)
class NounPhrase:
    """All numbers are positions in `output`."""

    output: Sequence[Terminal]
    start: int
    head: int
    articles: list[int]
    modifiers: list[int]
    is_anaphoric: bool  # it has a 前記 or the like
    anaphors: list[int]  # the words for that, unless an example gave them: "the above method"
    wish: Phrase | None  # of a conversion

    @classmethod
    def at(
        cls,
        sentence: Input,
        output: Sequence[Terminal],
        head: int,
        wish: Phrase | None,
        anaphors: bool,
    ) -> "NounPhrase | None":
        """None if the noun has no determiner of its own, as in "gear surface" or "Ann's pen"."""
        n = output[head].node
        if not wish and _modifies_next(output, head):
            return None
        start = wish.start if wish else _start(sentence, output, head)
        nodes = anaphors_of(sentence.tree, n) if anaphors else []
        referring = [k for k, placed in enumerate(output) if nodes and placed.node in nodes]
        if any(output[k].origin.kind == "example" and output[k].category for k in referring):
            referring = []
        before = [k for k in range(start, head) if k not in referring]
        if any(output[k].word.form == "POS" for k in before):
            return None
        articles = [k for k in before if _is_article(output[k], wish)]
        modifiers = [k for k in before if k not in articles]
        return cls(output, start, head, articles, modifiers, bool(nodes), referring, wish)

    @property
    def article(self) -> str:
        """The one that the search gave it."""
        return self.output[self.articles[0]].word.text if self.articles else ""

    @property
    def words(self) -> list[Word]:
        return [self.output[k].word for k in self.modifiers]

    @property
    def follower(self) -> str:
        return "".join(placed.word.text for placed in self.output[self.head + 1 : self.head + 2])

    @property
    def is_clean(self) -> bool:
        """Whether it begins where a noun phrase can, and holds no clause."""
        before = self.output[self.start - 1].word.form if self.start else "IN"
        opens = before.startswith(("IN", "VB", "TO", "CC", "RP", ",", "."))
        return opens and not any(word.form in ("IN", "VBZ", "VBD", "PRP") for word in self.words)

    @property
    def has_preposition(self) -> bool:
        n = self.output[self.head].node
        outer = (p.word for p in self.output if p.node == n and p.part == Part.OUTER)
        return any(word.text.isalpha() for word in outer)


def _start(sentence: Input, output: Sequence[Terminal], k: int) -> int:
    """Behind the noun's own preposition or copula."""
    n = output[k].node
    below = set(sentence.subtree(n))
    while k and (placed := output[k - 1]).node in below:
        belongs = placed.part == Part.CONTENT or placed.word.form in ("DT", "PRP$", "JJ", "CD")
        joins = placed.word.form == "CC" or placed.word.text == ","
        follows_noun = any(p.category in ("NOUN", "NAME") for p in output[max(0, k - 3) : k - 1])
        if (placed.node == n and not belongs) or (joins and follows_noun):
            break
        k -= 1
    return k


def _modifies_next(output: Sequence[Terminal], k: int) -> bool:
    following = (p for p in output[k + 1 : k + 2] if p.part == Part.CONTENT)
    return any(p.word.form.startswith(("NN", "XX", "CD")) or not p.word.form for p in following)


def _is_article(placed: Terminal, wish: Phrase | None) -> bool:
    """In a conversion, so is a "my" or a "no" that only the noun's example has supplied."""
    if placed.part == Part.CONTENT:  # the "the" of その
        return False
    supplied = wish and placed.part == Part.INNER and not placed.origin.rule
    return placed.word.text in ("a", "the") or bool(supplied and placed.word.form in ("DT", "PRP$"))
