"""A trace with its pictures, as the workbench shows it."""

import asyncio
from dataclasses import dataclass

from fastapi import APIRouter

from structebmt.inspection.drawing.derivation import derivation_panel
from structebmt.inspection.trace.model import Trace, TracedSentence
from structebmt.server.routes import translating
from structebmt.server.service import Serving

router = APIRouter(prefix="/api", tags=["Translating"])


@dataclass(frozen=True)
class DrawnTrace:
    """`drawings` has escaped SVG for each sentence, or null for one that has no tree."""

    trace: Trace
    drawings: list[str | None]


@router.post("/trace/drawn")
async def drawn_trace(asked: translating.TraceRequest, service: Serving) -> DrawnTrace:
    """A trace, and a picture of each sentence's derivation."""
    trace = await translating.trace(asked, service)
    return DrawnTrace(trace, await asyncio.to_thread(list, map(_drawing, trace.sentences)))


def _drawing(sentence: TracedSentence) -> str | None:
    return str(derivation_panel(sentence).svg(lang="ja")) if sentence.input else None
