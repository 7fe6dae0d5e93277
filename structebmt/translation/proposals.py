"""All the rules for one input node, from examples, from patterns and from the dictionary."""

from collections.abc import Iterable
from itertools import islice

from structebmt.grammar.profiles import word_set
from structebmt.grammar.roles import role_of
from structebmt.memory.patterns import NOTHING, Core, core_contexts
from structebmt.translation.checks import clause_features, is_said_again
from structebmt.translation.drafts import Draft, Drafter
from structebmt.translation.frames.framer import Framer
from structebmt.translation.ordering import Orderer
from structebmt.translation.polarity import is_said_by_predicate
from structebmt.translation.rule import Origin, Rule
from structebmt.translation.search import Outlook
from structebmt.translation.shells import ShellFitter
from structebmt.translation.task import Task
from structebmt.translation.widths import best
from structebmt.tree import Part


class Proposer:
    """`outlook` estimates what the children and the language model will add to a rule's score."""

    def __init__(self, task: Task, orderer: Orderer, outlook: Outlook) -> None:
        self._task, self._outlook = task, outlook
        self._fitter = ShellFitter(task, orderer)
        self._drafter = Drafter(task, self._fitter)
        self.framer = Framer(task, self._drafter, orderer)

    def rules(self, n: int, framed: bool = True) -> list[Rule]:
        """With their shells fitted, but with some children still unplaced."""
        task, widths = self._task, self._task.widths
        drafts = self._drafter.drafts(n)
        drafts = self.framer.revise(n, drafts) if framed else drafts
        promise = {
            id(rule): task.score(rule.features) + self._outlook(rule, shelled=False)
            for rule, _, _ in drafts
        }

        def promising(drafts: Iterable[Draft], count: int) -> list[Draft]:
            return best(drafts, lambda draft: promise[id(draft.rule)], count, widths.margin)

        # A verb that is aligned with a pronoun has its English tense on some other node's word.
        unfit = ("", "PRON", "DET") if task.nodes[n].category == "VERB" else ("",)
        repairable = [draft for draft in drafts if draft.core.category not in unfit]
        repairable = repairable or [draft for draft in drafts if draft.core.words]
        rules = [
            self._with_own_shell(rule, core, shell)
            for rule, core, shell in promising(drafts, widths.drafts)
            if shell is not None
        ]
        distinct: dict[object, Draft] = {}
        for draft in promising(repairable, len(drafts)):
            distinct.setdefault((draft.core.category, draft.rule.signature(shelled=False)), draft)
        refitted = list(islice(distinct.values(), widths.refitted))
        if task.nodes[n].category == "VERB" and all(d.core.category != "VERB" for d in refitted):
            # Only its shell will show that a noun cannot do the work of a verb.
            refitted += promising((d for d in repairable if d.core.category == "VERB"), 1)
        for rank, (rule, core, _) in enumerate(refitted):
            rules += islice(self._fitter.refit(rule, core), max(1, widths.shells - rank))
        for rule in rules:
            self._judge(rule)
        return rules

    def _with_own_shell(self, rule: Rule, core: Core, shell: str) -> Rule:
        n = rule.nodes[0]
        features = self._fitter.features(n, core, shell) if core.words else {}
        return rule.varied(rule.items, features | self._task.precedents.for_detail(rule.origin, n))

    def _judge(self, rule: Rule) -> None:
        """Add the role and the features that depend on the root's finished shell."""
        task, n = self._task, rule.nodes[0]
        own = [placed for placed in rule.words() if placed.node == n and placed.part != Part.OUTER]
        words = tuple(placed.word for placed in own)
        main = next((placed for placed in own if placed.category), None)
        rule.role = role_of(words, main.category if main else "", task.target)
        features = clause_features(task, rule) | task.advice.features(n, Part.INNER, words)
        features["function words"] = sum(placed.part == Part.INNER for placed in own)
        if main and task.nodes[n].category != "NAME":  # Examples from headings bring capitals.
            features["capitals"] = main.word.text.istitle() and main.word.text != "I"
        if task.target == "en":
            features |= task.advice.features(n, Part.CONTENT, words)  # of a conjunction
            features["misfits marker"] = not self._fitter.fits(n, rule.role)
        rule.features |= features

    def omission(self, n: int) -> Rule | None:
        """A pronoun may go unsaid, as often as the examples leave it so. So may a "no" or a
        "never" that the predicate says."""
        task, node = self._task, self._task.nodes[n]
        bare = not (task.children[n] or node.gist or node.marks)
        needed = task.target == "en" and node.relation == "nsubj"
        again = is_said_again(task, n) or is_said_by_predicate(task, n)
        omissible = again or node.key in word_set("omissible", task.source)
        if needed or not (bare and omissible) or n in task.terms:
            return None
        if task.advice.unsaid(n, Part.OUTER, ()) or (task.source == "en" and node.marker):
            return None
        if again:
            return Rule((n,), (), {}, "", Origin("pattern"))
        seen = task.memory.outcomes(core_contexts(task.nodes, n)[0])
        example = seen.examples.get(NOTHING.encode())
        features = {"unsaid": 1, **self._drafter.core_features(n, NOTHING)}
        return Rule((n,), (), features, "", Origin("pattern", example)) if example else None
