"""Flagging a sentence that was pieced together with little to go on."""

from structebmt.result import Translation
from structebmt.rules import features as f
from structebmt.text.pieces import lost

_FEWEST_JOINS = 3  # that no example shows
# Confidence estimates chrF, which is lower in Japanese for a translation of the same worth.
_LEAST_CONFIDENCE = {"en": 0.40, "ja": 0.22}


def is_unsupported(draft: Translation) -> bool:
    """For the search's own result. Glue is a join that even the grammar does not know."""
    is_pieced = draft.features.get(f.INSERTED, 0) >= _FEWEST_JOINS
    is_weak = is_pieced and draft.confidence < _LEAST_CONFIDENCE[draft.to]
    return is_weak or bool(draft.features.get(f.GLUE))


def as_unsupported(made: Translation) -> Translation:
    return lost(made, "unsupported", made.source, (0, len(made.source)))
