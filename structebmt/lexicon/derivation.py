"""Japanese for an English word that the dictionary lacks, from the words that it is made of."""

import re
from collections.abc import Callable, Iterator

from structebmt.lexicon.dictionary import Gloss
from structebmt.resources import table

LookUp = Callable[[str], list[Gloss]]  # the likeliest first

_LONGEST, _MOST_PARTS = 40, 3
_JOINING = ("NOUN", "NAME", "NA", "SURU", "ADV")


def derived(word: str, look_up: LookUp) -> Gloss | None:
    """`word` is in lower case."""
    return next(_guesses(word, look_up), None) if len(word) <= _LONGEST else None


def _guesses(word: str, look_up: LookUp) -> Iterator[Gloss]:
    parts = word.split("-")
    for spelling in (" ".join(parts), "".join(parts)) if parts[1:] else ():
        yield from look_up(spelling)
    for pattern, bases, made in table("dictionary")["derivations"]:
        for base in map(found.expand, bases) if (found := re.fullmatch(pattern, word)) else ():
            for gloss in (each for each in look_up(base) if each.ja_category in made):
                template, category = made[gloss.ja_category]
                yield gloss._replace(ja=template.replace("_", gloss.ja), ja_category=category)
    if 1 < len(parts) <= _MOST_PARTS:
        found_parts = (
            next((each for each in look_up(part) if each.ja_category in _JOINING), None)
            for part in parts
        )
        if len(known := [each for each in found_parts if each]) == len(parts):
            yield known[-1]._replace(ja="".join(each.ja for each in known), ja_category="NOUN")
