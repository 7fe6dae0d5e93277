"""The likely English of an expression as templates, which say what follows: "instead of VBG"."""

from collections import defaultdict
from functools import cache

from structebmt.expressions import Words
from structebmt.lexicon.expressions import CHAIN_ROLES, Lexicon, default_lexicon, words_of
from structebmt.lexicon.expressions.model import HOLES
from structebmt.rules.predictions import Chosen

LIKELY = 0.12  # the least share for a second translation or a second category


def templates(chosen: Chosen) -> list[str]:
    """Those that the examples vote for, then the expression's own defaults."""
    sense = chosen.choice.sense
    known = _by_words(default_lexicon(), sense.role in CHAIN_ROLES, sense.negates)
    ranked: list[str] = []
    for words, share in chosen.choice.english.items():
        if words and share > LIKELY:
            ranked += [template for template in sense.english if words_of(template) == words]
            ranked += known.get(words, [])
    return list(dict.fromkeys([*ranked, *sense.english]))


def hole_of(template: str) -> str:
    return next(text for text in template.split() if text in HOLES)


@cache
def _by_words(lexicon: Lexicon, in_chain: bool, negates: bool) -> dict[Words, list[str]]:
    found = defaultdict(list)
    for sense in lexicon.senses:
        if (sense.role in CHAIN_ROLES, sense.negates) == (in_chain, negates):
            for template in sense.english:
                found[words_of(template)].append(template)
    return found
