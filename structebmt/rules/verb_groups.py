"""Composing a predicate's function words from the votes on its expressions and its tense."""

from collections.abc import Container, Iterator, Sequence
from typing import NamedTuple

from structebmt import tense
from structebmt.grammar.profiles import NEGATIVE, is_past, is_question, word_set
from structebmt.grammar.word import Word
from structebmt.lexicon.expressions import CHAIN_ROLES, default_lexicon
from structebmt.memory.patterns import HOLE
from structebmt.resources import table
from structebmt.rules.input import Input
from structebmt.rules.predictions import LIKELY, templates
from structebmt.tense import Main, category_of, verb_group
from structebmt.tree import NO_HEAD, Part

Words = tuple[Word, ...]
_PLAIN_FORMS = {"NOUN": "NN", "ADJ": "JJ"}
_PAST, _COPULA = Word("た", "た", "た"), Word("だ", "だ", "だ")


class _Chain(NamedTuple):
    links: list[str]  # from the outermost in
    past: bool
    mood: str | None


def english_groups(sentence: Input, n: int, category: str, is_be: bool) -> Iterator[Words]:
    """Verb groups for a Japanese predicate; none if one of its function words has no link."""
    node, prediction = sentence.nodes[n], sentence.predictions.tense(n)
    has_copula = not word_set("noun_suffixes", "ja").issuperset(node.gist.split())
    if not (has_copula or node.category in ("VERB", "ADJ") or (prediction and "S" in node.frame)):
        return
    changes_kind = (node.category, category) == ("VERB", "NOUN")
    if (
        changes_kind
        or category in ("ADV", "FUNCTION", "DET")
        or not (chain := chain_of(sentence, n))
    ):
        return
    past = chain.past or (inherits_past(sentence, n) and shares_tense(sentence, n))
    categories = [chain.mood or category_of(past=past)]
    if prediction and not (chain.links or chain.mood):
        odds = prediction.probabilities
        categories += [c for c in odds if odds[c] > LIKELY and tense.is_past(c) <= past]
    main = (Main.BE if is_be else Main.VERB) if category == "VERB" else Main.COMPLEMENT
    inverts = is_question(node.gist) and node.parent == NO_HEAD and "V" not in node.frame
    hole = Word(HOLE, form=_PLAIN_FORMS.get(category, ""))
    groups = [
        verb_group(c, chain.links, question=inverts, main=main) for c in dict.fromkeys(categories)
    ]
    if node.parent != NO_HEAD and "S" not in node.frame:
        groups += (verb_group(None, chain.links, main=main, form=form) for form in ("VB", "VBG"))
    if sentence.links[n] == "content" and node.marker != "と":
        group = verb_group(None, chain.links, main=main)
        groups.append(group._replace(before=(Word("to", "to", "", "TO"), *group.before)))
    lacks_agent = "O" in node.frame and "S" not in node.frame and main == Main.VERB
    if lacks_agent and not chain.mood and {"れる", "たい"}.isdisjoint(node.gist.split()):
        groups.append(verb_group(categories[0], chain.links, question=inverts, passive=True))
    for group in groups:
        yield group.around(hole)
        if category == "NOUN" and "D" not in node.frame:
            yield (*group.before, Word("a", "a", "", "DT"), hole)


def shares_tense(sentence: Input, n: int) -> bool:
    """Whether a clause happens with its head: 着くと, but not the quotation of 着くと言った."""
    node = sentence.nodes[n]
    if node.marker in word_set("chaining", "ja"):
        return True
    is_timed = node.marker in word_set("simultaneous", "ja") and node.relation == "advcl"
    return is_timed and (node.marker != "と" or node.comma)


def inherits_past(sentence: Input, n: int) -> bool:
    """Only the last verb of a Japanese chain shows the tense."""
    node = sentence.nodes[n]
    while node.relation == "advcl" and not is_past(node.gist):
        node = sentence.nodes[node.parent]
    return node is not sentence.nodes[n] and is_past(node.gist)


def chain_of(sentence: Input, n: int, without: Container[str] = ()) -> _Chain | None:
    rules = table("shells")["ja"]
    chosen = {c.occurrence.headword: c for c in sentence.predictions.expressions(n, Part.INNER)}
    names = [
        name.lstrip(NEGATIVE) for name in sentence.nodes[n].gist.split() if name not in without
    ]
    links: list[str] = []
    past, mood = False, None
    for name, following in reversed(list(zip(names, [*names[1:], ""], strict=False))):
        after = chosen.get(following)
        if after and after.choice.sense.attaches[0] == rules["attachments"].get(name):
            continue  # The た of たほうがいい and the う of うとする mean nothing themselves.
        if name == _PAST.lemma and any(link.endswith(" VB") for link in links):
            links.append("have VBN")  # たかもしれない
        elif name == _PAST.lemma:
            past = True
        elif name in rules["moods"]:
            mood = rules["moods"][name]
        elif name in rules["links"]:
            links.append(rules["links"][name])
        elif name in chosen:
            links += templates(chosen[name])[:1] * (chosen[name].choice.sense.role in CHAIN_ROLES)
        elif senses := [s for s in default_lexicon().senses_of(name) if s.role in CHAIN_ROLES]:
            links.append(senses[0].english[0])  # The gist calls てる by the headword ている.
        elif name not in rules["noun_suffixes"]:
            return None
    requests = any(link.startswith("please") for link in links)
    return _Chain([link for link in links if link != "_"], past, "imperative" if requests else mood)


def with_japanese_auxiliary(
    sentence: Input, n: int, given: Words, lost: Sequence[str]
) -> Words | None:
    """Function words for part of the English, completed by an expression for the rest."""
    words = tuple(word for word in lost if word.islower())  # without tags such as VB
    near = tuple(table("shells")["en"]["near_modals"].get(word, word) for word in words)
    attempts = (words, near, words[1:], near[:1], tuple(word for word in near if word != "to"))
    found = next(
        filter(None, (sentence.predictions.candidates(a, Part.INNER) for a in attempts)), None
    )
    if not found:
        return None
    sense = found[0].sense
    stop = 1 + next(k for k, word in enumerate(given) if word.text == HOLE)
    while stop < len(given) and given[stop].lemma in word_set("voice", "ja"):
        stop += 1
    before, after = given[:stop], given[stop:]
    if sense.attaches[0] == "plain" and {"have", "VBN"}.issubset(sentence.nodes[n].gist.split()):
        before, after = (*before, _PAST), ()  # In "may have gone" the past is the verb's own.
    if not sense.paradigm:
        after = (_COPULA,) * bool(default_lexicon().lookup(sense.headword + _COPULA.text))  # べきだ
    elif sense.paradigm == "形容詞":
        after = tuple(word for word in after if word.paradigm != "ます")  # はずがない takes none.
    return (*before, Word(sense.headword, sense.headword, sense.paradigm), *after)
