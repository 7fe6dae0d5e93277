"""The noun phrases of one aligned pair, each with the English subtree that translates it."""

import re
from collections.abc import Iterator, Sequence
from itertools import groupby

from structebmt.resources import table
from structebmt.script import JAPANESE, fold
from structebmt.tree import Part, Tree

Link = tuple[int, int]  # a Japanese token and an English one

_LONGEST = 8  # English tokens
_NOUNS = ("NOUN", "PROPN")


def noun_phrases(ja: Tree, en: Tree, links: Sequence[Link]) -> Iterator[tuple[range, range | None]]:
    """Each whole compound noun. It has no translation if its links make no noun phrase."""
    patterns = table("cat/terms")
    for is_noun, group in groupby(
        range(len(ja.tokens)), lambda t: bool(re.match(patterns["nouns"], ja.tokens[t].xpos))
    ):
        tokens = list(group)
        while tokens and ja.tokens[tokens[-1]].form in patterns["not_last"]:
            tokens.pop()
        if is_noun and tokens and _is_term(ja, run := range(tokens[0], tokens[-1] + 1)):
            span = _translation(run, en, links)
            names = re.findall("[a-z_]+", fold(ja.surface(run)))  # as the "with" of with 文
            yield run, span if span and all(n in fold(en.surface(span)) for n in names) else None


def _is_term(ja: Tree, run: range) -> bool:
    """Not a date or an amount, a noun that is used as a verb or an adverb, or code."""
    first, last, text = ja.tokens[run[0]], ja.tokens[run[-1]], ja.surface(run)
    return (
        len(text) > 1
        and bool(JAPANESE.search(text))
        and not any(re.match(table("cat/terms")["no_terms"], ja.tokens[t].xpos) for t in run)
        and not first.xpos.startswith("接尾辞")
        and not (len(run) == 1 and last.xpos.endswith("副詞可能"))
        and last.upos not in ("VERB", "ADJ", "ADV")
        and ja.part_of[run[0]] == Part.CONTENT
    )


def _translation(run: range, en: Tree, links: Sequence[Link]) -> range | None:
    own = {e for j, e in links if j in run and en.part_of[e] == Part.CONTENT}
    others = {e for j, e in links if j not in run} - own
    if not own:
        return None
    # A word that the aligner left over belongs to its compound, as "Temple" does to "Todai-ji".
    start, stop = min(own), max(own) + 1
    while start > 0 and start - 1 not in others and _are_joined(en, start - 1):
        start -= 1
    while stop < len(en.tokens) and stop not in others and _are_joined(en, stop - 1):
        stop += 1
    span = range(start, stop)
    tokens = en.tokens[start:stop]
    is_subtree = sum(token.head not in span for token in tokens if token.form != "-") == 1
    is_clean = all(re.fullmatch(r"[\w'’-]+", token.form) for token in tokens)
    is_own = not any(en.part_of[e] == Part.CONTENT for e in others.intersection(span))
    edges = (t for t in (start - 1, stop - 1) if 0 <= t < len(en.tokens) - 1)
    is_whole = not any(_are_joined(en, t) for t in edges) and en.part_of[start] == Part.CONTENT
    is_phrase = is_subtree and is_clean and is_whole and tokens[-1].upos in _NOUNS
    return span if is_phrase and is_own and len(span) <= _LONGEST else None


def _are_joined(en: Tree, t: int) -> bool:
    """Whether a token and the next are parts of one word, or of one name."""
    first, second = en.tokens[t : t + 2]
    is_hyphenated = "-" in (first.form, second.form) and not first.space_after
    is_bound = bool(re.fullmatch(table("cat/terms")["in_a_name"], f"{first.form} {second.form}"))
    return is_hyphenated or is_bound or first.upos == second.upos == "PROPN"
