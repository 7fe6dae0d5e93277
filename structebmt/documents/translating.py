"""A document's way: find its texts, translate them in one call, and write them back."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import NamedTuple, TypeVar

from structebmt.documents import html, office
from structebmt.documents.direction import direction
from structebmt.documents.job import Job, place_of
from structebmt.documents.kinds import FORMATS, format_of, refuse_unsupported
from structebmt.documents.office.package import open_package
from structebmt.documents.saving import as_saved, as_utf8
from structebmt.errors import StructebmtError
from structebmt.formats.text import decode, name_of, opened
from structebmt.memory.exact import InContext
from structebmt.progress import Progress, silent
from structebmt.result import Translation
from structebmt.script import Language

TranslateMany = Callable[[Sequence[str], Language], Iterable[Translation]]
"""Such as `Translator.translate_many`."""

LARGEST_DOCUMENT = 64 << 20  # bytes
_Source = TypeVar("_Source")
_Result = TypeVar("_Result")


class Passage(NamedTuple):
    line: int  # where it first stands
    translation: Translation  # with numbered tags in place of the markup


@dataclass(frozen=True)
class TranslatedDocument:
    content: bytes  # in the original's encoding, if that can hold it
    utf8: bytes
    to: Language
    passages: tuple[Passage, ...]
    warnings: tuple[tuple[int, str], ...]  # by line; the flags of pieces are among them
    places: tuple[str, ...] = ()  # An Office file has paragraphs and cells for lines.

    def place(self, line: int) -> str:
        return place_of(line, self.places)


def translate_document(
    source: bytes | Path,
    translate: TranslateMany,
    *,
    name: str = "",
    format: str | None = None,
    to: Language | None = None,
    progress: Progress = silent,
) -> TranslatedDocument:
    """`name` stands in errors, and its extension gives the format. A path is its own name."""
    job_for = partial(_machine_job, translate, to, progress)
    content, utf8, job = rewritten(source, job_for, name, format)
    assert job.to
    return TranslatedDocument(
        content,
        utf8,
        job.to,
        tuple(sorted(_passages(job), key=lambda passage: passage.line)),
        job.warnings_by_line(),
        tuple(job.places),
    )


def translate_html(fragment: str, translate: TranslateMany, to: Language | None = None) -> str:
    job_for = partial(_machine_job, translate, to, silent)
    return _in_two_passes(fragment, html.rewrite, "The HTML", job_for)[0]


def rewritten(
    source: bytes | Path, job_for: Callable[[Job], Job], name: str, format: str | None
) -> tuple[bytes, bytes, Job]:
    """The new file as it is saved and in UTF-8, and the job that `job_for` made of the survey."""
    name = name or (name_of(source) if isinstance(source, Path) else "The document")
    if not format:
        refuse_unsupported(name)
    kind = FORMATS.get(format or format_of(name) or "")
    if not kind:
        raise StructebmtError(f"{name} is in no known format; use one of {', '.join(FORMATS)}.")
    original = _content(source, name)
    if kind.rewrite:
        decoded = decode(original, name, kind.declaration)
        text, job = _in_two_passes(decoded.text, kind.rewrite, name, job_for)
        utf8 = as_utf8(text, decoded, kind)
        content = as_saved(text, decoded, kind, original) or utf8
    else:
        with open_package(original, name) as package:
            texts, job = _in_two_passes(package, office.rewrite, name, job_for)
            content = utf8 = package.saved(texts)
    if not job.asked:
        job.warn(1, f"there is nothing to translate into {job.to}")
    return content, utf8, job


def _content(source: bytes | Path, name: str) -> bytes:
    if isinstance(source, Path):
        with opened(source) as stream:
            source = stream.read(LARGEST_DOCUMENT + 1)
    if len(source) > LARGEST_DOCUMENT:
        raise StructebmtError(f"{name} is over {LARGEST_DOCUMENT >> 20} MB; translate it in parts.")
    return source


def _in_two_passes(
    source: _Source,
    rewrite: Callable[[_Source, Job], _Result],
    name: str,
    job_for: Callable[[Job], Job],
) -> tuple[_Result, Job]:
    survey = Job(name)
    rewrite(source, survey)
    job = job_for(survey)
    return rewrite(source, job), job


def _machine_job(
    translate: TranslateMany, to: Language | None, progress: Progress, survey: Job
) -> Job:
    to = direction(survey, to)
    job = Job(survey.name, to)
    wanted = filter(job.wants, survey.in_order())
    asked = [(text, context) for text in wanted for context in survey.asked_in[text]]
    texts = [InContext(text, context) if context else text for text, context in asked]
    for key, translation in zip(asked, translate(texts, to) if texts else (), strict=True):
        job.translations[key] = translation
        progress(f"Translating into {to}", len(job.translations), len(texts))
    return job


def _passages(job: Job) -> Iterator[Passage]:
    """A text comes again only where its context gives it another translation."""
    for text in job.in_order():
        distinct: dict[str, Passage] = {}
        for context, line in job.asked_in[text].items():
            made = job.translations[text, context]
            distinct.setdefault(made.translation, Passage(line, made))
        yield from distinct.values()
