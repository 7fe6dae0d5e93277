"""Which English tokens are function words, and whose."""

from collections.abc import Sequence
from itertools import groupby

from structebmt.parsing.verbatim import verbatim_runs
from structebmt.resources import table
from structebmt.script import fold
from structebmt.tree import NO_HEAD, Part, Token
from structebmt.tree.punctuation import is_punctuation


def attach(tokens: Sequence[Token]) -> tuple[list[int], list[Part]]:
    """For each token, the content word whose node it joins, and as what part."""
    own_parts = [
        Part.OUTER
        if _is_relative_pronoun(tokens, t) or _is_subordinator(tokens, t)
        else _part(token)
        for t, token in enumerate(tokens)
    ]
    hosts, parts = [], []
    for t, token in enumerate(tokens):
        host, part = t, own_parts[t]
        if token.relation == "fixed" and part is not None:  # the "of" of "because of"
            part = own_parts[token.head] or Part.CONTENT
        while own_parts[host] is not None:
            host = tokens[host].head
        hosts.append(host)
        parts.append(part or Part.CONTENT)
    # In "is in the drawer" the preposition is part of the predicate, and marks no edge.
    copulas = {token.head: t for t, token in enumerate(tokens) if token.relation == "cop"}
    for t, token in enumerate(tokens):
        if token.relation == "case" and parts[t] == Part.OUTER and copulas.get(token.head, t) < t:
            parts[t] = Part.INNER
    for word in (*_hyphenated_words(tokens), *_long_numerals(tokens), *verbatim_runs(tokens, "en")):
        _merge(word, tokens, hosts, parts)
    return hosts, parts


def _is_relative_pronoun(tokens: Sequence[Token], t: int) -> bool:
    token = tokens[t]
    return (
        token.xpos in table("function_words")["en"]["relative_pronoun_tags"]
        and token.head != NO_HEAD
        and tokens[token.head].deprel == "acl:relcl"
        and tokens[token.head].head < t
    )


def _is_subordinator(tokens: Sequence[Token], t: int) -> bool:
    """UD makes an adverb of the "when" of "when it rains". It marks its clause, as "if" does."""
    token = tokens[t]
    is_listed = fold(token.form) in table("function_words")["en"]["adverbial_subordinators"]
    return is_listed and token.head > t and tokens[token.head].relation == "advcl"


def _hyphenated_words(tokens: Sequence[Token]) -> list[range]:
    words: list[range] = []
    for t in range(1, len(tokens) - 1):
        before, hyphen, after = tokens[t - 1 : t + 2]
        glued = hyphen.form == "-" and not (before.space_after or hyphen.space_after)
        if glued and before.form[-1].isalnum() and after.form[0].isalnum():
            start = words.pop().start if words and t - 1 in words[-1] else t - 1
            words.append(range(start, t + 2))
    return words


def _long_numerals(tokens: Sequence[Token]) -> list[range]:
    """Runs such as "2.6 million" and "two hundred" in which one number heads the others."""
    runs = (
        list(run)
        for is_number, run in groupby(range(len(tokens)), lambda t: tokens[t].xpos == "CD")
        if is_number
    )
    return [
        range(run[0], run[-1] + 1)
        for run in runs
        if len(run) > 1
        and tokens[run[-1]].form.isalpha()
        and sum(tokens[t].head not in run for t in run) == 1
    ]


def _merge(word: range, tokens: Sequence[Token], hosts: list[int], parts: list[Part]) -> None:
    """Make a run of tokens, such as "well-known", the content of one node."""
    heads = [t for t in word if hosts[t] == t]
    outermost = [t for t in heads if tokens[t].head not in word]
    host = (outermost or heads or word)[-1]
    for t in range(len(tokens)):
        if t in word or hosts[t] in word:
            hosts[t] = host
    for t in word:
        parts[t] = Part.CONTENT


def _part(token: Token) -> Part | None:
    """None for a token that heads a node."""
    words = table("function_words")["en"]
    if token.head == NO_HEAD:
        return None
    if is_punctuation(token.form):
        return Part.OUTER
    if token.relation == "fixed" or token.deprel in words["content_relations"]:
        return Part.CONTENT
    if token.upos in words["content_tags"] or not fold(token.form).isascii():
        return None
    if token.relation in words["outer_relations"]:
        return Part.OUTER
    if token.relation in words["inner_relations"]:
        return Part.INNER
    if fold(token.form) in words["inner_words"] and token.upos != "VERB":
        return Part.INNER
    return None
