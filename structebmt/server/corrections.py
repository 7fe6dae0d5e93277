"""Putting a correction back where it was. Its place matters, because the newest wins."""

from structebmt.memory.editing.removing import copies_of
from structebmt.memory.memory import store_of
from structebmt.memory.store import sentence_key
from structebmt.server.engine import Engine

_MOST_RENEWED = 20  # Each takes as long as adding it did.


def put_correction(
    engine: Engine, ja: str, en: str, place: int | None, context: str = ""
) -> tuple[int | None, int | None]:
    """After `place` newer ones, or with None nowhere. Gives the place that it had, and its id.

    A memory only adds at the top, so the newer ones are added again: all, or of many those that
    translate one of its sides.
    """
    numbers = engine.corrections()
    own = next(iter(copies_of(store_of(engine.memory), ja, en, context or None)[0]), None)
    earlier = numbers.index(own) if own else None
    if place is None:
        if own:
            engine.undo(own)
        return earlier, None
    if own and place == earlier and engine.memory[own][1:] == (ja, en):
        return earlier, own
    newer = [engine.memory[number] for number in numbers if number != own][:place]
    if len(newer) > _MOST_RENEWED:
        sides = {sentence_key(ja), sentence_key(en)}
        newer = [pair for pair in newer if sides & {sentence_key(pair.ja), sentence_key(pair.en)}]
    added = engine.correct(ja, en, context)
    for pair in reversed(newer):
        pins = engine.memory.saved_alignment(pair.id)
        renewed = engine.correct(pair.ja, pair.en, engine.memory.provenance(pair.id).context)
        if any(pins):
            engine.save_alignment(renewed.id, pins)
    return earlier, added.id
