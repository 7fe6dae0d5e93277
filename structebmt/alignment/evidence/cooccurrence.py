"""Evidence from corpus statistics."""

from collections.abc import Sequence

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

    def __call__(self, ja: Tree, en: Tree) -> Floats:
        matrices = blank(self, ja, en)
        rows, ja_units = _flatten(units(ja, self.kind))
        columns, en_units = _flatten(units(en, self.kind))
        if not (rows and columns and self._counts):
            return matrices
        links = np.zeros((len(rows), len(columns)))
        ja_totals, en_totals = np.zeros((len(rows), 1)), np.zeros((1, len(columns)))
        for counts in self._counts:
            partners = [counts.links.get(unit, {}) for unit in ja_units]
            links += [[row.get(unit, 0.0) for unit in en_units] for row in partners]
            ja_totals[:, 0] += [counts.ja.get(unit, 0) for unit in ja_units]
            en_totals[0] += [counts.en.get(unit, 0) for unit in en_units]

        forward, backward = links / (ja_totals + 2), links / (en_totals + 2)
        association = (forward * backward) ** 0.25
        forward /= forward.sum(axis=0, keepdims=True) + 0.01
        backward /= backward.sum(axis=1, keepdims=True) + 0.01
        count = np.log1p(links.clip(max=150)) / 5
        # How far the rest can be trusted. Capped, so that a large corpus looks like a middling one.
        support = np.log1p(np.minimum(ja_totals, en_totals).clip(max=150)) / 5
        measures = [np.sqrt(forward * backward), forward, backward, association, count, support]
        # A token with several substrings takes the best of them.
        tokens, firsts = np.unique(rows, return_index=True)
        best = np.maximum.reduceat(np.array(measures), firsts, axis=1)
        matrices[:, tokens[:, None], columns] = best
        return matrices


def _flatten(per_token: Sequence[Sequence[str]]) -> tuple[list[int], list[str]]:
    owners = [t for t, found in enumerate(per_token) for _ in found]
    return owners, [unit for found in per_token for unit in found]
