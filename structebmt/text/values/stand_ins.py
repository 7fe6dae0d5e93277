"""What the search reads in place of a value, and finding that again in its translation.

A stand-in has the grammar of its value: a day of the week takes the prepositions of a date, and
613グラム the place of any weight. So examples match it by kind, and have no part in the value.
"""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cache
from itertools import count
from typing import NamedTuple

from structebmt.lexicon.mentions import numbers_in
from structebmt.lexicon.numerals import spellings
from structebmt.resources import table
from structebmt.result import Piece, Translation
from structebmt.script import Language, fold, other
from structebmt.text.pasted import usual_characters
from structebmt.text.pieces import Place, output_places, replaced, supplied
from structebmt.text.values.ages import AgeGroup
from structebmt.text.values.amounts import Amount
from structebmt.text.values.dates import Date
from structebmt.text.values.fractions import Fraction
from structebmt.text.values.numbers import Number
from structebmt.text.values.units import Unit, unit_named
from structebmt.text.values.value import Range, Value


class StandIn(NamedTuple):
    value: Value
    name: str  # what the search reads
    core: str  # a pattern for its translation
    unit: str = "(?!)"  # one for that of its unit, which a search may put elsewhere


def needs_stand_in(value: Value, text: str) -> bool:
    return not _rule("plain").fullmatch(usual_characters(text[value.start : value.stop]))


def stand_ins(text: str, values: Sequence[Value], source: Language) -> Iterator[StandIn]:
    """Each differs from the others, and from all else in the text."""
    known, taken = table("values/stand_ins"), fold(text)
    for value in values:
        free = (
            w
            for w in known["words"].get(value.kind, ())
            if not re.search(w["made"], f"{text} {taken}")
        )
        if word := next(free, None):
            made = StandIn(value, word[source], word["made"])
        elif value.kind in (*known["words"], "noun"):
            name = next(name for n in count(1) if (name := f"{{v{n}}}") not in taken)
            made = StandIn(value, name, re.escape(name))
        elif own := _itself(value, text, source):
            made = own
        else:
            made = _numbered(value, _number(value, text, taken), source)
        taken += f" {made.name}"
        yield made


def _itself(value: Value, text: str, source: Language) -> StandIn | None:
    """A short length of time is read as it is, as examples have it in set phrases: ここ3か月."""
    amount, written = value.meaning, text[value.start : value.stop]
    if (
        source != "ja"
        or not isinstance(amount, Amount)
        or not _rule("short_time").fullmatch(fold(written))
    ):
        return None
    assert isinstance(amount.number, Number)
    figures = amount.number.written("en")
    if sum(figures in each.readings for each in numbers_in(text, source)) > 1:
        return None
    core = rf"(?i:\b(?:{'|'.join(spellings(amount.number.value, 'en'))})\b)"
    return _numbered(value, figures, source)._replace(
        name=written, core=f"{re.escape(written)}|{core}"
    )


def _number(value: Value, text: str, taken: str) -> str:
    """A year keeps its own number, so that examples which have it match. Any other is one that
    has no other spelling in any likely example."""
    year = str(value.meaning.year) if isinstance(value.meaning, Date) else ""
    if (
        year.isdigit()
        and taken.count(year) == fold(text[value.start : value.stop]).count(year) == 1
    ):
        return year
    return next(
        str(n) for n in count(1873 if value.kind == "year" else 613, 2) if str(n) not in taken
    )


def _numbered(value: Value, number: str, source: Language) -> StandIn:
    core = rf"(?<![0-9]){number}(?![0-9])"
    if form := table("values/stand_ins")["numbers"].get(value.kind):
        return StandIn(value, form[source].format(number), core, form["made"])
    if value.kind == "count":
        return StandIn(value, number, core)
    unit = _usual_unit(value)
    name = number + (unit.ja if source == "ja" else f" {unit.plural}")
    names = sorted(unit.spellings, key=len, reverse=True)
    words = (
        rf"{re.escape(s)}\b" if s.isascii() else s for s in names if s[1:] != "間" or s == unit.ja
    )
    signs = ["%"] * (unit.group == "share") + ["m\\b", "g\\b"] * (
        unit.group in ("length", "measure")
    )
    return StandIn(value, name, f"[$¥]?{core}", "|".join([*words, *signs]))


def _usual_unit(value: Value) -> Unit:
    unit = value.meaning.unit if isinstance(value.meaning, Amount) else None
    if not unit or unit.group == "share":
        return unit_named("percent")
    return unit_named(table("values/amounts")["read_as"].get(unit.group, unit.singular))


def translated(value: Value, text: str, source: Language) -> Translation:
    """Of a value in a text."""
    meaning, written = value.meaning, text[value.start : value.stop]
    if source == "en" and value.kind == "count" and isinstance(meaning, Amount):
        meaning = replace(meaning, bound=None)  # It follows the counter, which the search chooses.
    made = meaning.written(other(source))
    flag, spans = "guessed" if value.is_guess else None, ((value.start, value.stop),)
    piece = Piece(made, written, "copied" if made == written else "pattern", flag=flag, spans=spans)
    return Translation(written, made, other(source), (piece,))


def with_stand_ins(draft: Translation, stand_ins: Sequence[StandIn]) -> Translation:
    """Undo their translation, so that they are found like any other name."""
    for each in stand_ins:
        start = draft.source.find(each.name)
        given = start, start + len(each.name)
        draft = _without_stray_unit(draft, each, given)
        if place := _place(draft, each, given):
            draft = replaced(draft, *place, each.name)
            fit = _in_english if draft.to == "en" else _in_japanese
            draft = fit(draft, each.value, (place[0], place[0] + len(each.name)), given)
    return draft


def _found(draft: Translation, stand_in: StandIn) -> re.Match[str] | None:
    has_own = stand_in.value.kind not in ("amount", "count", "ordinal")
    article = table("values/stand_ins")["article"] * has_own
    pattern = f"{article}(?:{stand_in.core})(?P<unit>[ -]?(?:{stand_in.unit}))?"
    return re.search(pattern, usual_characters(draft.translation))


def _place(draft: Translation, stand_in: StandIn, given: Place) -> Place | None:
    if found := _found(draft, stand_in):
        return found.span()
    return next((place for _, place, is_all in _pieces_of(draft, given) if is_all), None)


def _without_stray_unit(draft: Translation, stand_in: StandIn, given: Place) -> Translation:
    """The search may have put the unit apart from its number, or taken it for another word."""
    if not (found := _found(draft, stand_in)):
        return draft
    for piece, (start, stop), is_all in reversed(list(_pieces_of(draft, given))):
        if start < found.end() and found.start() < stop:
            continue
        if (
            unit := re.search(f"(?<![A-Za-z])(?:{stand_in.unit})", piece.text)
            if not found["unit"]
            else None
        ):
            draft = _without(draft, start + unit.start(), start + unit.end())
        elif is_all and not found["unit"] and stand_in.name[-1] not in "0123456789":
            draft = _without(draft, start, stop)
    return draft


def _pieces_of(draft: Translation, given: Place) -> Iterator[tuple[Piece, Place, bool]]:
    """Those that translate some of a part of the source, and whether they translate no more."""
    for piece, place in zip(draft.pieces, output_places(draft), strict=True):
        if piece.text and any(a < given[1] and given[0] < b for a, b in piece.spans):
            yield piece, place, all(given[0] <= a and b <= given[1] for a, b in piece.spans)


def _without(draft: Translation, start: int, stop: int) -> Translation:
    text = draft.translation
    if text[start - 1 : start] == " ":
        start -= 1
    elif text[stop : stop + 1] == " ":
        stop += 1
    return replaced(draft, start, stop, "")


def _in_japanese(draft: Translation, value: Value, place: Place, _: Place) -> Translation:
    """A range has its own から, and a bound follows the counter: 10人以上."""
    meaning, known, stop = value.meaning, table("values/amounts"), place[1]
    if isinstance(meaning, Range) and meaning.in_words:
        particle = _rule("from").match(draft.translation, stop)
        return replaced(draft, *particle.span(), "") if particle else draft
    if value.kind == "amount" and (
        particle := _rule("false_object").match(draft.translation, stop)
    ):
        return replaced(draft, *particle.span(), "")
    if value.kind != "count" or not isinstance(meaning, Amount):
        return draft
    counter = re.match(known["counters"], draft.translation[stop:])
    words = known["bounds"][meaning.bound]["ja"]["written"].format("") if meaning.bound else ""
    stop += counter.end() if counter else 0
    lacks_link = (words or not counter) and re.match(
        "[ァ-ヺ\u4e00-\u9fff]", draft.translation[stop:]
    )
    words += "の" * bool(lacks_link and (meaning.bound or isinstance(meaning.number, str)))
    return supplied(draft, stop, words)


def _in_english(draft: Translation, value: Value, place: Place, given: Place) -> Translation:
    """On a day, but in a month, and "the" third."""
    meaning, start, before = value.meaning, place[0], draft.translation[: place[0]]
    unit = meaning.unit if isinstance(meaning, Amount) else None
    if isinstance(meaning, AgeGroup) or (unit and unit.group == "age"):
        return _after_its_noun(draft, place, given)
    portions, particle = table("values/amounts")["portions"], draft.source[: given[0]][-1:]
    if isinstance(meaning, Fraction) and particle == "の":
        return _before_its_noun(draft, place, given, article="the ")
    is_change = re.match(portions["change"], draft.source[given[1] :])
    if unit and is_change and (old := re.search(r"\bfor \Z", before)) and unit.group != "duration":
        return _led_by(draft, "by", start, old)
    if unit and not is_change and particle == "を" and re.search(portions["units"], unit.singular):
        return _before_its_noun(draft, place, given)
    if value.kind == "ordinal" and not _rule("determined").search(before):
        return _led_by(draft, "the", start, _rule("indefinite").search(before))
    if isinstance(meaning, Range) and meaning.in_words:
        return _led_by(draft, "from", start, _rule("since").search(before))
    wanted = table("values/stand_ins")["prepositions"].get(value.kind)
    if not wanted or _rule("topical").match(draft.source, given[1]):
        return draft
    opens = not given[0] and _rule("opening").match(draft.source, given[1])
    is_adverbial = opens or _rule("adverbial").match(draft.source, given[1])
    old = _rule("of_time").search(before)
    if old or (is_adverbial and not _rule("governing").search(before)):
        return _led_by(draft, wanted, start, old or _rule("mistaken").search(before))
    return draft


def _led_by(draft: Translation, word: str, start: int, old: re.Match[str] | None) -> Translation:
    """With a word before a position, in place of an old one if there is one."""
    if old:
        word = word.title() if old[0].istitle() else word
        is_right = old[0].strip() == word
        return draft if is_right else supplied(draft, old.start(), word, len(old[0]) - 1)
    return supplied(draft, start, f"{word if start else word.title()} ")


def _before_its_noun(
    draft: Translation, place: Place, given: Place, article: str = ""
) -> Translation:
    """米を5キロ is "5 kilograms of rice"."""
    text = draft.translation
    if not _rule("bare_noun").search(draft.source, 0, given[0]):
        return draft
    for _, (start, stop), _ in _pieces_of(draft, (given[0] - 2, given[0] - 1)):
        own = re.compile(r"(?:\b(?:the|an?) )?(?P<noun>[a-z]+) \Z").search(text, 0, place[0])
        if own and start <= own.start("noun") < stop:
            draft = _without(draft, *place)
            draft = replaced(draft, own.start(), own.start("noun"), "")
            return supplied(draft, own.start(), f"{text[slice(*place)]} of {article}")
    return draft


def _after_its_noun(draft: Translation, place: Place, given: Place) -> Translation:
    """18歳以上の人 are "people aged 18 or over"."""
    text, noun = draft.translation, (given[1] + 1, given[1] + 2)
    ends = [stop for _, (_, stop), is_all in _pieces_of(draft, noun)]
    if not draft.source.startswith("の", given[1]) or not ends:
        return draft
    name = text[slice(*place)]
    if link := re.search(r"\b(?:of|in|at|for) \Z", text[: place[0]]):
        return supplied(draft, link.start(), "aged", len(link[0]) - 1)
    if ends[0] <= place[1]:
        return draft
    draft = supplied(draft, ends[0], f" aged {name}")
    draft = replaced(draft, place[0], place[1] + 1, "")
    return draft if place[0] else replaced(draft, 0, 1, draft.translation[0].upper())


@cache
def _rule(name: str) -> re.Pattern[str]:
    return re.compile(table("values/stand_ins")[name])
