"""The user's own terms: the glossary's first, and then the memory's."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import cache

from structebmt.model import Model
from structebmt.patents.english.remembered import Remembered
from structebmt.patents.english.term import Term
from structebmt.patents.english.vocabulary import Vocabulary


@contextmanager
def vocabulary_of(model: Model) -> Iterator[Vocabulary]:
    """It holds the memory still until the block ends."""
    glossary = model.settings.glossary
    with model.reading("ja") as (knowledge, _):
        remembered = Remembered(model.layers, knowledge.memory)

        @cache
        def own(text: str, keys: Sequence[str], category: str) -> Term | None:
            spellings = [f"{text}する"] * (category == "VERB") + [text, f"{text}ー"]
            spellings += [text.removesuffix("ー")] * (len(text) > 3)
            for word in spellings:
                if forced := glossary.translation_of(word, "ja"):
                    return Term(forced, origin="glossary")
            return remembered.term(text, keys, category)

        yield Vocabulary(knowledge.dictionary, own)
