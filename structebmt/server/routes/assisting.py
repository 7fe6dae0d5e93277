"""Fuzzy matches, and checks of a person's translation."""

from dataclasses import dataclass
from functools import lru_cache

from fastapi import APIRouter
from pydantic import BaseModel, Field

from structebmt.cat.checking import Checker, Finding, segments_of
from structebmt.cat.matching import FuzzyMatch, Matcher
from structebmt.cat.matching.matcher import DEFAULT_LIMIT, DEFAULT_MIN_RATE
from structebmt.memory.memory import Memory
from structebmt.script import Language
from structebmt.server.engine import Engine
from structebmt.server.fields import Text
from structebmt.server.refusals import check_size
from structebmt.server.service import Serving

router = APIRouter(prefix="/api", tags=["Assisting"])

_MATCHES, _LEAST_RATE = 3, 60  # beside a segment


class MatchRequest(BaseModel):
    text: Text
    to: Language | None = Field(None, description="Detected, if it is not given.")
    limit: int = Field(DEFAULT_LIMIT, ge=1, le=100)
    min_rate: int = Field(DEFAULT_MIN_RATE, ge=0, le=100)


@dataclass(frozen=True)
class Matches:
    source: str
    matches: list[FuzzyMatch]


class CheckedPair(BaseModel):
    ja: Text
    en: Text


class CheckRequest(BaseModel):
    pairs: list[CheckedPair]
    to: Language | None = Field(None, description="The language of the translations.")


@dataclass(frozen=True)
class Findings:
    """The `line` of each is the number of its pair, from 1."""

    findings: list[Finding]


class AssistRequest(BaseModel):
    source: Text
    target: Text = ""
    to: Language


@dataclass(frozen=True)
class FoundTerm:
    source: str
    translations: list[str]


@dataclass(frozen=True)
class Assistance:
    matches: list[FuzzyMatch]
    terms: list[FoundTerm]
    findings: list[Finding]


@router.post("/match")
async def match(asked: MatchRequest, service: Serving) -> Matches:
    """The stored pairs that are closest to a text, with their rates and differences."""

    def matches() -> list[FuzzyMatch]:
        matcher = matcher_for(service.engine.memories)
        return matcher.match(asked.text, asked.to, limit=asked.limit, min_rate=asked.min_rate)

    return Matches(asked.text, await service.worker.run(matches, service.check_pair(asked.text)))


@router.post("/check")
async def check_pairs(asked: CheckRequest, service: Serving) -> Findings:
    """Check translations, also against the server's memory and glossary."""
    engine, pairs = service.engine, [(pair.ja, pair.en) for pair in asked.pairs]
    size = sum(service.check_pair(*pair) for pair in pairs)
    check_size(len(pairs), service.limits.batch, "pairs")
    check_size(size, service.limits.characters, "characters")

    def findings() -> list[Finding]:
        return _checker(engine).findings(segments_of(pairs), asked.to)

    return Findings(await service.worker.run(findings, size))


@router.post("/assist")
async def assist(asked: AssistRequest, service: Serving) -> Assistance:
    """All that helps with one segment: its matches, its terms, and the findings in its target."""
    source, target, to = asked.source, asked.target, asked.to

    def assistance() -> Assistance:
        checker, matcher = _checker(service.engine), matcher_for(service.engine.memories)
        pair = (source, target) if to == "en" else (target, source)
        return Assistance(
            matcher.match(source, to, limit=_MATCHES, min_rate=_LEAST_RATE),
            [FoundTerm(*found) for found in checker.terms.found(source, to)],
            checker.findings(segments_of([pair]), to) if target.strip() else [],
        )

    return await service.worker.run(assistance, service.check_pair(source, target))


def _checker(engine: Engine) -> Checker:
    return _checker_for(engine.memories, tuple((term.ja, term.en) for term in engine.glossary()))


@lru_cache(maxsize=1)
def _checker_for(memories: tuple[Memory, ...], terms: tuple[tuple[str, str], ...]) -> Checker:
    return Checker(memories, terms)


@lru_cache(maxsize=1)
def matcher_for(memories: tuple[Memory, ...]) -> Matcher:
    return Matcher(memories)
