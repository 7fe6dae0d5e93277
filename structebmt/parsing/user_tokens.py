"""Fitting a parse to tokens that the user has already cut."""

from bisect import bisect_right
from collections.abc import Sequence
from itertools import accumulate, pairwise

from structebmt.parsing.nodes import build_tree
from structebmt.script import JAPANESE, Language
from structebmt.tree import NO_HEAD, Token, Tree


def untokenize(words: Sequence[str], language: Language) -> str:
    """The text to give the parser."""
    if language == "en":
        return " ".join(words)
    text = words[0] if words else ""
    for before, word in pairwise(words):
        latin = before[-1].isalnum() and not JAPANESE.search(before[-1] + word[0])
        text += " " * (latin and word[0].isalnum()) + word
    return text


def fit(tree: Tree, words: Sequence[str]) -> tuple[Tree, list[list[int]]]:
    """Split the compounds that the user split. Also gives the user's words under each token.

    A verb that the user cut from its ending stays whole and lies over both parts, as they
    share their links.
    """
    ends = list(accumulate(len("".join(word.split())) for word in words))
    pieces: list[list[Token]] = []
    covered: list[list[int]] = []
    start = 0
    for token in tree.tokens:
        letters = "".join(token.form.split())
        owners = [bisect_right(ends, position) for position in range(start, start + len(letters))]
        start += len(letters)
        distinct = list(dict.fromkeys(owners))
        if len(distinct) > 1 and not token.inflection and token.upos in _SPLITTABLE:
            forms = [
                "".join(c for c, o in zip(letters, owners, strict=True) if o == w) for w in distinct
            ]
            pieces.append([token._replace(form=f, lemma=f, norm=f, reading="") for f in forms])
            covered += [[word] for word in distinct]
        else:
            pieces.append([token])
            covered.append(distinct)

    last_piece = [stop - 1 for stop in accumulate(map(len, pieces))]
    tokens: list[Token] = []
    for t, (*modifiers, main) in enumerate(pieces):
        tokens += [
            piece._replace(head=last_piece[t], deprel="compound", space_after=False)
            for piece in modifiers
        ]
        tokens.append(main if main.head == NO_HEAD else main._replace(head=last_piece[main.head]))
    return build_tree(tree.language, tree.text, tokens), covered


_SPLITTABLE = {"NOUN", "PROPN", "NUM", "X", "SYM"}
