"""Composing outer words, each with the side of its head on which it stands."""

from collections.abc import Iterator

from structebmt.grammar.profiles import NOMINAL
from structebmt.grammar.roles import CLAUSE
from structebmt.grammar.word import Word
from structebmt.lexicon.expressions.model import HOLES
from structebmt.memory.example import AFTER, BEFORE
from structebmt.memory.patterns import HOLE
from structebmt.resources import table
from structebmt.rules.composing.templates import hole_of, templates
from structebmt.rules.input import Input
from structebmt.rules.predictions import Chosen
from structebmt.tree import Part

Edge = tuple[str, tuple[Word, ...]]
_HOLE, _COMMA = Word(HOLE), Word(",", ",", "", ",")


def english_edges(sentence: Input, n: int, role: str) -> Iterator[Edge]:
    if (marker := _main_marker(sentence, n)) is None:
        return
    wanted = {role, "NOUN"} if role in (*NOMINAL, "VBG") else {role}
    offered = templates(marker)
    fitting = [template for template in offered if hole_of(template) in wanted]
    for template in fitting[:2] or offered[:1]:
        words = tuple(_HOLE if w in HOLES else Word(w, w, "", "IN") for w in template.split())
        if words[0] == _HOLE:  # "CLAUSE , but"
            yield BEFORE, words
            continue
        yield AFTER, words
        if role == CLAUSE or sentence.nodes[n].comma:
            yield BEFORE, (*words, _COMMA) if words[-1] == _HOLE else words


def japanese_edges(sentence: Input, n: int, role: str) -> Iterator[Edge]:
    """A noun's marker may follow a clause too, by way of こと."""
    advice, words = sentence.predictions, sentence.predictions.english_words(n, Part.OUTER)
    if role in NOMINAL and (usual := table("shells")["en"]["prepositions"].get(" ".join(words))):
        modifies_noun = sentence.nodes[sentence.nodes[n].parent].category in NOMINAL
        yield BEFORE, (_HOLE, *(Word(text, text) for text in usual[modifies_noun].split()))
    candidates = advice.candidates(words, Part.OUTER) or advice.candidates(words[-1:], Part.OUTER)
    senses = [candidate.sense for candidate in candidates]
    attachments = {"plain", *table("japanese")["forms"]} if role == CLAUSE else {"noun"}
    fitting = [sense for sense in senses if attachments.intersection(sense.attaches)]
    nominalizer = [Word("こと", "こと")] * (role == CLAUSE and not fitting)
    for sense in fitting[:3] or senses[:1]:
        yield BEFORE, (_HOLE, *nominalizer, Word(sense.headword, sense.headword, sense.paradigm))


def demanded_role(sentence: Input, n: int) -> str | None:
    """What the likeliest English of a node's marker governs: CLAUSE, VB, VBG or NOUN."""
    marker = _main_marker(sentence, n)
    return hole_of(templates(marker)[0]) if marker else None


def fits(sentence: Input, n: int, role: str) -> bool:
    """False if the marker's likely English cannot govern a phrase of this role."""
    marker = _main_marker(sentence, n)
    if marker is None or marker.is_simple:
        return True
    holes = set(map(hole_of, templates(marker)))
    return role in holes or ("NOUN" in holes and role not in (CLAUSE, "VB"))


def _main_marker(sentence: Input, n: int) -> Chosen | None:
    """について in については, and にもかかわらず in のにもかかわらず."""
    markers = sentence.predictions.expressions(n, Part.OUTER)
    return max(markers, key=lambda m: (not m.is_simple, bool(m.choice.best)), default=None)
