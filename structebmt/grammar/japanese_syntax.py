"""Japanese phrases: their forms, what markers make of them, and where a head's own words stand.

The last word of a phrase decides what may follow it.
"""

from collections.abc import Collection, Sequence
from functools import cache, lru_cache

from structebmt.grammar.forms import Form, kinds_in, rank_of, syntax
from structebmt.grammar.japanese import FROZEN
from structebmt.grammar.roles import role_of
from structebmt.grammar.word import Word
from structebmt.tree.punctuation import is_comma, is_punctuation

_BY_FORM = {
    "irrealis": "continuative",  # They are spelled alike wherever one of them stands free.
    "continuative": "continuative",
    "attributive": "adnominal",
    "imperative": "final",
    "volitional": "final",
    "hypothetical": "adverbial",
}
_BY_CATEGORY = {
    "NA": "na",
    "NUM": "number",
    "ADV": "adverb",
    "DET": "adnominal",
    "OTHER": "adverb",
    "FUNCTION": "other",
}
_POLITE = ("ます", "です", "くださる", "下さる")
_QUOTES, _BRACKETS = frozenset('「『"“'), frozenset("(（[［")


def is_polite(words: Sequence[Word]) -> bool:
    return any(word.lemma in _POLITE for word in words)


def form_of(
    words: tuple[Word, ...], main: int, category: str, filled: Collection[str], is_heavy: bool
) -> Form | None:
    """`words` are the head's own, `filled` names the fields that its children take, and `is_heavy`
    says that some follow it. None if they do not go together."""
    said = [word for word in words if not is_punctuation(word.text)] or words
    rules = syntax("ja")
    if _is_broken(words, main) or (words[0].text in rules["particles"] and not (main or filled)):
        return None
    if words[0].text in rules["bound"] and not filled:
        return Form("suffix", role_of(words, category, "ja")) if len(words) == 1 else None
    kind = _kind(said, category if said[-1] is words[main] or category != "VERB" else "NOUN")
    if kind in ("noun", "time", "number") and category not in ("ADV", "NA"):
        if "adverbial" in filled and kind == "noun" and category != "FUNCTION":
            kind = "nominal predicate"  # It has arguments, but no copula to take them.
        elif kind == "noun" and ("adnominal" in filled or "conjunct" in filled):
            kind = "noun phrase"
    return Form(kind, role_of(words, category, "ja"), polite=is_polite(words))


def _is_broken(words: Sequence[Word], main: int) -> bool:
    """Whether an auxiliary follows a word that has no stem for it: 抵抗ます."""
    after = words[main + 1 : main + 2]
    needs_stem = any(word.lemma in syntax("ja")["after_stems"] for word in after)
    return needs_stem and not words[main].paradigm


def _kind(words: Sequence[Word], category: str) -> str:
    last, rules = words[-1], syntax("ja")
    is_alone = len(words) == 1
    if last.form in _BY_FORM:
        return _BY_FORM[last.form]
    if last.form and last.form != FROZEN:
        return "te" if last.paradigm in ("だ", "です") else _unfinished(last)
    if last.paradigm or last.lemma in ("ぬ", "べし"):
        if is_polite(words[-3:]):
            return "polite"
        if last.form == FROZEN and last.text[-1] not in "うくぐすつぬぶむるいただきん":
            return "continuative"
        return {"た": "past", "だ": "copula"}.get(last.paradigm, "verb")
    if not is_alone or category == "FUNCTION":
        follows_verb = not is_alone and bool(words[-2].paradigm)
        if last.text == "か":
            return "question"
        if last.text == "て" or (last.text == "で" and follows_verb):
            return "te"
        if last.text in rules["final_particles"] or (last.text in "のな" and follows_verb):
            return "final"
        if last.text in ("の", "な"):
            return "adnominal"
        if last.text in rules["particles"]:
            return "adverbial"
    if last.text in rules["times"] and category in ("NOUN", "NAME", "ADV"):
        return "time"
    if category == "NUM" and is_alone and last.text[-1].isdigit():
        return "numeral"
    return _BY_CATEGORY.get(category, "noun")


def _unfinished(word: Word) -> str:
    if word.form == "te":
        return "continuative" if word.paradigm != "五段" else "stem"
    return "unfinished"


@lru_cache(maxsize=50_000)
def marked(form: Form, before: tuple[Word, ...], after: tuple[Word, ...]) -> Form | None:
    """The form with a marker around it. None if the marker cannot follow it."""
    if before and before[0].text in _BRACKETS:
        return Form("aside")
    if any(not is_punctuation(word.text) or is_comma(word.text) for word in before):
        return None
    kind = form.kind
    if is_quoted := any(word.text in _QUOTES for word in before):
        kind = "noun"
    said = [word for word in after if not is_punctuation(word.text) or word.text == "・"]
    if not said:
        is_listed = bool(after) and is_comma(after[-1].text)
        if is_listed and kind in ("noun", "noun phrase", "other"):
            return Form("noun comma")
        return Form("quotation" if is_quoted else kind, polite=form.polite)
    if kind not in _follows(*(word.lemma or word.text for word in said[:2])):
        return None
    last, text, rules = said[-1], "".join(word.text for word in said), syntax("ja")
    if kind in kinds_in(["nominal"], "ja"):
        if text.endswith(tuple(rules["conjunctions"])) and not text.endswith("どうか"):
            return Form("noun and")
        if (kind, text) == ("numeral", "の"):
            return Form("numeral of")
        if text == "と":
            return Form("with")
    if last.text == "を":
        return Form("wo")
    ends_plain = last.paradigm and last.form in ("", "attributive") and not is_polite(said)
    return Form(
        "adnominal" if ends_plain or last.text in rules["adnominal_endings"] else "adverbial"
    )


@cache
def _follows(first: str, second: str = "") -> frozenset[str]:
    rules = syntax("ja")
    names = rules["follows"].get(f"{first} {second}") or rules["follows"].get(first)
    default = rules["after_formal_nouns" if first in rules["formal_nouns"] else "otherwise"]
    return kinds_in(names or default, "ja")


@lru_cache(maxsize=20_000)
def ranks(before: tuple[Word, ...], category: str, inverts: bool) -> tuple[int, ...]:
    """For the function words before a head: お clings to it, and その goes before a compound."""
    return tuple(0 if len(word.text) == 1 else rank_of("ja", "adnominal") for word in before)
