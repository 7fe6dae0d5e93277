"""The attachment scores of an English parser, on raw text, one sentence at a time.

    python tools/parser_accuracy.py ewt/test.conllu [--english-parser NAME]

Punctuation counts and relation subtypes do not. A word is right only if it and its head have
the same characters as in the treebank, so the score is an F1, as in the CoNLL 2018 task.
"""

import argparse
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from itertools import accumulate
from pathlib import Path

from structebmt.parsing import DEFAULT_ENGLISH_PARSER, Parser

Arc = tuple[tuple[int, int], tuple[int, int] | None, str]


def arcs(words: Iterable[tuple[str, int, str]]) -> set[Arc]:
    """Each word is its form, its head counted from 0, and its relation."""
    forms, heads, relations = zip(*words, strict=True)
    ends = list(accumulate(len("".join(form.split())) for form in forms))
    spans = list(zip([0, *ends], ends, strict=False))
    return {
        (span, spans[head] if head >= 0 else None, relation.partition(":")[0])
        for span, head, relation in zip(spans, heads, relations, strict=True)
    }


def read_treebank(path: Path) -> Iterator[tuple[str, str, set[Arc]]]:
    """The genre, text and arcs of each sentence."""
    for block in path.read_text(encoding="utf-8").strip().split("\n\n"):
        lines = block.split("\n")
        notes = dict(line[2:].split(" = ", 1) for line in lines if line[0] == "#" and " = " in line)
        rows = [line.split("\t") for line in lines if line.split("\t")[0].isdigit()]
        gold = arcs((row[1], int(row[6]) - 1, row[7]) for row in rows)
        yield notes["sent_id"].partition("-")[0], notes["text"], gold


def main() -> None:
    arguments = argparse.ArgumentParser(description=__doc__)
    arguments.add_argument("treebank", type=Path)
    arguments.add_argument("--english-parser", default=DEFAULT_ENGLISH_PARSER)
    options = arguments.parse_args()
    sentences = list(read_treebank(options.treebank))
    parser = Parser.named(options.english_parser)
    parsed = parser.sentences([text for _, text, _ in sentences], "en", split=False)
    counts: dict[str, Counter[str]] = defaultdict(Counter)
    for (genre, _, gold), (tree, *_) in zip(sentences, parsed, strict=True):
        found = arcs((token.form, token.head, token.deprel) for token in tree.tokens)
        attached = {arc[:2] for arc in gold} & {arc[:2] for arc in found}
        for name in ("all", genre):
            counts[name].update(
                words=len(gold) + len(found), UAS=len(attached), LAS=len(gold & found)
            )
    for name, count in counts.items():
        print(
            name,
            *(f"{score} {200 * count[score] / count['words']:.1f}" for score in ("UAS", "LAS")),
        )


if __name__ == "__main__":
    main()
