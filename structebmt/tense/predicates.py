"""Collecting the words of an English predicate, which a tree may spread over several nodes."""

from structebmt.grammar.word import Word
from structebmt.resources import table
from structebmt.tense.labelling import label
from structebmt.tree import NO_HEAD, Tree

_SUBJECTS = ("nsubj", "csubj", "expl")
_TENSED = {"VB": "VBP", "VBN": "VBD"}  # what the tagger mistakes for a form that looks the same


def label_node(tree: Tree, n: int) -> str | None:
    """The category of the predicate that a node belongs to: "had to" for both had and leave."""
    n = top_of(tree, n)
    words, node = predicate_words(tree, n), tree.nodes[n]
    if not words:
        return None
    first = words[0]
    if _has_subject(tree, n):
        if node.parent == NO_HEAD or first.form == "VB":
            words[0] = first._replace(form=_TENSED.get(first.form, first.form))
        return label(words, may_command=False)
    if node.relation == "conj" and first.form in ("VB", "VBG", "VBN"):  # can sing and dance
        return label_node(tree, node.parent)
    is_main = node.parent == NO_HEAD or node.relation in ("parataxis", "conj")
    if is_main and first.form == "VBP" and first.lemma == "do":
        words[0] = first._replace(form="VB")
    return label(words, may_command=is_main)


def top_of(tree: Tree, n: int) -> int:
    """The node that holds the predicate's first verb."""
    while tree.nodes[n].parent != NO_HEAD and _is_carried(tree, n):
        n = tree.nodes[n].parent
    return n


def predicate_words(tree: Tree, n: int) -> list[Word]:
    """The verbs, "to", "able" and "better" of a node and of the nodes that it carries."""
    indices, waiting = [], [n]
    for m in waiting:
        indices += tree.nodes[m].tokens
        for child in tree.children[m]:
            if _is_carried(tree, child):
                waiting.append(child)
            elif tree.tokens[tree.nodes[child].head].form == "better":
                indices.append(tree.nodes[child].head)
    also = table("tense")["labelling"]["also"]
    return [
        Word(token.form.lower(), token.lemma, "", token.xpos)
        for token in map(tree.tokens.__getitem__, sorted(indices))
        if token.xpos.startswith(("VB", "MD")) or (token.form in also and token.xpos != "IN")
    ]


def _is_carried(tree: Tree, n: int) -> bool:
    """Whether a node is the infinitive after "have", "able", "going" and the like."""
    node = tree.nodes[n]
    if node.relation not in ("xcomp", "advcl"):
        return False
    carrier = tree.nodes[node.parent].head
    word = tree.tokens[carrier]
    if not {word.lemma.lower(), word.form} & set(table("tense")["labelling"]["carriers"]):
        return False
    follows = [t for t in node.outer if tree.tokens[t].xpos == "TO"] == [carrier + 1]
    has_object = any(tree.nodes[c].relation == "obj" for c in tree.children[node.parent])
    if word.lemma.lower() == "let":
        return node.relation == "xcomp"
    return follows or (node.relation == "xcomp" and not has_object and word.lemma != "go")


def _has_subject(tree: Tree, n: int) -> bool:
    node = tree.nodes[n]
    return any(tree.nodes[c].relation.startswith(_SUBJECTS) for c in tree.children[n]) or any(
        tree.tokens[t].relation in _SUBJECTS for t in (*node.inner, *node.outer)
    )
