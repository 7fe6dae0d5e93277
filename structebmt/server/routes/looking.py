"""Looking into the memory: its facts, its concordance and its alignments."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from importlib import metadata
from typing import Annotated, TypeVar

from fastapi import APIRouter, Query
from pydantic import BaseModel, Field
from starlette.exceptions import HTTPException

from structebmt.aligner import Alignment, view_of
from structebmt.errors import StructebmtError
from structebmt.inspection.page import pair_fragment
from structebmt.inspection.view import View
from structebmt.memory.concordance import Match
from structebmt.memory.editing.sides import in_order
from structebmt.memory.memory import MemoryInfo
from structebmt.server.engine import Engine
from structebmt.server.fields import Text
from structebmt.server.files import EXTENSIONS
from structebmt.server.service import Service, Serving
from structebmt.server.settings import Limits

router = APIRouter(prefix="/api", tags=["Looking"])
T = TypeVar("T")


@dataclass(frozen=True)
class Info:
    """`starter` is true until the first correction makes the user's own copy."""

    version: str
    path: str
    starter: bool
    memory: MemoryInfo
    corrections: int
    terms: int
    read_only: bool
    key_required: bool
    limits: Limits
    file_extensions: list[str]


@dataclass(frozen=True)
class Examples:
    matches: list[Match]
    more: bool


class PairRequest(BaseModel):
    """Either the `id` of a stored pair, or `ja` and `en`."""

    id: int | None = None
    memory: str | None = Field(None, description="The path of its layer; by default the first.")
    ja: Text | None = None
    en: Text | None = None


@dataclass(frozen=True)
class Inspection:
    """`html` is escaped. It needs /inspector/inspector.css and /inspector/inspector.js."""

    ja: str
    en: str
    score: float
    confidence: float
    html: str


@router.get("/info")
async def info(service: Serving) -> Info:
    """Facts about the memory, and the server's mode and limits."""
    engine, settings = service.engine, service.settings

    def facts() -> Info:
        return Info(
            metadata.version("structebmt"),
            str(engine.memory.path),
            engine.is_starter,
            engine.memory.info(),
            len(engine.corrections()),
            len(engine.glossary()),
            settings.read_only,
            bool(settings.api_key),
            settings.limits,
            EXTENSIONS,
        )

    return await service.worker.run(facts)


@router.get("/examples")
async def examples(
    service: Serving, q: Text = "", limit: Annotated[int, Query(ge=1, le=500)] = 20
) -> Examples:
    """The pairs that hold a word or phrase in any form: whole words, then corrections, first."""
    size = service.check_pair(q)
    found = await service.worker.run(lambda: service.engine.translator.examples(q, limit + 1), size)
    return Examples(found[:limit], len(found) > limit)


@router.post("/align")
async def align(pair: PairRequest, service: Serving) -> View:
    """Tokens, nodes, word links, and the candidates with their consistency graph."""
    return await _aligned(pair, service, partial(view_of, with_counterpart=False))


@router.post("/inspect")
async def inspect(pair: PairRequest, service: Serving) -> Inspection:
    """The consistency inspector, as a fragment for a page."""

    def drawn(alignment: Alignment) -> Inspection:
        view = view_of(alignment)
        html = str(pair_fragment(view))
        return Inspection(view.ja.text, view.en.text, view.score, view.confidence, html)

    return await _aligned(pair, service, drawn)


async def _aligned(pair: PairRequest, service: Service, show: Callable[[Alignment], T]) -> T:
    engine, size = service.engine, service.check_pair(pair.ja or "", pair.en or "")
    return await service.worker.run(lambda: show(engine.align(*_sides(pair, engine))), size)


def _sides(pair: PairRequest, engine: Engine) -> tuple[str, str]:
    if pair.id is None:
        return in_order(pair.ja or "", pair.en or "")
    if pair.ja or pair.en:
        raise StructebmtError("Both an id and a text were given; give one of them.")
    try:
        layers = {str(memory.path): memory for memory in engine.memories}
        return (layers[pair.memory] if pair.memory else engine.memory)[pair.id][1:]
    except KeyError:
        raise HTTPException(404, "There is no pair with that id; look it up again.") from None
