"""The words of patents, from the tables in data/claims/."""

import re
from collections.abc import Iterator, Mapping
from functools import cache
from typing import Any, NamedTuple

from structebmt.resources import DATA, table

_NARROW = {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)} | {0x3000: 0x20}


class Predicate(NamedTuple):
    english: str
    kind: str  # whole, place, state, change, act or adjective
    prepositions: Mapping[str, str]  # by particle; "" makes a direct object
    in_compound: str


def narrow(text: str) -> str:
    """Full-width letters, digits and signs as ASCII. The length stays, and so do ℃ and ²."""
    return text.translate(_NARROW)


def wording(name: str) -> Any:
    return table("claims/wording")[name]


@cache
def pattern(name: str) -> re.Pattern[str]:
    return re.compile(wording(name))


@cache
def choices(*path: str) -> list[tuple[str, re.Pattern[str]]]:
    """The English words of one section, each with the Japanese that it stands for."""
    section = table("claims/wording")
    for name in path:
        section = section[name]
    return [(english, re.compile(japanese)) for english, japanese in section.items()]


def english_for(japanese: str, *path: str) -> str | None:
    return next((en for en, written in choices(*path) if written.fullmatch(japanese)), None)


def spelling(word: str) -> str:
    """One key for モータ and モーター."""
    return word.removesuffix("ー") if len(word) > 3 else word


@cache
def terms() -> dict[str, dict[str, str]]:
    """For each noun, its English by kind."""
    found: dict[str, dict[str, str]] = {}
    for japanese, english, kind in _rows("terms"):
        found.setdefault(spelling(japanese), {})[kind] = english
    return found


@cache
def predicates() -> dict[str, Predicate]:
    found = {}
    for row in _rows("predicates"):
        japanese, english, kind, prepositions, in_compound = (*row, "", "")[:5]
        pairs = (pair.partition("=")[::2] for pair in prepositions.split())
        found[japanese] = Predicate(english, kind, dict(pairs), in_compound)
    return found


def is_listed(word: str, name: str) -> bool:
    """Whether a word is all of one of the patterns of wording.yaml."""
    return bool(pattern(name).fullmatch(word))


def describes(noun: str) -> bool:
    """Whether a noun with の is an adjective in English."""
    if kinds := terms().get(noun):
        return "modifier" in kinds and ("quality" in kinds or len(kinds) == 1)
    return len(noun) > 1 and noun.endswith(tuple("状形型式系色性"))


def is_attribute(noun: str) -> bool:
    """Whether a compound names a property that a thing has, such as a thickness."""
    endings = (terms().get(noun[k:]) for k in range(len(noun)))
    kinds = next((kinds for kinds in endings if kinds and set(kinds) != {"modifier"}), {})
    return "attribute" in kinds or "quality" in kinds or noun.endswith(("性", "さ", "pH"))


def is_aspect(noun: str) -> bool:
    """Whether it is always a property, a side or a share of something: 厚さ, 一端, 残部."""
    return is_attribute(noun) or is_listed(noun, "sides") or is_listed(noun, "shares")


def _rows(name: str) -> Iterator[list[str]]:
    lines = (DATA / "claims" / f"{name}.tsv").read_text(encoding="utf-8").splitlines()
    return (line.split("\t") for line in lines if line and not line.startswith("#"))
