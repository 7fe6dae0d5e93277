"""Filling specification tables from a text."""

from bisect import bisect_right
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import accumulate, product
from typing import NamedTuple

from structebmt.extraction.cells import Cell, cell_of, numbers
from structebmt.extraction.facts import Fact, facts_of
from structebmt.extraction.sentences import Sentence
from structebmt.extraction.specification import Column, Table
from structebmt.formats.text import lines_with_ends
from structebmt.frames import is_a
from structebmt.patents.analysis.parts import Parts
from structebmt.patents.analysis.phrase import Kind, Phrase
from structebmt.patents.analysis.roles import category_of
from structebmt.patents.analysis.shapes import claim_of
from structebmt.patents.english.vocabulary import Vocabulary
from structebmt.script import fold


class Row(NamedTuple):
    cells: Mapping[str, Cell]  # by column; an empty one is left out
    line: int  # on which the span starts, from 1
    start: int  # in characters from the start of the text
    stop: int
    source: str


def fill(
    tables: Sequence[Table], text: str, sentences: Iterable[Sentence], vocabulary: Vocabulary
) -> dict[str, list[Row]]:
    line_starts = list(accumulate(map(len, lines_with_ends(text)), initial=0))
    filled: dict[str, list[Row]] = {table.name: [] for table in tables}
    for scope in _scopes(sentences):
        parts, found = Parts(), []
        for sentence in scope:
            parts.read(sentence.reading.with_notes())
            stated = set()  # A sentence that says a thing twice gives one row.
            for fact, table in product(facts_of(sentence.reading), tables):
                for cells, (first, last) in _matches(table, fact, parts, vocabulary):
                    if (key := (table.name, *cells.items())) not in stated:
                        stated.add(key)
                        start, stop = sentence.places[first], sentence.places[last - 1] + 1
                        line = bisect_right(line_starts, start)
                        found.append((table.name, Row(cells, line, start, stop, text[start:stop])))
        number = numbers(cell for _, row in found for cell in row.cells.values())
        for name, row in found:
            cells = {
                column: cell._replace(english=f"{cell.english} {number[cell.part]}")
                for column, cell in row.cells.items()
                if cell.part in number
            }
            filled[name].append(row._replace(cells={**row.cells, **cells}))
    return filled


def _scopes(sentences: Iterable[Sentence]) -> Iterator[list[Sentence]]:
    """An independent claim starts afresh. Other text may speak of the parts named before it."""
    scope: list[Sentence] = []
    for sentence in sentences:
        phrases = sentence.reading.phrases
        cites = any(phrase.kind is Kind.CITATION for phrase in phrases)
        if scope and sentence.is_claim and claim_of(phrases) and not cites:
            yield scope
            scope = []
        scope.append(sentence)
    yield scope


def _matches(
    table: Table, fact: Fact, parts: Parts, vocabulary: Vocabulary
) -> Iterator[tuple[dict[str, Cell], tuple[int, int]]]:
    """A row for each choice of one filler for each column, with the span of those fillers."""
    if fact.frame != table.frame:
        return
    fillers = {}
    for column in table.columns:
        phrases = fact.cases.get(column.case, ())
        named = ((phrase, cell_of(column.case, phrase, parts, vocabulary)) for phrase in phrases)
        if fitting := [(phrase, cell) for phrase, cell in named if _fits(column, phrase, cell)]:
            fillers[column.name] = fitting
        elif column.required:
            return
    stating = [*fact.cases.get("predicate", ())]
    for choice in product(*fillers.values()) if fillers else ():
        phrases = [*stating, *(phrase for phrase, _ in choice)]
        span = min(p.start for p in phrases), max(p.verb_end or p.stop for p in phrases)
        yield {name: cell for name, (_, cell) in zip(fillers, choice, strict=True)}, span


def _fits(column: Column, phrase: Phrase, cell: Cell) -> bool:
    if column.categories and not (phrase.is_noun and is_a(category_of(phrase), *column.categories)):
        return False
    japanese, english = fold(cell.japanese), f" {fold(cell.english)}"
    words = (fold(word) for word in column.words)
    return not column.words or any(
        english.endswith(f" {word}") or japanese.endswith(word.removesuffix("する") or word)
        for word in words
    )
