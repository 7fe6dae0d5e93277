"""A trace with its pictures, as the workbench shows it."""

import asyncio
from dataclasses import dataclass

from fastapi import APIRouter

from structebmt.inspection.trace.model import Trace
from structebmt.server.routes import translating
from structebmt.server.rows import Row, drawing_of, rows_of
from structebmt.server.service import Serving

router = APIRouter(prefix="/api", tags=["Translating"])


@dataclass(frozen=True)
class DrawnTrace:
    """`drawings` has escaped SVG for each sentence, or null for one that has no tree."""

    trace: Trace
    drawings: list[str | None]


@dataclass(frozen=True)
class Rows:
    translation: str
    rows: list[Row]


@router.post("/trace/drawn")
async def drawn_trace(asked: translating.TraceRequest, service: Serving) -> DrawnTrace:
    """A trace, and a picture of each sentence's derivation."""
    trace = await translating.trace(asked, service)
    return DrawnTrace(trace, await asyncio.to_thread(list, map(drawing_of, trace.sentences)))


@router.post("/trace/rows")
async def traced_rows(asked: translating.TraceRequest, service: Serving) -> Rows:
    """The same for the workbench: whole sentences, each with the tags and emoji at its edges."""
    trace = await translating.trace(asked, service)
    return Rows(trace.translation, await asyncio.to_thread(rows_of, trace))
