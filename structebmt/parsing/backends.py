"""The parsers behind `Parser`. Each turns sentences into tokens, and loads on first use."""

import hashlib
import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import cache, cached_property
from importlib import metadata
from pathlib import Path
from typing import Any, Protocol

from structebmt.errors import StructebmtError
from structebmt.imports import allow_optional_imports
from structebmt.lexicon.vectors import read_vectors, vocabulary_folder
from structebmt.parsing.clear_labels import to_universal
from structebmt.parsing.encoder import use_faster_encoder
from structebmt.parsing.lemmas import english_lemma
from structebmt.resources import MODELS
from structebmt.script import Language
from structebmt.tree import NO_HEAD, Token

BUNDLED = "bundled"
STANZA = "stanza"
GINZA = "ja_ginza"
_BATCH = 64  # Larger batches overflow the processor's cache, and are slower.
_MOST_NEW_STRINGS = 500_000
# Identifiers, URLs and paths are one word in both languages, so that they can be copied whole.
_IDENTIFIER = re.compile(
    r"https?://[!-~]*[A-Za-z0-9/]"
    r"|(?<![A-Za-z0-9_])(?=[A-Za-z0-9.]*_|[A-Za-z0-9]+\.[A-Za-z_]{2}|[A-Za-z]+[0-9])"
    r"[A-Za-z0-9_]+(?:\.[A-Za-z0-9_]+)*(?:\(\))?"
    r"|(?<![A-Za-z0-9_])[A-Za-z]+\(\)"
    r"|(?<![0-9.])[0-9]+(?:\.[0-9x]+){2,}"
)


class Backend(Protocol):
    @property
    def version(self) -> str:
        """Changes whenever the parses may change. It must be known without loading."""

    def parse(self, sentences: Sequence[str]) -> list[list[Token]]: ...


@cache
def backend(name: str) -> Backend:
    """One instance a process, because a pipeline takes seconds to load."""
    if name == STANZA:
        return StanzaBackend()
    return GinzaBackend(name) if name == GINZA else SpacyBackend(name)


class SpacyBackend:
    """Any spaCy pipeline for English, by package name or path."""

    language: Language = "en"
    unused: tuple[str, ...] = ("ner",)

    def __init__(self, name: str) -> None:
        self.name = str(MODELS / "english") if name == BUNDLED else name
        if name not in (BUNDLED, GINZA):
            allow_optional_imports()

    @cached_property
    def version(self) -> str:
        description = Path(self.name) / "meta.json"
        if description.is_file():  # It holds the scores, so it differs after any retraining.
            return hashlib.sha256(description.read_bytes()).hexdigest()[:16]
        try:
            return f"{self.name} {metadata.version(self.name)}"
        except (metadata.PackageNotFoundError, ValueError):
            raise StructebmtError(
                f"There is no spaCy pipeline '{self.name}'; install it or give its folder."
            ) from None

    @cached_property
    def nlp(self) -> Any:
        nlp = self._load()
        self._strings_at_start = len(nlp.vocab.strings)
        return nlp

    def _load(self) -> Any:
        import spacy
        from thinc.api import use_ops

        try:
            with use_ops("numpy", use_blis=False):  # NumPy's BLAS is about twice as fast.
                nlp = spacy.load(self.name, exclude=self.unused)
        except (OSError, ValueError, AttributeError) as error:
            raise StructebmtError(
                f"Cannot load the spaCy pipeline '{self.name}'; check it with spacy.load."
            ) from error
        if nlp.lang != self.language or "parser" not in nlp.pipe_names:
            raise StructebmtError(
                f"The spaCy pipeline '{self.name}' has no parser for '{self.language}'; "
                "choose another."
            )
        use_faster_encoder(nlp)
        return nlp

    @cached_property
    def _has_clear_labels(self) -> bool:
        return "pobj" in self.nlp.get_pipe("parser").labels

    def parse(self, sentences: Sequence[str]) -> list[list[Token]]:
        if len(self.nlp.vocab.strings) > self._strings_at_start + _MOST_NEW_STRINGS:
            del self.nlp  # spaCy remembers every word that it has seen.
        documents = self.nlp.pipe(map(self._tokenize, sentences), batch_size=_BATCH)
        return [self._read(document) for document in documents]

    def _tokenize(self, sentence: str) -> Any:
        # Any space but a single ASCII one would become a token with a head.
        text = " ".join(sentence.split())
        document = self.nlp.make_doc(text)
        spans = (document.char_span(*match.span()) for match in _IDENTIFIER.finditer(text))
        if cut := [span for span in spans if span is not None and len(span) > 1]:
            with _without_vectors(document.vocab), document.retokenize() as retokenizer:
                for span in cut:
                    retokenizer.merge(span, {"LEMMA": span.text, "NORM": span.text.lower()})
        for token in document:
            token.is_sent_start = token.i == 0
        return document

    def _read(self, document: Any) -> list[Token]:
        tokens = [
            Token(
                word.text,
                word.lemma_ or english_lemma(word.text, word.pos_, word.tag_),
                *_syntax(word),
                feats=str(word.morph),
            )
            for word in document
        ]
        return to_universal(tokens) if self._has_clear_labels else tokens


class GinzaBackend(SpacyBackend):
    language = "ja"
    # Its vocabulary lists half a million strings, of which a parse needs only the vectors.
    unused = ("ner", "compound_splitter", "bunsetu_recognizer", "vocab")

    @cached_property
    def version(self) -> str:
        return f"ja_ginza {metadata.version('ja_ginza')} {metadata.version('sudachidict_core')}"

    def _load(self) -> Any:
        nlp = super()._load()
        vectors = nlp.vocab.vectors
        vectors.key2row, vectors.data = read_vectors(vocabulary_folder("ja"))
        nlp.tokenizer.need_subtokens = False  # Only the compound splitter reads them.
        return nlp

    def _read(self, document: Any) -> list[Token]:
        return [
            Token(
                word.text,
                word.lemma_,
                *_syntax(word),
                norm=word.norm_,
                reading="".join(word.morph.get("Reading")),
                inflection=",".join(word.morph.get("Inflection")),
            )
            for word in document
        ]


@contextmanager
def _without_vectors(vocabulary: Any) -> Iterator[None]:
    """spaCy would store a vector for each merged token, which would sway later parses."""
    from spacy.vectors import Vectors

    vectors, vocabulary.vectors = vocabulary.vectors, Vectors()
    try:
        yield
    finally:
        vocabulary.vectors = vectors


def _syntax(word: Any) -> tuple[str, str, int, str, bool]:
    root = word.head.i == word.i
    head = NO_HEAD if root else word.head.i
    # GiNZA marks the head of each bunsetsu in its label.
    deprel = "root" if root else word.dep_.removesuffix("_bunsetu")
    return word.pos_, word.tag_, head, deprel, bool(word.whitespace_)


class StanzaBackend:
    @cached_property
    def version(self) -> str:
        try:
            return f"stanza {metadata.version('stanza')}"
        except metadata.PackageNotFoundError:
            raise StructebmtError(
                "Stanza is not installed; run pip install '.[stanza]' in structebmt's folder."
            ) from None

    @cached_property
    def pipeline(self) -> Any:
        import stanza

        try:
            return stanza.Pipeline(
                "en",
                processors="tokenize,mwt,pos,lemma,depparse",
                tokenize_no_ssplit=True,
                download_method=None,
                verbose=False,
            )
        except (OSError, ValueError) as error:
            raise StructebmtError(
                "Stanza's English model is missing; "
                "run python -c \"import stanza; stanza.download('en')\"."
            ) from error

    def parse(self, sentences: Sequence[str]) -> list[list[Token]]:
        documents = self.pipeline.bulk_process([" ".join(text.split()) for text in sentences])
        return [read_stanza(document) for document in documents]


def read_stanza(document: Any) -> list[Token]:
    """The words of a `stanza.Document`, with multi-word tokens such as "don't" taken apart."""
    tokens: list[Token] = []
    for sentence in document.sentences:
        offset = len(tokens)
        for written in sentence.tokens:
            for word in written.words:
                head = offset + word.head - 1 if word.head else NO_HEAD
                space = word is written.words[-1] and bool(written.spaces_after)
                tags = (word.lemma or word.text, word.upos, word.xpos or "")
                tokens.append(Token(word.text, *tags, head, word.deprel, space, word.feats or ""))
    return tokens
