"""Checks that a rule says what its input nodes say, and no more."""

import re
from collections.abc import Sequence
from functools import lru_cache

from structebmt.frames import is_a, noun_category
from structebmt.grammar import english
from structebmt.grammar.profiles import (
    NOMINAL,
    Profile,
    is_chained,
    is_past,
    is_question,
    word_set,
)
from structebmt.grammar.word import Word
from structebmt.lexicon.mentions import numbers_in, unmatched
from structebmt.parsing.protected import Kind, find_protected
from structebmt.parsing.verbatim import missing_identifiers
from structebmt.resources import table
from structebmt.rules.input import Input
from structebmt.rules.negation import changes_polarity
from structebmt.rules.punctuation import brackets
from structebmt.rules.rule import Features, NonTerminal, Rule, Terminal
from structebmt.script import Language, other
from structebmt.tree import Part


def is_faithful(sentence: Input, rule: Rule) -> bool:
    """An example may not bring a number, code or a bracket of its own, nor lose the input's."""
    below = {
        *rule.nodes[1:],
        *(i.node for i in rule.items if isinstance(i, NonTerminal) and not i.whole),
    }
    marks = (mark for n in below for mark in sentence.nodes[n].marks.split())
    made = tuple(placed.word.text for placed in rule.words())
    if brackets(made) != brackets(marks):
        return False
    given = tuple(sentence.tree.surface(sentence.tree.nodes[n].content) for n in sorted(rule.nodes))
    if all(_is_plain(w, sentence.source) for w in given) and all(
        _is_plain(w, sentence.target) for w in made
    ):
        return True
    return says_the_same(given, made, sentence.source)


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


def clause_features(sentence: Input, rule: Rule) -> Features:
    """Whether negation, tense and the number of subjects come out right."""
    n = rule.nodes[0]
    node = sentence.nodes[n]
    words = [placed for placed in rule.words() if placed.part != Part.OUTER]
    features: Features = {}
    if "composed shell" not in rule.features and changes_polarity(sentence, rule, words):
        features["polarity"] = 1
    if sentence.target == "ja":
        features["invented auxiliary"] = _invents_auxiliary(node.gist, words, n)
        features["lost modal"] = len(lost_modals(node, [placed.word for placed in words]))
        features["no verb"] = _breaks_off(node, rule)
    elif node.relation.startswith("root") and node.category == "VERB":
        features["no verb"] = not any(placed.word.form.startswith("VB") for placed in words)
    slots = ((at, item) for at, item in enumerate(rule.items) if isinstance(item, NonTerminal))
    if fronted := sum(is_fronted(sentence, rule, slot.node, at) for at, slot in slots):
        features["fronted"] = fronted
    ends = (item for item in (rule.items[0], rule.items[-1]) if isinstance(item, Terminal))
    if len(words) > 1 and any(placed.word.form == "CC" for placed in ends):
        features["stray conjunction"] = 1
    own = [placed.word for placed in words if placed.node == n]
    return features | shell_features(sentence, n, own, has_subject(sentence, rule))


def _breaks_off(node: Profile, rule: Rule) -> bool:
    """Whether a clause's Japanese stops at an argument (雪が), or a sentence's at a て-form."""
    last = rule.items[-1]
    if not (node.frame and isinstance(last, Terminal)):
        return False
    is_linking = node.relation == "root" and rule.role in ("te", "continuative", "attributive")
    return is_linking or last.word.text in table("japanese")["only_after_nouns"]


def has_subject(sentence: Input, rule: Rule) -> bool:
    """Whether a child gives the rule's English its subject.

    None does in 雨が降る, "it rains", or in 猫が好きだ, "I like cats".
    """
    n = rule.nodes[0]
    if "S" not in sentence.nodes[n].frame:
        return False
    subjects = [c for c in sentence.children[n] if sentence.nodes[c].relation in ("nsubj", "csubj")]
    has_topic = any(
        sentence.nodes[c].marker == "は" and c not in subjects for c in sentence.children[n]
    )
    if not subjects or any(child in rule.unplaced for child in subjects):
        return True
    stands_before = True
    for item in rule.items:
        if item.node in subjects and (isinstance(item, NonTerminal) or item.category in NOMINAL):
            return stands_before or has_topic or is_question(sentence.nodes[n].gist)
        if item.node == n and isinstance(item, Terminal):
            if item.word.form == "EX":
                return True
            stands_before &= not item.category
    return False


def shell_features(sentence: Input, n: int, own: Sequence[Word], subject: bool) -> Features:
    """What a node's own content and inner words show about its clause."""
    node = sentence.nodes[n]
    is_root, is_wanted = node.relation.startswith("root"), is_past(node.gist)
    features: Features = {}
    if sentence.target == "ja":
        past, finite = any(word.lemma == "た" for word in own), False
    else:
        past = any(word.form in ("VBD", "VBN") or word.lemma in ("could", "would") for word in own)
        finite = any(map(english.is_finite, own))
        subjects = (english.subject_pronoun(own) is not None) + subject
        if finite and subjects != 1 and not node.relation.startswith("acl"):
            # "Returns the value." is how manuals speak.
            lack = "no third person" if any(w.form == "VBZ" for w in own) else "no subject"
            features["two subjects" if subjects else lack] = 1
        if not finite and "S" in node.frame:
            features["subject without verb" if is_root else "subject of a phrase"] = 1
        elif not finite and is_root:
            features["infinitive alone" if own and own[0].form == "TO" else "no finite verb"] = 1
        if is_chained(node):  # Only the last verb of a chain shows the tense.
            is_wanted |= is_past(sentence.nodes[node.parent].gist)
    if (finite or is_root) and past != is_wanted:
        features["gained past" if past else "lost past"] = 1
    return features


def is_fronted(sentence: Input, rule: Rule, n: int, at: int) -> bool:
    """Whether the node, at this place in the rule, precedes an English verb that it must follow."""
    root = rule.nodes[0]
    node, head = sentence.nodes[n], sentence.nodes[root]
    if sentence.target != "en" or head.category != "VERB" or not head.gist:
        return False
    if any(isinstance(i, Terminal) and i.category == "VERB" for i in rule.items[:at]):
        return False
    if node.marker in word_set("oblique", "ja") and is_question(head.gist):
        asking = word_set("interrogatives", "ja")
        return all(sentence.nodes[m].key not in asking for m in sentence.subtree(n))
    is_request = not word_set("requests", "ja").isdisjoint(head.gist.split())
    if is_request and (node.marker, node.relation) == ("は", "nsubj") and "O" not in head.frame:
        kind = noun_category(
            sentence.tree, n
        )  # In この薬は飲んでください, the topic is the object.
        return not is_a(kind, "animate", "time", "place")
    return False


def lost_modals(node: Profile, japanese: Sequence[Word]) -> tuple[str, ...]:
    """In a question, a modal may be only politeness."""
    renderings = table("shells")["en"]["modals"]
    modals = [word for word in node.gist.split() if word in renderings]
    if not modals or is_question(node.gist):
        return ()
    lemmas = " ".join(word.lemma for word in japanese)
    return tuple(modal for modal in modals if not re.search(renderings[modal], lemmas))


def is_said_again(sentence: Input, n: int) -> bool:
    """Japanese names a subject once: "He left when he heard it" has one 彼."""
    node = sentence.nodes[n]
    if (sentence.target, node.category, node.relation[:5]) != ("ja", "PRON", "nsubj"):
        return False
    earlier = sentence.nodes[:n]
    return any(other.key == node.key and other.relation[:5] == "nsubj" for other in earlier)


def _invents_auxiliary(gist: str, words: Sequence[Terminal], n: int) -> bool:
    """A misaligned example can put 始める or たい into the shell of a plain English tense."""
    if not word_set("tense_only", "en").issuperset(w for w in gist.split() if w.islower()):
        return False
    shell = (p.word for p in words if (p.node, p.part) == (n, Part.INNER) and p.word.paradigm)
    return any(word.lemma not in word_set("tense_only", "ja") for word in shell)
