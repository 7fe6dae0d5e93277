"""Documents that a person translates, segment by segment."""

from asyncio import to_thread
from dataclasses import dataclass
from typing import Annotated, Self

from fastapi import APIRouter, Query, Request
from pydantic import BaseModel, Field, model_validator
from starlette.responses import Response

from structebmt.cat.analysis import Count, analyze_passages
from structebmt.cat.passages import passages_of
from structebmt.documents import TranslatedDocument
from structebmt.documents.segments import Target, read_segments, with_targets
from structebmt.errors import StructebmtError
from structebmt.memory.exact import InContext
from structebmt.script import other
from structebmt.server.documents import Document, Edit, Status, Stored
from structebmt.server.fields import Text, described, fields_of
from structebmt.server.files import FileWarning, attachment, checked_name, listed_warnings
from structebmt.server.refusals import check_size
from structebmt.server.routes.assisting import matcher_for
from structebmt.server.routes.translating import FileRequest
from structebmt.server.rows import Row, row_for_each_line
from structebmt.server.service import Service, Serving

router = APIRouter(prefix="/api/documents", tags=["Documents"])

Number = Annotated[int, Field(ge=0, le=10**9)]
_LONG_JOB = 10**6  # as the size of a task: any other may run in its pauses


@dataclass(frozen=True)
class Listing:
    documents: list[Document]


@dataclass(frozen=True)
class Contents:
    """`refused` are the edits that were not made, because the segment had changed meanwhile."""

    document: Document
    segments: list[Stored]
    refused: list[int]


class AskedEdit(BaseModel):
    number: Number
    target: Text | None
    status: Status
    revision: Number = Field(description="The segment's, as it was last seen.")

    @model_validator(mode="after")
    def _agree(self) -> Self:
        if (self.target is None) != (self.status == "open"):
            raise ValueError("an open segment has no target, and any other has one")
        return self


class EditRequest(BaseModel):
    edits: list[AskedEdit]
    since: Number = Field(0, description="The answer has the segments edited after this revision.")


class RowsRequest(BaseModel):
    number: Number


@dataclass(frozen=True)
class SegmentRows:
    """A row for each segment from `first` on. There are several for the lines of a claim."""

    first: int
    rows: list[Row]


class DraftsRequest(BaseModel):
    limit: int = Field(8, ge=0, le=100)


@dataclass(frozen=True)
class Drafted:
    remaining: int


@dataclass(frozen=True)
class Analysis:
    counts: list[Count]


@dataclass(frozen=True)
class Warnings:
    warnings: tuple[FileWarning, ...]


@router.post("", status_code=201, openapi_extra=described(FileRequest))
async def add_document(request: Request, service: Serving) -> Document:
    """Cut a file into segments, and keep it until it is removed. Its name gives its format."""
    asked = await fields_of(request, service, FileRequest)
    name, content = checked_name(asked.file.name), asked.file.content
    read = await to_thread(read_segments, content, name=name, to=asked.to, by_hand=True)
    if not read.segments:
        language = "English" if read.to == "en" else "Japanese"
        raise StructebmtError(f"It has nothing to translate into {language}; check the direction.")
    return await to_thread(service.documents.add, name, content, read)


@router.get("")
async def list_documents(service: Serving, ids: str = "") -> Listing:
    """The newest first. A read-only server lists only those among `ids`, parted by commas."""
    known, is_private = ids.split(","), service.settings.read_only
    listed = await to_thread(service.documents.listed)
    return Listing([each for each in listed if each.id in known or not is_private])


@router.get("/{id}")
async def read_document(
    id: str, service: Serving, since: Annotated[int, Query(ge=-1, le=10**9)] = -1
) -> Contents:
    """Its segments: all, or those that were edited after the revision `since`."""
    return await to_thread(_contents, service, id, since, [])


@router.delete("/{id}", status_code=204)
async def remove_document(id: str, service: Serving) -> None:
    """Forget a document and its edits. What the memory has learned from it stays."""
    await to_thread(lambda: service.documents.remove(service.documents[id].id))


@router.post("/{id}/edits")
async def edit_segments(id: str, asked: EditRequest, service: Serving) -> Contents:
    """Set the targets and statuses of segments. It teaches the memory nothing."""
    longest = max((len(each.target or "") for each in asked.edits), default=0)
    check_size(longest, service.limits.characters, "characters in one text", "shorten it")
    edits = [Edit(**each.model_dump()) for each in asked.edits]
    await to_thread(service.documents.__getitem__, id)
    refused = await to_thread(service.documents.edit, id, edits)
    return await to_thread(_contents, service, id, asked.since, refused)


@router.post("/{id}/rows")
async def trace_segment(id: str, asked: RowsRequest, service: Serving) -> SegmentRows:
    """Translate and explain a segment, and keep that as its draft."""
    document = await to_thread(service.documents.__getitem__, id)
    unit = await to_thread(service.documents.unit, id, asked.number)
    size = sum(len(each.segment.source) for each in unit)
    rows = await service.worker.run(lambda: _drafted(service, document, unit, True), size)
    return SegmentRows(unit[0].number, rows)


@router.post("/{id}/drafts")
async def draft_segments(id: str, asked: DraftsRequest, service: Serving) -> Drafted:
    """Translate the next open segments that have no draft from the memory as it is now."""

    def drafted() -> Drafted:
        document = service.documents[id]
        units = service.documents.outdated(id, service.engine.revision())
        for number in units[: asked.limit]:
            service.worker.pause()
            _drafted(service, document, service.documents.unit(id, number), False)
        return Drafted(len(units[asked.limit :]))

    return await service.worker.run(drafted, _LONG_JOB)


@router.get("/{id}/analysis")
async def analyze_document(id: str, service: Serving) -> Analysis:
    """Its segments, words and characters by their best match, as `analyze` counts them."""

    def analysis() -> Analysis:
        document, matcher = service.documents[id], matcher_for(service.engine.memories)
        passages = list(passages_of(each.segment for each in service.documents.segments(id)))
        own = [(document.name, other(document.to), passages)]
        counts = analyze_passages(own, matcher, lambda *_: service.worker.pause())
        return Analysis([count for count in counts if count.file])

    return await service.worker.run(analysis, _LONG_JOB)


@router.get("/{id}/warnings")
async def document_warnings(id: str, service: Serving) -> Warnings:
    """What to check in the file that a download would give now."""
    _, made = await to_thread(_delivered, service, id)
    return Warnings(listed_warnings(made))


@router.get("/{id}/download", response_class=Response)
async def download_document(id: str, service: Serving) -> Response:
    """The file with each segment's target, or else its draft, or else its source."""
    document, made = await to_thread(_delivered, service, id)
    return attachment(made.content, document.name, document.to)


def _contents(service: Service, id: str, since: int, refused: list[int]) -> Contents:
    document = service.documents[id]  # First, so that its revision promises no more than follows.
    return Contents(document, service.documents.segments(id, since), refused)


def _drafted(
    service: Service, document: Document, unit: list[Stored], alternatives: bool
) -> list[Row]:
    engine, text = service.engine, "\n".join(each.segment.source for each in unit)
    basis, text = engine.revision(), InContext(text, unit[0].segment.context)
    rows = row_for_each_line(engine.trace(text, document.to, alternatives, service.worker))
    drafts = (
        Target(it.translation, False, [(p.source, p.flag) for p in it.pieces if p.flag], it.match)
        for it in (row.sentence for row in rows)
    )
    service.documents.keep_drafts(document.id, basis, enumerate(drafts, unit[0].number))
    return rows


def _delivered(service: Service, id: str) -> tuple[Document, TranslatedDocument]:
    document, content = service.documents[id], service.documents.content(id)
    targets = ((each.segment, each.delivered) for each in service.documents.segments(id))
    return document, with_targets(content, document.name, document.to, targets)
