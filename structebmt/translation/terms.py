"""A glossary's translation as words that the search can inflect."""

from structebmt.grammar.word import Word
from structebmt.lexicon.dictionary import Gloss
from structebmt.memory.patterns import Core
from structebmt.resources import table
from structebmt.translation.glosses import Option, english_core, japanese_core, with_suru
from structebmt.translation.rule import Origin
from structebmt.translation.task import Task

_ENGLISH = {"VERB": "VERB", "ADJ": "ADJ", "NA": "ADJ", "ADV": "ADV", "NAME": "NAME"}
_JAPANESE = {"ADJ": "NA", "ADV": "ADV", "NAME": "NAME"}


def term_option(task: Task, n: int) -> Option:
    core = (_english if task.target == "en" else _japanese)(task, n, task.terms[n])
    return Option(core, Origin("glossary"), {})


def _english(task: Task, n: int, term: str) -> Core:
    import lemminflect

    category = _ENGLISH.get(task.nodes[n].category, "NOUN")
    words = term.split()
    if category == "VERB":
        known = lemminflect.getAllLemmas(words[0])
        if known and "VERB" not in known:  # The term is a noun, and its Japanese has する.
            term = f"{table('english')['light_verb']} {term}"
    return english_core(Gloss("", "", "", term, category, 0.0))


def _japanese(task: Task, n: int, term: str) -> Core:
    """The dictionary tells how it conjugates: by the term, or by the longest ending that it has."""
    category = task.nodes[n].category
    if category == "VERB" and term.endswith("する") and len(term) > 3:
        return with_suru(term.removesuffix("する"))
    if category in ("VERB", "ADJ"):
        for start in range(len(term) - 1):
            for gloss in task.dictionary.english_for(term[start:]):
                if gloss.conjugation and gloss.ja_category in ("VERB", "ADJ"):
                    return japanese_core(task, n, gloss._replace(ja=term))
    if category == "VERB":
        return with_suru(term)
    term = term.removesuffix("な") if category == "ADJ" else term
    term = term.removesuffix("する") if len(term) > 3 else term
    return Core(_JAPANESE.get(category, "NOUN"), 0, (Word(term, term),))
