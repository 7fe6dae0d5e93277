"""Where a converted clause puts the dependants that its template does not name."""

from collections.abc import Mapping

from structebmt.grammar.frames import Argument
from structebmt.grammar.frames.matching import Match
from structebmt.grammar.frames.rules import JOINED, RELATIVE
from structebmt.grammar.roles import CLAUSE
from structebmt.grammar.word import Word
from structebmt.memory.example import AFTER, BEFORE
from structebmt.resources import table
from structebmt.translation.rule import Item, Origin, Placed, Slot
from structebmt.translation.task import Task
from structebmt.tree import Part


class Dependants:
    """The items for each place. `converted` holds the conversions of the clauses below."""

    def __init__(self, task: Task, match: Match, converted: Mapping[int, Match]) -> None:
        self._task, self._match, self._converted = task, match, converted
        self.front: list[Item] = []
        self.behind_subject: list[Item] = []
        self.middle: list[Item] = []  # behind the first auxiliary
        self._last: list[Argument] = []
        for argument in match.clause.frame.arguments:
            if argument.link != "own":
                continue
            if argument not in match.bound.values():
                self._place(argument)
            elif argument.category != "adverb" and "も" in task.nodes[argument.node].marker.split():
                self.middle.append(self._word("also", "RB", argument.node))

    @property
    def end(self) -> list[Item]:
        """In the mirror image of the Japanese order, but times and clauses last."""
        order = sorted(
            self._last, key=lambda a: (a.category == "clause", a.case == "time", -a.node)
        )
        return [Slot(argument.node, True, side=AFTER) for argument in order]

    def _place(self, argument: Argument) -> None:
        n, node = argument.node, self._task.nodes[argument.node]
        below = self._converted.get(n)
        if self._match.clause.kind == RELATIVE:
            self._last.append(argument)
        elif below and below.clause.kind == JOINED:
            self._join(n, below)
        elif node.key in table("frames/english")["middle_adverbs"] and not node.marker:
            self.middle.append(Slot(n, False, "ADV", BEFORE))
        elif self._opens(argument):
            self.front.append(Slot(n, True, side=BEFORE))
        else:
            self._last.append(argument)

    def _opens(self, argument: Argument) -> bool:
        node, subject = self._task.nodes[argument.node], self._match.subject
        if argument.category == "clause":
            return argument.case not in table("frames/english")["clauses_at_the_end"]
        is_set_off = node.comma and (subject is None or argument.node < subject.node)
        return is_set_off or node.relation in ("cc", "discourse")

    def _join(self, n: int, below: Match) -> None:
        """A subject that two clauses share is said once, before both."""
        shared = [bool(m.subject and m.subject.link == "shared") for m in (below, self._match)]
        comma = [] if any(shared) else [self._word(",", ",", n)]
        place = self.behind_subject if shared == [True, False] else self.front
        place += [Slot(n, False, CLAUSE), *comma, self._word("and", "CC", n)]

    def _word(self, text: str, tag: str, n: int) -> Placed:
        origin = Origin("pattern", rule=self._match.conversion.name)
        return Placed(Word(text, text, "", tag), n, Part.OUTER, origin)
