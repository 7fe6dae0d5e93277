"""Compiling JMdict and JMnedict into an index that can be searched from either language."""

import re
import sqlite3
from collections.abc import Iterable, Iterator, Sequence
from contextlib import closing
from functools import lru_cache
from pathlib import Path

from structebmt.lexicon.dictionary_sources import CHARACTER, NAME, Entry, Sense, Spelling
from structebmt.lexicon.transliteration import romanize, without_long_vowels
from structebmt.progress import Progress
from structebmt.resources import table
from structebmt.script import KATAKANA_WORD

FORMAT = 2  # Raise it when the index changes, so that users' cached copies are compiled again.
_EXPECTED_ENTRIES = 945_000  # only for the progress bar
_ERA = re.compile(r"\bera\b.*?\(.*?(\d{3,4})\.\d")
_LONG_VOWEL = re.compile("[Oo][ou]|[Uu]u")
_SCHEMA = """
    PRAGMA journal_mode = OFF;
    PRAGMA synchronous = OFF;
    CREATE TABLE spellings (ja TEXT, entry INTEGER, reading TEXT, cost REAL);
    CREATE TABLE glosses (
        entry INTEGER, only TEXT, ja TEXT, ja_category TEXT, conjugation TEXT,
        en TEXT COLLATE NOCASE, en_category TEXT, cost REAL, rarity REAL);
    CREATE TABLE names (ja TEXT, en TEXT COLLATE NOCASE, reading TEXT, is_foreign INTEGER);
    CREATE TABLE kanji (ja TEXT PRIMARY KEY, readings TEXT, meanings TEXT);
    CREATE TABLE eras (ja TEXT PRIMARY KEY, first_year INTEGER);
"""
_INDEXES = """
    CREATE INDEX spellings_ja ON spellings (ja);
    CREATE INDEX glosses_entry ON glosses (entry);
    CREATE INDEX glosses_en ON glosses (en);
    CREATE INDEX names_ja ON names (ja);
    CREATE INDEX names_en ON names (en) WHERE is_foreign;
"""


def compile_index(entries: Iterable[Entry], path: Path, progress: Progress) -> None:
    stage = "Indexing the dictionary (once)"
    with closing(sqlite3.connect(path)) as database, database:
        database.executescript(_SCHEMA)
        for number, entry in enumerate(entries):
            if number % 5000 == 0:
                progress(stage, min(number, _EXPECTED_ENTRIES - 1), _EXPECTED_ENTRIES)
            if not (entry.senses and entry.kana):
                continue
            if NAME in entry.senses[0].tags:
                _add_name(database, entry)
            elif CHARACTER in entry.senses[0].tags:
                _add_kanji(database, entry)
            else:
                _add_word(database, number, entry)
        database.executescript(_INDEXES)
    progress(stage, _EXPECTED_ENTRIES, _EXPECTED_ENTRIES)


def _add_kanji(database: sqlite3.Connection, entry: Entry) -> None:
    readings = "|".join(reading.text for reading in entry.kana)
    row = (entry.kanji[0].text, readings, "|".join(map(_clean, entry.senses[0].glosses)))
    database.execute("INSERT OR IGNORE INTO kanji VALUES (?, ?, ?)", row)


def _add_name(database: sqlite3.Connection, entry: Entry) -> None:
    reading = entry.kana[0].text
    foreign = not entry.kanji and bool(KATAKANA_WORD.fullmatch(reading))
    glosses = [gloss for sense in entry.senses for gloss in sense.glosses]
    names = [_name(gloss, reading, foreign) for gloss in (glosses if foreign else glosses[:1])]
    rows = ((s.text, name, reading, foreign) for s in entry.kanji or entry.kana for name in names)
    database.executemany("INSERT INTO names VALUES (?, ?, ?, ?)", (row for row in rows if row[1]))


def _name(gloss: str, reading: str, is_foreign: bool) -> str:
    """Without what describes it, and with a Japanese name's vowels as English writes them."""
    name = _clean(gloss).partition(",")[0].strip()
    if is_foreign or not _LONG_VOWEL.search(name):
        return name
    sounds, words = romanize(reading), re.split("([ -])", name)
    return "".join(without_long_vowels(w) if w.lower() in sounds else w for w in words)


def _add_word(database: sqlite3.Connection, number: int, entry: Entry) -> None:
    reading = entry.kana[0]
    in_kana = not entry.kanji or _has(entry.senses[0].tags, "usually_kana")
    usual = reading if in_kana else entry.kanji[0]
    spellings = [(s.text, number, reading.text, _rarity(s)) for s in entry.kanji]
    # A word that is normally written in kanji is an unlikely meaning of its reading.
    spellings += [(s.text, number, s.text, _rarity(s) + 2.0 * (not in_kana)) for s in entry.kana]
    database.executemany("INSERT INTO spellings VALUES (?, ?, ?, ?)", spellings)

    rows = []
    categories = [("OTHER", "")]
    for position, sense in enumerate(entry.senses):
        # A sense that names no part of speech has those of the one before it.
        categories = list(dict.fromkeys(filter(None, map(_category, sense.tags)))) or categories
        categories = [c for c in categories if c[0] != "OTHER"] or categories
        only = "|".join(["", *sense.only, ""]) if sense.only else ""
        written = sense.only[0] if sense.only and usual.text not in sense.only else usual.text
        rarity = _rarity(usual) + 1.5 * _has(sense.tags, "marked") + (written != usual.text)
        sense_cost = 0.7 * position**0.8 + 4.0 * _has(sense.tags, "rare")
        for rank, english, category, conjugation, en_category in _readings(sense, categories):
            cost = sense_cost + 0.5 * rank**0.8 + 0.4 * english.count(" ")
            japanese = (only, written, category, conjugation)
            rows.append((number, *japanese, english, en_category, cost, rarity))
        if era := _ERA.search(" ".join(sense.glosses)):
            database.execute("INSERT OR IGNORE INTO eras VALUES (?, ?)", (usual.text, int(era[1])))
    database.executemany("INSERT INTO glosses VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)", rows)


def _readings(
    sense: Sense, categories: Sequence[tuple[str, str]]
) -> Iterator[tuple[int, str, str, str, str]]:
    """Each gloss with its rank, under each Japanese category that fits its English one."""
    for rank, gloss in enumerate(map(_clean, sense.glosses)):
        for category, conjugation in categories if gloss else ():
            if category == "SURU":
                if verb := _as_verb(gloss):
                    yield rank, verb, category, conjugation, "VERB"
            elif category == "VERB":
                verb = gloss.removeprefix("to ")
                state = verb.removeprefix("be ")
                en_category = "VERB" if state == verb else "ADJ"
                yield rank, state, category, conjugation, en_category
            elif not (gloss.startswith("to ") and ("SURU", "") in categories):
                en_category = "ADJ" if category in ("NA", "DET") else category
                if sum(other != "SURU" for other, _ in categories) > 1:
                    en_category = _english_category(gloss, en_category)
                yield rank, gloss, category, conjugation, en_category


def _english_category(gloss: str, expected: str) -> str:
    """A sense that is both noun and adjective in Japanese mixes the two among its glosses."""
    known = _word_classes(gloss)
    if expected not in ("NOUN", "ADJ", "ADV") or expected in known:
        return expected
    return next((category for category in ("NOUN", "ADJ") if category in known), expected)


def _as_verb(gloss: str) -> str | None:
    import lemminflect

    if gloss.startswith("to "):
        return gloss[3:]
    word, space, rest = gloss.partition(" ")
    if word.endswith("ing") and (lemmas := lemminflect.getAllLemmas(word, "VERB").get("VERB")):
        return str(lemmas[0] + space + rest)
    endings = table("dictionary")["noun_to_verb"]
    verbs = (gloss.removesuffix(noun) + verb for noun, verb in endings if gloss.endswith(noun))
    return next((verb for verb in verbs if "VERB" in _word_classes(verb)), None)


@lru_cache(maxsize=200_000)
def _word_classes(word: str) -> list[str]:
    """The classes in which an English word is a lemma."""
    import lemminflect

    classes = {} if " " in word else lemminflect.getAllLemmas(word)
    return [word_class for word_class, lemmas in classes.items() if word in lemmas]


def _clean(gloss: str) -> str:
    """Without remarks in brackets, which may nest."""
    while "(" in gloss and (shorter := re.sub(r"\([^()]*\)", "", gloss)) != gloss:
        gloss = shorter
    return " ".join(gloss.replace("...", " ").split()).strip(" -~,!?")


def _rarity(spelling: Spelling) -> float:
    """0 for the commonest words, from JMdict's frequency marks."""
    tags = spelling.tags
    band = next((int(tag[2:]) for tag in tags if re.fullmatch(r"nf\d\d", tag)), 40)
    basic = "ichi1" in tags or "spec1" in tags
    listed = 0.0 if basic else 0.8 if "news1" in tags or "gai1" in tags else 2.5
    return listed + band / 50 + 3.0 * _has(tags, "rare")


def _has(tags: Sequence[str], remark: str) -> bool:
    return any(_is(tag, remark) for tag in tags)


@lru_cache(maxsize=5000)
def _is(tag: str, remark: str) -> bool:
    return bool(re.match(table("dictionary")[remark], tag))


@lru_cache(maxsize=5000)
def _category(tag: str) -> tuple[str, str] | None:
    rows = table("dictionary")["parts_of_speech"]
    return next(((kind, conjugation) for p, kind, conjugation in rows if re.match(p, tag)), None)
