"""From a derivation to text, and to the pieces that say where each part came from."""

import unicodedata
from collections.abc import Iterator
from itertools import filterfalse, groupby

from structebmt.decoder.chart import Hypothesis
from structebmt.decoder.search import terminals_of, words_of
from structebmt.generation.confidence import rule_confidence
from structebmt.grammar.english import VERBATIM
from structebmt.grammar.forms import BEFORE
from structebmt.grammar.profiles import word_set
from structebmt.grammar.word import Word
from structebmt.result import Bond, Piece
from structebmt.rules import features as f
from structebmt.rules.input import Input
from structebmt.rules.negation import lost_negation
from structebmt.rules.rule import NonTerminal, Rule, Terminal
from structebmt.script import fold
from structebmt.tree import Part


def spelled(sentence: Input, derivation: Hypothesis) -> list[str]:
    """The text of each word, with any space that belongs before it."""
    return sentence.morphology.spell([_as_written(sentence, t) for t in terminals_of(derivation)])


def realize(sentence: Input, derivation: Hypothesis) -> tuple[str, list[Piece]]:
    output = [(_with_true_origin(sentence, word), rule) for word, rule in words_of(derivation)]
    texts = spelled(sentence, derivation)
    bonds = dict(_bonds(sentence, derivation))
    pieces = []
    kinds = [(id(rule), word.origin, _is_supplied_pronoun(word)) for word, rule in output]
    for (_, origin, _), run in groupby(range(len(output)), kinds.__getitem__):
        positions = list(run)
        rule, words = output[positions[0]][1], [output[k][0] for k in positions]
        has_root = bool(rule.nodes) and any(p.node == rule.nodes[0] and p.category for p in words)
        pieces.append(
            Piece(
                "".join(texts[k] for k in positions).strip(),
                _source(sentence, rule, words),
                origin.kind,
                origin.example or None,  # 0 if the pair that a pattern cited was removed
                bonds.get(rule.nodes[0]) if has_root else None,
                origin.flag,
                round(rule.paper_score, 2) if has_root and rule.paper_score else None,
                confidence=rule_confidence(sentence, rule)
                if any(p.category for p in words)
                else None,
                rule=origin.rule,
            )
        )
    pieces += (piece for part in derivation.parts() for piece in _unsaid(sentence, part.rule))
    if (lost := lost_negation(sentence, [word for word, _ in output])) is not None:
        source = sentence.tree.surface(sentence.tree.nodes[lost].tokens)
        pieces.append(Piece("", source, "pattern", flag="negation"))
    return "".join(texts), pieces


def _with_true_origin(sentence: Input, placed: Terminal) -> Terminal:
    """A change of form may add a word to those of a pair, which does not vouch for it."""
    number, word = placed.origin.example, placed.word
    if not number:
        return placed
    held = sentence.memory.example(number).words
    if any(
        fold(word.text) == fold(w.text) or fold(word.lemma) == fold(w.lemma) != "" for w in held
    ):
        return placed
    return placed._replace(origin=placed.origin._replace(kind="pattern", example=None))


def _is_supplied_pronoun(placed: Terminal) -> bool:
    """The "she" that English needs where Japanese has no subject."""
    return placed.part == Part.INNER and placed.word.form in ("PRP", "PRP$")


def _is_supplied(placed: Terminal) -> bool:
    is_article = placed.part == Part.INNER and placed.word.lemma in ("a", "an", "the")
    return is_article or _is_supplied_pronoun(placed)


def _unsaid(sentence: Input, rule: Rule) -> Iterator[Piece]:
    """The source words that the rule gives no word for. All but a pronoun are flagged."""
    tree, unsaid = sentence.tree, sentence.predictions.unsaid
    kind, example = rule.origin.kind, rule.origin.example or None
    if not rule.items:
        yield Piece("", tree.surface(tree.nodes[rule.nodes[0]].tokens), kind, example)
    lost = [text for n, text in rule.omitted.items() if not _is_light(sentence, n, text)]
    if f.CONVERSION not in rule.features:  # Its template says what the function words do.
        if rule.nodes and rule.nodes[0] not in rule.omitted and f.COMPOSED not in rule.features:
            lost += unsaid(rule.nodes[0], Part.INNER, [each.word for each in rule.terminals()])
        for n in (each.node for each in rule.nonterminals() if not each.whole):
            lost += unsaid(
                n, Part.OUTER, [each.word for each in rule.terminals() if each.node == n]
            )
    yield from (Piece("", text, kind, example, flag="omitted") for text in lost)


def _is_light(sentence: Input, n: int, omitted: str) -> bool:
    """The ある of ある日 or the なる of 恐くなる, which seldom has a word of its own."""
    tree, node = sentence.tree, sentence.tree.nodes[n]
    is_weak = tree.tokens[node.head].lemma in word_set("weak", "ja")
    return is_weak and omitted == tree.surface(node.content)


def _bonds(sentence: Input, derivation: Hypothesis) -> Iterator[tuple[int, Bond]]:
    """How each subtree was joined to its head."""
    for part in derivation.parts():
        for place, child in zip(part.rule.nonterminals(), part.children, strict=True):
            if part.rule.nodes:
                yield place.node, _bond(sentence, part.rule, place, child)


def _bond(sentence: Input, rule: Rule, place: NonTerminal, child: Hypothesis) -> Bond:
    tree, parent = sentence.tree, sentence.nodes[place.node].parent
    head = tree.surface(tree.nodes[parent if parent in rule.nodes else rule.nodes[0]].content)
    if place.replaced is not None:
        replaced = sentence.memory.written(place.example, place.replaced)
        return Bond("child", head, replaced, round(place.similarity, 2))
    shown = child.children and child.children[0].rule.marker
    kind = "parent" if shown and shown[0] == place.side else "pattern"
    return Bond(kind, head, side="before" if place.side == BEFORE else "after")


def _as_written(sentence: Input, placed: Terminal) -> Word:
    """A Latin word that passes through keeps the input's case, not an example's: None, none."""
    content = sentence.tree.nodes[placed.node].content
    written, word = unicodedata.normalize("NFKC", sentence.tree.surface(content)), placed.word
    passes = written.isascii() and written[0].isalpha() and written.lower() == word.text.lower()
    if not passes or (sentence.source == "en" and content[0] == 0 and written.istitle()):
        return word
    return word._replace(text=written, form=VERBATIM if sentence.target == "en" else word.form)


def _source(sentence: Input, rule: Rule, words: list[Terminal]) -> str:
    """The source tokens behind a run of words. Those that gave no word go with their content."""
    tree = sentence.tree
    rendered = {
        (placed.node, placed.part) for placed in rule.terminals() if not _is_supplied(placed)
    }
    tokens: set[int] = set()
    for placed in filterfalse(_is_supplied, words):
        node = tree.nodes[placed.node]
        tokens.update((node.content, node.inner, node.outer)[placed.part])
        unshelled = placed.part == Part.CONTENT and (placed.node, Part.INNER) not in rendered
        if unshelled and not placed.origin.flag:
            tokens.update(node.inner)
        if placed.category and placed.node == rule.nodes[0]:
            spoken = {n for n, part in rendered if part == Part.CONTENT}.union(rule.omitted)
            silent = (n for n in rule.nodes if n not in spoken)
            tokens.update(t for n in silent for t in tree.nodes[n].tokens)
    return tree.surface(sorted(tokens))
