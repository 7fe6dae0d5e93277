"""All the rules for one input node, from each of their sources in turn."""

from collections.abc import Sequence

from structebmt.grammar.forms import UNSAID
from structebmt.memory.patterns import NOTHING
from structebmt.rules.completion import Completer
from structebmt.rules.conversions.framer import Framer
from structebmt.rules.demands import Demands, Offers
from structebmt.rules.function_words import FunctionWordChooser
from structebmt.rules.input import Input
from structebmt.rules.markers import Markers, omission
from structebmt.rules.partial import PartialRule, PartialRules
from structebmt.rules.rule import GENERAL_RULE, Offer, Rule
from structebmt.rules.stored import stored_sentences
from structebmt.tree import NO_HEAD


class RuleSources:
    """It must see the nodes from the leaves up, and `offers` must have each node's children."""

    def __init__(self, sentence: Input, offers: Offers, is_variant: bool = False) -> None:
        self._sentence = sentence
        demands, chooser = Demands(sentence, offers), FunctionWordChooser(sentence)
        self.markers = Markers(sentence)
        self.partials = PartialRules(sentence, chooser, self.markers)
        self._completer = Completer(sentence, demands, chooser, self.markers)
        has_frames = sentence.source == "ja" and "case frames" not in sentence.without
        parts = sentence, self.partials, self._completer.reorderer, demands
        self._framer = Framer(*parts) if has_frames and not is_variant else None

    def partial_rules(self, n: int) -> list[PartialRule]:
        """From examples, from the counts of words and from the dictionary."""
        found = self.partials.of(n)
        return self._framer.revise(n, found) if self._framer else found

    def complete_rules(self, n: int, ranked: Sequence[tuple[float, PartialRule]]) -> list[Rule]:
        """From the partial rules, and from the case conversions. There is always one."""
        distinct: dict[object, tuple[float, PartialRule]] = {}
        for found in ranked:
            rule, core, own = found[1]
            distinct.setdefault((rule.signature(), core.category, own), found)
        self.markers.note(n, (each.rule for _, each in distinct.values()))
        rules = self._completer.rules(n, list(distinct.values()))
        rules += self._framer.conversions(n) if self._framer else ()
        if rules:
            return rules
        alone = [(0.0, each) for each in self.partials.alone(n)]
        return self._completer.rules(n, alone) or [self._completer.glued(n, alone[0][1])]

    def marker_rules(self, n: int, inner: Offer) -> list[Rule]:
        """Also those that give the node's whole translation at once: none, or a stored one."""
        sentence = self._sentence
        if n - 1 in sentence.conjunctions:  # The marker of the node before it says it.
            return [Rule((n,), (), {}, GENERAL_RULE, form=UNSAID)]
        rules = self.markers.rules(n, inner) or [self.markers.glue(n, inner)]
        if (features := omission(sentence, n)) is not None:
            features |= self.partials.word_features(n, NOTHING) if features else {}
            score = sentence.score(features)
            rules.append(Rule((n,), (), features, GENERAL_RULE, score=score, form=UNSAID))
        if sentence.nodes[n].parent == NO_HEAD and "stored sentences" not in sentence.without:
            rules += stored_sentences(sentence, self.partials)
        return rules
