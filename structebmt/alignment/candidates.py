"""The candidates of one pair, the scores between them, and the selection among them."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from structebmt.alignment.consistency import DistanceScore, Floats
from structebmt.alignment.distances import distance_matrix
from structebmt.alignment.features import node_maxima
from structebmt.tree import Tree

_LEAST_LOG_ODDS = -3.2
_MOST_PER_NODE = 4


@dataclass(frozen=True)
class Candidates:
    """Pairs of a Japanese and an English node whose content words may translate each other."""

    ja: NDArray[np.intp]
    en: NDArray[np.intp]
    log_odds: Floats  # from the evidence alone
    ja_distances: NDArray[np.int64]  # between all nodes of the tree
    en_distances: NDArray[np.int64]

    @classmethod
    def find(cls, ja: Tree, en: Tree, token_log_odds: Floats, uniform: bool) -> "Candidates":
        log_odds = node_maxima(ja, en, token_log_odds)
        # The cap keeps a sentence that repeats one word from having a square number of them.
        most = _MOST_PER_NODE * max(log_odds.shape)
        best = np.sort(np.argsort(-log_odds, axis=None, kind="stable")[:most])
        j, e = np.unravel_index(best[log_odds.flat[best] > _LEAST_LOG_ODDS], log_odds.shape)
        return cls(j, e, log_odds[j, e], distance_matrix(ja, uniform), distance_matrix(en, uniform))

    @cached_property
    def distances(self) -> tuple[NDArray[np.int64], NDArray[np.int64]]:
        """dS and dT between every two candidates."""
        return self.ja_distances[self.ja][:, self.ja], self.en_distances[self.en][:, self.en]

    def scores(self, function: DistanceScore) -> Floats:
        scores = function(*self.distances)
        np.fill_diagonal(scores, 0)
        return scores

    def support(self, function: DistanceScore, kept: NDArray[np.bool_]) -> Floats:
        """For every pair of nodes, candidate or not, its summed score with the kept candidates."""
        from_ja = self.ja_distances[:, None, self.ja[kept]]
        from_en = self.en_distances[None, :, self.en[kept]]
        apart = (from_ja > 0) | (from_en > 0)
        return np.asarray((function(from_ja, from_en) * apart).sum(axis=2))
