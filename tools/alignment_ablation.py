"""The alignment error rate with each part of the aligner taken away, by cross-validation.

    python tools/alignment_ablation.py align-train.txt align-train.gold [--encoder] [--only full]

Prints the table in docs/results.md. Every variant is retrained, so the parts that remain get
the chance to make up for the missing one.
"""

import argparse
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from structebmt.alignment.accuracy import accuracy
from structebmt.alignment.corpus import word_links
from structebmt.alignment.engine import ENCODER_KINDS, PLAIN_KINDS
from structebmt.alignment.gold import GoldCorpus
from structebmt.alignment.pipeline import Link, align_trees
from structebmt.alignment.training import Consistency, GoldPair, train_model
from structebmt.parsing import Parser
from structebmt.tree import NO_HEAD, Tree

FOLDS = 4
TREES = "trees"


def flat(tree: Tree) -> Tree:
    """Every node a root, so that the link network cannot make up for consistency either."""
    return replace(tree, nodes=[node._replace(parent=NO_HEAD) for node in tree.nodes])


def cross_validate(
    corpus: GoldCorpus, pairs: Sequence[GoldPair], kinds: Sequence[str], consistency: Consistency
) -> list[list[Link]]:
    """Folds are runs of lines, because neighbouring sentences share their article's names."""
    links = []
    for fold in range(FOLDS):
        start, stop = len(pairs) * fold // FOLDS, len(pairs) * (fold + 1) // FOLDS
        model = train_model([*pairs[:start], *pairs[stop:]], kinds, consistency, members=1)
        for pair, sides in zip(pairs[start:stop], corpus.sides[start:stop], strict=True):
            alignment = align_trees(pair.ja, pair.en, pair.evidence, model)
            links.append(word_links(*sides, alignment.probabilities))
    return links


def main() -> None:
    arguments = argparse.ArgumentParser(description=__doc__)
    arguments.add_argument("corpus", type=Path)
    arguments.add_argument("gold", type=Path)
    arguments.add_argument("--encoder", action="store_true")
    arguments.add_argument("--only", nargs="+", metavar="VARIANT")
    options = arguments.parse_args()
    kinds = ENCODER_KINDS if options.encoder else PLAIN_KINDS
    corpus = GoldCorpus.read(options.corpus, options.gold, Parser())
    pairs = corpus.for_training(kinds)

    variants: dict[str, tuple[str | None, Consistency]] = {
        "full": (None, "learned"),
        **{f"without {kind}": (kind, "learned") for kind in kinds},
        "consistency off": (None, "off"),
        "no trees at all": (TREES, "off"),
        "uniform distances": (None, "uniform"),
        "the paper's sigmoid": (None, "sigmoid"),
    }
    print("| variant | precision | recall | AER |\n|---|---|---|---|")
    for name in options.only or variants:
        missing, consistency = variants[name]
        kept = [i for i, kind in enumerate(kinds) if kind != missing]
        reduced = [replace(pair, evidence=[pair.evidence[i] for i in kept]) for pair in pairs]
        if missing == TREES:
            reduced = [replace(pair, ja=flat(pair.ja), en=flat(pair.en)) for pair in reduced]
        links = cross_validate(corpus, reduced, [kinds[i] for i in kept], consistency)
        print(
            "| {} | {:.1f} | {:.1f} | {:.1f} |".format(name, *accuracy(corpus.links, links)),
            flush=True,
        )


if __name__ == "__main__":
    main()
