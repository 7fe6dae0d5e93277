"""An example may not bring content that the input lacks, nor turn a word into its opposite."""

import re
from collections.abc import Iterable

from structebmt.grammar.profiles import is_past
from structebmt.lexicon.negations import negations_in
from structebmt.memory.example import Example
from structebmt.memory.patterns import Core, core_contexts
from structebmt.resources import table
from structebmt.rules.dictionary import Option, attests, misreads_name
from structebmt.rules.input import Input
from structebmt.rules.rule import Rule
from structebmt.script import Language
from structebmt.tree import Part

_MANY = 100  # occurrences of a word, among which one odd translation is a faulty link
_SIMILAR = 0.7  # the share of words that two sentences have in common


def is_free_translation(sentence: Input, example: Example, matched: Iterable[int]) -> bool:
    """Whether some nodes of a distant example have content words that nothing in its source
    accounts for. If no other example agrees, those belong to that sentence alone."""
    has_strays = any(example.renderings[m].strays for m in matched)
    if not has_strays or sentence.memory.is_correction(example.id):
        return False
    keys = sentence.retriever.keys.keys()
    return 2 * len(example.keys & keys) < _SIMILAR * (len(example.keys) + len(keys))


def is_sound(sentence: Input, n: int, usual: Option) -> bool:
    """For one of the translations that the memory has counted for a word."""
    core, memory, key = usual.core, sentence.memory, sentence.nodes[n].key
    if is_opposite(sentence, n, core) or misreads_name(sentence, n, core):
        return False
    counts = memory.patterns.outcomes(core_contexts(sentence.nodes, n)[0]).counts
    is_stray = counts[core.encode()] == 1 and sum(counts.values()) >= _MANY
    if is_stray and not memory.is_correction(usual.origin.example or 0):
        return False
    if len(core.words) < 2 or counts[core.encode()] > 1 or not usual.origin.example:
        return True
    example = memory.example(usual.origin.example)
    own = (m for m, node in enumerate(example.source) if node.key == key)
    return not is_free_translation(sentence, example, own) or attests(sentence, n, core)


def keeps_past(sentence: Input, rule: Rule, example: Example) -> bool:
    """Whether the example's tense is in a word that will not be inflected again: "was at home"."""
    root = rule.nodes[0]
    if is_past(sentence.nodes[root].gist) or not is_past(example.source[rule.matched[0]].gist):
        return False
    fixed = (
        each
        for each in rule.terminals()
        if each.part == Part.CONTENT and (each.node != root or each.category != "VERB")
    )
    has_past = any(is_past(sentence.nodes[n].gist) for n in rule.nodes)
    return not has_past and any(each.word.form == "VBD" for each in fixed)


def is_opposite(sentence: Input, n: int, core: Core) -> bool:
    """A missed link teaches "non-linear" for 直線, and 同期 for 非同期."""
    node, made = sentence.nodes[n], "".join(word.text for word in core.words).lower()
    given_rest, made_rest = _rest(node.key, sentence.source), _rest(made, sentence.target)
    if bool(given_rest) == bool(made_rest) or not made or attests(sentence, n, core):
        return False
    words = sentence.dictionary.english_words
    if given_rest:
        return (
            core.text in words(given_rest) if sentence.source == "ja" else given_rest in words(made)
        )
    if negations_in(sentence.tree.surface(sentence.tree.nodes[n].tokens), sentence.source):
        return False
    return made_rest in words(node.key) if sentence.source == "ja" else node.key in words(made_rest)


def _rest(word: str, language: Language) -> str:
    """After its negative prefix, if it has one."""
    prefix = re.match(table("negations")["scope"]["prefixes"][language], word)
    return word[prefix.end() :] if prefix else ""
