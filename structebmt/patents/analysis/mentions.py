"""What the words of a noun phrase say: which thing, how many, and under what reference sign."""

import re
from typing import NamedTuple

from structebmt.lexicon.patent_words import choices, english_for, terms, wording
from structebmt.patents.analysis.quantities import QUANTITY
from structebmt.script import JAPANESE

_DIGITS = "一二三四五六七八九十"
_COUNT = rf"(?:\d+|[{_DIGITS}])"
_ORDINAL = rf"第(?:{_COUNT}|[a-zA-Z](?![a-zA-Z]))"
_QUANTIFIER = "|".join(written.pattern for _, written in choices("quantifiers"))
DETERMINER = re.compile(
    rf"(?P<definite>{wording('definite')})|(?P<quantifier>{_QUANTIFIER})"
    rf"|(?P<least>少なくとも)?(?P<count>{_COUNT})(?P<counter>{wording('counters')})(?P<more>以上)?の"
    rf"|(?P<ordinals>{_ORDINAL}(?:の?(?:[、,~〜]|及び|および|と|又は|または|から|乃至)+{_ORDINAL})*)の?"
)
_LABEL = r"[0-9A-Za-z]{1,5}['′]?"
SIGN = re.compile(rf"\s?\({_LABEL}(?:[,、;~〜・\-\s]+{_LABEL})*\)")
_BARE_SIGN = re.compile(r"(?<=[^\x00-\x7f])(?:\d{1,4}[A-Za-z]?|[A-Za-z]\d{0,2})['′]?$")
_BOUND = re.compile("(?<=.)(?:以上|以下|未満|以内)$")


class Mention(NamedTuple):
    name: str  # "" for a quantity alone
    start: int = 0  # of the ordinal or else the name, in the text
    definite: bool = False
    quantifier: str = ""  # in English
    ordinals: tuple[str, ...] = ()  # "1", "2"; a range has "to" between them, a choice "or"
    sign: str = ""
    quantity: str = ""
    bound: str = ""  # the 以上 of 閾値以上


def mention(text: str) -> Mention:
    """
    >>> found = mention("前記複数の第2の電極(12)")
    >>> found.name, found.definite, found.quantifier, found.ordinals, found.sign
    ('電極', True, 'a plurality of', ('2',), '(12)')
    """
    found, at, start = Mention(""), 0, None
    while (word := DETERMINER.match(text, at)) and word.end() < len(text):
        if word["definite"]:
            found = found._replace(definite=True)
        elif word["ordinals"]:
            found, start = found._replace(ordinals=_ordinals(word["ordinals"])), at
        else:
            found = found._replace(quantifier=f"{found.quantifier} {_quantifier(word)}".strip())
        at = word.end()
    name, found = text[at:], found._replace(start=at if start is None else start)
    if name in terms():
        return found._replace(name=name)
    if QUANTITY.fullmatch(name):
        return found._replace(quantity=name)
    if (amount := _amount(name)) is not None:
        name, found = name[:amount].rstrip(": "), found._replace(quantity=name[amount:])
    elif bound := _BOUND.search(name):
        name, found = name[: bound.start()], found._replace(bound=bound[0])
    signs = (s for s in (*SIGN.finditer(name), _BARE_SIGN.search(name)) if s)
    for sign in signs:
        if sign.end() == len(name) and JAPANESE.search(name[: sign.start()]):
            return found._replace(name=name[: sign.start()], sign=sign[0].strip())
    return found._replace(name=name)


def _amount(name: str) -> int | None:
    """Where the quantity of 樹脂100質量部 or C:0.1〜0.3% begins. The 14a of ばね14a is none."""
    for digit in re.finditer(r"(?<=[^\d.,約])約?\d", name):
        before, rest = name[digit.start() - 1], name[digit.start() :]
        apart = before in ": " or JAPANESE.match(before) or before in "ー)" or "%" in rest
        if apart and QUANTITY.fullmatch(rest) and not re.fullmatch(r"\d+[A-Za-z]?", rest):
            return digit.start()
    return None


def _number(text: str) -> str:
    return str(_DIGITS.index(text) + 1) if text in _DIGITS else text


def _ordinals(text: str) -> tuple[str, ...]:
    numbers = [_number(found[1:]) for found in re.findall(_ORDINAL, text)]
    for word, written in (("to", "[~〜]|から|乃至"), ("or", "又は|または")):
        if re.search(written, text):
            numbers.insert(-1, word)
    return tuple(numbers)


def _quantifier(word: re.Match[str]) -> str:
    if word["quantifier"]:
        return english_for(word["quantifier"], "quantifiers") or ""
    count, names = _number(word["count"]), wording("counts")
    count = names[int(count) - 1] if 0 < int(count) <= len(names) else count
    kinds = " kinds of" * (word["counter"][0] == "種" and count != "one")
    return f"{'at least ' * bool(word['least'])}{count}{' or more' * bool(word['more'])}{kinds}"
