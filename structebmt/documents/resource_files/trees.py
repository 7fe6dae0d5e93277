"""Translating the messages of a tree of values, whatever its syntax."""

import re
from collections.abc import Callable, Iterator, Sequence

from structebmt.documents.directives import GUESSED
from structebmt.documents.drafting import drafted_text
from structebmt.documents.job import Job
from structebmt.documents.parts import Edit, edited, line_ending
from structebmt.documents.plurals import Form, categories, plural_forms
from structebmt.documents.xml_edits import margin
from structebmt.formats.languages import language_of
from structebmt.formats.resource_files.messages import (
    is_text,
    language_root,
    messages,
    wanted_members,
)
from structebmt.formats.resource_files.values import Key, Value, context_of

Write = Callable[[Value, str], str]  # a string as the file would have it in the place of a value

_OTHER = re.compile(r"(.*_|)other")  # i18next's key_other, and the "other" of Rails


class Tree:
    def __init__(
        self, text: str, job: Job, write: Write, flags: Sequence[str] = (GUESSED,)
    ) -> None:
        self._text, self._job, self._write, self._flags = text, job, write, flags
        self._keys: dict[Value, Key] = {}

    def rewritten(self, root: Value) -> str:
        self._keys = {value: key for key, value in messages(_holder(root))}
        edits = list(self._edits(root))
        if edits and self._job.to:
            edits += self._languages(root, self._job.to)
        return edited(self._text, edits)

    def _edits(self, value: Value) -> Iterator[Edit]:
        forms = plural_forms((), self._job, True) if _is_ordinal(value) else {}
        form = forms.get(value.name.rpartition("_")[2], forms.get("other"))
        if value.text is not None and (new := self._translated(value, form)) != value.text:
            yield Edit(value.start, value.stop, self._write(value, new))
        members = wanted_members(value)
        names = {member.name for member in members}
        for member in members:
            yield from self._missing_forms(member, names)
            yield from self._edits(member)

    def _translated(self, value: Value, form: Form | None = None) -> str:
        text = value.text or ""
        if not is_text(text):
            return text
        self._job.context = context_of(self._keys.get(value, ()))
        return drafted_text(text, self._flags, value.line, self._job, form)

    def _missing_forms(self, other: Value, names: set[str]) -> Iterator[Edit]:
        """The forms of a plural that the source's language does without. No key is removed."""
        found, key = _OTHER.fullmatch(other.name), other.key
        if not (found and key and other.text):
            return
        # "Other" is also the last choice of many a menu.
        has_count = re.search(r"\{\s*count\b", other.text)
        if not (has_count and (found[1] or names <= set(categories()))):
            return
        separator = self._text[key.stop : other.start]
        if separator.strip() != ":":
            return
        given = [each for each in categories() if found[1] + each in names]
        for category, form in plural_forms(given, self._job, _is_ordinal(other)).items():
            if category not in given and (new := self._translated(other, form)) != other.text:
                entry = self._write(key, found[1] + category) + separator + self._write(other, new)
                yield Edit(key.start, key.start, entry.rstrip() + self._joint(key, other.in_flow))

    def _joint(self, key: Value, in_flow: bool) -> str:
        """What parts a new entry from this key."""
        if in_flow:
            return "," + (margin(self._text, key.start) or " ")
        column = key.start - self._text.rfind("\n", 0, key.start) - 1
        return line_ending(self._text) + " " * column

    def _languages(self, root: Value, to: str) -> Iterator[Edit]:
        """The file's own word on its language: ARB's @@locale, or the root key of Rails."""
        top = language_root(root)
        for value in (root.get("@@locale"), top and top.key):
            if value and value.text and language_of(value.text) != to:
                yield Edit(value.start, value.stop, self._write(value, to))


def _holder(root: Value) -> Value:
    """Where keys begin, as when a memory is built from such a file."""
    is_one_document = len(root.members) == 1 and not root.members[0].key
    return language_root(root) or (root.members[0] if is_one_document else root)


def _is_ordinal(value: Value) -> bool:
    return value.name.rpartition("_")[0].endswith("_ordinal")
