"""Settling the article, the number and the case of each English noun phrase."""

from collections.abc import Mapping, Sequence

from structebmt.grammar.english import pronoun_cases
from structebmt.grammar.frames.mentions import Context, mentions
from structebmt.grammar.frames.rules import LATER_MENTION, NUMBER
from structebmt.grammar.word import Word
from structebmt.translation.frames.article_choice import article_for
from structebmt.translation.frames.noun_phrases import NounPhrase
from structebmt.translation.frames.number import with_number
from structebmt.translation.rule import Origin, Phrase, Placed
from structebmt.translation.task import Task
from structebmt.tree import Part


def with_articles(
    task: Task, output: Sequence[Placed], asked: Mapping[int, Phrase], context: Context
) -> list[tuple[int, Placed]]:
    """The words, each with the position of the one that it was, or that it was added for.

    `asked` holds the phrases of the conversions by noun, with their starts in `output`.
    """
    mentioned = mentions(task.tree, context, task.knowledge.nouns.is_common)
    disabled = task.knowledge.rules.disabled
    changed: dict[int, Placed | None] = {}
    added: dict[int, tuple[int, Placed]] = {}
    for k, placed in enumerate(output):
        wish, mention = asked.get(placed.node), mentioned.get(placed.node)
        if placed.category == "PRON" and wish:
            changed[k] = _in_case(placed, is_subject=wish.verb is not None)
        if placed.category not in ("NOUN", "NAME") or not (wish or mention):
            continue
        if not (phrase := NounPhrase.at(task, output, k, wish, LATER_MENTION not in disabled)):
            continue
        numbered = with_number(task, phrase) if NUMBER not in disabled else {}
        changed |= numbered
        if (count := _late_count(phrase)) is not None:
            changed |= dict.fromkeys([count, *phrase.articles])
            added[phrase.start] = count, output[count]
            continue
        article, rule = article_for(task, phrase, numbered.get(k, placed), mention)
        if rule is None or rule in disabled:
            continue
        stays = phrase.articles[:1] == [phrase.start] and phrase.article == article
        changed |= dict.fromkeys([*phrase.articles[stays:], *phrase.anaphors])
        if article and (not stays or phrase.anaphors):
            changed |= dict.fromkeys(phrase.articles)
            word, origin = Word(article, article, "", "DT"), Origin("pattern", rule=rule)
            # 前記 is translated by the article.
            owner = [(output[j].node, Part.CONTENT) for j in phrase.anaphors]
            added[phrase.start] = k, Placed(word, *[*owner, (placed.node, Part.INNER)][0], origin)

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


def _in_case(placed: Placed, is_subject: bool) -> Placed:
    """The 彼 of 彼には may have been translated as "him"."""
    if not (cases := pronoun_cases(placed.word.text)):
        return placed
    text = cases[0 if is_subject else 1]
    return placed._replace(word=Word(text, text, "", "PRP"))
