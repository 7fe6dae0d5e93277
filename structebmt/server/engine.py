"""The translator behind the routes. Once the server runs, only the worker's thread calls this."""

import zlib
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path

from structebmt.aligner import Aligner, Alignment, align_around
from structebmt.batches import Translating, in_batches
from structebmt.inspection.pinning import Pinnable
from structebmt.inspection.trace.model import Trace
from structebmt.inspection.trace.tracer import trace
from structebmt.memory.editing.sides import checked
from structebmt.memory.memory import Memory, Pair, personal_memory, personal_path, store_of
from structebmt.memory.pins import Pins
from structebmt.parsing.backends import backend
from structebmt.result import Translation
from structebmt.script import Language
from structebmt.server.terms import Term, Terms, beside
from structebmt.translator import Translator, model_of
from structebmt.watching import Watcher

MakeTranslator = Callable[[Memory | Path | None, list[tuple[str, str]]], Translator]
"""From a memory, or None for the default one, and the terms of the glossary."""

_TEXTS_AT_ONCE = 8


class Engine:
    def __init__(self, make: MakeTranslator, memory: Path | None, glossary: Path | None) -> None:
        self._make, self.terms = make, Terms(memory, glossary)
        self.documents_path = beside(memory, "documents.sqlite")
        self._listed = self.terms.read()
        self._open(memory)
        self.is_default = memory is None

    @property
    def is_starter(self) -> bool:
        return self.is_default and self._translator.memory.path != personal_path()

    @property
    def translator(self) -> Translator:
        if self.is_starter and personal_path().exists():  # made here, or by structebmt add
            self._open(personal_path())
        return self._translator

    @property
    def memory(self) -> Memory:
        return self.translator.memory

    @property
    def memories(self) -> tuple[Memory, ...]:
        """`memory`, which takes the corrections, and the layers below it."""
        return tuple(self.translator.memories)

    def warm_up(self) -> None:
        """Load what the first request would wait for. A cached parse would load no parser."""
        english = model_of(self.translator).parser.english
        for parser, text in (("ja_ginza", "青い鳥が窓から入った。"), (english, "A bird flew in.")):
            backend(parser).parse([text])
            self.translator.translate(text)
        self._open(self.memory)  # What exists by now is never freed, so no cache may be among it.

    def cache_state(self) -> tuple[object, object]:
        """It differs whenever the translator's caches have been dropped."""
        return self._opening, model_of(self._translator).revision

    def translate(
        self,
        texts: Sequence[str],
        to: Language | None,
        pacer: Watcher,
        nbest: int = 1,
        after: Sequence[str] | None = None,
    ) -> Iterator[Translation]:
        for batch in in_batches(texts, _TEXTS_AT_ONCE, after):
            pacer.pause()
            yield from Translating(model_of(self.translator), to, nbest, pacer)(batch)

    def trace(self, text: str, to: Language | None, alternatives: bool, pacer: Watcher) -> Trace:
        return trace(model_of(self.translator), text, to, alternatives=alternatives, pacer=pacer)

    def align(self, ja: str, en: str, pins: Pins) -> tuple[Alignment, Pinnable | None]:
        english = model_of(self.translator).parser.english
        return align_around(Aligner(self.memory, english_parser=english), ja, en, pins)

    def save_alignment(self, number: int, pins: Pins) -> Pins:
        """Gives the links that were saved before."""
        earlier = self.memory.saved_alignment(number)
        if self.is_starter:
            personal_memory().close()
        self.memory.save_alignment(number, *pins)
        return earlier

    def corrections(self) -> list[int]:
        """Their ids, the newest first."""
        store = store_of(self.memory)
        with store.snapshot():
            return store.corrections()[::-1]

    def correct(self, ja: str, en: str, context: str = "") -> Pair:
        checked(ja, en)  # A slip should not leave a copy behind.
        if self.is_starter:
            personal_memory().close()
        english = model_of(self.translator).settings.english_parser
        return self.memory.add(ja, en, context=context, english_parser=english)

    def undo(self, number: int) -> Pair:
        (pair,) = self.memory.remove(number)
        return pair

    def revision(self) -> str:
        """It differs after any change to the corrections or the terms, by any program."""
        pairs: list[object] = []
        for store in map(store_of, self.memories):
            with store.snapshot():
                pairs += store.rows("SELECT count(*), max(id) FROM pairs"), store.corrections()
                pairs += store.rows("SELECT pair, links FROM pins ORDER BY pair")
        self.glossary()
        return f"{zlib.crc32(repr((pairs, self.terms.stamp)).encode()):08x}"

    def glossary(self) -> list[Term]:
        """As it is on the disk. The translator follows it from now on."""
        if (listed := self.terms.read()) != self._listed:
            self._listed = listed
            self._open(self.memory)
        return listed

    def _open(self, memory: Memory | Path | None) -> None:
        self._translator = self._make(memory, [(term.ja, term.en) for term in self._listed])
        self._opening = object()
