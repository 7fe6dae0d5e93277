"""Rules for a whole sentence: a close stored translation, with only the words changed that differ.

They need no tree, so a bad parse or bad links cannot take a good sentence apart. They compete with
what the search builds.
"""

import re
from collections.abc import Iterator
from itertools import count, takewhile

from rapidfuzz.distance import Levenshtein

from structebmt.grammar.english import VERBATIM
from structebmt.grammar.forms import Form
from structebmt.grammar.profiles import NOMINAL, Profile, is_question, negations
from structebmt.grammar.style import restyle
from structebmt.grammar.word import Word
from structebmt.memory.example import NO_WORD, Example
from structebmt.memory.patterns import shell_of
from structebmt.rules import features as f
from structebmt.rules.checks import says_the_same
from structebmt.rules.fuzzy import NEAR
from structebmt.rules.input import Input
from structebmt.rules.matching import Mapping, aligned, is_replaced
from structebmt.rules.partial import PartialRules
from structebmt.rules.replacement import with_core
from structebmt.rules.rule import GENERAL_RULE, Origin, Rule, Terminal
from structebmt.script import fold
from structebmt.tree import Part

_TOKEN = re.compile(r"%[a-z]|\{\w+\}|[A-Za-z0-9_]+(?:\.[A-Za-z0-9_]+)*|\S")
_COLONS = (":", "：")
_CLOSE, _VERY_CLOSE = 0.7, 0.85  # the least match rates, for replacing literals and words


def stored_sentences(sentence: Input, partials: PartialRules) -> Iterator[Rule]:
    example, rate = sentence.fuzzy.closest
    if not example or (rate < _CLOSE and not sentence.fuzzy.is_decisive(example)):
        return
    may_replace = rate >= _VERY_CLOSE or sentence.fuzzy.is_decisive(example)
    counterparts = aligned(sentence.nodes, example.source)
    if not (whole := _whole(sentence, example, counterparts)):
        return
    rule = (
        _with_literals(sentence, whole, sentence.memory.source_text(example.id))
        or (_with_words(sentence, whole, example, counterparts, partials) if may_replace else None)
        or (_with_flags(sentence, whole, example, counterparts) if rate >= NEAR else None)
    )
    if rule:
        items = rule.terminals()
        if sentence.style and sentence.target == "ja":
            items = restyle(items, sentence.style, lambda item: item.word, _restyled)
        score = sentence.score(rule.features)
        yield rule.completed(tuple(items), rule.features, score, Form("sentence"))


def _restyled(item: Terminal, word: Word) -> Terminal:
    if word.lemma == item.word.lemma:
        return item._replace(word=word)
    return Terminal(word, item.node, Part.INNER, GENERAL_RULE)


def _whole(sentence: Input, example: Example, counterparts: Mapping) -> Rule | None:
    """All of the example's words as one rule."""
    root = sentence.tree.roots[0]
    if root not in counterparts:
        return None
    inputs, origin = {m: n for n, m in counterparts.items()}, Origin("example", example.id)
    mains = {rendering.main: rendering.category for rendering in example.renderings}
    strays = _strays(sentence, example)
    parts = [Part.INNER if w in strays else part for w, part in enumerate(example.parts)]
    owned = enumerate(zip(example.words, example.owners, parts, strict=True))
    items = tuple(
        Terminal(word, inputs.get(owner, root), part, origin, mains.get(w, "") * (owner in inputs))
        for w, (word, owner, part) in owned
    )
    nodes = tuple(n for n in sentence.tree.top_down if n in counterparts)
    rule = Rule(nodes, items, {}, origin, matched=tuple(counterparts[n] for n in nodes))
    size = len(nodes)
    kept = [n for n in nodes if sentence.nodes[n].key == example.source[counterparts[n]].key]
    rule.features = {f.MULTIWORD: 1, f.STORED_SENTENCE: size, f.LIKENESS: len(kept)}
    rule.features |= sentence.fuzzy.for_rule(rule, kept) if kept else {}
    for _ in ("function words", "marker"):  # It keeps those of the root too.
        f.add(rule.features, sentence.fuzzy.for_detail(origin, root))
    return rule


def _strays(sentence: Input, example: Example) -> set[int]:
    """A correction's words that the aligner gave to a noun from which they stand apart, for want
    of a partner: "take" in "Note: settings take effect". They stay when that noun goes."""
    strays: set[int] = set()
    for m, rendering in enumerate(example.renderings):
        if rendering.category not in NOMINAL or not sentence.memory.is_correction(example.id):
            continue
        owned = enumerate(zip(example.owners, example.parts, strict=True))
        own = {w for w, owner in owned if owner == (m, Part.CONTENT)}
        words = {w for w in own if example.words[w].text not in _COLONS}
        after = takewhile(words.__contains__, count(rendering.main))
        before = takewhile(words.__contains__, count(rendering.main, -1))
        strays |= own.difference(after, before)
    return strays


def _with_words(
    sentence: Input, rule: Rule, example: Example, counterparts: Mapping, partials: PartialRules
) -> Rule | None:
    """If only content words differ or are gone: their likeliest translations, in their place."""
    shells = [
        [word for node in nodes for word in f"{node.gist} {node.marker} {node.marks}".split()]
        for nodes in (sentence.nodes, example.source)
    ]
    if sorted(shells[0]) != sorted(shells[1]):
        return None
    gone = set(range(len(example.source))).difference(counterparts.values())
    if len(counterparts) < len(sentence.nodes) or any(len(example.ties[m]) > 1 for m in gone):
        return None
    strays = {w for w in _strays(sentence, example) if example.words[w].text not in _COLONS}
    kept = (
        item for w, item in enumerate(rule.items) if example.owners[w] not in gone or w in strays
    )
    rule = rule.varied(tuple(kept), {f.DROPPED: len(gone)})
    for n, m in counterparts.items():
        node, other, rendering = sentence.nodes[n], example.source[m], example.renderings[m]
        if node.gist != other.gist:
            return None
        if not is_replaced(sentence, n, example, m):
            continue
        if rendering.main == NO_WORD or len(example.ties[m]) > 1:
            return None
        if not (others := partials.replacements(n, rendering.category)):
            return None
        rule = with_core(sentence, rule, n, others[0].core, others[0].rule.origin)
        if partials.misfits(rule, n, others[0].core, shell_of(example, m)):
            return None
        f.add(rule.features, {f.REPLACED: 1, **others[0].rule.features})
    return rule


def _with_literals(sentence: Input, rule: Rule, stored: str) -> Rule | None:
    """If only words differ that the stored translation copies: the input's, copied likewise."""
    old, new = _TOKEN.findall(stored), _TOKEN.findall(sentence.tree.text)
    items = rule.terminals()
    for block in Levenshtein.opcodes([*map(fold, old)], [*map(fold, new)]):
        if block.tag == "equal":
            continue
        olds, news = old[block.src_start : block.src_end], new[block.dest_start : block.dest_end]
        if len(olds) != len(news):
            return None
        for before, after in zip(olds, news, strict=True):
            places = [k for k, placed in enumerate(items) if placed.word.text == before]
            tokens = [t for t, token in enumerate(sentence.tree.tokens) if token.form == after]
            is_literal = before.isascii() and after.isascii() and any(map(str.isalnum, after))
            if not (is_literal and tokens and len(places) == old.count(before) == 1):
                return None
            if "1" in (before, after) or not _is_copied(sentence, tokens[0]):  # 1 has no plural.
                return None
            word = Word(after, after, "", VERBATIM * (sentence.target == "en"))
            node = sentence.tree.node_of[tokens[0]]
            items[places[0]] = Terminal(word, node, Part.CONTENT, Origin("copied"), "NAME")
    return None if sentence.terms else rule.varied(tuple(items), {})


def _with_flags(
    sentence: Input, rule: Rule, example: Example, counterparts: Mapping
) -> Rule | None:
    """The stored translation as it is, flagged where the sentences differ. But a number, a name in
    code, a negation, a question or a term is too much to leave to the reader."""
    tree, sides = sentence.tree, (sentence.nodes, example.source)
    denials = [
        sum(negations(f"{n.key} {n.gist} {n.marker}", sentence.source) for n in s) for s in sides
    ]
    given, made = tuple(t.form for t in tree.tokens), tuple(word.text for word in example.words)
    if (
        sentence.terms
        or denials[0] != denials[1]
        or len({any(is_question(node.gist) for node in side) for side in sides}) > 1
        or not says_the_same(given, made, sentence.source)
    ):
        return None
    same = {
        n: m for n, m in counterparts.items() if _meant(sentence.nodes[n]) == _meant(sides[1][m])
    }
    doubted = rule.origin._replace(flag="fuzzy")
    items = (
        placed if owner in same.values() else placed._replace(origin=doubted)
        for placed, owner in zip(rule.terminals(), example.owners, strict=True)
    )
    flagged = rule.varied(tuple(items), {f.REPLACED: len(sentence.nodes) - len(same)})
    flagged.omitted = {
        n: tree.surface(node.tokens) for n, node in enumerate(tree.nodes) if n not in same
    }
    flagged.features[f.OMITTED] = len(flagged.omitted) + len(example.source) - len(same)
    return flagged


def _meant(node: Profile) -> tuple[str, ...]:
    return node.key, node.gist, node.marker


def _is_copied(sentence: Input, t: int) -> bool:
    """In Japanese, any Latin word. In English, a number or a word that the dictionary lacks."""
    token = sentence.tree.tokens[t]
    is_literal = sentence.source == "ja" or token.form.isdigit()
    return is_literal or not sentence.dictionary.japanese_for(fold(token.lemma))
