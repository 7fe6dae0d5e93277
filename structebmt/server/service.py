"""What every route works with."""

import secrets
from typing import Annotated

from fastapi import Depends, Request
from starlette.exceptions import HTTPException

from structebmt.server.documents import Documents
from structebmt.server.engine import Engine
from structebmt.server.files import Files
from structebmt.server.garbage import Sweeper
from structebmt.server.refusals import check_size
from structebmt.server.settings import Settings
from structebmt.server.worker import Worker


class Service:
    def __init__(self, engine: Engine, settings: Settings) -> None:
        self.engine, self.settings, self.limits = engine, settings, settings.limits
        self.worker = Worker(settings.limits.queue, Sweeper(engine.cache_state))
        self.files = Files(engine, self.worker, settings.limits.queue)
        self.documents = Documents(None if settings.read_only else engine.documents_path)

    def check_key(self, request: Request, given: str | None = None) -> None:
        """The key is `given`, or else in the Authorization header."""
        if not (key := self.settings.api_key):
            return
        scheme, _, token = request.headers.get("authorization", "").partition(" ")
        if not (given := given or (token.strip() if scheme.lower() == "bearer" else "")):
            raise HTTPException(403, "This server needs an API key; ask whoever runs it.")
        if not secrets.compare_digest(given.encode(errors="replace"), key.encode()):
            raise HTTPException(403, "The API key is wrong; check it for typing slips.")

    def check_writable(self) -> None:
        if self.settings.read_only:
            raise HTTPException(403, "This server is read-only; start it without --read-only.")

    def check_pair(self, *sides: str) -> int:
        """Gives the pair's size as a task."""
        longest = max(map(len, sides))
        check_size(longest, self.limits.pair_characters, "characters in one text", "shorten it")
        return longest


async def _service(request: Request) -> Service:
    service: Service = request.app.state.service
    return service


Serving = Annotated[Service, Depends(_service)]
