"""Corrections and the glossary. A change is on the disk before it is acknowledged."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from typing import Annotated

from fastapi import APIRouter, Query
from pydantic import BaseModel
from starlette.exceptions import HTTPException

from structebmt.memory.memory import store_of
from structebmt.server.fields import Text
from structebmt.server.service import Service, Serving
from structebmt.server.terms import Term

router = APIRouter(prefix="/api", tags=["Editing"])


class Sides(BaseModel):
    """If they come the wrong way round, they are swapped."""

    ja: Text
    en: Text


@dataclass(frozen=True)
class Correction:
    id: int
    ja: str
    en: str


@dataclass(frozen=True)
class Corrections:
    total: int
    corrections: list[Correction]


@dataclass(frozen=True)
class Glossary:
    """`file` holds the editable terms."""

    file: str
    terms: list[Term]


@router.get("/corrections")
async def list_corrections(
    service: Serving,
    limit: Annotated[int, Query(ge=0, le=1000)] = 100,
    offset: Annotated[int, Query(ge=0)] = 0,
) -> Corrections:
    """The newest first."""

    def listed() -> Corrections:
        memory = service.engine.memory
        with store_of(memory).snapshot():
            ids = service.engine.corrections()
            return Corrections(len(ids), [Correction(*memory[id]) for id in ids[offset:][:limit]])

    return await service.worker.run(listed)


@router.post("/corrections", status_code=201)
async def add_correction(sides: Sides, service: Serving) -> Correction:
    """Learn a pair. Corrections to the starter memory go to the user's own copy of it."""
    service.check_writable()
    size = service.check_pair(sides.ja, sides.en)
    pair = await service.worker.run(partial(service.engine.correct, sides.ja, sides.en), size)
    return Correction(*pair)


@router.delete("/corrections/{id}")
async def undo_correction(id: int, service: Serving) -> Correction:
    """Forget a correction, and what was learned from it. The corpus's pairs cannot be removed."""
    service.check_writable()

    def undo() -> Correction:
        if id not in service.engine.corrections():
            raise HTTPException(404, "There is no such correction; it may be undone already.")
        return Correction(*service.engine.undo(id))

    return await service.worker.run(undo)


@router.get("/glossary")
async def list_terms(service: Serving) -> Glossary:
    """Of two entries for one word, the first counts."""
    return Glossary(
        str(service.engine.terms.path), await service.worker.run(service.engine.glossary)
    )


@router.post("/glossary", status_code=201)
async def add_term(sides: Sides, service: Serving) -> Term:
    """Add a term, which comes before all others."""
    return await _change(service, service.engine.terms.add, sides)


@router.delete("/glossary")
async def remove_term(sides: Annotated[Sides, Query()], service: Serving) -> Term:
    """Remove an editable term."""
    return await _change(service, service.engine.terms.remove, sides)


async def _change(service: Service, edit: Callable[[str, str], Term], sides: Sides) -> Term:
    service.check_writable()

    def change() -> Term:
        term = edit(sides.ja, sides.en)
        service.engine.glossary()
        return term

    return await service.worker.run(change, service.check_pair(sides.ja, sides.en))
