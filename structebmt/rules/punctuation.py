"""Punctuation by the table, for where no example has the input's."""

from collections import defaultdict
from collections.abc import Iterable
from functools import cache

from structebmt.grammar.word import Word
from structebmt.resources import table
from structebmt.rules.input import Input
from structebmt.rules.rule import Item, NonTerminal, Origin, Terminal
from structebmt.script import Language, fold
from structebmt.tree import Part
from structebmt.tree.punctuation import is_comma, is_punctuation

_ENCLOSING = set('()[]{}「」『』【】〈〉《》“”"')


def brackets(texts: Iterable[str]) -> int:
    return sum(fold(text) in _ENCLOSING for text in texts)


def is_mark(text: str) -> bool:
    """Commas come and go in translation; other punctuation should not."""
    return is_punctuation(text) and not is_comma(text)


def with_marks(sentence: Input, n: int, items: tuple[Item, ...]) -> tuple[Item, ...]:
    """An edge with the node's marks added: brackets around the slot, the rest at the ends."""
    tree, node = sentence.tree, sentence.tree.nodes[n]
    enclosing: dict[bool, list[Item]] = defaultdict(list)  # by whether it follows the head
    others: dict[bool, list[Item]] = defaultdict(list)
    for t in node.outer:
        form, follows = tree.tokens[t].form, t > node.head
        if is_mark(form) and (text := _counterpart(form, sentence.target)):
            if follows and form == '"':  # It is the closing one: 」, not 「.
                text = table("function_words")["brackets"].get(text, text)
            placed = Terminal(Word(text, text), n, Part.OUTER, Origin("pattern"))
            (enclosing if brackets([form]) else others)[follows].append(placed)
    slot = next(k for k, item in enumerate(items) if isinstance(item, NonTerminal))
    enclosed = (*enclosing[False], items[slot], *enclosing[True])
    return (*others[False], *items[:slot], *enclosed, *items[slot + 1 :], *others[True])


@cache
def _counterpart(mark: str, target: Language) -> str:
    rows = (row if target == "en" else row[::-1] for row in table("punctuation"))
    return next((str(to) for source, to in rows if fold(source) == fold(mark)), mark)
