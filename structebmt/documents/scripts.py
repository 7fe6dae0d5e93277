"""Subscripts and superscripts that are no words: those of formulas, and the marks of footnotes."""

import re
from collections.abc import Sequence

from structebmt.documents.parts import Part, text_parts, written

_LONGEST = 8  # parts in one script
_INDEX = re.compile(r"[\W\d]*+[A-Za-z]{0,2}[\W\d]*+")
_BASE = re.compile(r"[A-Za-z0-9]{1,20}\Z")
_POWER_BASE = re.compile(r"(?<![A-Za-z0-9])[0-9]{0,20}(?:[A-Za-z]|[cmk][cm])?(?<=[A-Za-z0-9])\Z")
_REST = re.compile(r"[A-Za-z0-9]*")


def with_scripts_folded(parts: Sequence[Part]) -> list[Part]:
    """H<sub>2</sub>O and m<sup>2</sup> become one word each, and book<sup>1</sup> gets a mark."""
    result: list[Part] = []
    pending = list(reversed(parts))
    while pending:
        script = _script(pending[: -_LONGEST - 1 : -1]) if pending[-1].kind == "open" else ()
        if not script:
            result.append(pending.pop())
            continue
        del pending[-len(script) :]
        pattern, base = _BASE if script[0].name == "sub" else _POWER_BASE, ""
        if result and result[-1].kind == "word":
            base = result.pop().raw
        elif result and _is_plain(result[-1]) and (found := pattern.search(result[-1].raw)):
            base = found[0]
            result += text_parts(result.pop().raw[: found.start()])
        rest = ""
        if base and pending and _is_plain(pending[-1]):
            following = pending.pop().raw
            rest = _REST.findall(following)[0]
            pending += reversed(text_parts(following.removeprefix(rest)))
        result.append(Part("word" if base else "mark", base + written(script) + rest))
    return result


def _script(parts: Sequence[Part]) -> Sequence[Part]:
    """The one that they start with, if it holds no word."""
    name = parts[0].name
    ends = [k for k, part in enumerate(parts) if part.kind == "close" and part.name == name]
    script = parts[: ends[0] + 1] if ends and name in ("sub", "sup") else ()
    return script if _INDEX.fullmatch("".join(part.text for part in script)) else ()


def _is_plain(part: Part) -> bool:
    return part.kind == "text" and part.raw == part.text
