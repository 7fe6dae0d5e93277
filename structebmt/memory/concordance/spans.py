"""Where a query, and the words aligned with it, stand in the text of a pair."""

import re
import unicodedata
from collections.abc import Iterable, Sequence

from structebmt.memory.concordance.query import Term, is_ending
from structebmt.memory.token_spans import Span as Span
from structebmt.memory.token_spans import token_spans as token_spans
from structebmt.script import fold
from structebmt.tree import Tree


def literal(query: str, text: str) -> list[Span]:
    """Case, width and spacing aside. A Latin word does not match inside another."""
    wanted = fold(query).strip()
    pattern = r"\s+".join(map(re.escape, wanted.split()))
    latin = "[a-z0-9à-öø-ɏ]"
    pattern = f"(?<!{latin})" * bool(re.match(latin, wanted[0])) + pattern
    pattern += f"(?!{latin})" * bool(re.match(latin, wanted[-1]))
    if not re.search(pattern, fold(text)):
        return []
    # Folding changes lengths, so each letter is folded on its own, with the marks that it bears.
    starts = [i for i, c in enumerate(text) if not i or not unicodedata.combining(fold(c)[0])]
    letters = list(zip(starts, [*starts[1:], len(text)], strict=True))
    folded = [fold(text[start:stop]) for start, stop in letters]
    origin = [letter for letter, part in zip(letters, folded, strict=True) for _ in part]
    found = re.finditer(pattern, "".join(folded))
    return [(origin[match.start()][0], origin[match.end() - 1][1]) for match in found]


def by_words(words: Sequence[Term], tree: Tree, text: str) -> list[Span]:
    """The runs of tokens that are these words in any form, with the endings of the last."""
    tokens, places = tree.tokens, token_spans(tree, text)
    known = [{fold(token.form), fold(token.lemma), fold(token.norm)} for token in tokens]
    spans = []
    for first in range(len(tokens) - len(words) + 1 if words else 0):
        if all(word.names & known[t] for t, word in enumerate(words, first)):
            last = first + len(words) - 1
            while tokens[last].inflection and last + 1 < len(tokens):
                if not is_ending(tokens[last + 1].xpos, tokens[last + 1].form):
                    break
                last += 1
            spans.append((places[first][0], places[last][1]))
    return spans


def merged(spans: Iterable[Span], text: str) -> tuple[Span, ...]:
    """In order, and joined where nothing but space is between them."""
    result: list[Span] = []
    for start, stop in sorted(spans):
        if result and not text[result[-1][1] : start].strip():
            result[-1] = (result[-1][0], max(stop, result[-1][1]))
        elif start < stop:
            result.append((start, stop))
    return tuple(result)
