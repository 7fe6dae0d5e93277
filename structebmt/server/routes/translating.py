"""Traces and documents."""

from functools import partial

from fastapi import APIRouter, Request
from pydantic import BaseModel, Field

from structebmt.inspection.trace.model import Trace
from structebmt.memory.exact import InContext
from structebmt.patents.english.passages import passages
from structebmt.script import Language
from structebmt.server.fields import Text, Upload, described, fields_of
from structebmt.server.files import FileState
from structebmt.server.refusals import check_size
from structebmt.server.service import Serving

router = APIRouter(prefix="/api", tags=["Translating"])


class TraceRequest(BaseModel):
    text: Text
    to: Language | None = Field(None, description="Detected, if it is not given.")
    context: Text = Field("", description="A msgctxt or resource key.")
    alternatives: bool = Field(True, description="Without them, the answer comes sooner.")


class PassagesRequest(BaseModel):
    text: Text


class Passages(BaseModel):
    passages: list[str] = Field(description="Joined by line feeds, they give the text.")


class FileRequest(BaseModel):
    file: Upload
    to: Language | None = Field(None, description="Detected, if it is not given.")


@router.post("/trace")
async def trace(asked: TraceRequest, service: Serving) -> Trace:
    """Translate a text, and give each sentence's pieces, alternatives, examples and trees."""
    limit = min(service.limits.trace_characters, service.limits.characters)
    check_size(len(asked.text), limit, "characters", "send it in parts, or as a file")
    text = InContext(asked.text, asked.context)
    work = partial(service.engine.trace, text, asked.to, asked.alternatives, service.worker)
    return await service.worker.run(work, len(asked.text))


@router.post("/passages")
async def cut_into_passages(asked: PassagesRequest, service: Serving) -> Passages:
    """Cut a text into what can be translated apart: its lines, but those of a claim together."""
    check_size(len(asked.text), service.limits.characters, "characters", "send it in parts")
    return Passages(passages=await service.worker.run(partial(passages, asked.text)))


@router.post("/files", status_code=202, openapi_extra=described(FileRequest))
async def start_file(request: Request, service: Serving) -> FileState:
    """Begin to translate a document. Its name gives its format."""
    asked = await fields_of(request, service, FileRequest)
    return service.files.start(asked.file.name, asked.file.content, asked.to).state


@router.get("/files/{id}")
async def file_progress(id: str, service: Serving) -> FileState:
    """How far a document is, and at the end its address and warnings."""
    return service.files[id].state


@router.delete("/files/{id}", status_code=204)
async def cancel_file(id: str, service: Serving) -> None:
    """Stop translating a document, and forget it."""
    service.files[id].is_cancelled = True
