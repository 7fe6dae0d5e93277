"""Putting the routes together."""

from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from importlib import metadata
from typing import Annotated

from fastapi import Depends, FastAPI, Request
from fastapi.security import HTTPBearer
from starlette.responses import Response

from structebmt.server.engine import Engine
from structebmt.server.guard import Guard
from structebmt.server.refusals import EXPECTED, Failure, response_for
from structebmt.server.routes import (
    assisting,
    documents,
    drawing,
    editing,
    libretranslate,
    looking,
    pages,
    translating,
)
from structebmt.server.service import Service, Serving
from structebmt.server.settings import Settings

_BEARER = HTTPBearer(auto_error=False, description="The API key, if the server has one.")


def create_app(engine: Engine, settings: Settings) -> FastAPI:
    service = Service(engine, settings)

    @asynccontextmanager
    async def lifespan(_: FastAPI) -> AsyncIterator[None]:
        yield
        service.worker.stop()
        service.documents.close()

    app = FastAPI(
        title="structebmt",
        summary="Japanese-English translation by example. Spans count code points.",
        version=metadata.version("structebmt"),
        docs_url=None,  # Both of FastAPI's pages load their scripts from elsewhere.
        redoc_url=None,
        lifespan=lifespan,
        responses={"4XX": {"model": Failure, "description": "The cause and the remedy."}},
        exception_handlers=dict.fromkeys(EXPECTED, _refused),
        generate_unique_id_function=lambda route: route.name,
    )
    app.state.service = service
    app.add_middleware(Guard, settings=settings)
    app.include_router(libretranslate.router)
    app.include_router(pages.router)
    for routes in (translating, drawing, editing, looking, assisting, documents):
        app.include_router(routes.router, dependencies=[Depends(_check_key)])
    return app


async def _check_key(
    request: Request, service: Serving, _: Annotated[object, Depends(_BEARER)]
) -> None:
    service.check_key(request)


async def _refused(_: Request, error: Exception) -> Response:
    return response_for(error)
