"""Proposing a glossary from a memory's aligned subtrees. See docs/pairing.md."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass

from structebmt.alignment.confidence import SUSPECT_BELOW
from structebmt.alignment.statistics import WORDS, shipped_statistics
from structebmt.cat.terminology.phrases import noun_phrases
from structebmt.errors import StructebmtError
from structebmt.memory.memory import Memories, Memory, default_memory, opened, store_of
from structebmt.memory.store import unpack_trees
from structebmt.memory.values import unpack_alignment
from structebmt.progress import Progress, silent
from structebmt.script import fold
from structebmt.tree import Tree

DEFAULT_MIN_COUNT = 2
_MOST_RIVALS, _LEAST_RIVAL = 5, 0.05  # the second is a share of the chosen translation's count
_WEIRDNESS = 20  # A word this many times as frequent as in everyday text is half a term.


@dataclass(frozen=True)
class ProposedTerm:
    ja: str
    en: str
    count: int  # the pairs that translate it so
    rivals: tuple[tuple[str, int], ...]  # its other translations, with their counts
    example_ja: str
    example_en: str


def propose_terms(
    memories: Memories = (), *, min_count: int = DEFAULT_MIN_COUNT, progress: Progress = silent
) -> list[ProposedTerm]:
    """The best first: those that are frequent, always translated alike, and rare in other text."""
    if min_count < 1:
        raise StructebmtError(f"The least count is {min_count}; it must be at least 1.")
    tally = _Tally()
    for memory in opened(memories) or [default_memory(progress)]:
        _count(memory, tally, progress)
    scored = [each for each in tally.scored() if each[1].count >= min_count]
    return [term for _, term in sorted(scored, key=lambda each: (-each[0], each[1].ja))]


class _Tally:
    """English is counted in lower case, and given as it is most often written."""

    def __init__(self) -> None:
        self._tokens = 0
        self._seen: Counter[str] = Counter()
        self._everyday: dict[str, float] = {}  # how often its rarest word is in everyday text
        self._translations: defaultdict[str, Counter[str]] = defaultdict(Counter)
        self._spellings: defaultdict[tuple[str, str], Counter[str]] = defaultdict(Counter)
        self._examples: dict[tuple[str, str], tuple[str, str]] = {}

    def add(self, pair: tuple[str, str], ja: Tree, en: Tree, links: list[tuple[int, int]]) -> None:
        usual, found = shipped_statistics()[WORDS].ja, set()
        self._tokens += len(ja.tokens)
        for run, span in noun_phrases(ja, en, links):
            term = ja.surface(run)
            self._seen[term] += 1
            self._everyday[term] = usual.get(fold(ja.tokens[run[0]].norm), 0) * (len(run) == 1)
            if span:
                written = _singular(en, span)
                found.add(key := (term, fold(written)))
                # A capital at the start of a sentence says little.
                self._spellings[key][written] += 10 if span.start else 1
        for key in sorted(found):
            self._translations[key[0]][key[1]] += 1
            self._examples[key] = min(self._examples.get(key, pair), pair, key=_awkwardness)

    def scored(self) -> Iterator[tuple[float, ProposedTerm]]:
        everyday_tokens = sum(shipped_statistics()[WORDS].ja.values())
        sources: Counter[str] = Counter()
        for translations in self._translations.values():
            sources.update(translations)
        for ja, translations in self._translations.items():
            (en, count), *others = translations.most_common(1 + _MOST_RIVALS)
            rivals = [
                (self._spelled(ja, each), n) for each, n in others if n >= _LEAST_RIVAL * count
            ]
            agreement = count / (self._seen[ja] + 1) * count / (sources[en] + 1)
            expected = self._everyday[ja] * self._tokens / everyday_tokens
            termhood = self._seen[ja] / (self._seen[ja] + _WEIRDNESS * expected)
            term = ProposedTerm(
                ja, self._spelled(ja, en), count, tuple(rivals), *self._examples[ja, en]
            )
            yield count * agreement * termhood, term

    def _spelled(self, ja: str, en: str) -> str:
        return self._spellings[ja, en].most_common(1)[0][0]


def _count(memory: Memory, tally: _Tally, progress: Progress) -> None:
    store, total = store_of(memory), len(memory)
    query = """SELECT trees, alignment FROM trees JOIN alignments USING (pair)
               WHERE pair = ? AND alignment IS NOT NULL AND confidence >= ?"""
    for done, (number, ja, en) in enumerate(memory, 1):
        with store.snapshot():  # Each is short, so that a correction need not wait.
            for trees, alignment in store.rows(query, number, SUSPECT_BELOW):
                links = [(j, e) for j, e, _ in unpack_alignment(alignment).links]
                tally.add((ja, en), *unpack_trees(trees), links)
        progress("Collecting terms", done, total)


def _singular(en: Tree, span: range) -> str:
    last, text = en.tokens[span[-1]], en.surface(span)
    is_plural = last.xpos == "NNS" and last.form.islower() and "of" not in text.split()
    return text.removesuffix(last.form) + last.lemma if is_plural else text


def _awkwardness(pair: tuple[str, str]) -> int:
    """The best example is a short sentence, and no mere heading."""
    return abs(len(pair[1]) - 60)
