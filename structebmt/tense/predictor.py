"""Predicting a Japanese clause's English tense, aspect and modality from similar clauses."""

from collections import Counter
from typing import Literal, NamedTuple, get_args

import numpy as np

from structebmt.errors import StructebmtError
from structebmt.resources import table
from structebmt.rows import Rows
from structebmt.tense import CATEGORIES, PAST, PRESENT
from structebmt.tense.clauses import CHARACTERS
from structebmt.tense.cues import ALL, Cue, Cues, cues, is_ongoing, is_predicate
from structebmt.tense.endings import by_characters, by_morphemes
from structebmt.tense.general import general_cues, general_tense
from structebmt.tense.index import MOST_NEIGHBOURS, ByCategory, ClauseIndex
from structebmt.tree import Tree

Method = Literal["cues", "characters", "morphemes"]
METHODS: tuple[Method, ...] = get_args(Method)

_UNIFORM = np.full(len(CATEGORIES), 1 / len(CATEGORIES))
_IS_PLAIN = np.isin(CATEGORIES, (PRESENT, PAST))
_CUES_SHOWN, _CATEGORIES_SHOWN = 3, 3


class Vote(NamedTuple):
    shared: str  # what the neighbours have in common with the clause
    category: str
    clauses: int  # how many of them vote so
    pair: int  # the newest of those


class Prediction(NamedTuple):
    category: str
    probabilities: dict[str, float]  # of every category, all above 0
    votes: tuple[Vote, ...]
    general: float = 0.0  # the general model's share of the probabilities


class TensePredictor:
    """`k` is for the paper's two methods, and `general` puts the general model behind the cues.

    It caches, so make a new one when the memory changes.
    """

    def __init__(
        self, store: Rows, method: Method = "cues", k: int = 5, general: bool = True
    ) -> None:
        if method not in METHODS:
            raise StructebmtError(f"There is no method {method!r}; use {', '.join(METHODS)}.")
        if not 1 <= k <= MOST_NEIGHBOURS:
            raise StructebmtError(f"k is {k}; it must be from 1 to {MOST_NEIGHBOURS}.")
        self._index, self._method, self._k = ClauseIndex(store), method, k
        self._rules = table("tense")["prediction"]
        self._has_general = general and method == "cues"

    def predict(self, tree: Tree, n: int) -> Prediction | None:
        """None if the node is no Japanese predicate, or there is nothing to go by."""
        if tree.language != "ja" or not is_predicate(tree, n):
            return None
        if not (self._has_general or self._index.tally(ALL).total):
            return None
        if self._method == "cues":
            return self._by_cues(tree, n)
        if self._method == "characters":
            return self._by_neighbours(CHARACTERS, by_characters(tree, n))
        classes = self._index.classes
        return self._by_neighbours(classes.name, by_morphemes(tree, n, classes))

    def majority(self) -> str:
        return CATEGORIES[self._index.tally(ALL).counts.argmax()]

    def evidence(self, found: Cues) -> tuple[ByCategory, dict[Cue, ByCategory]]:
        """Log probabilities by the ending, and the log of the factor that each cue puts on them."""
        tally, smoothing = self._index.tally, self._rules["smoothing"]
        by_ending = _UNIFORM
        for key in found.endings:
            by_ending = tally(key).smoothed(by_ending, smoothing["ending"])
        wider = {scope: tally(key).smoothed(by_ending, 1) for scope, key in found.groups.items()}
        factors = {}
        for cue in found.details:
            if (seen := tally(cue.key)).total:
                expected = wider.get(cue.scope, by_ending)
                factors[cue] = np.log(seen.smoothed(expected, smoothing["cue"]) / expected)
        return np.log(by_ending), factors

    def _by_cues(self, tree: Tree, n: int) -> Prediction:
        found = cues(tree, n)
        by_ending, factors = self.evidence(found)
        weights = self._rules["cues"]
        pulls = {c.key: weights[c.scope][c.feature] * factor for c, factor in factors.items()}
        scores = sum(pulls.values(), self._rules["ending_weight"] * by_ending)
        odds, share = np.exp(scores - np.logaddexp.reduce(scores)), self._general_share(found)
        if share:
            usual = np.exp(general_tense().log_probabilities(general_cues(tree, n, found)))
            odds = (1 - share) * odds + share * usual
            rule = self._rules["ongoing"]
            ongoing = CATEGORIES.index(rule["category"])
            if usual[ongoing] >= rule["least"] and is_ongoing(tree, n):
                odds[ongoing] *= rule["factor"]
        # A present for a "must" loses more than a "must" for a present adds.
        best = int(np.where(_IS_PLAIN, odds, self._rules["boldness"] * odds).argmax())
        ending = next((k for k in reversed(found.endings) if self._index.tally(k).total), ALL)
        strongest = sorted(pulls, key=lambda key: -pulls[key][best])[:_CUES_SHOWN]
        votes = [vote for key in (ending, *strongest) for vote in self._votes(key, best)]
        return _prediction(best, odds, votes)._replace(general=share)

    def _general_share(self, found: Cues) -> float:
        """It shrinks as the memory has more clauses with the same last function words."""
        rule, clauses = self._rules["memory_share"], self._index.tally(found.groups["suffix"]).total
        own = rule["most"] * (clauses + 0.5) / (clauses + rule["clauses"])
        return float(1 - own) if self._has_general else 0.0

    def _votes(self, key: str, best: int) -> list[Vote]:
        counts, _, newest = self._index.tally(key)
        shown = sorted(newest, key=lambda c: (c != best, -counts[c]))[:_CATEGORIES_SHOWN]
        return [Vote(key, CATEGORIES[c], int(counts[c]), newest[c]) for c in shown]

    def _by_neighbours(self, spelling: str, ending: str) -> Prediction | None:
        """All that are as near as the k-th vote too. A tie goes to the nearest."""
        nearest = self._index.nearest(spelling, ending)
        if not nearest:
            return None
        least = nearest[: self._k][-1].similarity
        voters = [neighbour for neighbour in nearest if neighbour.similarity >= least]
        counts = Counter(voter.category for voter in voters)
        odds = self._index.tally(ALL).smoothed(_UNIFORM, 1)  # one vote's worth, for smoothing
        odds[list(counts)] += list(counts.values())
        votes = [
            Vote(f"similarity {similarity}", CATEGORIES[category], 1, pair)
            for similarity, pair, category in voters
        ]
        return _prediction(counts.most_common(1)[0][0], odds, votes)


def _prediction(best: int, odds: ByCategory, votes: list[Vote]) -> Prediction:
    probabilities = dict(zip(CATEGORIES, (odds / odds.sum()).tolist(), strict=True))
    return Prediction(CATEGORIES[best], probabilities, tuple(votes))
