"""Learn models/word_statistics.json.gz, the co-occurrence counts that every alignment starts from.

    python tools/train_word_statistics.py everyday.db debian.tsv:0.5 meetings.tsv:0.5 wiki.tsv:0.03

The memory's trees are counted in full. Each further corpus has a weight, and is only tokenized,
since parsing it would take hours: an English word is taken for what it usually is in the memory.
"""

import argparse
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from functools import cache
from itertools import chain
from pathlib import Path

import lemminflect
from spacy.lang.en import English
from sudachipy import Dictionary, SplitMode

from structebmt import Memory
from structebmt.alignment.counting import PairUnits, shards, units_of
from structebmt.alignment.engine import count_shard
from structebmt.alignment.statistics import (
    SHIPPED,
    SUBSTRINGS,
    VIEWS,
    WORDS,
    Counts,
    Statistics,
    pack,
    substrings,
    summed,
    units,
)
from structebmt.formats.corpus import read_pairs
from structebmt.memory.memory import store_of
from structebmt.memory.values import unpack_trees
from structebmt.script import Language, fold
from structebmt.tree import Part, Tree

LEAST_OCCURRENCES = 2  # A word seen once tells little, and would give away its sentence.
LEAST_LINKS, LEAST_SHARE = 0.2, 0.002  # after weighing; the share is of the rarer word
MOST_WORDS = 40  # Longer sentences cost most, and tell least.
FUNCTION_CLASSES = ("助詞", "助動詞", "補助記号")

Word = tuple[str, bool]  # what is counted, and whether it is a content word


def trees_of(memory: Path) -> Iterator[tuple[Tree, Tree]]:
    with Memory(memory) as opened:
        for (packed,) in store_of(opened).rows("SELECT trees FROM trees"):
            yield unpack_trees(packed)


class Tokenizer:
    def __init__(self) -> None:
        self._sudachi, self._spacy = Dictionary().create(), English().tokenizer
        self._seen: defaultdict[str, Counter[Word]] = defaultdict(Counter)
        self._english = cache(self._read_english)

    def learning(self, pairs: Iterable[tuple[Tree, Tree]]) -> Iterator[tuple[Tree, Tree]]:
        for ja, en in pairs:
            for token, (unit,), part in zip(en.tokens, units(en, WORDS), en.part_of, strict=True):
                self._seen[fold(token.form)][unit, part == Part.CONTENT] += 1
            yield ja, en

    def units(self, pairs: Iterable[tuple[str, str]]) -> Iterator[PairUnits]:
        for number, (ja, en) in enumerate(pairs):
            if len(chunks := en.split()) > MOST_WORDS or len(ja) > 4 * MOST_WORDS:
                continue
            # The parser keeps compounds whole, but a user's tokens may cut them.
            morphemes = self._sudachi.tokenize(ja, SplitMode.C if number % 2 else SplitMode.A)
            japanese = [
                (fold(each.normalized_form()), each.part_of_speech()[0] not in FUNCTION_CLASSES)
                for each in morphemes
                if each.surface().strip()
            ]
            sides = {"ja": japanese, "en": [*chain.from_iterable(map(self._english, chunks))]}
            yield {
                WORDS: [[word for word, _ in words] for words in sides.values()],
                SUBSTRINGS: [parts_of(words, language) for language, words in sides.items()],
            }

    def _read_english(self, chunk: str) -> list[Word]:
        forms = (fold(token.text) for token in self._spacy(chunk))
        return [
            self._seen[form].most_common(1)[0][0] if form in self._seen else (lemma(form), True)
            for form in forms
        ]


def lemma(form: str) -> str:
    known = lemminflect.getAllLemmas(form)
    return (known.get("NOUN") or known.get("VERB") or [form])[0]


cached_substrings = cache(substrings)


def parts_of(words: Iterable[Word], language: Language) -> list[str]:
    content = (word for word, is_content in words if is_content)
    return [part for word in content for part in cached_substrings(word, language)]


def counted(pairs: Iterable[PairUnits]) -> Statistics:
    return summed(map(count_shard, shards(pairs)))


def mixed(corpora: Iterable[tuple[Statistics, float]]) -> Statistics:
    total = {view: Counts() for view in VIEWS}
    for statistics, weight in corpora:
        for view, counts in statistics.items():
            total[view].add(weighed(counts, weight))
    return {view: pruned(counts) for view, counts in total.items()}


def weighed(counts: Counts, weight: float) -> Counts:
    ja, en = (
        {unit: weight * total for unit, total in totals.items() if total >= LEAST_OCCURRENCES}
        for totals in (counts.ja, counts.en)
    )
    links = {
        unit: {e: weight * n for e, n in counts.links.get(unit, {}).items() if e in en}
        for unit in ja
    }
    return Counts(links, ja, en)


def pruned(counts: Counts) -> Counts:
    """Every translation loads the file, so a rare word goes with the last of its links."""
    links: dict[str, dict[str, float]] = {}
    for ja, row in counts.links.items():
        for en, count in row.items():
            if count >= LEAST_LINKS + LEAST_SHARE * min(counts.ja[ja], counts.en[en]):
                links.setdefault(ja, {})[en] = round(count, 1)
    sides = (counts.ja, links.keys()), (counts.en, set(chain(*links.values())))
    ja_totals, en_totals = (
        {u: round(n, 1) for u, n in totals.items() if u in linked or n >= LEAST_OCCURRENCES}
        for totals, linked in sides
    )
    return Counts(links, ja_totals, en_totals)


def weighted_path(given: str) -> tuple[Path, float]:
    path, _, weight = given.rpartition(":")
    return Path(path), float(weight)


def main() -> None:
    arguments = argparse.ArgumentParser(description=__doc__)
    arguments.add_argument("memory", type=Path)
    arguments.add_argument("corpora", nargs="*", type=weighted_path, metavar="CORPUS:WEIGHT")
    arguments.add_argument("-o", "--output", type=Path, default=SHIPPED)
    options = arguments.parse_args()
    tokenizer = Tokenizer()
    parsed = counted(units_of(tokenizer.learning(trees_of(options.memory))))
    others = ((counted(tokenizer.units(read_pairs(path))), w) for path, w in options.corpora)
    options.output.write_bytes(pack(mixed(chain([(parsed, 1.0)], others))))


if __name__ == "__main__":
    main()
