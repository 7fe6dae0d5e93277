"""Japanese words: taking them out of their conjugation, and putting them back."""

from collections.abc import Sequence
from functools import cache, lru_cache

from structebmt.grammar.word import Word
from structebmt.lexicon.expressions import default_lexicon
from structebmt.resources import table
from structebmt.script import JAPANESE
from structebmt.tree import Token, Tree

FROZEN = "="  # the form of a word whose spelling the tables cannot make
_UNWRITTEN = "(可能)"
POTENTIAL = Word(f"{_UNWRITTEN}る", f"{_UNWRITTEN}る", "一段")  # the "can" inside 話せる
_FREE_FORMS = {"命令形": "imperative", "意志推量形": "volitional"}


def words_of(tree: Tree) -> list[tuple[int, Word]]:
    """Each word with its token. Spelling the words gives back the tokens."""
    plain = [(t, word) for t, token in enumerate(tree.tokens) for word in _plain_words(token)]
    words = [word for _, word in plain]
    result: list[tuple[int, Word]] = []
    for i, (t, word) in enumerate(plain):
        token = tree.tokens[t]
        before, after = words[i - 1] if i else None, words[i + 1] if i + 1 < len(words) else None
        if after is not POTENTIAL:
            stem = _spell_word(None, before, word) if before and word is POTENTIAL else ""
            free = _FREE_FORMS.get(token.inflection.partition(";")[2])
            forms = [free] if free else ["", *table("japanese")["forms"] * bool(word.paradigm)]
            fitting = (inflect(word, form) for form in forms)
            frozen = word._replace(text=token.form.removeprefix(stem) or word.text, form=FROZEN)
            word = next(
                (w for w in fitting if stem + _spell_word(before, w, after) == token.form), frozen
            )
        if tree.continues_word(t):
            text = result.pop()[1].text + " " * tree.tokens[t - 1].space_after + token.form
            word = Word(text, text)
        result.append((t, word))
    return result


def potential_base(token: Token) -> str | None:
    """話す for 話せる."""
    if token.inflection.startswith("下一段") and token.norm and token.lemma != token.norm:
        ending = token.norm[-1]
        if (
            token.lemma.endswith(_conjugate(ending, "五段", "potential") + "る")
            and len(token.lemma) > 2
        ):
            # 出る is also spelled でる, and 見れる is of 見る: neither has a 五段 base.
            base = token.lemma[:-2] + ending
            return base if ending != "る" or base == token.norm else None
    return None


def _plain_words(token: Token) -> list[Word]:
    if base := potential_base(token):
        return [Word(base, base, "五段"), POTENTIAL]
    paradigm = _paradigm(token.inflection)
    lemma = token.lemma if token.inflection else token.form
    if paradigm == "た":
        lemma = "た"
    elif token.xpos.startswith("助詞") and token.norm in ("て", "たり") and token.form[0] in "でだ":
        lemma = token.norm
    elif token.xpos == "助動詞":
        lemma = next(
            (s for s, long in table("japanese")["long_forms"].items() if long == lemma), lemma
        )
    return [Word(lemma, lemma, paradigm)]


@cache
def _paradigm(inflection: str) -> str:
    known = table("japanese")["paradigm_of"].items()
    return next((name for prefix, name in known if inflection.startswith(prefix)), "")


def inflect(word: Word, form: str) -> Word:
    if not word.paradigm:
        return word
    return Word(_conjugate(word.lemma, word.paradigm, form), word.lemma, word.paradigm, form)


def spell(words: Sequence[Word]) -> list[str]:
    """The text of each word, conjugated for the next, with any space that belongs before it.

    >>> "".join(spell([Word("読む", "読む", "五段"), Word("た", "た", "た")]))
    '読んだ'
    """
    texts = [""] * len(words)
    places = [k for k, word in enumerate(words) if not _gives_way(word, words[k + 1 : k + 3])]
    said = [words[k] for k in places]
    for k, before, word, after in zip(places, [None, *said], said, [*said[1:], None], strict=False):
        is_spaced = before and _is_latin(before.text[-1]) and _is_latin(word.text[0])
        texts[k] = " " * bool(is_spaced) + _spell_word(before, word, after)
    return texts


def _gives_way(word: Word, following: Sequence[Word]) -> bool:
    """Before て or たら a verb shows no tense: "came and" is 来て."""
    if word.form or not following:
        return False
    if word.paradigm == "ます":
        return [after.lemma for after in following] == ["た", "て"]
    asked = _form_before().get(following[0].lemma)
    return word.paradigm == "た" and asked in ("te", "past", "continuative")


@lru_cache(maxsize=20_000)
def _is_latin(letter: str) -> bool:
    return letter.isalnum() and letter != "ー" and not JAPANESE.match(letter)


def _spell_word(before: Word | None, word: Word, after: Word | None) -> str:
    rules = table("japanese")
    text = word.text
    if word.form == FROZEN:
        return text.removeprefix(_UNWRITTEN)
    if word.paradigm and not word.form and after:
        if (
            after.lemma.startswith(("ない", "なけれ", "なく"))
            and word.lemma in rules["vanishes_before_nai"]
        ):
            return ""
        text = _conjugate(word.lemma, word.paradigm, _form_before().get(after.lemma, ""))
    if word.lemma == POTENTIAL.lemma:
        return text.removeprefix(_UNWRITTEN)
    if before and (before.paradigm, before.form, word.lemma) == ("だ", "", "て"):
        return ""  # で holds it already.
    if before and before.paradigm == "五段" and before.lemma[-1] in rules["voicing_endings"]:
        if not before.form and _form_before().get(word.lemma) in ("te", "past"):
            return str(rules["voiced"].get(text[0], text[0]) + text[1:])
    elif before and before.paradigm in ("一段", "カ行変格") and word.lemma in rules["long_forms"]:
        return str(rules["long_forms"][word.lemma][0] + text)
    return text


@cache
def _form_before() -> dict[str, str]:
    """Of single words by the table, and of whole expressions by the lexicon."""
    rules = table("japanese")
    senses = reversed(default_lexicon().senses)
    asked = {
        s.headword: s.attaches[0] for s in senses if len(s.headword) > 2 or s.headword[0] in "てた"
    }
    forms = {word: form for word, form in asked.items() if form in rules["forms"]}
    return forms | {word: form for form, words in rules["asks_for"].items() for word in words}


@lru_cache(maxsize=100_000)
def _conjugate(lemma: str, paradigm: str, form: str) -> str:
    rules = table("japanese")
    endings = rules["paradigms"][paradigm]
    ending = max(filter(lemma.endswith, endings), key=len, default=None)
    if ending is None or form not in rules["forms"]:
        return lemma
    replacement = dict(zip(rules["forms"], endings[ending], strict=False)).get(form)
    return lemma if replacement is None else lemma.removesuffix(ending) + replacement
