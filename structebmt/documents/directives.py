"""Format directives that a program fills in by their order, which a translation may change."""

import re
from collections.abc import Sequence
from itertools import count

from structebmt.parsing.protected import Kind, find_protected

UNFIT = "left {}, because the program could not fill in its translation"
GUESSED = "printf"  # a flag for a file that does not say whether a % starts a directive

_POSITION = r"(?:(?P<number>\d+)\$|(?P<name>\([^()]*\)|<(?!PRI)\w+>|\{\w+\}))?"
_PRINTF = re.compile(
    rf"%(?:%|{_POSITION}(?P<rest>#@\w+@|[-+#0',I ]*(?:\d+|\*)?(?:\.(?:\d+|\*))?"
    r"(?:<PRI\w+>|(?:hh?|ll?|[Lqzjt])?[A-Za-z@])|))"
)
# Not "50% off", an address with %20, Xcode's %arg or the pattern of a date.
_LIKELY_PRINTF = re.compile(
    r"%%|(?<!\d)%(?:(?P<number>\d+)\$)?(?P<name>(?!))?(?P<rest>#@\w+@|[-+#0,]?\d{0,2}(?:\.\d+)?"
    r"(?:(?:hh?|ll?|[Lqzt])?[diufx](?![0-9A-F])|[s@]))"
)
_BARE_BRACES = re.compile(r"\{\{|\}\}|\{(?P<rest>(?:[:!][^{}]*)?\})")
_NUMBERING = {
    f"{language}-format"
    for language in ("c", "objc", "php", "perl", "java-printf", "javascript", "awk", "ruby", "tcl")
} | {GUESSED}
_BRACE_NUMBERING = {"python-brace-format", "c++-format", "rust-format"}
_UNNUMBERED = {"python-format", "lua-format", "go-format"}


def numbered(text: str, flags: Sequence[str]) -> str:
    """With a number in each directive, if there are several and the language allows it.

    >>> numbered("%s has %d%%", ["c-format"]), numbered("{} of {:d}", ["python-brace-format"])
    ('%1$s has %2$d%%', '{0} of {1:d}')
    """
    if _NUMBERING.intersection(flags):
        if any(d["number"] or d["name"] or "*" in d[0] for d in _directives(text, flags)):
            return text
        pattern, form, numbers = _pattern(flags), "%{}${}", count(1)
    elif _BRACE_NUMBERING.intersection(flags):
        pattern, form, numbers = _BARE_BRACES, "{{{}{}", count(0)
    else:
        return text
    if sum(map(_takes_argument, pattern.finditer(text))) < 2:
        return text
    return pattern.sub(
        lambda d: form.format(next(numbers), d["rest"]) if _takes_argument(d) else d[0], text
    )


def count_in(text: str) -> str | None:
    """The variable that a plural counts with: the first that is a number, or else the first."""
    spans = [span for span in find_protected(text) if span.kind in (Kind.COUNT, Kind.VARIABLE)]
    span = min(spans, key=lambda span: span.kind != Kind.COUNT, default=None)
    return text[span.start : span.stop] if span else None


def agree(source: str, target: str, flags: Sequence[str]) -> bool:
    """Whether the same arguments fit both.

    >>> [agree("%s: %d", target, ["c-format"]) for target in ("%d: %s", "%2$d: %1$s", "%s: %d%")]
    [False, True, False]
    """
    is_printf = (_NUMBERING | _UNNUMBERED).intersection(flags)
    return not is_printf or _arguments(source, flags) == _arguments(target, flags)


def _pattern(flags: Sequence[str]) -> re.Pattern[str]:
    return _LIKELY_PRINTF if GUESSED in flags else _PRINTF


def _takes_argument(directive: re.Match[str]) -> bool:
    """glibc's %m is the last error, and Java's %n a line break."""
    return directive["rest"] not in (None, "", "m", "n")


def _directives(text: str, flags: Sequence[str]) -> list[re.Match[str]]:
    return [d for d in _pattern(flags).finditer(text) if d[0] not in ("%%", "%m", "%n")]


def _arguments(text: str, flags: Sequence[str]) -> set[tuple[str, str]]:
    numbers = count(1)
    return {
        # Ruby's %{name} has no type, so the letter after it is text.
        (d["number"] or d["name"] or str(next(numbers)), "" if "{" in d[0] else d["rest"][-1:])
        for d in _directives(text, flags)
    }
