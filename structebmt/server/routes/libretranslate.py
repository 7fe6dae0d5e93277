"""LibreTranslate's routes, so that its clients and plug-ins work unchanged."""

import asyncio
import re
from functools import partial
from typing import Any

from fastapi import APIRouter, Request
from starlette.exceptions import HTTPException
from starlette.responses import Response

from structebmt.documents import translate_html
from structebmt.errors import StructebmtError
from structebmt.script import JAPANESE, LANGUAGES, fold
from structebmt.server.fields import described, fields_of, values_of
from structebmt.server.files import EXTENSIONS
from structebmt.server.refusals import check_size
from structebmt.server.routes import libretranslate_schemas as schemas
from structebmt.server.service import Service, Serving
from structebmt.text.units import language_of

router = APIRouter(tags=["LibreTranslate"])

_NAMES = {"en": "English", "ja": "Japanese"}
_TYPING_PAUSE = 500  # milliseconds that a page should wait for the next key
_WEBLATES_TRIAL = {"q": ["test"], "source": "en", "target": "de"}
_WORD = re.compile(r"[^\W\d_]+")


@router.post(
    "/translate",
    openapi_extra=described(schemas.TranslateRequest),
    response_model_exclude_none=True,
)
async def translate(request: Request, service: Serving) -> schemas.Translated:
    """Translate a text or a list of texts. What is in the target language already is returned."""
    fields = await values_of(request, service)
    if _is_weblates_trial(request, fields):
        return schemas.Translated(translatedText=fields["q"])
    asked = schemas.TranslateRequest.model_validate(fields)
    if asked.alternatives > (most := service.limits.alternatives):
        raise StructebmtError(f"That is too many alternatives; ask for {most} at most.")
    size = _checked_size(asked, service)
    answer = await service.worker.run(partial(_translated, asked, service), size)
    is_single = isinstance(asked.q, str)
    return schemas.Translated(**{k: v[0] if is_single else v for k, v in answer.items()})


@router.post("/detect", openapi_extra=described(schemas.DetectRequest))
async def detect(request: Request, service: Serving) -> list[schemas.Detection]:
    """Tell Japanese from English. Any other language is taken for one of the two."""
    asked = await fields_of(request, service, schemas.DetectRequest)
    _checked_size(asked, service)
    return [await service.worker.run(partial(_detected, "\n".join(asked.texts)))]


@router.get("/languages")
async def languages() -> list[schemas.SourceLanguage]:
    """The two languages."""
    return [
        schemas.SourceLanguage(code=code, name=name, targets=sorted(LANGUAGES))
        for code, name in _NAMES.items()
    ]


@router.post("/translate_file", openapi_extra=described(schemas.FileRequest))
async def translate_file(request: Request, service: Serving) -> schemas.TranslatedFile:
    """Translate a document, and answer with its address when it is done."""
    asked = await fields_of(request, service, schemas.FileRequest)
    _check_different(asked.source, asked.target)
    job = service.files.start(asked.file.name, asked.file.content, asked.target)
    try:
        await asyncio.wrap_future(job.ended)
    except asyncio.CancelledError:
        job.is_cancelled = True
        raise
    if job.failure:
        raise HTTPException(*job.failure)
    url = request.url_for("download_file", id=job.state.id)
    return schemas.TranslatedFile(translatedFileUrl=str(url))


@router.get("/download_file/{id}", response_class=Response)
async def download_file(id: str, service: Serving) -> Response:
    """A translated document. Its address cannot be guessed, and so needs no key."""
    return service.files[id].download()


@router.post("/suggest", openapi_extra=described(schemas.SuggestRequest))
async def suggest(request: Request, service: Serving) -> schemas.Suggested:
    """Store a correction, which the next translation uses."""
    asked = await fields_of(request, service, schemas.SuggestRequest)
    service.check_writable()
    _check_different(asked.source, asked.target)
    sides = (asked.q, asked.s) if asked.target == "en" else (asked.s, asked.q)
    await service.worker.run(partial(service.engine.correct, *sides), service.check_pair(*sides))
    return schemas.Suggested(success=True)


@router.get("/frontend/settings")
async def frontend_settings(service: Serving) -> schemas.FrontendSettings:
    """What a client needs to know before it asks."""
    has_key = bool(service.settings.api_key)
    return schemas.FrontendSettings(
        apiKeys=has_key,
        keyRequired=has_key,
        charLimit=service.limits.characters,
        frontendTimeout=_TYPING_PAUSE,
        suggestions=not service.settings.read_only,
        filesTranslation=True,
        supportedFilesFormat=EXTENSIONS,
        language=schemas.FirstChoice(
            source=schemas.Named(code="ja", name=_NAMES["ja"]),
            target=schemas.Named(code="en", name=_NAMES["en"]),
        ),
    )


def _is_weblates_trial(request: Request, fields: dict[str, Any]) -> bool:
    """Weblate saves its settings only if this is answered, whatever /languages says."""
    is_weblate = request.headers.get("user-agent", "").startswith("Weblate/")
    return is_weblate and all(fields.get(key) == value for key, value in _WEBLATES_TRIAL.items())


def _checked_size(asked: schemas.DetectRequest, service: Service) -> int:
    check_size(len(asked.texts), service.limits.batch, "texts")
    check_size(max(map(len, asked.texts)), service.limits.characters, "characters in one text")
    return sum(map(len, asked.texts))


def _check_different(source: str, target: str) -> None:
    if source == target:
        raise StructebmtError(f"The source and the target are both {target}; change one.")


def _translated(asked: schemas.TranslateRequest, service: Service) -> dict[str, list[Any]]:
    texts, many = asked.texts, partial(service.engine.translate, pacer=service.worker)
    detected = list(map(_detected, texts)) if asked.source == "auto" else []
    sources: list[str] = [each.language for each in detected] or [asked.source] * len(texts)
    wanted = [k for k, source in enumerate(sources) if source != asked.target]
    choices = [[text] for text in texts]
    if asked.format == "html":
        for k in wanted:
            choices[k] = [translate_html(texts[k], many, asked.target)]
    else:
        made = many([texts[k] for k in wanted], asked.target, nbest=1 + max(asked.alternatives, 0))
        for k, best in zip(wanted, made, strict=True):
            choices[k] = [each.translation for each in (best, *best.alternatives)]
    answer: dict[str, list[Any]] = {"translatedText": [best for best, *_ in choices]}
    if detected:
        answer["detectedLanguage"] = detected
    if asked.alternatives > 0:
        answer["alternatives"] = [others for _, *others in choices]
    return answer


def _detected(text: str) -> schemas.Detection:
    """The confidence is the share of the language's script: of kana, kanji and other words."""
    language, words = (
        language_of(text),
        _WORD.findall(JAPANESE.sub(" ", fold(text).replace("ー", ""))),
    )
    counts = {"ja": len(JAPANESE.findall(text)), "en": sum(word.isascii() for word in words)}
    share = counts[language] / max(counts["ja"] + len(words), 1)
    return schemas.Detection(confidence=round(100 * share), language=language)
