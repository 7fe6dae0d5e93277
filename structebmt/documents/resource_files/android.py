"""Android's strings.xml."""

import re
from collections.abc import Iterator
from itertools import groupby

from structebmt.documents.directives import GUESSED
from structebmt.documents.drafting import drafted, works
from structebmt.documents.job import Job
from structebmt.documents.messages import message_parts
from structebmt.documents.parts import Edit, Part, edited, written
from structebmt.documents.plurals import Form, plural_forms
from structebmt.documents.xml_edits import escaped, margin, with_attributes, with_content
from structebmt.formats.resource_files.android import Unquoting, key_of, read_resources, strings_of
from structebmt.formats.resource_files.escapes import BACKSLASHED
from structebmt.formats.resource_files.messages import is_text
from structebmt.formats.xml import Element

_ESCAPES = BACKSLASHED | {ord("'"): "\\'", ord('"'): '\\"'}
_FRAGILE = re.compile(r"^[@? ]| \Z|(?<= ) ")  # a reference, or spaces that would be lost


def rewrite(text: str, job: Job) -> str:
    edits: list[Edit] = []
    for resource in read_resources(text, job.name):
        strings = strings_of(resource)
        forms = {each.attributes.get("quantity", ""): each for each in strings}
        if "other" in forms and strings == resource.all("item"):
            edits += _plural(forms, text, job)
        else:
            found = ((string, _translated(string, text, job)) for string in strings)
            edits += (Edit(s.inner_start, s.inner_stop, new) for s, new in found if new)
    return edited(text, edits)


def _plural(items: dict[str, Element], text: str, job: Job) -> Iterator[Edit]:
    other, forms = items["other"], plural_forms(items, job)
    new = {key: _translated(items[f.source], text, job, f) for key, f in forms.items()}
    if not new["other"]:
        return
    for key, item in items.items():
        if key not in forms:
            yield Edit(item.start - len(margin(text, item.start)), item.stop, "")
        elif content := new.pop(key):
            yield Edit(item.inner_start, item.inner_stop, content)
    for key, content in new.items():
        if content:
            tag = with_attributes(text[other.start : other.inner_start], {"quantity": key})
            item_text = with_content(tag, other, content) + margin(text, other.start)
            yield Edit(other.start, other.start, item_text)


def _translated(string: Element, text: str, job: Job, form: Form | None = None) -> str | None:
    parts = list(_parts(string, text, Unquoting(job.name, string.line), True))
    source, flags = written(parts), [GUESSED] * (string.inherited("formatted") != "false")
    if not is_text(source):
        return None
    job.context = key_of(string)
    draft = drafted(parts, flags, string.line, job, form)
    if written(draft.parts) == source or not works(source, draft, flags, string.line, job):
        return None
    inside = text[string.inner_start : string.inner_stop]
    is_cdata = "<![CDATA[" in inside and not string.elements()
    pieces = []
    for is_markup, group in groupby(draft.parts, lambda part: bool(part.name)):
        piece = written(group)
        piece = piece if is_markup else piece.translate(_ESCAPES)
        pieces.append(piece if is_markup or is_cdata else escaped(piece))
    content = _FRAGILE.sub(lambda s: "\\u0020" if s[0] == " " else f"\\{s[0]}", "".join(pieces))
    return f"<![CDATA[{content.replace(']]>', ']]]]><![CDATA[>')}]]>" if is_cdata else content


def _parts(parent: Element, text: str, unquoted: Unquoting, is_whole: bool) -> Iterator[Part]:
    """Only markup has a name."""
    groups = [list(g) for _, g in groupby(parent.children, lambda c: isinstance(c, str) or id(c))]
    for group in groups:
        child = group[0]
        if isinstance(child, str):
            edges = is_whole and group is groups[0], is_whole and group is groups[-1]
            yield from message_parts(unquoted("".join(map(str, group)), *edges))
        elif child.name == "g" or not child.children:  # <xliff:g> is not for translation.
            raw = " ".join(text[child.start : child.stop].split())
            yield Part("variable" if child.children else "mark", raw, name=child.name)
        else:
            yield Part(
                "open", " ".join(text[child.start : child.inner_start].split()), name=child.name
            )
            yield from _parts(child, text, unquoted, False)
            yield Part("close", f"</{child.tag}>", name=child.name)
