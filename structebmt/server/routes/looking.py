"""Looking into the memory: its facts, its concordance and its alignments."""

from dataclasses import dataclass
from importlib import metadata
from typing import Annotated

from fastapi import APIRouter, Query
from pydantic import BaseModel, Field
from starlette.exceptions import HTTPException

from structebmt.aligner import view_of
from structebmt.errors import StructebmtError
from structebmt.inspection.page import pair_fragment
from structebmt.inspection.pinning import Pinnable
from structebmt.inspection.view import View
from structebmt.memory.concordance import Match
from structebmt.memory.editing.sides import in_order
from structebmt.memory.memory import MemoryInfo
from structebmt.memory.pins import NO_PINS, Pins
from structebmt.server.engine import Engine
from structebmt.server.fields import Text
from structebmt.server.files import EXTENSIONS
from structebmt.server.pins import PinnedLinks
from structebmt.server.service import Serving
from structebmt.server.settings import Limits

router = APIRouter(prefix="/api", tags=["Looking"])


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
    pins: PinnedLinks | None = Field(None, description="By default, those saved with the pair.")


@dataclass(frozen=True)
class Inspection:
    """`html` is escaped. It needs /inspector/inspector.css and /inspector/inspector.js.

    `pins` were used for it, and `saved` are those in the memory. `words` has the spans to pin.
    """

    ja: str
    en: str
    score: float
    confidence: float
    html: str
    pins: PinnedLinks
    saved: PinnedLinks
    words: Pinnable | None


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

    def viewed() -> View:
        ja, en, pins, _ = _asked(pair, service.engine)
        return view_of(service.engine.align(ja, en, pins)[0], with_counterpart=False)

    return await service.worker.run(viewed, service.check_pair(pair.ja or "", pair.en or ""))


@router.post("/inspect")
async def inspect(pair: PairRequest, service: Serving) -> Inspection:
    """The consistency inspector, as a fragment for a page."""

    def drawn() -> Inspection:
        ja, en, pins, saved = _asked(pair, service.engine)
        alignment, words = service.engine.align(ja, en, pins)
        view, links = view_of(alignment), (PinnedLinks.of(pins), PinnedLinks.of(saved))
        return Inspection(
            ja, en, view.score, view.confidence, str(pair_fragment(view)), *links, words
        )

    return await service.worker.run(drawn, service.check_pair(pair.ja or "", pair.en or ""))


def _asked(pair: PairRequest, engine: Engine) -> tuple[str, str, Pins, Pins]:
    """The two texts, the links to align them with, and those that are saved."""
    ja, en, saved = _sides(pair, engine)
    return ja, en, pair.pins.checked(ja, en) if pair.pins else saved, saved


def _sides(pair: PairRequest, engine: Engine) -> tuple[str, str, Pins]:
    if pair.id is None:
        return *in_order(pair.ja or "", pair.en or ""), NO_PINS
    if pair.ja or pair.en:
        raise StructebmtError("Both an id and a text were given; give one of them.")
    try:
        layers = {str(memory.path): memory for memory in engine.memories}
        memory = layers[pair.memory] if pair.memory else engine.memory
        return *memory[pair.id][1:], memory.saved_alignment(pair.id)
    except KeyError:
        raise HTTPException(404, "There is no pair with that id; look it up again.") from None
