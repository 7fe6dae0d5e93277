"""Readers for the forms in which JMdict and JMnedict are published."""

import gzip
import re
import sqlite3
from collections import defaultdict
from collections.abc import Iterator
from contextlib import closing
from itertools import groupby
from pathlib import Path
from typing import IO, NamedTuple
from xml.etree import ElementTree

from structebmt.errors import StructebmtError
from structebmt.lexicon.database_uri import database_uri

NAME = "name"  # the tag of a JMnedict sense, beside its own such as "surname"
CHARACTER = "character entry"  # the tag of a KANJIDIC entry


class Spelling(NamedTuple):
    text: str
    tags: list[str]  # frequency marks such as ichi1, and remarks such as "out-dated"


class Sense(NamedTuple):
    tags: list[str]  # parts of speech and remarks on usage
    glosses: list[str]
    only: list[str]  # the spellings that it is restricted to, if any


class Entry(NamedTuple):
    kanji: list[Spelling]
    kana: list[Spelling]
    senses: list[Sense]


def read_entries(path: Path) -> Iterator[Entry]:
    """Tell by content among jamdict's SQLite file, XML and EDICT; the last two may be gzipped."""
    try:
        with _open(path) as stream:
            start = stream.read(200)
        if start.startswith(b"SQLite format 3"):
            yield from _read_jamdict(path)
        elif start.lstrip(b"\xef\xbb\xbf \r\n").startswith(b"<"):
            yield from _read_xml(path)
        else:
            yield from _read_edict(path)
    except (OSError, EOFError, UnicodeError, ElementTree.ParseError, sqlite3.Error) as error:
        raise StructebmtError(
            f"Cannot read the dictionary {path} ({error}); give JMdict, JMnedict or EDICT."
        ) from error


def _open(path: Path) -> IO[bytes] | gzip.GzipFile:
    return gzip.open(path) if path.suffix.lower() == ".gz" else path.open("rb")


def _read_jamdict(path: Path) -> Iterator[Entry]:
    with closing(
        sqlite3.connect(database_uri(path.resolve(), "immutable=1"), uri=True)
    ) as database:

        def lists(key: str, *tables: str) -> dict[int, list[str]]:
            texts = defaultdict(list)
            for name in tables:
                for owner, text in database.execute(f"SELECT {key}, text FROM {name}"):
                    texts[owner].append(text)
            return texts

        def spellings(name: str, *tag_tables: str) -> dict[int, list[Spelling]]:
            tags, found = lists("kid", *tag_tables), defaultdict(list)
            for number, entry, text in database.execute(f"SELECT ID, idseq, text FROM {name}"):
                found[entry].append(Spelling(text, tags.get(number, [])))
            return found

        kanji, kana = spellings("Kanji", "KJI", "KJP"), spellings("Kana", "KNI", "KNP")
        tags, glosses = lists("sid", "pos", "misc"), lists("sid", "SenseGloss")
        only = lists("sid", "stagk")
        rows = database.execute("SELECT idseq, ID FROM Sense ORDER BY ID")
        for entry, group in groupby(rows, lambda row: row[0]):
            senses = [Sense(tags.get(s, []), glosses[s], only.get(s, [])) for _, s in group]
            yield Entry(kanji.get(entry, []), kana[entry], senses)

        names = """
            SELECT (SELECT group_concat(text, '|') FROM NEKanji k WHERE k.idseq = t.idseq),
                   (SELECT text FROM NEKana r WHERE r.idseq = t.idseq),
                   (SELECT text FROM NETransType y WHERE y.tid = t.ID),
                   (SELECT group_concat(text, '|') FROM NETransGloss g WHERE g.tid = t.ID)
            FROM NETranslation t"""
        for written, reading, kind, gloss in database.execute(names):
            forms = [Spelling(text, []) for text in written.split("|")] if written else []
            sense = Sense([NAME, kind or ""], gloss.split("|"), [])
            yield Entry(forms, [Spelling(reading, [])], [sense])

        readings = """
            SELECT cid, value FROM reading JOIN rm_group g ON gid = g.ID WHERE r_type LIKE 'ja_%'
            UNION ALL SELECT cid, value FROM nanori"""
        meanings = "SELECT cid, value FROM meaning JOIN rm_group g ON gid = g.ID WHERE m_lang = ''"
        read, meant = (
            lists("cid", f"(SELECT cid, value AS text FROM ({q}))") for q in (readings, meanings)
        )
        for number, letter in database.execute("SELECT ID, literal FROM character"):
            sense = Sense([CHARACTER], meant[number], [])
            yield Entry([Spelling(letter, [])], [Spelling(r, []) for r in read[number]], [sense])


def _read_xml(path: Path) -> Iterator[Entry]:
    def texts(element: ElementTree.Element, *names: str) -> list[str]:
        english = (c for c in element if c.get(_XML_LANGUAGE, "eng") == "eng")
        return [child.text for child in english if child.tag in names and child.text]

    def spellings(entry: ElementTree.Element, x: str) -> list[Spelling]:
        return [
            Spelling(element.findtext(f"{x}eb", ""), texts(element, f"{x}e_inf", f"{x}e_pri"))
            for element in entry.iter(f"{x}_ele")
        ]

    with _open(path) as stream:
        for _, entry in ElementTree.iterparse(stream):
            if entry.tag == "entry":
                senses = [
                    Sense(texts(sense, "pos", "misc"), texts(sense, "gloss"), texts(sense, "stagk"))
                    for sense in entry.iter("sense")
                ]
                senses += [
                    Sense([NAME, *texts(name, "name_type")], texts(name, "trans_det"), [])
                    for name in entry.iter("trans")
                ]
                yield Entry(spellings(entry, "k"), spellings(entry, "r"), senses)
                entry.clear()


_XML_LANGUAGE = "{http://www.w3.org/XML/1998/namespace}lang"
_EDICT_LINE = re.compile(r"(\S+) (?:\[(\S+)\] )?/(.*)/\s*")
_EDICT_TAGS = re.compile(r"(?:[({][\w,:-]+[)}] *)*")


def _read_edict(path: Path) -> Iterator[Entry]:
    with _open(path) as stream:
        content = stream.read()
    try:
        text = content.decode("utf-8-sig")
    except UnicodeDecodeError:
        text = content.decode("euc_jis_2004")
    lines = list(filter(None, map(_EDICT_LINE.fullmatch, text.split("\n"))))
    if not lines:
        raise EOFError("it has no entries")
    for line in lines:
        fields = line[3].split("/")
        common = ["ichi1"] if "(P)" in fields else []
        written, readings = (
            [Spelling(word, common) for word in re.sub(r"\(.*?\)", "", words).split(";") if word]
            for words in (line[1], line[2] or "")
        )
        senses: list[Sense] = []
        for field in fields:
            if field != "(P)" and not field.startswith("EntL"):
                gloss = _EDICT_TAGS.sub("", field, count=1)
                tags = re.findall(r"[\w-]+", field.removesuffix(gloss))
                if not senses or any(map(str.isdigit, tags)):
                    senses.append(Sense(tags, [], []))
                senses[-1].glosses.append(gloss)
        yield Entry(written, readings, senses) if readings else Entry([], written, senses)
