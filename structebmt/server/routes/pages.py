"""The workbench's own files, and the health check. None of them tells anything of the memory."""

from dataclasses import dataclass
from functools import cache
from pathlib import Path

from fastapi import APIRouter
from starlette.exceptions import HTTPException
from starlette.responses import Response

from structebmt.inspection.markup import asset
from structebmt.server.service import Serving

router = APIRouter()

_ASSETS = Path(__file__).parents[1] / "assets"
# Windows's own table may call a script plain text, which browsers then refuse to run.
_TYPES = {
    ".html": "text/html",
    ".css": "text/css",
    ".js": "text/javascript",
    ".svg": "image/svg+xml",
}
_INSPECTOR = {
    "inspector.css": ("colours.css", "drawing.css", "page.css", "derivation.css"),
    "inspector.js": ("inspector.js",),
    "colours.css": ("colours.css",),
}


@dataclass(frozen=True)
class Health:
    """`queue` counts the requests that wait or run."""

    status: str
    queue: int


@router.get("/health", tags=["Server"])
async def health(service: Serving) -> Health:
    """Answered at once, however busy the server is."""
    return Health("ok", len(service.worker))


@router.head("/health", include_in_schema=False)
async def alive() -> Response:
    return Response()


@router.api_route("/", methods=["GET", "HEAD"], include_in_schema=False)
async def workbench() -> Response:
    return await workbench_file("index.html")


@router.get("/assets/{name:path}", include_in_schema=False)
async def workbench_file(name: str) -> Response:
    if name not in (files := _assets()):
        raise HTTPException(404)
    return Response(files[name].read_bytes(), media_type=_TYPES[files[name].suffix])


@router.get("/inspector/{name}", include_in_schema=False)
async def inspector_file(name: str) -> Response:
    if name not in _INSPECTOR:
        raise HTTPException(404)
    return Response("\n".join(map(asset, _INSPECTOR[name])), media_type=_TYPES[Path(name).suffix])


@cache
def _assets() -> dict[str, Path]:
    return {f.relative_to(_ASSETS).as_posix(): f for f in _ASSETS.rglob("*") if f.suffix in _TYPES}
