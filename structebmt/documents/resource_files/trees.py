"""Translating the messages of a tree of values, whatever its syntax."""

import re
from collections.abc import Callable, Iterator, Sequence

from structebmt.documents.directives import GUESSED
from structebmt.documents.drafting import drafted_text
from structebmt.documents.job import Job
from structebmt.documents.parts import Edit, edited
from structebmt.documents.plurals import categories, plural_forms
from structebmt.documents.xml_edits import margin
from structebmt.formats.languages import language_of
from structebmt.formats.resource_files.messages import is_text, language_root, wanted_members
from structebmt.formats.resource_files.values import Value

Write = Callable[[Value, str], str]  # a string as the file would have it in the place of a value

_OTHER = re.compile(r"(.*_|)other")  # i18next's key_other, and the "other" of Rails


class Tree:
    def __init__(
        self, text: str, job: Job, write: Write, flags: Sequence[str] = (GUESSED,)
    ) -> None:
        self._text, self._job, self._write, self._flags = text, job, write, flags

    def rewritten(self, root: Value) -> str:
        edits = list(self._edits(root))
        if edits and self._job.to:
            edits += self._languages(root, self._job.to)
        return edited(self._text, edits)

    def _edits(self, value: Value) -> Iterator[Edit]:
        if value.text is not None and (new := self._translated(value)) != value.text:
            yield Edit(value.start, value.stop, self._write(value, new))
        members = wanted_members(value)
        names = {member.name for member in members}
        for member in members:
            yield from self._missing_forms(member, names)
            yield from self._edits(member)

    def _translated(self, value: Value, number: int | None = None) -> str:
        text = value.text or ""
        if not is_text(text):
            return text
        return drafted_text(text, self._flags, value.line, self._job, number)

    def _missing_forms(self, other: Value, names: set[str]) -> Iterator[Edit]:
        """The forms of a plural that the source's language does without. No key is removed."""
        found, key = _OTHER.fullmatch(other.name), other.key
        if not (found and key and other.text):
            return
        # "Other" is also the last choice of many a menu.
        has_count = re.search(r"\{\s*count\b", other.text)
        if not (has_count and (found[1] or names <= set(categories()))):
            return
        given = [each for each in categories() if found[1] + each in names]
        kind = "selectordinal" if found[1].endswith("_ordinal_") else "plural"
        for category, form in plural_forms(given, other.text, self._job, kind).items():
            if (
                category not in given
                and (new := self._translated(other, form.number)) != other.text
            ):
                name = self._write(key, found[1] + category)
                entry = name + self._text[key.stop : other.start] + self._write(other, new)
                comma = "," * other.in_flow
                joint = comma + (margin(self._text, key.start) or " ")
                yield Edit(key.start, key.start, entry.rstrip() + joint)

    def _languages(self, root: Value, to: str) -> Iterator[Edit]:
        """The file's own word on its language: ARB's @@locale, or the root key of Rails."""
        top = language_root(root)
        for value in (root.get("@@locale"), top and top.key):
            if value and value.text and language_of(value.text) != to:
                yield Edit(value.start, value.stop, self._write(value, to))
