"""Word choice by frame (Table 2): a predicate's English follows the kinds of its arguments."""

import math
from collections.abc import Sequence

from structebmt.frames import Analysis, matching
from structebmt.frames.rules import WORD_CHOICE, Equivalent
from structebmt.grammar.word import Word
from structebmt.memory.patterns import Core, core_contexts
from structebmt.rules import features as f
from structebmt.rules.dictionary import Option, attests, spellings_of, usual_gloss
from structebmt.rules.input import Input
from structebmt.rules.partial import PartialRule, PartialRules
from structebmt.rules.punctuation import with_marks
from structebmt.rules.rule import NonTerminal, Origin, Rule, Terminal
from structebmt.tree import Part

_ORIGIN = Origin("dictionary", rule=WORD_CHOICE)
_SETTLED = math.log(0.7)  # the share of the votes with which the examples need no help
_AGREED = 0.6  # the share of a word's examples with which they overrule its usual sense
_LARGE = 10_000  # pairs
_NEGATING = tuple("不無非未")  # An example may say their "not" with another word.
_UNSEEN = -2.0  # the votes for an equivalent that no example has


def with_equivalent(
    sentence: Input, analysis: Analysis, partials: PartialRules, n: int, drafts: list[PartialRule]
) -> list[PartialRule]:
    """The rule of the equivalent, with the others that agree with it or have its arguments."""
    if n in sentence.terms or not (found := matching.equivalent(sentence.model.rules, analysis, n)):
        return drafts
    equivalent, bound = found
    core = _core(sentence, n, equivalent)
    shown = [draft for draft in drafts if _shows(sentence, draft.rule, bound)]
    usual = (d for d in drafts if d.core.text == core.text and d.rule.origin.kind == "example")
    votes = max((draft.rule.features[f.VOTES] for draft in usual), default=_UNSEEN)
    has_pattern = any(term.argument for term in equivalent.english)
    if votes > _SETTLED and not has_pattern:
        return drafts
    differing = [draft.rule for draft in shown if draft.core.text != core.text]
    corrected = any(rule.features.get(f.CORRECTION) for rule in differing)
    if corrected or (shown and len(differing) == len(shown)):
        return drafts
    kept = [d for d in drafts if d in shown or (d.core.text == core.text and not has_pattern)]
    chosen = partials.from_option(n, Option(core, _ORIGIN, {f.DICTIONARY: 1, f.VOTES: votes}))
    _add_pattern(sentence, chosen.rule, equivalent, bound)
    return [*kept, chosen]


def unusual(sentence: Input, n: int, drafts: Sequence[PartialRule]) -> list[PartialRule]:
    """The drafts that give way to the word's usual sense in a converted clause, unless the
    examples agree on them or have them in a like sentence. So does what a large memory has only
    once and the dictionary not at all, which is mostly a fault of alignment."""
    if n in sentence.terms or any(draft.rule.origin.rule == WORD_CHOICE for draft in drafts):
        return []
    gloss = usual_gloss(spellings_of(sentence, n), sentence.nodes[n].category)
    usual = {gloss.en} & {draft.core.text for draft in drafts} if gloss else set()
    counts, _, total = sentence.memory.patterns.outcomes(core_contexts(sentence.nodes, n)[0])
    can_doubt = sentence.memory.size >= _LARGE and any(
        d.rule.features.get(f.ATTESTED) for d in drafts
    )

    def gives_way(draft: PartialRule) -> bool:
        count = counts.get(draft.core.encode(), 0)
        is_doubtful = can_doubt and (count == 1 or sentence.nodes[n].key.startswith(_NEGATING))
        if is_doubtful and not attests(sentence, n, draft.core):
            return True
        return bool(usual) and draft.core.text not in usual and count <= _AGREED * total

    return [draft for draft in drafts if gives_way(draft) and not _shows(sentence, draft.rule, {})]


def _shows(sentence: Input, rule: Rule, bound: matching.Bound) -> bool:
    """Whether the rule's example has the word with the same arguments. Where no argument decides,
    any other noun or verb that the two sentences share will do."""
    if rule.features.get(f.COMPOUND_GLOSS) or rule.features.get(f.CORRECTION):
        return True
    if rule.origin.kind != "example" or not rule.origin.example:
        return False
    stored = sentence.memory.example(rule.origin.example).keys
    if bound:
        return all(sentence.nodes[argument.noun].key in stored for argument in bound.values())
    others = (node for m, node in enumerate(sentence.nodes) if m != rule.nodes[0])
    return any(node.key in stored and node.category in ("NOUN", "VERB") for node in others)


def _core(sentence: Input, n: int, equivalent: Equivalent) -> Core:
    """The words up to the first argument, less the preposition that belongs to it."""
    parts = equivalent.english
    stop = next((max(k - 1, 1) for k, part in enumerate(parts) if part.argument), len(parts))
    words = tuple(Word(part.word, part.word) for part in parts[:stop])
    if words[0].text == "be" and words[1:]:
        return Core("ADJ", len(words) - 2, words[1:])
    if (category := sentence.nodes[n].category) == "VERB":
        return Core("VERB", 0, words)
    return Core({"NA": "ADJ", "NAME": "NOUN"}.get(category, category), len(words) - 1, words)


def _add_pattern(
    sentence: Input, rule: Rule, equivalent: Equivalent, bound: matching.Bound
) -> None:
    """Give the arguments that the equivalent names their places and their prepositions."""
    parts = equivalent.english
    for k, part in enumerate(parts):
        if not part.argument or (n := bound[part.argument].node) not in rule.unplaced:
            continue
        if sentence.nodes[n].marker != bound[part.argument].marker:
            continue  # は and も have their own patterns.
        preposition = [parts[k - 1].word] if k > 1 and not parts[k - 1].argument else []
        words = (
            Terminal(Word(text, text, "", "IN"), n, Part.OUTER, _ORIGIN) for text in preposition
        )
        rule.items += tuple(with_marks(sentence, n, NonTerminal(n, False, "NOUN"), *words))
        rule.unplaced = tuple(child for child in rule.unplaced if child != n)
