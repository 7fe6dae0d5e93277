"""Translations of a word that need no example: dictionary, numeral, transliteration and copy."""

import math
import re
import unicodedata
from collections.abc import Iterator
from typing import NamedTuple

from structebmt.alignment.statistics import WORDS, shipped_statistics
from structebmt.grammar.english import VERBATIM
from structebmt.grammar.profiles import headword
from structebmt.grammar.word import Word
from structebmt.lexicon import numerals
from structebmt.lexicon.dictionary import Gloss
from structebmt.lexicon.expressions import words_of
from structebmt.lexicon.transliteration import name_spelling, romanize, to_katakana
from structebmt.memory.patterns import Core
from structebmt.resources import table
from structebmt.script import JAPANESE, KATAKANA_WORD, fold
from structebmt.translation.rule import Features, Origin
from structebmt.translation.task import Task
from structebmt.tree import Part

_MOST_GLOSSES = 4
_OTHER_CATEGORY = 3.0  # the cost of a gloss for another part of speech than the parser saw
_FITTING = {
    "VERB": {"VERB", "SURU"},
    "NA": {"NA", "NOUN"},
    "NAME": {"NAME", "NOUN"},
    "NOUN": {"NOUN", "NAME", "PRON", "ADV"},
    "OTHER": {"OTHER", "FUNCTION", "ADV"},
    "DET": {"DET", "ADJ"},
}
_NOUN_ENDS_AT = re.compile(r" (?:of|for|in|on|to|with|from|at|by|who|that) ")
_DICTIONARY = Origin("dictionary")


class Option(NamedTuple):
    core: Core
    origin: Origin
    features: Features
    modifiers: tuple[int, ...] = ()  # the children that are part of the headword


def options(task: Task, n: int) -> list[Option]:
    """Never empty."""
    tree, node = task.tree, task.tree.nodes[n]
    text = tree.surface(node.content).replace(" … ", " ")
    if task.source == "ja" and not tree.is_verbatim(n):
        text = "".join(token.form for token in headword(tree, node))
    if task.target == "en" and not JAPANESE.search(text):
        text = unicodedata.normalize("NFKC", text).replace("、", ",")
    if (value := numerals.value_of(text, task.source)) is not None:
        written = [fold(text)] * bool(re.fullmatch(r"[0-9.,]+", fold(text)))
        spelled = numerals.spellings(value, task.target)
        spelled = (
            [s for s in spelled if s.isalpha() and fold(text)[0] != "0"] + written
            if written
            else spelled
        )
        return [
            Option(_plain(s, "NUM", "CD", task), Origin("pattern"), {"numeral": 1}) for s in spelled
        ]
    is_source_script = (
        bool(JAPANESE.search(text)) if task.source == "ja" else text.isascii() and text[0].isalpha()
    )
    found = [*_glosses(task, n, ()), *_compound_glosses(task, n)] if is_source_script else []
    for chosen in task.advice.expressions(n, Part.CONTENT):
        defaults = (" ".join(words_of(english)) for english in chosen.choice.sense.english)
        cores = (_plain(words, "ADV", "RB", task) for words in defaults if words)
        found += [Option(core, _DICTIONARY, {"dictionary": 1}) for core in cores]
    if task.source == "ja" and is_source_script:
        alone = [option for option in found if not option.modifiers]
        return (
            found
            if alone
            else found + (list(_by_parts(task, text)) or [_transliterated(task, n, text)])
        )
    is_word = (
        is_source_script
        and text.replace("-", "").replace(" ", "").isalpha()
        and text[1:] == text[1:].lower()
    )
    kind = "copied word" if is_word and task.nodes[n].category != "NAME" else "copied name"
    origin = Origin("copied", flag="copied" if is_word else None)
    return [*found, Option(_copy(task, n, text), origin, {kind: 1})]


def attests(task: Task, n: int, core: Core) -> bool:
    """Whether the dictionary has this translation, which makes a rare one believable."""
    if task.source == "ja":
        head = task.tree.tokens[task.tree.nodes[n].head]
        return any(
            gloss.en.lower() == core.text for gloss in task.dictionary.english_for(head.lemma)
        )
    written = "".join(word.lemma for word in core.words)
    spellings = (written, written.removesuffix("する"))
    return any(
        g.en.lower() == task.nodes[n].key for s in spellings for g in task.dictionary.english_for(s)
    )


def _plain(text: str, category: str, form: str, task: Task) -> Core:
    words = tuple(Word(part, part, "", form * (task.target == "en")) for part in text.split())
    return Core(category, len(words) - 1, words)


def _copy(task: Task, n: int, text: str) -> Core:
    category = task.nodes[n].category
    if task.target == "ja" and category == "VERB":
        lemma = task.nodes[n].key
        return Core("VERB", 1, (Word(lemma, lemma), Word("する", "する", "サ行変格")))
    category = "NA" if task.target == "ja" and category == "ADJ" else "NAME"
    return Core(category, 0, (Word(text, text, "", VERBATIM * (task.target == "en")),))


def _transliterated(task: Task, n: int, text: str) -> Option:
    token = task.tree.tokens[task.tree.nodes[n].head]
    katakana = KATAKANA_WORD.fullmatch(to_katakana(text))
    spelled = romanize(text).title() if katakana else name_spelling(token.reading)
    if not (spelled.strip() and spelled.isascii()):
        return Option(_copy(task, n, text), Origin("copied", flag="copied"), {"copied word": 1})
    return Option(
        _plain(spelled, "NAME", "NNP", task),
        Origin("copied", flag="transliterated"),
        {"copied word": 1},
    )


def _glosses(task: Task, n: int, modifiers: tuple[int, ...]) -> Iterator[Option]:
    tree, profile = task.tree, task.nodes[n]
    head = tree.tokens[tree.nodes[n].head]
    prefix = [tree.surface(tree.nodes[m].content) for m in modifiers]
    if task.source == "ja":
        words = headword(tree, tree.nodes[n])
        written = (head.lemma, head.norm) if len(words) == 1 else ("".join(w.form for w in words),)
        spellings = dict.fromkeys("".join([*prefix, word]) for word in written if word)
        glosses = [g for word in spellings for g in task.dictionary.english_for(word)]
    else:
        spellings = dict.fromkeys(
            " ".join([*prefix, word]).lower()
            for word in (profile.key, tree.surface(tree.nodes[n].content))
        )
        glosses = [g for word in spellings for g in task.dictionary.japanese_for(word)]
        if not glosses and not modifiers:  # "look up" may be known only as "look".
            glosses = task.dictionary.japanese_for(head.lemma) * (not tree.is_verbatim(n))

    best: dict[Core, tuple[float, float]] = {}
    for gloss in glosses:
        category = gloss.ja_category if task.source == "ja" else gloss.en_category
        cost = gloss.cost + _OTHER_CATEGORY * (
            category not in _FITTING.get(profile.category, {profile.category})
        )
        if task.source == "ja" and not (modifiers or head.inflection):
            cost += 2.0 * (to_katakana(gloss.reading) != head.reading)
            cost -= 3.5 * (profile.category == category == "NAME")
        usage = _usage(
            fold(head.norm) if task.source == "ja" and not modifiers else gloss.ja, gloss.en, task
        )
        core = (
            _english_core(gloss) if task.target == "en" else _japanese_core(gloss, profile.category)
        )
        described = gloss.en.startswith(tuple(table("dictionary")["descriptions"]))
        if core.words and not described and cost < best.get(core, (math.inf,))[0]:
            best[core] = (cost, usage)
    for core in sorted(best, key=lambda c: best[c][0] - best[c][1])[:_MOST_GLOSSES]:
        features = {"dictionary": 1, "gloss cost": best[core][0], "gloss usage": best[core][1]}
        yield Option(core, _DICTIONARY, features | {"compound gloss": len(modifiers)}, modifiers)


def _usage(ja: str, en: str, task: Task) -> float:
    """How often real translations use this gloss, as a log probability from the shipped counts."""
    counts = shipped_statistics()[WORDS]
    total = counts.ja.get(ja, 0) if task.source == "ja" else counts.en.get(en.lower(), 0)
    partners = counts.links.get(ja, {})
    linked = min(partners.get(word, 0.0) for word in en.lower().split() or [""])
    return math.log((linked + 0.1) / (total + 1) + 0.003)


def _compound_glosses(task: Task, n: int) -> Iterator[Option]:
    """A noun with the bare modifiers just before it may be one headword: "post office"."""
    modifiers: tuple[int, ...] = ()
    for m in range(n - 1, max(-1, n - 4), -1):
        node = task.nodes[m]
        if (
            node.parent not in (n, *modifiers)
            or node.marker
            or node.marks
            or node.inner
            or node.category == "VERB"
        ):
            return
        modifiers = (m, *modifiers)
        if all(child in modifiers for k in modifiers for child in task.children[k]):
            yield from _glosses(task, n, modifiers)


def _by_parts(task: Task, text: str) -> Iterator[Option]:
    """A compound that the dictionary lacks, from two halves that it has."""
    splits = []
    for cut in range(2, min(len(text), 20) - (not JAPANESE.fullmatch(text[-1]) or text[-1] < "一")):
        halves = [
            next(
                (g for g in task.dictionary.english_for(half) if g.ja_category in ("NOUN", "NA")),
                None,
            )
            for half in (text[:cut], text[cut:])
        ]
        if (first := halves[0]) and (second := halves[1]):
            splits.append(
                second._replace(en=f"{first.en} {second.en}", cost=first.cost + second.cost)
            )
    if splits:
        gloss = min(splits, key=lambda g: g.cost)
        features = {"dictionary": 1, "gloss cost": gloss.cost + 1, "gloss usage": -2.3}
        yield Option(_english_core(gloss), Origin("dictionary", flag="guessed"), features)


def _english_core(gloss: Gloss) -> Core:
    category = "ADV" if gloss.en_category in ("FUNCTION", "OTHER") else gloss.en_category
    if category == "NOUN" and gloss.en[:1].isupper():
        category = "NAME"
    texts = gloss.en.split()
    main = 0 if category == "VERB" else len(_NOUN_ENDS_AT.split(gloss.en)[0].split()) - 1
    return Core(category, main, tuple(Word(text, text) for text in texts))


def _japanese_core(gloss: Gloss, source_category: str) -> Core:
    word = Word(gloss.ja, gloss.ja, gloss.conjugation)
    stem = gloss.ja.removesuffix("する")
    if gloss.ja_category == "SURU" or (
        gloss.conjugation == "サ行変格" and len(gloss.ja) - 2 == len(stem) > 1
    ):
        return Core("VERB", 1, (Word(stem, stem), Word("する", "する", "サ行変格")))
    category = "ADV" if gloss.ja_category in ("FUNCTION", "OTHER") else gloss.ja_category
    return Core(
        "NAME" if source_category == "NAME" and category == "NOUN" else category, 0, (word,)
    )
