"""Measure the frame rules: their accuracy on labelled sentences, or their effect on a corpus.

python tools/frame_rules.py accuracy tests/frames/conversions-dev.tsv [-m MEMORY] [--show]
python tools/frame_rules.py effect DEV.tsv -m MEMORY [--show]
"""

import argparse
import csv
import gc
import re
import tempfile
import time
from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from pathlib import Path

import lemminflect

from structebmt import Translation, Translator
from structebmt.frames.rule_files import rule_book
from structebmt.frames.rules import BUILT_IN
from structebmt.tuning.metrics import scores

RULES = {
    "existence": "existence as possession",
    "attribute": "attribute as possession",
    "agent": "cause as agent",
    "enable": "means as enabler",
    "passive": "agentless action as passive",
    "pronoun": "state with a pronoun",
}
PREPOSITIONS = {"in", "on", "at", "by", "with", "for", "to", "from", "of", "there"}
CONTRACTIONS = {"'s": "is", "'m": "am", "'re": "are", "n't": "not", "'ll": "will"}


def fired(translation: Translation) -> set[str]:
    return {piece.rule for piece in translation.pieces if piece.rule}


def lemmas_of(word: str) -> set[str]:
    known = lemminflect.getAllLemmas(word).values()
    return (
        {word}.union(*known)
        if known
        else {word, *(word.removesuffix(end) for end in ("s", "d", "ed"))}
    )


def has_heads(text: str, row: dict[str, str]) -> bool:
    """Whether the labelled subject, verb and object stand in this order, in the right voice."""
    found = re.findall(r"n't|'\w+|\w+?(?=n't)|\w+|,", text.lower())
    words = [CONTRACTIONS.get(word, word) for word in found]
    lemmas = [lemmas_of(word) for word in words]

    def places(column: str) -> list[int]:
        return [k for k, own in enumerate(lemmas) if own.intersection(row[column].split("|"))]

    def is_subject(k: int) -> bool:
        opening = max((j + 1 for j in range(k) if words[j] == ","), default=0)
        return words[opening] not in PREPOSITIONS or row["rule"] in ("pronoun", "none")

    subjects = [k for k in places("subject") if is_subject(k)]
    subjects += [-1] * ("" in row["subject"].split("|"))
    for verb in places("verb"):
        passive = any("be" in own for own in lemmas[max(verb - 3, 0) : verb])
        passive &= not words[verb].endswith("ing")
        voiced = row["rule"] in ("none", "pronoun") or passive == (row["rule"] == "passive")
        follows = not row["object"] or any(k > verb for k in places("object"))
        is_inverted = verb == 0 and text.endswith("?") and 1 in subjects  # "Are you sleepy?"
        if voiced and follows and (is_inverted or any(k < verb for k in subjects)):
            return True
    return False


def accuracy(path: Path, memory: Path | None, show: bool) -> None:
    """A near miss is right if no conversion fired; any other sentence if it has its heads."""
    lines = [line for line in path.read_text(encoding="utf-8").splitlines() if line[:1] != "#"]
    rows = list(csv.DictReader(lines, delimiter="\t", quoting=csv.QUOTE_NONE))
    texts = [row["japanese"] for row in rows]
    counts: dict[str, Counter[str]] = defaultdict(Counter)
    outputs = (translator.translate_many(texts, "en") for translator in translators(memory))
    for row, plain, made in zip(rows, *outputs, strict=True):
        conversions, rule = fired(made) - set(BUILT_IN), row["rule"]
        heads = has_heads(made.translation, row)
        right = heads if rule in RULES else not conversions
        facts = {"sentences": 1, "right": right, "fired": bool(conversions), "heads": heads}
        facts["heads without rules"] = has_heads(plain.translation, row)
        for name in (rule, "all conversions" if rule in RULES else "", "all"):
            counts[name].update({key: int(value) for key, value in facts.items()})
        if show:
            print("ok " if right else "BAD", rule, "+" if conversions else "-", made.source, made)
    for name in (*RULES, "all conversions", "none", "all"):
        share = counts[name]["right"] / (counts[name]["sentences"] or 1)
        print(f"{name:16} {share:6.1%} ", ", ".join(f"{k} {v}" for k, v in counts[name].items()))


def effect(path: Path, memory: Path | None, show: bool) -> None:
    """Each rule's chrF is over the sentences in whose translation it shows."""
    pairs = [line.split("\t") for line in path.read_text(encoding="utf-8").splitlines()]
    texts, references = ([pair[k] for pair in pairs] for k in (0, 1))
    both, seconds = translators(memory), [0.0, 0.0]
    outputs: list[list[Translation]] = [[], []]
    gc.disable()  # A collection would be charged to whichever is running.
    for start in range(0, len(texts), 50):
        # Whichever goes first pays for the parse and the shared caches, so they take turns.
        for k in (0, 1) if start % 100 else (1, 0):
            before = time.process_time()
            outputs[k] += both[k].translate_many(texts[start : start + 50], "en")
            seconds[k] += (time.process_time() - before) * bool(start)

    def compare(name: str, numbers: Sequence[int]) -> None:
        wanted = [references[k] for k in numbers]
        plain, made = (scores([o[k].translation for k in numbers], wanted, "en") for o in outputs)
        changes = (
            f"{a.name} {a.value:.2f} -> {b.value:.2f}" for a, b in zip(plain, made, strict=True)
        )
        print(f"{name:28} {len(numbers):5} ", "  ".join(changes))

    for name in sorted(set().union(*map(fired, outputs[1]))):
        compare(name, [k for k, made in enumerate(outputs[1]) if name in fired(made)])
    compare("all", range(len(texts)))
    as_file = [made.translation for made in both[1].translate_many(texts, "en", after=[])]
    changed = sum(a != b.translation for a, b in zip(as_file, outputs[1], strict=True))
    found = (f"{score.name} {score.value:.2f}" for score in scores(as_file, references, "en"))
    print(f"{'changed as lines of a file':28} {changed:5} ", "  ".join(found))
    print(f"CPU time with the rules: {seconds[1] / (seconds[0] or 1):.3f} of that without")
    for plain, made, reference in zip(*outputs, references, strict=True) if show else ():
        if plain.translation != made.translation:
            print(sorted(fired(made)), made.source, plain, made, reference, sep="\n  ")


def translators(memory: Path | None) -> list[Translator]:
    """One with every rule switched off, and one as shipped."""
    names: Iterable[str] = {*BUILT_IN, *(c.name for c in rule_book().conversions)}
    with tempfile.TemporaryDirectory() as folder:
        rules = Path(folder, "off.yaml")
        rules.write_text(f"disable: [{', '.join(names)}]", encoding="utf-8")
        return [Translator(memory, rules=rules), Translator(memory)]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("measure", choices=("accuracy", "effect"))
    parser.add_argument("file", type=Path)
    parser.add_argument("-m", "--memory", type=Path, help="default: the starter memory")
    parser.add_argument("--show", action="store_true", help="print the sentences too")
    given = parser.parse_args()
    (accuracy if given.measure == "accuracy" else effect)(given.file, given.memory, given.show)


if __name__ == "__main__":
    main()
