"""Telling a claim from other text, and finding the parts of its form."""

import re
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from structebmt.lexicon.patent_words import narrow, pattern
from structebmt.patents.analysis.phrase import Join, Kind, Phrase

_MOST_LINES = 80
_LONGEST = 6000  # characters


class Claim(NamedTuple):
    label: Phrase | None
    claimed: Phrase  # the noun that it ends in
    preamble: Phrase | None  # the same thing, named first with であって or において
    citation: Phrase | None  # of the claim that it depends on
    body: list[Phrase]  # the predicates of its main clauses


def looks_like_claim(text: str) -> bool:
    """By its wording alone: it ends in a noun, and has a sign that other sentences lack.

    >>> looks_like_claim("軸と、前記軸を支える台とを備える装置。")
    True
    >>> looks_like_claim("この装置は軸と台とを備える。"), looks_like_claim("美しい庭を備える家。")
    (False, False)
    """
    text = narrow(text)
    return bool(len(text) <= _LONGEST and _ends_in_noun(text) and pattern("signs").search(text))


def _ends_in_noun(text: str) -> bool:
    return bool(pattern("last_noun").search(text[-80:]))


def claim_lines(sentences: Sequence[str]) -> Iterator[range]:
    """The places of the claims. One may be set out in lines, each but the last left open."""
    start = 0
    for k, sentence in enumerate(sentences):
        following = sentences[k + 1] if k + 1 < len(sentences) else ""
        if following and _goes_on(narrow(sentence), narrow(following)):
            continue
        if k - start < _MOST_LINES and looks_like_claim("".join(sentences[start : k + 1])):
            yield range(start, k + 1)
        start = k + 1


def batches_of_lines(lines: Iterable[str], size: int) -> Iterator[list[str]]:
    """A batch grows beyond `size` where it might otherwise end inside a claim.

    >>> list(batches_of_lines(["軸と、", "台とを備える装置。", "雨だ。", "寒い。"], 1))
    [['軸と、', '台とを備える装置。'], ['雨だ。'], ['寒い。']]
    """
    batch, last = list[str](), ""
    for line in lines:
        text = line.strip()
        if len(batch) >= size:
            may_go_on = last and _goes_on(narrow(last[-20:]), narrow(text[:80]))
            if not may_go_on or len(batch) >= size + _MOST_LINES:
                yield batch
                batch = []
        batch.append(line)
        last = text or last
    if batch:
        yield batch


def _goes_on(line: str, following: str) -> bool:
    if line.endswith(("。", ".")):
        return False
    return bool(pattern("open_line").search(line[-20:]) or pattern("later_line").match(following))


def claim_of(phrases: Sequence[Phrase]) -> Claim | None:
    """None if, once analysed, the sentence has not the form of a claim after all."""
    if not phrases or not phrases[-1].is_noun or phrases[-1].is_predicate:
        return None
    claimed = phrases[-1]
    preamble = next(iter(claimed.joined(Join.PREAMBLE)), None)
    named = [*claimed.children, *(preamble.children if preamble else ())]
    label, citation = (
        next((phrase for phrase in named if phrase.kind is kind), None)
        for kind in (Kind.LABEL, Kind.CITATION)
    )
    clauses = (c for c in claimed.joined(Join.ADNOMINAL) if c.is_predicate and not c.is_epithet)
    # A later clause is part of the name: …を含む、コンピュータにより実行される方法.
    body = next((last.run(Join.CONTINUATIVE) for last in clauses), [])
    cites = any(phrase.kind is Kind.CITATION for phrase in phrases)
    return Claim(label, claimed, preamble, citation, body) if body or cites or label else None


def label_number(label: Phrase) -> str:
    return re.findall(r"\d+", label.text)[0]
