"""What can be wrong with one segment."""

import re
from collections import Counter
from collections.abc import Iterator

from structebmt.cat.checking.segments import NAMES, Segment
from structebmt.cat.checking.terms import Terms
from structebmt.cat.checking.untranslated import left_in_japanese
from structebmt.cat.checking.values import changed_units, unanswered_numbers
from structebmt.cat.cues import Lexicon, Text, size
from structebmt.cat.omissions import omission
from structebmt.parsing.protected import Kind, find_protected
from structebmt.script import Language, other
from structebmt.text.audit import bare, unanswered_placeholders
from structebmt.text.negation import unanswered_negations

Fault = tuple[str, str]  # its kind, and a message

_PROBABLE = 0.55  # of an omission
_SHORTEST = 20  # English characters in a text of which a part could be left out
_BY_POSITION = re.compile(r"(?<!%)%[-+#.\d]*l?([sdifx@])(?![a-z])")
_TAG = re.compile(r"</?[A-Za-z][^<>]*>")


def faults_of(segment: Segment, to: Language, lexicon: Lexicon, terms: Terms) -> Iterator[Fault]:
    if segment.ja == segment.en and segment.ja_tags == segment.en_tags:
        return
    source, target = (lexicon.read(bare(segment.text(side)), side) for side in (other(to), to))
    yield from _differences("number", *unanswered_numbers(source, target), to)
    for old, new in changed_units(source, target):
        yield from _differences("number", [old], [new], to)
    lost, added = unanswered_negations(source.text, target.text, to)
    negations = [source.text[a:b] for a, b in lost], [target.text[a:b] for a, b in added]
    yield from _differences("negation", *negations, to)
    yield from _markup(segment, to)
    for term, wanted in terms.missing(source.text, target.text, to):
        yield "glossary", f'The glossary translates "{term}" as {_listed(wanted, "or")}.'
    if words := left_in_japanese(segment):
        yield "untranslated", f"The English still has {_listed(words)}."
    if _lacks(target, source):
        yield "omission", f"The {NAMES[to]} probably leaves out a part of the {NAMES[other(to)]}."
    elif _lacks(source, target):
        yield "addition", f"The {NAMES[to]} probably says more than the {NAMES[other(to)]}."


def _markup(segment: Segment, to: Language) -> Iterator[Fault]:
    texts = segment.text(other(to)), segment.text(to)
    inline = [Counter(segment.ja_tags), Counter(segment.en_tags)][:: 1 if to == "en" else -1]
    tags, placeholders = [], []
    for own, opposite in ((0, 1), (1, 0)):
        found = [texts[own][a:b] for a, b in unanswered_placeholders(texts[own], texts[opposite])]
        tags.append([*filter(_TAG.fullmatch, found), *(inline[own] - inline[opposite])])
        placeholders.append([each for each in found if not _TAG.fullmatch(each)])
    yield from _differences("placeholder", placeholders[0], placeholders[1], to)
    yield from _differences("tag", tags[0], tags[1], to)
    given, made = map(_BY_POSITION.findall, texts)
    if given != made and sorted(given) == sorted(made):
        yield (
            "placeholder",
            "Placeholders that are filled in turn have changed places; number them.",
        )
    if not any(tags) and _paired_tags(texts[1]) < _paired_tags(texts[0]):
        yield "tag", f"The tags of the {NAMES[to]} cross, or close before they open."


def _paired_tags(text: str) -> int:
    return sum(
        kind == Kind.OPEN and text[start] == "<" for start, _, kind, _ in find_protected(text)
    )


def _lacks(part: Text, whole: Text) -> bool:
    return size(whole.text) >= _SHORTEST and omission(part, whole) > _PROBABLE


def _differences(kind: str, lost: list[str], added: list[str], to: Language) -> Iterator[Fault]:
    source, target = NAMES[other(to)], NAMES[to]
    if lost and added:
        yield kind, f"The {source} has {_listed(lost)}, but the {target} has {_listed(added)}."
    elif lost or added:
        has, lacks = (source, target) if lost else (target, source)
        what = f"the {kind}{'s' * (len(lost or added) > 1)} {_listed(lost or added)}"
        yield kind, f"The {has} has {what}, and the {lacks} does not."


def _listed(texts: list[str], conjunction: str = "and") -> str:
    return f" {conjunction} ".join(f'"{text}"' for text in texts)
