"""What a Japanese sentence and the lines before it say about the things that it leaves unsaid:
who a missing subject is, whose a thing is, and whether a thing is known."""

import re
from collections.abc import Sequence
from functools import cached_property

from structebmt.frames import is_a, noun_category
from structebmt.frames.mentions import Context, Mention, mentions
from structebmt.frames.nouns import word_category
from structebmt.frames.rules import FIRST_MENTION, LATER_MENTION
from structebmt.grammar.profiles import NOMINAL, Profile
from structebmt.resources import table
from structebmt.rules.model import DirectionModel
from structebmt.tree import NO_HEAD, Tree

_TOPIC = re.compile(r"([一-鿿々ァ-ヺー・A-Za-z]+)(たち|ら|さん)?は")
_REACH = 3  # lines


class Discourse:
    def __init__(
        self, tree: Tree, nodes: Sequence[Profile], context: Context, model: DirectionModel
    ) -> None:
        self._tree, self._nodes, self._context, self._model = tree, nodes, context, model

    def antecedent(self, n: int) -> tuple[str, ...]:
        """The pronouns for the subject that a clause shares with the rest of its sentence: that of
        a clause above it, or else a topic that stands before it."""
        subject = self._subject_above(self._nodes[n].parent)
        topics = (m for m in reversed(range(n)) if self._is_subject(m, "は"))
        subject = next(topics, None) if subject is None else subject
        if subject is None and self._nodes[0].relation == "cc":
            return self.earlier_topic  # With "then" or "but", it goes on from the line before.
        return () if subject is None or subject == n else self._pronouns(subject)

    def owner(self, n: int) -> str | None:
        """Japanese leaves out "his" where it means the subject's. Only a pronoun tells whose:
        after a noun, "my" may well be right, as in "The dog bit my hand"."""
        subject = self._subject_above(self._nodes[n].parent)
        if subject is None or subject == n or self._nodes[subject].category != "PRON":
            return None
        return next(
            map(table("english")["possessives"].get, map(str.lower, self._pronouns(subject)))
        )

    @cached_property
    def earlier_topic(self) -> tuple[str, ...]:
        """The pronouns for the last topic of the lines before."""
        for line in reversed(self._context.recent[-_REACH:]):
            if found := _TOPIC.search(line):
                word, suffix = found.groups("")
                return _pronouns(word, word_category(word), suffix in ("たち", "ら"))
        return ()

    def article(self, n: int) -> tuple[str, str] | None:
        """The article that the noun's other mentions ask for, with the name of the rule."""
        mention, disabled = self.mentions.get(n), self._model.rules.disabled
        if mention and mention.is_later and LATER_MENTION not in disabled:
            return "the", LATER_MENTION
        if mention and mention.recurs and not mention.is_given and FIRST_MENTION not in disabled:
            return "a", FIRST_MENTION
        return None

    @cached_property
    def mentions(self) -> dict[int, Mention]:
        if self._tree.language != "ja":
            return {}
        return mentions(self._tree, self._context, self._model.nouns.is_common)

    def is_human(self, n: int) -> bool:
        return is_a(noun_category(self._tree, n), "human") or "氏" in self._nodes[n].gist

    def _subject_above(self, n: int) -> int | None:
        while n != NO_HEAD:
            for marker in ("は", "が", "も"):
                for child in self._tree.children[n]:
                    if self._is_subject(child, marker):
                        return child
            n = self._nodes[n].parent
        return None

    def _is_subject(self, n: int, marker: str) -> bool:
        node = self._nodes[n]
        is_noun = node.category in NOMINAL and node.relation in ("nsubj", "dislocated")
        return is_noun and node.marker == marker

    def _pronouns(self, n: int) -> tuple[str, ...]:
        node = self._nodes[n]
        is_listed = any(self._nodes[c].marker in ("と", "や") for c in self._tree.children[n])
        is_plural = is_listed or not {"達", "等"}.isdisjoint(node.gist.split())
        category = "human" if "氏" in node.gist else noun_category(self._tree, n)
        return _pronouns(node.key, category, is_plural)


def _pronouns(word: str, category: str, is_plural: bool) -> tuple[str, ...]:
    pronouns = table("syntax/english")["antecedents"]
    listed = next((pronoun for pronoun, words in pronouns.items() if word in words), None)
    if is_plural:
        return ({"I": "we", "you": "you"}.get(listed or "", "they"),)
    return (listed,) if listed else ("he", "they") if is_a(category, "human") else ("it", "they")
