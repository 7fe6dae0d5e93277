"""Cutting a sentence into phrases. It reads the parser's tags, and none of its heads."""

import re
from collections.abc import Iterator
from itertools import pairwise

from structebmt.lexicon.patent_words import (
    choices,
    is_aspect,
    pattern,
    predicates,
    wording,
)
from structebmt.patents.analysis.attachment import attach
from structebmt.patents.analysis.cursor import Cursor
from structebmt.patents.analysis.endings import end_noun, end_predicate
from structebmt.patents.analysis.mentions import mention
from structebmt.patents.analysis.phrase import Join, Kind, Phrase
from structebmt.patents.analysis.terms import noun_begins, read_term, sees_suru
from structebmt.tree import Tree

_NOTE = re.compile(r"\((?:[^()]|\([^()]*\))+\)")
_STEP = re.compile(r"\((?:[a-zA-Z]|[ivx]+|\d{1,2})\)\s*(?=[^\x00-\x7f])(?![ぁ-ゖ])")
_VERBAL_NOUN = re.compile(r"[㐀-鿿]{2}(?=する|し[^き]|さ[れせ])")


def phrases_of(tree: Tree) -> list[Phrase]:
    """In order, and not yet attached. Together they cover all the words."""
    return _phrases(Cursor(tree))


def _phrases(cursor: Cursor) -> list[Phrase]:
    phrases: list[Phrase] = []
    cursor.pause()
    if not cursor.at and (label := _word(cursor, Kind.LABEL, pattern("label"))):
        label.join = Join.LABEL
        phrases.append(label)
    while cursor.at < cursor.limit:
        phrases += _next(cursor)
    for subject, value in pairwise(phrases):  # 厚さが5nmの膜, 断面が円形の棒
        name, bound = value.mention.name, value.mention.bound
        is_value = (
            value.marker == "の"
            and not value.position
            and (bound or not name or name[-1] in "状形")
        )
        is_bare = subject.marker == "が" and not subject.mention.definite
        if is_bare and is_aspect(subject.mention.name) and value.is_noun and is_value:
            value.marks.add("copula")
    return phrases


def _next(cursor: Cursor) -> Iterator[Phrase]:
    start = cursor.at
    if citation := _word(cursor, Kind.CITATION, pattern("citation")):
        citation.join = Join.ADNOMINAL
        yield citation
    elif item := _word(cursor, Kind.ITEM, _STEP):
        item.join = Join.LABEL
        yield item
    elif not noun_begins(cursor) and (word := _function_word(cursor)):
        yield word
    elif verb := _miscut_verb(cursor):
        yield verb
    elif read_term(cursor):
        yield from _nominal(cursor, start)
    else:
        token = cursor.step()
        kinds = {"動詞": Kind.VERB, "形容詞": Kind.ADJECTIVE, "連体詞": Kind.ADJECTIVE}
        kind = kinds.get(token.xpos.partition("-")[0], Kind.ADVERB)
        while kind is Kind.VERB and cursor.token.xpos.startswith("動詞") and not sees_suru(cursor):
            token = cursor.step()  # 取り/付ける
        phrase = _phrase(cursor, kind, start)
        stem = cursor.text[start : max(start, cursor.start_of(cursor.at - 1))]
        spellings = (
            stem + token.lemma,
            stem + token.norm,
            stem + token.lemma.replace("わす", "わせる"),
        )
        phrase.lemma = next((s for s in spellings if s in predicates()), spellings[0])
        phrase.lemma = wording("plain_verbs").get(phrase.lemma, phrase.lemma)
        if cursor.take(pattern("potential")):  # 取り外し可能
            phrase.kind = Kind.ADJECTIVE
            phrase.marks.add("able")
        (end_noun if kind is Kind.ADVERB else end_predicate)(cursor, phrase)
        phrase.join = Join.CASE if kind is Kind.ADVERB else phrase.join
        yield phrase


def _phrase(cursor: Cursor, kind: Kind, start: int, stop: int | None = None) -> Phrase:
    stop = stop or cursor.at
    text = cursor.text[start:stop]
    phrase = Phrase(kind, start, stop, text, end=stop)
    phrase.words = cursor.words(start, stop)
    if kind is Kind.NOUN:
        phrase.mention = mention(text)
    return phrase


def _word(cursor: Cursor, kind: Kind, written: re.Pattern[str]) -> Phrase | None:
    start = cursor.at
    if not cursor.take(written, whole_tokens=kind is Kind.CONJUNCTION):
        return None
    phrase = _phrase(cursor, kind, start)
    phrase.marks.update(["comma"] * cursor.pause())
    return phrase


def _function_word(cursor: Cursor) -> Phrase | None:
    japanese, english = cursor.longest(choices("adverbs"))
    if not japanese:
        joining = cursor.longest(choices("coordinators"))[0]
        written = re.compile(re.escape(joining)) if len(joining) > 1 else pattern("conjunctions")
        return _word(cursor, Kind.CONJUNCTION, written)
    phrase = _word(cursor, Kind.ADVERB, re.compile(re.escape(japanese)))
    assert phrase
    phrase.english = english
    return phrase


def _miscut_verb(cursor: Cursor) -> Phrase | None:
    """The tagger knows few of the verbs of patents, and cuts 当接する as 当, 接する."""
    found = _VERBAL_NOUN.match(cursor.text, cursor.at, cursor.limit)
    if not found or found.end() in cursor.boundaries:
        return None
    if found[0] not in predicates() and cursor.end_of(cursor.at) >= found.end():
        return None
    phrase = _phrase(cursor, Kind.VERB, cursor.at, found.end())
    phrase.lemma, cursor.at = found[0], cursor.end_of(found.end())
    end_predicate(cursor, phrase)
    return phrase


def _nominal(cursor: Cursor, start: int) -> Iterator[Phrase]:
    """A run of nouns is a term, unless it ends in a verb (接続する) or an adjective (平坦な)."""
    text, last = cursor.text[start : cursor.at], cursor.token_at(cursor.at - 1)
    able = re.search(f"(?<=.)(?:{pattern('potential').pattern})$", text)
    listed = text in predicates() and predicates()[text].kind == "adjective"
    inflects = cursor.token.form in ("な", "に", "で", "だ", "の")
    adjectival = last.xpos.startswith(("形状詞", "接尾辞-形状詞")) or listed or able
    if sees_suru(cursor):
        kind = Kind.VERB
    elif cursor.token.form == "な" or (adjectival and inflects) or text == "同じ":
        kind = Kind.ADJECTIVE
    else:
        phrase = _phrase(cursor, Kind.NOUN, start)
        _read_note(cursor, phrase)
        end_noun(cursor, phrase)
        yield phrase
        return
    phrase = _phrase(cursor, kind, start)
    definite = pattern("definite").match(text)
    phrase.marks.update(["definite"] * bool(definite))
    phrase.lemma = text[definite.end() :] or text if definite else text
    if able:
        phrase.lemma = phrase.lemma.removesuffix(able[0]) or phrase.lemma
        phrase.marks.add("able")
    elif kind is Kind.VERB and cursor.step().norm == "出来る":
        phrase.marks.add("able")
    end_predicate(cursor, phrase)
    if kind is Kind.ADJECTIVE and cursor.text[phrase.end - 1] == "に":
        phrase.join = Join.CASE
    yield phrase


def _read_note(cursor: Cursor, phrase: Phrase) -> None:
    if note := cursor.sees(_NOTE, whole_tokens=False):
        limit, cursor.at, cursor.limit = cursor.limit, note.start() + 1, note.end() - 1
        if inside := _phrases(cursor):
            attach(inside)
            phrase.note = inside[-1]
        cursor.at, cursor.limit = note.end(), limit
