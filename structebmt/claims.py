"""The sentence translator, with claims taken out of its hands."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import chain

from structebmt.frames.recent import Recent
from structebmt.parsing.protected import context
from structebmt.patents.analysis.reading import Ask, read
from structebmt.patents.analysis.shapes import claim_lines, claim_of, looks_like_claim
from structebmt.patents.english.own_terms import vocabulary_of
from structebmt.patents.english.writing import MOVED, translate_claim
from structebmt.pipeline import Pipeline
from structebmt.result import Piece, Translation
from structebmt.script import Language
from structebmt.text import translate_texts
from structebmt.text.audit import audited
from structebmt.text.joining import Part
from structebmt.text.pieces import located
from structebmt.tree import Tree


def translate_with_claims(
    texts: Sequence[str],
    to: Language | None,
    sentences: Pipeline,
    ask: Ask | None = None,
    after: Recent | None = None,
) -> list[Translation]:
    lines = [line.strip() for text in texts for line in text.splitlines() if line.strip()]
    claims = [lines[claim.start : claim.stop] for claim in claim_lines(lines)]
    set_out = frozenset(_without_bullet(line) for c in claims if len(c) > 1 for line in c)

    def finished(line: str, made: Translation) -> Translation:
        if made.to == "en" and line in set_out and (stored := sentences.stored(line, "ja")):
            return located(audited(stored, stored=True), line)
        return _without_false_alarms(made)

    def join(source: str, target: Language, parts: Sequence[Part]) -> Translation:
        mended = [
            (unit, sentences.with_status(finished(unit.text, made), unit.text))
            for unit, made in parts
        ]
        return sentences.watcher.joined(source, target, mended)

    translator = WithClaims(sentences, ask, frozenset(chain(*claims)), set_out)
    return list(map(sentences.model.cited, translate_texts(texts, to, translator, join, after)))


def _without_bullet(line: str) -> str:
    bullet = context("bullet").match(line)
    return line[bullet.end() :] if bullet else line


def _without_false_alarms(made: Translation) -> Translation:
    """The text layer checks line by line, and a claim's last number may be on its first line."""
    if not any(piece.flag == "number" for piece in made.pieces):
        return made
    moved = {k for p in made.pieces if p.rule == MOVED for span in p.spans for k in range(*span)}

    def is_false(piece: Piece) -> bool:
        has_left = not piece.text and any(start in moved for start, _ in piece.spans)
        has_come = bool(piece.text) and piece.source not in made.source
        return piece.flag == "number" and (has_left or has_come)

    pieces = (replace(p, flag=None) if is_false(p) else p for p in made.pieces)
    return replace(made, pieces=tuple(pieces))


@dataclass(frozen=True)
class WithClaims:
    sentences: Pipeline
    ask: Ask | None = None
    lines: frozenset[str] = frozenset()  # of the claims in the texts
    set_out: frozenset[str] = frozenset()  # those of them that are only a part of their claim

    def keeps_whole(self, text: str, source: Language) -> bool:
        return self.keeps_values(text, source) or self.sentences.keeps_whole(text, source)

    def keeps_values(self, text: str, source: Language) -> bool:
        """A claim writes its amounts and ordinals by its own conventions."""
        return source == "ja" and (looks_like_claim(text) or any(text in s for s in self.lines))

    def stored(self, text: str, source: Language) -> Translation | None:
        """A stored line is still read with its claim, whose other lines depend on it."""
        is_part = source == "ja" and text in self.set_out
        return None if is_part else self.sentences.stored(text, source)

    def translate(
        self, passages: Sequence[Sequence[str]], source: Language, earlier: Sequence[Recent] = ()
    ) -> list[list[Translation]]:
        """A claim that is set out in lines may run over several passages."""
        texts = list(chain(*passages))
        claims = list(claim_lines(texts)) if source == "ja" else []
        if not claims:
            return self.sentences.translate(passages, source, earlier)
        joined = ["".join(texts[k] for k in lines) for lines in claims]
        made: dict[int, Translation] = {}
        for lines, tree in zip(claims, self.sentences.trees(joined, source), strict=True):
            self.sentences.watcher.pause()
            made.update(zip(lines, self._claim(tree, [texts[k] for k in lines]), strict=False))
        numbers = iter(range(len(texts)))
        numbered = [[next(numbers) for _ in passage] for passage in passages]
        rest = [[k for k in passage if k not in made] for passage in numbered]
        before = [recent for k, recent in enumerate(earlier) if k not in made]
        others = self.sentences.translate([[texts[k] for k in r] for r in rest], source, before)
        made.update(zip(chain(*rest), chain(*others), strict=True))
        return [[made[k] for k in passage] for passage in numbered]

    def translate_tree(self, tree: Tree) -> Translation:
        """For a tree that the user has given. Its heads are followed."""
        is_claim = tree.language == "ja" and looks_like_claim(tree.text)
        made = self._claim(tree, [tree.text], trusted=True) if is_claim else []
        return made[0] if made else self.sentences.translate_tree(tree)

    def _claim(self, tree: Tree, lines: Sequence[str], trusted: bool = False) -> list[Translation]:
        """One translation for each line, or none at all if it is no claim."""
        if len(lines) > 1 and (stored := self.stored(tree.text, "ja")):
            rest = (Translation(line, "", "en", ()) for line in lines[1:])
            return [replace(stored, source=lines[0]), *rest]
        reading = read(tree, self.ask, trusted)
        if not (claim := claim_of(reading.phrases)):
            return []
        with vocabulary_of(self.sentences.model) as vocabulary:
            return translate_claim(reading, claim, vocabulary, self._stored_part, lines)

    def _stored_part(self, text: str) -> Piece | None:
        found = self.stored(text, "ja") or self.stored(f"{text}。", "ja")
        return found.pieces[0] if found else None
