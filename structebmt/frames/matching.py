"""Which rules a clause meets, and with which of its dependants."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from structebmt.frames.analysis import Analysis
from structebmt.frames.cases import split_marker
from structebmt.frames.clauses import Clause
from structebmt.frames.model import Argument
from structebmt.frames.nouns import compound_of, lineage, noun_category
from structebmt.frames.predicates import is_predicate
from structebmt.frames.rules import (
    Condition,
    Conversion,
    Equivalent,
    Kinds,
    RuleBook,
    Template,
)
from structebmt.resources import table

Bound = Mapping[str, Argument]  # by the names that a rule gives them


class Match(NamedTuple):
    conversion: Conversion
    clause: Clause
    bound: Bound

    @property
    def variant(self) -> str:
        frame = self.clause.frame
        holds = {"question": frame.question, "negative": frame.negated}
        holds |= {"past": frame.tense == "past", "english": True}
        return next(name for name in holds if holds[name] and name in self.conversion.templates)

    @property
    def templates(self) -> tuple[Template, ...]:
        return self.conversion.templates[self.variant]

    @property
    def subject(self) -> Argument | None:
        """Of the English; None if the template supplies a pronoun."""
        opening = (part for part in self.templates[0] if part.word not in ("a", "the", "no"))
        return self.bound.get(next(opening).argument)


def conversions(book: RuleBook, analysis: Analysis, clause: Clause) -> Iterator[Match]:
    arguments = clause.frame.arguments
    for conversion in book.conversions:
        if not _fits(conversion, analysis, clause):
            continue
        bound = _bind(conversion.arguments, analysis, arguments)
        if bound is None or any(
            _meets(condition, analysis, a) for condition in conversion.unless for a in arguments
        ):
            continue
        if _is_sound(match := Match(conversion, clause, bound), analysis):
            yield match


def equivalent(book: RuleBook, analysis: Analysis, n: int) -> tuple[Equivalent, Bound] | None:
    """The first of a word's equivalents whose conditions hold."""
    tree, node = analysis.tree, analysis.nodes[n]
    lemma = tree.tokens[tree.nodes[n].head].lemma
    # As it is written comes first, since 測る is narrower than its key 計る.
    spellings = dict.fromkeys((lemma, node.key))
    for listed in (found for word in spellings for found in book.equivalents.get(word, ())):
        if listed.near and not listed.arguments and node.category == "VERB":
            continue  # It is for the noun 振動, not for 振動する.
        if node.category == "ADJ" and node.marker in ("とも", "と も"):
            continue  # 少なくとも is an adverb.
        frame = analysis.frame(n) if listed.arguments else None
        bound = _bind(listed.arguments, analysis, frame.arguments if frame else (), gaps=True)
        if bound is not None and (not listed.near or _is_near(listed.near, analysis, n)):
            return listed, bound
    return None


def _is_near(kinds: Kinds, analysis: Analysis, n: int) -> bool:
    nouns = (m for m, node in enumerate(analysis.nodes) if m != n and node.category == "NOUN")
    lineages = ((m, lineage(noun_category(analysis.tree, m))) for m in nouns)
    return any(_is_among(kinds, None, categories, analysis, m) for m, categories in lineages)


def _fits(conversion: Conversion, analysis: Analysis, clause: Clause) -> bool:
    frame, impersonal = clause.frame, table("frames/predicates")["impersonal"]
    if not (
        clause.kind in conversion.clauses
        and frame.voice == conversion.voice
        and conversion.tense in (None, frame.tense)
        and clause.form in (conversion.forms or (clause.form,))
        and conversion.transitive in (None, frame.transitive)
        and conversion.expresses.issubset(frame.modality)
        and conversion.expresses.union(conversion.keeps, impersonal).issuperset(frame.modality)
    ):
        return False
    return _is_among(conversion.kinds, conversion.excluded, {frame.category}, analysis, frame.node)


def _bind(
    conditions: Mapping[str, Condition],
    analysis: Analysis,
    arguments: Sequence[Argument],
    gaps: bool = False,
) -> Bound | None:
    """`gaps`: the noun of a relative clause counts as any other dependant."""
    bound: dict[str, Argument] = {}
    for name, condition in conditions.items():
        free = (a for a in arguments if gaps or condition.gap == (a.link == "gap"))
        fitting = (a for a in free if a not in bound.values() and _meets(condition, analysis, a))
        if found := next(fitting, None):
            bound[name] = found
        elif not condition.optional:
            return None
    return bound


def _meets(condition: Condition, analysis: Analysis, argument: Argument) -> bool:
    return (
        argument.case in (condition.cases or (argument.case,))
        and argument.marker in (condition.markers or (argument.marker,))
        and condition.topic in (None, argument.topic)
        and condition.position in (None, bool(argument.position))
        and _is_among(
            condition.kinds, condition.excluded, lineage(argument.category), analysis, argument.noun
        )
    )


def _is_among(
    wanted: Kinds | None,
    excluded: Kinds | None,
    categories: frozenset[str] | set[str],
    analysis: Analysis,
    n: int,
) -> bool:
    def holds(kinds: Kinds) -> bool:
        if not kinds.categories.isdisjoint(categories):
            return True
        tree = analysis.tree
        lemma = tree.tokens[tree.nodes[n].head].lemma.lower()
        return not kinds.words.isdisjoint((analysis.nodes[n].key, lemma, compound_of(tree, n)))

    return (not wanted or holds(wanted)) and not (excluded and holds(excluded))


def _is_sound(match: Match, analysis: Analysis) -> bool:
    """No rule may leave a subject or an object over, lose a particle's meaning, or put anything
    in front of the sentence's topic."""
    bound, subject = list(match.bound.values()), match.subject
    focus = table("frames/cases")["focus_particles"]
    for argument in match.clause.frame.arguments:
        marker = analysis.nodes[argument.node].marker
        if argument not in bound:
            if argument.marker in ("が", "を") or _may_be_subject(argument, analysis):
                return False
        elif argument.link != "gap" and any(word in focus for word in marker.split()):
            return False
        elif argument is not subject and argument.link != "gap":
            precedes = subject is None or argument.node < subject.node
            if argument.link == "shared" or (argument.topic and precedes and "は" in marker):
                return False
    return not _has_stray_subject(analysis, match.clause.nodes[0])


def _may_be_subject(argument: Argument, analysis: Analysis) -> bool:
    """A bare topic does, unless it only sets the scene, as 今日は and 外は do."""
    sets_scene = argument.category in ("time", "setting")
    if sets_scene and any(
        is_predicate(analysis.nodes[c]) for c in analysis.tree.children[argument.node]
    ):
        sets_scene = analysis.nodes[argument.node].key in table("frames/cases")["time_links"]
    marker = analysis.nodes[argument.node].marker
    is_topic = (
        split_marker(marker) == ("", True) or marker in table("frames/cases")["quoting_topics"]
    )
    return (
        is_topic
        and not sets_scene
        and argument.case != "concession"
        and argument.category != "adverb"
    )


def _has_stray_subject(analysis: Analysis, n: int) -> bool:
    """が on a dependant of a mere noun shows that the parser has gone wrong."""
    tree, nodes = analysis.tree, analysis.nodes
    below = list(tree.children[n])
    for m in below:
        below += tree.children[m]
    hosts = (nodes[m].parent for m in below if nodes[m].marker == "が")
    return any(
        host != n and not is_predicate(nodes[host]) and nodes[host].category == "NOUN"
        for host in hosts
    )
