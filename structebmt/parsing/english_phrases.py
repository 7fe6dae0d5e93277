"""Phrases that act as one function word, as their Japanese counterparts do: "have to" is an
auxiliary, and "in spite of" a preposition."""

from collections.abc import Sequence
from functools import cache

from structebmt.resources import table
from structebmt.script import fold
from structebmt.tree import NO_HEAD, Token


def with_content_words_as_heads(tokens: Sequence[Token]) -> list[Token]:
    """A copy for grouping only; the tree keeps the parser's own heads."""
    result = list(tokens)
    forms = [fold(token.form) for token in tokens]
    for t in range(len(result) - 2):
        _attach_relative(result, t)
        verbs = (v for v in range(t + 2, len(result)) if result[v].head == t)
        verb = next((v for v in verbs if result[v].relation in ("xcomp", "advcl")), None)
        if verb is not None and _is_auxiliary(result, t, verb):
            _demote(result, range(t, t + 2), verb, "aux", "AUX")
        for phrase in _markers().get(forms[t], ()):
            span = range(t, t + len(phrase))
            if forms[t : span.stop] == phrase and (governed := _governed(result, span)):
                _demote(result, span, governed, "case", "ADP")
                break
    return result


def _attach_relative(tokens: list[Token], t: int) -> None:
    """A clause that opens with "who" or "which" just after a noun is relative, whatever the parser
    has made of it."""
    token, noun = tokens[t], t - 1 - (tokens[t - 1].form == ",")
    if token.form not in ("who", "which") or noun < 0 or token.head <= t:
        return
    is_loose = tokens[token.head].relation in ("advcl", "parataxis", "conj", "acl", "appos")
    above = noun
    while above not in (NO_HEAD, token.head):
        above = tokens[above].head
    if is_loose and above == NO_HEAD and tokens[noun].upos in ("NOUN", "PROPN"):
        tokens[token.head] = tokens[token.head]._replace(head=noun, deprel="acl:relcl")


def _demote(tokens: list[Token], span: range, head: int, relation: str, upos: str) -> None:
    """Hang a phrase on `head`, which takes the place of any word of the phrase above it."""
    above = tokens[head].head
    while above != NO_HEAD:
        if above in span:
            top = tokens[above]
            tokens[head] = tokens[head]._replace(head=top.head, deprel=top.deprel)
        above = tokens[above].head
    for t, token in enumerate(tokens):
        if t in span:
            tokens[t] = token._replace(head=head, deprel=relation, upos=upos)
        elif token.head in span:
            tokens[t] = token._replace(head=head)


@cache
def _markers() -> dict[str, list[list[str]]]:
    """By first word, the longest first."""
    phrases: dict[str, list[list[str]]] = {}
    for phrase in sorted(table("function_words")["en"]["markers"], key=len, reverse=True):
        phrases.setdefault(phrase.split()[0], []).append(phrase.split())
    return phrases


def _governed(tokens: Sequence[Token], span: range) -> int | None:
    """The head of what follows a phrase, if the phrase's last word marks it."""
    last = tokens[span[-1]]
    return last.head if last.relation in ("case", "mark") and last.head >= span.stop else None


def _is_auxiliary(tokens: Sequence[Token], t: int, verb: int) -> bool:
    words = table("function_words")["en"]
    token, after = tokens[t], tokens[t + 1]
    if token.lemma == "let":
        return fold(after.form) == "'s" and after.head in (t, verb)
    if after.xpos != "TO" or after.head != verb or token.upos == "NOUN":
        return False
    auxiliaries = {w.lemma for w in tokens[:t] if w.head == t and w.relation == "aux"}
    if token.lemma in words["wishes"]:
        return "would" in auxiliaries
    if token.form == "used" and token.xpos != "VBD":  # "is used to open" is a passive.
        return False
    return token.lemma in words["catenatives"] or f"={fold(token.form)}" in words["catenatives"]
