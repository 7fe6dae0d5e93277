"""Splitting a segment of several sentences into pairs, where its two sides agree."""

import re
from collections import Counter

from structebmt.parsing.protected import context, find_protected
from structebmt.parsing.sentences import MAX_CHARACTERS, cell_places, covered, split_sentences
from structebmt.script import JAPANESE, fold

_STOP_INSIDE = re.compile(r"[。！？．!?].*?\w", re.DOTALL)
_LITERAL = re.compile(r"%[-+#0-9$.]*[a-z]|\{[^{}]*\}|[a-z0-9_]+")
_TAG = re.compile(r"<(/?)([A-Za-z][\w:-]*+)[^<>]*+>")
_MOST_SKEW = 2.0  # how far a sentence's share of its side may differ from its partner's
_SLACK = 0.1  # added to each share, since short sentences vary most


def split_segment(ja: str, en: str) -> list[tuple[str, str]]:
    """The sides agree if they have as many sentences, of like lengths, and no number, name or
    placeholder is in one sentence on one side and in another on the other.

    >>> split_segment("雨だ。傘を持って行きなさい。", "It is raining. Take an umbrella.")
    [('雨だ。', 'It is raining.'), ('傘を持って行きなさい。', 'Take an umbrella.')]
    >>> len(split_segment("3時に来ます。待っていて。", "Please wait. I will come at 3."))
    1
    """
    if cells := _cell_pairs(ja, en):  # Only the whole has the layout.
        return [(ja, en), *(pair for cell in cells for pair in split_segment(*cell))]
    if not _STOP_INSIDE.search(ja[:MAX_CHARACTERS]):
        return [(ja, en)]
    japanese, english = split_sentences(ja, "ja"), split_sentences(en, "en")
    agree = (
        len(japanese) == len(english) > 1
        and all(map(_is_whole, japanese + english))
        and _are_in_proportion(japanese, english)
        and _share_literals(japanese, english)
    )
    return list(zip(japanese, english, strict=True)) if agree else [(ja, en)]


def _cell_pairs(ja: str, en: str) -> list[tuple[str, str]]:
    """Of usage lines and rows, which are translated cell by cell. Prose wraps anywhere."""
    if not all(context("usage").match(line) or "\t" in line.strip() for line in en.splitlines()):
        return []
    japanese, english = (
        [text[a:b].strip() for a, b in cell_places(text, covered(text, find_protected(text)))]
        for text in (ja, en)
    )
    if not len(japanese) == len(english) > 1 or not _share_literals(japanese, english):
        return []
    return [(a, b) for a, b in zip(japanese, english, strict=True) if b and JAPANESE.search(a)]


def _is_whole(sentence: str) -> bool:
    """Not a piece that was cut for its length, nor one with half of a pair of tags."""
    tags = Counter(_TAG.findall(sentence))
    paired = all(tags["", name] == count for (slash, name), count in tags.items() if slash)
    return paired and len(sentence) < MAX_CHARACTERS * 0.9


def _are_in_proportion(japanese: list[str], english: list[str]) -> bool:
    ja_mean, en_mean = (sum(map(len, side)) / len(side) for side in (japanese, english))
    ratios = (
        (len(ja) / ja_mean + _SLACK) / (len(en) / en_mean + _SLACK)
        for ja, en in zip(japanese, english, strict=True)
    )
    return all(1 / _MOST_SKEW <= ratio <= _MOST_SKEW for ratio in ratios)


def _share_literals(japanese: list[str], english: list[str]) -> bool:
    """What both sides hold must be together in at least one pair of sentences."""
    ja, en = ([set(_LITERAL.findall(fold(s))) for s in side] for side in (japanese, english))
    together = set().union(*map(set.intersection, ja, en))
    return set().union(*ja) & set().union(*en) <= together
