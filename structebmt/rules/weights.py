"""The log-linear weights. docs/how-it-works.md says what each feature measures."""

import json
import math
from collections.abc import Mapping
from functools import cache

from structebmt.memory.store import Store
from structebmt.resources import MODELS
from structebmt.script import Language

SHIPPED = MODELS / "weights.json"
_PROPERTY = "weights"


@cache
def shipped_weights(target: Language) -> dict[str, float]:
    return dict(json.loads(SHIPPED.read_text(encoding="utf-8"))[target])


def weights_for(store: Store, target: Language) -> dict[str, float]:
    """The memory's own where it was tuned. Features that are newer than that have the shipped."""
    own = {name: float(value) for name, value in _stored(store).get(target, {}).items()}
    if not all(map(math.isfinite, own.values())):
        raise ValueError("a weight is not a number")
    return shipped_weights(target) | own


def store_weights(store: Store, target: Language, weights: Mapping[str, float]) -> None:
    """With no weights, the memory goes back to the shipped ones."""
    with store.snapshot():
        both = _stored(store) | {target: dict(weights)}
    store.set_property(_PROPERTY, json.dumps(both))


def _stored(store: Store) -> dict[str, dict[str, float]]:
    return dict(json.loads(store.property(_PROPERTY) or "{}"))
