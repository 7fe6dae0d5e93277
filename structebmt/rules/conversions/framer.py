"""Where the frame rules meet the search: they add candidates, and weigh the others."""

from collections.abc import Sequence

from structebmt.caching import cached
from structebmt.frames import Analysis, matching
from structebmt.frames.clauses import clause_at
from structebmt.frames.matching import Match
from structebmt.frames.predicates import is_predicate
from structebmt.frames.rules import JOINED, PARTICIPLE, RELATIVE, VERB
from structebmt.frames.senses import verb_senses
from structebmt.grammar.english_syntax import SINGULAR
from structebmt.grammar.forms import Form
from structebmt.grammar.profiles import NOMINAL, word_set
from structebmt.grammar.word_families import is_only_adjective
from structebmt.rules import features as f
from structebmt.rules.conversions.choice import unusual, with_equivalent
from structebmt.rules.conversions.clauses import ClauseBuilder
from structebmt.rules.conversions.examples import is_close, is_well_known
from structebmt.rules.conversions.wordings import Wordings, inflected
from structebmt.rules.demands import Demands
from structebmt.rules.input import Input
from structebmt.rules.marker_sources import main_expression
from structebmt.rules.partial import PartialRule, PartialRules
from structebmt.rules.predictions import hole_of, templates
from structebmt.rules.reordering import Reorderer
from structebmt.rules.rule import Rule
from structebmt.tree import NO_HEAD


class Framer:
    """It must see the nodes from the leaves up."""

    def __init__(
        self, sentence: Input, partials: PartialRules, reorderer: Reorderer, demands: Demands
    ) -> None:
        self._demands = demands
        self._sentence, self._partials, self._book = sentence, partials, sentence.model.rules
        self._analysis = Analysis(sentence.tree, sentence.nodes, sentence.model.verbs)
        self._wordings = Wordings(sentence, partials, reorderer)
        self._matches = cached(self._find_matches)
        self._converted: dict[int, Match] = {}
        self._offered: dict[int, list[Rule]] = {}

    def conversions(self, n: int) -> list[Rule]:
        """Complete rules for a node whose drafts have been revised."""
        return self._offered.get(n, [])

    def revise(self, n: int, drafts: list[PartialRule]) -> list[PartialRule]:
        sentence = self._sentence
        drafts = with_equivalent(sentence, self._analysis, self._partials, n, drafts)
        self._wordings.note(n, drafts)
        if host := self._host(n):
            self._as_noun(n, drafts, host)
        elif self._is_bare_relative(n) and self._host(sentence.nodes[n].parent):
            self._as_participle(n, drafts)
        elif is_predicate(sentence.nodes[n]):
            self._convert(n, drafts)
        for rule, _, _ in drafts:
            if not self._converted.keys().isdisjoint(rule.nodes):
                rule.features[f.UNCONVERTED] = 1
        return drafts

    def _is_bare_relative(self, n: int) -> bool:
        node = self._sentence.nodes[n]
        is_done = node.category == "VERB" and node.gist in ("た", "れる た") and not node.marker
        return (
            is_done
            and node.parent == n + 1
            and node.key in verb_senses()
            and not self._sentence.children[n]
        )

    def _as_participle(self, n: int, drafts: Sequence[PartialRule]) -> None:
        """溶けた金属 is "melted metal"."""
        offered = [
            self._inflected(rule, "VBN", None, Form("participle", "ADJ"))
            for rule in self._wordings.of(n, PARTICIPLE, False, ())
        ]
        if offered and not any(rule.features.get(f.CORRECTION) for rule, _, _ in drafts):
            self._offered[n] = offered
            for rule, _, _ in drafts:
                rule.features[f.UNCONVERTED] = 1

    def _inflected(self, wording: Rule, tag: str, name: str | None, form: Form) -> Rule:
        features = wording.features | {f.CONVERSION: 1}
        items = tuple(inflected(wording, tag, name))
        return wording.completed(items, features, self._sentence.score(features), form)

    def _host(self, n: int) -> Match | None:
        """The conversion that would make this node its subject or its object."""
        node = self._sentence.nodes[n]
        for match in (
            self._matches(node.parent)[:1] if node.marker and node.parent != NO_HEAD else ()
        ):
            if any(a.head == n and a.category != "adverb" for a in match.bound.values()):
                return match
        return None

    def _as_noun(self, n: int, drafts: Sequence[PartialRule], host: Match) -> None:
        """A noun must not come out as an adjective, and a clause must become a gerund."""
        node = self._sentence.nodes[n]
        if n not in _clauses_in(host):
            self._sentence.in_conversion.add(n)
            for rule, core, _ in drafts:
                is_denied = core.text.startswith("no ")  # The example's verb had the negation.
                if core.category not in NOMINAL or is_only_adjective(core.text) or is_denied:
                    rule.features[f.MISFITS_FRAME] = 1
            for draft in unusual(self._sentence, n, drafts) if node.category != "PRON" else ():
                draft.rule.features[f.MISFITS_FRAME] = 1
        elif not (node.gist or "S" in node.frame):
            self._offered[n] = [
                self._inflected(
                    rule, "VBG", host.conversion.name, Form("ing phrase", "VBG", SINGULAR)
                )
                for rule in self._wordings.of(n, VERB, False, ())
            ]
            for rule, _, _ in drafts:
                rule.features[f.UNCONVERTED] = 1

    def _convert(self, n: int, drafts: Sequence[PartialRule]) -> None:
        """The first conversion that can be worded is offered, unless the examples know better."""
        sentence = self._sentence
        for match in filter(self._has_its_parts, self._matches(n)):
            if match.subject is None and match.clause.kind != RELATIVE:
                # The shells must not take the topic of 今日は寒い for a subject.
                sentence.nodes[n] = sentence.nodes[n]._replace(
                    frame=sentence.nodes[n].frame.replace("S", "")
                )
            if is_well_known(sentence, match, drafts) or any(
                is_close(sentence, match, d) for d in drafts
            ):
                return
            if rules := ClauseBuilder(sentence, match, self._converted, self._demands).rules(
                self._wordings
            ):
                self._converted[n], self._offered[n] = match, rules
                return

    def _has_its_parts(self, match: Match) -> bool:
        """Whether the nodes below came out as the conversion needs them."""
        subject, frame = match.subject, match.clause.frame
        gist = self._sentence.nodes[frame.node].gist
        is_described = "inceptive" in frame.aspect or "もの" in gist or "物" in gist
        if subject and subject.marker == "を" and is_described:
            return False  # 送出するようになった and 列挙したものだ speak of something that acts.
        if subject and subject.link == "shared":
            holder = self._sentence.nodes[subject.node].parent
            earlier = self._converted.get(holder)
            is_said = earlier and earlier.subject and earlier.subject.node == subject.node
            if holder < match.clause.nodes[0] and not is_said:
                return False
        return all(self._offered.get(n) for n in _clauses_in(match))

    def _find_matches(self, n: int) -> list[Match]:
        sentence = self._sentence
        if not (self._book.conversions and (clause := clause_at(self._analysis, n))):
            return []
        found = list(matching.conversions(self._book, self._analysis, clause))
        if not found or _needs_a_bare_verb(sentence, n) or self._asks_what(n):
            return []
        if clause.kind == JOINED and not self._matches(sentence.nodes[n].parent):
            # The two may have one subject, unless each names its own.
            last = self._analysis.frame(sentence.nodes[n].parent)
            if not (last and last.subject and last.subject.link == "own"):
                return []
            found = [match for match in found if match.subject and match.subject.marker != "を"]
        return [match for match in found if self._shares_well(match)]

    def _asks_what(self, n: int) -> bool:
        """A template has no place for a question word."""
        asking = word_set("interrogatives", "ja")
        below = (self._sentence.nodes[m] for m in self._sentence.subtree(n))
        return any(node.key in asking and not node.marker.startswith("か") for node in below)

    def _shares_well(self, match: Match) -> bool:
        """Only joined clauses can do with one subject between them."""
        subject, analysis, n = match.subject, self._analysis, match.clause.nodes[0]
        if subject is None or subject.link != "shared":
            return True
        holder = analysis.nodes[subject.node].parent
        if match.clause.kind == JOINED and holder == analysis.nodes[n].parent:
            return any(m.subject and m.subject.node == subject.node for m in self._matches(holder))
        return analysis.nodes[holder].parent == n and analysis.is_conjunct(holder)


def _clauses_in(match: Match) -> list[int]:
    return [a.node for a in match.bound.values() if a.category == "clause"]


def _needs_a_bare_verb(sentence: Input, n: int) -> bool:
    """Whether the likeliest English of the node's marker governs no clause: "instead of"."""
    marker = main_expression(sentence, n)
    return bool(marker and hole_of(templates(marker)[0]) in ("VB", "VBG"))
