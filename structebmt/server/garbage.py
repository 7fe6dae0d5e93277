"""Freeing what refers to itself, between tasks.

Requests leave such garbage, and so do the caches that a change of the memory outdates. The
command's own thresholds suit a job that ends: they would leave it for hours.
"""

import gc
from collections.abc import Callable

_MOST_QUICK_SWEEPS = 200  # What was in use during a quick sweep waits for a full one.


class Sweeper:
    def __init__(self, state: Callable[[], object]) -> None:
        """`state` gives something else whenever caches have been dropped."""
        self._state, self._swept, self._quick_sweeps = state, state(), 0

    def __call__(self) -> None:
        state = self._state()
        is_full = state != self._swept or self._quick_sweeps >= _MOST_QUICK_SWEEPS
        self._swept, self._quick_sweeps = state, 0 if is_full else self._quick_sweeps + 1
        gc.collect(2 if is_full else 1)
