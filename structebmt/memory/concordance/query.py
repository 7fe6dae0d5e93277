"""The words of a query in their dictionary forms. No parser is loaded for it."""

import gzip
import re
from collections.abc import Iterator
from functools import cache
from importlib import metadata
from itertools import islice
from typing import Any, NamedTuple

from structebmt.memory.concordance.candidates import spelling
from structebmt.memory.occurrences import pairs_with_word
from structebmt.memory.store import Store, unpack_trees
from structebmt.script import JAPANESE, Language, fold
from structebmt.tree import Token

_ENGLISH_WORD = re.compile(r"\w+(?=n't)|n't|'\w+|\w+|[^\w\s]")
_AUXILIARIES = {"be", "have", "do"}
_PAIRS_CONSULTED, _PAIRS_READ = 10, 200
_LONGEST_PHRASE = 200  # characters; a longer query is only sought as it is written


class Term(NamedTuple):
    written: str
    names: set[str]  # a token matches if it has one of them
    auxiliary: bool  # it can inflect without being a content word, which the index would know


class Query(NamedTuple):
    text: str
    language: Language
    terms: list[Term]
    inflected: bool


def understand(store: Store, text: str) -> Query:
    language: Language = "ja" if JAPANESE.search(text) else "en"
    if len(text) > _LONGEST_PHRASE:
        return Query(text, language, [], False)
    return _japanese(text) if language == "ja" else _english(store, text)


def is_ending(tag: str, form: str) -> bool:
    """Whether a Japanese token only inflects the word before it."""
    conjunctive = tag.startswith("助詞-接続助詞") and form in ("て", "で", "ば")
    return conjunctive or tag.startswith("助動詞")


def _japanese(text: str) -> Query:
    words = [word for word in _sudachi().create().tokenize(text) if word.surface().strip()]
    tags = ["-".join(word.part_of_speech()) for word in words]
    stop = len(words)
    while stop > 1 and is_ending(tags[stop - 1], words[stop - 1].surface()):
        stop -= 1
    terms = [
        Term(fold(word.surface()), {fold(word.normalized_form())}, "非自立可能" in tag)
        for word, tag in zip(words[:stop], tags, strict=False)
    ]
    inflected = stop < len(words) or words[-1].surface() != words[-1].dictionary_form()
    return Query(text, "ja", terms, inflected)


@cache
def _sudachi() -> Any:
    """GiNZA's tokenizer, which on its own loads in a moment."""
    from sudachipy import Dictionary

    return Dictionary()


def _english(store: Store, text: str) -> Query:
    names = [(word, {word, *_lemmas(store, word)}) for word in _ENGLISH_WORD.findall(fold(text))]
    terms = [Term(word, theirs, bool(theirs & _AUXILIARIES)) for word, theirs in names]
    return Query(text, "en", terms, any(len(term.names) > 1 for term in terms))


def _lemmas(store: Store, word: str) -> set[str]:
    """As the memory's own trees have them, or else as a dictionary has."""
    if not word.isalpha():
        return set()
    seen = {fold(token.lemma) for token in islice(_tokens(store, word), _PAIRS_CONSULTED)}
    if seen or len(pairs_with_word(store, "en", word)):
        return seen
    listed = re.findall(rf"\n{word},\w+,(.*)", _lemma_list())
    return {lemma for entry in listed for lemma in entry.split("/")} or {word.removesuffix("s")}


def _tokens(store: Store, word: str) -> Iterator[Token]:
    whole = re.compile(rf"\b{word}\b", re.IGNORECASE)
    numbers = (n for n, _, en in spelling(store, word, ["en"]) if whole.search(en))
    for number in islice(numbers, _PAIRS_READ):
        for (packed,) in store.rows("SELECT trees FROM trees WHERE pair = ?", number):
            yield from (t for t in unpack_trees(packed)[1].tokens if fold(t.form) == word)


@cache
def _lemma_list() -> str:
    """LemmInflect's table is read directly, as importing the package loads spaCy for seconds."""
    file = metadata.distribution("lemminflect").locate_file("lemminflect/resources/lemma_lu.csv.gz")
    with gzip.open(str(file), "rt", encoding="utf-8") as stream:
        return stream.read()
