"""From a Japanese tree to its frames.

The steps for one predicate: name each dependant's marker, find the が or を that は hides, put the
modified noun in the gap of a relative clause, and read the deep cases off the verb pattern.
"""

from collections.abc import Iterator, Sequence

from structebmt.frames.cases import OTHER, clause_case, split_marker
from structebmt.frames.model import Argument, Frame, Usage
from structebmt.frames.nouns import is_a, noun_category, position_of
from structebmt.frames.predicates import (
    bare_frame,
    is_predicate,
)
from structebmt.frames.sisters import deep_case, unmarked
from structebmt.grammar.profiles import NOMINAL, Profile, profiles
from structebmt.resources import table
from structebmt.tree import NO_HEAD, Tree

CLAUSE, ADVERB = "clause", "adverb"
_UNSETTLED = ""  # the case of a noun until all its sisters are known


def frames(tree: Tree, usage: Usage | None = None) -> list[Frame]:
    """The frame of each predicate, in the order of the text."""
    analysis = Analysis(tree, usage=usage)
    return [frame for n in range(len(tree.nodes)) if (frame := analysis.frame(n))]


class Analysis:
    """Derives each frame when it is first asked for. `nodes` are the tree's profiles."""

    def __init__(
        self, tree: Tree, nodes: Sequence[Profile] | None = None, usage: Usage | None = None
    ) -> None:
        self.tree, self.nodes, self._usage = tree, nodes or profiles(tree), usage
        self._frames: dict[int, Frame | None] = {}

    def frame(self, n: int) -> Frame | None:
        """None for a node that is no predicate."""
        if n not in self._frames:
            is_one = is_predicate(self.nodes[n])
            self._frames[n] = self.filled(self.bare(n), (n,)) if is_one else None
        return self._frames[n]

    def bare(self, n: int) -> Frame:
        return bare_frame(self.tree, self.nodes, n, self._usage)

    def filled(self, frame: Frame, nodes: Sequence[int]) -> Frame:
        """The frame with the dependants of all the nodes that make up its predicate."""
        found = (a for n in nodes for a in self._dependants(frame, n) if a.node not in nodes)
        arguments = sorted(found, key=lambda argument: argument.node)
        # The phrase nearest to the predicate chooses first: in 象は鼻は長い, 鼻 is the subject.
        for k in reversed(range(len(arguments))):
            if arguments[k].case == _UNSETTLED and not arguments[k].marker:
                arguments[k] = unmarked(frame, arguments[k], arguments)
        if outside := self._gap(frame, arguments) or self._shared(frame, arguments):
            arguments.append(outside)
        labelled = (
            a._replace(case=a.case or deep_case(frame, a, arguments, self._usage))
            for a in arguments
        )
        return frame._replace(arguments=tuple(labelled))

    def _dependants(self, frame: Frame, n: int) -> Iterator[Argument]:
        rules, head = table("frames/cases"), self.nodes[n]
        for c in self.tree.children[n]:
            child = self.nodes[c]
            marker, topic = split_marker(child.marker)
            modifies = child.relation in ("compound", "det", "nummod", "amod", "acl", "nmod")
            if modifies and (head.category in NOMINAL or child.relation == "compound"):
                continue
            if (tool := self._tool(c, marker)) is not None:
                category = noun_category(self.tree, tool)
                case = "instrument" if is_a(category, "physical") else "means"
                yield Argument(case, c, tool, category, marker, topic)
            elif child.key in rules["silent_counters"] and not child.marker and self._is_counter(c):
                yield Argument("quantity", c, c - 1, "number")
            elif self._is_mistagged_noun(c, marker):
                yield self._noun(c, marker)._replace(topic=topic)
            elif is_predicate(child) and _is_nominalized(child, marker):
                yield Argument(_UNSETTLED, c, c, CLAUSE, "を" if marker == "を" else "が", topic)
            elif is_predicate(child):
                case = clause_case(frame, marker, child.relation)
                yield Argument(case, c, c, CLAUSE, marker * (marker != "が"), topic)
            elif child.category in NOMINAL and child.key not in rules["degree_adverbs"]:
                # In a relative clause の may stand for が: 強度の高い合金.
                noun = self._noun(c, "が" if marker == "の" else marker)._replace(topic=topic)
                is_setting = child.marker == "でも" and is_a(
                    noun.category, "force", "quantity", "place"
                )
                yield noun._replace(case="concession", marker="で") if is_setting else noun
            else:
                yield Argument(self._adverb_case(frame, c), c, c, ADVERB)

    def _is_counter(self, n: int) -> bool:
        return self.tree.children[n] == [n - 1] and self.nodes[n - 1].category == "NUM"

    def _is_mistagged_noun(self, n: int, marker: str) -> bool:
        """The parser takes 寒さ for a verb at times, but no verb has a case particle."""
        node = self.tree.nodes[n]
        is_noun = self.tree.tokens[node.head].xpos.startswith("名詞") and len(node.content) == 1
        return is_noun and not node.inner and marker in ("が", "を", "で", "によって")

    def _noun(self, n: int, marker: str = "") -> Argument:
        noun, position = position_of(self.tree, n) if marker not in ("が", "を") else (n, "")
        category = noun_category(self.tree, noun)
        if self.nodes[n].key in table("frames/cases")["time_links"] and self._follows_clause(n):
            category = "time"
        return Argument(_UNSETTLED, n, noun, category, marker, False, position)

    def _follows_clause(self, n: int) -> bool:
        return any(self.nodes[c].category == "VERB" for c in self.tree.children[n])

    def _tool(self, n: int, marker: str) -> int | None:
        """The X of 「Xを用いて」 and 「Xがあれば」."""
        node, children = self.nodes[n], self.tree.children[n]
        for using in table("frames/cases")["using"] if children and not node.gist else ():
            is_marked = self.nodes[children[-1]].marker == using["tool"]
            if is_marked and node.key in using["verbs"] and marker in using["markers"]:
                return children[-1]
        return None

    def _adverb_case(self, frame: Frame, n: int) -> str:
        node, rules = self.nodes[n], table("frames/cases")
        if node.key in rules["degree_adverbs"]:
            return "degree"
        if node.key in rules["quantity_adverbs"]:
            return "quantity"
        if node.category in ("ADJ", "NA"):
            return "goal" if frame.predicate in rules["take_a_complement"].split() else "manner"
        if node.relation in ("cc", "discourse"):
            return OTHER
        if self.tree.tokens[self.tree.nodes[n].head].xpos.startswith("名詞"):
            return "time" if noun_category(self.tree, n) == "time" else "quantity"
        return "manner"

    def _gap(self, frame: Frame, arguments: Sequence[Argument]) -> Argument | None:
        """The noun after a relative clause, in the place that the clause leaves open."""
        n = frame.node
        while self.is_conjunct(n):  # 軽くて強い合金
            n = self.nodes[n].parent
        node = self.nodes[n]
        if node.parent == NO_HEAD or node.relation not in ("acl", "amod") or node.marker:
            return None
        if self.nodes[node.parent].key in table("frames/cases")["content_nouns"]:
            return None
        gap = unmarked(frame, self._noun(node.parent), arguments)._replace(link="gap")
        if gap.case != OTHER:
            return gap
        if is_a(gap.category, "place"):
            return gap._replace(case="location")
        return gap._replace(case="instrument") if is_a(gap.category, "device") else None

    def is_conjunct(self, n: int) -> bool:
        node = self.nodes[n]
        joined = node.relation == "advcl" and node.marker in ("", "て")
        return joined and node.parent != NO_HEAD and is_predicate(self.nodes[node.parent])

    def _shared(self, frame: Frame, arguments: Sequence[Argument]) -> Argument | None:
        """A topic stays the subject of the clauses after it, wherever the parser hung it."""
        if any(argument.marker == "が" for argument in arguments):
            return self._carried_on(frame, arguments, "location")
        nodes, n = self.nodes, frame.node
        clauses = [n, *(c for c in self.tree.children[n] if nodes[c].relation == "advcl")]
        while nodes[n].relation == "advcl" and nodes[n].parent != NO_HEAD:
            clauses.append(n := nodes[n].parent)
        for c in (c for clause in clauses[1:] for c in self.tree.children[clause]):
            joined = nodes[c].marker == "が" and (
                self.is_conjunct(frame.node) or self.is_conjunct(nodes[c].parent)
            )
            if (
                c < frame.node
                and nodes[c].category in NOMINAL
                and (nodes[c].marker == "は" or joined)
            ):
                shared = unmarked(frame, self._noun(c), arguments)
                if shared.marker:
                    return shared._replace(topic=not joined, link="shared")
        lacks_object = frame.transitive and all(a.marker != "を" for a in arguments)
        return self._carried_on(frame, arguments, "object") if lacks_object else None

    def _carried_on(
        self, frame: Frame, arguments: Sequence[Argument], case: str
    ) -> Argument | None:
        """The 鉄は of 鉄は強度が高く、密度も高い, or the object of 試料を加熱し、冷却する."""
        if any(argument.case == case for argument in arguments) or frame.voice != "active":
            return None
        n, wanted = frame.node, "は" if case == "location" else "を"
        if case == "location" and frame.category not in ("attribute", "existence", "measure"):
            return None
        earlier = [c for c in self.tree.children[n] if self.is_conjunct(c)][-1:]
        later = [self.nodes[n].parent] if self.is_conjunct(n) else []
        for c in (c for clause in earlier + later for c in self.tree.children[clause] if c < n):
            noun = self._noun(c, split_marker(self.nodes[c].marker)[0])
            if self.nodes[c].marker.endswith(wanted) and not is_a(noun.category, "time"):
                return noun._replace(case=case, topic=wanted == "は", link="shared")
        return None


def _is_nominalized(clause: Profile, marker: str) -> bool:
    """Whether a clause stands as a subject or an object: 泳ぐのは, 読むことを."""
    words = [*clause.gist.split()[-1:], *clause.marker.split()]
    is_noun = not {"の", "こと"}.isdisjoint(words) and words[-1] in ("が", "を", "は", "も")
    return marker in ("が", "を", "", "の", "こと") and (
        is_noun or clause.relation in ("csubj", "nsubj", "obj")
    )
