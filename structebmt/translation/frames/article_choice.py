"""Which article a noun phrase takes: by its mentions, its conversion and its countability."""

from structebmt.grammar import english
from structebmt.grammar.frames import is_a, noun_category
from structebmt.grammar.frames.mentions import Mention
from structebmt.grammar.frames.rules import FIRST_MENTION, LATER_MENTION, NUMBER
from structebmt.grammar.profiles import is_past
from structebmt.lexicon.numerals import value_of
from structebmt.resources import table
from structebmt.translation.frames.noun_phrases import NounPhrase
from structebmt.translation.frames.number import is_countable
from structebmt.translation.rule import Phrase, Placed
from structebmt.translation.task import Task

_AS_IT_IS = ("", None)


def article_for(
    task: Task, phrase: NounPhrase, head: Placed, mention: Mention | None
) -> tuple[str, str | None]:
    """The article, which may be empty, and the rule that asks for it. With no rule, the search's
    choice stands. `head` is the noun in its final number."""
    words, wish = table("frames/english"), phrase.wish
    texts = [word.text.lower() for word in phrase.words]
    determined = any(text in words["determiners"] for text in texts)
    if phrase.is_anaphoric:
        return "" if determined else "the", LATER_MENTION
    if determined and wish:
        return "", wish.rule
    if determined:
        return ("", LATER_MENTION) if _has_demonstrative(task, phrase) else _AS_IT_IS
    if any(text in words["quantifiers"] or value_of(text, "en") is not None for text in texts):
        if wish and wish.determiner in ("a", "no"):
            return "", wish.rule
        return ("", NUMBER) if phrase.article == "a" and head.origin.rule == NUMBER else _AS_IT_IS
    if head.category == "NAME":
        return _AS_IT_IS

    category = noun_category(task.tree, head.node)
    countable = False if english.is_plural(head.word) else is_countable(task, head)
    if wish and wish.determiner == "a":
        is_measured = phrase.follower == "of" and not english.is_plural(head.word)
        return "a" * (countable is not False or is_measured), wish.rule
    if mention is None or (is_a(category, "time", "position", "manner", "number") and not wish):
        return _AS_IT_IS
    return _by_mention(task, phrase, mention, countable)


def _by_mention(
    task: Task, phrase: NounPhrase, mention: Mention, countable: bool | None
) -> tuple[str, str | None]:
    own, wish, disabled = phrase.article, phrase.wish, task.knowledge.rules.disabled
    is_heading = phrase.start == 0 and phrase.follower == ":"
    if is_heading or not (own or wish or phrase.is_clean):
        return _AS_IT_IS
    attested, definite = _is_attested(task, phrase), _is_definite(phrase, mention)
    # Within a sentence the English order may differ, so there only an article of no weight changes.
    is_later = mention.is_later or (mention.is_repeated and not attested)
    if is_later and LATER_MENTION not in disabled:
        is_idiom = attested and not own and phrase.has_preposition  # by bus
        return _AS_IT_IS if is_idiom else ("the", LATER_MENTION)
    if mention.recurs and not definite and FIRST_MENTION not in disabled:
        return "a" * bool(countable or (own and countable is None)), FIRST_MENTION
    if wish and wish.determiner == "the":
        return "the" * bool(countable is not False or own or definite), wish.rule
    if countable is False:
        if wish and not wish.determiner and _is_generic(task, phrase, wish):
            return "", NUMBER
        return ("", NUMBER) if own == "a" and (wish or not attested) else _AS_IT_IS
    if wish and not own and countable is None:
        return "the", wish.rule
    if (attested and (own or not wish)) or not countable or (own and definite):
        return _AS_IT_IS
    return "the" if definite else "a", FIRST_MENTION


def _is_generic(task: Task, phrase: NounPhrase, wish: Phrase) -> bool:
    """A bare mass, unless it is the subject of a past event: "Titanium has", "with water"."""
    head = phrase.output[phrase.head]
    is_bare = not any(
        task.nodes[child].marker or task.nodes[child].category != "NOUN"
        for child in task.children[head.node]
    )
    is_present = wish.verb is None or not is_past(task.nodes[wish.verb].gist)
    return is_bare and is_present and not english.is_plural(head.word)


def _has_demonstrative(task: Task, phrase: NounPhrase) -> bool:
    """Then an article is one too many: "a this pen"."""
    n = phrase.output[phrase.head].node
    own = all(phrase.output[k].node == n for k in phrase.articles)
    modifiers = (phrase.output[k] for k in phrase.modifiers)
    pointing = (p for p in modifiers if p.word.text in table("frames/english")["demonstratives"])
    is_each = any(word.text in ("each", "every") for word in phrase.words[:1])
    return own and (
        is_each or any(task.nodes[placed.node].category == "DET" for placed in pointing)
    )


def _is_attested(task: Task, phrase: NounPhrase) -> bool:
    """Whether the search chose the article on the evidence of this very noun."""
    head = phrase.output[phrase.head]
    return head.origin.kind == "example" or task.knowledge.nouns.is_known(head.word.lemma.lower())


def _is_definite(phrase: NounPhrase, mention: Mention) -> bool:
    """Whether it takes "the" even at its first mention."""
    words = table("frames/english")
    return (
        mention.is_given
        or phrase.follower == "of"
        or phrase.output[phrase.head].word.lemma in words["unique"]
        or any(word.form == "JJS" or word.text in words["singling"] for word in phrase.words)
    )
