"""Finding where a term ends: a run of nouns, formulas, quantities and reference signs."""

import re
from functools import cache

from structebmt.lexicon.patent_words import (
    choices,
    is_listed,
    pattern,
    terms,
    wording,
)
from structebmt.patents.analysis.cursor import Cursor
from structebmt.patents.analysis.endings import position_at
from structebmt.patents.analysis.mentions import DETERMINER, SIGN
from structebmt.patents.analysis.quantities import QUANTITY

_FOREIGN = r"[^\s、。,;・「」『』【】()ぁ-ヿ㐀-鿿々〜~]"
_GROUP = r"\((?:[^()ぁ-ヿ㐀-鿿]|\([^()ぁ-ヿ㐀-鿿]*\))+\)"
_FORMULA = re.compile(
    rf"(?:{_FOREIGN}|{_GROUP})(?:{_FOREIGN}|{_GROUP}|[ ~〜・](?={_FOREIGN}|\())*(?<!\.)"
)
_QUOTED = re.compile(r"「[^「」]*」|『[^『』]*』|[【\[](?:化|数|式|表)\d+[】\]]")
_SURU = re.compile(r"す(?=る)|し(?!きい)|さ(?=[れせ])|せ(?=ず)|でき")
_NOMINAL = ("名詞", "代名詞", "接頭辞", "接尾辞", "記号", "形状詞", "感動詞")


def noun_begins(cursor: Cursor) -> bool:
    """それぞれの, 少なくとも一部 and それぞれが are no adverbs."""
    adverb = cursor.longest(choices("adverbs"))[0]
    determiner = cursor.sees(DETERMINER, whole_tokens=False)
    if determiner and len(determiner[0]) > len(adverb):
        return True
    marked = bool(adverb) and cursor.text.startswith(tuple("がはをの"), cursor.at + len(adverb))
    return marked or bool(cursor.sees(_kana_terms(), whole_tokens=False))


@cache
def _kana_terms() -> re.Pattern[str]:
    """The terms that the tagger may take for particles and verbs: ばね, 切り欠き."""
    found = (
        w for w in terms() if re.search("[ぁ-ゖ]|種.*以上", w) and not is_listed(w, "pronouns")
    )
    words = sorted(found, key=len, reverse=True)
    return re.compile(rf"(?:{'|'.join(words)})(?![らるれ])")


def read_term(cursor: Cursor) -> bool:
    start = cursor.at
    while cursor.take(DETERMINER, whole_tokens=False):
        pass
    named = cursor.at
    while cursor.at < cursor.limit:
        is_pronoun = cursor.text[start:named] in ("その", "この") and position_at(cursor)[
            1
        ] in wording("places")  # その上に
        if is_pronoun or (cursor.at > named and _term_ends(cursor)):
            break
        if cursor.token.form.endswith("の間") and cursor.at + 2 < cursor.end_of(cursor.at):
            cursor.at = cursor.end_of(cursor.at) - 2  # 板の間 is also a kind of room.
            break
        if _hides_position(cursor):
            cursor.at = cursor.end_of(cursor.at) - 1
            break
        if cursor.take(_kana_terms(), whole_tokens=False):
            continue
        quantity = cursor.sees(QUANTITY, whole_tokens=False)
        formula = cursor.sees(_FORMULA, whole_tokens=False)
        if quantity and (not formula or quantity.end() >= formula.end()):
            cursor.at = quantity.end()
            if _verb_follows(cursor) and not quantity[0].isdigit():  # 2時間加熱する
                break
        elif formula:
            amount = re.search(r":\s?(?=\d)|(?<=[A-Za-z])(?=[\d.]+[~〜%])", formula[0])
            cursor.at = formula.start() + amount.end() if amount else formula.end()
        elif not any(cursor.take(p, whole_tokens=False) for p in (SIGN, _QUOTED)):
            if not _is_nominal(cursor, cursor.at > start):
                break
            cursor.step()
    return cursor.at > start


def _hides_position(cursor: Cursor) -> bool:
    """Whether the token is a term with its 上 or 内, as the tagger takes 膜上 and 室内."""
    word, end = cursor.text[cursor.at : cursor.end_of(cursor.at)], cursor.end_of(cursor.at)
    marked = cursor.text.startswith(tuple("にでのへをか"), end)
    return marked and word[-1] in "上内中間製" and word not in terms() and word[:-1] in terms()


def _term_ends(cursor: Cursor) -> bool:
    if cursor.at not in cursor.boundaries:
        return False
    sections = ("selectors", "links", "coordinators")
    closing = any(cursor.longest(choices(section))[0].strip("・") for section in sections)
    return closing or bool(position_at(cursor)[0] or cursor.sees(re.compile("前記|上記|当該")))


def _is_nominal(cursor: Cursor, inside: bool) -> bool:
    token, following = cursor.token, cursor.following
    if token.xpos.startswith(_NOMINAL):
        return not (token.xpos.endswith("助動詞語幹") or "接尾辞-動詞" in token.xpos)
    before_noun = following.xpos.startswith(("名詞-普通名詞", "接尾辞-名詞"))
    if token.xpos.startswith("形容詞"):
        return before_noun and "語幹" in token.inflection  # 厚/さ
    if token.xpos.startswith("動詞") and "連用形" in token.inflection and not sees_suru(cursor):
        rest = cursor.text[cursor.end_of(cursor.at) :]
        apart = DETERMINER.match(rest) or pattern("potential").match(rest)
        short = len(following.form) == 1 or following.form in ("部材", "方向", "位置", "機構")
        return not apart and ((before_noun and (short or inside)) or following.form in "をがの")
    return inside and token.form in ("ー", "・", "々") and before_noun


def sees_suru(cursor: Cursor) -> bool:
    return cursor.token.norm in ("為る", "出来る") or bool(
        cursor.sees(_SURU, whole_tokens=False) and not cursor.token.xpos.startswith(_NOMINAL)
    )


def _verb_follows(cursor: Cursor) -> bool:
    return cursor.following.norm == "為る" or cursor.token.xpos.startswith("動詞")
