"""Fuzzy matches, and checks of a person's translation."""

from dataclasses import dataclass
from functools import lru_cache

from fastapi import APIRouter
from pydantic import BaseModel, Field

from structebmt.cat.checking import Finding, check
from structebmt.cat.matching import FuzzyMatch, Matcher
from structebmt.cat.matching.matcher import DEFAULT_LIMIT, DEFAULT_MIN_RATE
from structebmt.memory.memory import Memory
from structebmt.script import Language
from structebmt.server.fields import Text
from structebmt.server.refusals import check_size
from structebmt.server.service import Serving

router = APIRouter(prefix="/api", tags=["Assisting"])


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


@router.post("/match")
async def match(asked: MatchRequest, service: Serving) -> Matches:
    """The stored pairs that are closest to a text, with their rates and differences."""

    def matches() -> list[FuzzyMatch]:
        matcher = _matcher(service.engine.memory)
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
        glossary = [(term.ja, term.en) for term in engine.glossary()]
        return check(pairs, engine.memory, glossary=glossary, to=asked.to)

    return Findings(await service.worker.run(findings, size))


@lru_cache(maxsize=1)
def _matcher(memory: Memory) -> Matcher:
    return Matcher(memory)
