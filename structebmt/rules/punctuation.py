"""Punctuation by the table, for where no example has the input's."""

from collections import defaultdict
from collections.abc import Iterable
from functools import cache

from structebmt.grammar.word import Word
from structebmt.resources import table
from structebmt.rules.input import Input
from structebmt.rules.rule import GENERAL_RULE, Item, NonTerminal, Terminal
from structebmt.script import Language, fold
from structebmt.tree import Part
from structebmt.tree.punctuation import is_comma, is_punctuation

Words = tuple[Word, ...]
_ENCLOSING = set('()[]{}「」『』【】〈〉《》“”"')


def brackets(texts: Iterable[str]) -> int:
    return sum(fold(text) in _ENCLOSING for text in texts)


def is_mark(text: str) -> bool:
    """Commas come and go in translation; other punctuation should not."""
    return is_punctuation(text) and not is_comma(text)


def marks_around(sentence: Input, n: int, before: Words, after: Words) -> tuple[Words, Words]:
    """A marker with the node's marks added: brackets next to the phrase, the rest at the ends."""
    tree, node = sentence.tree, sentence.tree.nodes[n]
    enclosing: dict[bool, list[Word]] = defaultdict(list)  # by whether it follows the head
    others: dict[bool, list[Word]] = defaultdict(list)
    for t in node.outer:
        form, follows = tree.tokens[t].form, t > node.head
        if is_mark(form) and (text := _counterpart(form, sentence.target)):
            if follows and form == '"':  # It is the closing one: 」, not 「.
                text = table("function_words")["brackets"].get(text, text)
            (enclosing if brackets([form]) else others)[follows].append(Word(text, text))
    return (*others[False], *before, *enclosing[False]), (*enclosing[True], *after, *others[True])


def with_marks(sentence: Input, n: int, phrase: NonTerminal, *leading: Terminal) -> list[Item]:
    """A phrase with the words before it, and with its node's marks."""
    before, after = marks_around(sentence, n, tuple(each.word for each in leading), ())
    given = {each.word: each for each in leading}

    def terminal(word: Word) -> Terminal:
        return given.get(word) or Terminal(word, n, Part.OUTER, GENERAL_RULE)

    return [*map(terminal, before), phrase, *map(terminal, after)]


@cache
def _counterpart(mark: str, target: Language) -> str:
    rows = (row if target == "en" else row[::-1] for row in table("punctuation"))
    return next((str(to) for source, to in rows if fold(source) == fold(mark)), mark)
