"""All the rules for one input node, from examples, from patterns and from the dictionary."""

from collections.abc import Iterable
from itertools import islice

from structebmt.decoder.chart import Outlook
from structebmt.grammar.profiles import word_set
from structebmt.grammar.roles import role_of
from structebmt.memory.patterns import NOTHING, Core, core_contexts
from structebmt.rules.checks import clause_features, is_said_again
from structebmt.rules.conversions.framer import Framer
from structebmt.rules.function_words import ShellFitter
from structebmt.rules.input import Input
from structebmt.rules.limits import best
from structebmt.rules.negation import is_said_by_predicate
from structebmt.rules.partial import PartialRule, PartialRules
from structebmt.rules.reordering import Reorderer
from structebmt.rules.rule import Origin, Rule
from structebmt.tree import Part


class Proposer:
    """`outlook` estimates what the children and the language model will add to a rule's score."""

    def __init__(self, sentence: Input, reorderer: Reorderer, outlook: Outlook) -> None:
        self._sentence, self._outlook = sentence, outlook
        self._fitter = ShellFitter(sentence, reorderer)
        self._drafter = PartialRules(sentence, self._fitter)
        self.framer = Framer(sentence, self._drafter, reorderer)

    def rules(self, n: int, framed: bool = True) -> list[Rule]:
        """With their shells fitted, but with some children still unplaced."""
        sentence, limits = self._sentence, self._sentence.limits
        drafts = self._drafter.drafts(n)
        drafts = self.framer.revise(n, drafts) if framed else drafts
        promise = {
            id(rule): sentence.score(rule.features) + self._outlook(rule, shelled=False)
            for rule, _, _ in drafts
        }

        def promising(drafts: Iterable[PartialRule], count: int) -> list[PartialRule]:
            return best(drafts, lambda draft: promise[id(draft.rule)], count, limits.margin)

        # A verb that is aligned with a pronoun has its English tense on some other node's word.
        unfit = ("", "PRON", "DET") if sentence.nodes[n].category == "VERB" else ("",)
        repairable = [draft for draft in drafts if draft.core.category not in unfit]
        repairable = repairable or [draft for draft in drafts if draft.core.words]
        rules = [
            self._with_own_shell(rule, core, shell)
            for rule, core, shell in promising(drafts, limits.drafts)
            if shell is not None
        ]
        distinct: dict[object, PartialRule] = {}
        for draft in promising(repairable, len(drafts)):
            distinct.setdefault((draft.core.category, draft.rule.signature(shelled=False)), draft)
        refitted = list(islice(distinct.values(), limits.refitted))
        if sentence.nodes[n].category == "VERB" and all(
            d.core.category != "VERB" for d in refitted
        ):
            # Only its shell will show that a noun cannot do the work of a verb.
            refitted += promising((d for d in repairable if d.core.category == "VERB"), 1)
        for rank, (rule, core, _) in enumerate(refitted):
            rules += islice(self._fitter.refit(rule, core), max(1, limits.shells - rank))
        for rule in rules:
            self._judge(rule)
        return rules

    def _with_own_shell(self, rule: Rule, core: Core, shell: str) -> Rule:
        n = rule.nodes[0]
        features = self._fitter.features(n, core, shell) if core.words else {}
        return rule.varied(rule.items, features | self._sentence.fuzzy.for_detail(rule.origin, n))

    def _judge(self, rule: Rule) -> None:
        """Add the role and the features that depend on the root's finished shell."""
        sentence, n = self._sentence, rule.nodes[0]
        own = [placed for placed in rule.words() if placed.node == n and placed.part != Part.OUTER]
        words = tuple(placed.word for placed in own)
        main = next((placed for placed in own if placed.category), None)
        rule.role = role_of(words, main.category if main else "", sentence.target)
        features = clause_features(sentence, rule) | sentence.predictions.features(
            n, Part.INNER, words
        )
        features["function words"] = sum(placed.part == Part.INNER for placed in own)
        if main and sentence.nodes[n].category != "NAME":  # Examples from headings bring capitals.
            features["capitals"] = main.word.text.istitle() and main.word.text != "I"
        if sentence.target == "en":
            features |= sentence.predictions.features(n, Part.CONTENT, words)  # of a conjunction
            features["misfits marker"] = not self._fitter.fits(n, rule.role)
        rule.features |= features

    def omission(self, n: int) -> Rule | None:
        """A pronoun may go unsaid, as often as the examples leave it so. So may a "no" or a
        "never" that the predicate says."""
        sentence, node = self._sentence, self._sentence.nodes[n]
        bare = not (sentence.children[n] or node.gist or node.marks)
        needed = sentence.target == "en" and node.relation == "nsubj"
        again = is_said_again(sentence, n) or is_said_by_predicate(sentence, n)
        omissible = again or node.key in word_set("omissible", sentence.source)
        if needed or not (bare and omissible) or n in sentence.terms:
            return None
        if sentence.predictions.unsaid(n, Part.OUTER, ()) or (
            sentence.source == "en" and node.marker
        ):
            return None
        if again:
            return Rule((n,), (), {}, "", Origin("pattern"))
        seen = sentence.memory.outcomes(core_contexts(sentence.nodes, n)[0])
        example = seen.examples.get(NOTHING.encode())
        features = {"unsaid": 1, **self._drafter.core_features(n, NOTHING)}
        return Rule((n,), (), features, "", Origin("pattern", example)) if example else None
