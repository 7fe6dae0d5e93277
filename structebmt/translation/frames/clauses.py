"""Filling a conversion's template, to make rules for the search."""

from collections.abc import Iterator, Mapping, Sequence

from structebmt.grammar import english
from structebmt.grammar.frames import Argument, rules
from structebmt.grammar.frames.matching import Match
from structebmt.grammar.frames.rules import Template, Term
from structebmt.grammar.roles import CLAUSE
from structebmt.grammar.word import Word
from structebmt.memory.example import AFTER, BEFORE
from structebmt.resources import table
from structebmt.translation.frames.verb_groups import group_for
from structebmt.translation.frames.wordings import Wordings
from structebmt.translation.marks import with_marks
from structebmt.translation.rule import Item, Origin, Phrase, Placed, Rule, Slot
from structebmt.translation.task import Task
from structebmt.tree import Part

_DETERMINERS = ("a", "the", "no")
_ROLES = {"adverb": "ADV", "clause": "VBG"}


class ClauseBuilder:
    """`converted` holds the conversions of the clauses below."""

    def __init__(self, task: Task, match: Match, converted: Mapping[int, Match]) -> None:
        self._task, self._match, self._converted = task, match, converted
        self._top, self._predicate = match.clause.nodes[0], match.clause.frame.node
        self._origin = Origin("pattern", rule=match.conversion.name)
        self._dependants = [a for a in match.clause.frame.arguments if a.link == "own"]
        self._others = [a for a in self._dependants if a not in match.bound.values()]
        self._items: list[Item | Phrase] = []

    def rules(self, wordings: Wordings) -> list[Rule]:
        """From the first template that the predicate has words for."""
        match, nodes = self._match, [argument.node for argument in self._dependants]
        passive = match.clause.frame.voice == "passive"
        subject = match.subject
        if subject and subject.link == "shared" and not self._shares(subject):
            return []
        for template in match.templates:
            form = next((part.form for part in template if part.form), "")
            found = wordings.of(self._predicate, form, passive, nodes) if form else [None]
            if built := [rule for words in found if (rule := self._rule(template, words))]:
                return built
        return []

    def _shares(self, subject: Argument) -> bool:
        """An earlier clause must have made the noun its subject; a later one is still to come."""
        holder = self._task.nodes[subject.node].parent
        earlier = self._converted.get(holder)
        return holder > self._top or bool(
            earlier and earlier.subject and earlier.subject.node == subject.node
        )

    def _rule(self, template: Template, wording: Rule | None) -> Rule | None:
        relative, self._items = self._match.clause.kind == rules.RELATIVE, []
        if relative:
            if self._task.nodes[self._top].gist not in ("", "だ", "ている", "だ た"):
                return None
            self._add_parts(template, wording)
        elif not self._add_clause(template, wording):
            return None
        self._items += (Slot(a.node, True, side=AFTER) for a in self._placed_at("end"))
        items: list[Item] = []
        phrases = []
        for item in self._items:
            if isinstance(item, Phrase):
                phrases.append(item._replace(start=len(items)))
            else:
                items.append(item)
        slots = {item.node for item in items if isinstance(item, Slot)}
        said = (a.node for a in self._dependants if a not in self._others and a.node not in slots)
        nodes = (*self._match.clause.nodes, *(wording.nodes[1:] if wording else ()), *said)
        if any(c not in slots and c not in nodes for n in nodes for c in self._task.children[n]):
            return None
        features = {**(wording.features if wording else {}), "conversion": 1}
        role = "VBG" if relative else CLAUSE
        return Rule(nodes, tuple(items), features, role, self._origin, phrases=tuple(phrases))

    def _add_clause(self, template: Template, wording: Rule | None) -> bool:
        at = 2 if template[0].word in _DETERMINERS else 1
        verb = template[at]
        if (group := group_for(self._task, self._match, verb.word)) is None:
            return False
        if verb.form and wording:
            own = self._inflected(wording, group.form)
        else:
            # Without a word in capitals, the template's verb is the predicate's translation.
            word = english.inflect(Word(verb.word, verb.word), group.form)
            part = Part.INNER if wording else Part.CONTENT
            own = [Placed(word, self._top, part, self._origin, "" if wording else "VERB")]
        before, after = ([self._word(w) for w in words] for words in (group.before, group.after))
        verbs = [*before, *own, *after]
        auxiliaries = int(bool(before) or verb.word == "be")
        inverted = auxiliaries * (self._match.clause.frame.question and self._is_main())

        for argument in self._placed_at("front"):
            self._items += self._opening(argument.node)
        self._items += verbs[:inverted]
        self._add_parts(template[:at], wording, subject=True)
        for argument in self._placed_at("behind the subject"):
            self._items += [Slot(argument.node, False, CLAUSE), self._joint("and", argument.node)]
        self._items += [*verbs[inverted:auxiliaries], *self._adverbs(), *verbs[auxiliaries:]]
        self._add_parts(template[at + 1 :], wording)
        return True

    def _add_parts(self, parts: Template, wording: Rule | None, subject: bool = False) -> None:
        determiner, opening = "", 0
        for k, part in enumerate(parts):
            following = parts[k + 1] if k + 1 < len(parts) else Term()
            if part.word in _DETERMINERS and not part.argument and not following.word:
                determiner, opening = part.word, len(self._items)
                continue
            if not determiner:
                opening = len(self._items)
            noun = self._add_part(part, following, wording, BEFORE if subject else AFTER)
            is_last = following.word or not (following.argument or following.form)
            if noun is not None and (is_last or not determiner):
                verb = self._top if subject else None
                phrase = Phrase(noun, determiner, verb, self._match.conversion.name)
                if determiner == "no":  # It must be there for the check on negation.
                    self._items.insert(opening, self._word(Word("no", "no", "", "DT")))
                self._items.insert(opening, phrase)
            determiner = "" if is_last else determiner

    def _add_part(self, part: Term, following: Term, wording: Rule | None, side: str) -> int | None:
        """Returns the node of the noun that it has added, if any."""
        bound = self._match.bound
        if part.form and wording:
            forms = {rules.PARTICIPLE: "VBN", rules.ADJECTIVE: "JJ", rules.COMPLEMENT: ""}
            self._items += self._inflected(wording, forms.get(part.form, "VB"))
            return self._predicate if part.form == rules.COMPLEMENT else None
        if argument := bound.get(part.argument):
            if argument.link == "own":
                self._items += self._slot(argument, side)
            return argument.head
        # A preposition goes with the optional argument that follows it.
        absent = following.argument and following.argument not in bound and not following.word
        if part.word and (part.argument or not (absent and _tag(part.word) == "IN")):
            self._items.append(self._word(Word(part.word, part.word, "", _tag(part.word))))
        return None

    def _slot(self, argument: Argument, side: str) -> Sequence[Item]:
        n, node = argument.head, self._task.nodes[argument.head]
        plain = table("frames/english")["degrees"].get(node.key)
        if (
            plain
            and node.marker in ("", "に")
            and not self._task.children[n]
            and n not in self._task.terms
        ):
            origin = self._origin._replace(kind="dictionary")
            return [Placed(Word(plain, plain, "", "RB"), n, Part.CONTENT, origin, "ADV")]
        slot = Slot(n, False, _ROLES.get(argument.category, "NOUN"), side)
        return with_marks(self._task, n, (slot,))

    def _placed_at(self, place: str) -> list[Argument]:
        """The other dependants that go there, in their English order."""
        found = [argument for argument in self._others if self._place(argument) == place]
        if place == "end":
            return sorted(found, key=lambda a: (a.category == "clause", a.case == "time", -a.node))
        return found

    def _place(self, argument: Argument) -> str:
        node, words = self._task.nodes[argument.node], table("frames/english")
        below, subject = self._converted.get(argument.node), self._match.subject
        if self._match.clause.kind == rules.RELATIVE:
            return "end"
        if (
            below
            and below.subject
            and below.subject.link == "shared"
            and subject in self._dependants
        ):
            return "behind the subject"
        if node.key in words["middle_adverbs"] and not node.marker:
            return "middle"
        if argument.category == "clause":
            return "end" if argument.case in words["clauses_at_the_end"] else "front"
        opens = node.comma and (subject is None or argument.node < subject.node)
        return "front" if opens or node.relation in ("cc", "discourse") else "end"

    def _opening(self, n: int) -> list[Item]:
        below, subject = self._converted.get(n), self._match.subject
        if not (below and below.clause.kind == rules.JOINED):
            return [Slot(n, True, side=BEFORE)]
        joints = ["and"] if subject and subject.link == "shared" else [",", "and"]
        return [Slot(n, False, CLAUSE), *(self._joint(text, n) for text in joints)]

    def _adverbs(self) -> Iterator[Item]:
        for argument in self._match.bound.values():
            is_noun = argument.link == "own" and argument.category != "adverb"
            if is_noun and "も" in self._task.nodes[argument.node].marker.split():
                yield Placed(
                    Word("also", "also", "", "RB"), argument.node, Part.OUTER, self._origin
                )
        yield from (Slot(a.node, False, "ADV", BEFORE) for a in self._placed_at("middle"))

    def _inflected(self, wording: Rule, form: str) -> list[Item]:
        items: list[Item] = []
        for item in wording.items:
            if isinstance(item, Placed):
                is_main = item.category and item.node == self._predicate
                tag = form or {"ADJ": "JJ", "NOUN": "NN"}.get(item.category, "")
                word = english.inflect(item.word, tag) if is_main and tag else item.word
                item = item._replace(word=word, origin=item.origin._replace(rule=self._origin.rule))
            items.append(item)
        return items

    def _word(self, word: Word) -> Placed:
        return Placed(word, self._top, Part.INNER, self._origin)

    def _joint(self, text: str, n: int) -> Placed:
        return Placed(
            Word(text, text, "", "CC" if text == "and" else text), n, Part.OUTER, self._origin
        )

    def _is_main(self) -> bool:
        return self._match.clause.kind == rules.MAIN


def _tag(word: str) -> str:
    tags = table("frames/english")["tags"]
    return next((tag for tag, words in tags.items() if word in words.split()), "")
