"""Sentence pairs as the aligner takes them: parsed, and tied to the user's own tokens."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import numpy as np

from structebmt.alignment.consistency import Floats
from structebmt.alignment.pipeline import LINK_THRESHOLD, MAX_TOKENS, Link
from structebmt.parsing import Parser
from structebmt.parsing.protected import without_markup
from structebmt.parsing.user_tokens import fit, untokenize
from structebmt.script import Language
from structebmt.tree import Tree

_MAX_CHARACTERS = 40 * MAX_TOKENS  # Anything longer is too long to align, and need not be parsed.


@dataclass(frozen=True)
class Side:
    tree: Tree
    words: list[str]  # what the indices of links count
    covers: list[list[int]]  # the words under each token of the tree

    def matrix(self) -> Floats:
        """1 where a token (row) lies over a word (column)."""
        matrix = np.zeros((len(self.covers), len(self.words)), np.float32)
        for t, words in enumerate(self.covers):
            matrix[t, words] = 1
        return matrix


def parse_pairs(
    parser: Parser, pairs: Sequence[tuple[str, str]], tokenized: bool = False
) -> list[tuple[Side, Side]]:
    # English first: its pipeline may be the user's, and need more of spaCy than GiNZA does.
    en = _parse_side(parser, [en for _, en in pairs], "en", tokenized)
    ja = _parse_side(parser, [ja for ja, _ in pairs], "ja", tokenized)
    return list(zip(ja, en, strict=True))


def parse_examples(parser: Parser, pairs: Sequence[tuple[str, str]]) -> list[tuple[Side, Side]]:
    """Without their markup, which would be learned as nouns."""
    return parse_pairs(parser, [(without_markup(ja), without_markup(en)) for ja, en in pairs])


def _parse_side(
    parser: Parser, texts: list[str], language: Language, tokenized: bool
) -> list[Side]:
    split = [[word for word in text.split(" ") if word] for text in texts]
    if tokenized:
        texts = [untokenize(words, language) for words in split]
    trees = parser.forests([text * (len(text) <= _MAX_CHARACTERS) for text in texts], language)
    sides = []
    for text, words, tree in zip(texts, split, trees, strict=True):
        whole = "".join(text.split()) == "".join("".join(t.form.split()) for t in tree.tokens)
        if not (whole and tree.tokens):
            sides.append(Side(Tree(language, text, [], []), words if tokenized else [], []))
        elif tokenized:
            fitted, covers = fit(tree, words)
            sides.append(Side(fitted, words, covers))
        else:
            forms = [token.form for token in tree.tokens]
            sides.append(Side(tree, forms, [[t] for t in range(len(forms))]))
    return sides


def word_links(ja: Side, en: Side, probabilities: Floats) -> list[Link]:
    """Links between tokens, as links between the words under them."""
    linked = np.argwhere(probabilities > LINK_THRESHOLD).tolist()
    return sorted({(a, b) for j, e in linked for a in ja.covers[j] for b in en.covers[e]})


def token_labels(ja: Side, en: Side, links: Iterable[Link]) -> Floats:
    """The reverse, for training: the share of the word pairs under two tokens that are linked."""
    linked = np.zeros((len(ja.words), len(en.words)), np.float32)
    for j, e in links:
        linked[j, e] = 1
    over_ja, over_en = ja.matrix(), en.matrix()
    sizes = np.outer(over_ja.sum(axis=1), over_en.sum(axis=1))
    return np.asarray(over_ja @ linked @ over_en.T / sizes.clip(min=1))
