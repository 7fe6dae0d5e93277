"""What every request passes on its way to a route, and every answer on its way back."""

import asyncio
import time

from starlette.datastructures import Headers, MutableHeaders
from starlette.exceptions import HTTPException
from starlette.requests import ClientDisconnect, Request
from starlette.responses import Response
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from structebmt.server.logs import request_log
from structebmt.server.origins import checked_origin
from structebmt.server.refusals import busy, check_size, response_for
from structebmt.server.settings import Settings

_POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; "
    "connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'; "
    "style-src-attr 'unsafe-inline'"  # The inspector's pictures state their least width.
)
_HEADERS = {
    "Content-Security-Policy": _POLICY,
    "X-Content-Type-Options": "nosniff",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Cross-Origin-Opener-Policy": "same-origin",
    "Referrer-Policy": "same-origin",
    "Cache-Control": "no-store",
    "Vary": "Origin",
}
_CROSS_ORIGIN = {
    "Access-Control-Allow-Methods": "GET, POST, DELETE",
    "Access-Control-Allow-Headers": "Authorization, Content-Type",
    "Access-Control-Expose-Headers": "Content-Disposition, Retry-After",
}
_UPLOADS = ("/translate_file", "/api/files", "/api/documents")
_FORM_BYTES = 20_000  # around an uploaded file
_PATIENCE = 60  # seconds for a request's body to arrive


class Guard:
    def __init__(self, app: ASGIApp, settings: Settings) -> None:
        self._app, self._settings = app, settings
        self._held = 0  # bytes, of the bodies of all requests

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            return await self._app(scope, receive, send)
        added, status, began, body = dict(_HEADERS), 0, time.perf_counter(), bytearray()

        async def answer(message: Message) -> None:
            nonlocal status
            if message["type"] == "http.response.start":
                status = message["status"]
                MutableHeaders(scope=message).update(added)
            await send(message)

        try:
            headers, method = Headers(scope=scope), scope["method"]
            if origin := checked_origin(self._settings, method, scope["path"], headers):
                added |= {"Access-Control-Allow-Origin": origin, **_CROSS_ORIGIN}
            if origin and method == "OPTIONS":
                await Response(status_code=204)(scope, receive, answer)
            else:
                await self._read(Request(scope, receive), body)
                await self._while_connected(scope, bytes(body), receive, answer)
        except ClientDisconnect:
            pass
        except Exception as error:
            if not status:
                await response_for(error)(scope, receive, answer)
        finally:
            self._held -= len(body)
        # The route's pattern, because the path and the query are the user's text.
        route, seconds = getattr(scope.get("route"), "path", "-"), time.perf_counter() - began
        request_log.info("%s %s %s %.0f ms", scope["method"], route, status or "-", 1000 * seconds)

    async def _read(self, request: Request, body: bytearray) -> None:
        """A chunked body declares no length, so the bytes are counted too."""
        limits, declared = self._settings.limits, request.headers.get("content-length", "")
        largest = limits.file_bytes + _FORM_BYTES
        limit = largest if request.scope["path"] in _UPLOADS else limits.request_bytes
        check_size(int(declared) if declared.isdecimal() else 0, limit, "bytes")
        try:
            async with asyncio.timeout(_PATIENCE):
                async for chunk in request.stream():
                    body += chunk
                    self._held += len(chunk)
                    check_size(len(body), limit, "bytes")
                    if chunk and self._held > limits.queue * max(largest, limit):
                        raise busy("Too much is being sent at once")
        except TimeoutError:
            raise HTTPException(408, "The request came too slowly; send it again.") from None

    async def _while_connected(
        self, scope: Scope, body: bytes, receive: Receive, send: Send
    ) -> None:
        """Work for a client that has left is given up."""
        unread: list[Message] = [{"type": "http.request", "body": body}]
        leaving = asyncio.ensure_future(receive())

        async def replay() -> Message:
            return unread.pop() if unread else await asyncio.shield(leaving)

        async def answer(message: Message) -> None:
            leaving.remove_done_callback(give_up)
            await send(message)

        def give_up(_: object) -> None:
            working.cancel()

        working = asyncio.ensure_future(self._app(scope, replay, answer))
        leaving.add_done_callback(give_up)
        try:
            await asyncio.wait([working])
        finally:
            working.cancel()
            leaving.cancel()
        if not working.cancelled():
            working.result()
