"""Filling a conversion's template, to make rules for the search."""

from collections.abc import Mapping, Sequence
from itertools import takewhile

from structebmt.frames import Argument, rules
from structebmt.frames.matching import Match
from structebmt.frames.rules import Template, Term
from structebmt.grammar import english
from structebmt.grammar.forms import AFTER, BEFORE, Form
from structebmt.grammar.roles import CLAUSE
from structebmt.grammar.word import Word
from structebmt.resources import table
from structebmt.rules import features as f
from structebmt.rules.conversions.dependants import Dependants, adverb_items
from structebmt.rules.conversions.filling import Phrase, filled
from structebmt.rules.conversions.verb_groups import group_for
from structebmt.rules.conversions.wordings import Wordings, inflected
from structebmt.rules.demands import Demands
from structebmt.rules.input import Input
from structebmt.rules.punctuation import with_marks
from structebmt.rules.rule import Item, NonTerminal, Origin, Rule, Terminal
from structebmt.tree import Part

_DETERMINERS = ("a", "the", "no")
_TAGS = {rules.PARTICIPLE: "VBN", rules.ADJECTIVE: "JJ", rules.COMPLEMENT: "", rules.FEELING: ""}
_ROLES = {"adverb": "ADV", "clause": "VBG"}


class ClauseBuilder:
    """`converted` holds the conversions of the clauses below."""

    def __init__(
        self, sentence: Input, match: Match, converted: Mapping[int, Match], demands: Demands
    ) -> None:
        self._demands = demands
        self._sentence, self._match = sentence, match
        self._top, self._predicate = match.clause.nodes[0], match.clause.frame.node
        self._origin = Origin("pattern", rule=match.conversion.name)
        self._others = Dependants(sentence, match, converted)
        self._items: list[Item | Phrase] = []

    def rules(self, wordings: Wordings) -> list[Rule]:
        """From the first template that the predicate has words for."""
        match, frame = self._match, self._match.clause.frame
        passive, nodes = frame.voice == "passive", [a.node for a in frame.arguments]
        for template in match.templates:
            form = next((term.form for term in template if term.form), "")
            found = wordings.of(self._predicate, form, passive, nodes) if form else [None]
            if built := [rule for words in found for rule in self._rules(template, words)]:
                return built
        return []

    def _rules(self, template: Template, wording: Rule | None) -> list[Rule]:
        relative, self._items = self._match.clause.kind == rules.RELATIVE, []
        if relative:
            if self._sentence.nodes[self._top].gist not in ("", "だ", "ている", "だ た"):
                return []
            self._add_terms(template, wording)
        elif not self._add_clause(template, wording):
            return []
        self._items += self._others.end
        items = self._items
        slots = {item.node for item in items if isinstance(item, NonTerminal)}
        # The template itself says a degree, and the 用いて of Xを用いて.
        own = (a.node for a in self._match.bound.values() if a.link == "own")
        worded = (m for n in self._others.worded for m in self._sentence.subtree(n))
        said = (n for n in (*own, *worded) if n not in slots)
        nodes = (*self._match.clause.nodes, *(wording.nodes[1:] if wording else ()), *said)
        if any(
            c not in slots and c not in nodes for n in nodes for c in self._sentence.children[n]
        ):
            return []
        features = {**(wording.features if wording else {}), f.CONVERSION: 1}
        form = Form("prepositional", "VBG") if relative else Form("clause", CLAUSE)
        if (
            not relative
            and self._match.clause.frame.question
            and self._match.clause.kind == rules.MAIN
        ):
            form = Form("question", CLAUSE)
        rule = Rule(nodes, (), features, self._origin, form=form)
        return list(filled(self._sentence, self._demands, rule, items))

    def _add_clause(self, template: Template, wording: Rule | None) -> bool:
        at = 2 if template[0].word in _DETERMINERS else 1
        verb = template[at]
        if (group := group_for(self._sentence, self._match, verb.word)) is None:
            return False
        if verb.form and wording:
            own = inflected(wording, group.form, self._origin.rule)
        else:
            # Without a word in capitals, the template's verb is the predicate's translation.
            word = english.inflect(Word(verb.word, verb.word), group.form)
            part = Part.INNER if wording else Part.CONTENT
            own = [Terminal(word, self._top, part, self._origin, "" if wording else "VERB")]
        before, after = ([self._word(w) for w in words] for words in (group.before, group.after))
        tail = own[1:] if len(own) > 3 and verb.form == rules.TRANSITIVE else []  # up and down
        verbs = [*before, *own[: len(own) - len(tail)], *after]
        if not template[at - 1].argument:
            verbs[0] = _agreeing(verbs[0], template[at - 1].word)
        auxiliaries = int(bool(before) or verb.word == "be")
        clause, others = self._match.clause, self._others
        inverted = auxiliaries * (clause.frame.question and clause.kind == rules.MAIN)

        self._items += [*others.front, *verbs[:inverted]]
        self._add_terms(template[:at], wording, subject=True)
        self._items += others.behind_subject
        self._items += [*verbs[inverted:auxiliaries], *others.middle, *verbs[auxiliaries:]]
        self._add_terms(template[at + 1 :], wording)
        self._items += tail
        return True

    def _add_terms(self, terms: Template, wording: Rule | None, subject: bool = False) -> None:
        """A determiner goes with the last argument before the next plain word."""
        determiner, start = "", 0
        for k, term in enumerate(terms):
            run = list(takewhile(lambda later: later.argument or later.form, terms[k + 1 :]))
            if term.word in _DETERMINERS and not term.argument and run:
                determiner, start = term.word, len(self._items)
                if determiner == "no":  # The others depend on the noun.
                    self._items.append(self._word(Word("no", "no", "", "DT")))
                continue
            start = start if determiner else len(self._items)
            noun = self._add_term(term, run[0] if run else Term(), wording, subject)
            if determiner and any(later.argument for later in run):
                continue
            if noun is not None:
                determiner = determiner or "the" * (subject and self._is_presupposed(term))
                self._items.insert(start, Phrase(noun, determiner, self._match.conversion.name))
            determiner = ""

    def _is_presupposed(self, term: Term) -> bool:
        argument, category = self._match.bound.get(term.argument), self._match.clause.frame.category
        return bool(
            argument
            and argument.marker == "を"
            and category in table("frames/english")["presupposing"]
        )

    def _add_term(
        self, term: Term, following: Term, wording: Rule | None, subject: bool
    ) -> int | None:
        """Returns the node of the noun that it has added, if any."""
        bound = self._match.bound
        if term.form and wording:
            tag = _TAGS.get(term.form, "VB")
            if not tag and self._sentence.is_counted(self._predicate):
                tag = "NNS" * any(placed.category == "NOUN" for placed in wording.terminals())
            is_adjective = any(placed.category == "ADJ" for placed in wording.terminals())
            compares = any(a.marker == "より" for a in self._match.clause.frame.arguments)
            self._items += inflected(
                wording, "JJR" if is_adjective and compares else tag, self._origin.rule
            )
            return self._predicate if term.form == rules.COMPLEMENT else None
        if argument := bound.get(term.argument):
            if argument.link == "own":
                self._items += self._slot(argument, BEFORE if subject else AFTER)
            return argument.head
        # A preposition goes with the optional argument that follows it.
        absent = following.argument and following.argument not in bound and not following.word
        if term.word and (term.argument or not (absent and _tag(term.word) == "IN")):
            self._items.append(self._word(Word(term.word, term.word, "", _tag(term.word))))
        return None

    def _slot(self, argument: Argument, side: str) -> Sequence[Item]:
        n, node = argument.head, self._sentence.nodes[argument.head]
        plain = table("frames/english")["degrees"].get(node.key)
        is_bare = node.marker in ("", "に", "か") and not self._sentence.children[n]
        if plain and is_bare and n not in self._sentence.terms:
            return adverb_items(plain, n, self._origin)
        role = "NUM" if node.category == "NUM" else _ROLES.get(argument.category, "NOUN")
        role = "ADJ" if (role, argument.case) == ("ADV", "goal") else role  # 短くできる
        return with_marks(self._sentence, n, NonTerminal(n, False, role, side))

    def _word(self, word: Word) -> Terminal:
        return Terminal(word, self._top, Part.INNER, self._origin)


def _agreeing(verb: Item, pronoun: str) -> Item:
    """For a subject that the template names itself."""
    person = english.person(Word(pronoun))
    if isinstance(verb, NonTerminal) or person is None:
        return verb
    return verb._replace(word=english.agree(verb.word, person))


def _tag(word: str) -> str:
    tags = table("frames/english")["tags"]
    return next((tag for tag, words in tags.items() if word in words.split()), "")
