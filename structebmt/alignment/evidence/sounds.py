"""Evidence from transliteration: loanwords by edit distance, Japanese words by their readings."""

import re
from bisect import bisect_right
from collections.abc import Sequence
from functools import lru_cache
from itertools import accumulate

from structebmt.alignment.consistency import Floats
from structebmt.alignment.evidence import blank, raise_to
from structebmt.lexicon.dictionary import Dictionary
from structebmt.lexicon.transliteration import plain_spelling, romanize, similarity
from structebmt.resources import table
from structebmt.script import JAPANESE, KANJI, KATAKANA_WORD
from structebmt.tree import Part, Token, Tree

_LEAST_SIMILARITY = 0.45
_ROMAJI = re.compile(r"(?:(?:kk|ss|tt|pp|ssh|tts|[sc]h|ts|[kgszjtdnhfbpmrw])?y?[aeiou]|n)+s?")
_BARRIER = "#"  # stands for an English word that cannot be romanised Japanese


class SoundEvidence:
    kind = "transliteration"
    measures: Sequence[str] = ("sound", "edit similarity", "reading", "reading length", "part read")

    def __init__(self, dictionary: Dictionary) -> None:
        self._dictionary = dictionary
        self._letter_readings = lru_cache(maxsize=10_000)(self._read_letter)
        self._readings = lru_cache(maxsize=50_000)(self._read_word)

    def __call__(self, ja: Tree, en: Tree) -> Floats:
        sound, edit, reading, length, partial = matrices = blank(self, ja, en)
        _compare_loanwords(ja, en, edit)
        self._match_readings(ja, en, reading, length, partial)
        sound[:] = (edit**2).clip(min=reading * length)
        return matrices

    def _match_readings(
        self, ja: Tree, en: Tree, whole: Floats, length: Floats, part: Floats
    ) -> None:
        """Read runs of tokens along the English letters, so that one word may meet many."""
        words = [_as_romaji(token.form) for token in en.tokens]
        letters = "".join(words)
        ends = list(accumulate(map(len, words)))
        starts = {0, *ends}
        positions = [
            end - len(word) + offset
            for word, end in zip(words, ends, strict=True)
            for offset in range(len(word) - 1 if len(word) > 4 else len(word) > 1)
        ]
        for first, token in enumerate(ja.tokens):
            if ja.part_of[first] != Part.CONTENT or not JAPANESE.match(token.form):
                continue
            openings = tuple(
                r for steps in self._readings(token.form, token.reading) for r in steps[0]
            )
            for start in (p for p in positions if letters.startswith(openings, p)):
                for run in self._runs(ja.tokens, first, letters, start):
                    stop = run[-1]
                    plural = letters[stop : stop + 1] == "s" and stop + 1 in starts
                    edges = (start in starts) + (stop in starts or plural)
                    for k, (a, b) in enumerate(zip([start, *run], run, strict=False)):
                        j = range(first + k, first + k + 1)
                        e = range(bisect_right(ends, a), bisect_right(ends, b - 1) + 1)
                        if edges == 2:
                            raise_to(whole, j, e, 1)
                            raise_to(length, j, e, min(1, (stop - start) / 7))
                        elif edges and len(e) == 1:
                            raise_to(part, j, e, min(1, (stop - start) / 8))

    def _runs(
        self, tokens: Sequence[Token], first: int, letters: str, start: int
    ) -> list[list[int]]:
        """Each way to read tokens from `first` on at `start`, as the position after each."""
        runs: list[list[int]] = []
        growing: list[list[int]] = [[]]
        for token in tokens[first : first + 5]:
            growing = [
                [*run, stop]
                for run in growing
                for stop in self._stops(token, letters, run[-1] if run else start)
            ]
            runs += growing
        return runs

    def _stops(self, token: Token, letters: str, start: int) -> set[int]:
        stops: set[int] = set()
        for steps in self._readings(token.form, token.reading):
            reached = {start}
            for options in steps:
                reached = {p + len(r) for p in reached for r in options if letters.startswith(r, p)}
            stops |= reached
        return stops

    def _read_word(self, form: str, reading: str) -> list[list[tuple[str, ...]]]:
        """Ways to read a word: as a whole, and letter by letter. Each step lists alternatives."""
        if not JAPANESE.match(form):
            return []
        known = [reading, *(gloss.reading for gloss in self._dictionary.english_for(form))]
        ways = [[_with_sound_changes(known if KANJI.search(form) else [form])]]
        if KANJI.search(form):
            parts = re.findall(rf"{KANJI.pattern}|[ぁ-ヺー]+", re.sub(r"(.)々", r"\1\1", form))
            ways.append([self._letter_readings(part) for part in parts])
        return ways

    def _read_letter(self, letters: str) -> tuple[str, ...]:
        if not KANJI.match(letters):
            return _with_sound_changes([letters])
        readings = []
        for reading in self._dictionary.kanji(letters).readings:
            stem, _, ending = reading.partition(".")
            # A verb in a compound is read in its i-form (取 tori) or its stem (受 uke).
            readings += [stem, stem + ending[:-1], re.sub("u$", "i", romanize(stem + ending))]
        return _with_sound_changes(readings)


def _with_sound_changes(readings: Sequence[str]) -> tuple[str, ...]:
    plain = {plain_spelling(romanize(reading)) for reading in readings} - {""}
    changed = set(plain)
    for reading in plain:
        if onset := re.match(r"sh|ch|ts|[ksthf]", reading):
            rest = reading[onset.end() :]
            changed.add(table("transliteration")["voicing"][onset[0]] + rest)
            changed.add("p" + rest if onset[0] in "hf" else reading)
        if clipped := re.fullmatch(r"(.*[aeiou])(?:tsu|chi|ku)", reading):  # gaku + ko = gakko
            changed.update(clipped[1] + doubled for doubled in "kstp")
    return tuple(sorted(changed))


@lru_cache(maxsize=100_000)
def _as_romaji(word: str) -> str:
    spelled = plain_spelling(word)
    return "" if word == "-" else spelled if _ROMAJI.fullmatch(spelled) else _BARRIER


def _compare_loanwords(ja: Tree, en: Tree, edit: Floats) -> None:
    """Katakana words and names against one or two English words, and two against one."""
    kana = {
        j: token.form if KATAKANA_WORD.fullmatch(token.form) else token.reading
        for j, token in enumerate(ja.tokens)
        if KATAKANA_WORD.fullmatch(token.form) or ("固有名詞" in token.xpos and token.reading)
    }
    words = {e: t.form for e, t in enumerate(en.tokens) if t.form[0].isalpha() and t.form[1:]}
    for j, sound in kana.items():
        alone = {e: similarity(sound, word) for e, word in words.items()}
        for e, word in words.items():
            matches = [(range(j, j + 1), range(e, e + 1), alone[e])]
            after = (
                e + 1
                if e + 1 in words or e + 2 not in words or en.tokens[e + 1].form != "-"
                else e + 2
            )
            if after in words and len(sound) > 3:
                both = similarity(sound, f"{word} {words[after]}")
                if both > max(alone[e], alone[after]):
                    matches.append((range(j, j + 1), range(e, after + 1), both))
            if j + 1 in kana and (both := similarity(sound + kana[j + 1], word)) > alone[e]:
                matches.append((range(j, j + 2), range(e, e + 1), both))
            for japanese, english, value in matches:
                if value >= _LEAST_SIMILARITY:
                    raise_to(edit, japanese, english, value)
