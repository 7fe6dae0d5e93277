"""How good a translation is likely to be, from what the search saw.

A sentence's confidence estimates its chrF against a translator's version, as a share. A rule's
estimates the chance that such a version has its content words.
"""

import json
import math
from collections.abc import Mapping
from functools import cache

from structebmt.decoder.chart import features_of, rules_of
from structebmt.decoder.hypothesis import Hypothesis
from structebmt.resources import MODELS
from structebmt.rules.input import Input
from structebmt.rules.rule import Features, Rule

MODEL = MODELS / "translation_confidence.json"
_PER_RULE = ("votes", "multiword", "dictionary", "numeral", "copied name", "copied word", "dropped")
_PER_NODE = ("likeness", "match rate", "correction", "tied", "strays", "replaced")
_PER_SENTENCE = (
    *("larger", "inserted", "new shell", "dictionary", "copied word", "copied name", "omitted"),
    *("shell", "edge", "side", "order", "echoed pairs", "lost function words"),
)


def rule_confidence(sentence: Input, rule: Rule) -> float:
    if rule.origin.kind == "glossary" or rule.features.get("correction", 0) >= len(rule.nodes):
        return 1.0
    return _logistic(model_weights(f"rule into {sentence.target}"), rule_evidence(rule))


def sentence_confidence(sentence: Input, hypothesis: Hypothesis) -> float:
    return _logistic(
        model_weights(f"sentence into {sentence.target}"), sentence_evidence(sentence, hypothesis)
    )


def rule_evidence(rule: Rule) -> Features:
    features, size = rule.features, len(rule.nodes)
    evidence = {name: float(features.get(name, 0)) for name in _PER_RULE}
    evidence |= {name: features.get(name, 0) / size for name in _PER_NODE}
    for name in ("core", "reverse core", "attested", "seen once"):
        evidence[name] = (features.get(name, 0) + features.get(f"{name} inside", 0)) / size
    return evidence | {"core probability": math.exp(evidence["core"])}


def sentence_evidence(sentence: Input, hypothesis: Hypothesis) -> Features:
    features, size = features_of(sentence, hypothesis), len(sentence.nodes)
    evidence = {name: features.get(name, 0) / size for name in _PER_SENTENCE}
    neighbours = sentence.retriever.neighbours
    rules = (rule for rule in rules_of(hypothesis) if rule.nodes)
    return evidence | {
        "rules": sum(rule_confidence(sentence, rule) * len(rule.nodes) for rule in rules) / size,
        "fluency": hypothesis.log_probability / len(hypothesis.symbols),
        "nearest": neighbours[0].similarity if neighbours else 0.0,
        "match rate": sentence.fuzzy.closest[1] ** 4,
        "size": math.log(size),
    }


def _logistic(weights: Mapping[str, float], evidence: Features) -> float:
    total = weights["bias"] + sum(weights.get(name, 0) * value for name, value in evidence.items())
    return round(0.5 + math.tanh(total / 2) / 2, 3)


@cache
def model_weights(name: str) -> dict[str, float]:
    return dict(json.loads(MODEL.read_text(encoding="utf-8"))[name])
