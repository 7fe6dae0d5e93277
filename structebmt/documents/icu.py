"""Writing an ICU message anew, with each branch translated as a whole sentence."""

import re
from collections import Counter
from collections.abc import Callable, Mapping

from structebmt.documents.job import Job
from structebmt.documents.plurals import Form, as_cardinal, inflected, plural_forms
from structebmt.formats import icu
from structebmt.formats.icu import PLURALS, Argument, Count, Message, Selector

Translate = Callable[[str], str]
Around = tuple[tuple[Selector, Form], ...]  # the selectors around a branch, from the outermost


def translated_message(text: str, translate: Translate, job: Job, is_java: bool) -> str:
    """Raises a ValueError that says why it cannot be done. Java doubles every apostrophe."""
    writer = _Writer(translate, job, is_java or "''" in text)
    result = writer.written(icu.read_message(text), ())
    return result if writer.has_changed else text


class _Writer:
    def __init__(self, translate: Translate, job: Job, doubles: bool) -> None:
        self._translate, self._job, self._doubles = translate, job, doubles
        self.has_changed = False

    def written(self, message: Message, around: Around) -> str:
        selector = icu.selector_of(message)
        if not selector:
            return self._sentence(message, around)
        branches = [
            (key, self.written(selector.branches[form.source], (*around, (selector, form))))
            for key, form in self._forms(selector).items()
        ]
        if selector.kind == "choice":
            return f"{{{selector.name},choice,{'|'.join(map(''.join, branches))}}}"
        offset = f"offset:{selector.offset} " * bool(selector.offset)
        listed = " ".join(f"{key} {{{text}}}" for key, text in branches)
        return f"{{{selector.name}, {selector.kind}, {offset}{listed}}}"

    def _forms(self, selector: Selector) -> dict[str, Form]:
        keys = list(selector.branches)
        if selector.kind not in PLURALS:
            return {key: Form(key) for key in keys}
        exact = {key: Form(key) for key in keys if key.startswith("=")}
        if "zero" in keys and not selector.offset:  # Neither language has it, but authors mean 0.
            exact = {"=0": Form("zero"), **exact}
        return exact | plural_forms(keys, self._job, selector.kind == "selectordinal")

    def _sentence(self, message: Message, around: Around) -> str:
        forms = {selector.name: form for selector, form in around if selector.kind in PLURALS}
        source, variables = icu.sentence_of(message, list(forms))
        counts = {name: forms[each.name] for name, each in variables.items() if each.name in forms}
        for name, form in counts.items():
            source = as_cardinal(source, name, form)
        target = self._translate(source)
        self.has_changed |= target != source
        if Counter(_split(source, variables)[1::2]) - Counter(_split(target, variables)[1::2]):
            raise ValueError("its translation lost a variable")
        for name, form in counts.items():
            target = inflected(target, name, form)
        return "".join(
            _variable(variables[piece], around) if k % 2 else self._quoted(piece, around)
            for k, piece in enumerate(_split(target, variables))
        )

    def _quoted(self, text: str, around: Around) -> str:
        """An apostrophe starts a quotation only before a sign of the syntax."""
        kinds = [selector.kind for selector, _ in around]
        signs = "{}" + "#" * any(k in PLURALS for k in kinds) + "|" * (kinds[-1:] == ["choice"])
        apostrophe = "'" if self._doubles else f"'(?=[{signs}']|\\Z)|(?<=[{signs}'])'"
        text = re.sub(apostrophe, "''", text)
        sign = rf"(?:\{{[^{{}}']*\}}|[{signs}])"  # Flutter reads '{name}' as a variable in quotes.
        return re.sub(f"{sign}(?:{sign}|'')*", r"'\g<0>'", text)


def _split(text: str, variables: Mapping[str, Argument | Count]) -> list[str]:
    names = "|".join(map(re.escape, sorted(variables, key=len, reverse=True)))
    return re.split(f"({names})", text) if variables else [text]


def _variable(variable: Argument | Count, around: Around) -> str:
    """# is the count of the innermost plural, and not every library sees it inside a select."""
    if isinstance(variable, Argument):
        return variable.raw
    selectors = [s for s, _ in around if s.kind in PLURALS or not variable.offset]
    if selectors[-1].name == variable.name:
        return "#"
    if variable.offset:
        raise ValueError("a count with an offset would move into another plural")
    return f"{{{variable.name}, number}}"
