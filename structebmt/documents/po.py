"""Gettext PO files and templates. Only entries with no translation are filled, and marked fuzzy."""

import re
from collections.abc import Iterator, Sequence
from itertools import accumulate

from structebmt.documents import directives, rest
from structebmt.documents.drafting import drafted
from structebmt.documents.job import Draft, Flag, Job, listed
from structebmt.documents.messages import TOOL, is_code, message_parts
from structebmt.documents.parts import Edit, edited, line_ending, written
from structebmt.documents.po_header import completed_header, plural_count
from structebmt.formats.po import Entry, quote, read_entries
from structebmt.formats.text import lines_with_ends

_FROM_SPHINX = re.compile(r"^#: .*\.rst\b", re.MULTILINE)
_STATUS = re.compile(rf"# {TOOL}: (exact match|adapted|assembled)\b")
_PLACES = ("#.", "#:", "#,", "#|")  # A translator's comments come before these.


def rewrite(text: str, job: Job) -> str:
    lines = lines_with_ends(text)
    entries = [entry for entry in read_entries(lines, job.name) if not entry.obsolete]
    header = next((entry for entry in entries if entry.is_header), None)
    fields = header.header_fields() if header else {}
    job.note_target(fields.get("language", ""), header.keyword_line + 1 if header else 1)
    job.is_begun = any(any(entry.msgstr) for entry in entries if entry is not header)
    forms = plural_count(fields, job.to or "en")
    changes = [
        change
        for entry in entries
        if not entry.is_header and not any(entry.msgstr)
        for change in _filled(entry, lines, forms, job)
    ]
    if not job.to or not job.asked:
        return text
    has_plurals = any(entry.plural is not None for entry in entries)
    changes += completed_header(header, lines, job.to, has_plurals)
    starts, ending = list(accumulate(map(len, lines), initial=0)), line_ending(text)
    return edited(
        text,
        (Edit(starts[a], starts[b], re.sub(r"\r*\n|\r", ending, new)) for a, b, new in changes),
    )


def _filled(entry: Entry, lines: Sequence[str], forms: int, job: Job) -> Iterator[Edit]:
    """These edits count lines, not characters."""
    line = entry.keyword_line + 1
    if entry.plural is None:
        sources = {"msgstr": entry.msgid}
    else:  # A language with one form needs the plural, which is sure to have the number.
        texts = [entry.msgid] * (forms > 1) + [entry.plural] * max(forms - 1, 1)
        sources = {f"msgstr[{k}]": text for k, text in enumerate(texts)}
    comments = "".join(lines[entry.lines.start : entry.keyword_line])
    syntax = entry.flags + [rest.FLAG] * bool(_FROM_SPHINX.search(comments))
    since, job.context = len(job.met), entry.context or ""
    drafts = {text: _drafted(text, syntax, line, job) for text in sources.values()}
    if not job.to or not all(draft.is_whole for draft in drafts.values()):
        return
    targets = {source: written(draft.parts) for source, draft in drafts.items()}
    for source, target in targets.items():
        if not directives.agree(source, target, entry.flags):
            job.warn(line, directives.UNFIT.format("empty"))
            yield from _note(entry, lines, f"the directives do not fit in {quote(target)}")
            return
    flags: list[Flag] = [flag for draft in drafts.values() for flag in draft.flags]
    yield from _without_status(entry, lines)
    if match := job.match(since):
        yield _comment(entry, lines, f"# {TOOL}: {match}")
    if flags:
        yield from _note(entry, lines, f"check {listed(flags)}")
    if not (entry.fuzzy or job.is_confirmed(since)):
        yield _fuzzy(entry, lines)
    new = "".join(_statement(keyword, targets[source]) for keyword, source in sources.items())
    yield Edit(entry.msgstr_lines.start, entry.msgstr_lines.stop, new)


def _drafted(text: str, flags: Sequence[str], line: int, job: Job) -> Draft:
    # Sphinx puts a paragraph on one line, so what has several is a block of code or its output.
    if (rest.FLAG in flags and "\n" in text) or is_code(text):
        return Draft(message_parts(text), [], True)
    return drafted(message_parts(text), flags, line, job)


def _note(entry: Entry, lines: Sequence[str], note: str) -> Iterator[Edit]:
    comment = f"# {TOOL}: {note}"
    if all(lines[k].strip() != comment for k in entry.lines):
        yield _comment(entry, lines, comment)


def _comment(entry: Entry, lines: Sequence[str], comment: str) -> Edit:
    position = _first(entry, lines, _PLACES)
    return Edit(position, position, comment + "\n")


def _without_status(entry: Entry, lines: Sequence[str]) -> Iterator[Edit]:
    """An entry that was emptied may still have that of its last translation."""
    return (Edit(k, k + 1, "") for k in entry.lines if _STATUS.match(lines[k]))


def _fuzzy(entry: Entry, lines: Sequence[str]) -> Edit:
    if entry.flag_lines:
        last = entry.flag_lines[-1]  # Some versions of gettext read no other.
        return Edit(last, last + 1, lines[last].replace("#,", "#, fuzzy,", 1))
    position = _first(entry, lines, ("#|",))
    return Edit(position, position, "#, fuzzy\n")


def _first(entry: Entry, lines: Sequence[str], marks: tuple[str, ...]) -> int:
    comments = range(entry.lines.start, entry.keyword_line)
    return next((k for k in comments if lines[k].lstrip().startswith(marks)), entry.keyword_line)


def _statement(keyword: str, text: str) -> str:
    pieces = re.findall(r"[^\n]*\n|[^\n]+", text)
    strings = [text] if len(pieces) < 2 else ["", *pieces]
    return f"{keyword} " + "".join(f"{quote(string)}\n" for string in strings)
