"""Whether a cited pair holds its piece, where pieces come from, and what the flags tell.

python tools/trace_accuracy.py MEMORY:PAIRS[@N]... [--show]

It reads only the results and the pairs' texts, with a tokenizer of its own. A word counts as held
if the pair has it in any inflection.
"""

import argparse
import re
from collections import Counter
from collections.abc import Iterator
from functools import cache
from statistics import fmean

import lemminflect
from corpus_sets import CorpusSet, open_set, sentence_chrf
from sudachipy import Dictionary, SplitMode

from structebmt import Translation
from structebmt.caching import collect_garbage_seldom
from structebmt.script import LANGUAGES, Language, fold
from structebmt.text.pieces import output_places

_ENGLISH = re.compile(r"n't\b|'[a-z]+|[^\W_]+?(?=n't\b|not\b(?<=cannot)|\b|_)")
_ALIKE = (
    "a an",
    "not n't",
    "can ca could",
    "will wo would 'll 'd",
    "be 's 'm 're",
    "have 've 's 'd",
    "us 's",
    "だ です",
    "ない ぬ ず 無い",
    "れる られる",
    "せる させる",
)
Word = tuple[int, int, set[str]]  # its place, and the words that it may be a form of


@cache
def _tokenizer():
    return Dictionary().create(SplitMode.A)


def words(text: str, language: Language) -> Iterator[Word]:
    if language == "ja":
        found = (
            (m.begin(), m.end(), {fold(m.surface()), m.dictionary_form(), m.normalized_form()})
            for m in _tokenizer().tokenize(text)
            if any(map(str.isalnum, m.surface()))
        )
    else:
        found = (
            (*m.span(), {m[0], *_lemmas(m[0])})
            for m in _ENGLISH.finditer(text.lower().replace("’", "'"))
        )
    for start, stop, forms in found:
        alike = (group.split() for group in _ALIKE)
        yield start, stop, forms.union(*(group for group in alike if forms & {*group}))


def _lemmas(word: str) -> set[str]:
    known = {lemma for lemmas in lemminflect.getAllLemmas(word).values() for lemma in lemmas}
    return known | {word.removesuffix("s"), word.removesuffix("es"), word.removesuffix("ed")}


def unheld(made: Translation, given: CorpusSet) -> Iterator[str]:
    """A line for each piece that cites a pair and has a word that the pair lacks."""
    own = list(words(made.translation, made.to))
    for piece, (start, stop) in zip(made.pieces, output_places(made), strict=True):
        if not (piece.example and piece.text):
            continue
        text = getattr(given.translator.memory[piece.example], made.to)
        held = set().union(*(forms for *_, forms in words(text, made.to)))
        inside = ((made.translation[max(a, start) : min(b, stop)], forms) for a, b, forms in own)
        lacking = [w for w, forms in inside if w and not forms & held and fold(w) not in fold(text)]
        if lacking:
            yield f"{lacking} of {piece.text!r} in {made.translation!r} is not in {text!r}"


def report(given: CorpusSet, to: Language, show: bool) -> None:
    sources, references = given.sides(to)
    made = list(given.translator.translate_many(sources, to))
    pieces = [piece for each in made for piece in each.pieces if any(map(str.isalnum, piece.text))]
    faults = [line for each in made for line in unheld(each, given)]
    cited = sum(bool(piece.example) for piece in pieces)
    print(f"{given.name} into {to}: {len(made)} sentences, {len(pieces)} pieces with words")
    print(f"  cite a pair: {cited} ({cited / len(pieces):.0%}); that lacks them: {len(faults)}")
    print(*(f"    {line}\n" for line in faults * show), end="")
    origins = Counter(piece.origin if piece.source else "supplied" for piece in pieces)
    print("  origins:", ", ".join(f"{o} {n / len(pieces):.0%}" for o, n in origins.most_common()))
    rows = [
        (
            {piece.flag for piece in each.pieces} - {None},
            sentence_chrf(each.translation, wanted, to),
        )
        for each, wanted in zip(made, references, strict=True)
    ]
    for flag in (None, *sorted(set().union(*(flags for flags, _ in rows)))):
        chrf = [score for flags, score in rows if (flag in flags if flag else not flags)]
        share, mean = len(chrf) / len(rows), 100 * fmean(chrf or [0])
        print(
            f"  {flag or 'no flag'}: {share:.0%} of the sentences, with a mean chrF of {mean:.0f}"
        )


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("sets", nargs="+", type=open_set, metavar="MEMORY:PAIRS")
    parser.add_argument("--to", choices=LANGUAGES)
    parser.add_argument("--show", action="store_true", help="print the pieces at fault")
    options = parser.parse_args()
    collect_garbage_seldom()
    for each in options.sets:
        for target in [options.to] if options.to else LANGUAGES[::-1]:
            report(each, target, options.show)
