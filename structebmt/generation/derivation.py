"""From the best hypothesis to text, and to the pieces that say where each part came from."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from itertools import groupby

from structebmt.decoder.hypothesis import Hypothesis
from structebmt.decoder.junctions import mended
from structebmt.frames.mentions import ALONE, Context
from structebmt.generation.agreement import is_second_subject, with_agreement
from structebmt.generation.articles import with_articles
from structebmt.generation.confidence import rule_confidence
from structebmt.grammar.english import VERBATIM
from structebmt.grammar.style import Style, restyle
from structebmt.grammar.word import Word
from structebmt.memory.example import BEFORE
from structebmt.result import Bond, Piece
from structebmt.rules.input import Input
from structebmt.rules.negation import lost_negation, negated_nodes, with_no
from structebmt.rules.rule import NonTerminal, Origin, Phrase, Rule, Terminal
from structebmt.tree import Part

_NOT_UP_TO_NINE = re.compile(r"(?![1-9]\Z)[!-~]+")  # 0, 12, %d and {count}


def text_of(sentence: Input, hypothesis: Hypothesis) -> str:
    walk = _Walk(sentence, hypothesis)
    walk.settle_english(ALONE)
    return "".join(walk.spelled())


def words_of(
    sentence: Input, hypothesis: Hypothesis, style: Style | None = None
) -> list[tuple[Terminal, Rule, str]]:
    """Each word of the output, with its rule and as it is spelled."""
    walk = _Walk(sentence, hypothesis)
    if style and sentence.target == "ja":
        walk.restyle(style)
    return list(zip(walk.output, walk.rules, walk.spelled(), strict=True))


def best_faithful(sentence: Input, hypotheses: Sequence[Hypothesis]) -> Hypothesis | None:
    """The best that keeps the input's negation. Rules cannot see to it alone, because a
    negation may move to another node: "without money", お金がない."""
    if not negated_nodes(sentence):
        return hypotheses[0]
    for hypothesis in hypotheses:
        walk = _Walk(sentence, hypothesis)
        walk.settle_english(ALONE)
        if lost_negation(sentence, walk.output) is None:
            return hypothesis
    return None


def realize(
    sentence: Input, hypothesis: Hypothesis, style: Style | None = None, context: Context = ALONE
) -> tuple[str, list[Piece]]:
    walk = _Walk(sentence, hypothesis)
    walk.settle_english(context)
    if style and sentence.target == "ja":
        walk.restyle(style)
    output, texts = walk.output, walk.spelled()
    pieces = []
    runs = groupby(range(len(output)), lambda k: (id(walk.rules[k]), output[k].origin))
    for (_, origin), run in runs:
        positions = list(run)
        rule, words = walk.rules[positions[0]], [output[k] for k in positions]
        has_root = bool(rule.nodes) and any(p.node == rule.nodes[0] and p.category for p in words)
        pieces.append(
            Piece(
                "".join(texts[k] for k in positions).strip(),
                _source(sentence, rule, words),
                origin.kind,
                origin.example or None,  # 0 if the pair that a pattern cited was removed
                walk.bonds.get(rule.nodes[0]) if has_root else None,
                origin.flag,
                round(rule.paper_score, 2) if has_root and rule.paper_score else None,
                confidence=rule_confidence(sentence, rule)
                if any(p.category for p in words)
                else None,
                rule=origin.rule,
            )
        )
    if (lost := lost_negation(sentence, output)) is not None:
        source = sentence.tree.surface(sentence.tree.nodes[lost].tokens)
        walk.unsaid.append(Piece("", source, "pattern", flag="negation"))
    return "".join(texts), [*pieces, *walk.unsaid]


class _Walk:
    """The words of a hypothesis in order, each with its rule, and how each subtree was joined."""

    def __init__(self, sentence: Input, top: Hypothesis) -> None:
        self._sentence = sentence
        self.output: list[Terminal] = []
        self.rules: list[Rule] = []
        self.bonds: dict[int, Bond] = {}
        self.unsaid: list[Piece] = []
        self._phrases: dict[int, Phrase] = {}
        self._subjects: dict[int, int] = {}
        stack = [self._visit(top)]  # Not recursive: a long chain of nouns makes a deep tree.
        while stack:
            if child := next(stack[-1], None):
                stack.append(self._visit(child))
            else:
                stack.pop()

    def settle_english(self, context: Context) -> None:
        if self._sentence.target == "en":
            words = with_articles(self._sentence, self.output, self._phrases, context)
            words = with_no(self._sentence, words)
            output, tree = [placed for _, placed in words], self._sentence.tree
            words = [word for k, word in enumerate(words) if not is_second_subject(tree, output, k)]
            self.output = [placed for _, placed in words]
            self.rules = [self.rules[k] for k, _ in words]

    def restyle(self, style: Style) -> None:
        def like(item: tuple[Terminal, Rule], word: Word) -> tuple[Terminal, Rule]:
            placed, rule = item
            if word.lemma == placed.word.lemma:
                return placed._replace(word=word), rule
            return Terminal(word, placed.node, Part.INNER, Origin("pattern")), rule

        items = list(zip(self.output, self.rules, strict=True))
        items = restyle(items, style, lambda item: item[0].word, like)
        self.output, self.rules = [placed for placed, _ in items], [rule for _, rule in items]

    def spelled(self) -> list[str]:
        sentence = self._sentence
        output = self.output
        if sentence.target == "en":
            output = with_agreement(sentence.tree, output, self._subjects)
        else:
            output = _with_counters(output)
        return sentence.morphology.spell([_as_written(sentence, placed) for placed in output])

    def _visit(self, hypothesis: Hypothesis) -> Iterator[Hypothesis]:
        rule, tree = hypothesis.rule, self._sentence.tree
        kind, example = rule.origin.kind, rule.origin.example or None
        if not rule.items:
            pronoun = tree.surface(tree.nodes[rule.nodes[0]].tokens)
            self.unsaid.append(Piece("", pronoun, kind, example))
        lost = list(rule.omitted.values())
        converted = "conversion" in rule.features  # Its template says what the markers do.
        composed = converted or "composed shell" in rule.features
        if rule.nodes and rule.nodes[0] not in rule.omitted and not composed:
            words = [placed.word for placed in rule.words()]
            lost += self._sentence.predictions.unsaid(rule.nodes[0], Part.INNER, words)
        for n in (i.node for i in rule.items if isinstance(i, NonTerminal) and not i.whole):
            words = [placed.word for placed in rule.words() if placed.node == n]
            lost += [] if converted else self._sentence.predictions.unsaid(n, Part.OUTER, words)
        self.unsaid += [Piece("", text, kind, example, flag="omitted") for text in lost]
        children = iter(hypothesis.children)
        self._subjects |= {p.verb: p.noun for p in rule.phrases if p.verb is not None}
        for k, item in enumerate(rule.items):
            for phrase in (phrase for phrase in rule.phrases if phrase.start == k):
                self._phrases.setdefault(phrase.noun, phrase._replace(start=len(self.output)))
            if isinstance(item, Terminal):
                self.output.append(item)
                self.rules.append(rule)
            else:
                child = next(children)
                if rule.nodes:
                    self.bonds[item.node] = self._bond(item, child)
                start = len(self.output)
                yield child
                self.output[start:] = mended(
                    self._sentence, item, child.rule.role, self.output[start:]
                )
                self.rules += [rule] * (len(self.output) - len(self.rules))

    def _bond(self, slot: NonTerminal, child: Hypothesis) -> Bond:
        tree = self._sentence.tree
        head = tree.surface(tree.nodes[tree.nodes[slot.node].parent].content)
        if slot.replaced is not None:
            replaced = self._sentence.memory.written(slot.example, slot.replaced)
            return Bond("child", head, replaced, round(slot.similarity, 2))
        shown = child.children and child.children[0].rule.edge
        kind = "parent" if shown and shown[0] == slot.side else "pattern"
        return Bond(kind, head, side="before" if slot.side == BEFORE else "after")


def _with_counters(output: Sequence[Terminal]) -> list[Terminal]:
    """つ counts only from one to nine."""
    return [
        placed._replace(word=Word("個", "個"))
        if placed.word.text == "つ" and k and _NOT_UP_TO_NINE.fullmatch(output[k - 1].word.text)
        else placed
        for k, placed in enumerate(output)
    ]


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
    rendered = {(placed.node, placed.part) for placed in rule.words()}
    tokens: set[int] = set()
    for placed in words:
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
