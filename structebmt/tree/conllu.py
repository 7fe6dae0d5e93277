"""Trees as CoNLL-U."""

from structebmt.tree.model import Tree


def to_conllu(sentence: Tree) -> str:
    """One block, with its closing empty line. MISC gives each token's node and part."""
    lines = [f"# text = {' '.join(sentence.text.split())}"]
    for t, token in enumerate(sentence.tokens):
        expression = sentence.expression_of.get(t)
        misc = {
            "Node": sentence.node_of[t] + 1,
            "Part": sentence.part_of[t].name.title(),
            "Expression": expression and expression.headword,
            "Class": expression and expression.semantic_class,
            "Inflection": token.inflection,
            "Reading": token.reading if token.reading.isalpha() else "",
            "SpaceAfter": "" if token.space_after else "No",
        }
        words = (token.form, token.lemma, token.upos, token.xpos, token.feats)
        fields = [str(t + 1), *words, str(token.head + 1), token.deprel, ""]
        fields.append("|".join(f"{name}={value}" for name, value in misc.items() if value))
        lines.append("\t".join(field or "_" for field in fields))
    return "\n".join(lines) + "\n\n"
