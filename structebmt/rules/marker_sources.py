"""Where a node's markers come from: its own examples, the patterns, the votes on its expression,
and the tables, which have one for every relation."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cache, lru_cache
from itertools import chain, islice
from typing import NamedTuple

from structebmt.grammar.forms import (
    AFTER,
    BEFORE,
    UNKNOWN_SIDE,
    syntax,
)
from structebmt.grammar.profiles import NOMINAL, Profile, word_set
from structebmt.grammar.roles import CLAUSE
from structebmt.grammar.word import Word, decode, encode
from structebmt.lexicon.expressions.model import HOLES
from structebmt.memory.patterns import (
    HOLE,
    edge_contexts,
)
from structebmt.resources import table
from structebmt.rules import features as f
from structebmt.rules.checks import needs_and
from structebmt.rules.form_changes import Words, hole_in
from structebmt.rules.input import Input
from structebmt.rules.predictions import Chosen, templates
from structebmt.rules.punctuation import brackets, is_mark
from structebmt.rules.rule import (
    GENERAL_RULE,
    Origin,
)
from structebmt.script import Language
from structebmt.tree import NO_HEAD, Part
from structebmt.tree.punctuation import is_comma, is_punctuation

COMPOSED_PRIOR = 0.3  # stands in for the probability of a pattern
_FROM_MEMORY, _FROM_GENERAL = 6, 4
_FEW = 30  # occurrences of a marker, below which composed ones compete with its patterns
_LONG, _WITH_COMMA = 3, 4  # nodes of a phrase that may get a comma; markers that are tried with one
_HOLE = Word(HOLE)


class Candidate(NamedTuple):
    encoded: str  # the side, then the words around a hole
    origin: Origin
    pattern: str  # what it was made from, and is counted as
    likelihood: float  # a first guess; if it is no pattern, also its prior
    feature: str = ""  # that names its source, if that is no pattern
    has_marks: bool = False  # It was seen with the node's own punctuation.


def candidates(
    sentence: Input, n: int, role: str, shown: Mapping[str, Origin]
) -> Iterator[Candidate]:
    """The likeliest source first. `shown` holds the markers of the node's own examples."""
    node = sentence.nodes[n]
    found = _from_patterns(sentence, n, role, shown, True)
    # The table's own punctuation competes wherever the patterns might lose the input's.
    if node.marks:
        keeps_marks = any(is_mark(word.text) for each in found for word in words_in(each.encoded))
        if not keeps_marks or (node.parent != NO_HEAD and brackets(node.marks.split())):
            found += _from_patterns(sentence, n, role, {}, False)
    if node.parent == NO_HEAD and not node.marker:
        return iter([*found, *_general([UNKNOWN_SIDE + HOLE], 0.05, f.TABLED_MARKER)])
    found += _general(_composed(sentence, n, role), COMPOSED_PRIOR, f.COMPOSED_MARKER)
    if not found and not _is_tabled(node.marker, sentence.target):
        found += _from_dictionary(sentence, n)
    tabled = _tabled(node.marker, node.relation.partition(":")[0], sentence.target)
    is_long = sentence.sizes[n] >= _LONG or (
        node.parent != NO_HEAD and sentence.sizes[node.parent] >= 3 * _LONG
    )
    if node.parent != NO_HEAD and (node.comma or is_long) and sentence.links[n] != "compound":
        known = {each.encoded for each in found}
        found += (
            each._replace(encoded=encoded, origin=GENERAL_RULE, feature=f.ADDED_COMMA)
            for each in found[:_WITH_COMMA]
            if (encoded := _with_comma(each.encoded, role, sentence.target))
            and encoded not in known
            and not each.feature
        )
    every = chain(found, _general(tabled, 0.05, f.TABLED_MARKER))
    if sentence.target == "en" or node.parent == NO_HEAD or sentence.is_predicate(node.parent):
        return every
    return (form for each in every for form in _with_adnominal(each))


def contexts_of(sentence: Input, n: int, role: str, has_marks: bool) -> list[str]:
    nodes: Sequence[Profile] = sentence.nodes
    if nodes[n].marks and not has_marks:
        nodes = [*nodes[:n], nodes[n]._replace(marks=""), *nodes[n + 1 :]]
    return edge_contexts(nodes, n, role, bool(sentence.children[n]))


def _from_patterns(
    sentence: Input, n: int, role: str, shown: Mapping[str, Origin], has_marks: bool
) -> list[Candidate]:
    node = sentence.nodes[n]
    memory, general = sentence.distributions(n, contexts_of(sentence, n, role, has_marks))
    own, usual = memory.likely, general.likely
    wanted, is_root = brackets(node.marks.split()) * has_marks, node.parent == NO_HEAD
    found = []
    for encoded in {
        **shown,
        **dict.fromkeys([*islice(own, _FROM_MEMORY), *islice(usual, _FROM_GENERAL)]),
    }:
        if (
            HOLE in encoded
            and (encoded[0] == UNKNOWN_SIDE) == is_root
            and _brackets_in(encoded) == wanted
        ):
            origin = shown.get(encoded) or Origin("pattern", memory.example(encoded))
            likelihood = (
                own.get(encoded, 0.0) + usual.get(encoded, 0.0) / 2 + 0.1 * (encoded in shown)
            )
            found.append(Candidate(encoded, origin, encoded, likelihood, "", has_marks))
    return sorted(found, key=lambda each: -each.likelihood)


def _composed(sentence: Input, n: int, role: str) -> Iterator[str]:
    telling = not all(each.is_simple for each in sentence.predictions.expressions(n, Part.OUTER))
    is_rare = sentence.seen(contexts_of(sentence, n, role, False)[0]) < _FEW
    if sentence.is_title(n):
        yield _template("> _", sentence.target)
    if word := sentence.conjunctions.get(n):
        yield from (_template(f"< _ {comma}{word}", "en") for comma in ("", ", "))
    elif needs_and(sentence, n):
        yield _template("< _ and", "en")
    elif sentence.links[n] == "list" and sentence.nodes[n].marker in word_set("listing", "ja"):
        yield _tabled(sentence.nodes[n].marker, "", "en")[0]
    if (telling or is_rare) and "expressions and tense" not in sentence.without:
        yield from (_english if sentence.target == "en" else _japanese)(sentence, n, role)


def _general(markers: Iterable[str], prior: float, feature: str) -> Iterator[Candidate]:
    for rank, encoded in enumerate(markers):
        yield Candidate(encoded, GENERAL_RULE, encoded, prior / (1 + rank), feature)


def _with_adnominal(candidate: Candidate) -> Iterator[Candidate]:
    yield candidate
    if changed := _adnominal(candidate.encoded):
        yield _changed(candidate, changed)


def _changed(candidate: Candidate, encoded: str) -> Candidate:
    feature = candidate.feature or f.CHANGED_MARKER
    return candidate._replace(encoded=encoded, origin=GENERAL_RULE, feature=feature)


def fitted(candidate: Candidate, kind: str, language: Language) -> Iterator[Candidate]:
    """The marker, and then the marker with what lets it govern a clause."""
    yield candidate
    if changed := _nominalizing(candidate.encoded, kind, language):
        yield _changed(candidate, changed)


@lru_cache(maxsize=20_000)
def _nominalizing(encoded: str, kind: str, language: Language) -> str | None:
    before, after = around(encoded)
    nominalizer = [Word(text, text) for text in syntax(language)["nominalizer"].split()]
    if language == "en":
        is_preposition = kind == "clause" and before and before[-1].text in syntax("en")["of_facts"]
        return (
            encoded[0] + encode([*before, *nominalizer, _HOLE, *after]) if is_preposition else None
        )
    if kind not in ("verb", "past", "adnominal") or not after or is_punctuation(after[0].text):
        return None
    is_formal = after[0].text == "の" and len(after) > 1  # 本のために, but 読むために
    if not is_formal and after[0].text not in syntax("ja")["after_nouns"]:
        return None
    return encoded[0] + encode(
        [*before, _HOLE, *(after[1:] if is_formal else (*nominalizer, *after))]
    )


@lru_cache(maxsize=20_000)
def _with_comma(encoded: str, role: str, language: Language) -> str | None:
    """Between a phrase and its head. None where it would part a subject or an object from its verb,
    or a Japanese modifier from its noun."""
    side, (before, after) = encoded[0], around(encoded)
    if any(is_punctuation(word.text) for word in (*before, *after)):
        return None
    if language == "ja":
        is_close = side != BEFORE or (
            after[-1].text in "のをな" if after else role in (*NOMINAL, CLAUSE)
        )
        return None if is_close else side + encode([*before, _HOLE, *after, Word("、", "、")])
    comma = Word(*syntax("en")["words"][","])
    if side == AFTER:
        is_loose = (
            before[0].text in syntax("en")["after_commas"] if before else role in ("VBG", "VBN")
        )
        return side + encode([comma, *before, _HOLE, *after]) if is_loose else None
    is_close = (
        role in NOMINAL and not before if not after else after[0].form != "CC" or role in NOMINAL
    )
    return None if is_close else side + encode([*before, _HOLE, comma, *after])


@lru_cache(maxsize=20_000)
def _adnominal(encoded: str) -> str | None:
    """東京で before a verb is 東京での before a noun."""
    before, after = around(encoded)
    said = [word for word in after if not is_comma(word.text)]
    texts = [word.text for word in said]
    for old, new in syntax("ja")["adnominal"]:
        size = len(old.split())
        if texts[-size:] == old.split() and encoded[0] == BEFORE:
            ending = around(_template(f"< _ {new}", "ja"))[1]
            return BEFORE + encode([*before, _HOLE, *said[:-size], *ending])
    return None


@lru_cache(maxsize=50_000)
def around(encoded: str) -> tuple[Words, Words]:
    words = decode(encoded[1:])
    return words[: hole_in(words)], words[hole_in(words) + 1 :]


@lru_cache(maxsize=50_000)
def words_in(encoded: str) -> Words:
    return tuple(word for word in decode(encoded[1:]) if word.text != HOLE)


@lru_cache(maxsize=50_000)
def _brackets_in(encoded: str) -> int:
    return brackets(word.text for word in words_in(encoded))


def _is_tabled(marker: str, language: Language) -> bool:
    return not marker or marker in syntax(language)["markers"]


@cache
def _tabled(marker: str, relation: str, language: Language) -> list[str]:
    markers, relations = syntax(language)["markers"], syntax(language)["relations"]
    names = marker.split()
    own: list[str] = next(
        (markers[name] for name in (marker, *names[:1], *names[-1:]) if name in markers), []
    )
    found = (*own, *relations.get(relation, ()), *relations["any"])
    return [_template(text, language) for text in dict.fromkeys(found)]


@cache
def _template(text: str, language: Language) -> str:
    """As a memory would have counted it."""
    side, *texts = text.split()
    known = syntax(language)["words"]
    default = "IN" * (language == "en")
    words = (Word(*known[t]) if t in known else Word(t, t, "", default) for t in texts)
    return side + encode(_HOLE if word.text == "_" else word for word in words)


def main_expression(sentence: Input, n: int) -> Chosen | None:
    """について in については, and にもかかわらず in のにもかかわらず."""
    markers = sentence.predictions.expressions(n, Part.OUTER)
    return max(markers, key=lambda m: (not m.is_simple, bool(m.choice.best)), default=None)


def _english(sentence: Input, n: int, role: str) -> Iterator[str]:
    """An unseen expression gets its words from its class or the lexicon."""
    if (marker := main_expression(sentence, n)) is None:
        return
    case, _, last = sentence.nodes[n].marker.rpartition(" ")
    if last in table("negations")["scope"]["restricting"]:  # でしか is "only in".
        for text in syntax("en")["markers"].get(case, ())[:2]:
            yield _template(text.replace(" ", " only ", 1), "en")
    for template in templates(marker)[:4]:
        text = " ".join("_" if word in HOLES else word for word in template.split())
        if text.startswith("_"):  # "CLAUSE , but"
            yield _template(f"{BEFORE} {text}", "en")
            continue
        yield _template(f"{AFTER} {text}", "en")
        if role == CLAUSE or sentence.nodes[n].comma:
            yield _template(f"{BEFORE} {text}" + " ," * text.endswith("_"), "en")


def _japanese(sentence: Input, n: int, role: str) -> Iterator[str]:
    predictions, words = sentence.predictions, sentence.predictions.english_words(n, Part.OUTER)
    if role in NOMINAL and " ".join(words) in syntax("ja")["markers"]:
        yield from (_template(text, "ja") for text in syntax("ja")["markers"][" ".join(words)])
    candidates = predictions.candidates(words, Part.OUTER)
    senses = [each.sense for each in candidates or predictions.candidates(words[-1:], Part.OUTER)]
    attachments = {"plain", *table("japanese")["forms"]} if role == CLAUSE else {"noun"}
    fitting = [sense for sense in senses if attachments.intersection(sense.attaches)]
    nominalizer = [Word("こと", "こと")] * (role == CLAUSE and not fitting)
    for sense in fitting[:3] or senses[:1]:
        word = Word(sense.headword, sense.headword, sense.paradigm)
        yield BEFORE + encode((_HOLE, *nominalizer, word))


def _from_dictionary(sentence: Input, n: int) -> Iterator[Candidate]:
    """For a marker that neither examples nor lexicon have: its gloss, or itself with a flag."""
    tree, dictionary = sentence.tree, sentence.dictionary
    tokens = [t for t in tree.nodes[n].outer if not is_punctuation(tree.tokens[t].form)]
    marker = tree.surface(tokens)
    if sentence.source == "ja":  # The marker may end in a topic particle: については.
        glosses = [*dictionary.english_for(marker), *dictionary.english_for(marker[:-1])]
    else:
        glosses = dictionary.japanese_for(marker.lower())
    short = [g for g in glosses if g.ja_category in ("FUNCTION", "OTHER") and g.en.count(" ") < 3]
    texts = [gloss.en if sentence.target == "en" else gloss.ja for gloss in short]
    origin = Origin("dictionary") if texts else Origin("copied", flag="copied")
    sides = (UNKNOWN_SIDE,) if sentence.nodes[n].parent == NO_HEAD else (BEFORE, AFTER)
    for rank, text in enumerate(texts[:3] or [marker]):
        words = [Word(part, part) for part in text.split()]
        words = [*words, _HOLE] if sentence.target == "en" else [_HOLE, *words]
        for encoded in (side + encode(words) for side in sides):
            yield Candidate(encoded, origin, encoded, 0.05 / (1 + rank), f.COMPOSED_MARKER)
