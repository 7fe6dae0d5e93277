"""The n-best lists that `translate` prints."""

from collections.abc import Iterator

from structebmt.formats.text import split_lines
from structebmt.result import Translation


def on_one_line(translation: Translation) -> str:
    """A stored translation may hold a line break of its own."""
    return " ".join(split_lines(translation.translation))


def plain_list(line: int, best: Translation) -> Iterator[str]:
    for each in (best, *best.alternatives):
        yield f"{line}\t{each.confidence:.2f}\t{on_one_line(each)}\n"


def moses_list(number: int, best: Translation) -> Iterator[str]:
    """Moses takes a name with an underscore for a sparse feature, which may be missing.

    >>> made = Translation("", "a|b", "en", (), score=-1.5, features={"word count": 2.0})
    >>> print(*moses_list(0, made), end="")
    0 ||| a&#124;b ||| f_word_count= 2.0 ||| -1.5
    """
    for each in (best, *best.alternatives):
        text = on_one_line(each).replace("|", "&#124;")
        features = (f"f_{name.replace(' ', '_')}= {value}" for name, value in each.features.items())
        yield f"{number} ||| {text} ||| {' '.join(features)} ||| {each.score}\n"
