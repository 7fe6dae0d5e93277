"""SubRip subtitles. Each cue is translated on its own, and keeps its number of lines."""

import re
from typing import cast

from structebmt.documents.job import Job
from structebmt.documents.parts import Kind, Part, scan, written

_START = r"(?<![^\r\n])[^\S\r\n]*+"  # of a line
_END = r"[^\S\r\n]*+(?:\r*+\n|\r)"
_TIMING = rf"{_START}-?\d++:[\d:,. ]++-+>[^\r\n]*"
_MARKUP = re.compile(
    rf"(?P<wall>(?:{_START}\ufeff?\d++{_END})?{_TIMING}"
    # A dash starts another speaker.
    rf"|{_START}(?>(?:<[ibu]>|\{{\\[^{{}}\r\n]*\}})*)[-‐–—－]+(?!\d)|[♪♫\x1a]+)"
    # Japanese subtitles have no full stops, and name the speaker in brackets.
    r"|(?P<gap>(?<=\S)\u3000++(?=\S)|(?<=）)(?![はがをにでとのもへ])(?=\w))"
    r"|(?P<wrap>\r*+\n|\r)"
    r"|(?P<mark>\{(?:\\|[A-Za-z]:|/?[ibu](?=\}))[^{}\r\n]*\}|<br ?/?>|\\[Nh])"
    r"|<(?P<slash>/?)(?P<name>[ibus]|font)(?: [^<>\r\n]*)?>",
    re.IGNORECASE,
)


def rewrite(text: str, job: Job) -> str:
    if text.strip() and not re.search(_TIMING, text):
        raise job.error(
            1, "no cue has times such as 00:00:01,000 --> 00:00:02,000; use the format text"
        )
    return written(job.translate(scan(text, _MARKUP, _part), 1))


def _part(match: re.Match[str]) -> Part:
    if match["name"]:
        return Part("close" if match["slash"] else "open", match[0], name=match["name"].lower())
    return Part(cast(Kind, match.lastgroup), match[0])
