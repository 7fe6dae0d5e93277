"""A sentence as attached phrases, and the way between those and a CoNLL-U tree."""

from bisect import bisect_right
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

from structebmt.patents.analysis.attachment import attach
from structebmt.patents.analysis.chunking import phrases_of
from structebmt.patents.analysis.cursor import token_starts
from structebmt.patents.analysis.phrase import Phrase
from structebmt.tree import NO_HEAD, Token, Tree


@dataclass(frozen=True)
class Doubt:
    """A phrase that may depend on several others. The likeliest is first."""

    sentence: str
    phrase: str
    heads: tuple[str, ...]


Ask = Callable[[Doubt], int]  # gives the index of the right head


@dataclass(frozen=True)
class Reading:
    text: str
    phrases: Sequence[Phrase]  # in order; the last is the root

    def with_notes(self) -> Iterator[Phrase]:
        """Also the phrases in brackets."""
        waiting = list(reversed(self.phrases))
        while waiting:
            yield (phrase := waiting.pop())
            waiting += reversed(phrase.note.subtree() if phrase.note else [])


def read(tree: Tree, ask: Ask | None = None, trusted: bool = False) -> Reading:
    """With `trusted`, the tree's heads are followed wherever the grammar allows them."""
    phrases = phrases_of(tree)
    given = _heads(tree, phrases) if trusted else {}

    def choose(phrase: Phrase, heads: Sequence[Phrase]) -> Phrase:
        if not ask or len(heads) < 2:
            return heads[0]
        shown = [tree.text[p.start : p.end] for p in (phrase, *heads)]
        return heads[ask(Doubt(tree.text, shown[0], tuple(shown[1:])))]

    attach(phrases, choose, given)
    return Reading(tree.text, phrases)


def as_read(tree: Tree, reading: Reading) -> list[Token]:
    """The tree's tokens with the reading's heads, for a user to correct."""
    members = _members(tree, reading.phrases)
    starts = token_starts(tree)
    main = {
        phrase: max([t for t in own if starts[t] < phrase.stop] or own[:1])
        for phrase, own in members.items()
    }
    tokens = list(tree.tokens)
    for phrase, own in members.items():
        above = next((main[p] for p in phrase.above() if p is not phrase and p in main), NO_HEAD)
        for t in own:
            if t == main[phrase]:
                relation = "root" if above == NO_HEAD else phrase.relation
                tokens[t] = tokens[t]._replace(head=above, deprel=relation)
            else:
                stays = tokens[t].head in own and tokens[t].deprel != "root"
                relation = "compound" if t < main[phrase] else tokens[t].deprel if stays else "dep"
                tokens[t] = tokens[t]._replace(head=main[phrase], deprel=relation)
    return tokens


def _members(tree: Tree, phrases: Sequence[Phrase]) -> dict[Phrase, list[int]]:
    """The tokens of each phrase, its closing punctuation included."""
    starts, members = [phrase.start for phrase in phrases], dict[Phrase, list[int]]()
    for t, at in enumerate(token_starts(tree) if phrases else ()):
        members.setdefault(phrases[max(bisect_right(starts, at) - 1, 0)], []).append(t)
    return members


def _heads(tree: Tree, phrases: Sequence[Phrase]) -> dict[Phrase, Phrase]:
    members = _members(tree, phrases)
    phrase_of = {t: phrase for phrase, own in members.items() for t in own}
    heads = {}
    for phrase, own in members.items():
        later = (phrase_of[h] for t in reversed(own) if (h := tree.tokens[t].head) > own[-1])
        if head := next(later, None):
            heads[phrase] = head
    return heads
