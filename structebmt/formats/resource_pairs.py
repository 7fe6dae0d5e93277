"""Pairs out of a resource file and its translation, matched by key."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from pathlib import Path

from structebmt.errors import StructebmtError
from structebmt.formats import icu
from structebmt.formats.files import File, on_disk
from structebmt.formats.languages import language_of
from structebmt.formats.limits import LARGEST_RESOURCE
from structebmt.formats.provenance import Provenance
from structebmt.formats.resource_files.android import read_android
from structebmt.formats.resource_files.apple import read_strings
from structebmt.formats.resource_files.json import read_json
from structebmt.formats.resource_files.messages import language_root, messages
from structebmt.formats.resource_files.properties import read_properties
from structebmt.formats.resource_files.values import Key, Value, context_of
from structebmt.formats.resource_files.yaml import read_yaml
from structebmt.formats.rows import NotACorpus, Row
from structebmt.formats.text import decode
from structebmt.formats.xml import XML_DECLARATION
from structebmt.script import JAPANESE, Language

Texts = dict[Key, tuple[str, int]]  # each with its line

READERS: dict[str, Callable[[str, str], Value]] = {
    **dict.fromkeys((".json", ".arb", ".xcstrings"), read_json),
    **dict.fromkeys((".yaml", ".yml"), read_yaml),
    **{".properties": read_properties, ".xml": read_android, ".strings": read_strings},
}
# The language in values-ja, app_en_US.arb or Base.lproj. The default one often goes unnamed.
_MARK = re.compile(
    r"[-_.]?(?<![a-z])(?:b\+)?(?:(?P<language>ja|jp|en)(?:[-_+]r?[a-z]{2})?|base(?=\.lproj))(?![a-z])"
)


def find_translations(files: Sequence[File]) -> dict[File, tuple[File, File]]:
    """The Japanese and the English file, under each of the two. They have names that differ only
    in the language, or were both named. A file named alone looks for the other in its folder."""
    resources = [file for file in files if file.suffix in READERS]
    groups = defaultdict(list)
    for file in resources:
        groups[_stem(file.name)].append(file)
    found: dict[File, tuple[File, File]] = {}

    def join(group: Sequence[File]) -> None:
        if both := _sides(group):
            found.update(dict.fromkeys(both, both))

    for group in groups.values():
        join(group)
    rest = [file for file in resources if file.named and file not in found]
    for k, file in enumerate(rest):
        for partners in (rest[k + 1 : k + 2], _beside(file)):
            if file not in found:
                join([file, *(each for each in partners if each not in found)])
    return found


def _stem(name: str) -> str:
    return _MARK.sub("", name.lower().removesuffix(".gz"))


def _beside(file: File) -> list[File]:
    path = Path(file.name)
    with suppress(OSError):
        alike = (p for p in sorted(path.parent.iterdir()) if _stem(p.name) == _stem(path.name))
        return [on_disk(p) for p in alike if p != path and p.is_file()]
    return []


def _sides(group: Sequence[File]) -> tuple[File, File] | None:
    texts: dict[File, Texts] = {}
    for file in group if len(group) > 1 else ():
        try:
            texts[file] = _texts(_read(file))
        except NotACorpus:
            continue
        except StructebmtError:  # JSON Lines, or other XML, which have readers of their own
            if file.suffix not in (".json", ".xml"):
                raise
    shares = {
        file: sum(bool(JAPANESE.search(text)) for text, _ in each.values()) / len(each)
        for file, each in texts.items()
        if each
    }
    if len(shares) < 2:
        return None
    ja = max(shares, key=shares.__getitem__)
    english = [file for file, share in shares.items() if 2 * share < shares[ja]]
    english.sort(key=lambda file: -len(_MARK.findall(file.name.lower())))
    return next(((ja, en) for en in english if texts[ja].keys() & texts[en].keys()), None)


def _read(file: File) -> Value:
    with file.unpacked.open() as stream:
        content = stream.read(LARGEST_RESOURCE + 1)
    if len(content) > LARGEST_RESOURCE:
        raise NotACorpus(f"{file.name} is over {LARGEST_RESOURCE >> 20} MiB; split it.")
    root = READERS[file.suffix](decode(content, file.name, XML_DECLARATION).text, file.name)
    return root.members[0] if READERS[file.suffix] is read_yaml and root.members else root


def _texts(root: Value) -> Texts:
    texts: Texts = {}
    for key, value in messages(language_root(root) or root):
        branches: list[tuple[Key, str]] = [((), value.text or "")]
        with suppress(ValueError):
            if icu.has_selector(value.text or ""):
                branches = list(icu.sentences(icu.read_message(value.text or "")))
        texts |= {(*key, *keys): (text, value.line) for keys, text in branches}
    return texts


def translation_rows(ja: File, en: File) -> Iterator[Row]:
    return _matched(_texts(_read(ja)), _texts(_read(en)))


def _matched(ja: Texts, en: Texts, above: Key = ()) -> Iterator[Row]:
    for key, (text, line) in ja.items():
        english = en.get(key, ("", 0))[0]
        if text == english:
            yield Row(line, problem="the text is the same in both languages")
        else:
            yield Row(line, text, english, provenance=Provenance(context_of((*above, *key))))


def resource_rows(file: File) -> Iterator[Row]:
    """Of a file that has both languages: a string catalog, or one with a root for each."""
    root = _read(file)
    if file.suffix == ".xcstrings":
        yield from _catalog_rows(root)
        return
    sides = _by_language(root)
    if len(sides) < 2:
        raise NotACorpus(f"{file.name} has one language; name the file of the other one too.")
    yield from _matched(_texts(sides["ja"]), _texts(sides["en"]))


def _by_language(holder: Value | None) -> Mapping[Language, Value]:
    members = reversed(holder.members if holder else ())
    return {language: m for m in members if (language := language_of(m.name)) and m.members}


def _catalog_rows(root: Value) -> Iterator[Row]:
    named, entries = root.get("sourceLanguage"), root.get("strings")
    source = language_of(named.text or "") if named else None
    for entry in entries.members if entries else ():
        sides = _by_language(entry.get("localizations"))
        units = {language: dict(_units(side, ())) for language, side in sides.items()}
        texts: dict[Language, Texts] = {"ja": {}, "en": {}}
        if source and source not in sides:
            texts[source][()] = entry.name, entry.line
        for language, each in units.items():
            for key, unit in each.items():
                state, value = unit.get("state"), unit.get("value")
                if language != source and state and state.text != "translated":
                    yield Row(unit.line, problem="the translation is marked as new or for review")
                elif value and value.text:
                    texts[language][key] = value.text, value.line
        yield from (row for row in _matched(texts["ja"], texts["en"], (entry.name,)) if row.en)


def _units(holder: Value, key: Key) -> Iterator[tuple[Key, Value]]:
    """Japanese may have one text where English has a plural, so "other" adds nothing to a key."""
    for member in holder.members:
        if member.name == "stringUnit":
            yield key, member
        else:
            is_silent = member.name in ("variations", "plural", "other")
            yield from _units(member, key if is_silent else (*key, member.name))
