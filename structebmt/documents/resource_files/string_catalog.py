"""Xcode's string catalogs, which hold every language. The target's is added where it is missing."""

import json
from collections.abc import Iterator
from typing import Any

from structebmt.documents.directives import GUESSED
from structebmt.documents.drafting import drafted, works
from structebmt.documents.job import Job
from structebmt.documents.messages import message_parts
from structebmt.documents.parts import Edit, edited, written
from structebmt.documents.plurals import Form, plural_forms
from structebmt.documents.xml_edits import margin
from structebmt.formats.languages import language_of
from structebmt.formats.resource_files.json import read_json
from structebmt.formats.resource_files.values import Value

_REVIEW = "needs_review"


class _Unfit(Exception):
    """An entry stays untranslated, so that the program falls back on its source."""


def rewrite(text: str, job: Job) -> str:
    root = read_json(text, job.name)
    source, entries = root.get("sourceLanguage"), root.get("strings")
    if not (source and source.text and entries):
        raise job.error(1, "there is no sourceLanguage with strings; check the file's format")
    if not language_of(source.text):
        raise job.error(source.line, f"its source language is {source.text[:20]}, not ja or en")
    catalog = _Catalog(text, job, source.text)
    return edited(text, [edit for entry in entries.members for edit in catalog.filled(entry)])


class _Catalog:
    def __init__(self, text: str, job: Job, language: str) -> None:
        self._text, self._job, self._language = text, job, language

    def filled(self, entry: Value) -> Iterator[Edit]:
        to, wanted = self._job.to, entry.get("shouldTranslate")
        if entry.style != "{" or (wanted and self._raw(wanted) == "false"):
            return
        languages = entry.get("localizations")
        others = [m for m in (languages.members if languages else ()) if m.name != self._language]
        old = next((m for m in others if language_of(m.name) not in (None, self._own)), None)
        if to == self._own or (old and not _is_new(old)):
            return
        source, self._job.context = entry.get("localizations", self._language), entry.name
        try:
            if source:
                new = self._localized(source)
            else:  # The key is the text.
                new = {"stringUnit": self._unit(entry.name, entry.line)}
        except _Unfit:
            return
        if to and old and old.key:
            yield Edit(old.start, old.stop, self._dumped(new, margin(self._text, old.key.start)))
        elif to and languages:
            yield self._added(languages, to, new)
        elif to:
            yield self._added(entry, "localizations", {to: new})

    @property
    def _own(self) -> str | None:
        return language_of(self._language)

    def _localized(self, source: Value, form: Form | None = None) -> Any:
        """The same tree, with the target's texts and plural categories."""
        if source.name == "stringUnit" and (value := source.get("value")):
            return self._unit(value.text or "", value.line, form)
        if source.name == "stringSet" and (values := source.get("values")):
            texts = [self._unit(each.text or "", each.line)["value"] for each in values.members]
            return {"state": _REVIEW, "values": texts}
        if source.style != "{":
            return json.loads(self._raw(source)) if source.text is None else source.text
        members = {member.name: member for member in source.members}
        if source.name != "plural" or "other" not in members:
            return {name: self._localized(member, form) for name, member in members.items()}
        forms = plural_forms(members, self._job)
        forms |= (
            {"zero": Form("zero")} if "zero" in members else {}
        )  # Apple has it in any language.
        return {key: self._localized(members[f.source], f) for key, f in forms.items()}

    def _unit(self, text: str, line: int, form: Form | None = None) -> dict[str, str]:
        draft = drafted(message_parts(text), [GUESSED], line, self._job, form)
        if not text or not works(text, draft, [GUESSED], line, self._job):
            raise _Unfit
        return {"state": _REVIEW, "value": written(draft.parts)}

    def _added(self, holder: Value, key: str, value: Any) -> Edit:
        """Xcode keeps keys in order."""
        outer = margin(self._text, holder.key.start if holder.key else 0)
        inner = outer and outer + "  "
        entry = f'"{key}" : {self._dumped(value, inner)}'
        if later := next((m.key for m in holder.members if m.name > key), None):
            return Edit(later.start, later.start, f"{entry},{inner}")
        if holder.members:
            return Edit(holder.members[-1].stop, holder.members[-1].stop, f",{inner}{entry}")
        return Edit(holder.start, holder.stop, f"{{{inner}{entry}{outer}}}")

    def _dumped(self, value: Any, start: str) -> str:
        """`start` begins each line."""
        style: dict[str, Any] = {"indent": 2 if start else None, "separators": (",", " : ")}
        return json.dumps(value, ensure_ascii=False, sort_keys=True, **style).replace("\n", start)

    def _raw(self, value: Value) -> str:
        return self._text[value.start : value.stop]


def _is_new(localization: Value) -> bool:
    """Whether it holds no translation yet."""
    if localization.name == "stringUnit":
        value = localization.get("value")
        return not (value and value.text)
    return localization.name != "stringSet" and all(map(_is_new, localization.members))
