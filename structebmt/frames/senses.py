"""The usual English of a word, from the tables in data/frames/senses/.

JMdict lists every sense of a word, in an order that seldom suits expository prose.
"""

from collections.abc import Iterator, Mapping
from functools import cache
from typing import NamedTuple

from structebmt.resources import table


class NounSense(NamedTuple):
    english: str
    category: str
    is_mass: bool


class VerbSense(NamedTuple):
    english: str
    category: str
    valency: str
    transitive: str  # the verb for a cause as its subject; empty if English has none
    prepositions: Mapping[str, str]  # by particle


@cache
def noun_senses() -> dict[str, NounSense]:
    """
    >>> noun_senses()["降水量"]
    NounSense(english='precipitation', category='quantity', is_mass=True)
    """
    return {
        word: NounSense(english.removesuffix("*"), category, english.endswith("*"))
        for category, entries in table("frames/senses/nouns").items()
        for word, english in _entries(entries)
    }


@cache
def verb_senses() -> dict[str, VerbSense]:
    """
    >>> verb_senses()["上昇"].transitive, verb_senses()["注入"].prepositions
    ('raise', {'に': 'into'})
    """
    senses = {}
    for category, by_valency in table("frames/senses/verbs").items():
        for valency, entries in by_valency.items():
            for word, text in _entries(entries):
                verbs = " ".join(part for part in text.split() if "=" not in part).split("/")
                pairs = (part.partition("=")[::2] for part in text.split() if "=" in part)
                senses[word] = VerbSense(verbs[0], category, valency, verbs[-1], dict(pairs))
    return senses


@cache
def modifier_senses(section: str) -> dict[str, str]:
    """`section` is "feelings", "adjectives", "adverbs", "phrases" or "pronouns"."""
    return dict(_entries(table("frames/senses/modifiers")[section]))


def _entries(text: str) -> Iterator[tuple[str, str]]:
    for entry in text.split(","):
        spellings, english = entry.strip().split(" ", 1)
        yield from ((word, english) for word in spellings.split("|"))
