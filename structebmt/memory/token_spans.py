"""Where the tokens of a stored tree stand in the text of its pair."""

from itertools import accumulate

from structebmt.parsing.protected import WORDS, find_protected
from structebmt.tree import Tree

Span = tuple[int, int]  # of characters, as in a slice


def token_spans(tree: Tree, text: str) -> list[Span]:
    """The tokens of a stored tree spell its text, but for white space, and perhaps for markup."""
    visible = [i for i, character in enumerate(text) if not character.isspace()]
    stops = list(accumulate(len("".join(token.form.split())) for token in tree.tokens))
    if stops and stops[-1] < len(visible):
        markup = (range(*span[:2]) for span in find_protected(text) if span.kind not in WORDS)
        visible = sorted(set(visible).difference(*markup))
    return [
        (visible[start], visible[stop - 1] + 1) if start < stop else (0, 0)
        for start, stop in zip([0, *stops], stops, strict=False)
    ]
