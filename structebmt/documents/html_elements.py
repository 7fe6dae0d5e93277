"""What each HTML element means for the sentences around it and in it."""

from collections import Counter
from collections.abc import Iterator, Sequence

from structebmt.documents.html_tokens import Tag, Token, names
from structebmt.documents.job import MOST_DEPTH
from structebmt.documents.parts import Part
from structebmt.resources import table


def with_kept_folded(tokens: Sequence[Token], depth: int = 0) -> Iterator[Token]:
    """Each element that is not to be translated becomes one part, attributes and all."""
    position = 0
    while position < len(tokens):
        token, end = tokens[position], position + 1
        if isinstance(token, Tag) and is_kept(token):
            end = _end(token, tokens, position)
            yield from _kept(token, tokens[position:end], depth)
        else:
            yield token
        position = end


def _kept(element: Tag, tokens: Sequence[Token], depth: int) -> Iterator[Token]:
    """An element inside may ask to be translated after all."""
    start, position = 0, 1
    while position < len(tokens):
        token, end = tokens[position], position + 1
        if isinstance(token, Tag) and _asks_for_translation(token) and depth < MOST_DEPTH:
            end = _end(token, tokens, position)
            yield Part("wall", _source(tokens[start:position]))
            yield from with_kept_folded(tokens[position:end], depth + 1)
            start = end
        position = end
    raw = _source(tokens[start:])
    if start or element.name in names("blocks"):
        yield Part("wall", raw)
    elif element.name in names("readings"):
        yield Part("text", raw)
    else:
        yield Part("word" if element.opens and element.name != "svg" else "picture", raw)


def _asks_for_translation(tag: Tag) -> bool:
    """An empty value means yes."""
    return "translate" in tag.attributes() and tag.value("translate") in ("yes", "")


def _source(tokens: Sequence[Token]) -> str:
    return "".join(token.raw for token in tokens)


def is_kept(tag: Tag) -> bool:
    return not tag.closes and (
        tag.name in names("kept") | names("readings")
        or tag.value("translate") == "no"
        or "notranslate" in tag.value("class").split()
    )


def part_for(tag: Tag) -> Part:
    if tag.name in names("blocks"):
        return Part("wall", tag.raw)
    if tag.name in names("reading_aids"):
        return Part("text", tag.raw)  # It reads as nothing, so a translation leaves it out.
    if tag.opens or tag.closes:
        label = tag.name not in names("styles")
        return Part("open" if tag.opens else "close", tag.raw, name=tag.name, label=label)
    if tag.name in names("pictures"):
        return Part("picture", tag.raw)
    return Part("break" if tag.name == "br" else "mark", tag.raw)


def _end(element: Tag, tokens: Sequence[Token], start: int) -> int:
    """Just past an element, whose end tag may have been left out."""
    if not element.opens:
        return start + 1
    ended_by = table("documents")["html"]["ended_by"].get(element.name, ())
    if element.name == "p":
        ended_by = names("blocks") - {"script", "select", "option", "optgroup", "textarea"}
    inside: Counter[str] = Counter()
    for position in range(start + 1, len(tokens)):
        tag = tokens[position]
        if not isinstance(tag, Tag):
            continue
        if not tag.closes:
            if tag.name in ended_by and not any(inside[name] for name in names("containers")):
                return position
            inside[tag.name] += tag.opens
        elif inside[tag.name]:
            inside[tag.name] -= 1
        elif tag.name == element.name:
            return position + 1
        elif tag.name in names("blocks") or tag.name == "ruby":
            return position
    return len(tokens)
