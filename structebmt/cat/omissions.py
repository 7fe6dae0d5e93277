"""How likely it is that one side of a pair leaves out a part of the other."""

import json
import re
from functools import cache
from itertools import accumulate
from math import log, log1p, sqrt

import numpy as np

from structebmt.alignment.network import sigmoid
from structebmt.cat.cues import Text, ends, size, stems_of
from structebmt.resources import MODELS
from structebmt.script import KANJI, Language

WEIGHTS = MODELS / "omissions.json"
_ASIDE = re.compile(r"[(（][^()（）]*[)）]")  # A reading or a gloss is often on one side only.


def signs(part: Text, whole: Text) -> dict[str, float]:
    """A side that was cut is short, answers few of the other's cues, and has few to spare."""
    sizes = size(part.text), size(whole.text)
    shortfall = log((sizes[1] + 4) / (sizes[0] + 4))
    main = [size(_ASIDE.sub("", text.text)) for text in (part, whole)]
    texts = {text.language: text.text for text in (part, whole)}
    japanese, english = texts["ja"], texts["en"].split()
    lacking = _unanswered(whole, part)
    missed, added = sum(lacking), sum(_unanswered(part, whole))
    # The most unanswered cues in one stretch, where each answered one cancels two.
    stretch = max(accumulate(lacking, lambda n, lacks: max(0, n + (1 if lacks else -2)), initial=0))
    values = {
        "bias": 1,
        "size": log(sum(sizes)),
        "shortfall": shortfall,
        "shortfall by size": shortfall * log(sum(sizes)),
        "shortfall without asides": log((main[1] + 4) / (main[0] + 4)),
        "kanji": len(KANJI.findall(japanese)) / (len(japanese) + 1),
        "capitals": sum(word[0].isupper() for word in english[1:]) / (len(english) + 1),
        "cues missed": sqrt(missed),
        "cues added": sqrt(added),
        "share missed": missed / (len(whole.cues) + 1),
        "share added": added / (len(part.cues) + 1),
        "stretch missed": sqrt(stretch),
        "share of stretch": stretch / (len(whole.cues) + 1),
        "fewer cues": log1p(len(whole.cues)) - log1p(len(part.cues)),
        "no stop": ends(whole.text, "stop") and not ends(part.text, "stop"),
        "left open": ends(part.text, "open") and not ends(whole.text, "open"),
        "no predicate": ends(whole.text, "predicate") and not ends(part.text, "predicate"),
        "no sentence": not ends(whole.text, "stop"),
    }
    return {name: float(value) for name, value in values.items()}


def omission(part: Text, whole: Text) -> float:
    weights = _weights()[part.language]
    total = sum(weights[name] * value for name, value in signs(part, whole).items())
    return float(sigmoid(np.array(total)))


def _unanswered(text: Text, other: Text) -> list[bool]:
    stems = stems_of(other.cues)
    return [stems.isdisjoint(cue.stems) for cue in text.cues]


@cache
def _weights() -> dict[Language, dict[str, float]]:
    return dict(json.loads(WEIGHTS.read_text(encoding="utf-8")))
