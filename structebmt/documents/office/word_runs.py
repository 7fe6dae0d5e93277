"""The runs of a Word paragraph, and what stands among them."""

from collections.abc import Iterator, Sequence

from structebmt.documents.office.fields import FieldMark, is_balanced, is_worded, with_fields_folded
from structebmt.documents.office.runs import Item, Run, Style, look_of, names
from structebmt.documents.office.source import LOCALES, Source
from structebmt.documents.parts import Kind, Part
from structebmt.documents.xml_edits import escaped, new_element, with_attributes
from structebmt.formats.xml import Element

_KINDS: dict[str, Kind] = {
    **dict.fromkeys(("tab", "ptab", "oMathPara"), "wall"),
    **dict.fromkeys(("br", "cr"), "break"),
    **dict.fromkeys(("sym", "oMath", "sdt"), "word"),
    **dict.fromkeys(("fldSimple", "pgNum"), "variable"),
    **dict.fromkeys(("drawing", "pict", "object", "AlternateContent"), "picture"),
}
_CHARACTERS = {"noBreakHyphen": "-", "softHyphen": ""}
_RANGES = ("bookmark", "commentRange")


def word_items(content: Sequence[Element], source: Source) -> list[Item]:
    items = with_fields_folded(_Reader(source).items(content))
    return _with_ranges_paired(_with_hidden_kept(items))


class _Reader:
    def __init__(self, source: Source) -> None:
        self._source = source
        self._revised: set[Element] = set()  # tracked changes of formatting that have been written

    def items(self, content: Sequence[Element]) -> Iterator[Item | FieldMark]:
        source = self._source
        for element in content:
            inside = _enclosed(element)
            if element.name == "r":
                yield from self._run(element)
            elif inside:
                yield Part(
                    "open", source.between(element.start, inside[0].start), name=element.name
                )
                yield from self.items(inside)
                yield Part(
                    "close", source.between(inside[-1].stop, element.stop), name=element.name
                )
            elif element.name.startswith(_RANGES):
                name = f"{element.name} {element.attributes.get(f'{element.prefix}id')}"
                yield Part("mark", source.of(element), name=name)
            elif element.name not in names("dropped"):
                yield Part(_kind(element), source.of(element))

    def _run(self, run: Element) -> Iterator[Item | FieldMark]:
        source, properties = self._source, run.first("rPr")
        style = Style(look_of(properties), lambda text: self._written(run, text))
        for child in run.elements():
            if child is properties or child.name in names("dropped"):
                continue
            raw = f"{source.start_tag(run)}{source.of(properties)}{source.of(child)}</{run.tag}>"
            if child.name == "t":
                is_spaced = child.inherited("xml:space") == "preserve"
                yield Run(child.text if is_spaced else child.text.strip(" \t\r\n"), style, raw)
            elif child.name == "ruby":  # A translation has no use for the reading.
                base = (t for each in child.all("rubyBase") for t in each.outermost("t"))
                yield Run("".join(t.text for t in base), style, raw, is_plain=False)
            elif child.name in _CHARACTERS:
                yield Run(_CHARACTERS[child.name], style, raw, is_plain=False)
            elif child.name == "fldChar":
                yield FieldMark(child.attributes.get(f"{child.prefix}fldCharType", ""), raw, style)
            elif child.name == "instrText":
                yield FieldMark("code", raw, style, child.text)
            else:
                yield Part(_kind(child), raw)

    def _written(self, run: Element, text: str) -> str:
        """The schema fixes the order of the properties, and Word refuses any other."""
        properties = run.first("rPr")
        kept = [e for e in (properties.elements() if properties else ()) if e not in self._revised]
        self._revised.update(e for e in kept if e.name == "rPrChange")  # Its id is to be unique.
        late = [e for e in kept if e.name in names("after_language") or e.prefix != run.prefix]
        early = [e for e in kept if e not in late and e.name != "lang"]
        inside = [*map(self._source.of, early), self._language(run), *map(self._source.of, late)]
        content = new_element(run, "rPr", {}, "".join(inside))
        content += new_element(run, "t", {"xml:space": "preserve"}, escaped(text))
        return f"{self._source.start_tag(run)}{content}</{run.tag}>"

    def _language(self, run: Element) -> str:
        """A run has one language for Latin letters, and one for those of East Asia."""
        to, properties = self._source.to, run.first("rPr")
        old = properties.first("lang") if properties else None
        key = run.prefix + ("eastAsia" if to == "ja" else "val")
        if old and old.attributes.get(key, "").startswith(f"{to}-"):
            return self._source.of(old)
        kept = old.attributes if old else {}
        return with_attributes(f"<{run.prefix}lang/>", {**kept, key: LOCALES[to]})


def _enclosed(element: Element) -> list[Element]:
    """The content of a link, an insertion or the like. A date or a check box is no text."""
    if element.name == "sdt":
        kinds = {e.name for settings in element.all("sdtPr") for e in settings.elements()}
        content = None if kinds & names("choices") else element.first("sdtContent")
        return content.elements() if content else []
    code = element.attributes.get(f"{element.prefix}instr", "")
    if element.name in names("wrappers") or is_worded(code):
        return [e for e in element.elements() if not e.name.endswith(("Pr", "Data"))]
    return []


def _kind(element: Element) -> Kind:
    if element.attributes.get(f"{element.prefix}type") in ("page", "column"):
        return "wall"
    kind = _KINDS.get(element.name, "mark")
    floats = kind == "picture" and any(element.outermost("anchor", "p"))
    return "mark" if floats else kind


def _with_hidden_kept(items: Sequence[Item]) -> list[Item]:
    """Hidden words are no part of the sentence that a reader sees."""
    runs = [item for item in items if isinstance(item, Run) and item.text.strip()]
    if all(map(_is_hidden, runs)):
        return list(items)
    return [Part("mark", item.raw) if _is_hidden(item) else item for item in items]


def _is_hidden(item: Item) -> bool:
    return isinstance(item, Run) and ("vanish", "") in item.style.look


def _with_ranges_paired(items: list[Item]) -> list[Item]:
    """A bookmark or a comment follows its words. An empty one goes before the paragraph."""
    starts: dict[str, int] = {}
    empty: list[int] = []
    for last, end in enumerate(items):
        if not (isinstance(end, Part) and end.name.startswith(_RANGES)):
            continue
        name = end.name.replace("Start", "").replace("End", "")
        first = starts.setdefault(name, last)
        if last == first + 1:
            empty += [first, last]
        elif first < last and is_balanced(items[first:last]):
            items[first] = Part("open", items[first].raw, name=name)
            items[last] = Part("close", end.raw, name=name)
    moved = set(empty)
    return [*(items[k] for k in empty), *(item for k, item in enumerate(items) if k not in moved)]
