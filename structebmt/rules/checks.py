"""Checks that a rule says what its input nodes say, and no more."""

import math
from collections.abc import Sequence
from functools import lru_cache

from structebmt.grammar.english_syntax import SINGULAR
from structebmt.grammar.forms import AFTER, Form, kinds_in, syntax
from structebmt.grammar.profiles import (
    NEGATIVE,
    NOMINAL,
    Profile,
    is_question,
    negations,
    word_set,
)
from structebmt.grammar.roles import CLAUSE
from structebmt.grammar.word import Word
from structebmt.lexicon.mentions import numbers_in, unmatched
from structebmt.parsing.protected import Kind, find_protected
from structebmt.parsing.verbatim import missing_identifiers
from structebmt.rules import features as f
from structebmt.rules.features import Features
from structebmt.rules.input import Input
from structebmt.rules.punctuation import brackets
from structebmt.rules.rule import NonTerminal, Rule
from structebmt.script import Language, other
from structebmt.tree import NO_HEAD
from structebmt.tree.punctuation import is_comma

_TOPIC = "は"
_NOT_ONLY = ("だけでなく", "ばかりでなく", "のみでなく")
_ENDS_OF_SENTENCES = frozenset(".?!。？！")


def is_faithful(sentence: Input, rule: Rule) -> bool:
    """An example may not bring a number, code or a bracket of its own, nor lose the input's."""
    below = {
        *rule.nodes[1:],
        *(i.node for i in rule.items if isinstance(i, NonTerminal) and not i.whole),
    }
    marks = (mark for n in below for mark in sentence.nodes[n].marks.split())
    made = tuple(placed.word.text for placed in rule.terminals())
    if brackets(made) != brackets(marks) or any(
        _is_weakened(sentence, n, made) for n in rule.nodes
    ):
        return False
    given = tuple(sentence.tree.surface(sentence.tree.nodes[n].content) for n in sorted(rule.nodes))
    if all(_is_plain(w, sentence.source) for w in given) and all(
        _is_plain(w, sentence.target) for w in made
    ):
        return True
    return says_the_same(given, made, sentence.source)


def _is_weakened(sentence: Input, n: int, made: Sequence[str]) -> bool:
    """Whether "what?" or "something" becomes "anything", or "largest" only "larger"."""
    node = sentence.nodes[n]
    if sentence.target == "ja":
        if "しか" in made and not sentence.negators and {"ない", "ぬ"}.isdisjoint(made):
            return True  # It says "only" with a ない that no other rule will bring.
        return "JJS" in node.gist and not set(syntax("ja")["comparatives"]).isdisjoint(made)
    is_indefinite = node.category == "PRON" and any(w.startswith(("any", "some")) for w in made)
    if node.marker[:1] == "か" and any(word.startswith("any") for word in made):
        head = sentence.nodes[node.parent]  # 何か is "something" in a plain statement.
        return head.parent == NO_HEAD and not (is_question(head.gist) or NEGATIVE in head.gist)
    return is_indefinite and node.marker in ("を", "が", "に") and sentence.asks(n)


@lru_cache(maxsize=100_000)
def _is_plain(word: str, language: Language) -> bool:
    has_number = any(mention.sure for mention in numbers_in(word, language))
    return not has_number and _keeps_code([word], "")


@lru_cache(maxsize=20_000)
def says_the_same(given: tuple[str, ...], made: tuple[str, ...], source: Language) -> bool:
    numbers = numbers_in(" ".join(given), source), numbers_in(" ".join(made), other(source))
    if unmatched(*numbers) or unmatched(*numbers[::-1]):
        return False
    return _keeps_code(given, " ".join(made)) and _keeps_code(made, " ".join(given))


def _keeps_code(words: Sequence[str], text: str) -> bool:
    placeholders = (
        word[start:stop]
        for word in words
        for start, stop, kind, _ in find_protected(word)
        if kind in (Kind.VARIABLE, Kind.COUNT)
    )
    if any(each.replace(" ", "") not in text.replace(" ", "") for each in placeholders):
        return False
    return not missing_identifiers(" ".join(words), text)


def is_said_again(sentence: Input, n: int) -> bool:
    """Japanese names a subject once: "He left when he heard it" has one 彼."""
    node = sentence.nodes[n]
    if (sentence.target, node.category) != ("ja", "PRON") or node.relation[:5] != "nsubj":
        return False
    earlier = sentence.nodes[:n]
    return any(other.key == node.key and other.relation[:5] == "nsubj" for other in earlier)


def is_said_by_marker(sentence: Input, n: int) -> bool:
    """The もし of もし雨なら needs no word beside the "if" for なら."""
    node = sentence.nodes[n]
    announces = node.key in word_set("correlatives", "ja") and node.parent != NO_HEAD
    return announces and bool(sentence.nodes[node.parent].marker)


def marker_faults(sentence: Input, n: int, role: str, side: str, words: Sequence[Word]) -> Features:
    """What the patterns are too narrow to see."""
    nodes, node = sentence.nodes, sentence.nodes[n]
    if node.parent == NO_HEAD:
        return {}
    features: Features = {}
    texts = [word.text for word in words]
    if _is_listed(nodes, n):
        if not words:
            features[f.LOST_COMMA] = 1
        elif needs_and(sentence, n) and all(word.form != "CC" for word in words):
            features[f.LIST_WITHOUT_AND] = 1
    if any(map(is_comma, texts)):
        size = sentence.sizes[n]
        features[f.KEPT_COMMA] = node.comma
        features[f.COMMA_BY_LENGTH] = math.log(size)
        features[f.COMMA_BY_REST] = math.log(sentence.sizes[node.parent] - size)
    if _is_misused(sentence, n, side, texts):
        features[f.MISUSED_MARKER] = 1
    if sentence.target == "en":
        if not {"who", "whom"}.isdisjoint(texts) and not sentence.discourse.is_human(node.parent):
            features[f.MISUSED_MARKER] = 2  # "That" is never wrong.
        if role in NOMINAL and _is_oblique(node) and all(is_comma(t) or t == "only" for t in texts):
            features[f.LOST_PREPOSITION] = 1
    elif is_said_again(sentence, n):
        features[f.SUBJECT_AGAIN] = 1
    elif nodes[node.parent].parent != NO_HEAD and _TOPIC in texts:
        is_bound = nodes[node.parent].relation.startswith("acl") or _is_set_apart(sentence, n)
        features[f.TOPIC_IN_BOUND_CLAUSE if is_bound else f.TOPIC_IN_CLAUSE] = 1
    if not node.marks and not _ENDS_OF_SENTENCES.isdisjoint(texts):
        features[f.EARLY_STOP] = 1
    return features


def _is_misused(sentence: Input, n: int, side: str, texts: Sequence[str]) -> bool:
    node = sentence.nodes[n]
    if sentence.is_title(n):
        return side != AFTER or any(map(str.isalpha, texts))
    if sentence.target == "en" and node.marker == "と" and "」" in node.marks:
        return any(text.isalpha() and text != "that" for text in texts)
    if node.marker in _NOT_ONLY:  # Its example may have the "not" on the verb.
        return {"not", "well", "besides", "addition"}.isdisjoint(texts)
    if not {"neither", "nor"}.isdisjoint(texts):
        return not any(negations(f"{each.key} {each.gist}", "ja") for each in sentence.nodes)
    allowed = syntax("en")["complements"].get(sentence.nodes[node.parent].key)
    if allowed is not None and node.marker == "と" and node.category in NOMINAL:
        return any(text.isalpha() and text not in allowed for text in texts)
    if sentence.target == "en":
        return False
    if node.relation == "ccomp" and sentence.nodes[node.parent].key in syntax("ja")["speech_verbs"]:
        return not any(text[0] in "とよっこ" + "か" * sentence.is_question(n) for text in texts)
    return node.relation in ("compound", "flat", "nummod", "amod", "det") and _TOPIC in texts


def _is_oblique(node: Profile) -> bool:
    """Whether it needs a preposition. に does after a number: 1990年に."""
    marker = node.marker.removesuffix(" は").removesuffix(" しか")
    return marker in word_set("oblique", "ja") or (marker == "に" and "N" in node.frame)


def _is_set_apart(sentence: Input, n: int) -> bool:
    """Whether the node is in a clause of time, condition or content, and the main clause has a
    subject of its own. Only that one can be the topic: 彼女が眠るまで彼は待つ."""
    nodes = sentence.nodes
    clause = nodes[nodes[n].parent]
    others = (nodes[c] for c in sentence.children[clause.parent] if nodes[c].key != nodes[n].key)
    is_bound = not word_set("binding", "en").isdisjoint(clause.marker.split())
    is_bound |= clause.relation == "ccomp" and not clause.marks
    return is_bound and any(other.relation.startswith("nsubj") for other in others)


def needs_and(sentence: Input, n: int) -> bool:
    """Whether the node is the last but one of a list that Japanese parts with commas alone."""
    nodes = sentence.nodes
    is_third = any(_is_listed(nodes, child) for child in sentence.children[n]) and _is_listed(
        nodes, n
    )
    return sentence.target == "en" and is_third and not nodes[nodes[n].parent].comma


def _is_listed(nodes: list[Profile], n: int) -> bool:
    """Whether only a comma parts this noun from the one that it hangs from."""
    node = nodes[n]
    are_nouns = node.category in NOMINAL and nodes[node.parent].category in NOMINAL
    return node.comma and are_nouns and not node.marker and node.relation[:3] not in ("obl", "roo")


def lacks_copula(sentence: Input, n: int, form: Form) -> bool:
    """Whether an English clause such as "he is a doctor, but" has become a mere Japanese noun."""
    node = sentence.nodes[n]
    is_clause = sentence.target == "ja" and node.frame and "be" in node.gist.split()
    is_linked = node.relation in ("conj", "parataxis") or node.marker in ("because", "although")
    return bool(is_clause and is_linked) and form.kind in kinds_in(["nominal"], "ja")


def sentence_faults(sentence: Input, n: int, form: Form) -> Features:
    """Whether a form can stand alone for what the source says."""
    judge = _of_english_sentence if sentence.target == "en" else _of_japanese_sentence
    features = judge(sentence, sentence.nodes[n], form)
    return features | {f.MISSING_ARTICLE: 1} if form.article == "missing" else features


def _of_english_sentence(sentence: Input, node: Profile, form: Form) -> Features:
    kind, asks = form.kind, is_question(node.gist)
    is_clause = node.category == "VERB" or "S" in node.frame
    if form.role == CLAUSE and kind in ("predicate", "sentence", "relative"):
        is_manual = form.wants == SINGULAR and kind != "relative" and not asks
        return {f.MANUAL_STYLE if is_manual else f.NO_SUBJECT: 1}
    if form.role == "VB" and kind != "infinitive":
        is_request = not {*word_set("requests", "ja"), "/will"}.isdisjoint(node.gist.split())
        is_action = node.category == "VERB" and "S" not in node.frame
        return {} if is_request else {f.IMPERATIVE if is_action else f.NO_SUBJECT: 1}
    if form.role != CLAUSE and (is_clause or node.gist):
        return {f.NO_VERB if is_clause and node.marks else f.NO_FINITE_VERB: 1}
    return (
        {f.MOOD: 1} if kind == ("clause" if asks else "question") and "V" not in node.frame else {}
    )


def _of_japanese_sentence(sentence: Input, node: Profile, form: Form) -> Features:
    if form.kind not in kinds_in(["sentence"], "ja"):
        is_heading = not node.frame and form.kind in ("noun", "nominal predicate")
        is_clause = node.category == "VERB" or node.frame
        return {f.NO_FINITE_VERB if is_heading else f.NO_VERB: 1} if is_clause else {}
    # A question or a request is polite in any document, unless the user has chosen a style.
    is_bound = (
        form.kind != "final"
        if sentence.style
        else node.marks and form.kind in kinds_in(["finite"], "ja")
    )
    if is_bound and form.polite != ((sentence.style or sentence.model.style) == "polite"):
        return {f.OTHER_STYLE if sentence.style else f.OTHER_REGISTER: 1}
    return {}
