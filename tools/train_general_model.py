"""Make models/general.db from memories of general text.

    python tools/train_general_model.py everyday.db wiki.db

It keeps counts of function words, of order and of word-to-word translations, and trigrams of word
classes. No sentence and no phrase of the corpora is in it.
"""

import argparse
import sqlite3
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import closing
from heapq import merge
from itertools import groupby
from pathlib import Path

from structebmt.grammar.morphology import MORPHOLOGY
from structebmt.grammar.profiles import category, word_set
from structebmt.grammar.word import decode
from structebmt.lexicon.dictionary import default_dictionary
from structebmt.lm.kneser_ney import write_language_model
from structebmt.lm.model import class_symbol, symbol
from structebmt.lm.vocabulary import Passage
from structebmt.memory.format import MODEL_SCHEMA, PAGE_SIZE, stand_in_for_newer_tables
from structebmt.memory.general import CLASS_ORDER, SHIPPED
from structebmt.memory.pattern_counts import PACKED, every_count, pack_counts
from structebmt.memory.patterns import UNUSABLE, Core
from structebmt.memory.store import unpack_trees
from structebmt.script import LANGUAGES, Language
from structebmt.tree import Part

LEAST_CONTEXT, LEAST_OUTCOME, MOST_OUTCOMES = 6, 2, 20
LONGEST = 6  # function words in one outcome
FUNCTION_WORDS = 250  # of each language, which are classes of their own

Row = tuple[str, str, str, int]


def patterns(memories: Sequence[sqlite3.Connection]) -> Iterator[Row]:
    """Summed. What is left out of a context still counts in its total."""
    rows = merge(*map(every_count, memories), key=lambda row: row[0])
    for (source, context), group in groupby(rows, lambda row: row[0]):
        counts: Counter[str] = Counter()
        for _, own in group:
            for count, _, outcome in sorted(own, key=lambda count: count[2]):
                counts[outcome] += count
        is_word = context.startswith("core|") and context.count("|") <= 2
        if source not in LANGUAGES:  # the n-grams of added pairs
            continue
        if context.startswith("from|") or counts.total() < (2 if is_word else LEAST_CONTEXT):
            continue
        kept = {
            outcome: count
            for outcome, count in counts.most_common(MOST_OUTCOMES)
            if count >= LEAST_OUTCOME and is_parameter(source, context, outcome)
        }
        if kept and (rest := counts.total() - sum(kept.values())):
            kept[UNUSABLE] = rest
        yield from ((source, context, outcome, count) for outcome, count in kept.items())


def is_parameter(source: str, context: str, outcome: str) -> bool:
    """A translation of several words is kept only if the dictionary has it too."""
    if not context.startswith("core|") or outcome == UNUSABLE:
        return outcome != UNUSABLE and len(decode(outcome)) <= LONGEST
    key, core = context.split("|")[1], Core.decode(outcome)
    words = [word.text for word in core.words if word.text != "する"]
    if len(words) <= 1:
        return True
    ja, en = (key, core.text) if source == "ja" else ("".join(words), key)
    return any(gloss.en.lower() == en for gloss in default_dictionary().english_for(ja))


def class_passages(memories: Sequence[sqlite3.Connection]) -> dict[Language, Passage]:
    sentences: dict[Language, list[list[tuple[str, str]]]] = {"ja": [], "en": []}
    counts: dict[Language, Counter[str]] = {"ja": Counter(), "en": Counter()}
    for memory in memories:
        for (packed,) in memory.execute("SELECT trees FROM trees"):
            for tree in unpack_trees(packed):
                language, sentence = tree.language, []
                for t, word in MORPHOLOGY[language].words_of(tree):
                    kind = category(tree.tokens[t], language)
                    sentence.append((symbol(word.text), class_symbol(word, kind)))
                    is_closed = kind in ("PRON", "DET") or word.lemma in word_set("weak", language)
                    counts[language][sentence[-1][0]] += (
                        is_closed or tree.part_of[t] != Part.CONTENT
                    )
                sentences[language].append(sentence)
    passages = {language: Passage() for language in LANGUAGES}
    for language, passage in passages.items():
        own = dict(counts[language].most_common(FUNCTION_WORDS))
        for sentence in sentences[language]:
            passage.add_symbols((word if word in own else kind, kind) for word, kind in sentence)
    return passages


def main() -> None:
    arguments = argparse.ArgumentParser(description=__doc__)
    arguments.add_argument("memories", nargs="+", type=Path)
    arguments.add_argument("-o", "--output", type=Path, default=SHIPPED)
    options = arguments.parse_args()
    memories = [sqlite3.connect(path) for path in options.memories]
    for memory in memories:
        stand_in_for_newer_tables(memory)
    options.output.unlink(missing_ok=True)
    with closing(sqlite3.connect(options.output)) as database:
        with database:
            database.executescript(f"{PAGE_SIZE} {MODEL_SCHEMA} {PACKED.schema}")
            pack_counts(database, ((*row, 0) for row in patterns(memories)))
            for language, passage in class_passages(memories).items():
                write_language_model(database, language, [passage], order=CLASS_ORDER)
        database.execute("VACUUM")


if __name__ == "__main__":
    main()
