"""Following a translation while it is made."""

import sys
from collections.abc import Sequence

from structebmt.decoder.chart import Hypothesis
from structebmt.decoder.search import Search
from structebmt.result import Translation
from structebmt.script import Language
from structebmt.text.joining import Part, joined


class Watcher:
    """This one notices nothing; a subclass overrides what it needs."""

    parsed_at_once = sys.maxsize  # sentences

    def pause(self) -> None:
        """Between two sentences. The memory is free, so other work may be done here."""

    def searched(self, search: Search, best: Hypothesis) -> None:
        """After each search, while the memory is still as the search saw it."""

    def joined(self, source: str, target: Language, parts: Sequence[Part]) -> Translation:
        return joined(source, target, parts)
