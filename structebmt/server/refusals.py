"""Every failure as {"error": one sentence}, with the right status."""

import sqlite3
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any

from fastapi.exceptions import RequestValidationError
from pydantic import ValidationError
from starlette.exceptions import HTTPException
from starlette.responses import JSONResponse

from structebmt.errors import StructebmtError
from structebmt.server.logs import log_failure

EXPECTED = (HTTPException, StructebmtError, RequestValidationError, ValidationError)


@dataclass(frozen=True)
class Failure:
    error: str


def busy(what: str) -> HTTPException:
    return HTTPException(429, f"{what}; try again in a moment.", {"Retry-After": "1"})


def check_size(size: int, limit: int, unit: str, remedy: str = "send it in parts") -> None:
    if size > limit:
        raise HTTPException(413, f"The request has more than {limit:,} {unit}; {remedy}.")


def explained(error: Exception) -> tuple[int, str]:
    if isinstance(error, HTTPException):
        return error.status_code, error.detail
    if isinstance(error, RequestValidationError | ValidationError):
        return 400, _in_words(error.errors())
    if isinstance(error, StructebmtError):
        is_ours = isinstance(error.__cause__, sqlite3.Error | OSError)  # locked, full or damaged
        return 503 if is_ours else 400, str(error)
    log_failure(error)
    return 500, "The server failed; its standard error says where."


def response_for(error: Exception) -> JSONResponse:
    status, message = explained(error)
    message = message.encode(errors="replace").decode()
    return JSONResponse({"error": message}, status, getattr(error, "headers", None))


def _in_words(faults: Iterable[Mapping[str, Any]]) -> str:
    fault = next(iter(faults))
    names = [name for name in fault["loc"] if isinstance(name, str)]
    name = next((name for name in names if name not in ("body", "query", "path")), None)
    if name is None:
        return "The request is not a JSON object; send one, as application/json."
    if fault["type"] == "missing":
        return f"The request has no '{name}'; add it."
    reason = fault["msg"].removeprefix("Value error, ")
    return f"The value of '{name}' is not valid: {reason[0].lower()}{reason[1:]}."
