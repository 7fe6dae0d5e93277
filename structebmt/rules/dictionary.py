"""Translations of an input node from the dictionary."""

import math
import re
import unicodedata
from collections.abc import Iterable, Iterator
from decimal import Decimal
from typing import NamedTuple

from structebmt.alignment.statistics import WORDS, shipped_statistics
from structebmt.frames.predicates import is_predicate
from structebmt.frames.rules import LATER_MENTION
from structebmt.frames.senses import modifier_senses, noun_senses, verb_senses
from structebmt.grammar.english import VERBATIM, pronoun_cases
from structebmt.grammar.forms import syntax
from structebmt.grammar.profiles import headword
from structebmt.grammar.word import Word
from structebmt.grammar.word_families import adverb_of, lemmas_of
from structebmt.lexicon import numerals
from structebmt.lexicon.derivation import derived
from structebmt.lexicon.dictionary import Gloss
from structebmt.lexicon.expressions import words_of
from structebmt.lexicon.patent_words import predicates, spelling, terms
from structebmt.lexicon.transliteration import name_spelling, romanize, similarity, to_katakana
from structebmt.memory.patterns import Core, core_contexts
from structebmt.resources import table
from structebmt.rules import features as f
from structebmt.rules import names
from structebmt.rules.features import Features
from structebmt.rules.input import Input
from structebmt.rules.rule import Origin
from structebmt.script import JAPANESE, KANJI, KATAKANA_WORD, fold
from structebmt.tree import NO_HEAD, Part

DICTIONARY = Origin("dictionary")
_MOST_GLOSSES, _MOST_MODIFIERS, _LONGEST_COMPOUND = 4, 3, 20
# Costs of a gloss: for another part of speech or reading than the parser saw; for a name as a name.
_OTHER_CATEGORY, _OTHER_READING, _NAME = 3.0, 2.0, -3.5
_SHORT_COMMAND = 2  # letters
_UNCOMMON = 3.0
_KNOWN_NAME = 2  # further copies that a name counts as, if the dictionary can spell it
_FITTING = {
    "VERB": {"VERB", "SURU"},
    "NA": {"NA", "NOUN"},
    "NAME": {"NAME", "NOUN"},
    "NOUN": {"NOUN", "NAME", "PRON", "ADV"},
    "OTHER": {"OTHER", "FUNCTION", "ADV"},
    "DET": {"DET", "ADJ"},
}
_NOUN_ENDS_AT = re.compile(r" (?:of|for|in|on|to|with|from|at|by|who|that) ")


class Option(NamedTuple):
    core: Core
    origin: Origin
    features: Features
    modifiers: tuple[int, ...] = ()  # the children that are part of the headword
    origins: tuple[Origin, ...] = ()  # of each word, where they differ


def glosses(
    sentence: Input,
    n: int,
    modifiers: tuple[int, ...] = (),
    category: str | None = None,
    most: int = _MOST_GLOSSES,
) -> list[Option]:
    """The likeliest few, by the dictionary's own order and by use in real translations.

    With a `category`, those of that word class come first, whatever the parser saw.
    """
    descriptions = tuple(table("dictionary")["descriptions"])
    best: dict[Core, Features] = {}
    for gloss in entries(sentence, n, modifiers):
        cost = _cost(sentence, n, gloss, alone=not modifiers)
        core = english_core(gloss) if sentence.target == "en" else japanese_core(sentence, n, gloss)
        cost += _OTHER_CATEGORY * (category not in (None, core.category))
        usable = core.words and not gloss.en.startswith(descriptions)
        if usable and (core not in best or cost < best[core][f.GLOSS_COST]):
            counted = (
                sentence.nodes[n].key if sentence.source == "ja" and not modifiers else gloss.ja
            )
            best[core] = {f.GLOSS_COST: cost, f.GLOSS_USAGE: _usage(sentence, counted, gloss.en)}
    if sentence.target == "en":
        _weigh_uncommon(best)
    ranked = sorted(best, key=lambda core: best[core][f.GLOSS_COST] - best[core][f.GLOSS_USAGE])
    shared = {f.DICTIONARY: 1, f.COMPOUND_GLOSS: len(modifiers)}
    return [Option(c, DICTIONARY, best[c] | shared, modifiers) for c in ranked[:most]]


def compound_glosses(sentence: Input, n: int) -> Iterator[Option]:
    """A noun with the bare modifiers just before it may be one headword: "post office"."""
    modifiers: tuple[int, ...] = ()
    for m in reversed(range(n)[-_MOST_MODIFIERS:]):
        node = sentence.nodes[m]
        has_shell = node.marker or node.marks or node.inner
        is_free = node.category in ("VERB", "NUM", "PRON")  # "your order" is no headword.
        if has_shell or is_free or node.parent not in (n, *modifiers):
            return
        modifiers = (m, *modifiers)
        if all(child in modifiers for k in modifiers for child in sentence.children[k]):
            yield from glosses(sentence, n, modifiers)


def by_halves(sentence: Input, text: str) -> Option | None:
    """A Japanese compound that the dictionary lacks, from two halves that it has."""

    def noun(word: str) -> Gloss | None:
        found = sentence.dictionary.english_for(word)
        return next((gloss for gloss in found if gloss.ja_category in ("NOUN", "NA")), None)

    shortest_end = 1 if KANJI.match(text[-1]) else 2
    splits = [
        second._replace(en=f"{first.en} {second.en}", cost=first.cost + second.cost)
        for cut in range(2, min(len(text) - shortest_end + 1, _LONGEST_COMPOUND))
        if (first := noun(text[:cut])) and (second := noun(text[cut:]))
    ]
    if not splits:
        return None
    gloss = min(splits, key=lambda split: split.cost)
    features = {
        f.DICTIONARY: 1,
        f.GLOSS_COST: gloss.cost + 1,
        f.GLOSS_USAGE: _usage(sentence, text, ""),
    }
    return Option(english_core(gloss), Origin("dictionary", flag="guessed"), features)


def _by_derivation(sentence: Input, n: int, text: str) -> list[Option]:
    """ "Imminently" from "imminent", and "drought-related" from "drought"."""

    def look_up(word: str) -> list[Gloss]:
        found = sentence.dictionary.japanese_for(word)
        return sorted(found, key=lambda gloss: gloss.cost - _usage(sentence, gloss.ja, word))

    node = sentence.nodes[n]
    is_word = _ORDINARY_WORD.fullmatch(text) and (node.category != "NOUN" or "-" not in text)
    if not is_word or node.category == "NAME":
        return []
    if not (gloss := derived(fold(text), look_up) or derived(node.key, look_up)):
        return []
    core = japanese_core(sentence, n, gloss)
    if node.category != "VERB" and gloss.ja_category == "SURU":
        core = Core("NOUN", 0, core.words[:1])
    features = {
        f.DICTIONARY: 1,
        f.GLOSS_COST: gloss.cost,
        f.GLOSS_USAGE: _usage(sentence, "", text),
    }
    return [Option(core, Origin("dictionary", flag="guessed"), features)]


def attests(sentence: Input, n: int, core: Core) -> bool:
    """Whether the dictionary has this translation, which makes a rare one believable."""
    if sentence.source == "ja":
        spellings, wanted = {sentence.tree.tokens[sentence.tree.nodes[n].head].lemma}, core.text
        if (usual := usual_gloss(spellings, sentence.nodes[n].category)) and usual.en == wanted:
            return True
    else:
        written = "".join(word.lemma for word in core.words)
        spellings, wanted = {written, written.removesuffix("する")}, sentence.nodes[n].key
    return any(wanted in sentence.dictionary.english_words(word) for word in spellings)


def _cost(sentence: Input, n: int, gloss: Gloss, alone: bool) -> float:
    wanted, head = sentence.nodes[n].category, sentence.tree.tokens[sentence.tree.nodes[n].head]
    category = gloss.ja_category if sentence.source == "ja" else gloss.en_category
    cost = gloss.cost + _OTHER_CATEGORY * (category not in _FITTING.get(wanted, {wanted}))
    if sentence.source == "ja" and alone and not head.inflection:
        cost += _OTHER_READING * (to_katakana(gloss.reading) != head.reading)
        cost += _OTHER_CATEGORY * (
            (wanted, gloss.en_category) == ("NOUN", "VERB") and _is_in_compound(sentence, n)
        )
        cost += _NAME * (wanted == category == "NAME")
    return cost


def _is_in_compound(sentence: Input, n: int) -> bool:
    """The 計算 of 計算コスト is "calculation", though it is "calculate" before する."""
    node = sentence.nodes[n]
    return node.relation == "compound" and sentence.nodes[node.parent].category == "NOUN"


def _weigh_uncommon(found: dict[Core, Features]) -> None:
    """The language model gives an unknown word the probability of its whole class, and so would
    take "pyrexia" for "fever". Only the dictionary's first choice may be so uncommon."""
    counts = shipped_statistics()[WORDS].en
    for core in sorted(found, key=lambda core: found[core][f.GLOSS_COST])[1:]:
        found[core][f.GLOSS_COST] += _UNCOMMON * any(
            counts.get(w, 0) < 2 for w in core.text.split()
        )


def _usage(sentence: Input, ja: str, en: str) -> float:
    """How often real translations use this gloss, as a log probability from the shipped counts."""
    counts = shipped_statistics()[WORDS]
    total = counts.ja.get(ja, 0) if sentence.source == "ja" else counts.en.get(en.lower(), 0)
    partners = counts.links.get(ja, {})
    linked = min((partners.get(word, 0.0) for word in en.lower().split()), default=0.0)
    return math.log((linked + 0.1) / (total + 1) + 0.003)


def english_core(gloss: Gloss) -> Core:
    category = "ADV" if gloss.en_category in ("FUNCTION", "OTHER") else gloss.en_category
    if category == "NOUN" and gloss.en[:1].isupper():
        category = "NAME"
    is_phrase = category == "NOUN" and " of " in gloss.en  # "the sense of hearing"
    text = gloss.en.removeprefix("the ") if is_phrase else gloss.en
    text = text.removesuffix(" of") if category == "NOUN" else text  # The の before it says that.
    texts = text.split()
    main = 0 if category == "VERB" else len(_NOUN_ENDS_AT.split(text)[0].split()) - 1
    return Core(category, main, tuple(Word(text, text) for text in texts))


def japanese_core(sentence: Input, n: int, gloss: Gloss) -> Core:
    stem = gloss.ja.removesuffix("する") if gloss.conjugation == "サ行変格" else gloss.ja
    if gloss.ja_category == "SURU" or (stem != gloss.ja and len(stem) > 1):
        return with_suru(stem)
    category = "ADV" if gloss.ja_category in ("FUNCTION", "OTHER") else gloss.ja_category
    if (sentence.nodes[n].category, category) == ("NAME", "NOUN"):
        category = "NAME"
    return Core(category, 0, (Word(gloss.ja, gloss.ja, gloss.conjugation),))


def with_suru(noun: str) -> Core:
    return Core("VERB", 1, (Word(noun, noun), Word("する", "する", "サ行変格")))


_USUAL, _UNUSUAL = -4.0, 6.0  # for the sense that the tables prefer, and for the word's others


def entries(sentence: Input, n: int, modifiers: tuple[int, ...]) -> list[Gloss]:
    found = _look_up(sentence, n, modifiers)
    if sentence.target == "en":
        found = _with_usual(sentence, n, modifiers, found)
        found = _as_adverbs(sentence, n, found) or _without_names(sentence, n, found)
    return found


def _look_up(sentence: Input, n: int, modifiers: tuple[int, ...]) -> list[Gloss]:
    tree, node = sentence.tree, sentence.tree.nodes[n]
    head = tree.tokens[node.head]
    if sentence.source == "ja":
        return [
            gloss
            for word in spellings_of(sentence, n, modifiers)
            for gloss in sentence.dictionary.english_for(word)
        ]
    prefix = [tree.surface(tree.nodes[m].content) for m in modifiers]
    written = (sentence.nodes[n].key, tree.surface(node.content))
    spellings = dict.fromkeys(fold(" ".join([*prefix, word])) for word in written)
    found = [gloss for word in spellings for gloss in sentence.dictionary.japanese_for(word)]
    if head.form.islower() and len(head.form) <= _SHORT_COMMAND and not modifiers:
        return [gloss for gloss in found if gloss.en.islower()]  # "ed" is not "ED", nor "Ed".
    if found or modifiers or tree.is_verbatim(n):
        return found
    # "Look up" may be known only as "look". A capital hides a plural from the tagger: "Germans".
    is_plural = _may_be_plural(sentence, n)
    lemmas = (fold(head.form[:-1]) if is_plural else head.lemma, *lemmas_of(fold(head.form)))
    return next(filter(None, map(sentence.dictionary.japanese_for, lemmas)), [])


def _may_be_plural(sentence: Input, n: int) -> bool:
    head = sentence.tree.nodes[n].head
    form = sentence.tree.tokens[head].form
    is_likely = form.endswith("ans") or (head == 0 and form.endswith("s"))
    return sentence.nodes[n].category == "NAME" and form.istitle() and is_likely


def spellings_of(sentence: Input, n: int, modifiers: tuple[int, ...] = ()) -> list[str]:
    """Of a Japanese word."""
    tree, node = sentence.tree, sentence.tree.nodes[n]
    head, forms = tree.tokens[node.head], [token.form for token in headword(tree, node)]
    prefix = "".join(tree.surface(tree.nodes[m].content) for m in modifiers)
    written = (head.lemma, head.norm) if len(forms) == 1 else ("".join(forms),)
    return list(dict.fromkeys(prefix + word for word in written if word))


def _with_usual(
    sentence: Input, n: int, modifiers: tuple[int, ...], found: list[Gloss]
) -> list[Gloss]:
    if not (usual := usual_gloss(spellings_of(sentence, n, modifiers), sentence.nodes[n].category)):
        return found
    if usual.en_category == "PRON":
        usual = usual._replace(en=_in_case(usual.en, sentence.nodes[n].marker))
    least = min((gloss.cost for gloss in found), default=0.0)
    others = (gloss._replace(cost=gloss.cost + _UNUSUAL) for gloss in found)
    reading = sentence.tree.tokens[sentence.tree.nodes[n].head].reading
    return [usual._replace(cost=least + _USUAL, reading=reading), *others]


def _in_case(pronoun: str, marker: str) -> str:
    subject, *others = pronoun_cases(pronoun)
    return subject if marker in ("が", "は", "も") else others[-1 if marker == "の" else 0]


def _without_names(sentence: Input, n: int, found: list[Gloss]) -> list[Gloss]:
    """Nearly every common noun is somebody's name too: 寿命 is not "Jumyou"."""
    words = [gloss for gloss in found if gloss.ja_category != "NAME"]
    node, head = sentence.nodes[n], sentence.tree.tokens[sentence.tree.nodes[n].head]
    is_name = node.category == "NAME" and ("固有名詞" in head.xpos or node.relation == "compound")
    return words if words and not is_name else found


def _as_adverbs(sentence: Input, n: int, found: list[Gloss]) -> list[Gloss]:
    """For an adjective that says how: the dictionary's own 非常に, or else "-ly"."""
    node = sentence.nodes[n]
    if node.category not in ("ADJ", "NA") or is_predicate(node) or node.parent == NO_HEAD:
        return []
    if sentence.nodes[node.parent].key in table("frames/cases")["take_a_complement"].split():
        return []
    written = sentence.tree.surface(sentence.tree.nodes[n].content) + node.marker
    listed = [g for g in sentence.dictionary.english_for(written) if g.en_category == "ADV"]
    derived = (g._replace(en=adverb_of(g.en)) for g in found if g.en_category == "ADJ")
    adverbs = listed or [gloss for gloss in derived if gloss.en]
    return [g._replace(ja_category=node.category, en_category="ADV") for g in adverbs]


_NOUN_KINDS = ("count", "mass", "attribute", "quality", "plural")
_ACTIONS = ("ion", "ment", "sis", "ison")


def usual_gloss(spellings: Iterable[str], category: str) -> Gloss | None:
    """For a word that the parser has put in this `category`."""
    for word in spellings:
        if found := _verb(word) if category == "VERB" else _other(word, category):
            return Gloss(word, category, "", *found, 0.0)
    return None


def _verb(word: str) -> tuple[str, str] | None:
    """A patent's Chinese-style verbs mean the same elsewhere. Its native ones have many senses."""
    if sense := verb_senses().get(word):
        kind = "ADJ" if sense.english.startswith("be ") else "VERB"
        return sense.english.removeprefix("be "), kind
    entry = predicates().get(word) if word[-1:] >= "ァ" else None
    is_plain = entry and entry.kind in ("act", "place", "change") and " " not in entry.english
    return (entry.english, "VERB") if entry and is_plain else None


def _other(word: str, category: str) -> tuple[str, str] | None:
    if category in ("NOUN", "NAME") and (sense := noun_senses().get(word)):
        return sense.english, "NOUN"
    if category in ("ADJ", "NA", "NOUN") and (english := modifier_senses("adjectives").get(word)):
        return english, "ADJ"
    if category == "PRON" and (english := modifier_senses("pronouns").get(word)):
        return english, "PRON"
    kinds = terms().get(spelling(word), {}) if category == "NOUN" and len(word) > 1 else {}
    if category == "NOUN" and not kinds and (entry := predicates().get(word)) and entry.in_compound:
        return (entry.in_compound, "NOUN") if entry.in_compound.endswith(_ACTIONS) else None
    return next(((kinds[kind], "NOUN") for kind in _NOUN_KINDS if kind in kinds), None)


_ORDINARY_WORD = re.compile(r"[A-Za-z][a-z -]*")  # not an acronym or an identifier


def options(sentence: Input, n: int) -> list[Option]:
    """At least one of them covers the node alone."""
    text = _written(sentence, n)
    if n in sentence.names:
        return [_name(sentence, n), *compound_glosses(sentence, n)]
    if (value := numerals.value_of(text, sentence.source)) is not None:
        cores = (
            _core(sentence, spelled, "NUM", "CD") for spelled in _spellings(sentence, text, value)
        )
        return [Option(core, Origin("pattern"), {f.NUMERAL: 1}) for core in cores]
    if sentence.source == "en" and sentence.is_title(n):
        title = syntax("ja")["titles"][sentence.nodes[n].key]
        return [Option(_core(sentence, title, "NOUN", ""), DICTIONARY, {f.DICTIONARY: 1})]
    if sentence.source == "en":
        found = [*glosses(sentence, n), *compound_glosses(sentence, n)] if text[0].isalpha() else []
        found = found or _by_derivation(sentence, n, text)
        copied = _copied(sentence, n, text, doubtful=bool(_ORDINARY_WORD.fullmatch(text)))
        if f.COPIED_NAME in copied.features and text.istitle() and _has_spelling(sentence, n):
            copied.features[f.COPIED_NAME] += _KNOWN_NAME
        return [*found, copied]
    if not JAPANESE.search(text):
        return [_copied(sentence, n, text, doubtful=False)]
    alone = [*glosses(sentence, n), *_conjunctions(sentence, n)]
    alone = alone or [by_halves(sentence, text) or _transliterated(sentence, n, text)]
    return [*alone, *compound_glosses(sentence, n)]


def _name(sentence: Input, n: int) -> Option:
    parts = names.spelled(sentence.names[n], sentence.model)
    if sentence.target == "en":
        parts = [part._replace(text=word) for part in parts for word in part.text.split()]
    words = tuple(Word(text, text, "", "NNP" * (sentence.target == "en")) for text, _ in parts)
    core, origins = Core("NAME", len(words) - 1, words), tuple(part.origin for part in parts)
    if all(origin.kind == "copied" for origin in origins):
        return Option(core, origins[0], {f.COPIED_NAME: 1}, (), origins)
    key = sentence.nodes[n].key
    usage = _usage(sentence, *((key, core.text) if sentence.source == "ja" else (core.text, key)))
    return Option(core, origins[0], {f.DICTIONARY: 1, f.GLOSS_USAGE: usage}, (), origins)


def misreads_name(sentence: Input, n: int, core: Core) -> bool:
    """Whether a translation was only ever that of the common word: "forest" for 森さん."""
    name = sentence.names.get(n)
    if not (name and names.is_ambiguous(name, sentence.model)):
        return False
    seen = sentence.memory.patterns.outcomes(core_contexts(sentence.nodes, n)[1])
    return core.encode() not in seen.counts


def is_general_usable(sentence: Input, n: int, core: Core) -> bool:
    """The general model knows that 中国 may be "Chinese". But it writes people its own way, and
    family names in capitals."""
    if not (name := sentence.names.get(n)):
        return is_ordinary(sentence, n) and not _is_shouted(sentence, n, core)
    is_misread = core.category != "NAME" and names.is_ambiguous(name, sentence.model)
    is_plain = name.is_one_word and not name.is_person
    return is_plain and not (is_misread or _is_shouted(sentence, n, core))


def _is_shouted(sentence: Input, n: int, core: Core) -> bool:
    reading = sentence.tree.tokens[sentence.tree.nodes[n].head].reading
    capitals = (word.text for word in core.words if word.text.isupper() and word.text != "I")
    return bool(reading) and any(len(w) > 4 or similarity(reading, w) == 1 for w in capitals)


def _has_spelling(sentence: Input, n: int) -> bool:
    """Whether Japanese has its own way to write an English name, as for Kenya."""
    is_plural = _may_be_plural(sentence, n)
    return any(is_plural or gloss.en[0].isupper() for gloss in _look_up(sentence, n, ()))


def is_miswritten(sentence: Input, n: int, core: Core) -> bool:
    """An example that began with a name may have taught it in lower case: "germany"."""
    if (sentence.source, sentence.nodes[n].category, core.category) != ("ja", "NAME", "NOUN"):
        return False
    known = {gloss.en for gloss in _look_up(sentence, n, ())}
    return core.text not in known and core.text.title() in known


def is_ordinary(sentence: Input, n: int) -> bool:
    """Whether the node is a word of the source language, and no number, code or term."""
    node = sentence.nodes[n]
    is_native = bool(JAPANESE.search(node.key)) if sentence.source == "ja" else node.key.isalpha()
    return is_native and node.category != "NUM" and not sentence.is_title(n)


def other_forms(sentence: Input, n: int, core: Core) -> list[Core]:
    """The other cases of an English pronoun, the other numbers of a determiner, and the adverb
    of an adjective."""
    if sentence.target != "en" or len(core.words) != 1:
        return []
    text, lists = core.words[0].text, table("frames/english")
    if core.category == "ADJ" and sentence.links[n] == "manner" and (adverb := adverb_of(text)):
        return [Core("ADV", 0, (Word(adverb, adverb, "", "RB"),))]
    tags = ("PRP", "PRP", "PRP$")
    cases = pronoun_cases(text) if core.category == "PRON" else []
    forms = dict(zip([*cases, *cases[-1:]], tags, strict=False))
    for name in ("before_a_plural", "before_a_mass"):
        if sentence.nodes[n].relation != "nsubj" and (other := lists[name].get(text)):
            forms[other] = "DT"
    return [Core(core.category, 0, (Word(t, t, "", tag),)) for t, tag in forms.items() if t != text]


def anaphor(sentence: Input, n: int) -> Option | None:
    """前記 is "the"."""
    head = sentence.tree.tokens[sentence.tree.nodes[n].head]
    is_anaphor = head.form in table("frames/nouns")["anaphors"] and not sentence.children[n]
    if (
        not is_anaphor
        or sentence.nodes[n].relation != "det"
        or LATER_MENTION in sentence.model.rules.disabled
    ):
        return None
    return Option(_core(sentence, "the", "DET", "DT"), Origin("pattern", rule=LATER_MENTION), {})


def _written(sentence: Input, n: int) -> str:
    tree, node = sentence.tree, sentence.tree.nodes[n]
    if sentence.source == "en":
        return tree.surface(node.content).replace(" … ", " ")
    forms = (token.form for token in headword(tree, node))
    text = tree.surface(node.content) if tree.is_verbatim(n) else "".join(forms)
    if JAPANESE.search(text) or not any(map(str.isalnum, text)):
        return text
    return re.sub("[！-～、]", lambda wide: _narrow(wide[0]), text)


def _narrow(letter: str) -> str:
    return "," if letter == "、" else unicodedata.normalize("NFKC", letter)


def _spellings(sentence: Input, text: str, value: Decimal) -> list[str]:
    """Digits stay as they are written, though a small number may also become a word."""
    spellings = numerals.spellings(value, sentence.target)
    if not re.fullmatch(r"[0-9.,]+", digits := fold(text)):
        return spellings
    return [
        word for word in spellings if word.isalpha() and digits.isdigit() and digits[0] != "0"
    ] + [digits]


def _conjunctions(sentence: Input, n: int) -> Iterator[Option]:
    for chosen in sentence.predictions.expressions(n, Part.CONTENT):
        for words in filter(None, map(words_of, chosen.choice.sense.english)):
            yield Option(
                _core(sentence, " ".join(words), "ADV", "RB"), DICTIONARY, {f.DICTIONARY: 1}
            )


def _copied(sentence: Input, n: int, text: str, doubtful: bool) -> Option:
    """`doubtful`: it is a word of the source language, and should have been translated."""
    node = sentence.nodes[n]
    if sentence.target == "ja" and node.category == "VERB":
        core = with_suru(node.key if doubtful else text)
    else:
        category = "NA" if sentence.target == "ja" and node.category == "ADJ" else "NAME"
        core = Core(category, 0, (Word(text, text, "", VERBATIM * (sentence.target == "en")),))
    kind = f.COPIED_WORD if doubtful and node.category != "NAME" else f.COPIED_NAME
    return Option(core, Origin("copied", flag="copied" if doubtful else None), {kind: 1})


def _transliterated(sentence: Input, n: int, text: str) -> Option:
    if KATAKANA_WORD.fullmatch(to_katakana(text)):
        spelled = romanize(text).title()
    else:
        spelled = name_spelling(
            "".join(t.reading for t in headword(sentence.tree, sentence.tree.nodes[n]))
        )
    if not (spelled.strip() and spelled.isascii()):
        return _copied(sentence, n, text, doubtful=True)
    origin = Origin("copied", flag="transliterated")
    return Option(_core(sentence, spelled, "NAME", "NNP"), origin, {f.COPIED_WORD: 1})


def _core(sentence: Input, text: str, category: str, tag: str) -> Core:
    words = tuple(Word(part, part, "", tag * (sentence.target == "en")) for part in text.split())
    return Core(category, len(words) - 1, words)


_ENGLISH = {"VERB": "VERB", "ADJ": "ADJ", "NA": "ADJ", "ADV": "ADV", "NAME": "NAME", "NUM": "NUM"}
_JAPANESE = {"ADJ": "NA", "ADV": "ADV", "NAME": "NAME"}


def term_option(sentence: Input, n: int) -> Option:
    core = (_english if sentence.target == "en" else _japanese)(sentence, n, sentence.terms[n])
    return Option(core, Origin("pattern" if n in sentence.set_words else "glossary"), {})


def _english(sentence: Input, n: int, term: str) -> Core:
    import lemminflect

    category = _ENGLISH.get(sentence.nodes[n].category, "NOUN")
    words = term.split()
    if category == "VERB":
        known = lemminflect.getAllLemmas(words[0])
        if known and "VERB" not in known:  # The term is a noun, and its Japanese has する.
            term = f"{table('english')['light_verb']} {term}"
    return english_core(Gloss("", "", "", term, category, 0.0))


def _japanese(sentence: Input, n: int, term: str) -> Core:
    """The dictionary tells how it conjugates: by the term, or by the longest ending that it has."""
    category = sentence.nodes[n].category
    if category == "VERB" and term.endswith("する") and len(term) > 3:
        return with_suru(term.removesuffix("する"))
    if category in ("VERB", "ADJ"):
        for start in range(len(term) - 1):
            for gloss in sentence.dictionary.english_for(term[start:]):
                if gloss.conjugation and gloss.ja_category in ("VERB", "ADJ"):
                    return japanese_core(sentence, n, gloss._replace(ja=term))
    if category == "VERB":
        return with_suru(term)
    term = term.removesuffix("な") if category == "ADJ" else term
    term = term.removesuffix("する") if len(term) > 3 else term
    return Core(_JAPANESE.get(category, "NOUN"), 0, (Word(term, term),))
