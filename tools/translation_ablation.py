"""What each module adds to the paper's greedy method. The weights are not tuned again for a row.

python tools/translation_ablation.py everyday.db:everyday/dev.tsv@500 pydocs.db:pydocs/dev.tsv
"""

import argparse
from collections.abc import Callable
from contextlib import ExitStack
from typing import Any
from unittest.mock import patch

from corpus_sets import open_set

from structebmt import Translator
from structebmt.caching import collect_garbage_seldom
from structebmt.decoder.search import OF_FLUENCY
from structebmt.rules.weights import shipped_weights
from structebmt.script import LANGUAGES
from structebmt.tuning.metrics import scores

_OF_CLAUSES = (
    *("no subject", "two subjects", "no verb", "subject without verb", "subject of a phrase"),
    *("infinitive alone", "bare relative", "clause before noun", "phrase before noun"),
    *("heavy before noun", "subject again", "lost comma", "topic in", "lost preposition"),
    *("stray conjunction", "no third person", "list without and"),
)


def unweighted(*prefixes: str) -> list[Any]:
    return [
        patch.dict(weights, {name: 0.0 for name in weights if name.startswith(prefixes)})
        for weights in map(shipped_weights, LANGUAGES)
    ]


def replaced(**stubs: Any) -> list[Any]:
    """A name has two underscores for each full stop below structebmt.translation."""
    return [
        patch(f"structebmt.translation.{name.replace('__', '.')}", stub)
        for name, stub in stubs.items()
    ]


# Each module, with what turns it off.
MODULES: dict[str, Callable[[], list[Any]]] = {
    "beam search with log-linear features": list,
    "language model": lambda: unweighted(*(n for n in OF_FLUENCY if not n.startswith("echo"))),
    "functional expressions and tense": lambda: replaced(
        advice__Advice___features=lambda *_: {},
        shells__english_shells=lambda *_: (),
        shells__with_japanese_auxiliary=lambda *_: None,
        edges___composed=lambda *_: (),
    ),
    "near matches and parser errors": lambda: replaced(
        precedents__Precedents__closest=(None, 0.0),
        precedents__Precedents__adaptable=(),
        precedents__Precedents__echoes={},
        matching___candidates=lambda example, parent, *_: example.children[parent],
    ),
    "checks on clauses and modifiers": lambda: unweighted(*_OF_CLAUSES),
    "case frames": lambda: replaced(
        frames__framer__Framer__revise=lambda _self, _n, drafts: drafts,
        frames__framer__Framer__conversions=lambda *_: [],
    ),
}


def main() -> None:
    arguments = argparse.ArgumentParser(description=__doc__)
    arguments.add_argument("sets", nargs="+", type=open_set, metavar="MEMORY:PAIRS")
    options = arguments.parse_args()
    collect_garbage_seldom()
    columns = [(given, to) for given in options.sets for to in LANGUAGES[::-1]]
    print("| BLEU / chrF |", *(f"`{given.name}` into {to} |" for given, to in columns))
    for row, name in enumerate(["the paper's greedy choice", *(f"+ {name}" for name in MODULES)]):
        cells = []
        with ExitStack() as stack:
            for turn_off in list(MODULES.values())[row:]:
                for change in turn_off():
                    stack.enter_context(change)
            for given, to in columns:
                translator = Translator(given.translator.memory, search="beam" if row else "greedy")
                sources, references = given.sides(to)
                outputs = [made.translation for made in translator.translate_many(sources, to)]
                cells.append(" / ".join(f"{s.value:.1f}" for s in scores(outputs, references, to)))
        print(f"| {name} |", *(f"{cell} |" for cell in cells), flush=True)


if __name__ == "__main__":
    main()
