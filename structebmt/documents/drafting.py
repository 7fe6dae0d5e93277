"""Translating one message of a program, with its directives, its plural and its selectors.

The memory may hold a message as it is written, so that form comes first. If its translation would
not work, a second form is used, with numbered directives or with tags for reST's emphasis.
"""

import re
from collections.abc import Callable, Sequence

from structebmt.documents import directives, rest
from structebmt.documents.icu import translated_message
from structebmt.documents.job import Draft, Flag, Job
from structebmt.documents.masks import Masks
from structebmt.documents.messages import message_parts
from structebmt.documents.parts import Part, text_parts, written
from structebmt.documents.plurals import Form, as_cardinal, inflected
from structebmt.formats.icu import has_selector
from structebmt.text.spacing import with_room

_JAVA_ARGUMENT = re.compile(r"\{\d+[,}]")


def drafted(
    parts: Sequence[Part], flags: Sequence[str], line: int, job: Job, form: Form | None = None
) -> Draft:
    """`flags` are gettext's. With a `form`, it is that form of a plural."""
    message = _Message(parts, flags, line, job)
    source = message.text
    is_java = "java-format" in flags and bool(_JAVA_ARGUMENT.search(source))
    try:
        if has_selector(source) or (is_java and "'" in source):
            target = translated_message(source, message.sentence, job, is_java)
        else:
            target = _in_form(source, message.sentence, form)
            target = target.replace("'", "''") if is_java and target != source else target
    except ValueError as error:
        if job.wants(source):
            job.warn(line, f"left as it was, because {error}")
        return Draft(list(parts), [], False)
    if target == source:
        return Draft(list(parts), message.flags, message.is_whole)
    return Draft(message.unmasked(target), message.flags, message.is_whole)


def drafted_text(
    text: str, flags: Sequence[str], line: int, job: Job, form: Form | None = None
) -> str:
    """For a file with no place for a note: what would not work in the program stays as it was."""
    draft = drafted(message_parts(text), flags, line, job, form)
    return written(draft.parts) if works(text, draft, flags, line, job) else text


def works(source: str, draft: Draft, flags: Sequence[str], line: int, job: Job) -> bool:
    if not directives.agree(source, written(draft.parts), flags):
        job.warn(line, directives.UNFIT.format("as it was"))
        return False
    return draft.is_whole


def _in_form(source: str, translate: Callable[[str], str], form: Form | None) -> str:
    if not (form and (count := directives.count_in(source))):
        return translate(source)
    bare = as_cardinal(source, count, form)
    if (target := translate(bare)) == bare:
        return source
    # Its directives may have been numbered.
    return inflected(
        target, count if count in target else directives.count_in(target) or count, form
    )


class _Message:
    """Its text has masks for its markup."""

    def __init__(self, parts: Sequence[Part], flags: Sequence[str], line: int, job: Job) -> None:
        self._syntax, self._line, self._job, self._masks = flags, line, job, Masks[Part]()
        self._names = {id(part): self._masks.of(part) for part in parts if part.kind != "text"}
        self.text = self._masked(parts)
        self.flags: list[Flag] = []
        self.is_whole = True

    def unmasked(self, text: str) -> list[Part]:
        pieces = self._masks.split(text)
        return [Part("translation", p, p) if isinstance(p, str) else p for p in pieces]

    def sentence(self, text: str) -> str:
        job, is_rest = self._job, rest.FLAG in self._syntax
        numbered = directives.numbered(text, self._syntax)
        parts, second = self._parts(text), self._parts(numbered, is_rest)
        if second != parts:
            if not job.to:
                job.draft(second, self._line)
            elif job.is_by_hand or not self._works(text, job.trial(parts)):
                parts = second
        draft = job.draft(parts, self._line)
        self.flags += draft.flags
        self.is_whole &= draft.is_whole
        if is_rest:
            return with_room(text, self._masked(rest.without_empty_pairs(draft.parts)))
        return self._masked(draft.parts)

    def _works(self, source: str, draft: Draft) -> bool:
        target = self._masked(draft.parts)
        has_moved = any(why == "order" for _, why in draft.flags)
        is_intact = rest.FLAG not in self._syntax or rest.keeps_emphasis(source, target)
        return is_intact and not has_moved and directives.agree(source, target, self._syntax)

    def _parts(self, text: str, has_emphasis: bool = False) -> list[Part]:
        split = rest.emphasis_parts if has_emphasis else text_parts
        pieces = self._masks.split(text)
        return [part for p in pieces for part in (split(p) if isinstance(p, str) else [p])]

    def _masked(self, parts: Sequence[Part]) -> str:
        return "".join(self._names.get(id(part)) or part.text or part.raw for part in parts)
