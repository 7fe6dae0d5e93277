"""Plain and polite style in Japanese."""

from collections.abc import Callable, Sequence
from typing import Literal, TypeVar

from structebmt.grammar import japanese
from structebmt.grammar.word import Word
from structebmt.resources import table

Style = Literal["plain", "polite"]
_T = TypeVar("_T")


def restyle(
    items: Sequence[_T], style: Style, word_of: Callable[[_T], Word], like: Callable[[_T, Word], _T]
) -> list[_T]:
    """Rewrite the endings of some items that each hold a word. `like` makes a new item.

    Everything is made plain first; polite style then changes the end of the sentence only.
    """
    result = list(items)
    rules = table("style")
    for name in ("plain", "polite")[: 1 + (style == "polite")]:
        start = 0
        while start < len(result):
            words = [word_of(item) for item in result]
            for pattern, replacement in rules[name]:
                stop = start + len(pattern)
                applies = name == "plain" or _ends_sentence(words[stop:])
                if applies and stop <= len(words) and all(map(_fits, pattern, words[start:stop])):
                    made = (_make(text, words[start]) for text in replacement)
                    result[start:stop] = [
                        like(result[min(start + k, stop - 1)], w) for k, w in enumerate(made)
                    ]
                    start += len(replacement) - 1
                    break
            start += 1
    return result


def _ends_sentence(rest: Sequence[Word]) -> bool:
    final = table("style")["final_particles"]
    return all(word.text in final or not word.text[0].isalnum() for word in rest)


def _fits(pattern: str, word: Word) -> bool:
    """A pattern is a lemma or a kind in capitals, and after a slash the form, if it has one."""
    name, _, form = pattern.partition("/")
    kinds = table("style")["kinds"]
    is_it = word.paradigm in kinds[name] if name in kinds else word.lemma == name
    return is_it and (word.form == form or (not form and name not in kinds and not word.paradigm))


def _make(pattern: str, first: Word) -> Word:
    name, _, form = pattern.partition("/")
    rules = table("style")
    word = first if name in rules["kinds"] else Word(*rules["words"][name])
    return japanese.inflect(word, form)
