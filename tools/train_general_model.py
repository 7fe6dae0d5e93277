"""Make models/general.db from memories of general text.

    python tools/train_general_model.py everyday.db wiki.db starter.db prose.db

It keeps trigrams of word classes, and counts of the prepositions, particles and objects that each
word governs. No sentence and no phrase of the corpora is in it.
"""

import argparse
import sqlite3
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import closing
from itertools import product
from pathlib import Path

from structebmt import Memory
from structebmt.caching import collect_garbage_seldom
from structebmt.grammar.forms import AFTER, BEFORE
from structebmt.grammar.government import (
    COMPLEMENT,
    NO_COMPLEMENT,
    OBJECT,
    Contexts,
    facing,
    governor,
)
from structebmt.grammar.morphology import MORPHOLOGY
from structebmt.grammar.profiles import NOMINAL, category, word_set
from structebmt.grammar.roles import CLAUSE
from structebmt.lm.kneser_ney import write_language_model
from structebmt.lm.model import class_symbol, symbol
from structebmt.lm.vocabulary import Passage
from structebmt.memory.direction import Direction
from structebmt.memory.example import NO_WORD, Example
from structebmt.memory.format import MODEL_SCHEMA, PAGE_SIZE
from structebmt.memory.general import CLASS_ORDER, SHIPPED
from structebmt.memory.memory import store_of
from structebmt.memory.pattern_counts import PACKED, pack_counts
from structebmt.memory.patterns import core_of
from structebmt.memory.store import Store, unpack_trees
from structebmt.script import LANGUAGES, Language, other
from structebmt.tree import Part

LEAST_CONTEXT = 3
FUNCTION_WORDS = 250  # of each language, which are classes of their own

Row = tuple[str, str, str, int, int]


def governed(example: Example, target: Language) -> Iterator[tuple[Contexts, str]]:
    """What each head of the translation governs, as the search would see it."""
    words, parts = example.words, example.parts
    for n, (main, kind, *_) in enumerate(example.renderings):
        if main == NO_WORD:
            continue
        own = [words[w] for w in example.owned[n] if parts[w] != Part.OUTER]
        head = kind, core_of(example, n, target).words, own, target
        side, has_complement = BEFORE if target == "ja" else AFTER, False
        for child in (c for c in example.children[n] if example.side(c) == side):
            span, role = example.spans[child], example.renderings[child].role
            marker = [symbol(words[w].text) for w in example.owned[child] if parts[w] == Part.OUTER]
            word = facing([symbol(words[w].text) for w in span], target)
            is_object = target == "en" and word not in marker and role in NOMINAL
            if is_object or word in marker:
                yield governor("governs", *head), OBJECT if is_object else word
            is_clause = role in (CLAUSE, "VB") and (word in ("that", "to") or word not in marker)
            has_complement |= is_object or is_clause or role in ("ADJ", "VBG")
        if (target, kind) == ("en", "VERB") and example.source[n].relation != "acl":
            yield governor("valency", *head), COMPLEMENT if has_complement else NO_COMPLEMENT


def patterns(stores: Sequence[Store]) -> list[Row]:
    counts: Counter[tuple[str, str, str]] = Counter()
    for store, source in product(stores, LANGUAGES):
        memory = Direction(store, source)
        for (number,) in store.rows("SELECT pair FROM examples"):
            for contexts, outcome in governed(memory.example(number), other(source)):
                counts.update((source, context, outcome) for context in contexts)
    totals: Counter[tuple[str, str]] = Counter()
    for (source, context, _), count in counts.items():
        totals[source, context] += count
    kept = ((*key, count, 0) for key, count in counts.items() if totals[key[:2]] >= LEAST_CONTEXT)
    return sorted(kept)


def class_passages(stores: Sequence[Store]) -> dict[Language, Passage]:
    sentences: dict[Language, list[list[tuple[str, str]]]] = {"ja": [], "en": []}
    counts: dict[Language, Counter[str]] = {"ja": Counter(), "en": Counter()}
    for store in stores:
        for (packed,) in store.rows("SELECT trees FROM trees"):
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
    collect_garbage_seldom()
    stores = [store_of(Memory(path)) for path in options.memories]
    options.output.unlink(missing_ok=True)
    with closing(sqlite3.connect(options.output)) as database:
        with database:
            database.executescript(f"{PAGE_SIZE} {MODEL_SCHEMA} {PACKED.schema}")
            pack_counts(database, patterns(stores))
            for language, passage in class_passages(stores).items():
                write_language_model(database, language, [passage], order=CLASS_ORDER)
        database.execute("VACUUM")


if __name__ == "__main__":
    main()
