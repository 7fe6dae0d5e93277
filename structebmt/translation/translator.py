"""`Translator`, the public face of translation."""

from collections.abc import Iterable, Iterator
from typing import Literal, get_args

from structebmt.errors import StructebmtError
from structebmt.grammar.expression_choice.model import Measure, Settings
from structebmt.grammar.style import Style
from structebmt.lexicon.bunrui import configured_bunrui
from structebmt.lexicon.dictionary import default_dictionary
from structebmt.lexicon.thesaurus import default_thesaurus
from structebmt.memory.memory import FilePath, Memory, store_of
from structebmt.memory.tense.predictor import Method
from structebmt.parsing import Parser
from structebmt.progress import Progress, silent
from structebmt.script import LANGUAGES, Language
from structebmt.translation.knowledge import Knowledge
from structebmt.translation.result import Translation
from structebmt.translation.sentences import SentenceTranslator
from structebmt.translation.text import translate_texts
from structebmt.translation.widths import DEFAULT_BEAM
from structebmt.workers import batches

_PARSE_BATCH = 200


class Translator:
    """Translates in both directions with one memory; the starter memory if none is given.

    `style` makes Japanese output plain or polite; without it, the style follows the examples.
    The papers' own methods are `search="greedy"`, `expression_measure="paper-en"` or "paper-ja",
    and `tense_method="characters"` or "morphemes".
    """

    def __init__(
        self,
        memory: Memory | FilePath | None = None,
        *,
        style: Style | None = None,
        search: Literal["beam", "greedy"] = "beam",
        beam: int = DEFAULT_BEAM,
        expression_measure: Measure = "votes",
        tense_method: Method = "cues",
        english_parser: str | None = None,
        progress: Progress = silent,
    ) -> None:
        if search not in ("beam", "greedy"):
            raise StructebmtError(f"There is no search '{search}'; choose beam or greedy.")
        if style not in (None, *get_args(Style)):
            raise StructebmtError(f"There is no style '{style}'; choose plain or polite.")
        if beam < 1:
            raise StructebmtError(f"The beam is {beam}; it must be at least 1.")
        settings = Settings(expression_measure)
        if memory is None:
            memory = Memory.starter(progress=progress)
        self.memory = memory if isinstance(memory, Memory) else Memory(memory)
        store, dictionary = store_of(self.memory), default_dictionary(progress)
        # Examples match best when the input is parsed as they were.
        parser = Parser.named(english_parser or store.property("english_parser"))
        thesauri = {
            "ja": configured_bunrui() or default_thesaurus("ja"),
            "en": default_thesaurus("en"),
        }
        knowledge = {
            source: Knowledge(store, source, dictionary, thesauri[source], settings, tense_method)
            for source in LANGUAGES
        }
        self._sentences = SentenceTranslator(knowledge, parser, search == "greedy", beam, style)

    def translate(self, text: str, to: Language | None = None) -> Translation:
        """The direction is detected unless `to` is given. Line breaks are kept."""
        return next(self.translate_many([text], to))

    def translate_many(
        self, texts: Iterable[str], to: Language | None = None
    ) -> Iterator[Translation]:
        """One translation for each text. Faster than one by one, because it parses in batches."""
        if to is not None and to not in LANGUAGES:
            raise StructebmtError(f"There is no language '{to}'; translate to en or ja.")
        if isinstance(texts, str):
            raise TypeError("translate_many takes several texts; use translate for one")
        for batch in batches(texts, _PARSE_BATCH):
            yield from translate_texts(batch, to, self._sentences)
