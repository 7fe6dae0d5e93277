"""Whether two texts negate the same clauses.

Each sure negation needs an answer of its own, in the clause that translates its clause. The
dictionary shows which that is.
"""

import re
from collections.abc import Iterator
from functools import cache, cached_property, lru_cache
from itertools import pairwise
from typing import NamedTuple

from structebmt.lexicon.dictionary import default_dictionary
from structebmt.lexicon.negations import Negation, negations_in
from structebmt.resources import table
from structebmt.script import KANJI, Language, other
from structebmt.text.pieces import Place

_MOST = 24  # negations. More would take long to place, and are only counted.
_REACH = {"ja": 6, "en": 20}  # characters between a word and one that only may negate it
_STEM = 6  # letters
_LONGEST_WORD = 6
_ENGLISH_WORD = re.compile(r"[A-Za-z]{3,}|[0-9]+")
_JAPANESE_WORD = re.compile(
    rf"(?:{KANJI.pattern})+[ぁ-ん]{{0,4}}|[ァ-ー]{{2,}}|[A-Za-z]{{3,}}|[0-9]+"
)


class _Word(NamedTuple):
    start: int
    stop: int
    stems: frozenset[str]  # English ones, in either language


class _Side:
    def __init__(self, text: str, language: Language, negations: list[Negation]) -> None:
        self.text, self.language, self.negations = text, language, negations
        cuts = (found.end() for found in _rule(language, "clause_end").finditer(text))
        self.clauses = [range(a, b) for a, b in pairwise([0, *cuts, len(text)]) if a < b]

    @cached_property
    def words(self) -> list[_Word]:
        return list((_japanese_words if self.language == "ja" else _english_words)(self.text))

    def clause_of(self, position: int) -> range:
        return next(clause for clause in self.clauses if position in clause)

    def stems(self, part: range) -> list[frozenset[str]]:
        return [w.stems for w in self.words if w.start < part.stop and part.start < w.stop]

    def negated(self, negation: Negation) -> range:
        """Where the word is that it negates."""
        clause = self.clause_of(negation.start)
        if self.language == "ja":
            before = [w for w in self.words if clause.start <= w.start < negation.stop]
            return range(before[-1].start if before else negation.start, negation.stop)
        after = [w for w in self.words if negation.stop <= w.start < clause.stop][:2]
        return range(negation.start, after[-1].stop if after else negation.stop)

    def is_double(self, negation: Negation) -> bool:
        """Whether the word that it negates is negative itself."""
        first = self.negated(negation).start if self.language == "ja" else negation.stop
        reach = range(first, negation.start if self.language == "ja" else first + 2)
        weak = (each for each in self.negations if each != negation and each.kind != "idiom")
        return any(each.start in reach for each in weak)


def unanswered_negations(
    source: str, translation: str, to: Language
) -> tuple[list[Place], list[Place]]:
    """Of the source, and of the translation.

    >>> unanswered_negations("雨がないので、行かない。", "There is no rain, so I go.", "en")
    ([(9, 11)], [])
    """
    texts = {other(to): source, to: translation}
    found = {language: negations_in(text, language) for language, text in texts.items()}
    lacking = [list(_lacking(text, language, found[language])) for language, text in texts.items()]
    for pair in table("negations")["reversals"]:
        if (place := re.search(pair["ja"], texts["ja"])) and re.search(pair["en"], texts["en"]):
            lacking[to == "ja"].append(place.span())
    if any(lacking) or all(each.kind == "possible" for own in found.values() for each in own):
        return lacking[0], lacking[1]
    for pair in table("negations")["counterparts"]:
        places = (re.finditer(pair[language], text) for language, text in texts.items())
        for both in zip(*places, strict=False):
            for language, place in zip(texts, both, strict=True):
                found[language] = [
                    n for n in found[language] if n.start not in range(*place.span())
                ]
    given, made = (_Side(text, language, found[language]) for language, text in texts.items())
    return list(_unanswered(given, made)), list(_unanswered(made, given))


def _lacking(text: str, language: Language, negations: list[Negation]) -> Iterator[Place]:
    """A しか or a めったに whose ない is gone."""
    for found in _rule(language, "needing").finditer(text):
        if not any(found.start() < each.start < found.end() for each in negations):
            yield found.span()


def _unanswered(own: _Side, opposite: _Side) -> Iterator[Place]:
    needs = [
        each for each in own.negations if each.kind == "sure" or _is_turned(each, own, opposite)
    ]
    free = _without_counterparts(own, opposite, needs)
    options = {need: [a for a in free if _answers(a, opposite, need, own)] for need in needs}
    taken: dict[Negation, Negation] = {}

    def is_placed(need: Negation, tried: set[Negation]) -> bool:
        """One that has other answers gives way."""
        for answer in options[need]:
            if answer not in tried:
                tried.add(answer)
                if answer not in taken or is_placed(taken[answer], tried):
                    taken[answer] = need
                    return True
        return False

    for need in needs[:_MOST]:
        if not is_placed(need, set()) and not _is_shared(options[need], opposite):
            yield need.start, need.stop


def _without_counterparts(own: _Side, opposite: _Side, needs: list[Negation]) -> list[Negation]:
    """The other side's negations, but for the negative words that translate such words."""
    free = list(opposite.negations)
    for word in (each for each in own.negations if each not in needs):
        weak = (each for each in free if each.kind != "sure")
        if taken := next((each for each in weak if _answers(each, opposite, word, own)), None):
            free.remove(taken)
    return free


def _answers(answer: Negation, opposite: _Side, need: Negation, own: _Side) -> bool:
    is_plain = len(opposite.clauses) == len(own.negations) == 1 and answer.kind == "sure"
    if is_plain or len(own.negations) + len(opposite.negations) > _MOST:
        return True
    scope, theirs = own.negated(need), opposite.clause_of(answer.start)
    clause, negated = own.stems(own.clause_of(need.start)), own.stems(scope)
    if answer.kind == "sure":
        # "Not unable" is no translation of できない, though "not unusual" is one of 珍しくない.
        is_double = own.is_double(need) and not opposite.is_double(answer)
        if is_double and not _shared(negated[:1], opposite.stems(opposite.negated(answer))):
            return False
    elif answer.kind != "idiom":
        # "Stop" is no answer where the Japanese has 止める too, or where it negates 止める.
        meaning = opposite.stems(range(answer.start, answer.stop))
        if _shared(meaning, [word.stems for word in own.words if word.start not in scope]):
            return False
        if _shared(negated, meaning):
            return answer.kind == "implied" and not own.is_double(need)
        is_main = own.language == "ja" and _rule("ja", "main").match(own.text, need.stop)
        if is_main and _rule("en", "subordinate").match(opposite.text, answer.start):
            return False
    if answer.kind == "possible" and _is_far(negated, answer, opposite):
        return False
    has_moved = _is_elsewhere(negated, theirs, opposite, margin=1)
    if answer.kind in ("sure", "implied"):  # It takes more to doubt these.
        return not (has_moved and _is_elsewhere(clause, theirs, opposite, margin=2))
    return not (has_moved or _is_elsewhere(clause, theirs, opposite, margin=1))


def _is_far(words: list[frozenset[str]], answer: Negation, side: _Side) -> bool:
    """Whether the words have translations, and none is near enough for the answer to negate it."""
    places = [each for each in side.words if _shared([each.stems], words)]
    distances = (max(each.start - answer.stop, answer.start - each.stop) for each in places)
    return min(distances, default=0) > _REACH[side.language]


def _is_elsewhere(words: list[frozenset[str]], clause: range, side: _Side, margin: int) -> bool:
    """Whether another clause has the translations of more of the words, by a margin."""
    most = max(_shared(words, side.stems(each)) for each in side.clauses)
    return most >= _shared(words, side.stems(clause)) + margin


def _is_shared(answers: list[Negation], opposite: _Side) -> bool:
    """One negation may cover two words: "neither eats nor drinks", 食べも飲みもしない."""
    pattern = _rule(opposite.language, "coordination")
    for answer in (each for each in answers if each.kind == "sure"):
        clause = opposite.clause_of(answer.start)
        reach = (
            (answer.start, clause.stop)
            if opposite.language == "en"
            else (clause.start, answer.stop)
        )
        if pattern.search(opposite.text, *reach):
            return True
    return False


def _is_turned(negation: Negation, own: _Side, opposite: _Side) -> bool:
    """A word such as 不明 needs an answer, and 不便 does beside "convenient"."""
    if _rule(own.language, "strong").match(own.text, negation.start):
        return not opposite.negations
    word = _rule(own.language, "prefixed").match(own.text, negation.start)
    if negation.kind != "implied" or not word:
        return False
    rest = _meanings(word["rest"]) if own.language == "ja" else frozenset([_stem(word["rest"])])
    plain = [w for w in opposite.words if not w.stems.isdisjoint(rest)]
    return bool(plain) and not any(n.kind == "implied" for n in opposite.negations)


def _shared(words: list[frozenset[str]], others: list[frozenset[str]]) -> int:
    return sum(any(not word.isdisjoint(each) for each in others) for word in words)


def _english_words(text: str) -> Iterator[_Word]:
    for word in _ENGLISH_WORD.finditer(text):
        if stem := _stem(word[0]):
            yield _Word(*word.span(), frozenset([stem]))


def _japanese_words(text: str) -> Iterator[_Word]:
    """The longest that the dictionary has, with no tokenizer."""
    for run in _JAPANESE_WORD.finditer(text):
        start = run.start()
        if run[0].isascii():
            yield _Word(*run.span(), frozenset([_stem(run[0])]))
            continue
        while start < run.end() and not "ぁ" <= text[start] <= "ん":
            longest = (
                run.end() if "ァ" <= text[start] <= "ー" else min(run.end(), start + _LONGEST_WORD)
            )
            stop = next(
                (k for k in range(longest, start, -1) if _meanings(text[start:k])), start + 1
            )
            yield _Word(
                start,
                stop,
                _meanings(text[start:stop]) | _inflected(text[start:stop], text[stop : stop + 1]),
            )
            start = stop


def _inflected(stem: str, following: str) -> frozenset[str]:
    endings = table("negations")["ja"]["endings"]
    forms = (stem + ending for ending, kana in endings.items() if following and following in kana)
    return frozenset().union(*map(_meanings, forms))


@lru_cache(maxsize=20_000)
def _meanings(word: str) -> frozenset[str]:
    glosses = " ".join(default_dictionary().english_words(word))
    return frozenset(map(_stem, _ENGLISH_WORD.findall(glosses))) - {""}


@lru_cache(maxsize=50_000)
def _stem(word: str) -> str:
    """Empty for a function word."""
    import lemminflect

    word = word.lower()
    lemma = next(iter(lemminflect.getAllLemmas(word).values()), (word,))[0]
    return "" if lemma in table("cat/cues")["function_words"]["en"] else str(lemma[:_STEM])


@cache
def _rule(language: Language, name: str) -> re.Pattern[str]:
    return re.compile(table("negations")[language][name])
