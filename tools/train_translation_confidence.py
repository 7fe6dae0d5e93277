"""Fit models/translation_confidence.json.

    python tools/train_translation_confidence.py everyday.db:everyday/dev.tsv ...

Each set is MEMORY:PAIRS, with @N to use its first N pairs.
"""

import argparse
import json
from collections.abc import Iterator, Sequence

import numpy as np
from corpus_sets import CorpusSet, open_set, sentence_chrf

from structebmt.caching import collect_garbage_seldom
from structebmt.decoder.search import Search
from structebmt.generation import confidence
from structebmt.generation.derivation import realize
from structebmt.pipeline import Pipeline, first_faithful
from structebmt.rules.features import Features
from structebmt.rules.input import Input
from structebmt.script import LANGUAGES, Language, fold, other
from structebmt.translator import model_of

_RIDGE = 1.0


def searched(given: CorpusSet, target: Language) -> Iterator[tuple[Search, str]]:
    model, source = model_of(given.translator), other(target)
    sources, references = given.sides(target)
    for tree, reference in zip(Pipeline(model).trees(sources, source), references, strict=True):
        if tree.nodes:
            with model.reading(source) as (models, weights):
                yield Search(Input(tree, models, weights, model.settings.options)), reference


def fit(rows: Sequence[tuple[Features, float]]) -> dict[str, float]:
    """Logistic regression on shares, by Newton's method."""
    names = ["bias", *rows[0][0]]
    x = np.array([[1.0, *evidence.values()] for evidence, _ in rows])
    y = np.array([share for _, share in rows])
    weights = np.zeros(len(names))
    for _ in range(25):
        p = 1 / (1 + np.exp(-x @ weights))
        curvature = (x.T * p * (1 - p)) @ x + _RIDGE * np.eye(len(names))
        weights += np.linalg.solve(curvature, x.T @ (y - p) - _RIDGE * weights)
    return dict(zip(names, weights.round(3).tolist(), strict=True))


def save(name: str, weights: dict[str, float]) -> None:
    model = json.loads(confidence.MODEL.read_text(encoding="utf-8")) | {name: weights}
    confidence.MODEL.write_text(json.dumps(model, indent=1) + "\n", encoding="utf-8")
    confidence.model_weights.cache_clear()


def train(sets: Sequence[CorpusSet], target: Language) -> None:
    rules, results = [], []
    for search, reference in (result for given in sets for result in searched(given, target)):
        best = first_faithful(search)
        for rule in (part.rule for part in best.parts() if part.rule.nodes):
            stems = [fold(t.word.lemma or t.word.text) for t in rule.terminals() if t.category]
            found = [stem[: max(len(stem) - 1, 1)] in fold(reference) for stem in stems]
            rules += [(confidence.rule_evidence(rule), np.mean(found))] if found else []
        text, _ = realize(search.sentence, best)
        results.append((search, best, sentence_chrf(text, reference, target)))
    save(f"rule into {target}", fit(rules))
    # The evidence for a sentence includes the confidence of its rules, so they come first.
    rows = [(confidence.sentence_evidence(search, best), chrf) for search, best, chrf in results]
    save(f"sentence into {target}", fit(rows))


def main() -> None:
    arguments = argparse.ArgumentParser(description=__doc__)
    arguments.add_argument("sets", nargs="+", type=open_set, metavar="MEMORY:PAIRS")
    options = arguments.parse_args()
    collect_garbage_seldom()
    for target in LANGUAGES:
        train(options.sets, target)


if __name__ == "__main__":
    main()
