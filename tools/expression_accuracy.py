"""How often a held-out compound expression gets the words that the reference has for it.

    python tools/expression_accuracy.py MEMORY TEST.tsv [--output NAME=FILE]...

The answer for an occurrence is read off the aligned reference, and so is the choice of a
translator from its aligned output (one line for each pair).

Columns: `all` counts every occurrence, and "no word" is an answer like any other. The others count
those for which the reference has words, as the papers do, and a chooser gives its best words:
`hidden` with the examples of the occurrence's headword hidden, which cannot be done to a
translator's output, and `rare` where the memory has the headword fewer than 20 times.
"""

import argparse
from collections import Counter
from collections.abc import Callable, Sequence
from functools import cache
from pathlib import Path
from typing import NamedTuple

from structebmt.expressions import Chooser, Settings, Words, english_name
from structebmt.expressions.examples import ExpressionExamples
from structebmt.expressions.reference import translations
from structebmt.lexicon.expressions import Occurrence, detect, words_of
from structebmt.memory.held_out import aligned_pairs
from structebmt.memory.store import Store
from structebmt.parsing import Parser
from structebmt.tree import Tree

RARE = 20


class Case(NamedTuple):
    line: int
    tree: Tree
    occurrence: Occurrence
    answer: Words
    sentence: list[str]


Ranking = Callable[[Case, bool], Sequence[Words]]  # of a case, hidden or not


def cases_of(store: Store, pairs: dict[int, tuple[str, str]]) -> list[Case]:
    return [
        Case(line, pair.ja, occurrence, english, list(map(english_name, pair.en.tokens)))
        for line, pair in zip(pairs, aligned_pairs(store, list(pairs.values())), strict=True)
        for occurrence, _, english in translations(*pair)
        if occurrence.is_compound
    ]


def with_compounds(path: Path) -> dict[int, tuple[str, str]]:
    rows = [line.split("\t") for line in path.read_text(encoding="utf-8").splitlines()]
    trees = Parser().forests([ja for ja, _ in rows], "ja")
    return {
        line: (ja, en)
        for line, ((ja, en), tree) in enumerate(zip(rows, trees, strict=True))
        if any(occurrence.is_compound for occurrence in detect(tree.tokens))
    }


def most_frequent(examples: ExpressionExamples) -> Ranking:
    """The commonest translation of the headword; if it has none, of the rest of its class."""

    def ranking(case: Case, hidden: bool) -> list[Words]:
        headword, name = case.occurrence.headword, case.occurrence.senses[0].semantic_class
        own = [] if hidden else examples.of("total", headword)
        votes: Counter[Words] = Counter()
        for row in own or [r for r in examples.in_class(name) if r.headword != headword]:
            votes[row.english] += row.votes
        return [english for english, _ in votes.most_common()]

    return ranking


def by_default(case: Case, hidden: bool) -> list[Words]:
    follows_noun = not case.tree.tokens[case.occurrence.start - 1].inflection
    return [words_of(e) for e in case.occurrence.senses[0].english_after(follows_noun)]


def by_chooser(examples: ExpressionExamples, settings: Settings) -> Ranking:
    chooser = cache(lambda *hidden: Chooser(examples, settings, hidden))

    def ranking(case: Case, hidden: bool) -> list[Words]:
        choosing = chooser(case.occurrence.headword) if hidden else chooser()
        return list(choosing.choose(case.tree, case.occurrence).english)

    return ranking


def accuracy(ranking: Ranking, cases: Sequence[Case], worded: bool, hidden: bool = False) -> float:
    choices = (next((w for w in ranking(c, hidden) if w or not worded), ()) for c in cases)
    right = sum(choice == case.answer for choice, case in zip(choices, cases, strict=True))
    return 100 * right / max(1, len(cases))


def by_output(outputs: Sequence[Case], anywhere: bool) -> Ranking:
    """With `anywhere`, the answer's words need only stand in the sentence, in their order."""
    found = {(case.line, case.occurrence.start): case for case in outputs}

    def ranking(case: Case, hidden: bool) -> list[Words]:
        output = found[case.line, case.occurrence.start]
        remaining = iter(output.sentence)
        present = anywhere and case.answer and all(word in remaining for word in case.answer)
        return [case.answer if present else output.answer]

    return ranking


def main() -> None:
    arguments = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    arguments.add_argument("memory", type=Path)
    arguments.add_argument("test", type=Path)
    arguments.add_argument("--output", action="append", default=[], metavar="NAME=FILE")
    options = arguments.parse_args()
    store, pairs = Store(options.memory), with_compounds(options.test)
    examples, cases = ExpressionExamples(store), cases_of(store, pairs)
    choosers: dict[str, Ranking] = {
        "most frequent": most_frequent(examples),
        "lexicon's default": by_default,
        "paper-en": by_chooser(examples, Settings("paper-en")),
        "paper-ja": by_chooser(examples, Settings("paper-ja")),
        "votes": by_chooser(examples, Settings()),
    }
    outputs = {}
    for name, _, path in (option.partition("=") for option in options.output):
        lines = Path(path).read_text(encoding="utf-8").splitlines()
        aligned = cases_of(store, {line: (ja, lines[line]) for line, (ja, _) in pairs.items()})
        outputs[name] = by_output(aligned, anywhere=False)
        outputs[f"{name}, anywhere"] = by_output(aligned, anywhere=True)

    def seen(case: Case) -> int:
        return sum(row.votes for row in examples.of("total", case.occurrence.headword))

    worded = [case for case in cases if case.answer]
    rare = [case for case in worded if seen(case) < RARE]
    absent = [case for case in rare if not seen(case)]
    columns = [(cases, False), (worded, False), (worded, True), (rare, False), (absent, False)]
    row = "{:24}" + "{:>8}" * 5
    print(row.format("", "all", "worded", "hidden", "rare", "absent"))
    print(row.format("occurrences", *(len(subset) for subset, _ in columns)))
    for name, ranking in (choosers | outputs).items():
        cells = [
            f"{accuracy(ranking, subset, subset is not cases, hidden):.1f}" if subset else "-"
            for subset, hidden in columns
        ]
        if name in outputs:
            cells[2] = "-"
        print(row.format(name, *cells))


if __name__ == "__main__":
    main()
