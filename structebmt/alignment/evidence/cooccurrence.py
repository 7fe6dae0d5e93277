"""Evidence from corpus statistics."""

from collections.abc import Sequence
from functools import lru_cache

import numpy as np

from structebmt.alignment.consistency import Floats
from structebmt.alignment.evidence import blank
from structebmt.alignment.statistics import Statistics, units
from structebmt.tree import Tree


class CooccurrenceEvidence:
    """The counts of several corpora, added up."""

    measures: Sequence[str] = (
        "agreement",
        "forward",
        "backward",
        "association",
        "count",
        "support",
    )

    def __init__(self, view: str, statistics: Sequence[Statistics]) -> None:
        self.kind = view
        self._counts = [corpus[view] for corpus in statistics]
        self._row = lru_cache(maxsize=50_000)(self._add_rows)
        self._en_total = lru_cache(maxsize=50_000)(self._add_en_totals)

    def __call__(self, ja: Tree, en: Tree) -> Floats:
        matrices = blank(self, ja, en)
        rows, ja_units = _flatten(units(ja, self.kind))
        columns, en_units = _flatten(units(en, self.kind))
        if not (rows and columns and self._counts):
            return matrices
        totals, partners = zip(*map(self._row, ja_units), strict=True)
        cells = [row.get(unit, 0.0) for row in partners for unit in en_units]
        links = np.array(cells).reshape(len(rows), len(columns))
        ja_totals = np.array(totals, float)[:, None]
        en_totals = np.array([self._en_total(unit) for unit in en_units], float)

        forward, backward = links / (ja_totals + 2), links / (en_totals + 2)
        association = (forward * backward) ** 0.25
        forward /= forward.sum(axis=0, keepdims=True) + 0.01
        backward /= backward.sum(axis=1, keepdims=True) + 0.01
        count = np.log1p(np.minimum(links, 150)) / 5
        # How far the rest can be trusted. Capped, so that a large corpus looks like a middling one.
        support = np.log1p(np.minimum(np.minimum(ja_totals, 150), en_totals)) / 5
        measures = [np.sqrt(forward * backward), forward, backward, association, count, support]
        best, tokens = np.array(measures, np.float32), list(dict.fromkeys(rows))
        if len(tokens) < len(rows):  # A token with several substrings takes the best of them.
            best = np.maximum.reduceat(best, [rows.index(t) for t in tokens], axis=1)
        if best.shape == matrices.shape:
            return best
        matrices[:, np.array(tokens)[:, None], columns] = best
        return matrices

    def _add_rows(self, unit: str) -> tuple[float, dict[str, float]]:
        """How often a Japanese unit occurs, and how often with each English one."""
        row: dict[str, float] = {}
        for counts in self._counts:
            for english, count in counts.links.get(unit, {}).items():
                row[english] = row.get(english, 0.0) + count
        return sum(counts.ja.get(unit, 0) for counts in self._counts), row

    def _add_en_totals(self, unit: str) -> float:
        return sum(counts.en.get(unit, 0) for counts in self._counts)


def _flatten(per_token: Sequence[Sequence[str]]) -> tuple[list[int], list[str]]:
    owners = [t for t, found in enumerate(per_token) for _ in found]
    return owners, [unit for found in per_token for unit in found]
