"""Settling the article, the number and the case of each English noun phrase."""

from collections.abc import Mapping, Sequence

from structebmt.frames import is_a, noun_category
from structebmt.frames.mentions import Context, Mention, mentions
from structebmt.frames.nouns import noun_sense
from structebmt.frames.rules import FIRST_MENTION, LATER_MENTION, NUMBER
from structebmt.grammar import english
from structebmt.grammar.english import pronoun_cases
from structebmt.grammar.profiles import is_past
from structebmt.grammar.word import Word
from structebmt.lexicon.numerals import value_of
from structebmt.resources import table
from structebmt.rules.input import Input
from structebmt.rules.noun_phrases import NounPhrase
from structebmt.rules.rule import Origin, Phrase, Terminal
from structebmt.tree import Part


def with_articles(
    sentence: Input, output: Sequence[Terminal], asked: Mapping[int, Phrase], context: Context
) -> list[tuple[int, Terminal]]:
    """The words, each with the position of the one that it was, or that it was added for.

    `asked` holds the phrases of the conversions by noun, with their starts in `output`.
    """
    mentioned = mentions(sentence.tree, context, sentence.model.nouns.is_common)
    disabled = sentence.model.rules.disabled
    changed: dict[int, Terminal | None] = {}
    added: dict[int, tuple[int, Terminal]] = {}
    for k, placed in enumerate(output):
        wish, mention = asked.get(placed.node), mentioned.get(placed.node)
        if placed.category == "PRON" and wish:
            changed[k] = _in_case(placed, is_subject=wish.verb is not None)
        if placed.category not in ("NOUN", "NAME") or not (wish or mention):
            continue
        if not (phrase := NounPhrase.at(sentence, output, k, wish, LATER_MENTION not in disabled)):
            continue
        numbered = with_number(sentence, phrase) if NUMBER not in disabled else {}
        changed |= numbered
        if (count := _late_count(phrase)) is not None:
            changed |= dict.fromkeys([count, *phrase.articles])
            added[phrase.start] = count, output[count]
            continue
        article, rule = article_for(sentence, phrase, numbered.get(k, placed), mention)
        if rule is None or rule in disabled:
            continue
        stays = phrase.articles[:1] == [phrase.start] and phrase.article == article
        changed |= dict.fromkeys([*phrase.articles[stays:], *phrase.anaphors])
        if article and (not stays or phrase.anaphors):
            changed |= dict.fromkeys(phrase.articles)
            word, origin = Word(article, article, "", "DT"), Origin("pattern", rule=rule)
            # 前記 is translated by the article.
            owner = [(output[j].node, Part.CONTENT) for j in phrase.anaphors]
            added[phrase.start] = k, Terminal(word, *[*owner, (placed.node, Part.INNER)][0], origin)

    words = []
    for k, placed in enumerate(output):
        words += [added[k]] if k in added else []
        words += [(k, kept)] if (kept := changed.get(k, placed)) else []
    return words


def _late_count(phrase: NounPhrase) -> int | None:
    """A count that floated behind its noun may have come behind an adjective: "public five"."""
    if not (phrase.wish and phrase.wish.determiner == "a"):
        return None
    output, noun = phrase.output, phrase.output[phrase.head].node
    counts = [k for k in phrase.modifiers if output[k].node > noun]
    is_late = (
        len(counts) == 1 and output[counts[0]].category == "NUM" and counts[0] > phrase.modifiers[0]
    )
    return counts[0] if is_late else None


def _in_case(placed: Terminal, is_subject: bool) -> Terminal:
    """The 彼 of 彼には may have been translated as "him"."""
    if not (cases := pronoun_cases(placed.word.text)):
        return placed
    text = cases[0 if is_subject else 1]
    return placed._replace(word=Word(text, text, "", "PRP"))


_AS_IT_IS = ("", None)


def article_for(
    sentence: Input, phrase: NounPhrase, head: Terminal, mention: Mention | None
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
        return ("", LATER_MENTION) if _has_demonstrative(sentence, phrase) else _AS_IT_IS
    if any(text in words["quantifiers"] or value_of(text, "en") is not None for text in texts):
        if wish and wish.determiner in ("a", "no"):
            return "", wish.rule
        return ("", NUMBER) if phrase.article == "a" and head.origin.rule == NUMBER else _AS_IT_IS
    if head.category == "NAME":
        return _AS_IT_IS

    category = noun_category(sentence.tree, head.node)
    countable = False if english.is_plural(head.word) else is_countable(sentence, head)
    if wish and wish.determiner == "a":
        is_measured = phrase.follower == "of" and not english.is_plural(head.word)
        return "a" * (countable is not False or is_measured), wish.rule
    if mention is None or (is_a(category, "time", "position", "manner", "number") and not wish):
        return _AS_IT_IS
    return _by_mention(sentence, phrase, mention, countable)


def _by_mention(
    sentence: Input, phrase: NounPhrase, mention: Mention, countable: bool | None
) -> tuple[str, str | None]:
    own, wish, disabled = phrase.article, phrase.wish, sentence.model.rules.disabled
    is_heading = phrase.start == 0 and phrase.follower == ":"
    if is_heading or not (own or wish or phrase.is_clean):
        return _AS_IT_IS
    attested, definite = _is_attested(sentence, phrase), _is_definite(phrase, mention)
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
        if wish and not wish.determiner and _is_generic(sentence, phrase, wish):
            return "", NUMBER
        return ("", NUMBER) if own == "a" and (wish or not attested) else _AS_IT_IS
    if wish and not own and countable is None:
        return "the", wish.rule
    if (attested and (own or not wish)) or not countable or (own and definite):
        return _AS_IT_IS
    return "the" if definite else "a", FIRST_MENTION


def _is_generic(sentence: Input, phrase: NounPhrase, wish: Phrase) -> bool:
    """A bare mass, unless it is the subject of a past event: "Titanium has", "with water"."""
    head = phrase.output[phrase.head]
    is_bare = not any(
        sentence.nodes[child].marker or sentence.nodes[child].category != "NOUN"
        for child in sentence.children[head.node]
    )
    is_present = wish.verb is None or not is_past(sentence.nodes[wish.verb].gist)
    return is_bare and is_present and not english.is_plural(head.word)


def _has_demonstrative(sentence: Input, phrase: NounPhrase) -> bool:
    """Then an article is one too many: "a this pen"."""
    n = phrase.output[phrase.head].node
    own = all(phrase.output[k].node == n for k in phrase.articles)
    modifiers = (phrase.output[k] for k in phrase.modifiers)
    pointing = (p for p in modifiers if p.word.text in table("frames/english")["demonstratives"])
    is_each = any(word.text in ("each", "every") for word in phrase.words[:1])
    return own and (
        is_each or any(sentence.nodes[placed.node].category == "DET" for placed in pointing)
    )


def _is_attested(sentence: Input, phrase: NounPhrase) -> bool:
    """Whether the search chose the article on the evidence of this very noun."""
    head = phrase.output[phrase.head]
    return head.origin.kind == "example" or sentence.model.nouns.is_known(head.word.lemma.lower())


def _is_definite(phrase: NounPhrase, mention: Mention) -> bool:
    """Whether it takes "the" even at its first mention."""
    words = table("frames/english")
    return (
        mention.is_given
        or phrase.follower == "of"
        or phrase.output[phrase.head].word.lemma in words["unique"]
        or any(word.form == "JJS" or word.text in words["singling"] for word in phrase.words)
    )


def with_number(sentence: Input, phrase: NounPhrase) -> dict[int, Terminal]:
    """The words that change, by position: "two valves", "these glasses", "much water"."""
    output, words = phrase.output, table("frames/english")
    head = output[phrase.head]
    own = [k for k in phrase.modifiers if _modifies(sentence, phrase, output[k])]
    if head.category != "NOUN":
        return {}
    paired = phrase.wish and phrase.wish.determiner == "a" and head.word.lemma in words["paired"]
    is_own = head.origin.kind == "example" or own  # Then something speaks for its plural.
    if (
        phrase.wish
        and head.word.form == "NNS"
        and not is_own
        and is_countable(sentence, head) is False
    ):
        return {phrase.head: _changed(head, english.inflect(head.word, "NN"))}
    if english.is_plural(head.word):
        others = words["before_a_plural"]
    elif not (any(_is_several(output[k]) for k in own) or (paired and not own)):
        return {}
    elif is_countable(sentence, head) is False:
        others = words["before_a_mass"]
    else:
        return {phrase.head: _changed(head, english.inflect(head.word, "NNS"))}
    texts = ((k, others.get(output[k].word.text)) for k in own)
    return {k: _changed(output[k], Word(text, text, "", "DT")) for k, text in texts if text}


def is_countable(sentence: Input, noun: Terminal) -> bool | None:
    """None if it may be either. "Heat resistance" is a mass, whatever "a resistance" is."""
    lemma, sense = noun.word.lemma.lower(), noun_sense(sentence.tree, noun.node)
    *before, last = sense.english.split() if sense else [""]
    if sense and last == lemma and (before or not sentence.model.nouns.is_known(lemma)):
        return not sense.is_mass
    return sentence.model.nouns.is_countable(lemma, noun_category(sentence.tree, noun.node))


def _modifies(sentence: Input, phrase: NounPhrase, placed: Terminal) -> bool:
    """Whether a word speaks of the noun itself: not the 3 of "Python 3 module"."""
    node, n = sentence.nodes[placed.node], phrase.output[phrase.head].node
    above = node.parent, placed.node, sentence.nodes[node.parent].parent  # The last is for 二箇所.
    floats = phrase.wish is not None and sentence.nodes[n].parent in above
    counts = node.relation != "compound" or bool(node.inner)
    is_child = node.parent == n and node.marker in ("", "の")
    return bool(placed.category) and counts and (is_child or floats)


def _is_several(placed: Terminal) -> bool:
    text = placed.word.text
    return text in table("frames/english")["plural_quantifiers"] or value_of(text, "en") not in (
        None,
        1,
    )


def _changed(placed: Terminal, word: Word) -> Terminal:
    return placed._replace(word=word, origin=placed.origin._replace(rule=NUMBER))
