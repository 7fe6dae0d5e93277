"""Translations of an input node from the dictionary."""

import math
import re
from collections.abc import Iterator
from typing import NamedTuple

from structebmt.alignment.statistics import WORDS, shipped_statistics
from structebmt.grammar.word import Word
from structebmt.lexicon.dictionary import Gloss
from structebmt.lexicon.transliteration import to_katakana
from structebmt.memory.patterns import Core
from structebmt.resources import table
from structebmt.script import KANJI
from structebmt.translation.entries import entries
from structebmt.translation.frames.usual import usual_gloss
from structebmt.translation.rule import Features, Origin
from structebmt.translation.task import Task

DICTIONARY = Origin("dictionary")
_MOST_GLOSSES, _MOST_MODIFIERS, _LONGEST_COMPOUND = 4, 3, 20
# Costs of a gloss: for another part of speech or reading than the parser saw; for a name as a name.
_OTHER_CATEGORY, _OTHER_READING, _NAME = 3.0, 2.0, -3.5
_UNCOMMON = 3.0
_FITTING = {
    "VERB": {"VERB", "SURU"},
    "NA": {"NA", "NOUN"},
    "NAME": {"NAME", "NOUN"},
    "NOUN": {"NOUN", "NAME", "PRON", "ADV"},
    "OTHER": {"OTHER", "FUNCTION", "ADV"},
    "DET": {"DET", "ADJ"},
}
_NOUN_ENDS_AT = re.compile(r" (?:of|for|in|on|to|with|from|at|by|who|that) ")


class Option(NamedTuple):
    core: Core
    origin: Origin
    features: Features
    modifiers: tuple[int, ...] = ()  # the children that are part of the headword


def glosses(
    task: Task,
    n: int,
    modifiers: tuple[int, ...] = (),
    category: str | None = None,
    most: int = _MOST_GLOSSES,
) -> list[Option]:
    """The likeliest few, by the dictionary's own order and by use in real translations.

    With a `category`, those of that word class come first, whatever the parser saw.
    """
    descriptions = tuple(table("dictionary")["descriptions"])
    best: dict[Core, Features] = {}
    for gloss in entries(task, n, modifiers):
        cost = _cost(task, n, gloss, alone=not modifiers)
        core = english_core(gloss) if task.target == "en" else japanese_core(task, n, gloss)
        cost += _OTHER_CATEGORY * (category not in (None, core.category))
        usable = core.words and not gloss.en.startswith(descriptions)
        if usable and (core not in best or cost < best[core]["gloss cost"]):
            counted = task.nodes[n].key if task.source == "ja" and not modifiers else gloss.ja
            best[core] = {"gloss cost": cost, "gloss usage": _usage(task, counted, gloss.en)}
    if task.target == "en":
        _weigh_uncommon(best)
    ranked = sorted(best, key=lambda core: best[core]["gloss cost"] - best[core]["gloss usage"])
    shared = {"dictionary": 1, "compound gloss": len(modifiers)}
    return [Option(c, DICTIONARY, best[c] | shared, modifiers) for c in ranked[:most]]


def compound_glosses(task: Task, n: int) -> Iterator[Option]:
    """A noun with the bare modifiers just before it may be one headword: "post office"."""
    modifiers: tuple[int, ...] = ()
    for m in reversed(range(n)[-_MOST_MODIFIERS:]):
        node = task.nodes[m]
        has_shell = node.marker or node.marks or node.inner
        is_free = node.category in ("VERB", "NUM", "PRON")  # "your order" is no headword.
        if has_shell or is_free or node.parent not in (n, *modifiers):
            return
        modifiers = (m, *modifiers)
        if all(child in modifiers for k in modifiers for child in task.children[k]):
            yield from glosses(task, n, modifiers)


def by_halves(task: Task, text: str) -> Option | None:
    """A Japanese compound that the dictionary lacks, from two halves that it has."""

    def noun(word: str) -> Gloss | None:
        found = task.dictionary.english_for(word)
        return next((gloss for gloss in found if gloss.ja_category in ("NOUN", "NA")), None)

    shortest_end = 1 if KANJI.match(text[-1]) else 2
    splits = [
        second._replace(en=f"{first.en} {second.en}", cost=first.cost + second.cost)
        for cut in range(2, min(len(text) - shortest_end + 1, _LONGEST_COMPOUND))
        if (first := noun(text[:cut])) and (second := noun(text[cut:]))
    ]
    if not splits:
        return None
    gloss = min(splits, key=lambda split: split.cost)
    features = {
        "dictionary": 1,
        "gloss cost": gloss.cost + 1,
        "gloss usage": _usage(task, text, ""),
    }
    return Option(english_core(gloss), Origin("dictionary", flag="guessed"), features)


def attests(task: Task, n: int, core: Core) -> bool:
    """Whether the dictionary has this translation, which makes a rare one believable."""
    if task.source == "ja":
        spellings, wanted = {task.tree.tokens[task.tree.nodes[n].head].lemma}, core.text
        if (usual := usual_gloss(spellings, task.nodes[n].category)) and usual.en == wanted:
            return True
    else:
        written = "".join(word.lemma for word in core.words)
        spellings, wanted = {written, written.removesuffix("する")}, task.nodes[n].key
    return any(wanted in task.dictionary.english_words(word) for word in spellings)


def _cost(task: Task, n: int, gloss: Gloss, alone: bool) -> float:
    wanted, head = task.nodes[n].category, task.tree.tokens[task.tree.nodes[n].head]
    category = gloss.ja_category if task.source == "ja" else gloss.en_category
    cost = gloss.cost + _OTHER_CATEGORY * (category not in _FITTING.get(wanted, {wanted}))
    if task.source == "ja" and alone and not head.inflection:
        cost += _OTHER_READING * (to_katakana(gloss.reading) != head.reading)
        cost += _OTHER_CATEGORY * (
            (wanted, gloss.en_category) == ("NOUN", "VERB") and _is_in_compound(task, n)
        )
        cost += _NAME * (wanted == category == "NAME")
    return cost


def _is_in_compound(task: Task, n: int) -> bool:
    """The 計算 of 計算コスト is "calculation", though it is "calculate" before する."""
    node = task.nodes[n]
    return node.relation == "compound" and task.nodes[node.parent].category == "NOUN"


def _weigh_uncommon(found: dict[Core, Features]) -> None:
    """The language model gives an unknown word the probability of its whole class, and so would
    take "pyrexia" for "fever". Only the dictionary's first choice may be so uncommon."""
    counts = shipped_statistics()[WORDS].en
    for core in sorted(found, key=lambda core: found[core]["gloss cost"])[1:]:
        found[core]["gloss cost"] += _UNCOMMON * any(w not in counts for w in core.text.split())


def _usage(task: Task, ja: str, en: str) -> float:
    """How often real translations use this gloss, as a log probability from the shipped counts."""
    counts = shipped_statistics()[WORDS]
    total = counts.ja.get(ja, 0) if task.source == "ja" else counts.en.get(en.lower(), 0)
    partners = counts.links.get(ja, {})
    linked = min((partners.get(word, 0.0) for word in en.lower().split()), default=0.0)
    return math.log((linked + 0.1) / (total + 1) + 0.003)


def english_core(gloss: Gloss) -> Core:
    category = "ADV" if gloss.en_category in ("FUNCTION", "OTHER") else gloss.en_category
    if category == "NOUN" and gloss.en[:1].isupper():
        category = "NAME"
    is_phrase = category == "NOUN" and " of " in gloss.en  # "the sense of hearing"
    text = gloss.en.removeprefix("the ") if is_phrase else gloss.en
    text = text.removesuffix(" of") if category == "NOUN" else text  # The の before it says that.
    texts = text.split()
    main = 0 if category == "VERB" else len(_NOUN_ENDS_AT.split(text)[0].split()) - 1
    return Core(category, main, tuple(Word(text, text) for text in texts))


def japanese_core(task: Task, n: int, gloss: Gloss) -> Core:
    stem = gloss.ja.removesuffix("する") if gloss.conjugation == "サ行変格" else gloss.ja
    if gloss.ja_category == "SURU" or (stem != gloss.ja and len(stem) > 1):
        return with_suru(stem)
    category = "ADV" if gloss.ja_category in ("FUNCTION", "OTHER") else gloss.ja_category
    if (task.nodes[n].category, category) == ("NAME", "NOUN"):
        category = "NAME"
    return Core(category, 0, (Word(gloss.ja, gloss.ja, gloss.conjugation),))


def with_suru(noun: str) -> Core:
    return Core("VERB", 1, (Word(noun, noun), Word("する", "する", "サ行変格")))
