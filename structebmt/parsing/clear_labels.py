"""Converting the trees of spaCy's en_core_web pipelines to Universal Dependencies."""

from collections.abc import Sequence

from structebmt.resources import table
from structebmt.tree import Token


def to_universal(tokens: Sequence[Token]) -> list[Token]:
    """Make content words the heads of prepositions and copulas, and rename the labels."""
    labels = table("english_labels")
    heads = [token.head for token in tokens]
    relations = [token.deprel for token in tokens]

    def child(parent: int, wanted: Sequence[str]) -> int | None:
        return next(
            (t for t, h in enumerate(heads) if h == parent and relations[t] in wanted), None
        )

    def promote(new: int, old: int, new_relation: str, old_relation: str) -> None:
        heads[new], relations[new] = heads[old], new_relation
        for t, head in enumerate(heads):
            if head == old:
                heads[t] = new
        heads[old], relations[old] = new, old_relation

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
