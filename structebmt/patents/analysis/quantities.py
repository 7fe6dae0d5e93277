"""Numbers with their units, bounds and ranges."""

import re

from structebmt.lexicon.patent_words import wording

_NUMBER = r"約?[-−±+]?\d+(?:\.\d+|,\d{3}(?!\d)|/\d+)*(?:\s?[×x]\s?10\^?[-−⁻]?[\d⁰¹²³⁴-⁹]+)?"
_SYMBOL = r"[A-Za-zμµΩ%‰℃°Å\u3380-\u33df]"
_WORDS = "|".join(sorted(wording("units"), key=len, reverse=True))
_UNIT = (
    rf"(?:{_WORDS}|{_SYMBOL}(?:{_SYMBOL}|[\d²³^]|[-−⁻]\d|[/·・](?={_SYMBOL}))*)"
    rf"(?:/(?:{_WORDS}|\({_SYMBOL}[^()]*\)))?"
)
_MEASURE = rf"{_NUMBER}(?:\s?{_UNIT}|{wording('counters')})?"
_BOUND = "|".join(sorted(wording("bounds"), key=len, reverse=True))
_LAST_BOUND = "|".join(bound for bound in wording("bounds") if bound[0] not in "をよ")
QUANTITY = re.compile(
    rf"(?:(?P<low>{_MEASURE})(?P<lower>{_BOUND})(?:[、,\s]|かつ|且つ|で)*"
    rf"(?P<high>{_MEASURE})(?P<upper>以下|未満)"
    rf"|(?P<start>{_MEASURE})\s?(?:[~〜–-]|から|ないし|乃至)\s?(?P<stop>{_MEASURE})(?:まで)?"
    rf"|(?P<only>{_MEASURE})(?P<bound>{_LAST_BOUND})?)(?P<range>の範囲内?)?"
)
_PARTS = re.compile(rf"(?P<about>約)?(?P<number>{_NUMBER})\s?(?P<unit>.*)")


def in_english(quantity: str) -> str:
    """
    >>> in_english("10nm以上50nm未満"), in_english("0.5〜3質量%"), in_english("約80℃")
    ('10 nm or more and less than 50 nm', '0.5 to 3 mass%', 'about 80℃')
    """
    found = QUANTITY.fullmatch(quantity)
    if not found:
        return quantity
    if found["start"]:
        text = f"{_measure(found['start'])} to {_measure(found['stop'])}"
    else:
        limits = (("low", "lower"), ("high", "upper"), ("only", "bound"))
        text = " and ".join(_limit(found[m], found[b]) for m, b in limits if found[m])
    return f"in a range of {text}" if found["range"] else text


def _limit(measure: str, bound: str | None) -> str:
    return (wording("bounds")[bound][0] if bound else "{}").format(_measure(measure))


def _measure(text: str) -> str:
    found = _PARTS.fullmatch(text)
    assert found, "QUANTITY has matched it"
    unit = re.sub(rf"^(?:{wording('counters')})$", "", found["unit"])
    unit = re.sub(_WORDS, lambda word: wording("units")[word[0]], unit)
    if unit != found["unit"] and (found["number"] == "1" or "/" in unit):
        unit = re.sub(r"(?<=[a-z]{3})s\b", "", unit, count=1)
    space = " " * bool(unit and unit[0] not in "%‰℃°")
    return f"{'about ' * bool(found['about'])}{found['number']}{space}{unit}"
