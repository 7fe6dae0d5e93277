"""Reading the function words that end a phrase."""

import re

from structebmt.lexicon.patent_words import choices, is_listed, pattern, wording
from structebmt.patents.analysis.cursor import Cursor
from structebmt.patents.analysis.phrase import Join, Kind, Phrase
from structebmt.patents.analysis.quantities import QUANTITY

_CLOSES_LIST = re.compile(
    r"と[、,\s]*(?=を|から|が|で(?!き)|に(?!も)|より|の[、,]?(?:うち|少なく))"
)
_AFTER_POSITION = re.compile(r"[にでのへをは、,]|から|まで|より|少なくとも|いずれ|何れ|$")
_AFTER_AMOUNT = re.compile(r"[、,\s]|と[、,を]|及び|および|[^ぁ-ゖ]")
_TOPIC = re.compile("は|も")
_MARKS = {
    "れる": "passive",
    "られる": "passive",
    "せる": "causative",
    "させる": "causative",
    "ない": "negative",
    "無い": "negative",
    "ず": "negative",
    "た": "past",
    "出来る": "able",
    "得る": "able",
}
_JOINS = {"cases": Join.CASE, "links": Join.ADNOMINAL, "coordinators": Join.COORDINATE}


def position_at(cursor: Cursor) -> tuple[str, str]:
    japanese, english = cursor.longest(choices("positions"))
    ends = _AFTER_POSITION.match(cursor.text, cursor.at + len(japanese))
    return (japanese, english) if ends else ("", "")


def end_noun(cursor: Cursor, phrase: Phrase) -> None:
    japanese, phrase.selector = cursor.longest(choices("selectors"))
    cursor.at += len(japanese)
    if cursor.text.startswith(("と、の間", "と,の間"), cursor.at):
        cursor.at += 2
    japanese, phrase.position = position_at(cursor)
    phrase.place_noun = japanese.rpartition("の")[2]
    cursor.at += len(japanese)
    if japanese.startswith("と") or cursor.take(_CLOSES_LIST, whole_tokens=False):
        phrase.marks.add("listed")
    if cursor.sees(pattern("copula")):
        phrase.marks.add("copula")
        phrase.marker = cursor.take(pattern("copula"))
        phrase.marks.update(["negative"] * ("な" in phrase.marker))
        end_predicate(cursor, phrase)
        return
    _read_marker(cursor, phrase)
    if phrase.marker == "を":
        _read_amount(cursor, phrase)
    while cursor.token.xpos.startswith("助詞") and not cursor.sees(pattern("characterized")):
        unknown = cursor.step().form  # A particle that the table lacks.
        phrase.join = Join.ADNOMINAL if unknown == "の" else phrase.join
        phrase.marker = phrase.marker or unknown
        phrase.unread += unknown * (not is_listed(unknown, "empty_words"))
    _end(cursor, phrase)
    if (
        phrase.position == "among"
        and not phrase.marker
        and not cursor.token.xpos.startswith("動詞")
    ):
        phrase.join = Join.ADNOMINAL
    if not phrase.marker and not phrase.position and phrase.has("comma"):
        phrase.join = Join.COORDINATE
    if phrase.join is Join.COORDINATE or (phrase.amount and phrase.has("comma")):
        japanese, english = cursor.longest(choices("coordinators"))
        if len(japanese) > 1:  # A、及びB
            cursor.at += len(japanese)
            phrase.marker, phrase.english = phrase.marker or japanese, english
            _end(cursor, phrase)


def _read_marker(cursor: Cursor, phrase: Phrase) -> None:
    found = ((*cursor.longest(choices(section)), join) for section, join in _JOINS.items())
    japanese, english, join = max(found, key=lambda choice: len(choice[0]))
    cursor.at += len(japanese)
    phrase.marker, phrase.english, phrase.join = japanese, english, join
    if japanese in ("は", "も") or (japanese and cursor.take(_TOPIC) == "は"):
        phrase.marks.add("topic")
    elif japanese == "と":  # The attachment decides whether it is "with" after all.
        phrase.join, phrase.english = Join.COORDINATE, "and"


def _read_amount(cursor: Cursor, phrase: Phrase) -> None:
    found = cursor.sees(QUANTITY, whole_tokens=False)
    if not found or found[0].isdigit() or not _AFTER_AMOUNT.match(cursor.text, found.end()):
        return
    if re.search(wording("durations") + "|[℃回度倍]", found[0]):  # を30分間加熱する
        return
    after = cursor.token_at(found.end())
    if after.xpos.startswith("名詞") and "サ変" not in after.xpos:  # を2次元画像に
        return
    phrase.amount, cursor.at = found[0], found.end()
    japanese, english = cursor.longest(choices("coordinators"))
    cursor.at += len(japanese)
    more = re.compile(r"[、,\s]*[^、,をがは]{1,20}を約?\d").match(cursor.text, cursor.at)
    if more and (japanese or cursor.text[cursor.at] in "、,"):
        phrase.join, phrase.english = Join.COORDINATE, english


def end_predicate(cursor: Cursor, phrase: Phrase) -> None:
    while cursor.at < cursor.limit:
        phrase.verb_end = cursor.at
        if cursor.take(pattern("characterized")):
            phrase.marks.add("characterized")
            phrase.join = Join.ADNOMINAL
            return _end(cursor, phrase)
        if mark := next((m for m in ("able", "configured") if cursor.take(pattern(m))), None):
            phrase.marks.add(mark)
        elif cursor.sees(pattern("made")) and (phrase.has("past") or cursor.token.form == "て"):
            phrase.marks.add("made")
            cursor.take(pattern("made"))
        elif cursor.take(pattern("alongside")):
            phrase.join = Join.CONTINUATIVE
            return _end(cursor, phrase)
        elif cursor.take(pattern("auxiliaries")):
            continue
        elif _read_subordinator(cursor, phrase):
            return _end(cursor, phrase)
        elif _is_auxiliary(cursor):
            token = cursor.step()
            phrase.marks.add(_MARKS.get(token.norm, "auxiliary"))
            is_read = token.norm in _MARKS or is_listed(token.norm, "empty_words")
            phrase.unread += token.form * (not is_read)
        else:
            break
    phrase.verb_end, last = cursor.at, cursor.token_at(cursor.at - 1)
    goes_on = "連用形" in last.inflection or last.form in ("て", "で", "ず", "が", "し")
    phrase.marks.update(["te"] * (last.form in ("て", "で")))
    _end(cursor, phrase)
    bare_stem = not last.inflection and phrase.has("comma")
    phrase.join = Join.CONTINUATIVE if goes_on or bare_stem else Join.ADNOMINAL
    if goes_on and phrase.kind is Kind.ADJECTIVE and not phrase.has("comma", "te"):
        next_is_clause = cursor.sees(pattern("conjunctions"))
        phrase.join = Join.CONTINUATIVE if next_is_clause or last.form == "あり" else Join.CASE
    return None


def _is_auxiliary(cursor: Cursor) -> bool:
    token, before = cursor.token, cursor.token_at(cursor.at - 1)
    if cursor.text.startswith(("ばね", "ねじ", "はんだ"), cursor.at):
        return False
    follows = before.form in ("て", "で", "は") or "サ変" in before.xpos or token.norm == "得る"
    helps = follows and token.xpos.endswith("非自立可能") and cursor.text[cursor.at] < "ァ"
    return helps or token.xpos.startswith(("助動詞", "助詞")) or token.norm == "無い"


def _read_subordinator(cursor: Cursor, phrase: Phrase) -> bool:
    forms = ("finite", "gerund", "infinitive")
    found = ((*cursor.longest(choices("subordinators", form)), form) for form in forms)
    japanese, english, form = max(found, key=lambda choice: len(choice[0]))
    if japanese:
        cursor.at += len(japanese)
        phrase.marker, phrase.english, phrase.form = japanese, english, form
        phrase.join = Join.ADNOMINAL if japanese.endswith("の") else Join.SUBORDINATE
    return bool(japanese)


def _end(cursor: Cursor, phrase: Phrase) -> None:
    phrase.end = cursor.at
    if cursor.pause():
        phrase.marks.add("comma")
