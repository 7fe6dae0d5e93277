"""The front of the package: texts in, trees out."""

import logging
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from structebmt.errors import StructebmtError
from structebmt.parsing import cache
from structebmt.parsing.backends import BUNDLED, STANZA, Backend, backend
from structebmt.parsing.nodes import build_tree
from structebmt.parsing.sentences import bounded, split_sentences
from structebmt.parsing.stand_ins import mask
from structebmt.script import Language
from structebmt.tree import Token, Tree

DEFAULT_ENGLISH_PARSER = BUNDLED
_log = logging.getLogger(__name__)


@dataclass(frozen=True)
class Parser:
    """`english` is "bundled", "stanza", or the name or path of a spaCy pipeline."""

    english: str = DEFAULT_ENGLISH_PARSER

    @classmethod
    def named(cls, english: str) -> "Parser":
        """Fails at once if there is no such parser. A folder is named so that it is found again."""
        is_folder = english not in (BUNDLED, STANZA) and Path(english).is_dir()
        english = str(Path(english).resolve()) if is_folder else english
        _ = backend(english).version
        return cls(english)

    def sentences(
        self, texts: Sequence[str], language: Language, split: bool = True
    ) -> list[list[Tree]]:
        """For each text, a tree for each sentence. One that the parser fails on has no nodes."""
        cut = [split_sentences(text, language) if split else bounded(text) for text in texts]
        engine = backend("ja_ginza" if language == "ja" else self.english)
        masked = [[mask(sentence) for sentence in sentences] for sentences in cut]
        wanted = dict.fromkeys(each.text for sentences in masked for each in sentences)
        parses = cache.load(engine.version, wanted)
        if missing := [sentence for sentence in wanted if sentence not in parses]:
            fresh = _parse_what_can_be(engine, missing)
            cache.save(engine.version, fresh)
            parses |= fresh
        return [
            [
                build_tree(language, m.sentence, m.restore(parses.get(m.text, []), language))
                for m in sentences
            ]
            for sentences in masked
        ]

    def forests(self, texts: Sequence[str], language: Language) -> list[Tree]:
        """One tree for each text, with a root for each of its sentences."""
        parsed = zip(texts, self.sentences(texts, language), strict=True)
        return [Tree.join(language, text, sentences) for text, sentences in parsed]


def _parse_what_can_be(engine: Backend, sentences: Sequence[str]) -> dict[str, list[Token]]:
    """Halve a batch that fails, until only the sentence at fault is left out."""
    try:
        return dict(zip(sentences, engine.parse(sentences), strict=True))
    except (StructebmtError, ImportError, MemoryError):
        raise
    except Exception as error:  # The parsers share no exception type.
        if len(sentences) == 1:
            _log.warning("Cannot parse %r (%s).", sentences[0][:40], error)
            return {}
    half = len(sentences) // 2
    first, second = sentences[:half], sentences[half:]
    return _parse_what_can_be(engine, first) | _parse_what_can_be(engine, second)
