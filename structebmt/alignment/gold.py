"""A tokenized corpus with its gold links, ready for training and for measuring."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from structebmt.alignment.corpus import Side, parse_pairs, token_labels
from structebmt.alignment.engine import corpus_statistics, sources
from structebmt.alignment.pipeline import why_unalignable
from structebmt.alignment.statistics import Statistics
from structebmt.alignment.training import GoldPair
from structebmt.errors import StructebmtError
from structebmt.formats.corpus import read_rows
from structebmt.formats.links import GoldLinks, read_gold
from structebmt.parsing import Parser


@dataclass(frozen=True)
class GoldCorpus:
    sides: list[tuple[Side, Side]]
    links: list[GoldLinks]

    @classmethod
    def read(
        cls, corpus: Path, gold: Path, parser: Parser, base: int | None = None
    ) -> "GoldCorpus":
        """Pairs that cannot be aligned are left out."""
        rows, links = list(read_rows(corpus, tokenized=True)), read_gold(gold, base)
        check_line_counts(gold, len(links), len(rows))
        sides = parse_pairs(parser, [(row.ja, row.en) for row in rows], tokenized=True)
        usable = [
            i for i, (ja, en) in enumerate(sides) if why_unalignable(ja.tree, en.tree) is None
        ]
        for i in usable:
            check_indices(gold, i + 1, links[i], *(len(side.words) for side in sides[i]))
        return cls([sides[i] for i in usable], [links[i] for i in usable])

    def for_training(
        self, kinds: Sequence[str], statistics: Sequence[Statistics] = ()
    ) -> list[GoldPair]:
        own = corpus_statistics((ja.tree, en.tree) for ja, en in self.sides)
        chosen = sources(kinds, [own, *statistics])
        return [
            GoldPair(
                ja.tree,
                en.tree,
                [source(ja.tree, en.tree) for source in chosen],
                token_labels(ja, en, links.sure),
            )
            for (ja, en), links in zip(self.sides, self.links, strict=True)
        ]


def check_line_counts(gold: Path, gold_lines: int, corpus_lines: int) -> None:
    if gold_lines != corpus_lines:
        raise StructebmtError(
            f"{gold} has {gold_lines} lines and the corpus has {corpus_lines}; "
            "give one line of links for each line."
        )


def check_indices(gold: Path, line: int, links: GoldLinks, ja_length: int, en_length: int) -> None:
    if not all(0 <= j < ja_length and 0 <= e < en_length for j, e in links.possible):
        raise StructebmtError(
            f"{gold}, line {line}: a link lies outside the {ja_length} Japanese and {en_length} "
            "English tokens; put the Japanese index first, and check --tokenized and --gold-base."
        )
