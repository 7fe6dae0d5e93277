"""Inflecting a term that may have several words."""

import re

from structebmt.grammar.english import inflect
from structebmt.grammar.word import Word
from structebmt.lexicon.patent_words import wording

_AFTER_THE_NOUN = re.compile(r" (?:of|for|in|on|to|with|from|by) ")


def verb_form(verb: str, form: str) -> str:
    """`form` is a Penn tag.

    >>> verb_form("open and close", "VBZ"), verb_form("pivotally support", "VBN")
    ('opens and closes', 'pivotally supported')
    """
    words, waiting = verb.split(), True
    for k, word in enumerate(words):
        is_adverb = word.endswith("ly") and not word.endswith("ply") and k < len(words) - 1
        if waiting and not is_adverb:
            words[k] = _inflected(word, form)
        waiting = (waiting and is_adverb) or (word == "and" and k == 1)
    return " ".join(words)


def plural(noun: str) -> str:
    """
    >>> plural("wiring line"), plural("LED"), plural("number of times")
    ('wiring lines', 'LEDs', 'numbers of times')
    """
    head = _AFTER_THE_NOUN.split(noun)[0]
    before, space, last = head.rpartition(" ")
    if singular(last) == last and last != "both":
        last = _inflected(last, "NNS") if last.islower() else f"{last}s"
    return before + space + last + noun[len(head) :]


def singular(noun: str) -> str:
    """
    >>> singular("inner layers"), singular("lens"), singular("means of transport")
    ('inner layer', 'lens', 'means of transport')
    """
    import lemminflect

    before, space, last = noun.rpartition(" ")
    lemmas = lemminflect.getAllLemmas(last, "NOUN").get("NOUN", ()) if last.endswith("s") else ()
    return before + space + lemmas[0] if lemmas and last not in lemmas else noun


def is_verb(word: str) -> bool:
    import lemminflect

    return word in lemminflect.getAllLemmas(word).get("VERB", ())


def ends_in_noun(verb: str) -> bool:
    """
    >>> ends_in_noun("retain warmth"), ends_in_noun("take out"), ends_in_noun("pivotally support")
    (True, False, False)
    """
    import lemminflect

    words = verb.split()
    is_noun = "NOUN" in (classes := lemminflect.getAllLemmas(words[-1])) and "ADV" not in classes
    return len(words) > 1 and is_noun and not words[0].endswith("ly")


def comparative(adjective: str) -> str:
    """
    >>> comparative("high"), comparative("transparent")
    ('higher', 'more transparent')
    """
    return inflect(Word(adjective, adjective), "JJR").text


def adverb(adjective: str) -> str:
    """
    >>> adverb("rotatable"), adverb("automatic"), adverb("parallel")
    ('rotatably', 'automatically', 'in parallel')
    """
    if irregular := wording("irregular_adverbs").get(adjective):
        return str(irregular)
    for ending, new in (("ble", "bly"), ("ic", "ically"), ("ly", "ly"), ("y", "ily")):
        if adjective.endswith(ending):
            return adjective.removesuffix(ending) + new
    return f"{adjective}ly"


def in_mid_sentence(text: str) -> str:
    """
    >>> in_mid_sentence("The valve is shut."), in_mid_sentence("Hall element")
    ('the valve is shut', 'Hall element')
    """
    text = " ".join(text.split())
    first = text.partition(" ")[0]
    is_sentence = text.endswith(".") or first in ("A", "An", "The") or first == text
    text = text.removesuffix(".")
    return (
        text[0].lower() + text[1:] if is_sentence and first.istitle() and first.isalpha() else text
    )


def _inflected(word: str, form: str) -> str:
    usual = wording("irregular_forms").get(word, {}).get(form)
    return str(usual or inflect(Word(word, word), form).text)
