"""Numbered things, ordinals and abbreviated names: Fig. 3, 第1章, the 21st century, Acme Inc."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from decimal import Decimal
from functools import cache
from typing import NamedTuple

from structebmt.resources import table
from structebmt.script import KANJI, Language
from structebmt.text.values.numbers import Number, ordinal, ordinal_pattern, whole_number
from structebmt.text.values.value import Value, ValueKind

_KINDS: dict[str, ValueKind] = {"nouns": "noun", "periods": "year", "ordinals": "ordinal"}
_LABEL = r"[0-9]{1,6}(?:[.-][0-9]{1,4}){0,3}[A-Za-z]?(?![A-Za-z0-9]|[.,][0-9])"
_KANJI_NUMBER = "[一二三四五六七八九十百]{1,5}"


@dataclass(frozen=True)
class Reference:
    number: str  # 3, or a label such as 2.1a
    ja: str = field(compare=False)  # the forms, with a place for the number
    en: str

    def written(self, language: Language) -> str:
        in_words = "century" not in self.en
        nth = words = self.number
        if self.number.isdigit():
            nth = ordinal(int(self.number), in_words)
            words = Number(Decimal(self.number)).written("en", in_words)
        return (self.ja if language == "ja" else self.en).format(
            n=self.number, nth=nth, words=words
        )


@dataclass(frozen=True)
class Verbatim:
    text: str

    def written(self, language: Language) -> str:
        return self.text


class _Form(NamedTuple):
    words: str  # A text without them, in lower case, cannot hold the form.
    pattern: str
    kind: ValueKind
    ja: str
    en: str


def references(text: str, language: Language) -> Iterator[Value]:
    known, lower = table("values/references"), text.lower()
    for form in (form for form in _forms(language) if form.words in lower):
        for found in re.finditer(form.pattern, text):
            written = found["n"]
            is_label = re.fullmatch(_LABEL, written)
            number = written if is_label else str(whole_number(written, language))
            is_word = form.kind == "ordinal" and written.isascii() and written.isalpha()
            if not (is_word or number == "None" or re.fullmatch(known["idioms"], found[0])):
                yield _value(found, form, number)


def _value(found: re.Match[str], form: _Form, number: str) -> Value:
    """An English ordinal with no noun after it is a noun itself."""
    kind, ja = form.kind, form.ja
    if kind == "ordinal" and not found[0].endswith("の"):
        is_attribute = re.match(
            " (?!of |in |and |on |at |to )[A-Za-z]", found.string[found.end() :]
        )
        kind, ja = ("ordinal", f"{ja}の") if is_attribute else ("noun", ja)
    return Value(*found.span(), kind, Reference(number, ja, form.en))


def abbreviated_names(text: str, language: Language) -> Iterator[Value]:
    for pattern in table("values/references")["abbreviated"] * (language == "en"):
        for found in re.finditer(rf"(?<![\w.]){pattern}", text):
            yield Value(*found.span(), "noun", Verbatim(found[0]))


@cache
def _forms(language: Language) -> list[_Form]:
    return [
        _Form(_words(form), _pattern(form, kind, language), kind, row["ja"][0], row["en"][0])
        for name, kind in _KINDS.items()
        for row in table("values/references")[name]
        if row.get("from", language) == language
        for form in row[language]
    ]


def _words(form: str) -> str:
    return max(re.split(r"the |{\w+}", form.lower()), key=len).strip()


def _pattern(form: str, kind: ValueKind, language: Language) -> str:
    before, slot, after = re.split(r"{(\w+)}", form)
    ends = f"(?!{table('values/references')['not_after'][language]})"
    if language == "ja":
        # The 表 of 発表3件 is part of a word, and so is the 三 of 図三郎.
        starts = (
            f"(?<!{KANJI.pattern})" * (before not in ("", "第"))
            + "(?<![0-9.〜~一二三四五六七八九十百千万数何])"
        )
        number = f"{_LABEL}|{_KANJI_NUMBER}" if after or before == "第" else _LABEL
        ends = "の" if kind == "ordinal" else ends
        return starts + " ?".join(filter(None, (before, f"(?P<n>{number})", after))) + ends
    number = ordinal_pattern() if slot == "nth" else _LABEL
    words = (
        re.escape(before)
        .replace(r"the\ ", "(?:the )?")
        .replace(r"\.\ ", r"\. ?")
        .replace(r"№\ ", "№ ?")
    )
    return rf"(?<![\w-])(?i:{words})(?P<n>{number})(?i:{re.escape(after)})(?![\w-]){ends}"
