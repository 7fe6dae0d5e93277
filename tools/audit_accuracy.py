"""How often the last check flags a human translation, and how often it finds a planted fault.

python tools/audit_accuracy.py DEV.tsv... [--show FLAG] [--missed FAULT]

One fault at a time is planted in a random clause of one side, in every pair that the check passes.
"""

import argparse
import random
import re
from collections import Counter
from collections.abc import Callable
from pathlib import Path

from structebmt.script import LANGUAGES, Language
from structebmt.text.audit import faults

FLAGS = ("number", "placeholder", "negation")
Changes = dict[str, str | Callable[[re.Match[str]], str]]

_NO_IDIOM = "(?<![ばは]なり)(?<!し)(?<![し知]れ)(?<!す[みぎ])(?<!いけ)(?<!訳あり)"
_ENDS = "(?=[。、]|が|ので|から|けど|とき|場合)"
_NEGATIVES = {
    "ます": "ません",
    "ました": "ませんでした",
    "です": "ではありません",
    "である": "ではない",
}
_NEGATIVES |= {
    "した": "しなかった",
    "する": "しない",
    "ている": "ていない",
    "れる": "れない",
    "できる": "できない",
}
_MONTHS = "January|February|March|April|June|July|August|September|October|November"
_SHIFTED: Changes = {r"\d+": lambda found: str(int(found[0]) + 3)}
# For each fault, the flag that should follow, and the changes that plant it in each language.
PLANTED: dict[str, tuple[str, dict[Language, Changes]]] = {
    "changed values": (
        "number",
        {
            "ja": _SHIFTED
            | {
                "[二三四五六七八](?=[つ人年月日時回])": "九",
                "午前": "午後",
                "午後": "午前",
                "(?<=\\d)円": "ドル",
            }
            | {r"(\d+)月(?!\1日)(\d|1[0-2])日": r"\2月\1日", r"(\d+)分の(\d+)": r"\2分の\1"},
            "en": _SHIFTED
            | {
                r"\b(?:two|three|four|five|six|seven|ten)\b": "nine",
                rf"\b(?:{_MONTHS})\b": "December",
            }
            | {r"a\.m\.": "p.m.", r"p\.m\.": "a.m.", r"(?<=\d )(?:yen|miles|meters)": "dollars"},
        },
    ),
    "dropped identifiers": ("placeholder", {"ja": {}, "en": {r"\b\w+_\w+\b": ""}}),
    "dropped negations": (
        "negation",
        {
            # Not in なければなりません, "or not" and the like, which negate nothing.
            "ja": {f"{_NO_IDIOM}{no}{_ENDS}": yes for yes, no in _NEGATIVES.items()},
            "en": {
                r"\bcan(?:'t|not)": "can",
                "won't": "will",
                r"(?<! or) not\b(?! only)|(?<!ca)(?<!wo)n't(?! \w+\?)| never\b": "",
            },
        },
    ),
    "added negations": (
        "negation",
        {
            "ja": {f"(?<!ま)(?<!で){yes}{_ENDS}": no for yes, no in _NEGATIVES.items()},
            "en": {r"\b(?:is|was|are|were|will|can|should|must)\b(?! not| never|')": r"\g<0> not"},
        },
    ),
}


def flags(ja: str, en: str) -> set[str]:
    """The check is the same in both directions."""
    return {fault.flag for fault in faults(ja, en, "en")}


def spoiled(text: str, changes: Changes, chance: random.Random) -> str | None:
    places = [(found, new) for old, new in changes.items() for found in re.finditer(old, text)]
    if not places:
        return None
    found, new = chance.choice(places)
    return (
        text[: found.start()]
        + (new(found) if callable(new) else found.expand(new))
        + text[found.end() :]
    )


def report(path: Path, show: str | None, missed: str | None) -> None:
    lines, chance = path.read_text(encoding="utf-8").splitlines(), random.Random(0)
    counts: Counter[str] = Counter()
    for line in lines:
        pair = dict(zip(LANGUAGES, line.split("\t"), strict=False))
        counts.update(raised := flags(**pair))
        counts["either"] += not raised.isdisjoint(("number", "negation"))
        if show in raised:
            print(line)
        for name, (flag, changes) in PLANTED.items():
            for language in LANGUAGES if flag not in raised else ():
                if text := spoiled(pair[language], changes[language], chance):
                    is_found = flag in flags(**pair | {language: text})
                    counts.update([name, *[f"{name}, found"] * is_found])
                    if name == missed and not is_found:
                        print(*(pair | {language: text}).values(), language, sep="\t")
    print(f"{path}: {len(lines)} pairs")
    for flag in (*FLAGS, "either"):
        name = "number or negation" if flag == "either" else flag
        print(f"  flagged for {name}: {counts[flag] / len(lines):.1%}")
    for name in PLANTED:
        print(f"  {name}: found {counts[f'{name}, found']} of {counts[name]}")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("files", nargs="+", type=Path, help="Japanese<TAB>English")
    parser.add_argument("--show", choices=FLAGS, help="print the pairs that get this flag")
    parser.add_argument("--missed", choices=PLANTED, help="print the spoiled pairs that pass")
    given = parser.parse_args()
    for file in given.files:
        report(file, given.show, given.missed)
