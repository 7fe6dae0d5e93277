"""What each place in a rule asks for, out of the forms that the child's translations have."""

from collections import defaultdict
from collections.abc import Callable, Mapping
from typing import NamedTuple

from structebmt.caching import cached
from structebmt.grammar.forms import (
    BEFORE,
    LATE_SUBJECT,
    SUBJECT,
    UNSAID,
    Field,
    Form,
    fields,
    kinds_in,
    syntax,
)
from structebmt.grammar.profiles import NOMINAL, is_question, word_set
from structebmt.rules import features as f
from structebmt.rules.features import Features
from structebmt.rules.input import Input
from structebmt.rules.marker_sources import around
from structebmt.rules.rule import Demand, NonTerminal, Offer
from structebmt.rules.target_tree import Attachment

NOTED_KINDS = ("noun and", "wo")  # A head must know of these: one makes a plural, one an object.
Offers = Mapping[tuple[int, bool], Offer]  # by node, and whether with its marker


class Head(NamedTuple):
    """What a child's fields depend on."""

    node: int
    host: str  # the class of its main word
    is_predicate: bool


class Place(NamedTuple):
    """A field that a child could take, with the non-terminal for it."""

    side: str
    field: Field
    nonterminal: NonTerminal
    fills: frozenset[str]  # the field's name, and the kind if it is one of `NOTED_KINDS`
    best: float  # the score of the child's best translation for it


class Demands:
    def __init__(self, sentence: Input, offers: Offers) -> None:
        self._sentence, self._offers = sentence, offers
        self.places = cached(self._places)
        self._bond = cached(self._for_bond)

    def bond(self, nonterminal: NonTerminal, shown: Attachment, head: Head) -> NonTerminal | None:
        """A bond takes what can stand where the example's own child stood."""
        n, whole, role, side, marker, *_ = nonterminal
        demand = self._bond(n, whole, role, side, marker, shown, head)
        return nonterminal.asking(demand) if demand else None

    def by_role(self, nonterminal: NonTerminal) -> NonTerminal | None:
        """For a place in a template, which names only a role and a side."""
        n, whole, role, side, *_ = nonterminal
        if whole:
            names = {"front", "adverb"} if side == BEFORE else {"adjunct", "clause", "object"}
            demand = self._where(
                n,
                True,
                "",
                lambda form: (
                    form is UNSAID
                    or (
                        form.side == side
                        and any(
                            field.name in names
                            for field in fields("en", "VERB", True, side, form.kind)
                        )
                    )
                ),
            )
        else:
            is_subject = role in ("NOUN", "VBG") and side == BEFORE
            kinds = kinds_in(["subject"] if is_subject else syntax("en")["roles"][role], "en")
            field = SUBJECT if is_subject else role if role == "predicate" else ""
            demand = self._where(n, False, field, lambda form: form.kind in kinds)
        return nonterminal.asking(demand) if demand else None

    def _where(
        self, n: int, whole: bool, field: str, test: Callable[[Form], object]
    ) -> Demand | None:
        offer = self._offers[n, whole]
        return self._demand(offer, field, {form: {} for form in offer.forms if test(form)})

    def anything(self, n: int) -> NonTerminal:
        offer = self._offers[n, True]
        side = max(offer.forms, key=offer.forms.__getitem__).side
        demand = self._where(n, True, "", lambda form: form.side == side)
        return NonTerminal(n, True, side=side, demand=demand)

    def _places(self, n: int, head: Head) -> list[Place]:
        offer, target = self._offers[n, True], self._sentence.target
        takes: dict[tuple[str, Field, str], dict[Form, Features]] = defaultdict(dict)
        for form in offer.forms:
            if form is UNSAID:
                takes["", Field("", 0), ""][form] = {}
            for field in fields(target, head.host, head.is_predicate, form.side, form.kind):
                if self._may_take(n, head, field.name, form.kind):
                    noted = form.kind * (form.kind in NOTED_KINDS)
                    takes[form.side, field, noted][form] = _placement(form, field)
        places = []
        for (side, field, noted), forms in takes.items():
            demand = self._demand(offer, field.name, forms)
            assert demand
            fills = frozenset([field.name, noted or field.name])
            nonterminal = NonTerminal(n, True, side=side, demand=demand)
            places.append(Place(side, field, nonterminal, fills, demand.best))
        return places

    def _may_take(self, n: int, head: Head, field: str, kind: str) -> bool:
        """Some fields are only for what the source shows to be such a thing."""
        sentence, node = self._sentence, self._sentence.nodes[n]
        if field == "interrogative":
            return sentence.asks(n)
        if kind == "predicate comma":  # "A, B and C"
            return sentence.links[head.node] == "chain"
        if field == SUBJECT and kind != "clause and":
            is_genitive = (
                node.marker == "の"
                and sentence.links[head.node] == "relative"
                and head.host != "NOUN"
            )
            return is_genitive or (
                node.marker not in ("", "の", "て") or node.relation in ("nsubj", "obj", "obl")
            )
        if field == "agent":
            return node.relation == "nsubj"
        if field == LATE_SUBJECT:
            return is_question(sentence.nodes[head.node].gist) and node.relation == "nsubj"
        if (field, kind) == (SUBJECT, "clause and"):  # "He came and | sat down"
            has_topic = any(sentence.nodes[m].marker == "は" for m in sentence.subtree(n))
            return node.marker in word_set("chaining", "ja") and (
                has_topic or "S" not in node.frame
            )
        if field == "suffix" or (field, head.host) == ("object", "NOUN"):  # "version 3"
            is_label = node.category == "NUM" or (node.category == "NAME" and node.key.isascii())
            follows = (
                n > head.node if sentence.source == "en" else not node.marker or node.key.isascii()
            )
            return kind in ("aside", "suffix") or sentence.is_title(n) or (is_label and follows)
        return True

    def _for_bond(
        self, n: int, whole: bool, role: str, side: str, marker: str, shown: Attachment, head: Head
    ) -> Demand | None:
        offer, sentence = self._offers[n, whole], self._sentence
        words = around(marker) if marker else ((), ())
        usual = (whole and shown.marked) or shown.form
        takes: dict[Form, Features] = {}
        for form in offer.forms:
            made = form if whole else sentence.syntax.marked(form, *words)
            found = (
                fields(sentence.target, head.host, head.is_predicate, side, made.kind)
                if made
                else ()
            )
            is_fit = (
                shown.field in found and self._may_take(n, head, shown.field.name, made.kind)
                if made and shown.field
                else False
            )
            lacks_article = usual is not None and (form.kind, usual.kind) == ("noun", "noun phrase")
            are_nouns = usual is not None and {form.kind, usual.kind} == {"noun", "noun phrase"}
            is_alike = (
                lacks_article
                or (are_nouns and not shown.marked)
                or (usual is not None and form.kind == usual.kind)
            )
            if (is_fit or is_alike) and not (whole and form.side != side):
                features = _placement(made, shown.field) if is_fit and made and shown.field else {}
                if form.article == "missing" and (
                    lacks_article or (made and made.kind != form.kind)
                ):
                    features = features | {f.MISSING_ARTICLE: 1}
                if not whole and made and not sentence.can_say_link(n, made.kind):
                    features = features | {f.AT_BOND[f.MISLINKED]: 1}
                if not whole and form.role != role:
                    is_near = form.role in NOMINAL and role in NOMINAL
                    features = features | {f.NEAR_ROLE if is_near else f.OTHER_ROLE: 1}
                takes[form] = features
        return self._demand(offer, shown.field.name if shown.field else "", takes)

    def _demand(self, offer: Offer, field: str, takes: dict[Form, Features]) -> Demand | None:
        scores = {form: self._sentence.score(features) for form, features in takes.items()}
        return Demand(offer, field, takes, scores) if takes else None


def _placement(form: Form, field: Field) -> Features:
    features: Features = {f.PLACEMENT[form.kind, field.name]: 1}
    if form.article == "missing" and field.name != "modifier":
        features[f.MISSING_ARTICLE] = 1
    return features
