"""How good a translation is likely to be, from what the search saw.

A sentence's confidence estimates its chrF against a translator's version, as a share. A rule's
estimates the chance that such a version has its content words.
"""

import json
import math
from collections.abc import Mapping
from functools import cache

from structebmt.decoder.chart import Hypothesis
from structebmt.decoder.search import Search
from structebmt.resources import MODELS
from structebmt.rules import features as f
from structebmt.rules.features import Features
from structebmt.rules.input import Input
from structebmt.rules.rule import Rule

MODEL = MODELS / "translation_confidence.json"
_PER_RULE = (
    f.VOTES,
    f.MULTIWORD,
    f.DICTIONARY,
    f.NUMERAL,
    f.COPIED_NAME,
    f.COPIED_WORD,
    f.DROPPED,
    f.GENERAL,
)
_PER_NODE = (f.LIKENESS, f.MATCH_RATE, f.CORRECTION, f.TIED, f.STRAYS, f.REPLACED)
_OF_WORDS = (f.WORD, f.REVERSE_WORD, f.GENERAL_WORD, f.ATTESTED, f.SEEN_ONCE)
_PER_SENTENCE = (
    *(f.LARGER, f.INSERTED, f.NEW_FUNCTION_WORDS, f.DICTIONARY, f.COPIED_WORD, f.COPIED_NAME),
    *(
        f.OMITTED,
        f.FUNCTION_WORDS,
        f.MARKER,
        f.SIDE,
        f.ORDER,
        f.ECHOED_PAIRS,
        f.LOST_FUNCTION_WORDS,
    ),
)


def rule_confidence(sentence: Input, rule: Rule) -> float:
    if rule.origin.kind == "glossary" or rule.features.get(f.CORRECTION, 0) >= len(rule.nodes):
        return 1.0
    return _logistic(model_weights(f"rule into {sentence.target}"), rule_evidence(rule))


def sentence_confidence(search: Search, hypothesis: Hypothesis) -> float:
    return _logistic(
        model_weights(f"sentence into {search.sentence.target}"),
        sentence_evidence(search, hypothesis),
    )


def rule_evidence(rule: Rule) -> Features:
    features, size = rule.features, len(rule.nodes)
    evidence = {name: float(features.get(name, 0)) for name in _PER_RULE}
    evidence |= {name: features.get(name, 0) / size for name in _PER_NODE}
    for name in _OF_WORDS:
        evidence[name] = (features.get(name, 0) + features.get(f.INSIDE[name], 0)) / size
    return evidence | {"word probability": math.exp(evidence[f.WORD])}


def sentence_evidence(search: Search, hypothesis: Hypothesis) -> Features:
    sentence = search.sentence
    features, size = search.features(hypothesis), len(sentence.nodes)
    evidence = {name: features.get(name, 0) / size for name in _PER_SENTENCE}
    neighbours = sentence.retriever.neighbours
    rules = (part.rule for part in hypothesis.parts() if part.rule.nodes)
    return evidence | {
        "rules": sum(rule_confidence(sentence, rule) * len(rule.nodes) for rule in rules) / size,
        "fluency": features[f.LANGUAGE_MODEL] / (features[f.WORDS] + 2),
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
