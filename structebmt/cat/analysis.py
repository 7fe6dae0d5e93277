"""The counts that a quote needs: how much of some documents the memories have already."""

import os
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from structebmt.cat.matching import Matcher
from structebmt.cat.matching.matcher import hits
from structebmt.cat.passages import Passage, read_passages
from structebmt.cat.words import words_of
from structebmt.memory.match_rate import EXACT, without_tags
from structebmt.memory.memory import FilePath, Memories
from structebmt.memory.store import sentence_key
from structebmt.parsing.sentences import split_sentences
from structebmt.progress import Progress, silent
from structebmt.script import Language, other

_LEAST_RATES = {"100%": EXACT, "95-99%": 95, "85-94%": 85, "75-84%": 75, "no match": 0}
BANDS = ("repetition", *_LEAST_RATES, "total")


@dataclass(frozen=True)
class Count:
    """One row of an analysis."""

    file: str | None  # None for all files together
    band: str
    segments: int
    words: int
    characters: int


def analyze(
    files: FilePath | Iterable[FilePath],
    memories: Memories = (),
    *,
    to: Language | None = None,
    format: str | None = None,
    progress: Progress = silent,
) -> list[Count]:
    """A row for each band of each file, and last those of all files together."""
    paths = list(map(Path, [files] if isinstance(files, str | os.PathLike) else files))
    matcher = Matcher(memories, progress=progress)
    documents = [(str(path), *read_passages(path, format, to)) for path in paths]
    return analyze_passages(documents, matcher, progress)


def analyze_passages(
    documents: Sequence[tuple[str, Language, Sequence[Passage]]],
    matcher: Matcher,
    progress: Progress,
) -> list[Count]:
    """Each document has its name and its language."""
    counts = np.zeros((len(documents) + 1, len(BANDS), 3), int)
    seen: set[str] = set()
    for table, (name, language, passages) in zip(counts, documents, strict=False):
        for done, passage in enumerate(passages, 1):
            for band, sentence in _banded(passage.text, language, matcher, seen):
                table[[BANDS.index(band), -1]] += (1, *_amounts(sentence, language))
            progress(f"Matching {Path(name).name}", done, len(passages))
    counts[-1] = counts.sum(axis=0)
    return [
        Count(name, band, *row)
        for name, table in zip(
            [*(each[0] for each in documents), None], counts.tolist(), strict=True
        )
        for band, row in zip(BANDS, table, strict=True)
    ]


def _banded(
    passage: str, language: Language, matcher: Matcher, seen: set[str]
) -> Iterator[tuple[str, str]]:
    def rate_of(text: str, least: int) -> int:
        return max((hit.rate for hit in hits(matcher, text, other(language), 1, least)), default=0)

    sentences = split_sentences(passage, language)
    is_stored_whole = len(sentences) > 1 and rate_of(passage, EXACT)
    for sentence in sentences:
        if (key := sentence_key(sentence)) in seen:
            yield "repetition", sentence
        else:
            seen.add(key)
            rate = EXACT if is_stored_whole else rate_of(sentence, _LEAST_RATES["75-84%"])
            yield next(band for band, least in _LEAST_RATES.items() if rate >= least), sentence


def _amounts(sentence: str, language: Language) -> tuple[int, int]:
    """Words, and characters without spaces.

    >>> _amounts("A <b>well-known</b> fact - yes.", "en"), _amounts("猫が走る。", "ja")
    ((4, 20), (3, 5))
    """
    text = without_tags(sentence)
    words = [word.form for word in words_of(text, "ja")] if language == "ja" else text.split()
    return sum(any(map(str.isalnum, word)) for word in words), len("".join(text.split()))
