"""Format directives that a program fills in by their order, which a translation may change."""

import re
from collections.abc import Sequence
from itertools import count

_PRINTF = re.compile(
    r"%(?:%|(?:(?P<number>\d+)\$|(?P<name>\([^()]*\)))?"
    r"(?P<rest>[-+#0' ]*(?:\d+|\*)?(?:\.(?:\d+|\*))?(?:<PRI\w+>|(?:hh?|ll?|[Lqzjt])?[A-Za-z@])|))"
)
_BARE_BRACES = re.compile(r"\{\{|\}\}|\{(?P<rest>(?:[:!][^{}]*)?\})")
_NUMBERING = {
    f"{language}-format"
    for language in ("c", "objc", "php", "perl", "java-printf", "javascript", "awk", "ruby", "tcl")
}
_BRACE_NUMBERING = {"python-brace-format", "c++-format", "rust-format"}


def numbered(text: str, flags: Sequence[str]) -> str:
    """With a number in each directive, if there are several and the language allows it.

    >>> numbered("%s has %d%%", ["c-format"]), numbered("{} of {:d}", ["python-brace-format"])
    ('%1$s has %2$d%%', '{0} of {1:d}')
    """
    if _NUMBERING.intersection(flags):
        found = _directives(text)
        if any(each["number"] or each["name"] or "*" in each[0] for each in found):
            return text
        pattern, form, numbers = _PRINTF, "%{}${}", count(1)
    elif _BRACE_NUMBERING.intersection(flags):
        pattern, form, numbers = _BARE_BRACES, "{{{}{}", count(0)
    else:
        return text
    if sum(bool(each["rest"]) for each in pattern.finditer(text)) < 2:
        return text
    return pattern.sub(lambda d: form.format(next(numbers), d["rest"]) if d["rest"] else d[0], text)


def agree(source: str, target: str, flags: Sequence[str]) -> bool:
    """Whether the same arguments fit both.

    >>> [agree("%s: %d", target, ["c-format"]) for target in ("%d: %s", "%2$d: %1$s", "%s: %d%")]
    [False, True, False]
    """
    is_printf = "python-format" in flags or _NUMBERING.intersection(flags)
    return not is_printf or _arguments(source) == _arguments(target)


def _directives(text: str) -> list[re.Match[str]]:
    return [found for found in _PRINTF.finditer(text) if found[0] != "%%"]


def _arguments(text: str) -> set[tuple[str, str]]:
    numbers = count(1)
    return {
        (each["number"] or each["name"] or str(next(numbers)), each["rest"][-1:])
        for each in _directives(text)
    }
