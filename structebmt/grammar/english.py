"""English words: inflection, agreement, articles, case and spacing."""

import re
from collections.abc import Sequence
from functools import lru_cache

from structebmt.grammar.word import Word
from structebmt.resources import table
from structebmt.script import fold
from structebmt.tree import Tree

FIRST_PERSON, THIRD_SINGULAR, PLURAL = range(3)  # the columns of the agreement table
VERBATIM = "XX"  # the form of a copied word, whose case must not change
_WORD = re.compile(r"[A-Za-z0-9' -]+")  # Code, such as os.name, is not inflected.
_BASE_FORMS = {"", "VB", "NN", "JJ", "RB"}
_ORDINARY_WORD = re.compile(r"[a-z]+(?:[-'][a-z]+)*|(?:[a-z]\.)+")  # not os.path, not iPad
_NO_SPACE_BEFORE = re.compile(r"[.,;:!?%)\]}”/]+|…|n't|'(s|m|re|ve|ll|d)?")
_NO_SPACE_AFTER = re.compile(r"[(\[{“‘$£€#/]")


def words_of(tree: Tree) -> list[tuple[int, Word]]:
    """Each word with its token, in the case it would have in the middle of a sentence."""
    result: list[tuple[int, Word]] = []
    starts_sentence = True
    for t, token in enumerate(tree.tokens):
        text = token.form.replace("’", "'")
        lemma = token.lemma
        if starts_sentence and text[0].isalnum():
            starts_sentence = False
            if token.upos != "PROPN" and text != "I" and (text.istitle() or text[1:].islower()):
                text = text.lower() if text.isalpha() else text
        starts_sentence |= text in (".", "?", "!")
        if text == "an":
            text = lemma = "a"
        elif lemma == fold(text) or not text.islower():  # Keep the capitals of "English", "TV".
            lemma = text[: len(lemma)] if fold(text).startswith(lemma) else lemma
        if tree.continues_word(t):
            previous = result.pop()[1].text + " " * tree.tokens[t - 1].space_after
            text, lemma = previous + text, previous + lemma
        result.append((t, Word(text, lemma, "", token.xpos)))
    return result


@lru_cache(maxsize=100_000)
def inflect(word: Word, form: str) -> Word:
    """
    >>> inflect(Word("buy", "buy"), "VBD").text, inflect(Word("child", "child"), "NNS").text
    ('bought', 'children')
    """
    import lemminflect

    if form == word.form:
        return word
    if form == "NNS" and _is_plural_lemma(word.lemma):
        return Word(word.lemma, word.lemma, "", form)
    text = word.lemma
    if form not in _BASE_FORMS and form[:2] in ("VB", "NN", "JJ", "RB") and _WORD.fullmatch(text):
        prefix, hyphen, last = text.rpartition("-")
        known = lemminflect.getInflection(last, form, inflect_oov=form[0] in "VN") if last else ()
        if known:
            text = prefix + hyphen + known[0]
        elif form[0] in "JR":
            text = f"{'more' if form[-1] == 'R' else 'most'} {text}"
    return Word(text, word.lemma, "", form)


def is_plural(noun: Word) -> bool:
    """By its tag, or because the dictionary gives it in the plural: "ultraviolet rays"."""
    return noun.form == "NNS" or (noun.form in ("NN", "") and _is_plural_lemma(noun.text))


@lru_cache(maxsize=20_000)
def _is_plural_lemma(text: str) -> bool:
    import lemminflect

    if text in table("frames/english")["always_plural"]:
        return True
    if not text.endswith("s") or text.endswith(("ss", "ics", "news")):
        return False
    # Going by the table of inflections saves loading that of lemmas.
    singulars = (text[:-1], text[:-2], text[:-3] + "y")
    return any(
        text in lemminflect.getAllInflections(s, "NOUN").get("NNS", ()) for s in singulars if s
    )


def person(subject: Word) -> int | None:
    """None where the word alone does not tell."""
    words, text = table("english"), subject.text.lower()
    if text in words["uncertain_subjects"] or subject.form == "CD":
        return None
    if text in words["plural_subjects"] or is_plural(subject):
        return PLURAL
    return FIRST_PERSON if text == "i" else None if subject.form == "NNPS" else THIRD_SINGULAR


def is_finite(word: Word) -> bool:
    return word.form in ("VBZ", "VBP", "VBD", "MD")


def pronoun_cases(text: str) -> list[str]:
    """The subject form, then the object and the possessive. Empty for any other word."""
    return next((row for row in table("frames/english")["pronouns"] if text in row), [])


def agree(verb: Word, subject_person: int) -> Word:
    if verb.lemma == "have" and (verb.text == "'s") != (subject_person == THIRD_SINGULAR):
        verb = uncontracted(verb)
    for forms in table("english")["agreement"]:
        if verb.text in forms:
            return verb._replace(text=forms[subject_person])
    if verb.form not in ("VBZ", "VBP") or verb.text.startswith("'"):
        return verb
    return inflect(verb, "VBZ" if subject_person == THIRD_SINGULAR else "VBP")


def uncontracted(verb: Word) -> Word:
    """
    >>> uncontracted(Word("'s", "have", "", "VBZ")).text
    'has'
    """
    if not verb.text.startswith("'") or verb.text not in table("english")["contractions"]:
        return verb
    is_has = (verb.text, verb.lemma) == ("'s", "have")
    return verb._replace(
        text="has" if is_has else table("english")["contractions"][verb.text]["full"]
    )


def is_passive(words: Sequence[Word]) -> bool:
    verbs = [word for word in words if word.form.startswith("VB")]
    return bool(verbs) and verbs[-1].form == "VBN" and all(v.lemma != "have" for v in verbs[-2:-1])


def spell(words: Sequence[Word]) -> list[str]:
    """The text of each word, with any space that belongs before it.

    >>> "".join(spell([Word(text) for text in "it 's a apple , is n't it ?".split()]))
    "It's an apple, isn't it?"
    """
    texts = [_in_context(words, i) for i in range(len(words))]
    spelled: list[str] = []
    capital, glue = texts[:1] != ["("], True  # What is all in parentheses is an aside.
    quoting: set[str] = set()
    for i, (word, text) in enumerate(zip(words, texts, strict=True)):
        is_quote = text == '"' or (text == "'" and word.form != "POS")
        closes = is_quote and text in quoting
        opens = is_quote and not closes and (text == '"' or text in texts[i + 1 :])
        space = not (glue or closes or (not opens and _NO_SPACE_BEFORE.fullmatch(text)))
        quoting ^= {text} if opens or closes else set()
        glue = opens or bool(_NO_SPACE_AFTER.fullmatch(text))
        if closes and texts[i - 1] != ".":  # "Why?" asked his father.
            capital = False
        if capital and any(map(str.isalnum, text)):
            capital = False
            if word.form != VERBATIM and _ORDINARY_WORD.fullmatch(text):
                text = text[0].upper() + text[1:]
        capital |= text in (".", "?", "!")
        spelled.append(" " * space + text)
    for i in range(1, len(texts)):
        if texts[i - 1 : i + 1] == ["can", "not"]:
            spelled[i] = "not"
    return spelled


def _in_context(words: Sequence[Word], i: int) -> str:
    """Choose a or an and 's or ', and undo a contraction that has lost its host."""
    tables, word = table("english"), words[i]
    before = words[i - 1].text.lower() if i else ""
    after = words[i + 1].text if i + 1 < len(words) else ""
    if word.text == "a" and word.form in ("DT", ""):
        return "an" if _starts_with_vowel(after) else "a"
    if (word.text, word.form) == ("'s", "POS") and before.endswith("s") and is_plural(words[i - 1]):
        return "'"
    if word.text not in tables["contractions"] or word.form in ("POS", VERBATIM):
        return word.text
    if word.text == "n't":
        stays = before in tables["negation_hosts"]
    elif word.text.startswith("'"):
        stays = before in tables["contraction_hosts"] and after != "n't"
    else:
        stays = after == "n't" or word.form != "MD"
    return word.text if stays else str(tables["contractions"][word.text]["full"])


def _starts_with_vowel(text: str) -> bool:
    tables, word = table("english"), text.lower()
    if word.startswith((*tables["an_before"], *tables["an_despite"])):
        return True
    if text.isupper() and len(text) <= 3:  # read letter by letter
        return text[0] in "AEFHILMNORSX"
    return bool(re.match(r"[aeiou]|8|1[18]\b", word)) and not word.startswith(
        tuple(tables["a_before"])
    )
