"""The work on one batch, which any worker can do."""

from collections.abc import Sequence
from dataclasses import replace

from structebmt.alignment.corpus import parse_examples
from structebmt.alignment.counting import PairUnits, units_of
from structebmt.lm.vocabulary import Passage
from structebmt.memory.extraction import AlignmentRow, ExampleCounts, Extractor
from structebmt.memory.pins import Pins
from structebmt.memory.values import pack_trees, unpack_trees
from structebmt.parsing import Parser
from structebmt.parsing.protected import without_markup
from structebmt.script import LANGUAGES, Language, detect_language

Passages = dict[Language, Passage]


def parse_batch(
    parser: Parser, rows: Sequence[tuple[int, str, str, bytes | None]]
) -> tuple[list[tuple[int, bytes]], list[PairUnits]]:
    """The rows of the table `trees`, and what to count. A pair may bring its own trees."""
    parsed = iter(parse_examples(parser, [(ja, en) for _, ja, en, given in rows if not given]))
    packed, pairs = [], []
    for number, _, _, given in rows:
        ja, en = unpack_trees(given) if given else (side.tree for side in next(parsed))
        packed.append((number, given or pack_trees(ja, en)))
        pairs.append((ja, en))
    return packed, list(units_of(pairs))


def align_batch(
    extractor: Extractor, rows: Sequence[tuple[int, bytes, bool, str | None, str, str]]
) -> tuple[list[AlignmentRow], ExampleCounts, Passages]:
    """Each row has an id, the trees, whether it is a correction, which is never doubted, any pins,
    and the two texts."""
    trusting = replace(extractor, min_confidence=0.0)
    alignments, extracted, passages = [], ExampleCounts(), {name: Passage() for name in LANGUAGES}
    for number, packed, is_correction, pins, *texts in rows:
        ja, en = unpack_trees(packed)
        pinned = Pins.decode(pins).between_tokens(ja, en, texts)
        aligned = (trusting if is_correction else extractor).align(ja, en, pinned)
        alignments.append(extracted.extract(number, ja, en, aligned))
        if alignments[-1][-1] is None:
            passages["ja"].add_tree(ja)
            passages["en"].add_tree(en)
    return alignments, extracted, passages


def read_batch(parser: Parser, rows: Sequence[tuple[int, str]]) -> tuple[int, Passages]:
    """The last id among lines of either language, and their words."""
    lines = [(detect_language(text), text) for text in (without_markup(row[1]) for row in rows)]
    passages = {language: Passage() for language in LANGUAGES}
    for language in reversed(LANGUAGES):  # English first, as in `parse_pairs`
        for trees in parser.sentences([text for own, text in lines if own == language], language):
            for tree in trees:
                if tree.nodes:
                    passages[language].add_tree(tree)
    return rows[-1][0], passages
