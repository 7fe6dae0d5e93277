"""Corrections and the glossary. A change is on the disk before it is acknowledged."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from typing import Annotated, Literal

from fastapi import APIRouter, Query
from pydantic import BaseModel, Field
from starlette.exceptions import HTTPException

from structebmt.memory.editing.sides import in_order
from structebmt.memory.memory import store_of
from structebmt.server.corrections import put_correction
from structebmt.server.fields import Text
from structebmt.server.pins import PinnedLinks
from structebmt.server.service import Service, Serving
from structebmt.server.terms import Term, tidied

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
    """`file` holds the editable terms, and `problems` says what could not be read of it."""

    file: str
    terms: list[Term]
    problems: list[str]


class SidesInContext(Sides):
    context: Text = Field("", description="A msgctxt or resource key, for a correction.")


class Change(SidesInContext):
    kind: Literal["correction", "term"]
    place: int | None = Field(0, ge=0, le=10**9, description="How many precede it; null removes.")


@dataclass(frozen=True)
class Changed:
    """`undo` is the change that brings back the earlier state. A stored correction has an `id`."""

    undo: Change
    id: int | None
    revision: str


@dataclass(frozen=True)
class SavedAlignment:
    """`undo` has the links that were saved before."""

    undo: PinnedLinks
    revision: str


@dataclass(frozen=True)
class Revision:
    revision: str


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
async def add_correction(sides: SidesInContext, service: Serving) -> Correction:
    """Learn a pair. Corrections to the starter memory go to the user's own copy of it."""
    service.check_writable()
    size = service.check_pair(sides.ja, sides.en, sides.context)
    correct = partial(service.engine.correct, sides.ja, sides.en, sides.context)
    pair = await service.worker.run(correct, size)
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


@router.post("/alignments/{id}")
async def save_alignment(id: int, pins: PinnedLinks, service: Serving) -> SavedAlignment:
    """Learn a pair of the first memory again with these links, which replace those saved before."""
    service.check_writable()
    engine = service.engine

    def saved() -> SavedAlignment:
        try:
            _, ja, en = engine.memory[id]
        except KeyError:
            raise HTTPException(404, "There is no pair with that id; look it up again.") from None
        earlier = engine.save_alignment(id, pins.checked(ja, en))
        return SavedAlignment(PinnedLinks.of(earlier), engine.revision())

    return await service.worker.run(saved)


@router.get("/glossary")
async def list_terms(service: Serving) -> Glossary:
    """Of two entries for one word, the first counts."""
    terms, listed = service.engine.terms, await service.worker.run(service.engine.glossary)
    return Glossary(str(terms.path), listed, terms.problems)


@router.post("/glossary", status_code=201)
async def add_term(sides: Sides, service: Serving) -> Term:
    """Add a term, which comes before all others."""
    return await _change(service, service.engine.terms.add, sides)


@router.delete("/glossary")
async def remove_term(sides: Annotated[Sides, Query()], service: Serving) -> Term:
    """Remove an editable term."""
    return await _change(service, service.engine.terms.remove, sides)


@router.post("/changes")
async def make_change(change: Change, service: Serving) -> Changed:
    """Add, move or remove a correction or a term, in a way that can be taken back."""
    service.check_writable()
    engine, place = service.engine, change.place

    def made() -> Changed:
        ja, en, number = change.ja, change.en, None
        if change.kind == "correction":
            ja, en = in_order(ja, en)
            earlier, number = put_correction(engine, ja, en, place, change.context)
        else:
            ja, en = (ja, en) if place is None else tidied(ja, en)
            earlier = engine.terms.put((ja, en), place)
        undo = Change(kind=change.kind, ja=ja, en=en, context=change.context, place=earlier)
        return Changed(undo, number, engine.revision())

    return await service.worker.run(made, service.check_pair(change.ja, change.en, change.context))


@router.get("/revision")
async def revision(service: Serving) -> Revision:
    """It differs after any change to the pairs or the terms, by any program."""
    return Revision(await service.worker.run(service.engine.revision))


async def _change(service: Service, edit: Callable[[str, str], Term], sides: Sides) -> Term:
    service.check_writable()

    def change() -> Term:
        term = edit(sides.ja, sides.en)
        service.engine.glossary()
        return term

    return await service.worker.run(change, service.check_pair(sides.ja, sides.en))
