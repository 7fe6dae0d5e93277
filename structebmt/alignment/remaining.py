"""From kept candidates to correspondences that cover both trees (section 3.4)."""

from collections.abc import Iterable
from typing import NamedTuple

from structebmt.alignment.distances import edge_length
from structebmt.resources import table
from structebmt.tree import NO_HEAD, Tree

_UNSET = -1
_NOMINAL = {"NOUN", "PROPN", "NUM", "PRON"}


class Correspondence(NamedTuple):
    """Japanese nodes and English nodes that translate each other."""

    ja: list[int]
    en: list[int]


def complete(ja: Tree, en: Tree, kept: Iterable[tuple[int, int]]) -> list[Correspondence]:
    """Merge candidates that share a node, then give every remaining node to a neighbour."""
    ja_group, en_group = [_UNSET] * len(ja.nodes), [_UNSET] * len(en.nodes)
    for group, (j, e) in enumerate(kept):
        merged = {ja_group[j], en_group[e]} - {_UNSET}
        for groups in (ja_group, en_group):
            groups[:] = [group if g in merged else g for g in groups]
        ja_group[j] = en_group[e] = group

    _join_roots(ja, en, ja_group, en_group)
    for tree, groups in ((ja, ja_group), (en, en_group)):
        _join_base_noun_phrases(tree, groups)
        for n in tree.top_down:
            if groups[n] == _UNSET:
                groups[n] = groups[tree.nodes[n].parent]
    return [
        Correspondence(
            *([n for n, g in enumerate(side) if g == group] for side in (ja_group, en_group))
        )
        for group in dict.fromkeys(ja_group)
    ]


def _join_roots(ja: Tree, en: Tree, ja_group: list[int], en_group: list[int]) -> None:
    """The sentences translate each other, so their roots do unless the evidence said otherwise."""
    fresh = max(ja_group + en_group) + 1
    for k in range(max(len(ja.roots), len(en.roots))):
        j, e = ja.roots[min(k, len(ja.roots) - 1)], en.roots[min(k, len(en.roots) - 1)]
        if ja_group[j] == en_group[e] == _UNSET:
            ja_group[j] = en_group[e] = fresh + k
        elif ja_group[j] == _UNSET:
            ja_group[j] = en_group[e]
        elif en_group[e] == _UNSET:
            en_group[e] = ja_group[j]


def _join_base_noun_phrases(tree: Tree, groups: list[int]) -> None:
    """A head takes the group of its nearest modifier; modifiers follow their heads later."""
    longest = table("distances")["base_noun_phrase"]
    for n in reversed(tree.top_down):
        node = tree.nodes[n]
        if (
            groups[n] == _UNSET
            and node.parent != NO_HEAD
            and tree.tokens[node.head].upos in _NOMINAL
        ):
            inside = [
                child
                for child in tree.children[n]
                if groups[child] != _UNSET and edge_length(tree, child) <= longest
            ]
            if inside:
                groups[n] = groups[min(inside, key=lambda child: abs(child - n))]
