"""Shells and markers composed from the choices for their parts, where patterns are few or none.

An unseen expression gets its words from its class or the lexicon (see `Chooser`); here those
words get their place and form: a subordinator before its clause, a modal before a bare verb.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import cache

from structebmt.grammar.expression_choice import Words
from structebmt.grammar.profiles import NOMINAL, is_question
from structebmt.grammar.roles import CLAUSE
from structebmt.grammar.tense import Main, category_of, is_past, verb_group
from structebmt.grammar.word import Word
from structebmt.lexicon.expressions import CHAIN_ROLES, Lexicon, Sense, default_lexicon, words_of
from structebmt.lexicon.expressions.model import HOLES
from structebmt.memory.example import AFTER, BEFORE
from structebmt.memory.patterns import HOLE, Core
from structebmt.resources import table
from structebmt.translation.advice import Chosen
from structebmt.translation.task import Task
from structebmt.tree import NO_HEAD, Part

Composed = tuple[Word, ...]
# What stands in for the two probabilities of a pattern.
COMPOSED_PRIOR, COMPOSED_REVERSE = 0.3, -2.0
_HOLE = Word(HOLE)
_LIKELY = 0.12  # the least share for a second category or a second translation
_NON_FINITE = ("VB", "VBG")


def english_shells(task: Task, n: int, core: Core) -> Iterator[Composed]:
    """Verb groups for a Japanese predicate; nothing if some word of its shell has no link."""
    node, prediction = task.nodes[n], task.advice.tense(n)
    predicative = node.category in ("VERB", "ADJ") or node.gist not in ("", "達", "さん")
    if not (prediction and predicative) or core.category in ("ADV", "FUNCTION", "DET"):
        return
    if (read := _links(task, n)) is None or (node.category, core.category) == ("VERB", "NOUN"):
        return
    links, past, mood = read
    categories: list[str | None] = [mood or category_of(past=past)]
    if not (links or mood):
        odds = prediction.probabilities
        categories += [c for c in odds if odds[c] > _LIKELY and is_past(c) <= past]
    categories += [None] * (demanded_role(task, n) in _NON_FINITE)
    main = (
        Main.COMPLEMENT if core.category != "VERB" else Main.BE if core.text == "be" else Main.VERB
    )
    asks = is_question(node.gist) and node.parent == NO_HEAD and "V" not in node.frame
    for category in dict.fromkeys(categories):
        form = demanded_role(task, n) or "VB"
        group = verb_group(category, links, question=asks, main=main, form=form)
        yield group.around(_HOLE._replace(form={"NOUN": "NN", "ADJ": "JJ"}.get(core.category, "")))
        if core.category == "NOUN" and "D" not in node.frame:
            yield (*group.before, Word("a", "a", "", "DT"), _HOLE._replace(form="NN"))


def _links(task: Task, n: int) -> tuple[list[str], bool, str | None] | None:
    """The chain of a shell from the outermost link in, whether it is past, and its mood."""
    rules = table("shells")["ja"]
    chosen = {c.occurrence.headword: c for c in task.advice.expressions(n, Part.INNER)}
    names = [name.lstrip("¬") for name in task.nodes[n].gist.split()]
    links: list[str] = []
    past, mood = False, None
    for k in reversed(range(len(names))):
        name, after = names[k], chosen.get(names[k + 1]) if k + 1 < len(names) else None
        if after and after.choice.sense.attaches[0] == rules["attachments"].get(name):
            continue  # The た of たほうがいい and the う of うとする mean nothing themselves.
        if name == "た" and any(link.split()[-1] == "VB" for link in links):
            links.append("have VBN")  # たかもしれない
        elif name == "た":
            past = True
        elif name in rules["moods"]:
            mood = rules["moods"][name]
        elif name in rules["links"]:
            links.append(rules["links"][name])
        elif name in chosen and chosen[name].choice.sense.role in CHAIN_ROLES:
            links.append(_templates(chosen[name])[0])
        elif name not in chosen:  # The gist may name it by another headword: ている for てる.
            senses = (s for s in default_lexicon().senses_of(name) if s.role in CHAIN_ROLES)
            if (sense := next(senses, None)) is None:
                return None
            links.append(sense.english[0])
    links = [link for link in links if link != "_"]
    return links, past, "imperative" if any(link.startswith("please") for link in links) else mood


def demanded_role(task: Task, n: int) -> str | None:
    """What the likeliest English of a node's marker governs: CLAUSE, VB, VBG or NOUN."""
    marker = _main_marker(task, n)
    return _hole(_templates(marker)[0]) if marker else None


def english_edges(task: Task, n: int, role: str) -> Iterator[tuple[str, Composed]]:
    """Each side and outer words for a phrase of this role."""
    if (marker := _main_marker(task, n)) is None:
        return
    wanted = {role, "NOUN"} if role in (*NOMINAL, "VBG") else {role}
    templates = _templates(marker)
    fitting = [template for template in templates if _hole(template) in wanted]
    for template in fitting[:2] or templates[:1]:
        words = tuple(
            _HOLE if text in HOLES else Word(text, text, "", "IN") for text in template.split()
        )
        if words[0] != _HOLE:
            yield AFTER, words
        if role == CLAUSE or words[0] == _HOLE or task.nodes[n].comma:
            yield (
                BEFORE,
                (*words, Word(",", ",", "", ",")) if words[-1] == _HOLE != words[0] else words,
            )


def fits(task: Task, n: int, role: str) -> bool:
    """False if the marker's likely English cannot govern a phrase of this role."""
    marker = _main_marker(task, n)
    holes = (
        {_hole(template) for template in _templates(marker)}
        if marker and not marker.is_simple
        else {role}
    )
    return role in holes or ("NOUN" in holes and role not in (CLAUSE, "VB"))


def _main_marker(task: Task, n: int) -> Chosen | None:
    """について in については, and にもかかわらず in のにもかかわらず."""
    markers = task.advice.expressions(n, Part.OUTER)
    return max(markers, key=lambda m: (not m.is_simple, bool(m.choice.best)), default=None)


def _templates(chosen: Chosen) -> list[str]:
    """The likely English as lexicon defaults, which say what form follows the words."""
    sense = chosen.choice.sense
    known = _templates_by_words(default_lexicon(), sense.role in CHAIN_ROLES, sense.negates)
    likely = [words for words, share in chosen.choice.english.items() if words and share > _LIKELY]
    own = [t for words in likely for t in sense.english if words_of(t) == words]
    borrowed = [t for words in likely for t in known.get(words, ())]
    ranked = sorted([*own, *borrowed], key=lambda template: likely.index(words_of(template)))
    return list(dict.fromkeys([*ranked, *sense.english]))


@cache
def _templates_by_words(lexicon: Lexicon, in_chain: bool, negates: bool) -> dict[Words, list[str]]:
    templates = defaultdict(list)
    for sense in lexicon.senses:
        if (sense.role in CHAIN_ROLES, sense.negates) == (in_chain, negates):
            for template in sense.english:
                templates[words_of(template)].append(template)
    return templates


def _hole(template: str) -> str:
    return next(text for text in template.split() if text in HOLES)


def japanese_edges(task: Task, n: int, role: str) -> Iterator[tuple[str, Composed]]:
    """A noun's marker may follow a clause too, by way of こと."""
    words = task.advice.english_words(n, Part.OUTER)
    candidates = task.advice.candidates(words, Part.OUTER) or task.advice.candidates(
        words[-1:], Part.OUTER
    )
    senses = [candidate.sense for candidate in candidates]
    attachment = {"noun"} if role != CLAUSE else {"plain", *table("japanese")["forms"]}
    fitting = [sense for sense in senses if attachment & set(sense.attaches)]
    for sense in fitting[:3] or senses[:1]:
        nominalizer = [Word("こと", "こと")] * (role == CLAUSE and not fitting)
        yield BEFORE, (_HOLE, *nominalizer, _word(sense))


def with_japanese_auxiliary(
    task: Task, n: int, shell: Composed, lost: Sequence[str]
) -> Composed | None:
    """A shell for part of the English, completed by an expression for the words that it lacks."""
    gist = task.nodes[n].gist.split()
    words = tuple(word for word in lost if word.islower())  # without tags such as VB
    near = tuple(table("shells")["en"]["near_modals"].get(word, word) for word in words)
    tries = (words, near, words[1:], near[:1], tuple(word for word in near if word != "to"))
    found = (task.advice.candidates(attempt, Part.INNER) for attempt in tries)
    if (sense := next((candidates[0].sense for candidates in found if candidates), None)) is None:
        return None
    hole = next(k for k, word in enumerate(shell) if word.text == HOLE)
    rest = shell[hole + 1 :] if sense.paradigm else ()
    earlier = [Word("た", "た", "た")] * (
        sense.attaches[0] == "plain" and "VBN" in gist and "have" in gist
    )
    if earlier:  # "may have gone": the past belongs to the verb, not to the guess.
        rest = ()
    if not sense.paradigm and default_lexicon().lookup(sense.headword + "だ"):
        rest = (Word("だ", "だ", "だ"),)  # べきだ, はずだ
    return (*shell[:hole], _HOLE, *earlier, _word(sense), *rest)


def _word(sense: Sense) -> Word:
    return Word(sense.headword, sense.headword, sense.paradigm)
