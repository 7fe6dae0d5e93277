"""Cutting a text into the stretches that can be translated apart."""

from structebmt.parsing.sentences import split_sentences
from structebmt.patents.analysis.shapes import claim_lines


def passages(text: str) -> list[str]:
    r"""Its lines, but those of one claim together.

    >>> passages("雨だ。\n軸と、\n\n前記軸を支える台とを備える装置。\n")
    ['雨だ。', '軸と、\n\n前記軸を支える台とを備える装置。', '']
    """
    lines = text.split("\n")
    sentences = [(k, each) for k, line in enumerate(lines) for each in split_sentences(line, "ja")]
    continuing = {
        k
        for claim in claim_lines([sentence for _, sentence in sentences])
        for k in range(sentences[claim[0]][0] + 1, sentences[claim[-1]][0] + 1)
    }
    found: list[str] = []
    for k, line in enumerate(lines):
        found.append(f"{found.pop()}\n{line}" if k in continuing else line)
    return found
