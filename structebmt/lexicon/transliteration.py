"""From kana to Latin letters and back, and comparing the two by edit distance."""

import re
import unicodedata
from collections.abc import Callable
from functools import cache, lru_cache

from rapidfuzz.distance import Levenshtein

from structebmt.resources import table

_TO_KATAKANA = {code: code + 0x60 for code in range(ord("ぁ"), ord("ゖ") + 1)}


def to_katakana(text: str) -> str:
    return unicodedata.normalize("NFKC", text).translate(_TO_KATAKANA)


@lru_cache(maxsize=100_000)
def romanize(kana: str) -> str:
    """Hepburn, without marks for long vowels. Other characters stay as they are.

    >>> romanize("しんじゅく"), romanize("マッチ"), romanize("ローズワイン")
    ('shinjuku', 'matchi', 'rozuwain')
    """
    syllables = table("transliteration")["kana"]
    text = re.sub(
        r".[ァィゥェォャュョ]?",
        lambda kana: syllables.get(kana[0]) or "".join(syllables.get(k, k) for k in kana[0]),
        to_katakana(kana),
    )
    text = re.sub(r"ッ+([b-df-hj-np-tv-z])", r"\1\1", text.replace("ッch", "tch"))
    return re.sub("[ッー]", "", text)


def name_spelling(kana: str) -> str:
    """As a Japanese name is written in English.

    >>> name_spelling("キョウト")
    'Kyoto'
    """
    return without_long_vowels(romanize(kana)).title()


def without_long_vowels(romanized: str) -> str:
    """
    >>> [without_long_vowels(name) for name in ("Oosaka", "Ryuukyuu", "Inoue", "Matsuura")]
    ['Osaka', 'Ryukyu', 'Inoue', 'Matsuura']
    """
    return re.sub("(?<=[Oo])[ou](?!e|chi)|(?<=[Uu])u(?!ra|chi|e)", "", romanized)


@lru_cache(maxsize=20_000)
def katakana_for(words: str, is_japanese: bool = False) -> str:
    """A guess at how an English name is written.

    >>> katakana_for("Whitfield"), katakana_for("Éric"), katakana_for("Nemuro")
    ('ホイットフィールド', 'エリック', 'ネムロ')
    """
    letters = re.sub(r"[^a-z -]", "", unicodedata.normalize("NFKD", words).lower())
    parts = letters.replace("-", " ").split()
    return "・".join(_from_hepburn(part, is_japanese) or _transliterator()(part) for part in parts)


def _from_hepburn(word: str, is_japanese: bool) -> str | None:
    """A short word, or one with a silent e, may only look like it: "Dane", "Simone".

    >>> _from_hepburn("hokkaido", False), _from_hepburn("dane", False)
    ('ホッカイド', None)
    """
    kana = {latin: letters for letters, latin in reversed(table("transliteration")["kana"].items())}
    syllables = re.findall(r"(n(?![aeiouy])|([kpst])(?=\2)|[^aeiou]{0,2}[aeiou]|.)", word)
    known = ["ッ" if doubled else kana.get(syllable) for syllable, doubled in syllables]
    is_likely = is_japanese or (len(known) > 2 and re.search("[aiou]$|tsu|shu|[ou]u", word))
    return "".join(map(str, known)) if is_likely and all(known) else None


@cache
def _transliterator() -> Callable[[str], str]:
    from e2k import C2K

    return C2K(max_len=32)


@lru_cache(maxsize=200_000)
def plain_spelling(romanized: str) -> str:
    """One form for the spellings of a Japanese word.

    >>> {plain_spelling(word) for word in ("Kyōto", "Kyoto", "Kyouto")}
    {'kyoto'}
    """
    letters = re.sub("[^a-z]", "", unicodedata.normalize("NFKD", romanized).lower())
    return _rewrite(letters, "spellings")


def similarity(kana: str, english: str) -> float:
    """From 0 to 1: the better of the match as a Japanese name and the match as a loanword.

    >>> similarity("シンジュク", "Shinjuku"), round(similarity("ローズワイン", "rose wine"), 2)
    (1.0, 0.86)
    """
    romanized = romanize(kana)
    as_name = Levenshtein.normalized_similarity(plain_spelling(romanized), plain_spelling(english))
    as_loan = Levenshtein.normalized_similarity(katakana_sound(kana), english_sound(english))
    return max(as_name, as_loan) if plain_spelling(english) else 0.0


@lru_cache(maxsize=100_000)
def katakana_sound(kana: str) -> str:
    return _rewrite(_rewrite(romanize(kana).replace(" ", ""), "katakana_sounds"), "merged_sounds")


@lru_cache(maxsize=100_000)
def english_sound(words: str) -> str:
    return _rewrite(
        re.sub("[^a-z]", "", _rewrite(words.lower(), "english_sounds")), "merged_sounds"
    )


def _rewrite(text: str, rules: str) -> str:
    for pattern, replacement in _rules(rules):
        text = pattern.sub(replacement, text)
    return text


@cache
def _rules(name: str) -> list[tuple[re.Pattern[str], str]]:
    return [(re.compile(pattern), result) for pattern, result in table("transliteration")[name]]
