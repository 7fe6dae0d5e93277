"""Converting the trees of spaCy's en_core_web pipelines to Universal Dependencies."""

from collections.abc import Sequence
from itertools import pairwise

from structebmt.resources import table
from structebmt.tree import Token


def to_universal(tokens: Sequence[Token]) -> list[Token]:
    """Make content words the heads of prepositions and copulas, and rename the labels."""
    labels, words = table("english_labels"), table("english_prepositions")
    heads = [token.head for token in tokens]
    relations = [token.deprel for token in tokens]

    def child(parent: int, wanted: Sequence[str]) -> int | None:
        return next(
            (t for t, h in enumerate(heads) if h == parent and relations[t] in wanted), None
        )

    def promote(new: int, old: int, new_relation: str, old_relation: str) -> None:
        heads[new], relations[new] = heads[old], new_relation
        for t, head in enumerate(heads):
            if head == old and relations[t] != "fixed":
                heads[t] = new
        heads[old], relations[old] = new, old_relation

    for t, (token, following) in enumerate(pairwise(tokens)):
        is_fixed = f"{token.form} {following.form}".lower() in words["fixed"]
        is_stacked = heads[t + 1] == t and relations[t] == relations[t + 1] == "prep"
        if is_fixed and heads[t] == t + 1 and child(t + 1, labels["complements"]) is not None:
            promote(t, t + 1, "prep", "fixed")  # instead of
        elif is_fixed and heads[t + 1] == t:
            heads[:] = [t if head == t + 1 else head for head in heads]
            relations[t], relations[t + 1] = "prep", "fixed"  # because of
        elif is_stacked and child(t, labels["complements"]) is None:
            promote(t + 1, t, "prep", "case")  # out of
    for t, token in enumerate(tokens):
        if token.lemma == "be" and child(t, ["expl"]) is None:
            predicate = child(t, labels["predicates"])
            if predicate is not None:
                promote(predicate, t, relations[t], "cop")
    for t in range(len(tokens)):
        complement = child(t, labels["complements"])
        if relations[t] in labels["prepositions"] and complement is not None:
            clause = relations[complement] == "pcomp"
            of_noun = tokens[heads[t]].upos in ("NOUN", "PROPN", "PRON", "NUM")
            relation = [["obl", "nmod"], ["advcl", "acl"]][clause][of_noun]
            promote(complement, t, relation, "mark" if clause else "case")
    for t, token in enumerate(tokens):  # is on the table, is here
        if token.lemma == "be" and child(t, ["expl", "ccomp", "xcomp"]) is None:
            places = (
                c
                for c, each in enumerate(tokens)
                if heads[c] == t
                and (
                    (c > t and relations[c] == "obl")
                    or (relations[c] == "advmod" and each.form.lower() in words["predicates"])
                )
            )
            if (place := next(places, None)) is not None:
                promote(place, t, relations[t], "cop")
    for t, token in enumerate(tokens):
        if relations[t] == "cc":  # It hangs on the conjunct before it; UD wants the one after.
            later = range(t, len(tokens))
            conjuncts = (c for c in later if heads[c] == heads[t] and relations[c] == "conj")
            heads[t] = next(conjuncts, heads[t])
        elif token.xpos == "TO" and relations[t] == "aux":
            relations[t] = "mark"
    return [
        token._replace(head=head, deprel=labels["renamed"].get(relation, relation))
        for token, head, relation in zip(tokens, heads, relations, strict=True)
    ]
