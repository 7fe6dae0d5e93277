"""What a noun is called in English: its determiner, its term and its reference sign."""

import re
from typing import NamedTuple

from structebmt.lexicon.patent_words import is_listed, wording
from structebmt.patents.analysis import quantities
from structebmt.patents.analysis.phrase import Join, Kind, Phrase
from structebmt.patents.english.inflection import plural
from structebmt.patents.english.pen import Pen, Words, implied
from structebmt.patents.english.term import Term
from structebmt.patents.english.vocabulary import Vocabulary

_ACRONYM = re.compile(r"[A-Z]{3,}|IC|PC")  # An LED is counted, and Fe and SiC are not.


class Name(NamedTuple):
    determiner: Words
    words: Words  # with the ordinal
    kind: str
    is_plural: bool


def name_of(pen: Pen, noun: Phrase, describing: bool = False) -> Name:
    said = noun.mention
    found = terms_of(noun, pen.vocabulary, describing)
    start = min(term.start for term in found)
    kind = found[-1].kind
    if kind == "name" and (_ACRONYM.fullmatch(found[-1].english) or len(found) > 1):
        kind = "count"
    is_counted = said.quantifier or said.ordinals or said.sign.startswith("(")
    kind = (
        "count" if kind == "mass" and is_counted and not said.quantifier.endswith("each") else kind
    )
    kind = "plural" if found[0].english == "both" else kind
    many = _is_plural(pen, noun)
    counted = kind in ("count", "attribute")
    words = [
        piece
        for term in found
        for piece in _term(
            pen, noun, term, ((many and counted) or kind == "plural") and term is found[-1]
        )
    ]
    ordinal = pen.piece(
        ordinals_in_english(said.ordinals), noun.start + said.start, noun.start + start
    )
    determiner = [] if describing else _determiner(pen, noun, kind, many)
    return Name(determiner, ordinal + words, kind, (many and counted) or kind == "plural")


def terms_of(noun: Phrase, vocabulary: Vocabulary, describing: bool = False) -> list[Term]:
    name = noun.mention.name
    start = noun.text.find(name, noun.mention.start)
    return vocabulary.noun(noun, start, start + len(name), describing)


def sign_of(pen: Pen, noun: Phrase) -> Words:
    sign = noun.mention.sign
    start = noun.start + noun.text.rfind(sign)
    return pen.piece(sign.replace("、", ", "), start, start + len(sign), "copied")


def is_possessed(pen: Pen, noun: Phrase) -> bool:
    """その塩 is "a salt thereof", unless a salt has been named."""
    return (
        noun.text.startswith(("その", "それらの", "これらの"))
        and noun.mention.start > 0
        and pen.parts.is_new(noun)
    )


def quantity_of(pen: Pen, noun: Phrase, amount: str = "") -> Words:
    """Its own quantity, or the `amount` that follows its particle."""
    written = amount or noun.mention.quantity
    start = noun.stop + pen.narrow[noun.stop :].find(amount) if amount else noun.stop - len(written)
    return pen.piece(quantities.in_english(written), start, start + len(written), "copied")


def _term(pen: Pen, noun: Phrase, term: Term, many: bool) -> Words:
    english = plural(term.english) if many else term.english
    return pen.term(term, noun.start + term.start, noun.start + term.stop, english)


def _is_plural(pen: Pen, noun: Phrase) -> bool:
    """前記配線 is as many as its first mention was."""
    said = noun.mention
    if said.quantifier.endswith("each"):
        return said.definite
    if said.quantifier:
        return not is_listed(said.quantifier, "singular_quantifiers")
    if len(said.ordinals) > 1:
        return "or" not in said.ordinals
    first = pen.parts[noun].first
    inherits = first is not noun and first.mention.ordinals == said.ordinals
    alone_between = noun.position in ("between", "among") and not noun.joined(Join.COORDINATE)
    return noun.selector == "each of" or alone_between or (inherits and _is_plural(pen, first))


def _determiner(pen: Pen, noun: Phrase, kind: str, many: bool) -> Words:
    said = noun.mention
    cited = any(child.kind is Kind.CITATION for child in noun.children)
    known = said.definite or cited or noun.text.startswith("下記")
    known = known or (pen.parts[noun] in pen.introduced and kind in ("count", "attribute"))
    known = known and not is_possessed(pen, noun)
    if noun.position == "for each" or kind == "bare":
        english = said.quantifier
    elif said.quantifier.endswith("each"):
        english = "each of the" if said.definite else said.quantifier
    elif known:
        english = f"the {re.sub('^(?:a |the |an(?=other))', '', said.quantifier)}".strip()
    elif said.quantifier or many or (said.quantity and kind not in ("attribute", "count")):
        english = said.quantifier
    else:
        return implied("a" if kind in ("count", "attribute") or said.ordinals else "")
    return pen.piece(english, noun.start, noun.start + said.start)


def ordinals_in_english(numbers: tuple[str, ...]) -> str:
    """
    >>> ordinals_in_english(("1", "2")), ordinals_in_english(("1", "to", "n"))
    ('first and second', 'first to n-th')
    """
    words = [n if n in ("to", "or") else _ordinal(n) for n in numbers]
    if len(words) > 1 and words[-2] not in ("to", "or"):
        return f"{', '.join(words[:-1])} and {words[-1]}"
    return " ".join(words)


def _ordinal(number: str) -> str:
    if not number.isdecimal():
        return f"{number}-th"
    if 0 < (value := int(number[-6:])) <= len(names := wording("ordinals")):
        return str(names[value - 1])
    is_teen = value // 10 % 10 == 1
    return number + {1: "st", 2: "nd", 3: "rd"}.get(0 if is_teen else value % 10, "th")
