"""An occurrence among its neighbours, and the papers' similarity between two of them."""

from functools import lru_cache
from typing import NamedTuple

from structebmt.lexicon.expressions import Occurrence
from structebmt.tree import NO_HEAD, Token, Tree

_CLOSED = ("助詞", "助動詞", "補助記号")
_NO_MORPHEME = "///"


class Context(NamedTuple):
    """A morpheme is "part of speech/its subclass/conjugation form/word", with the word only if
    it is a function word, so that the number of contexts stays small."""

    surface: str
    before: str
    after: str
    own: tuple[str, ...]

    def encode(self) -> str:
        return "\t".join((self.surface, self.before, self.after, *self.own))


@lru_cache(maxsize=5000)
def decode(encoded: str) -> Context:
    surface, before, after, *own = encoded.split("\t")
    return Context(surface, before, after, tuple(own))


def context_of(tree: Tree, occurrence: Occurrence) -> Context:
    tokens, start, stop = tree.tokens, occurrence.start, occurrence.stop
    before = _morpheme(tokens[start - 1]) if start else _NO_MORPHEME
    after = _morpheme(tokens[stop]) if stop < len(tokens) else _NO_MORPHEME
    own = tuple(_tags(token.xpos, token.inflection) for token in tokens[start:stop])
    return Context(occurrence.surface, before, after, own)


def words_around(tree: Tree, occurrence: Occurrence) -> tuple[str, str]:
    """The content word that the expression follows, and the word which that one modifies."""
    for t in range(occurrence.start - 1, -1, -1):
        if not tree.tokens[t].xpos.startswith(_CLOSED):
            node = tree.nodes[tree.node_of[t]]
            # Where the expression has a node of its own, the governor lies beyond it.
            parent = node.parent
            while (
                parent != NO_HEAD and occurrence.start <= tree.nodes[parent].head < occurrence.stop
            ):
                parent = tree.nodes[parent].parent
            governor = "" if parent == NO_HEAD else tree.tokens[tree.nodes[parent].head].norm
            return tree.tokens[node.head].norm, governor
    return "", ""


def similarity(a: Context, b: Context, whole: bool = True) -> float:
    """From 0 to 3: preceding morpheme, own morphemes and following morpheme.

    Own morphemes are paired from the front. The Japanese paper counts those left over as
    mismatches (`whole`); the English paper ignores them.
    """
    return _alike(a.before, b.before) + _own(a.own, b.own, whole) + _alike(a.after, b.after)


def follows_noun(context: Context) -> bool:
    """Or a particle: anything that does not conjugate."""
    return not context.before.split("/")[2]


@lru_cache(maxsize=100_000)
def _own(a: tuple[str, ...], b: tuple[str, ...], whole: bool) -> float:
    return sum(map(_alike, a, b)) / (max if whole else min)(len(a), len(b))


@lru_cache(maxsize=100_000)
def _alike(a: str, b: str) -> float:
    first, second = a.split("/")[:3], b.split("/")[:3]
    return sum(x == y for x, y in zip(first, second, strict=True)) / 3 * (first[0] == second[0])


def _morpheme(token: Token) -> str:
    return _tags(token.xpos, token.inflection) + token.norm * token.xpos.startswith(_CLOSED)


@lru_cache(maxsize=10_000)
def _tags(tag: str, inflection: str) -> str:
    part, subclass, *_ = *tag.split("-"), ""
    return f"{part}/{subclass}/{inflection.partition(';')[2].partition('-')[0]}/"
