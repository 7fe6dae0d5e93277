"""XLIFF 1.2 and 2.x. Only units with no translation get a target, which is marked for review."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from structebmt.documents import directives
from structebmt.documents.drafting import drafted
from structebmt.documents.job import Draft, Flag, Job, listed
from structebmt.documents.messages import TOOL, is_code
from structebmt.documents.parts import Edit, edited, line_ending, written
from structebmt.documents.xliff_inline import inline_parts
from structebmt.documents.xliff_marks import Marks
from structebmt.documents.xml_edits import (
    escaped,
    margin,
    new_element,
    with_attributes,
    with_content,
)
from structebmt.formats.xliff import Unit, read_units, segments_of
from structebmt.formats.xml import Element, events
from structebmt.result import MatchStatus, weakest

_UNTRANSLATED = ("new", "needs-translation", "initial")


class Gap(NamedTuple):
    """A source that lacks a translation."""

    source: Element
    target: Element | None  # which is to hold it
    segment: str | None = None


class _Remarks(NamedTuple):
    matches: list[MatchStatus]
    flags: list[Flag]


def rewrite(text: str, job: Job) -> str:
    root = next(events([text], job.name), None)
    if not root or root.value.rpartition(":")[2] != "xliff":
        raise job.error(root.line if root else 1, "there is no <xliff>; check the file's format")
    writer = _Writer(text, job)
    for unit in read_units([text], job.name):
        job.note_target(unit.target_language, unit.holder.line)
        job.is_begun |= bool(unit.target and unit.target.text.strip() not in ("", unit.source.text))
        marks = (each.attributes.get("translate") for each in unit.source.descendants())
        if unit.translatable or "yes" in marks:
            writer.fill(unit)
    return edited(text, writer.edits()) if job.asked else text


def _gaps(unit: Unit) -> list[Gap]:
    whole = unit.holder.first("seg-source") or unit.source
    sources, targets = segments_of(whole), segments_of(unit.target)
    if sources and (sources.keys() == targets.keys() or not _is_open(unit, whole, unit.target)):
        gaps = [Gap(sources[key], mark, key) for key, mark in targets.items() if key in sources]
    else:
        gaps = [Gap(mark, None, key) for key, mark in sources.items()] or [Gap(whole, unit.target)]
    return [gap for gap in gaps if _is_open(unit, *gap) and not unit.status(gap.segment).is_locked]


def _is_open(
    unit: Unit, source: Element, target: Element | None, segment: str | None = None
) -> bool:
    if not source.children or not target:
        return bool(source.children)
    if not target.text.strip():
        has_only_tags = target.elements() and not source.text.strip()
        return not has_only_tags
    # Many tools copy the source into a new target.
    status = unit.status(segment)
    is_new = not status.is_confirmed if status.is_own else unit.state in _UNTRANSLATED
    return is_new and target.text == source.text


class _Writer:
    def __init__(self, text: str, job: Job) -> None:
        self._text, self._job, self._ending = text, job, line_ending(text)
        self._edits: list[Edit] = []
        self._unnamed: dict[Element, str] = {}  # those that must get a target language, and how
        self._remarks: dict[Element, list[_Remarks]] = defaultdict(list)  # on version 2's units

    def fill(self, unit: Unit) -> None:
        job, since = self._job, len(self._job.met)
        job.context = unit.context
        drafts: dict[Gap, Draft] = {}
        marks: dict[Gap, Marks] = {}
        for gap in _gaps(unit):
            first = len(job.met)
            if (draft := self._draft(unit, gap.source)).is_whole:
                drafts[gap], marks[gap] = draft, Marks(job.is_confirmed(since), job.match(first))
        if not job.to or not drafts:
            return
        contents = {gap: self._content(draft) for gap, draft in drafts.items()}
        whole = Marks(job.is_confirmed(since), weakest(each.match for each in marks.values()))
        matches = [each.match for each in marks.values() if each.match and each.rate]
        remarks = _Remarks(matches, [flag for draft in drafts.values() for flag in draft.flags])
        is_memoq = bool(unit.holder.inherited("xmlns:mq") or "mq:status" in unit.holder.attributes)
        if unit.version == 2:
            self._set(unit.holder, whole.standard(2))
            self._remarks[unit.holder.parent or unit.holder].append(remarks)
            self._write(unit, contents, {}, "")
        else:
            after = [_note(unit.source, "from", [remarks])]
            if not (is_memoq or unit.definitions()):  # Those have a place for the rate.
                after += [_match(unit, gap, contents[gap], marks[gap]) for gap in drafts]
            following = "".join(self._margin(unit.source) + each for each in after if each)
            self._write(unit, contents, whole.standard(1), following)
        for gap in contents:
            for definition in unit.definitions(gap.segment):
                self._set(definition, marks[gap]._replace(is_confirmed=whole.is_confirmed).trados())
        if is_memoq:
            self._set(unit.holder, whole.memoq())
        bearer, key = ("file", "target-language") if unit.version == 1 else ("xliff", "trgLang")
        for element in unit.holder.lineage():
            if element.name == bearer and not element.attributes.get(key):
                self._unnamed[element] = key

    def edits(self) -> Iterator[Edit]:
        for element, key in self._unnamed.items():
            self._set(element, {key: self._job.to or ""})
        for unit, remarks in self._remarks.items():
            if note := _note(unit, "category", remarks):
                self._add_note(unit, note)
        yield from self._edits

    def _draft(self, unit: Unit, source: Element) -> Draft:
        parts = inline_parts(source, self._text, unit.translatable)
        if is_code(source.text):
            return Draft(parts, [], True)
        # A file made from PO may keep its flags. Python cannot number its directives.
        is_python = "python-format" in self._text[unit.holder.start : unit.holder.stop]
        flags = ["python-format" if is_python else directives.GUESSED]
        draft = drafted(parts, flags, source.line, self._job)
        old, new = ("".join(part.text for part in each) for each in (parts, draft.parts))
        if not directives.agree(old, new, flags):
            self._job.warn(source.line, directives.UNFIT.format("empty"))
            return draft._replace(is_whole=False)
        return draft

    def _content(self, draft: Draft) -> str:
        return re.sub(r"\r\n?|\n", self._ending, written(draft.parts, escaped))

    def _write(
        self, unit: Unit, contents: Mapping[Gap, str], marks: Mapping[str, str], note: str
    ) -> None:
        whole, first = unit.holder.first("seg-source") or unit.source, next(iter(contents))
        if unit.target and first.target not in (None, unit.target):
            self._set(unit.target, marks)
            for gap, content in contents.items():
                self._set(gap.target or gap.source, {}, content)
            self._insert(unit.target.stop, note)
            return
        content = contents[first] if first.segment is None else self._segmented(whole, contents)
        if unit.target:
            self._set(unit.target, marks, content)
            self._insert(unit.target.stop, note)
        else:
            new = new_element(whole, "target", marks, content)
            self._insert(whole.stop, self._margin(whole) + new + note)

    def _segmented(self, source: Element, contents: Mapping[Gap, str]) -> str:
        """A target with the source's segments. Those that were not translated are empty."""
        texts, start = {gap.segment: text for gap, text in contents.items()}, source.inner_start
        edits = [
            Edit(mark.inner_start - start, mark.inner_stop - start, texts.get(key, ""))
            for key, mark in segments_of(source).items()
        ]
        return edited(self._text[start : source.inner_stop], edits)

    def _add_note(self, unit: Element, note: str) -> None:
        if (notes := unit.first("notes")) and (last := notes.all("note")[-1:]):
            self._insert(last[0].stop, self._margin(last[0]) + note)
        elif notes:
            self._set(notes, {}, note)
        elif first := unit.first("originalData", "segment", "ignorable"):
            self._insert(first.start, new_element(unit, "notes", {}, note) + self._margin(first))

    def _set(
        self, element: Element, attributes: Mapping[str, str | None], content: str = ""
    ) -> None:
        """Give it these attributes, and any new content."""
        tag = with_attributes(self._text[element.start : element.inner_start], attributes)
        if content:
            self._edits.append(
                Edit(element.start, element.stop, with_content(tag, element, content))
            )
        else:
            self._edits.append(Edit(element.start, element.inner_start, tag))

    def _insert(self, position: int, text: str) -> None:
        self._edits.append(Edit(position, position, text))

    def _margin(self, element: Element) -> str:
        return margin(self._text, element.start)


def _note(neighbour: Element, signature: str, remarks: Sequence[_Remarks]) -> str:
    """Empty if there is nothing to say."""
    sentences = [f"{str(match).capitalize()}." for each in remarks for match in each.matches]
    if flags := [flag for each in remarks for flag in each.flags]:
        sentences.append(f"Check {listed(flags)}.")
    text = escaped(" ".join(sentences))
    return new_element(neighbour, "note", {signature: TOOL}, text) if text else ""


def _match(unit: Unit, gap: Gap, content: str, marks: Marks) -> str:
    """Version 1.2 has a match quality only on an <alt-trans>."""
    if not marks.rate:
        return ""
    segment = {} if gap.segment is None else {"mid": gap.segment}
    attributes = {**segment, "match-quality": f"{marks.rate}%", "origin": TOOL}
    target = new_element(unit.source, "target", {}, content)
    return new_element(unit.source, "alt-trans", attributes, target)
