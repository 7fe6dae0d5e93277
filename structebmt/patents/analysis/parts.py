"""Which nouns name the same thing. Two parts may have one name, and one part several."""

from collections.abc import Iterable
from dataclasses import dataclass

from structebmt.lexicon.patent_words import is_aspect, is_listed, spelling
from structebmt.patents.analysis.phrase import Join, Phrase


@dataclass(eq=False)
class Part:
    first: Phrase  # its first mention
    name: str
    ordinals: tuple[str, ...]
    sign: str
    order: int  # grows from one new part to the next


class Parts:
    """The things that a text has named so far."""

    def __init__(self) -> None:
        self._by_ending: dict[str, list[Part]] = {}
        self._of: dict[Phrase, Part] = {}
        self._focus: Part | None = None  # what その上 would be on

    def __getitem__(self, noun: Phrase) -> Part:
        return self._of[noun]

    def is_new(self, noun: Phrase) -> bool:
        return self._of[noun].first is noun

    def read(self, phrases: Iterable[Phrase]) -> None:
        """Take in the next sentence."""
        for noun in (phrase for phrase in phrases if phrase.is_noun):
            said = noun.mention
            if self._focus and is_listed(said.name, "pronouns"):
                self._of[noun] = self._focus
                continue
            name, sign = spelling(said.name), said.sign.strip("()")
            part = Part(noun, name, said.ordinals, sign, len(self._of))
            known = self._by_ending.setdefault(name[-1:], [])
            self._of[noun] = self._antecedent(noun, part, known) or part
            known += [part] * self.is_new(noun)
            if said.name and (noun.is_item or noun.marker in ("を", "が")):
                self._focus = self._of[noun]

    def _antecedent(self, noun: Phrase, new: Part, known: list[Part]) -> Part | None:
        definite = noun.mention.definite
        if not new.name or not (definite or new.sign or new.ordinals or _may_refer(noun)):
            return None
        fitting = [
            part
            for part in reversed(known)
            if part.name == new.name or (definite and part.name.endswith(new.name))
            if part.ordinals == new.ordinals or (definite and not new.ordinals)
            if part.sign == new.sign or not (new.sign and part.sign)
            if definite or self._owner(part.first) is self._owner(noun) or not noun.owner
        ]
        if not definite and not new.sign and _is_element(noun):
            fitting = [part for part in fitting if not _is_element(part.first)] * bool(new.ordinals)
        return max(fitting, key=lambda part: _likeness(part, new, noun), default=None)

    def _owner(self, noun: Phrase) -> Part | None:
        return self._of.get(noun.owner) if noun.owner else None


def _likeness(part: Part, new: Part, noun: Phrase) -> tuple[bool, ...]:
    """Of equals, the latest wins."""
    return part.name == new.name, part.ordinals == new.ordinals, _is_element(part.first)


def _may_refer(noun: Phrase) -> bool:
    """Without 前記, a bare noun still names a known thing. One that is described is new."""
    if not noun.head:
        return True
    described = any(child.is_predicate for child in noun.joined(Join.ADNOMINAL))
    relative = is_aspect(noun.mention.name)
    return not (described or noun.mention.quantifier or relative or _is_element(noun))


def _is_element(noun: Phrase) -> bool:
    """Whether something is said to have it, or to consist of it."""
    last = next(n for n in noun.above() if n.join is not Join.COORDINATE or not n.head)
    whole = last.head and last.head.verb_kind == "whole" and not last.head.has("passive")
    return bool(last.has("listed") or whole) and last.marker in ("を", "から", "より")
