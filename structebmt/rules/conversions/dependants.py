"""Where a converted clause puts the dependants that its template does not name."""

from collections.abc import Mapping, Sequence

from structebmt.frames import Argument, is_a
from structebmt.frames.matching import Match
from structebmt.frames.rules import JOINED, RELATIVE
from structebmt.frames.senses import modifier_senses, verb_senses
from structebmt.grammar.forms import AFTER, BEFORE
from structebmt.grammar.roles import CLAUSE
from structebmt.grammar.word import Word
from structebmt.resources import table
from structebmt.rules.conversions.filling import Phrase
from structebmt.rules.input import Input
from structebmt.rules.rule import Item, NonTerminal, Origin, Terminal
from structebmt.tree import Part


class Dependants:
    """The items for each place. `converted` holds the conversions of the clauses below."""

    def __init__(self, sentence: Input, match: Match, converted: Mapping[int, Match]) -> None:
        self._sentence, self._match, self._converted = sentence, match, converted
        self.front: list[Item] = []
        self.behind_subject: list[Item] = []
        self.middle: list[Item] = []  # behind the first auxiliary
        self._last: list[Argument] = []
        self.worded: dict[int, list[Item]] = {}  # adverbs that have their words from the table
        for argument in match.clause.frame.arguments:
            if argument.link != "own":
                continue
            if argument not in match.bound.values():
                self._place(argument)
            elif (
                argument.category != "adverb"
                and "も" in sentence.nodes[argument.node].marker.split()
            ):
                self.middle.append(self._word("also", "RB", argument.node))

    @property
    def end(self) -> list[Item | Phrase]:
        """In the mirror image of the Japanese order, but times and clauses last."""
        order = sorted(
            self._last, key=lambda a: (a.category == "clause", a.case == "time", -a.node)
        )
        return [item for argument in order for item in self._behind(argument)]

    def _behind(self, argument: Argument) -> Sequence[Item | Phrase]:
        n = argument.node
        if preposition := n not in self.worded and self._preposition(argument):
            phrase = Phrase(n, "", self._match.conversion.name)
            return [self._word(preposition, "IN", n), phrase, NonTerminal(n, False, "NOUN", AFTER)]
        return self.worded.get(n, [NonTerminal(n, True, side=AFTER)])

    def _preposition(self, argument: Argument) -> str | None:
        """The one that the verb or the deep case asks for, unless the examples have their own."""
        node, clause = self._sentence.nodes[argument.node], self._match.clause
        verb, marker = clause.frame.predicate, argument.marker.replace("へ", "に")
        is_plain = node.marker in (argument.marker, "に は") and not node.marks
        is_noun = not is_a(argument.category, "clause", "adverb", "time", "manner", "position")
        if not (is_plain and is_noun) or argument.noun != argument.node:
            return None
        if self._sentence.model.verbs.preposition(verb, node.marker):
            return None
        tables: Mapping[str, Mapping[str, str]] = table("frames/english")["prepositions"]
        if marker == "で" and argument.case in ("instrument", "means", "manner"):
            by_noun = tables["で"].get(node.key) or tables["で"].get(argument.category)
            return by_noun or tables["cases"].get(argument.case)
        if marker == "に" and clause.form == "adjective":
            return tables["adjectives"].get(verb)
        if not (sense := verb_senses().get(verb)):
            return None
        return sense.prepositions.get(marker) or (
            tables["に"].get(sense.category) if marker == "に" else None
        )

    def _adverb(self, n: int) -> list[Item]:
        sentence, node = self._sentence, self._sentence.nodes[n]
        origin, below = Origin("pattern", rule=self._match.conversion.name), sentence.subtree(n)
        written = sentence.tree.surface(
            sorted(t for m in below for t in sentence.tree.nodes[m].tokens)
        )
        phrase = modifier_senses("phrases").get(written.rstrip("、，, "))
        if phrase and sentence.terms.keys().isdisjoint(below):
            return adverb_items(phrase, n, origin)
        is_bare = not (sentence.children[n] or node.gist or node.marks or n in sentence.terms)
        is_adverb = node.marker in ("に", "で") or (node.category == "ADV" and not node.marker)
        english = modifier_senses("adverbs").get(node.key) if is_bare and is_adverb else None
        if not english or (self._match.clause.frame.negated and not node.marker):
            return []
        return adverb_items(english, n, origin)

    def _place(self, argument: Argument) -> None:
        n, node = argument.node, self._sentence.nodes[argument.node]
        below = self._converted.get(n)
        if words := self._adverb(n):
            self.worded[n] = words
        if self._match.clause.kind == RELATIVE:
            self._last.append(argument)
        elif below and below.clause.kind == JOINED:
            self._join(n, below)
        elif node.key in table("frames/english")["middle_adverbs"] and not node.marker:
            self.middle += words or [NonTerminal(n, False, "ADV", BEFORE)]
        elif self._opens(argument):
            self.front += (
                [*words, self._word(",", ",", n)] if words else [NonTerminal(n, True, side=BEFORE)]
            )
        else:
            self._last.append(argument)

    def _opens(self, argument: Argument) -> bool:
        node, subject = self._sentence.nodes[argument.node], self._match.subject
        words = table("frames/english")
        if any(
            isinstance(i, Terminal) and i.word.text in words["opening_adverbs"]
            for i in self.worded.get(argument.node, [])[:1]
        ):
            return True
        if argument.category == "clause":
            return argument.case not in words["clauses_at_the_end"]
        is_set_off = node.comma and (subject is None or argument.node < subject.node)
        return is_set_off or node.relation in ("cc", "discourse")

    def _join(self, n: int, below: Match) -> None:
        """A subject that two clauses share is said once, before both."""
        shared = [bool(m.subject and m.subject.link == "shared") for m in (below, self._match)]
        comma = [] if any(shared) else [self._word(",", ",", n)]
        place = self.behind_subject if shared == [True, False] else self.front
        role = "predicate" if place is self.behind_subject else CLAUSE
        place += [NonTerminal(n, False, role), *comma, self._word("and", "CC", n)]

    def _word(self, text: str, tag: str, n: int) -> Terminal:
        origin = Origin("pattern", rule=self._match.conversion.name)
        return Terminal(Word(text, text, "", tag), n, Part.OUTER, origin)


def adverb_items(english: str, n: int, origin: Origin) -> list[Item]:
    *first, last = (Word(text, text, "", "RB") for text in english.split())
    origin = origin._replace(kind="dictionary")
    return [
        *(Terminal(word, n, Part.CONTENT, origin) for word in first),
        Terminal(last, n, Part.CONTENT, origin, "ADV"),
    ]
