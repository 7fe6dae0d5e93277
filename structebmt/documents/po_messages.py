"""Translating one message of a PO file.

The memory may hold a message as it is written, so that form comes first. If its translation
would not work, a second form is used, with numbered directives or with tags for reST's emphasis.
"""

from collections.abc import Sequence

from structebmt.documents import directives, rest
from structebmt.documents.job import Draft, Job
from structebmt.documents.messages import is_code, message_parts
from structebmt.documents.parts import Part, written
from structebmt.text.spacing import with_room


def drafted(text: str, flags: Sequence[str], is_rest: bool, line: int, job: Job) -> Draft:
    parts = message_parts(text)
    # Sphinx puts a paragraph on one line, so what has several is a block of code or its output.
    if (is_rest and "\n" in text) or is_code(text):
        return Draft(parts, [], True)
    numbered = directives.numbered(text, flags)
    second = rest.emphasis_parts(numbered) if is_rest else message_parts(numbered)
    if numbered != text or any(part.kind == "open" for part in second):
        if not job.to:
            job.draft(second, line)
        elif not _works(text, job.trial(parts), flags, is_rest):
            parts = second
    draft = job.draft(parts, line)
    if is_rest:
        target = with_room(text, written(rest.without_empty_pairs(draft.parts)))
        return draft._replace(parts=[Part("text", target)])
    return draft


def _works(source: str, draft: Draft, flags: Sequence[str], is_rest: bool) -> bool:
    target = written(draft.parts)
    has_moved = any(why == "order" for _, why in draft.flags)
    is_intact = not is_rest or rest.keeps_emphasis(source, target)
    return is_intact and not has_moved and directives.agree(source, target, flags)
