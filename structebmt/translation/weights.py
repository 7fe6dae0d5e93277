"""The log-linear weights. docs/how-it-works.md says what each feature measures."""

import json
from functools import cache

from structebmt.resources import MODELS
from structebmt.script import Language

SHIPPED = MODELS / "weights.json"


@cache
def shipped_weights(target: Language) -> dict[str, float]:
    return dict(json.loads(SHIPPED.read_text(encoding="utf-8"))[target])
