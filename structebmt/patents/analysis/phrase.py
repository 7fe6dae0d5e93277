"""A phrase: a term or a predicate with its function words, as one unit of a claim."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from enum import Enum, auto
from itertools import pairwise

from structebmt.lexicon.patent_words import Predicate, describes, is_attribute, predicates
from structebmt.patents.analysis.mentions import Mention


class Kind(Enum):
    NOUN = auto()
    VERB = auto()
    ADJECTIVE = auto()
    ADVERB = auto()
    CONJUNCTION = auto()
    LABEL = auto()  # 【請求項1】
    ITEM = auto()  # the (a) before an element or a step
    CITATION = auto()  # 請求項1に記載の


class Join(Enum):
    """How a phrase joins the one that it depends on."""

    CASE = auto()  # a noun or an adverb, to a predicate
    ADNOMINAL = auto()  # anything, to a noun
    COORDINATE = auto()  # a noun, to the next of its list
    CONTINUATIVE = auto()  # a clause, to the next of its chain
    SUBORDINATE = auto()  # a clause with "when", "by" or the like
    LABEL = auto()  # a number or a letter, to what it labels
    PREAMBLE = auto()  # 装置であって、


@dataclass(eq=False)
class Phrase:
    kind: Kind
    start: int  # The content is text[start:stop], and its function words go on to `end`.
    stop: int
    text: str  # the content, narrowed
    lemma: str = ""  # of a predicate; without する
    mention: Mention = field(default=Mention(""))
    end: int = 0
    verb_end: int = 0  # where a predicate ends, before ことを特徴とする
    words: tuple[tuple[int, str], ...] = ()  # each token's place in `text`, and its usual spelling
    join: Join = Join.CASE
    marker: str = ""  # the Japanese that shows the join
    english: str = ""  # what the marker usually becomes
    form: str = ""  # of a subordinate clause: finite, gerund or infinitive
    position: str = ""  # "on" for 基板上, "between" for との間
    place_noun: str = ""  # that 上 or 間
    selector: str = ""  # "each of", "only"
    amount: str = ""  # the 5% of 銅を5%含む
    unread: str = ""  # function words whose meaning the tables lack
    note: "Phrase | None" = None  # what follows a term in brackets, as the head of its own tree
    # comma, topic, listed (と closes a list), copula, passive, causative, negative, past, able,
    # made (…してなる), configured, characterized, te, definite (of a predicate after 前記)
    marks: set[str] = field(default_factory=set)
    head: "Phrase | None" = field(default=None, repr=False)
    children: list["Phrase"] = field(default_factory=list, repr=False)

    def has(self, *marks: str) -> bool:
        return not self.marks.isdisjoint(marks)

    @property
    def is_noun(self) -> bool:
        return self.kind is Kind.NOUN

    @property
    def is_predicate(self) -> bool:
        return self.kind in (Kind.VERB, Kind.ADJECTIVE) or self.has("copula")

    @property
    def entry(self) -> Predicate | None:
        return predicates().get(self.lemma)

    @property
    def verb_kind(self) -> str:
        return self.entry.kind if self.entry else "act" if self.kind is Kind.VERB else "adjective"

    @property
    def is_subject(self) -> bool:
        return self.is_noun and self.join is Join.CASE and self.marker in ("が", "は", "も")

    @property
    def is_epithet(self) -> bool:
        """Whether it is an adjective or a participle that can stand before its noun in English."""
        done = self.verb_kind in ("act", "change") and self.has("past") and not self.has("able")
        plain = (self.kind is Kind.ADJECTIVE or done) and not self.children and not self.marker
        return plain and self.join is Join.ADNOMINAL and not self.has("characterized", "negative")

    @property
    def owner(self) -> "Phrase | None":
        """The 基板 of 基板の厚さ."""
        nouns = (c for c in reversed(self.children) if c.is_noun and c.marker == "の")
        return next((n for n in nouns if not n.is_predicate and not n.is_modifier), None)

    @property
    def is_modifier(self) -> bool:
        """Whether a noun with の only describes the next: 円筒状の, 所定の, 10nmの, 金属製の."""
        said = self.mention
        if self.join is not Join.ADNOMINAL or self.position or said.definite or self.is_predicate:
            return False
        measures = not said.name or (bool(said.quantity) and is_attribute(said.name))
        return self.marker == "製の" or (self.marker == "の" and (measures or describes(said.name)))

    @property
    def relation(self) -> str:
        """Its label in Universal Dependencies."""
        if self.join is Join.ADNOMINAL:
            return "acl" if self.is_predicate else "nmod"
        if self.join in (Join.COORDINATE, Join.PREAMBLE):
            return "nmod"
        if self.join is not Join.CASE:
            return "dep" if self.join is Join.LABEL else "advcl"
        if not self.is_noun:
            return "advmod"
        return "nsubj" if self.is_subject else "obj" if self.marker == "を" else "obl"

    @property
    def is_item(self) -> bool:
        """Whether it ends an element of a list: 基板と、 or 電極とを."""
        opens = self.join is Join.COORDINATE and self.marker == "と" and self.has("comma")
        return opens or (self.has("listed") and not self.position and self.join is Join.CASE)

    def verb_before(self, stop: int) -> "Phrase | None":
        """The 製造 of 製造方法 as a verb, if the name is that one word up to `stop`."""
        start = self.mention.start
        words = tuple((at - start, key) for at, key in self.words if start <= at < stop)
        text = self.text[start:stop]
        if len(words) != 1 and text not in predicates():
            return None
        return Phrase(Kind.VERB, self.start + start, self.start + stop, text, text, words=words)

    def marked(self, *markers: str) -> "Phrase | None":
        """The child that has one of these case particles."""
        return next((c for c in self.children if c.join is Join.CASE and c.marker in markers), None)

    def joined(self, join: Join) -> list["Phrase"]:
        return [child for child in self.children if child.join is join]

    def run(self, join: Join) -> list["Phrase"]:
        """The list or the chain of clauses that this phrase ends, in order."""
        found, waiting = [], [self]
        while waiting:
            found.append(phrase := waiting.pop())
            waiting += phrase.joined(join)
        return sorted(found, key=lambda phrase: phrase.start)

    def groups(self) -> list[list["Phrase"]]:
        """The items of the list that it ends. In A又はBと、Cとを the first has two members."""
        members = self.run(Join.COORDINATE)
        said = {
            (member.marker == "と", member.english) for member in members[:-1] if member.english
        }
        if len(said) < 2:
            return [[member] for member in members]
        outer = max(said, key=lambda joint: (joint[0], joint[1] == "and"))
        ends = [k for k, m in enumerate(members, 1) if (m.marker == "と", m.english) == outer]
        cuts = sorted({0, *ends, len(members)})
        return [members[start:stop] for start, stop in pairwise(cuts)]

    def above(self) -> Iterator["Phrase"]:
        """Itself, its head, the head of that, and so on."""
        phrase: Phrase | None = self
        while phrase:
            yield phrase
            phrase = phrase.head

    @property
    def first(self) -> "Phrase":
        """The phrase that its subtree begins with."""
        phrase = self
        while phrase.children:
            phrase = phrase.children[0]
        return phrase

    def subtree(self) -> list["Phrase"]:
        """In the order of the text."""
        found = [self]
        for phrase in found:
            found += phrase.children
        return sorted(found, key=lambda phrase: phrase.start)

    def hang(self, head: "Phrase") -> None:
        self.head = head
        head.children = sorted([*head.children, self], key=lambda child: child.start)
