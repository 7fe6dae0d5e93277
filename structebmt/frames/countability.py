"""Whether an English noun takes "a" and a plural, by the lexicon."""

from functools import cache, lru_cache

from structebmt.frames.nouns import is_a
from structebmt.resources import table


@lru_cache(maxsize=20_000)
def is_countable(noun: str, category: str = "") -> bool | None:
    """None if English allows both, and the `category` of the Japanese noun does not decide.

    >>> is_countable("valve"), is_countable("durability"), is_countable("resin", "substance")
    (True, False, False)
    """
    import lemminflect

    if noun in _listed("countable") or noun in _listed("uncountable"):
        return noun in _listed("countable")
    # The lexicon gives a noun that can be a mass its singular among its plurals.
    plurals = lemminflect.getAllInflections(noun, "NOUN").get("NNS", ())
    if plurals and noun not in plurals:
        return True
    words = table("frames/english")
    is_mass = noun.endswith(tuple(words["uncountable_endings"]))
    return False if is_mass or is_a(category, *words["uncountable_categories"]) else None


@cache
def _listed(name: str) -> frozenset[str]:
    return frozenset(table("frames/english")[name].split())
