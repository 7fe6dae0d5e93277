"""Showing a user's text on a terminal, with some of its spans marked."""

import os
import re
import sys
from collections.abc import Sequence

_HIGHLIGHT, _BRACKETS = ("\x1b[1;7m", "\x1b[0m"), ("⟦", "⟧")
# What would move the cursor, break the line or turn the text round.
_CONTROL = re.compile("[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]")


def marked(text: str, spans: Sequence[tuple[int, int]]) -> str:
    plain = not sys.stdout.isatty() or os.environ.get("NO_COLOR") or os.getenv("TERM") == "dumb"
    marks = _BRACKETS if plain else _HIGHLIGHT
    shown, done = "", 0
    for start, stop in spans:
        shown += inert(text[done:start]) + inert(text[start:stop]).join(marks)
        done = stop
    return shown + inert(text[done:])


def inert(text: str) -> str:
    return _CONTROL.sub(lambda found: " " if found[0].isspace() else "\ufffd", text)
