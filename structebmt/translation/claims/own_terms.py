"""The user's own terms: the glossary's first, and then the memory's."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import cache

from structebmt.translation.claims.remembered import Remembered
from structebmt.translation.claims.term import Term
from structebmt.translation.claims.vocabulary import Vocabulary
from structebmt.translation.library import Library


@contextmanager
def vocabulary_of(library: Library) -> Iterator[Vocabulary]:
    """It holds the memory still until the block ends."""
    glossary = library.settings.glossary
    with library.reading("ja") as (knowledge, _):
        remembered = Remembered(library.store, knowledge.memory)

        @cache
        def own(text: str, keys: Sequence[str], category: str) -> Term | None:
            spellings = [f"{text}する"] * (category == "VERB") + [text, f"{text}ー"]
            spellings += [text.removesuffix("ー")] * (len(text) > 3)
            for word in spellings:
                if forced := glossary.translation_of(word, "ja"):
                    return Term(forced, origin="glossary")
            return remembered.term(text, keys, category)

        yield Vocabulary(knowledge.dictionary, own)
