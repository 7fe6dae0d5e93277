"""Checks that a rule says what its input nodes say, and no more."""

import re
from collections.abc import Sequence
from decimal import Decimal

from structebmt.grammar import english
from structebmt.grammar.profiles import is_past, negations, word_set
from structebmt.grammar.word import Word
from structebmt.lexicon.numerals import implied_value, value_of
from structebmt.resources import table
from structebmt.script import Language
from structebmt.translation.marks import brackets
from structebmt.translation.rule import Features, Placed, Rule, Slot
from structebmt.translation.task import Task
from structebmt.tree import Part


def is_faithful(task: Task, rule: Rule) -> bool:
    """An example may not bring a number or a bracket of its own, nor lose the input's."""
    words = rule.words()
    below = {*rule.nodes[1:], *(i.node for i in rule.items if isinstance(i, Slot) and not i.whole)}
    marks = (mark for n in below for mark in task.nodes[n].marks.split())
    texts = [placed.word.text for placed in words]
    if brackets(texts) != brackets(marks):
        return False
    # 1 is left out, because it comes and goes with "a".
    given = {value_of(task.nodes[n].key, "en") for n in rule.nodes} - {None, 1}
    digits = {_number_in(text, task.target) for text in texts if text[0].isdigit()} - {None, 1}
    if not (given or digits):
        return True
    made = {_number_in(text, task.target) for text in texts}
    implied = {implied_value(task.nodes[n].key, task.source) for n in rule.nodes}
    whole = value_of(" ".join(p.word.text for p in words if p.part == Part.CONTENT), task.target)
    return whole in given or (given <= made and digits <= given | implied)


def _number_in(text: str, language: Language) -> Decimal | None:
    value = value_of(text, language)
    return implied_value(text, language) if value is None else value


def clause_features(task: Task, rule: Rule) -> Features:
    """Whether negation, tense and the number of subjects come out right."""
    n = rule.nodes[0]
    node = task.nodes[n]
    words = [placed for placed in rule.words() if placed.part != Part.OUTER]
    given = any(
        negations(f"{task.nodes[m].key} {task.nodes[m].gist}", task.source) for m in rule.nodes
    )
    made = negations(" ".join(placed.word.lemma for placed in words), task.target)
    features: Features = {}
    if given != bool(made) and "composed shell" not in rule.features:
        features["polarity"] = 1
    own = [placed.word for placed in words if placed.node == n]
    if task.target == "ja":
        past = any(word.lemma == "た" for word in own)
        finite = False
        features["invented auxiliary"] = _invents_auxiliary(node.gist, words, n)
    else:
        past = any(word.form in ("VBD", "VBN") or word.lemma in ("could", "would") for word in own)
        finite = any(map(english.is_finite, own))
        subjects = (english.subject_pronoun(own) is not None) + ("S" in node.frame)
        if finite and subjects != 1 and not node.relation.startswith("acl"):
            features["two subjects" if subjects else "no subject"] = 1
        if node.relation.startswith("root") and not finite:
            features["no finite verb"] = 1
            has_verb = any(placed.word.form.startswith("VB") for placed in words)
            features["no verb"] = node.category == "VERB" and "S" in node.frame and not has_verb
    if (finite or node.relation.startswith("root")) and past != is_past(node.gist):
        features["gained past" if past else "lost past"] = 1
    return features


def _invents_auxiliary(gist: str, words: Sequence[Placed], n: int) -> bool:
    """A misaligned example can put 始める or たい into the shell of a plain English tense."""
    if not word_set("tense_only", "en").issuperset(w for w in gist.split() if w.islower()):
        return False
    shell = (p.word for p in words if (p.node, p.part) == (n, Part.INNER) and p.word.paradigm)
    return any(word.lemma not in word_set("tense_only", "ja") for word in shell)


def negated_nodes(task: Task) -> list[int]:
    shells = (f"{node.key} {node.gist} {node.marker}" for node in task.nodes)
    return [n for n, words in enumerate(shells) if negations(words, task.source)]


def denies(words: Sequence[Word], language: Language) -> bool:
    """Whether output has any negation, also one inside a word: "unhappy", 無料."""
    lemmas = " ".join(word.lemma for word in words)
    inside = re.search(table("shells")[language]["negative_words"], lemmas)
    return bool(inside or negations(lemmas, language))
