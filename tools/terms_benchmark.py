"""How many of the first terms that `terms` proposes are right.

python tools/terms_benchmark.py MEMORY TERMS.tsv [--labels FILE] [--top 300] [--show]

A term is right if TERMS.tsv has that translation, apart from case, hyphens, accents, articles,
plurals and explanations. Where it lacks the Japanese, the labels decide: lines of Japanese, English
and 1 or 0, with tabs. A term that neither has counts as wrong.
"""

import argparse
import re
import time
import unicodedata
from collections import Counter, defaultdict
from pathlib import Path

from structebmt import propose_terms


def key(term: str) -> str:
    words = re.findall(
        "[a-z0-9]+", re.sub(r"[^ -~]", "", unicodedata.normalize("NFKD", term.lower()))
    )
    return "".join(word for word in words if word not in ("a", "an", "the")).removesuffix("s")


def rows(path: Path | None) -> list[list[str]]:
    return [line.split("\t") for line in path.read_text("utf-8").splitlines()] if path else []


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("memory", type=Path)
    parser.add_argument("terms", type=Path, help="Japanese<TAB>English")
    parser.add_argument("--labels", type=Path)
    parser.add_argument("--top", type=int, default=300)
    parser.add_argument("--show", action="store_true", help="print those that are not right")
    given = parser.parse_args()
    listed = defaultdict(list)
    for ja, en, *_ in rows(given.terms):
        listed[ja].append(en)
    labels = {(ja, key(en)): label == "1" for ja, en, label in rows(given.labels)}
    start, verdicts = time.process_time(), Counter()
    proposed = propose_terms(given.memory)
    for term in proposed[: given.top]:
        if entries := listed.get(term.ja):
            wordings = {key(part) for en in entries for part in [en, *re.split("[(),;/]| or ", en)]}
            verdict = "right by the list" if key(term.en) in wordings else "wrong by the list"
        elif (label := labels.get((term.ja, key(term.en)))) is not None:
            verdict = "right by the labels" if label else "wrong by the labels"
        else:
            verdict = "unlabelled"
        verdicts[verdict] += 1
        if given.show and not verdict.startswith("right"):
            print(verdict, term.ja, term.en, *entries or (), sep="\t")
    right = verdicts["right by the list"] + verdicts["right by the labels"]
    print(f"{len(proposed):,} terms in {time.process_time() - start:.0f} s")
    print(f"{right / verdicts.total():.1%} of the first {verdicts.total()} are right")
    for verdict, count in sorted(verdicts.items()):
        print(f"  {verdict}: {count}")
