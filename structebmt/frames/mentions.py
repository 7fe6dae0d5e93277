"""Which nouns of a text name something that it has named before, or will name again."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import NamedTuple

from structebmt.frames.nouns import compound_of
from structebmt.frames.recent import Recent, has_named
from structebmt.resources import table
from structebmt.script import JAPANESE
from structebmt.tree import NO_HEAD, Tree


class Context(NamedTuple):
    """Where a sentence stands in its text. The tables give a sentence's number for each name."""

    number: int
    first: Mapping[str, int]
    last: Mapping[str, int]
    recent: Recent = ()  # also from other texts of its document


ALONE = Context(0, {}, {})


class Mention(NamedTuple):
    is_later: bool  # than one in an earlier sentence
    is_repeated: bool  # within its own sentence
    recurs: bool  # in a later sentence
    is_given: bool  # as a topic, or by a demonstrative


def contexts(trees: Sequence[Tree], earlier: Sequence[Recent]) -> list[Context]:
    """For the parsed sentences of one text, with what stands before each."""
    first: dict[str, int] = {}
    last: dict[str, int] = {}
    for number, tree in enumerate(trees if len(trees) > 1 else ()):
        for n in _nouns(tree):
            for name in _names(tree, n):
                first.setdefault(name, number)
            last[_phrase(tree, n)] = number
    return [Context(number, first, last, recent) for number, recent in enumerate(earlier)]


def mentions(tree: Tree, context: Context, is_common: Callable[[str], bool]) -> dict[int, Mention]:
    """For each noun that heads a phrase. `is_common` speaks of a word in the memory's field."""
    found: dict[int, Mention] = {}
    named: set[str] = set()
    for n in _nouns(tree):
        phrase, names, number = _phrase(tree, n), _names(tree, n), context.number
        found[n] = Mention(
            context.first.get(phrase, number) < number
            or _is_recent(tree, n, phrase, context.recent, is_common),
            phrase in named,
            any(context.last.get(name, 0) > number for name in names),
            _is_given(tree, n),
        )
        named |= names
    return found


def anaphors_of(tree: Tree, n: int) -> list[int]:
    """The 前記 of 前記半導体層, wherever in the compound the parser has hung it."""
    words, found, waiting = table("frames/nouns")["anaphors"], [], [n]
    for m in waiting:
        for child in tree.children[m]:
            if tree.tokens[tree.nodes[child].head].form in words and not tree.children[child]:
                found.append(child)
            elif not tree.nodes[child].outer and tree.nodes[child].relation != "acl":
                waiting.append(child)
    return found


def _nouns(tree: Tree) -> Iterator[int]:
    formal = table("frames/nouns")["never_mentions"].split()
    for n, node in enumerate(tree.nodes):
        head = tree.tokens[node.head]
        inside = node.parent != NO_HEAD and not node.outer and node.relation in ("compound", "nmod")
        is_noun = (
            head.upos in ("NOUN", "PROPN")
            and head.norm not in formal
            and JAPANESE.search(head.form)
        )
        if is_noun and not inside and not any(tree.tokens[t].inflection for t in node.inner):
            yield n


def _phrase(tree: Tree, n: int) -> str:
    """The noun with all its modifiers: 赤い箱 is not the 青い箱 of the sentence before."""
    anaphors, nodes = anaphors_of(tree, n), [n]
    for m in nodes:
        nodes += (child for child in tree.children[m] if child < n and child not in anaphors)
    tokens = (t for m in nodes for t in (tree.nodes[m].content if m == n else tree.nodes[m].tokens))
    return "".join(tree.tokens[t].form for t in sorted(tokens)).lower()


def _names(tree: Tree, n: int) -> set[str]:
    """What a later sentence may call it: 赤い温度センサ, 温度センサ or センサ."""
    return {_phrase(tree, n), compound_of(tree, n), tree.surface(tree.nodes[n].content).lower()}


def _is_recent(
    tree: Tree, n: int, phrase: str, recent: Recent, is_common: Callable[[str], bool]
) -> bool:
    """が tends to bring in something new, and before ある or いる it always does."""
    if not any(phrase in line.lower() for line in recent):
        return False
    node = tree.nodes[n]
    has_ga = node.parent != NO_HEAD and any(tree.tokens[t].form == "が" for t in node.outer)
    verbs = table("function_words")["ja"]["existence_verbs"]
    if has_ga and tree.tokens[tree.nodes[node.parent].head].norm in verbs:
        return False
    is_relative = phrase in table("frames/nouns")["relatives"].split()
    return not is_relative and has_named(
        recent, phrase, has_ga, is_common(tree.tokens[node.head].norm)
    )


def _is_given(tree: Tree, n: int) -> bool:
    is_topic = any(tree.tokens[t].form == "は" for t in tree.nodes[n].outer)
    return is_topic or any(tree.nodes[child].relation == "det" for child in tree.children[n])
