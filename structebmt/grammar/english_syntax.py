"""English phrases: their forms, what markers make of them, and where a head's own words stand."""

from collections.abc import Collection, Sequence
from functools import cache, lru_cache

from structebmt.grammar import english
from structebmt.grammar.forms import (
    ANYONE,
    DETERMINER,
    LATE_SUBJECT,
    SUBJECT,
    Form,
    by_kind,
    rank_of,
    syntax,
)
from structebmt.grammar.roles import CLAUSE, role_of
from structebmt.grammar.word import Word
from structebmt.resources import table

SINGULAR, PLURAL = 1 << english.THIRD_SINGULAR, 1 << english.PLURAL
_VERBAL = {"VBG": "ing", "VBN": "participle"}
_QUOTES, _BRACKETS = frozenset("\"'“”‘’"), frozenset("([")
_KEEPS_PERSON = ("clause and", "quotation")
_AGREEING = ("relative", "predicate and", "predicate comma", "and predicate")


def person_of(noun: Word) -> int:
    person = english.person(noun)
    return ANYONE if person is None else 1 << person


@lru_cache(maxsize=20_000)
def agreeing(verb: Word) -> tuple[tuple[Word, int], ...]:
    """Each form of a finite verb, with the persons that take it.

    >>> [(word.text, persons) for word, persons in agreeing(Word("was", "be", "", "VBD"))]
    [('was', 3), ('were', 4)]
    """
    persons: dict[Word, int] = {}
    for person in (english.FIRST_PERSON, english.THIRD_SINGULAR, english.PLURAL):
        word = english.agree(verb, person)
        persons[word] = persons.get(word, 0) | 1 << person
    return tuple(persons.items())


def finite_verb(words: Sequence[Word]) -> int | None:
    return next((k for k, word in enumerate(words) if english.is_finite(word)), None)


def own_subject(words: Sequence[Word]) -> int | None:
    """Among the words of one node, the pronoun or the "there" that is its subject."""
    if (verb := finite_verb(words)) is None:
        return None
    subjects = table("english")["subject_pronouns"]
    behind = verb + 1 + any(word.text == "n't" for word in words[verb + 1 : verb + 2])
    for k in (*range(verb), behind):
        text = words[k].text.lower() if k < len(words) else ""
        stands_alone = k == verb - 1 and text in syntax("en")["demonstrative_subjects"]
        if (text in subjects or text == "there" or stands_alone) and words[k].form != "WDT":
            return k
    return None


def own_determiner(words: Sequence[Word], main: int) -> int | None:
    """Among the words of one node, the article or the possessive of its main word."""
    for k in reversed(range(main)):
        if words[k].form.startswith(("VB", "MD", "IN", "TO")):
            break
        if words[k].form in ("DT", "PRP$") or words[k].text in ("a", "the"):
            return k
    return None


def is_operator(word: Word) -> bool:
    """Whether a finite verb can go before its subject, and take a "not"."""
    return word.form == "MD" or word.lemma in syntax("en")["operators"]


def form_of(
    words: tuple[Word, ...], main: int, category: str, filled: Collection[str], is_heavy: bool
) -> Form | None:
    """`words` are the head's own, `filled` names the fields that its children take, and `is_heavy`
    says that some follow it. None if they do not go together."""
    role = role_of(words, category, "en")
    is_verbal = role in (CLAUSE, "VB", *_VERBAL)
    determiner = own_determiner(words, main)
    if determiner is not None and DETERMINER in filled:
        return None
    if (
        determiner
        and words[determiner - 1].form in ("DT", "PRP$")
        and words[determiner - 1].text != "all"
    ):
        return None
    if determiner == main - 1 and (words[main - 1].text, words[main].form) == ("a", "NNS"):
        return None
    if "agent" in filled and words[0].form != "TO":
        return None
    if "conjunct" in filled and english.is_finite(words[main]):  # It needs a finite partner.
        return None
    if determiner is not None and words[main].text in syntax("en")["undetermined"]:
        return None
    if role == CLAUSE:
        has_do = words[main].lemma == "be" and any(word.lemma == "do" for word in words[:main])
        return None if has_do else _clause(words, filled)
    if not {SUBJECT, LATE_SUBJECT, "predicate", "interrogative"}.isdisjoint(filled):
        return None
    if "front" in filled:
        return Form("sentence", role) if role == "VB" and words[0].form != "TO" else None
    if "adverb" in filled and not is_verbal:
        return None
    if words[0].form == "IN" and (main or is_heavy):
        return Form("prepositional", role)
    if role == "VB":
        return Form("infinitive" if any(w.form == "TO" for w in words[:2]) else "base", role)
    if is_verbal:
        is_phrase = is_heavy or len(words) > 1 or "conjunct" in filled
        return Form(_VERBAL[role] + " phrase" * is_phrase, role, SINGULAR)
    if len(words) == 1 and words[0].text in syntax("en")["intensifiers"] and not filled:
        return Form("intensifier", role)
    if category in ("ADV", "FUNCTION"):
        return Form("prepositional" if is_heavy else "adverb", role)
    article = "" if determiner is None else words[determiner].text.lower()
    article = "other" if DETERMINER in filled or article not in ("", "a", "the", "no") else article
    is_listed = "noun and" in filled
    return _phrase(words[main], category, role, article, is_heavy or is_listed, is_listed)


def _clause(words: tuple[Word, ...], filled: Collection[str]) -> Form | None:
    subject, verb = own_subject(words), finite_verb(words) or 0
    if words[0].form in ("WDT", "WP") and verb == 1 and words[0].text != "what":
        return None if {LATE_SUBJECT, "front"} & {*filled} else Form("relative", CLAUSE)
    is_there = subject is not None and words[subject].text == "there"
    subjects = (subject is not None) + (SUBJECT in filled)
    subjects += LATE_SUBJECT in filled and not is_there
    if subjects > 1:
        return None
    if not subjects:
        is_whole = "front" in filled or "interrogative" in filled
        return Form("sentence" if is_whole else "predicate", CLAUSE)
    return Form("question" if subject is not None and subject > verb else "clause", CLAUSE)


def _phrase(
    head: Word, category: str, role: str, article: str, is_heavy: bool, is_listed: bool
) -> Form:
    """Of a head that is no verb."""
    text, lists = head.text.lower(), table("frames/english")
    person = PLURAL if is_listed else person_of(head)
    wants = PLURAL if text in lists["plural_quantifiers"] else ANYONE
    wants = SINGULAR if text in syntax("en")["singular_determiners"] else wants
    is_phrase = is_heavy or bool(article)
    if cases := english.pronoun_cases("I" if text == "i" else text):
        if head.form == "PRP$" or (len(cases) == 3 and text == cases[2]):
            return Form("possessive", role)
        if cases[0] == cases[1]:
            return Form("noun phrase", role, person)
        return Form("nominative" if text == cases[0].lower() else "accusative", role, person)
    if not is_phrase and text in syntax("en")["predeterminers"]:
        return Form("predeterminer", role)
    if not is_phrase and text in lists["determiners"]:
        is_pronoun = text not in ("the", "a", "no", "every")
        return Form("determiner" if is_pronoun else "possessive", role, person, wants)
    if not is_phrase and text in lists["quantifiers"]:
        return Form("quantity", role, ANYONE, wants)
    if category == "ADJ" and not article:
        return Form("adjective" + " phrase" * is_heavy, role)
    if category in ("NUM", "OTHER") and not is_phrase:
        return Form("number" if category == "NUM" else "other", role)
    kind = "time" if head.lemma.lower() in syntax("en")["times"] else "noun"
    return Form(kind + " phrase" * (is_phrase or category == "PRON"), role, person, ANYONE, article)


@lru_cache(maxsize=50_000)
def marked(form: Form, before: tuple[Word, ...], after: tuple[Word, ...]) -> Form | None:
    """The form with a marker around it. None if the marker cannot govern it."""
    leading, trailing = ([word.text.lower() for word in words] for words in (before, after))
    kind: str | None = "quantity" if form.kind == "predeterminer" and leading else form.kind
    is_quoted = _QUOTES.intersection(leading) and _QUOTES.intersection(trailing)
    if is_quoted and kind not in ("adjective", "adverb"):
        kind = "quotation"
    governors = [text for text in leading if text in _makes("before")]
    governors = [text for text in governors if text not in _makes("after")] or governors
    is_stray = any(w.form in ("DT", "PRP$", "PRP") or english.is_finite(w) for w in before[-1:])
    if is_stray and (not governors or before[-1].text != "that"):
        return None  # A faulty link made a marker of another node's word.
    if governors[1:] and governors[-1] in ("that", "which", "whom", "to", "what"):
        kind = _governed_twice(governors, kind or "")
    elif governors:
        kind = _makes("before")[governors[-1]].get(kind or "")
    if _BRACKETS.intersection(leading[:1]):
        return Form("aside")
    joiners = [text for text in trailing if text in _makes("after")][-1:]
    if joiners and not (is_quoted and joiners == ["'"]):
        kind = _makes("after")[joiners[0]].get(kind or "")
    elif "," in trailing and "," not in leading:
        kind = syntax("en")["comma_after"].get(kind, kind)
    elif "," in leading:
        kind = syntax("en")["comma_before"].get(kind, kind)
    if kind is None:
        return None
    keeps_person = kind == form.kind or kind in _KEEPS_PERSON
    agrees = kind == form.kind or kind in _AGREEING
    return Form(kind, "", form.person if keeps_person else ANYONE, form.wants if agrees else ANYONE)


def _governed_twice(governors: Sequence[str], kind: str) -> str | None:
    """ "so that", "in which", "in order to", "how to", "the fact that"."""
    inner = _makes("before")[governors[-1]].get(kind)
    if governors[-1] == "that":
        is_fact = governors[-2] not in ("so", "case", "provided")
        made = _makes("before")[governors[-2]].get("noun") if is_fact else "subordinate"
        return made if kind == "clause" else None
    if governors[-1] in ("which", "whom"):
        return inner if kind == "clause" else None
    return _makes("before")[governors[-2]].get(inner or "", inner)


@cache
def _makes(side: str) -> dict[str, dict[str, str]]:
    rows = syntax("en")[side]
    return {word: by_kind(row["makes"], "en") for row in rows for word in row["words"]}


@lru_cache(maxsize=20_000)
def ranks(before: tuple[Word, ...], category: str, inverts: bool) -> tuple[int, ...]:
    """For the function words before a head, in their order: the rank of each one's field."""
    subject, verb = own_subject((*before, Word("", form="VBZ"))), finite_verb(before)
    inverts |= subject is not None and verb is not None and subject > verb
    found: list[int] = []
    for k, word in enumerate(before):
        if k == subject or word.form in ("UH", "WDT", "WP"):
            name = SUBJECT
        elif (k == verb or (not k and word.form == "VB")) and is_operator(word):
            name = "inverted" if inverts else "operator"
        elif word.text in ("n't", "'s") or (word.text == "not" and not inverts):
            name = "inverted"  # as far out as the word before it
        elif not k and word.form == "TO":
            name = "adverb"
        elif category == "VERB" or word.form.startswith(("VB", "MD", "TO", "IN")):
            name = "auxiliary"
        else:
            name = DETERMINER if word.form in ("DT", "PRP$", "NNP") else "modifier"
        limit = found[-1] if found else rank_of("en", "auxiliary" if word.text == "not" else name)
        found.append(min(rank_of("en", name), limit))
    return tuple(found)
