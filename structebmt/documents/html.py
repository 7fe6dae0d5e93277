"""HTML pages and fragments."""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import takewhile

from structebmt.documents.html_elements import part_for, with_kept_folded
from structebmt.documents.html_tokens import Attribute, Tag, Token, character_data, names, tokens
from structebmt.documents.job import Job
from structebmt.documents.parts import LINE_END, Edit, Part, edited, spellings, written
from structebmt.documents.scripts import with_scripts_folded
from structebmt.script import other

_ESCAPES = str.maketrans({"&": "&amp;", "<": "&lt;", ">": "&gt;"})
_QUOTES = {'"': "&quot;", "'": "&#39;"}
HTML_DECLARATION = re.compile(
    rb"""<(?:\?xml\s[^<>]*?encoding|meta\s[^<>]*?charset)\s*+=\s*+["']?([\w.-]+)""", re.IGNORECASE
)


def rewrite_page(text: str, job: Job) -> str:
    result = rewrite(text, job)
    head = re.search(r"<head[\s>]", text, re.IGNORECASE)
    if (
        head
        and text.isascii()
        and not result.isascii()
        and not HTML_DECLARATION.search(text.encode())
    ):
        line = len(LINE_END.findall(text, 0, head.start())) + 1
        job.warn(line, 'the page names no encoding; add <meta charset="utf-8"> for browsers')
    return result


def rewrite(text: str, job: Job, line: int = 1) -> str:
    parts = parts_of(tokens(text), job, line)
    escapes = _ESCAPES | spellings(parts)
    return written(job.translate(parts, line), lambda text: text.translate(escapes))


def parts_of(found: Sequence[Token], job: Job, line: int) -> list[Part]:
    """The attributes of tags are translated on the way."""
    parts = []
    folded = list(with_kept_folded(found))
    for k, token in enumerate(folded):
        if isinstance(token, Tag):
            raw = edited(token.raw, _attribute_edits(token, job, line))
            if token.name == "option" and token.opens and "value" not in token.attributes():
                raw = _with_value(raw, (folded[at] for at in range(k + 1, len(folded))), job)
            parts.append(part_for(token)._replace(raw=raw))
        else:
            parts.append(token)
        line += len(LINE_END.findall(token.raw))
    return with_scripts_folded(parts)


def _with_value(option: str, following: Iterable[Token], job: Job) -> str:
    """An option with no value sends its text, which the form's handler must still get."""
    content = [
        t for t in takewhile(lambda t: isinstance(t, Part), following) if isinstance(t, Part)
    ]
    if not job.to or not job.wants("".join(part.text for part in content)):
        return option
    value = re.sub(r"[ \t\r\n\f]+", " ", written(p for p in content if p.kind != "mark")).strip(" ")
    return f'{option.removesuffix(">")} value="{value.replace(chr(34), "&quot;")}">'


def _attribute_edits(tag: Tag, job: Job, line: int) -> Iterator[Edit]:
    for name, attribute in tag.attributes().items():
        if not attribute.value:
            continue
        if name in ("lang", "xml:lang") and job.to:
            # Templates leave a wrong language on the root, so that one is always set.
            language = re.split("[-_]", attribute.value.lower())[0]
            is_stale = language == other(job.to) or (tag.name == "html" and language != job.to)
            value = job.to if is_stale and "{" not in language else attribute.value
        elif _is_shown(tag, name):
            value = _translated(attribute, job, line)
        else:
            continue
        if value != attribute.value:
            quote = attribute.quote or '"'
            yield Edit(attribute.start, attribute.end, quote + value + quote)


def _is_shown(tag: Tag, name: str) -> bool:
    if name == "value":
        return tag.name == "input" and tag.value("type") in names("button_types")
    if name == "content":
        kind = tag.value("name") or tag.value("property")
        return tag.name == "meta" and kind in names("meta_names")
    return name in names("attributes")


def _translated(attribute: Attribute, job: Job, line: int) -> str:
    if "<?" in attribute.value or "<%" in attribute.value:
        return attribute.value
    parts, quote = character_data(attribute.value), attribute.quote or '"'
    escapes = _ESCAPES | {ord(quote): _QUOTES[quote]} | spellings(parts)
    return written(job.translate(parts, line), lambda text: text.translate(escapes))
