"""What the lines before a sentence have named. They are read as letters and need no parse, so a
stored sentence counts too, and any batch can take its own share of them along."""

import re
from collections.abc import Iterable, Iterator

from structebmt.alignment.statistics import WORDS, shipped_statistics

Recent = tuple[str, ...]  # lines or sentences, the latest last

_REMEMBERED, _LONGEST_LINE = 10, 2000
# The lines of a file may be unrelated, and then common words recur by chance.
_COMMON, _NEARBY = 75, 3  # uses in the 1.5 million words of the shipped counts; lines
_KANJI, _KATAKANA = "[一-鿿々]", "[ァ-ヺー]"


def recents(texts: Iterable[str], before: Iterable[str] = ()) -> Iterator[Recent]:
    """What stands before each text, and finally what stands before whatever follows.

    >>> list(recents(["二", "", "三"], ["一"]))
    [('一',), ('一', '二'), ('一', '二'), ('一', '二', '三')]
    """
    recent = followed_by((), *before)
    for text in texts:
        yield recent
        recent = followed_by(recent, text)
    yield recent


def followed_by(recent: Recent, *texts: str) -> Recent:
    return (*recent, *(text[-_LONGEST_LINE:] for text in texts if text.strip()))[-_REMEMBERED:]


def has_named(
    recent: Recent, phrase: str, seems_new: bool = False, is_common: bool = False
) -> bool:
    """A word may end a longer one, as センサ does 温度センサ, but not begin it.

    >>> has_named(("温度センサを買った。",), "センサ"), has_named(("日本の本棚だ。",), "本")
    (True, False)
    """
    is_common |= shipped_statistics()[WORDS].ja.get(phrase, 0) >= _COMMON
    reach = _REMEMBERED if not is_common else 1 if seems_new else _NEARBY
    lines = [line.lower() for line in recent[-reach:] if phrase in line.lower()]
    if not lines:
        return False
    before, after = _script(phrase[0]), _script(phrase[-1])
    before = "" if before == _KANJI and len(phrase) > 1 else before
    word = f"(?<!{before})" * bool(before) + re.escape(phrase) + f"(?!{after})" * bool(after)
    if after == _KANJI:  # It is no verb or adjective either: 話した, 運動する.
        word += "(?=[はがをにでとのもへやだ]|から|まで|より|[^ぁ-ゖ]|$)"
    return any(re.search(word, line) for line in lines)


def _script(letter: str) -> str:
    return next((script for script in (_KANJI, _KATAKANA) if re.match(script, letter)), "")
