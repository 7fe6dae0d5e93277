"""A paragraph as a list of runs, each with one look. All three kinds of file have them.

Editors split runs for reasons that no reader sees, so runs that look alike are joined. The plainest
look is the paragraph's own. Any other becomes a pair of tags, which follows its words.
"""

import re
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from functools import cache
from itertools import groupby
from typing import NamedTuple

from structebmt.documents.job import Job
from structebmt.documents.masks import Masks
from structebmt.documents.parts import Part, text_parts, written
from structebmt.documents.scripts import with_scripts_folded
from structebmt.formats.xml import Element
from structebmt.resources import table

Look = frozenset[tuple[str, str]]  # the properties that a reader can see, with their values

_FILLER = re.compile(r"[.,;:!?、。]?\s?")


class Style(NamedTuple):
    look: Look
    write: Callable[[str], str]  # the XML of a run with this text


class Run(NamedTuple):
    text: str
    style: Style
    raw: str
    is_plain: bool = True  # Otherwise its XML holds more than its text, as that of ruby does.


Item = Run | Part  # The `raw` of a part is XML that may stand between runs.


@cache
def names(group: str) -> frozenset[str]:
    return frozenset(table("documents")["office"][group])


def look_of(properties: Element | None) -> Look:
    if not properties:
        return frozenset()
    found = [*_seen(properties), *((e.name, _value(e)) for e in properties.elements())]
    return frozenset(
        (name, value)
        for name, value in found
        if name not in names("unseen") and f"{name}={value}" not in names("defaults")
    )


def _seen(element: Element) -> list[tuple[str, str]]:
    found = ((key.rpartition(":")[2], value) for key, value in element.attributes.items())
    return sorted((key, value) for key, value in found if key not in names("unseen"))


def _value(element: Element) -> str:
    own = (value if key == "val" else f"{key}={value}" for key, value in _seen(element))
    value = " ".join([*own, *(f"{e.name}({_value(e)})" for e in element.elements())])
    if element.name == "spacing" and re.fullmatch(r"-?1?\d", value):
        return "0"  # Under a point: a converter's way to fit a line.
    return "" if value in ("1", "true", "on") else value


def translated_runs(items: Sequence[Item], job: Job, line: int) -> str | None:
    """The XML that takes their place, or None if nothing changes."""
    worded = [item for item in items if isinstance(item, Run) and not _is_filler(item)]
    if not worded:
        return None
    base, masks = _plainest(worded), Masks[Style | Part]()
    parts = with_scripts_folded(list(_parts(_evened(items, base), base, masks)))
    result = written(job.draft(parts, line).parts)
    if result == written(parts):
        return None
    pieces, style = [], base
    for piece in masks.split(result):
        if isinstance(piece, Style):
            style = piece
        else:
            pieces.append(piece.raw if isinstance(piece, Part) else style.write(piece))
    return "".join(pieces)


def _is_filler(run: Run) -> bool:
    return bool(_FILLER.fullmatch(run.text))


def _plainest(runs: Sequence[Run]) -> Style:
    """The words that a translation adds get this style."""
    lengths: Counter[Look] = Counter()
    for run in runs:
        lengths[run.style.look] += len(run.text.strip())

    def rank(run: Run) -> tuple[bool, int, int]:
        look = run.style.look
        emphasis = sum(name in names("emphasis") for name, _ in look)
        return not lengths[look], emphasis, -lengths[look]

    return min(runs, key=rank).style


def _evened(items: Sequence[Item], base: Style) -> Iterator[Item]:
    """A space or a stop with a look of its own is an accident of editing."""
    for k, item in enumerate(items):
        if isinstance(item, Run) and _is_filler(item):
            before = items[k - 1] if k else None
            after = items[k + 1] if k + 1 < len(items) else None
            looks = [each.style.look if isinstance(each, Run) else None for each in (before, after)]
            if isinstance(before, Run) and looks[0] == looks[1]:
                item = item._replace(style=before.style)
            elif item.style.look not in looks:
                item = item._replace(style=base)
        yield item


def _parts(items: Iterator[Item], base: Style, masks: Masks[Style | Part]) -> Iterator[Part]:
    groups = [
        (look, list(group))
        for look, group in groupby(items, lambda i: i.style.look if isinstance(i, Run) else None)
    ]
    inside: Style | None = None  # the one style of all that an element, such as a link, encloses
    for k, (look, group) in enumerate(groups):
        runs = [item for item in group if isinstance(item, Run)]
        for part in (item for item in group if isinstance(item, Part)):
            raw = masks.of(part) if part.raw.strip() else part.raw
            if inside:
                raw, inside = masks.of(base) + raw, None
            if part is group[-1] and part.kind == "open" and _is_closed_next(groups[k + 1 : k + 3]):
                first = groups[k + 1][1][0]
                inside = first.style if isinstance(first, Run) else None
            yield part._replace(raw=raw + (masks.of(inside) if inside else ""))
        if not runs:
            continue
        texts = list(_texts(runs, masks))
        if look == base.look or inside:
            yield from texts
            continue
        opener, closer, name = masks.of(runs[0].style), masks.of(base), _script(runs[0].style.look)
        if "".join(run.text for run in runs).strip():
            yield from (Part("open", opener, name=name), *texts, Part("close", closer, name=name))
        else:  # a blank to fill in
            yield Part("wall", opener + written(texts) + closer)


def _is_closed_next(groups: Sequence[tuple[Look | None, list[Item]]]) -> bool:
    following = groups[1][1][0] if len(groups) == 2 else None
    return isinstance(following, Part) and following.kind == "close"


def _texts(runs: Sequence[Run], masks: Masks[Style | Part]) -> Iterator[Part]:
    for is_plain, group in groupby(runs, lambda run: run.is_plain):
        if is_plain:
            yield from text_parts("".join(run.text for run in group))
        else:
            yield from (Part("text", masks.of(Part("text", run.raw)), run.text) for run in group)


def _script(look: Look) -> str:
    """As HTML names it."""
    values = dict(look)
    shift = values.get("vertAlign") or values.get("baseline") or ""
    if shift.startswith(("sub", "-")):
        return "sub"
    return "sup" if shift else "style"
