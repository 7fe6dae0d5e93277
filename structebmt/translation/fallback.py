"""Translations of a word that need no example: numeral, dictionary, transliteration and copy."""

import re
import unicodedata
from collections.abc import Iterator
from decimal import Decimal

from structebmt.grammar.english import VERBATIM
from structebmt.grammar.profiles import headword
from structebmt.grammar.word import Word
from structebmt.lexicon import numerals
from structebmt.lexicon.expressions import words_of
from structebmt.lexicon.transliteration import name_spelling, romanize, to_katakana
from structebmt.memory.patterns import Core
from structebmt.script import JAPANESE, KATAKANA_WORD, fold
from structebmt.translation.glosses import (
    DICTIONARY,
    Option,
    by_halves,
    compound_glosses,
    glosses,
    with_suru,
)
from structebmt.translation.rule import Origin
from structebmt.translation.task import Task
from structebmt.tree import Part

_ORDINARY_WORD = re.compile(r"[A-Za-z][a-z -]*")  # not an acronym or an identifier


def options(task: Task, n: int) -> list[Option]:
    """At least one of them covers the node alone."""
    text = _written(task, n)
    if (value := numerals.value_of(text, task.source)) is not None:
        cores = (_core(task, spelled, "NUM", "CD") for spelled in _spellings(task, text, value))
        return [Option(core, Origin("pattern"), {"numeral": 1}) for core in cores]
    if task.source == "en":
        found = [*glosses(task, n), *compound_glosses(task, n)] if text[0].isalpha() else []
        return [*found, _copied(task, n, text, doubtful=bool(_ORDINARY_WORD.fullmatch(text)))]
    if not JAPANESE.search(text):
        return [_copied(task, n, text, doubtful=False)]
    alone = [*glosses(task, n), *_conjunctions(task, n)]
    alone = alone or [by_halves(task, text) or _transliterated(task, n, text)]
    return [*alone, *compound_glosses(task, n)]


def _written(task: Task, n: int) -> str:
    tree, node = task.tree, task.tree.nodes[n]
    if task.source == "en":
        return tree.surface(node.content).replace(" … ", " ")
    forms = (token.form for token in headword(tree, node))
    text = tree.surface(node.content) if tree.is_verbatim(n) else "".join(forms)
    if JAPANESE.search(text) or not any(map(str.isalnum, text)):
        return text
    return re.sub("[！-～、]", lambda wide: _narrow(wide[0]), text)


def _narrow(letter: str) -> str:
    return "," if letter == "、" else unicodedata.normalize("NFKC", letter)


def _spellings(task: Task, text: str, value: Decimal) -> list[str]:
    """Digits stay as they are written, though a small number may also become a word."""
    spellings = numerals.spellings(value, task.target)
    if not re.fullmatch(r"[0-9.,]+", digits := fold(text)):
        return spellings
    return [
        word for word in spellings if word.isalpha() and digits.isdigit() and digits[0] != "0"
    ] + [digits]


def _conjunctions(task: Task, n: int) -> Iterator[Option]:
    for chosen in task.advice.expressions(n, Part.CONTENT):
        for words in filter(None, map(words_of, chosen.choice.sense.english)):
            yield Option(_core(task, " ".join(words), "ADV", "RB"), DICTIONARY, {"dictionary": 1})


def _copied(task: Task, n: int, text: str, doubtful: bool) -> Option:
    """`doubtful`: it is a word of the source language, and should have been translated."""
    node = task.nodes[n]
    if task.target == "ja" and node.category == "VERB":
        core = with_suru(node.key if doubtful else text)
    else:
        category = "NA" if task.target == "ja" and node.category == "ADJ" else "NAME"
        core = Core(category, 0, (Word(text, text, "", VERBATIM * (task.target == "en")),))
    kind = "copied word" if doubtful and node.category != "NAME" else "copied name"
    return Option(core, Origin("copied", flag="copied" if doubtful else None), {kind: 1})


def _transliterated(task: Task, n: int, text: str) -> Option:
    if KATAKANA_WORD.fullmatch(to_katakana(text)):
        spelled = romanize(text).title()
    else:
        spelled = name_spelling("".join(t.reading for t in headword(task.tree, task.tree.nodes[n])))
    if not (spelled.strip() and spelled.isascii()):
        return _copied(task, n, text, doubtful=True)
    origin = Origin("copied", flag="transliterated")
    return Option(_core(task, spelled, "NAME", "NNP"), origin, {"copied word": 1})


def _core(task: Task, text: str, category: str, tag: str) -> Core:
    words = tuple(Word(part, part, "", tag * (task.target == "en")) for part in text.split())
    return Core(category, len(words) - 1, words)
