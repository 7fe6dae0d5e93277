"""How a pair translates the query: the words of its other side, fit to be compared."""

from collections.abc import Sequence

from structebmt.script import KANJI, fold
from structebmt.tree import Part, Tree

Link = tuple[int, int, float]  # a token of the query, one of the other side, and the probability
_AS_LIKELY = 0.1


def main_words(links: Sequence[Link], own: Tree, theirs: Tree) -> list[int]:
    """The likeliest partners of each word. Function words count only where there are no others."""
    content = Part.CONTENT.value
    links = [k for k in links if own.part_of[k[0]] == theirs.part_of[k[1]] == content] or links
    best = {t: max(p for s, _, p in links if s == t) for t, _, _ in links}
    return sorted({partner for t, partner, p in links if p >= best[t] - _AS_LIKELY})


def citation(words: Sequence[int], tree: Tree) -> str:
    lemmas = (tree.tokens[t].lemma for t in words)
    return fold(("" if tree.language == "ja" else " ").join(lemmas))


def may_be_miscut(word: int, tree: Tree) -> bool:
    """Whether its first kanji may belong to a prefix before it: 昨日本 is read as 昨 and 日本."""
    before, form = tree.tokens[max(word - 1, 0)], tree.tokens[word].form
    is_after_prefix = before.xpos.startswith("接頭辞") and KANJI.fullmatch(before.form)
    return bool(word and is_after_prefix and KANJI.match(form) and form[1:])
