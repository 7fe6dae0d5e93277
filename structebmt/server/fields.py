"""Reading a request's values, whether they come as JSON, as a form or in the query string."""

import json
from collections.abc import Iterable
from typing import Annotated, Any, TypeVar
from urllib.parse import parse_qsl

from fastapi import Request
from pydantic import AfterValidator, BaseModel
from python_multipart.exceptions import FormParserError
from starlette.datastructures import UploadFile

from structebmt.errors import StructebmtError
from structebmt.server.refusals import check_size
from structebmt.server.service import Service


def _plain(text: str) -> str:
    try:
        text.encode()
    except UnicodeEncodeError:
        raise ValueError("it holds half of a surrogate pair") from None
    return text


Text = Annotated[str, AfterValidator(_plain)]
Model = TypeVar("Model", bound=BaseModel)


class Upload(BaseModel):
    name: str
    content: bytes


async def fields_of(request: Request, service: Service, model: type[Model]) -> Model:
    return model.model_validate(await values_of(request, service))


async def values_of(request: Request, service: Service) -> dict[str, Any]:
    """It checks the key. An empty value counts as none, and a repeated one as a list."""
    fields = _grouped(_form(request.scope["query_string"])) | await _body(request, service)
    key = fields.get("api_key")
    service.check_key(request, key if isinstance(key, str) else None)
    return {k: v for k, v in fields.items() if v not in (None, "", [])}


def described(model: type[BaseModel]) -> dict[str, Any]:
    """For OpenAPI, which cannot see what `fields_of` reads."""
    schema = model.model_json_schema()
    kinds = ["multipart/form-data"]
    if schema.pop("$defs", None):
        schema["properties"]["file"] = {"type": "string", "format": "binary"}
    else:
        kinds = ["application/json", "application/x-www-form-urlencoded", *kinds]
    return {"requestBody": {"required": True, "content": {k: {"schema": schema} for k in kinds}}}


async def _body(request: Request, service: Service) -> dict[str, Any]:
    kind = request.headers.get("content-type", "").partition(";")[0].strip().lower()
    if kind == "multipart/form-data":
        return await _multipart(request, service)
    body = await request.body()
    if not body or not (kind.endswith("json") or body.lstrip().startswith(b"{")):
        return _grouped(_form(body))
    try:
        fields = json.loads(body)
    except (ValueError, RecursionError):
        fields = None
    if not isinstance(fields, dict):
        raise StructebmtError("The request is not a JSON object; send one, in UTF-8.")
    return fields


async def _multipart(request: Request, service: Service) -> dict[str, Any]:
    try:
        async with request.form(max_files=1, max_part_size=service.limits.request_bytes) as form:
            items = form.multi_items()
            return _grouped([(name, await _read(value, service)) for name, value in items])
    except FormParserError:  # Older versions of Starlette let it through.
        raise StructebmtError("The request is not a whole multipart form; send it again.") from None


async def _read(value: str | UploadFile, service: Service) -> str | Upload:
    if isinstance(value, str):
        return value
    content = await value.read()
    check_size(len(content), service.limits.file_bytes, "bytes in its file")
    return Upload(name=(value.filename or "").encode(errors="replace").decode(), content=content)


def _form(encoded: bytes) -> list[tuple[str, str]]:
    """Starlette would misread Japanese that is not escaped, as curl -d sends it."""
    try:
        return parse_qsl(encoded.decode(), keep_blank_values=True, errors="strict")
    except UnicodeDecodeError:
        raise StructebmtError("The request is not in UTF-8; convert it.") from None


def _grouped(items: Iterable[tuple[str, Any]]) -> dict[str, Any]:
    groups: dict[str, list[Any]] = {}
    for name, value in items:
        groups.setdefault(name, []).append(value)
    return {name: values if len(values) > 1 else values[0] for name, values in groups.items()}
