"""The verb group of a clause: "is fixed", "does not rotate", "configured to detect"."""

from enum import Enum

from structebmt.patents.analysis.phrase import Phrase
from structebmt.patents.english.inflection import verb_form


class Form(Enum):
    SINGULAR = "VBZ"
    PLURAL = "VBP"
    PARTICIPLE = "participle"  # after a noun, where "being" is left out
    GERUND = "VBG"
    BASE = "VB"


def finite(many: bool) -> Form:
    return Form.PLURAL if many else Form.SINGULAR


def verb_group(verb: str, predicate: Phrase, form: Form, passive: bool, able: bool) -> str:
    """`verb` is a base form. That of an adjective begins with "be"."""
    if passive and not verb.startswith("be "):
        verb = f"be {verb_form(verb, 'VBN')}"
    if able:
        verb = f"be capable of {verb_form(verb, 'VBG')}"
    if predicate.has("configured"):
        verb = f"be configured to {verb}"
    denied = "not " * predicate.has("negative")
    first, _, rest = verb.partition(" ")
    if form in (Form.GERUND, Form.BASE):
        return denied + verb_form(verb, form.value)
    if form is Form.PARTICIPLE:
        return (denied + (rest if first == "be" else verb_form(verb, "VBG"))).strip()
    if first == "be":
        return f"{'are' if form is Form.PLURAL else 'is'} {denied}{rest}".strip()
    if denied:
        return f"{'do' if form is Form.PLURAL else 'does'} not {verb}"
    return verb_form(verb, "VBZ") if form is Form.SINGULAR else verb
