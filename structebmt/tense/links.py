"""Links: the steps of an English verb group, such as "have to VB" and "end up VBG"."""

from collections.abc import Sequence
from functools import cache
from itertools import takewhile
from typing import Any, NamedTuple

from structebmt.grammar.word import Word
from structebmt.resources import table

SAME_FORM = "_"  # ends a link that has no verb, and so leaves the next verb's form alone
_FORMS = ("VB", "VBG", "VBN", SAME_FORM)


class Link(NamedTuple):
    verb: Word | None  # It has a form only if that never changes, as with a modal.
    rest: tuple[Word, ...]
    form: str  # of the next verb
    negated: bool = False
    name: str = ""  # under which the tables know it

    @property
    def is_modal(self) -> bool:
        return self.name in rules()["modals"]

    @property
    def is_auxiliary(self) -> bool:
        """Whether it takes "not" and opens a question without "do"."""
        lemma = self.verb.lemma if self.verb else ""
        perfect = lemma == "have" and self.form == "VBN" and not self.rest
        return self.is_modal or lemma == "be" or perfect

    @property
    def is_bare_auxiliary(self) -> bool:
        return self.is_auxiliary and not self.rest


def rules() -> Any:
    return table("tense")["generation"]


@cache
def parse(text: str) -> tuple[Link, ...]:
    """One link for each verb: "can not help VBG" is "can not VB" and then "help VBG"."""
    spelled = f" {text} "
    for variant, usual in rules()["spellings"].items():
        spelled = spelled.replace(f" {variant} ", f" {usual} ")
    *words, form = spelled.split() or [""]
    if form not in _FORMS:
        raise ValueError(f"The link {text!r} must end in one of {', '.join(_FORMS)}.")
    if form == SAME_FORM:
        adverbs = tuple(_adverb(word) for word in words if word != "not")
        return (Link(None, adverbs, form, "not" in words),)
    return _links(words, form)


def _links(words: list[str], form: str) -> tuple[Link, ...]:
    negated = words[:1] == ["not"]
    words = words[negated:]
    if not words:
        raise ValueError(f"A link that ends in {form} must have a verb.")
    first, *rest = words
    if _is_adverb(first):  # never have VBN
        return (*parse(f"{'not ' * negated}{first} {SAME_FORM}"), *_links(rest, form))
    name = " ".join(words[:2]) if " ".join(words[:2]) in rules()["fixed"] else first
    verb = Word(first, first, "", "MD" * (name in rules()["modals"]))
    if name in rules()["fixed"]:
        text, lemma, tag = rules()["fixed"][name].split("/")
        verb = Word(text, lemma, "", tag)
    if name in rules()["modals"]:
        negated ^= "not" in rest
        rest = [word for word in rest if word != "not"]
        own = list(takewhile(_belongs_to_modal, rest))
        link, rest = Link(verb, _tagged(own, first), "VB", negated, name), rest[len(own) :]
    elif first == "have" and (rest[-1:] == ["been"] or (form == "VBN" and "to" not in rest)):
        link = Link(verb, (), "VBN", negated, name)
        rest = ["be" if word == "been" else word for word in rest]
    else:
        return (Link(verb, _tagged(rest, first), form, negated, name),)
    if all(map(_is_adverb, rest)):  # will never VB
        return link._replace(form=form), *(parse(" ".join([*rest, SAME_FORM])) if rest else ())
    return link, *_links(rest, form)


def _belongs_to_modal(word: str) -> bool:
    return word in ("to", "as", "but") or word in rules()["bound_adverbs"]


def _adverb(text: str) -> Word:
    return Word(text, text, "", "UH" if text == "please" else "RB")


def _is_adverb(word: str) -> bool:
    return word in rules()["adverbs"] or (word.endswith("ly") and word not in rules()["adjectives"])


def _tagged(texts: Sequence[str], verb: str) -> tuple[Word, ...]:
    return tuple(map(_word, texts, [verb, *texts]))


def _word(text: str, before: str) -> Word:
    from lemminflect import getLemma

    if text in rules()["words"]:
        lemma, _, tag = rules()["words"][text].rpartition("/")
        return Word(text, lemma or text, "", tag)
    if text == "not" or _is_adverb(text):
        return Word(text, text, "", "RB")
    if text.endswith(("ed", "ing")) and len(text) > 4:
        return Word(text, getLemma(text, "VERB")[0], "", "VBN" if text.endswith("ed") else "VBG")
    is_adjective = before in ("be", "become") or text in rules()["adjectives"]
    return Word(text, text, "", "JJ" if is_adjective else "VB" if before == "to" else "NN")
