"""Where the frame rules meet the search: they add candidates, and weigh the others."""

from collections.abc import Sequence
from functools import cache

from structebmt.grammar.frames import Analysis, matching
from structebmt.grammar.frames.clauses import clause_at
from structebmt.grammar.frames.matching import Match
from structebmt.grammar.frames.predicates import is_predicate
from structebmt.grammar.frames.rules import JOINED, RELATIVE
from structebmt.grammar.profiles import NOMINAL, word_set
from structebmt.translation.composing.markers import demanded_role
from structebmt.translation.drafts import Draft, Drafter
from structebmt.translation.frames.choice import with_equivalent
from structebmt.translation.frames.clauses import ClauseBuilder
from structebmt.translation.frames.examples import is_close, is_well_known
from structebmt.translation.frames.wordings import Wordings
from structebmt.translation.ordering import Orderer
from structebmt.translation.rule import Placed, Rule, Slot
from structebmt.translation.task import Task
from structebmt.tree import NO_HEAD, Part


class Framer:
    """It must see the nodes from the leaves up."""

    def __init__(self, task: Task, drafter: Drafter, orderer: Orderer) -> None:
        self._task, self._drafter, self._book = task, drafter, task.knowledge.rules
        self._analysis = Analysis(task.tree, task.nodes, task.knowledge.verbs)
        self._wordings = Wordings(task, drafter, orderer)
        self._matches = cache(self._find_matches)
        self._converted: dict[int, Match] = {}
        self._offered: dict[int, list[Rule]] = {}

    def conversions(self, n: int) -> list[Rule]:
        """Complete rules for a node whose drafts have been revised."""
        return self._offered.get(n, [])

    def revise(self, n: int, drafts: list[Draft]) -> list[Draft]:
        task = self._task
        if task.source != "ja":
            return drafts
        drafts = with_equivalent(task, self._analysis, self._drafter, n, drafts)
        self._wordings.note(n, drafts)
        if self._is_converted_noun(n):
            for rule, core, _ in drafts:
                rule.features["misfits frame"] = (
                    rule.features.get("misfits frame") or core.category not in NOMINAL
                )
        if is_predicate(task.nodes[n]):
            self._convert(n, drafts)
        for rule, _, _ in drafts if self._converted else ():
            for m, match in self._converted.items():
                if m in rule.nodes:
                    rule.features["unconverted"] = 1
                elif match.clause.kind == RELATIVE and task.nodes[m].parent in rule.nodes:
                    _put_behind(rule, m, task.nodes[m].parent)
        return drafts

    def _is_converted_noun(self, n: int) -> bool:
        """What a conversion makes a subject or an object must not come out as an adjective."""
        node = self._task.nodes[n]
        if node.category != "NOUN" or not node.marker or node.parent == NO_HEAD:
            return False
        bound = (a for match in self._matches(node.parent)[:1] for a in match.bound.values())
        return any(argument.node == n for argument in bound)

    def _convert(self, n: int, drafts: Sequence[Draft]) -> None:
        """The first conversion that can be worded is offered, unless the examples know better."""
        task = self._task
        for match in self._matches(n):
            if match.subject is None and match.clause.kind != RELATIVE:
                # The shells must not take the topic of 今日は寒い for a subject.
                task.nodes[n] = task.nodes[n]._replace(frame=task.nodes[n].frame.replace("S", ""))
            if is_well_known(task, match, drafts):
                return
            if close := [id(draft) for draft in drafts if is_close(task, match, draft)]:
                for draft in drafts:
                    draft.rule.features["unconverted"] = id(draft) not in close
                return
            if rules := ClauseBuilder(task, match, self._converted).rules(self._wordings):
                self._converted[n], self._offered[n] = match, rules
                return

    def _find_matches(self, n: int) -> list[Match]:
        task = self._task
        if not (self._book.conversions and (clause := clause_at(self._analysis, n))):
            return []
        found = list(matching.conversions(self._book, self._analysis, clause))
        if not found or demanded_role(task, n) in ("VB", "VBG") or self._asks_what(n):
            return []
        if clause.kind == JOINED and not self._matches(task.nodes[n].parent):
            # With no subject in the Japanese, it has whichever the last clause gets.
            found = [match for match in found if match.subject and match.subject.marker != "を"]
        return [match for match in found if self._shares_well(match)]

    def _asks_what(self, n: int) -> bool:
        """A template has no place for a question word."""
        asking = word_set("interrogatives", "ja")
        return any(self._task.nodes[m].key in asking for m in self._task.subtree(n))

    def _shares_well(self, match: Match) -> bool:
        """Only joined clauses can do with one subject between them."""
        subject, analysis, n = match.subject, self._analysis, match.clause.nodes[0]
        if subject is None or subject.link != "shared":
            return True
        holder = analysis.nodes[subject.node].parent
        if match.clause.kind == JOINED and holder == analysis.nodes[n].parent:
            return any(m.subject and m.subject.node == subject.node for m in self._matches(holder))
        return analysis.nodes[holder].parent == n and analysis.is_conjunct(holder)


def _put_behind(rule: Rule, clause: int, noun: int) -> None:
    """A converted relative clause follows its noun, whatever the patterns say of adjectives."""
    items = [item for item in rule.items if item.node != clause]
    own = [k for k, i in enumerate(items) if isinstance(i, Placed) and i.node == noun]
    ends = [k + 1 for k in own if getattr(items[k], "part", None) == Part.CONTENT]
    items.insert(max(ends, default=len(items)), Slot(clause, False))
    rule.items = tuple(items)
    rule.unplaced = tuple(child for child in rule.unplaced if child != clause)
