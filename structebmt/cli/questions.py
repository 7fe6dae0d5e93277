"""--interactive: asking the user what a doubtful phrase depends on."""

import argparse
import sys
from collections.abc import Callable, Iterable, Sequence

from structebmt.claims import translate_with_claims
from structebmt.errors import StructebmtError
from structebmt.formats.text import STANDARD_INPUT
from structebmt.frames.recent import Recent
from structebmt.patents.analysis.reading import Ask, Doubt
from structebmt.pipeline import Pipeline
from structebmt.result import Translation
from structebmt.script import Language, fold
from structebmt.translator import Translator, model_of

TranslateAfter = Callable[[Sequence[str], Language | None, Recent | None], Iterable[Translation]]


def add_interactive(command: argparse.ArgumentParser) -> None:
    command.add_argument(
        "--interactive", action="store_true", help="ask about doubtful attachments in claims"
    )


def asker(given: argparse.Namespace) -> Ask | None:
    if not given.interactive:
        return None
    if given.text is None and given.input in (None, STANDARD_INPUT):
        raise StructebmtError(
            "--interactive reads its answers from standard input; give the text as TEXT or with -i."
        )
    return _Questions()


def asking(
    given: argparse.Namespace, translator: Callable[[], Translator]
) -> TranslateAfter | None:
    """A way to translate that asks, if that is wanted. It stays in this process."""
    if not (ask := asker(given)):
        return None
    if given.jobs != 1 or given.scheduler:
        raise StructebmtError(
            "Workers cannot ask; leave out --interactive, or --jobs and --scheduler."
        )
    nbest = max(given.nbest or 1, 1)
    return lambda texts, to, after: translate_with_claims(
        texts, to, Pipeline(model_of(translator()), nbest), ask, after
    )


class _Questions:
    """Questions go to standard error. When the answers run out, the likeliest is taken."""

    def __init__(self) -> None:
        self._sentence, self._ended = "", False

    def __call__(self, doubt: Doubt) -> int:
        if self._ended:
            return 0
        if doubt.sentence != self._sentence:
            self._sentence = doubt.sentence
            _say(f"\n{doubt.sentence}")
        _say(f"What does 「{doubt.phrase}」 depend on?")
        for number, head in enumerate(doubt.heads, 1):
            _say(f"  {number}. {head}")
        return self._answer([str(number) for number in range(1, len(doubt.heads) + 1)])

    def _answer(self, numbers: list[str]) -> int:
        while True:
            _say(f"Number (1 to {numbers[-1]}, Enter for 1): ", end="")
            line = sys.stdin.buffer.readline().decode(errors="replace")
            if not sys.stdin.isatty() or not line:
                _say("")
            self._ended = not line
            if (answer := fold(line).strip() or "1") in numbers:
                return numbers.index(answer)


def _say(text: str, end: str = "\n") -> None:
    shown = "".join(letter if letter.isprintable() or letter == "\n" else " " for letter in text)
    print(shown, end=end, file=sys.stderr, flush=True)
