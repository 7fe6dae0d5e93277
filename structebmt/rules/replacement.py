"""Putting other words in the place of some of a rule's."""

from structebmt.grammar.english import VERBATIM
from structebmt.grammar.japanese import FROZEN
from structebmt.grammar.word import Word
from structebmt.memory.patterns import Core, inflects
from structebmt.rules.input import Input
from structebmt.rules.rule import GENERAL_RULE, Item, Origin, Rule, Terminal
from structebmt.tree import Part

_ALIKE = {"NAME": "NOUN"}


def can_replace(core: Core, category: str) -> bool:
    """Whether it fits the shell that a word of this category had."""
    return _ALIKE.get(core.category, core.category) == _ALIKE.get(category, category)


def with_core(sentence: Input, rule: Rule, n: int, core: Core, origin: Origin) -> Rule:
    """The new words stand where the node's main word stood, and take its form."""
    items: list[Item] = []
    for item in rule.items:
        if not (isinstance(item, Terminal) and (item.node, item.part) == (n, Part.CONTENT)):
            items.append(item)
        elif item.category:
            words = list(core.words)
            if inflects(core) and item.word.form not in (FROZEN, VERBATIM):
                words[core.main] = sentence.morphology.inflect(words[core.main], item.word.form)
            items += (
                Terminal(word, n, Part.CONTENT, origin, core.category * (k == core.main))
                for k, word in enumerate(words)
            )
    return rule.varied(tuple(items), {})


def with_owners(sentence: Input, rule: Rule) -> Rule:
    """A possessive that the example supplied for a noun inside it becomes the subject's."""
    items = list(rule.items)
    for k, item in enumerate(items):
        is_supplied = (
            isinstance(item, Terminal) and item.part == Part.INNER and item.word.form == "PRP$"
        )
        if (
            is_supplied
            and item.node != rule.nodes[0]
            and (owner := sentence.discourse.owner(item.node))
        ):
            assert isinstance(item, Terminal)
            if owner != item.word.text:
                items[k] = Terminal(
                    Word(owner, owner, "", "PRP$"), item.node, item.part, GENERAL_RULE
                )
    rule.items = tuple(items)
    return rule
