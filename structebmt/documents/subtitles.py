"""SubRip and WebVTT. A sentence that runs over several cues is translated whole, and shared out."""

import re
from collections.abc import Callable, Iterator, Sequence
from itertools import groupby, pairwise

from structebmt.documents.cues import Cue, read_subrip, read_webvtt
from structebmt.documents.job import Job
from structebmt.documents.line_breaks import goes_on
from structebmt.documents.parts import Kind, Part, text_parts, written
from structebmt.resources import table
from structebmt.script import JAPANESE

_LONGEST_PAUSE = 2.5  # seconds inside one sentence
_MOST_CUES = 6  # of one sentence; automatic captions have no stops
_ESCAPES = str.maketrans({"&": "&amp;", "<": "&lt;", ">": "&gt;"})


def rewrite_subrip(text: str, job: Job) -> str:
    if text.startswith("WEBVTT"):
        return rewrite_webvtt(text, job)
    cues = read_subrip(text)
    if text.strip() and not cues:
        raise job.error(
            1, "no cue has times such as 00:00:01,000 --> 00:00:02,000; use the format text"
        )
    return _rewritten(text, cues, job, str)


def rewrite_webvtt(text: str, job: Job) -> str:
    if text.strip() and not text.lstrip().startswith("WEBVTT"):
        raise job.error(1, "it does not start with WEBVTT; check the file's format")
    result = _rewritten(text, read_webvtt(text), job, lambda new: new.translate(_ESCAPES))
    language = r"\A(WEBVTT.*+(?:\n.*[^\r\n]\r?)*?\nLanguage: *)[\w-]+"
    return re.sub(language, rf"\g<1>{job.to}", result) if result != text else text


def _rewritten(text: str, cues: Sequence[Cue], job: Job, escape: Callable[[str], str]) -> str:
    joins = [False, *_joins(cues), False]
    parts, position = [], 0
    for k, cue in enumerate(cues):
        before, own, after = _framed(cue.parts, joins[k], joins[k + 1])
        start = cue.start + len(before)
        parts.append(Part("cue" if joins[k] else "wall", text[position:start]))
        parts += _with_sentences_parted(own) if joins[k] or joins[k + 1] else own
        position = cue.stop - len(after)
    parts.append(Part("wall", text[position:]))
    return written(_with_pairs_closed(job.translate(parts, 1)), escape)


def _joins(cues: Sequence[Cue]) -> Iterator[bool]:
    """For each cue but the last: whether its sentence goes on in the next."""
    rules, length = table("documents")["subtitles"], 1
    stops = sum(bool(re.search(rules["stop"], cue.text)) for cue in cues)
    has_stops = 3 * stops >= len(cues)
    for cue, following in pairwise(cues):
        is_near = -0.5 <= following.begins - cue.ends <= _LONGEST_PAUSE and length < _MOST_CUES
        joins = is_near and _is_one_speech(cue, following)
        joins = joins and _continues(cue.text, following.text, has_stops)
        length = length + 1 if joins else 1
        yield joins


def _is_one_speech(cue: Cue, following: Cue) -> bool:
    first = next((p for p in following.parts if p.kind == "wall" or p.text.strip()), None)
    last = next((p for p in reversed(cue.parts) if p.kind == "wall" or p.text.strip()), None)
    is_same_voice = following.voice in ("", cue.voice)
    return bool(is_same_voice and first and last and "wall" not in (first.kind, last.kind))


def _continues(before: str, after: str, has_stops: bool) -> bool:
    rules = table("documents")["subtitles"]
    if re.search(rules["sound"], before) or re.match(rules["speaker"], after):
        return False
    if re.search(rules["trailing_off"], before):
        return before[-1] in "→➡" or bool(re.match(rules["resuming"], after))
    if JAPANESE.search(before) and not has_stops:
        return bool(re.search(rules["open_end"], before))
    is_title = before.istitle() or before.isupper() != after.isupper()
    presumed = (has_stops and not is_title) or after[0].islower()
    return goes_on(before, after, presumed) and not (before.endswith(".") and has_stops)


def _framed(parts: Sequence[Part], follows: bool, leads: bool) -> tuple[str, list[Part], str]:
    """What stands before a cue's words, the words, and what stands after them.

    Formatting that spans whole lines belongs to the lines, whatever words come to be on them.
    """
    parts = _with_ellipses_marked(parts, follows, leads)
    outer = _outer(parts)
    groups = [list(group) for _, group in groupby(range(len(parts)), outer.__contains__)]
    before = after = ""
    inner: list[Part] = []
    for group in groups:
        own = [parts[k] for k in group]
        wraps = sum(part.kind == "wrap" for part in own)
        if group[0] not in outer:
            inner += own
        elif group is groups[0]:
            before = written(own)
        elif group is groups[-1]:
            after = written(own)
        else:  # If the translation is too short for the break, its tags must still be there.
            tags = written(part for part in own if part.kind != "wrap" and part.raw.strip())
            is_idle = re.fullmatch(r"</(\w+)><\1>", tags)
            kind: Kind = "wrap" if wraps == 1 else "wall" if wraps else "mark"
            inner.append(Part(kind, written(own), name="" if is_idle else tags))
    return before, inner, after


def _outer(parts: Sequence[Part]) -> set[int]:
    """The line breaks, and the markup at the edges of lines whose partner is at an edge too."""
    edges: set[int] = set()
    for order in (range(len(parts)), range(len(parts) - 1, -1, -1)):
        is_edge = True
        for k in order:
            part = parts[k]
            is_blank = part.kind in ("open", "close", "mark") or part.raw.isspace()
            is_edge = part.kind == "wrap" or (is_edge and is_blank and part.kind != "gap")
            edges.update([k] * is_edge)
    opened: list[int] = []
    for k, part in enumerate(parts):
        if part.kind == "open":
            opened.append(k)
        elif part.kind == "close" and opened and parts[opened[-1]].name == part.name:
            pair = {opened.pop(), k}
            edges -= pair if pair - edges else set()
    return edges


def _with_ellipses_marked(parts: Sequence[Part], follows: bool, leads: bool) -> list[Part]:
    """The dots that carry a sentence from cue to cue are no part of it, and stay where they are."""
    rules, result = table("documents")["subtitles"], list(parts)
    words = [k for k, part in enumerate(parts) if part.text.strip()]
    if leads and (dots := re.search(rules["trailing_off"], parts[words[-1]].raw)):
        rest = text_parts(dots.string[: dots.start()])
        result[words[-1] : words[-1] + 1] = [*rest, Part("mark", dots[0])]
    if follows and (dots := re.match(rules["ellipsis"], result[words[0]].raw)):
        rest = text_parts(dots.string[dots.end() :])
        result[words[0] : words[0] + 1] = [Part("mark", dots[0]), *rest]
    return result


def _with_sentences_parted(parts: Sequence[Part]) -> Iterator[Part]:
    """So that only the sentence that crosses is shared out, and the others keep their times."""
    boundary = table("documents")["subtitles"]["between_sentences"]
    for part in parts:
        is_plain = part.kind == "text" and part.raw == part.text
        for k, piece in enumerate(re.split(f"({boundary})", part.raw) if is_plain else ()):
            yield Part("gap", piece) if k % 2 else Part("text", piece, piece)
        yield from [part] * (not is_plain)


def _with_pairs_closed(parts: Sequence[Part]) -> Iterator[Part]:
    """Emphasis that has come to span two cues is closed in one, and opened again in the next."""
    opened: list[Part] = []
    for part in parts:
        if part.kind == "cue":
            yield from (Part("close", f"</{each.name}>") for each in reversed(opened))
        yield part
        if part.kind == "cue":
            yield from opened
        elif part.kind == "open":
            opened.append(part)
        elif part.kind == "close" or "-->" in part.raw:
            opened = opened[:-1] if part.kind == "close" else []
