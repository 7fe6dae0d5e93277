"""Related English words and word classes, by LemmInflect's lexicon."""

from functools import lru_cache

from structebmt.resources import table


@lru_cache(maxsize=20_000)
def verb_of_participle(text: str) -> str | None:
    """
    >>> verb_of_participle("blown away"), verb_of_participle("open")
    ('blow away', None)
    """
    import lemminflect

    first, space, rest = text.partition(" ")
    lemmas = (lemma for lemma in lemminflect.getAllLemmas(first, "VERB").get("VERB", ()))
    verbs = (v for v in lemmas if v != first and first in lemminflect.getInflection(v, "VBN"))
    return next((verb + space + rest for verb in verbs), None)


def lemmas_of(text: str) -> list[str]:
    """Whatever its tag, which may be wrong.

    >>> lemmas_of("denser")
    ['dense']
    """
    import lemminflect

    return [lemma for lemmas in lemminflect.getAllLemmas(text).values() for lemma in lemmas]


@lru_cache(maxsize=20_000)
def adverb_of(adjective: str) -> str:
    """Empty if the lexicon has none.

    >>> adverb_of("easy"), adverb_of("simple"), adverb_of("fast"), adverb_of("big")
    ('easily', 'simply', 'fast', '')
    """
    import lemminflect

    words = table("frames/english")
    if adjective in words["adverbs"]:
        return str(words["adverbs"][adjective])
    endings = ((old, new) for old, new in words["adverb_endings"] if adjective.endswith(old))
    adverbs = (adjective.removesuffix(old) + new for old, new in endings)
    return next((adverb for adverb in adverbs if lemminflect.getAllInflections(adverb, "ADV")), "")


@lru_cache(maxsize=20_000)
def is_only_adjective(text: str) -> bool:
    """The dictionary glosses a noun that takes の with adjectives too: 毒性, "poisonous"."""
    import lemminflect

    tags = lemminflect.getAllInflections(text)
    return "JJ" in tags and "NN" not in tags
