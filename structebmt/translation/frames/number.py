"""Making an English noun agree in number with the words before it."""

from structebmt.grammar import english
from structebmt.grammar.frames import noun_category
from structebmt.grammar.frames.nouns import noun_sense
from structebmt.grammar.frames.rules import NUMBER
from structebmt.grammar.word import Word
from structebmt.lexicon.numerals import value_of
from structebmt.resources import table
from structebmt.translation.frames.noun_phrases import NounPhrase
from structebmt.translation.rule import Placed
from structebmt.translation.task import Task


def with_number(task: Task, phrase: NounPhrase) -> dict[int, Placed]:
    """The words that change, by position: "two valves", "these glasses", "much water"."""
    output, words = phrase.output, table("frames/english")
    head = output[phrase.head]
    own = [k for k in phrase.modifiers if _modifies(task, phrase, output[k])]
    if head.category != "NOUN":
        return {}
    paired = phrase.wish and phrase.wish.determiner == "a" and head.word.lemma in words["paired"]
    is_own = head.origin.kind == "example" or own  # Then something speaks for its plural.
    if phrase.wish and head.word.form == "NNS" and not is_own and is_countable(task, head) is False:
        return {phrase.head: _changed(head, english.inflect(head.word, "NN"))}
    if english.is_plural(head.word):
        others = words["before_a_plural"]
    elif not (any(_is_several(output[k]) for k in own) or (paired and not own)):
        return {}
    elif is_countable(task, head) is False:
        others = words["before_a_mass"]
    else:
        return {phrase.head: _changed(head, english.inflect(head.word, "NNS"))}
    texts = ((k, others.get(output[k].word.text)) for k in own)
    return {k: _changed(output[k], Word(text, text, "", "DT")) for k, text in texts if text}


def is_countable(task: Task, noun: Placed) -> bool | None:
    """None if it may be either. "Heat resistance" is a mass, whatever "a resistance" is."""
    lemma, sense = noun.word.lemma.lower(), noun_sense(task.tree, noun.node)
    *before, last = sense.english.split() if sense else [""]
    if sense and last == lemma and (before or not task.knowledge.nouns.is_known(lemma)):
        return not sense.is_mass
    return task.knowledge.nouns.is_countable(lemma, noun_category(task.tree, noun.node))


def _modifies(task: Task, phrase: NounPhrase, placed: Placed) -> bool:
    """Whether a word speaks of the noun itself: not the 3 of "Python 3 module"."""
    node, n = task.nodes[placed.node], phrase.output[phrase.head].node
    above = node.parent, placed.node, task.nodes[node.parent].parent  # The last is for 二箇所.
    floats = phrase.wish is not None and task.nodes[n].parent in above
    counts = node.relation != "compound" or bool(node.inner)
    is_child = node.parent == n and node.marker in ("", "の")
    return bool(placed.category) and counts and (is_child or floats)


def _is_several(placed: Placed) -> bool:
    text = placed.word.text
    return text in table("frames/english")["plural_quantifiers"] or value_of(text, "en") not in (
        None,
        1,
    )


def _changed(placed: Placed, word: Word) -> Placed:
    return placed._replace(word=word, origin=placed.origin._replace(rule=NUMBER))
