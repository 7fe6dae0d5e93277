"""Treating "have to", "want to" and "let's" as auxiliaries, as their Japanese counterparts are."""

from collections.abc import Sequence

from structebmt.resources import table
from structebmt.script import fold
from structebmt.tree import Token


def with_main_verbs_as_heads(tokens: Sequence[Token]) -> list[Token]:
    """A copy for grouping only; the tree keeps the parser's own heads."""
    result = list(tokens)
    for t in range(len(result) - 2):
        verbs = (v for v in range(t + 2, len(result)) if result[v].head == t)
        verb = next((v for v in verbs if result[v].relation in ("xcomp", "advcl")), None)
        if verb is not None and _is_auxiliary(result, t, verb):
            result[verb] = result[verb]._replace(head=result[t].head, deprel=result[t].deprel)
            result[:] = [w._replace(head=verb) if w.head == t else w for w in result]
            for k in (t, t + 1):
                result[k] = result[k]._replace(head=verb, deprel="aux", upos="AUX")
    return result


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
