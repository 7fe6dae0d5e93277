"""A frame as the rules see it: with its place in the sentence, and with what it inherits."""

from typing import NamedTuple

from structebmt.frames.analysis import Analysis
from structebmt.frames.model import Argument, Frame
from structebmt.frames.nouns import noun_category
from structebmt.frames.predicates import ABILITY
from structebmt.frames.rules import BECOMING, JOINED, MAIN, RELATIVE, SUBORDINATE
from structebmt.resources import table
from structebmt.tree import NO_HEAD


class Clause(NamedTuple):
    frame: Frame
    kind: str
    # From the top down to the frame's predicate: なる, 可能 and 制御 in 制御が可能になる.
    nodes: tuple[int, ...]
    form: str  # "verb", "suru", "adjective" or "noun"


def clause_at(analysis: Analysis, n: int) -> Clause | None:
    if (frame := analysis.frame(n)) is None:
        return None
    node, kind = analysis.nodes[n], SUBORDINATE
    carried = (find(analysis, frame) for find in (_possibility, _becoming, _denial))
    frame, nodes = next(filter(None, carried), (frame, (n,)))
    if node.parent == NO_HEAD:
        kind = MAIN
    elif node.relation in ("acl", "amod"):
        kind = RELATIVE
    elif analysis.is_conjunct(n) and (last := clause_at(analysis, node.parent)):
        # In 加熱し、冷却した only the last predicate shows the tense and the mood of both.
        kind, final = JOINED, last.frame
        modality = (*frame.modality, *final.modality)
        frame = frame._replace(tense=final.tense, modality=modality, question=final.question)
    return Clause(frame, kind, nodes, _form(analysis, frame.node))


def _form(analysis: Analysis, n: int) -> str:
    tree, category = analysis.tree, analysis.nodes[n].category
    if category == "VERB":
        return "suru" if tree.tokens[tree.nodes[n].head].xpos.startswith("名詞") else "verb"
    return "adjective" if category in ("ADJ", "NA") else "noun"


def _denial(analysis: Analysis, frame: Frame) -> tuple[Frame, tuple[int, ...]] | None:
    """高くありません has the frame of 高くない."""
    n, before = frame.node, analysis.nodes[frame.node - 1]
    follows = n and before.parent == n and before.category == "ADJ" and not before.gist
    if not (
        follows and frame.predicate == "有る" and frame.negated and before.marker in ("", "は")
    ):
        return None
    return analysis.filled(_with_shell(analysis.bare(n - 1), frame), (n, n - 1)), (n, n - 1)


def _becoming(analysis: Analysis, frame: Frame) -> tuple[Frame, tuple[int, ...]] | None:
    """速くなる has the frame of 速い, with a modality that only some rules can express."""
    n, before = frame.node, analysis.nodes[frame.node - 1]
    follows = n and before.parent == n and before.category in ("ADJ", "NA") and not before.gist
    if not (follows and frame.predicate in table("frames/predicates")["possibility"]["become"]):
        return None
    changed = _with_shell(analysis.bare(n - 1), frame)
    changed = changed._replace(category="change", modality=(BECOMING, *frame.modality))
    return analysis.filled(changed, (n, n - 1)), (n, n - 1)


def _possibility(analysis: Analysis, frame: Frame) -> tuple[Frame, tuple[int, ...]] | None:
    """「Xの制御が可能になる」 has the frame of 「Xを制御できる」."""
    words, tree, nodes = table("frames/predicates")["possibility"], analysis.tree, analysis.nodes
    carriers = [frame.node]
    if frame.predicate in words["become"]:
        carriers += [c for c in tree.children[frame.node] if nodes[c].key in words["possible"]]
    if nodes[carriers[-1]].key not in words["possible"]:
        return None
    children = (c for carrier in carriers for c in tree.children[carrier])
    if (action := next((c for c in children if _is_action(analysis, c)), None)) is None:
        return None
    able = _with_shell(analysis.bare(action), frame)._replace(modality=(ABILITY, *frame.modality))
    if nodes[action].category == "VERB":
        return analysis.filled(able, (*carriers, action)), (*carriers, action)
    if any(nodes[c].marker != "の" for c in tree.children[action]):
        return None
    able = analysis.filled(able._replace(category="activity"), (*carriers, action))
    objects = (
        Argument("object", c, c, noun_category(tree, c), "を") for c in tree.children[action]
    )
    able = able._replace(transitive=True, arguments=(*able.arguments, *objects))
    return able, (*carriers, action)


def _is_action(analysis: Analysis, n: int) -> bool:
    node, tree = analysis.nodes[n], analysis.tree
    verbal = node.category == "VERB" or "サ変" in tree.tokens[tree.nodes[n].head].xpos
    return verbal and not node.gist and node.marker.split()[-1:] == ["が"]


def _with_shell(frame: Frame, carrier: Frame) -> Frame:
    names = ("tense", "aspect", "modality", "negated", "question")
    return frame._replace(**{name: getattr(carrier, name) for name in names})
