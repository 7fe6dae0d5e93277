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
from structebmt.decoder.chart import rules_of
from structebmt.decoder.hypothesis import Hypothesis
from structebmt.generation import confidence
from structebmt.generation.derivation import text_of
from structebmt.rules.input import Input
from structebmt.rules.rule import Features
from structebmt.script import LANGUAGES, Language, fold, other
from structebmt.sentences import SentenceTranslator
from structebmt.translator import model_of

_RIDGE = 1.0


def searched(given: CorpusSet, target: Language) -> Iterator[tuple[Input, Hypothesis, str]]:
    sentences, source = SentenceTranslator(model_of(given.translator)), other(target)
    sources, references = given.sides(target)
    parsed = sentences.model.parser.sentences(sources, source)
    for trees, reference in zip(parsed, references, strict=True):
        if len(trees) == 1 and trees[0].nodes:
            with sentences.model.reading(source) as shelf:
                sentence, found = sentences.search(trees[0], *shelf)
            yield sentence, found[0], reference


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
    results = [result for given in sets for result in searched(given, target)]
    rules = []
    for _, best, reference in results:
        for rule in rules_of(best):
            stems = [fold(p.word.lemma or p.word.text) for p in rule.words() if p.category]
            found = [stem[: max(len(stem) - 1, 1)] in fold(reference) for stem in stems]
            rules += [(confidence.rule_evidence(rule), np.mean(found))] if found else []
    save(f"rule into {target}", fit(rules))
    sentences = [
        (
            confidence.sentence_evidence(sentence, best),
            sentence_chrf(text_of(sentence, best), reference, target),
        )
        for sentence, best, reference in results
    ]
    save(f"sentence into {target}", fit(sentences))


def main() -> None:
    arguments = argparse.ArgumentParser(description=__doc__)
    arguments.add_argument("sets", nargs="+", type=open_set, metavar="MEMORY:PAIRS")
    options = arguments.parse_args()
    collect_garbage_seldom()
    for target in LANGUAGES:
        train(options.sets, target)


if __name__ == "__main__":
    main()
