"""Putting the words of a compound noun together in English."""

from collections.abc import Iterator

from structebmt.frames.countability import is_countable
from structebmt.frames.nouns import is_a, word_category
from structebmt.lexicon.dictionary import Dictionary
from structebmt.lexicon.patent_words import is_attribute, is_listed, predicates, terms, wording
from structebmt.patents.english.inflection import singular
from structebmt.patents.english.lookup import best_gloss, listed_term
from structebmt.patents.english.term import Term


def compound(text: str, found: list[Term], dictionary: Dictionary) -> list[Term]:
    """The last term has the kind of the whole."""
    *before, last = _in_english_order(text, _glued(text, found), dictionary)
    return [*before, last._replace(kind=last.kind or _kind(text[last.start : last.stop], last))]


def _glued(text: str, found: list[Term]) -> list[Term]:
    """ポリ, メチル and シロキサン make one word."""
    glued: list[Term] = []
    stem = None  # of the last term, if the next can be written onto it
    for term in found:
        own = terms().get(text[term.start : term.stop], {}).get("morpheme")
        own = own if term.origin == "dictionary" else None
        if stem and (own or stem.endswith(("o", "i", "poly", "sub"))):
            stem += own or term.english
            glued[-1] = term._replace(english=stem, start=glued[-1].start)
            stem = stem if own else None
        elif glued and term.english == "-use":  # 車両用 is plain "vehicle".
            glued[-1], stem = glued[-1]._replace(stop=term.stop), None
        else:
            glued.append(term)
            stem = own
    return [term._replace(kind="mass") if term.kind == "morpheme" else term for term in glued]


def _in_english_order(text: str, found: list[Term], dictionary: Dictionary) -> Iterator[Term]:
    """硝酸銅 is "copper nitrate"; 検出部 is a unit, where 端部 is a portion."""
    waiting = None
    for k, term in enumerate(found):
        word = text[term.start : term.stop]
        unit = terms().get(word, {}).get("agent") if term.origin == "dictionary" else None
        if unit and k and _is_act(text[found[k - 1].start : found[k - 1].stop], dictionary):
            term = term._replace(english=unit)
        if term.kind == "anion" and k + 1 < len(found) and found[k + 1].kind in ("mass", ""):
            waiting = term
            continue
        if term.kind == "anion":
            term = listed_term(word, True) or term
        yield from [term, waiting._replace(kind="mass")] if waiting else [term]
        waiting = None


def _is_act(word: str, dictionary: Dictionary) -> bool:
    entry = predicates().get(word)
    if entry or word in terms():
        return is_listed(word, "units_of") or bool(entry and entry.kind == "act")
    return bool(best_gloss(dictionary, word, ("VERB",)))


def _kind(japanese: str, term: Term) -> str:
    """Of a noun that the tables lack."""
    if is_attribute(japanese):
        return "attribute"
    if singular(term.english) != term.english:
        return "plural"
    is_product = japanese.endswith(tuple(wording("counted_endings")))
    category = word_category(japanese)
    may_be_mass = not is_product and is_a(category, "substance", "food", "action", "force")
    return (
        "mass"
        if may_be_mass and not is_countable(term.english.rpartition(" ")[2], category)
        else "count"
    )
