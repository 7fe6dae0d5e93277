"""The weights of the features: the shipped ones, and those that a memory was tuned to."""

import json
import logging
import math
from collections.abc import Mapping
from functools import cache
from pathlib import Path

from structebmt.memory.store import Store
from structebmt.resources import MODELS
from structebmt.rules import features
from structebmt.script import Language

SHIPPED = MODELS / "weights.json"
_PROPERTY = "weights"
_log = logging.getLogger(__name__)


@cache
def shipped_weights(target: Language) -> dict[str, float]:
    """One for each feature. The file leaves out those that are 0."""
    weights = json.loads(SHIPPED.read_text(encoding="utf-8"))[target]
    assert weights.keys() <= set(features.ALL), weights.keys() - features.ALL
    return dict.fromkeys(features.ALL, 0.0) | weights


def weights_for(store: Store, target: Language) -> dict[str, float]:
    """The memory's own where it was tuned. Features that are newer than that have the shipped."""
    own = {name: float(value) for name, value in _stored(store).get(target, {}).items()}
    if not all(map(math.isfinite, own.values())):
        raise ValueError("a weight is not a number")
    if not own.keys() <= shipped_weights(target).keys():
        _notice_outdated(store.path)
        own = {}
    return shipped_weights(target) | own


def store_weights(store: Store, target: Language, weights: Mapping[str, float]) -> None:
    """With no weights, the memory goes back to the shipped ones."""
    with store.snapshot():
        both = _stored(store) | {target: dict(weights)}
    store.set_property(_PROPERTY, json.dumps(both))


def _stored(store: Store) -> dict[str, dict[str, float]]:
    return dict(json.loads(store.property(_PROPERTY) or "{}"))


@cache
def _notice_outdated(path: Path) -> None:
    _log.warning(
        "%s was tuned for an earlier release, so the shipped weights are used; "
        "run `structebmt tune` to fit it again.",
        path,
    )
