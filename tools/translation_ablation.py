"""What each module adds to the paper's greedy method. The weights are not tuned again for a row.

python tools/translation_ablation.py everyday.db:everyday/dev.tsv@500 pydocs.db:pydocs/dev.tsv
"""

import argparse
from collections.abc import Sequence
from dataclasses import replace

from corpus_sets import CorpusSet, open_set

from structebmt.batches import ListingCandidates, in_batches
from structebmt.caching import collect_garbage_seldom
from structebmt.model import Model
from structebmt.rules import features as f
from structebmt.rules.weights import shipped_weights
from structebmt.script import LANGUAGES, Language
from structebmt.translator import model_of
from structebmt.tuning.metrics import scores

SEARCH, FLUENCY, GOVERNMENT = "chart search", "language models", "government"
SCORER = "neural scorer"
# The others are names for `Settings.without`.
MODULES = (
    SEARCH,
    FLUENCY,
    "expressions and tense",
    "fuzzy matches",
    "other attachments",
    "case frames",
    "choice model",
    GOVERNMENT,
    SCORER,
)


def score(given: CorpusSet, to: Language, without: Sequence[str]) -> str:
    model = model_of(given.translator)
    search = "greedy" if SEARCH in without else "beam"
    scorer = None if SCORER in without else model.settings.scorer
    settings = replace(model.settings, search=search, without=frozenset(without), scorer=scorer)
    weights = {
        **shipped_weights(to),
        **dict.fromkeys(f.OF_FLUENCY if FLUENCY in without else (), 0.0),
        **dict.fromkeys((f.GOVERNMENT, f.BARE_VERB) if GOVERNMENT in without else (), 0.0),
    }
    work = ListingCandidates(Model(model.store, settings), to, weights, 1)
    sources, references = given.sides(to)
    outputs = [each.translation for batch in in_batches(sources, 50, ()) for each in work(batch)]
    return " / ".join(f"{each.value:.1f}" for each in scores(outputs, references, to))


def main() -> None:
    arguments = argparse.ArgumentParser(description=__doc__)
    arguments.add_argument("sets", nargs="+", type=open_set, metavar="MEMORY:PAIRS")
    arguments.add_argument("--last", type=int, default=0, metavar="N", help="only the last rows")
    options = arguments.parse_args()
    collect_garbage_seldom()
    columns = [(given, to) for given in options.sets for to in LANGUAGES[::-1]]
    print("| BLEU / chrF |", *(f"`{given.name}` into {to} |" for given, to in columns))
    names = ["the paper's greedy choice", *(f"+ {name}" for name in MODULES)]
    for row, name in list(enumerate(names))[-options.last :]:
        cells = (score(given, to, MODULES[row:]) for given, to in columns)
        print(f"| {name} |", *(f"{cell} |" for cell in cells), flush=True)


if __name__ == "__main__":
    main()
