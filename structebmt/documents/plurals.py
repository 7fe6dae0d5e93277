"""The plural categories of each language, and how each is made from what a source has.

The translator sees a count as some large number. So the English singular, and the ending of an
ordinal, are made from the translation of the general form.
"""

import re
from collections.abc import Collection
from typing import Any, NamedTuple

from structebmt.documents.job import Job
from structebmt.resources import table
from structebmt.script import JAPANESE


class Form(NamedTuple):
    source: str  # the category, or the exact number, whose text is translated
    is_singular: bool = False  # The translation has yet to be made so.
    ordinal: str = ""  # the ending that its count is to get


def _rules() -> Any:
    return table("documents")["plurals"]


def categories() -> list[str]:
    return list(_rules()["categories"])


def plural_forms(given: Collection[str], job: Job, is_ordinal: bool = False) -> dict[str, Form]:
    """The target's categories, for a source with the `given` ones and "other"."""
    to = job.to or "ja"  # Its one form is asked for in either direction.
    if is_ordinal:
        endings = _rules()["ordinal"][to]
        return {category: Form("other", to == "en", ending) for category, ending in endings.items()}
    if to == "ja":
        return {"other": Form("other")}
    return {"one": Form("one") if "one" in given else Form("other", True), "other": Form("other")}


def as_cardinal(text: str, count: str, form: Form) -> str:
    """A source without the marks of its ordinal, which would cling to the variable."""
    before, after = _rules()["before_ordinal"], _rules()["after_ordinal"]
    pattern = f"(?:{before})?{re.escape(count)}(?:{after})?"
    return re.sub(pattern, lambda _: count, text) if form.ordinal else text


def inflected(text: str, count: str, form: Form) -> str:
    """A translation, with the words around its count in this form.

    >>> inflected("There are %d new books.", "%d", Form("other", is_singular=True))
    'There is %d new book.'
    """
    before, found, after = text.partition(count)
    if not found:
        return text
    if form.is_singular:
        before, after = _singular(before, after)
    ending = form.ordinal
    if JAPANESE.search(ending) and (counter := re.match(_rules()["counter"], after)):
        ending, after = counter[0] + ending[-1], after[counter.end() :]  # 3冊目
    return before + count + ending + after


def _singular(before: str, after: str) -> tuple[str, str]:
    import lemminflect

    verbs = _rules()["singular_verbs"]
    phrase = re.match(r"(?: [A-Za-z-]+){1,4}", after)
    for word in re.finditer("[A-Za-z]+", phrase[0] if phrase else ""):
        if word[0] in _rules()["after_noun"] or word[0] in verbs:
            break
        lemmas = lemminflect.getAllLemmas(word[0], "NOUN").get("NOUN", ())
        noun = _rules()["singular_nouns"].get(word[0]) or next(iter(lemmas), word[0])
        if noun != word[0]:
            rest = after[word.end() :]
            if not before.strip():  # It is the subject.
                rest = re.sub(r"\A ([a-z]+)", lambda verb: f" {_third_person(verb[1])}", rest)
            after = after[: word.start()] + noun + rest
            break
    existential = r"(?<=\b[Tt]here )[a-z]+(?=(?: [a-z]+)? \Z)|\A[A-Z][a-z]+(?= there \Z)"
    return re.sub(existential, lambda verb: verbs.get(verb[0], verb[0]), before), after


def _third_person(word: str) -> str:
    """Only of what can be nothing but a verb in the present: not "read", "open" or "found"."""
    import lemminflect

    if word in _rules()["singular_verbs"]:
        return str(_rules()["singular_verbs"][word])
    lemmas, forms = lemminflect.getAllLemmas(word), lemminflect.getAllInflections(word, "VERB")
    is_verb = lemmas.get("VERB") == (word,) and lemmas.keys() <= {"VERB", "NOUN"}
    return (
        str(forms["VBZ"][0])
        if is_verb and "VBZ" in forms and word not in forms.get("VBD", ())
        else word
    )
