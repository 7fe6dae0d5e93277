"""The cues of a subtitle file: their times, and their text as parts."""

import html
import re
from typing import NamedTuple, cast

from structebmt.documents.line_breaks import unwrapped
from structebmt.documents.parts import Kind, Part, scan

_START = r"(?<![^\r\n])[^\S\r\n]*+"  # of a line
_NEWLINE = r"(?:\r*+\n|\r)"
_TIMING = rf"{_START}(?P<begins>-?\d++:[\d:,. ]++)-+>[ \t]*+(?P<ends>[\d:,.]*+)[^\r\n]*+"
_SUBRIP_HEAD = re.compile(rf"(?:{_START}\ufeff?\d++[^\S\r\n]*+{_NEWLINE})?{_TIMING}")
_WEBVTT_CUE = re.compile(rf"{_TIMING}(?P<text>(?>(?:{_NEWLINE}(?![^\r\n]*-->)[^\r\n]++)*))")
_LAYOUT = (
    # A dash starts another speaker.
    rf"(?P<wall>{_START}(?>(?:<[ibu]>|\{{\\[^{{}}\r\n]*\}})*)(?:[-‐–—－]+(?!\d)|>>|&gt;&gt;)"
    r"|[♪♫\x1a]+)"
    # Japanese subtitles have no full stops, and name the speaker in brackets.
    r"|(?P<gap>(?<=\S)\u3000++(?=\S)|(?<=）)(?![はがをにでとのもへ])(?=\w))"
    rf"|(?P<wrap>{_NEWLINE})"
)
_SUBRIP_MARKUP = re.compile(
    rf"{_LAYOUT}|(?P<mark>\{{(?:\\|[A-Za-z]:|/?[ibu](?=\}}))[^{{}}\r\n]*\}}|<br ?/?>|\\[Nh])"
    r"|<(?P<slash>/?)(?P<name>[ibus]|font)(?: [^<>\r\n]*)?>",
    re.IGNORECASE,
)
_WEBVTT_MARKUP = re.compile(
    # Readings, and the times of single words, mean nothing in a translation.
    rf"{_LAYOUT}|(?P<aid><rt>[^<]*+(?:</rt>)?|</?ruby>|<\d[\d:.]*+>)|(?P<entity>&#?\w{{1,20}};)"
    r"|<(?P<slash>/?)(?P<name>[A-Za-z]++)[^<>\r\n]*+>"
)
_VOICE = re.compile(r"<v[. ][^<>]*>")


class Cue(NamedTuple):
    start: int  # of its text in the file
    stop: int
    begins: float  # seconds
    ends: float
    parts: list[Part]
    text: str  # as it is read
    voice: str


def read_subrip(text: str) -> list[Cue]:
    heads = list(_SUBRIP_HEAD.finditer(text))
    stops = [*(head.start() for head in heads[1:]), len(text)]
    return [_cue(h, h.end(), stop, _SUBRIP_MARKUP) for h, stop in zip(heads, stops, strict=False)]


def read_webvtt(text: str) -> list[Cue]:
    """Notes, styles, regions and the names of cues have no times, and so are passed over."""
    return [_cue(cue, *cue.span("text"), _WEBVTT_MARKUP) for cue in _WEBVTT_CUE.finditer(text)]


def _cue(head: re.Match[str], start: int, stop: int, markup: re.Pattern[str]) -> Cue:
    raw = head.string[start:stop]
    parts = scan(raw, markup, _part)
    words = unwrapped("".join("\n" if p.kind == "wrap" else p.text for p in parts).strip())
    voices = _VOICE.findall(raw) or [""]
    return Cue(
        start, stop, _seconds(head["begins"]), _seconds(head["ends"]), parts, words, voices[0]
    )


def _part(match: re.Match[str]) -> Part:
    raw, group = match[0], match.lastgroup
    if group == "name":
        name = match["name"].lower()
        if name == "v" and not match["slash"] and match.string[: match.start()].strip():
            return Part("wall", raw)  # another speaker
        if raw in ("<c>", "</c>") and "<c." not in match.string:
            return Part("text", raw)  # Automatic captions put one around every word.
        return Part("close" if match["slash"] else "open", raw, name=name)
    if group in ("aid", "entity"):
        return Part("text", raw, html.unescape(raw) * (group == "entity"))
    return Part(cast(Kind, group), raw)


def _seconds(time: str) -> float:
    clock, _, fraction = time.replace(",", ".").partition(".")
    units = [int(digits) for digits in re.findall(r"\d{1,9}", clock)[:3]]
    whole = sum(unit * 60**power for power, unit in enumerate(reversed(units)))
    return whole + float("0." + "".join(re.findall("[0-9]", fraction)) + "0")
