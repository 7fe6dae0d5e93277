"""For the tools that plant faults in sound pairs. Each gives None where it does not apply."""

import random
import re

from structebmt.script import Language

_STOP = re.compile(r"[.!?:。！？：]*\Z")
_NUMBER_WORDS = ("two", "three", "four", "five", "six", "seven", "eight", "nine", "ten")
_NOT = re.compile(r"\b(?:can't|cannot|won't)\b| not\b|n't\b| never\b")
_AUXILIARY = re.compile(r"\b(?:is|was|are|were|will|can|should|must)\b")
_POLITE = {"ます": "ません", "ました": "ませんでした", "です": "ではありません"}
_PLAIN = {"である": "ではない", "した": "しなかった", "ている": "ていない", "れる": "れない"}


def halved(text: str, language: Language, chance: random.Random, stop: bool = False) -> str | None:
    """The first half of the words or characters. With `stop` it still ends as a sentence does."""
    units, least = (text.split(), 6) if language == "en" else (list(text), 12)
    half = (" " if language == "en" else "").join(units[: len(units) // 2])
    ending = _STOP.search(text)[0] if stop else ""
    return half.rstrip(" ,、" * stop) + ending if len(units) >= least else None


def number_changed(text: str, language: Language, chance: random.Random) -> str | None:
    found = list(re.finditer(rf"\d+|\b(?:{'|'.join(_NUMBER_WORDS)})\b", text))
    if not found:
        return None
    old = chance.choice(found)
    if old[0].isdigit():
        new = str(int(old[0]) + chance.randint(1, 9))
    else:
        new = chance.choice([word for word in _NUMBER_WORDS if word != old[0]])
    return text[: old.start()] + new + text[old.end() :]


def negation_dropped(text: str, language: Language, chance: random.Random) -> str | None:
    if language == "ja":
        return _ending_replaced(text, {no: yes for yes, no in (_POLITE | _PLAIN).items()})
    plain = {"can't": "can", "cannot": "can", "won't": "will"}
    changed, count = _NOT.subn(lambda found: plain.get(found[0], ""), text, count=1)
    return changed if count else None


def negation_added(text: str, language: Language, chance: random.Random) -> str | None:
    if language == "ja":
        return _ending_replaced(text, _POLITE | _PLAIN)
    changed, count = _AUXILIARY.subn(r"\g<0> not", text, count=1)
    return changed if count and not _NOT.search(text) else None


def _ending_replaced(text: str, endings: dict[str, str]) -> str | None:
    """Not where that gives nonsense, as it does in なければなりません."""
    found = re.search(f"(?<!ばなり)(?<!はなり)(?<!で)({'|'.join(endings)})。\\Z", text)
    return found and f"{text[: found.start()]}{endings[found[1]]}。"
