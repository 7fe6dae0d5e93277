"""Quick ways to the pairs that may hold a word."""

import unicodedata
from collections.abc import Iterator, Sequence

from structebmt.memory.store import Store
from structebmt.script import Language

_BATCH = 200
_FULL_WIDTH = {code: code + 0xFEE0 for code in range(ord("!"), ord("~") + 1)}


def spelling(store: Store, text: str, sides: Sequence[Language]) -> Iterator[tuple[int, str, str]]:
    """The pairs whose text holds the longest word of `text` in a usual spelling, newest first."""
    word = max(text.split(), key=len, default="")
    plain = unicodedata.normalize("NFKC", word).replace("’", "'")
    cases = (plain, plain.lower(), plain.upper(), plain.capitalize())
    ways = {word, plain.replace("'", "’"), *cases}
    # SQLite folds the case of ASCII letters only.
    ways = {way.encode().lower().decode() for way in ways}
    wide = {case.translate(_FULL_WIDTH) for case in cases}
    tests = [(side, way) for side in sides for way in ways | (wide if side == "ja" else set())]
    holds = " OR ".join(
        f"instr({f'lower({side})' if way != way.upper() else side}, ?)" for side, way in tests
    )
    query = f"SELECT id, ja, en FROM pairs WHERE id < ? AND ({holds}) ORDER BY id DESC LIMIT ?"
    last = 2**62
    while batch := store.rows(query, last, *(way for _, way in tests), _BATCH):
        yield from batch
        last = batch[-1][0] if len(batch) == _BATCH else 0
