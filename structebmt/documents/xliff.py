"""XLIFF 1.2 and 2.x. Only units with no translation get a target, which is marked for review."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping

from structebmt.documents.job import Flag, Job, listed
from structebmt.documents.messages import TOOL, is_code
from structebmt.documents.parts import Edit, edited, line_ending, written
from structebmt.documents.xliff_inline import escaped, inline_parts
from structebmt.formats.xliff import Unit, read_units
from structebmt.formats.xml import Element, events

_REVIEW = {
    1: {"state": "needs-review-translation", "state-qualifier": "mt-suggestion"},
    2: {"state": "translated", "subState": f"{TOOL}:needs-review"},
}
_UNTRANSLATED = ("new", "needs-translation", "initial")
_SETTLED = ("final", "signed-off", "reviewed")
_ATTRIBUTE = re.compile(r"""([\w:.-]++)\s*+=\s*+("[^"]*+"|'[^']*+')""")


def rewrite(text: str, job: Job) -> str:
    root = next(events([text], job.name), None)
    if not root or root.value.rpartition(":")[2] != "xliff":
        raise job.error(root.line if root else 1, "there is no <xliff>; check the file's format")
    writer = _Writer(text, job)
    for unit in read_units([text], job.name):
        job.note_target(unit.target_language, unit.holder.line)
        job.is_begun |= bool(unit.target and unit.target.text.strip() not in ("", unit.source.text))
        if unit.translatable and not _is_settled(unit):
            writer.fill(unit)
    return edited(text, writer.edits()) if job.asked else text


def _is_settled(unit: Unit) -> bool:
    attributes = unit.holder.attributes
    is_locked = attributes.get("approved") == "yes" or attributes.get("mq:locked") == "locked"
    return is_locked or unit.state in _SETTLED


def _segments(element: Element) -> dict[str, Element]:
    marks = (e for e in element.descendants() if e.attributes.get("mtype") == "seg")
    return {mark.attributes.get("mid", ""): mark for mark in marks}


class _Writer:
    def __init__(self, text: str, job: Job) -> None:
        self._text, self._job, self._ending = text, job, line_ending(text)
        self._edits: list[Edit] = []
        self._unnamed: dict[Element, str] = {}  # those that must get a target language, and how
        self._flags: dict[Element, list[Flag]] = defaultdict(list)  # of version 2's units

    def fill(self, unit: Unit) -> None:
        gaps, job = self._gaps(unit), self._job
        drafts = []
        for source, _ in gaps:
            parts = inline_parts(source, self._text)
            if is_code(source.text):
                parts = [part._replace(kind="wall") for part in parts]
            drafts.append(job.draft(parts, source.line))
        if not job.to or not drafts or not all(draft.is_whole for draft in drafts):
            return
        marks = _REVIEW[unit.version]
        flags = [flag for draft in drafts for flag in draft.flags]
        note = ""
        if unit.version == 2:
            self._set(unit.holder, marks)
            self._flags[unit.holder.parent or unit.holder] += flags
            marks = {}
        elif flags:
            note = self._margin(unit.source) + _note(unit.source, "from", flags)
        for (source, target), draft in zip(gaps, drafts, strict=True):
            content = re.sub(r"\r\n?|\n", self._ending, written(draft.parts, escaped))
            if target:
                self._set(target, marks if target is unit.target else {}, content)
            else:
                new = _element(source, "target", marks, content)
                self._insert(source.stop, self._margin(source) + new + note)
        if unit.target:
            self._insert(unit.target.stop, note)
            if gaps[0][1] is not unit.target:
                self._set(unit.target, marks)
        bearer, key = ("file", "target-language") if unit.version == 1 else ("xliff", "trgLang")
        for element in unit.holder.lineage():
            if element.name == bearer and not element.attributes.get(key):
                self._unnamed[element] = key

    def edits(self) -> Iterator[Edit]:
        for element, key in self._unnamed.items():
            self._set(element, {key: self._job.to or ""})
        for unit, flags in self._flags.items():
            if flags:
                self._add_note(unit, _note(unit, "category", flags))
        yield from self._edits

    def _gaps(self, unit: Unit) -> list[tuple[Element, Element | None]]:
        """Each source that lacks a translation, with the element that is to hold it."""
        source, target = unit.holder.first("seg-source") or unit.source, unit.target
        if not source.children:
            return []
        # Many tools copy the source into a new target.
        is_copy = target and unit.state in _UNTRANSLATED and target.text == source.text
        if not target or is_copy or not target.text.strip():
            has_only_tags = target and any(target.descendants()) and not source.text.strip()
            return [] if has_only_tags else [(source, target)]
        sources = _segments(source)
        empty = {key: mark for key, mark in _segments(target).items() if not mark.children}
        return [(sources[key], mark) for key, mark in empty.items() if key in sources]

    def _add_note(self, unit: Element, note: str) -> None:
        if (notes := unit.first("notes")) and (last := notes.all("note")[-1:]):
            self._insert(last[0].stop, self._margin(last[0]) + note)
        elif notes:
            self._set(notes, {}, note)
        elif first := unit.first("originalData", "segment", "ignorable"):
            self._insert(first.start, _element(unit, "notes", {}, note) + self._margin(first))

    def _set(self, element: Element, attributes: Mapping[str, str], content: str = "") -> None:
        """Give it these attributes, and any new content."""
        tag, missing = self._text[element.start : element.inner_start], dict(attributes)
        tag = _ATTRIBUTE.sub(
            lambda old: f'{old[1]}="{missing.pop(old[1])}"' if old[1] in missing else old[0], tag
        )
        head = tag.removesuffix(">").removesuffix("/").rstrip()
        if content:
            new = f"{head}{_attributes(missing)}>{content}</{element.tag}>"
            self._edits.append(Edit(element.start, element.stop, new))
        else:
            new = head + _attributes(missing) + tag[len(head) :]
            self._edits.append(Edit(element.start, element.inner_start, new))

    def _insert(self, position: int, text: str) -> None:
        self._edits.append(Edit(position, position, text))

    def _margin(self, element: Element) -> str:
        """The line break and the indentation before it, if it starts a line."""
        before = self._text[max(element.start - 200, 0) : element.start]
        kept = before.rstrip(" \t")
        return self._ending + before[len(kept) :] if kept.endswith(("\n", "\r")) else ""


def _note(neighbour: Element, signature: str, flags: list[Flag]) -> str:
    return _element(neighbour, "note", {signature: TOOL}, escaped(f"Check {listed(flags)}."))


def _element(neighbour: Element, name: str, attributes: Mapping[str, str], content: str) -> str:
    tag = neighbour.tag.removesuffix(neighbour.name) + name  # with the same namespace prefix
    return f"<{tag}{_attributes(attributes)}>{content}</{tag}>"


def _attributes(attributes: Mapping[str, str]) -> str:
    return "".join(f' {key}="{value}"' for key, value in attributes.items())
