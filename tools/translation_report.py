"""Score a memory's translations against references, and against another system's.

    python tools/translation_report.py everyday.db:everyday/test.tsv --baseline moses-everyday

BASELINE.en and BASELINE.ja hold the other system's output. It also reports BLEU by sentence
length, how well confidence predicts chrF, and how the sentences with a near match compare with
their stored translations.
"""

import argparse
from collections.abc import Sequence
from itertools import pairwise
from pathlib import Path

import numpy as np
from corpus_sets import CorpusSet, open_set, sentence_chrf
from rapidfuzz import fuzz, process
from sacrebleu.significance import PairedTest

from structebmt import Translation, Translator
from structebmt.caching import collect_garbage_seldom
from structebmt.rules.fuzzy import NEAR
from structebmt.scorer import BUNDLED
from structebmt.script import LANGUAGES, Language, fold, other
from structebmt.tuning.metrics import bleu_metric, normal, scores

_RESAMPLES = 1000
_LENGTHS = (1, 8, 16, 26, 41, 1000)  # in words of the English side
_WORSE = 0.05  # in chrF, as a share


def significance(ours: list[str], theirs: list[str], wanted: list[str], to: Language) -> str:
    """By paired bootstrap resampling (Koehn, 2004), with sacreBLEU's fixed seed."""
    theirs, ours, wanted = ([normal(t, to) for t in texts] for texts in (theirs, ours, wanted))
    metrics = {"BLEU": bleu_metric(to)}
    test = PairedTest([("theirs", theirs), ("ours", ours)], metrics, [wanted], "bs", _RESAMPLES)
    baseline, system = test()[1]["BLEU"]
    return (
        f"BLEU {system.score:.1f} ± {system.ci:.1f} against {baseline.score:.1f} "
        f"± {baseline.ci:.1f}, p = {system.p_value:.3f}"
    )


def by_length(given: CorpusSet, outputs: Sequence[str], to: Language) -> str:
    rows, cells = list(zip(given.pairs, outputs, given.sides(to)[1], strict=True)), []
    for least, beyond in pairwise(_LENGTHS):
        if kept := [row[1:] for row in rows if least <= len(row[0][1].split()) < beyond]:
            bleu = scores(*map(list, zip(*kept, strict=True)), to)[0].value
            cells.append(f"from {least} words {bleu:.1f} ({len(kept)})")
    return ", ".join(cells)


def correlation(made: Sequence[Translation], chrf: Sequence[float]) -> str:
    both = np.array([[each.confidence for each in made], chrf])
    ranks = both.argsort(axis=1).argsort(axis=1)
    return (
        f"Pearson {np.corrcoef(both)[0, 1]:.2f}, Spearman {np.corrcoef(ranks)[0, 1]:.2f}; "
        f"mean {both[0].mean():.2f} for a mean chrF of {both[1].mean():.2f}"
    )


def near_matches(given: CorpusSet, made: Sequence[Translation], to: Language, show: bool) -> str:
    pairs = list(given.translator.memory)
    stored = [fold(getattr(pair, other(to))) for pair in pairs]
    rows = []
    for each, wanted in zip(made, given.sides(to)[1], strict=True):
        source = fold(each.source)
        if near := process.extractOne(source, stored, scorer=fuzz.ratio, score_cutoff=100 * NEAR):
            pair = pairs[near[2]]
            rows.append(
                [sentence_chrf(t, wanted, to) for t in (each.translation, getattr(pair, to))]
            )
            if show and rows[-1][0] < rows[-1][1] - _WORSE:
                print(each.source, each.translation, wanted, pair, sep="\n    ")
    ours, theirs = np.array(rows).reshape(-1, 2).T
    return (
        f"{len(rows)} sentences, chrF {100 * ours.mean():.1f} against {100 * theirs.mean():.1f} "
        f"stored; {(ours > theirs + _WORSE).sum()} better, {(ours < theirs - _WORSE).sum()} worse"
        if rows
        else "none"
    )


def main() -> None:
    arguments = argparse.ArgumentParser(description=__doc__)
    arguments.add_argument("set", type=open_set, metavar="MEMORY:PAIRS")
    arguments.add_argument("--baseline", metavar="BASELINE")
    arguments.add_argument("--to", choices=LANGUAGES)
    arguments.add_argument("--keep", metavar="NAME", help="write the output to NAME.en and NAME.ja")
    arguments.add_argument("--show", action="store_true", help="the near matches that got worse")
    arguments.add_argument("--scorer", default=BUNDLED)
    options = arguments.parse_args()
    translator = Translator(options.set.translator.memory, scorer=options.scorer)
    options.set = options.set._replace(translator=translator)
    collect_garbage_seldom()
    for to in [options.to] if options.to else LANGUAGES[::-1]:
        sources, references = options.set.sides(to)
        made = list(options.set.translator.translate_many(sources, to))
        outputs = [each.translation for each in made]
        if options.keep:
            Path(f"{options.keep}.{to}").write_text("\n".join([*outputs, ""]), encoding="utf-8")
        print(f"into {to}:", *(f"{s.name} {s.value:.1f}" for s in scores(outputs, references, to)))
        print("  by length:", by_length(options.set, outputs, to))
        if options.baseline:
            theirs = Path(f"{options.baseline}.{to}").read_text(encoding="utf-8").split("\n")
            print("  baseline:", significance(outputs, theirs[: len(outputs)], references, to))
            print("  its BLEU by length:", by_length(options.set, theirs[: len(outputs)], to))
        chrf = [sentence_chrf(*both, to) for both in zip(outputs, references, strict=True)]
        print("  confidence:", correlation(made, chrf))
        print("  near matches:", near_matches(options.set, made, to, options.show))
        flagged = sum(any(piece.flag for piece in each.pieces) for each in made)
        print(f"  flagged: {flagged / len(made):.0%} of the sentences", flush=True)


if __name__ == "__main__":
    main()
