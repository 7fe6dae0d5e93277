"""Before 3.11.5, Python's `(?:...)*+` keeps what its last, failed try consumed (gh-106052).

Debian 12 has 3.11.2, so such a repeat is written `(?>(?:...)*)`.
"""

import importlib
import pkgutil
import re
from re import _parser

import pytest

import structebmt
from structebmt.parsing.notation import notation
from structebmt.resources import table

ONE_LETTER = (_parser.LITERAL, _parser.NOT_LITERAL, _parser.IN, _parser.ANY)


def repeats_a_group_possessively(parsed):
    if not isinstance(parsed, _parser.SubPattern | list | tuple):
        return False
    if isinstance(parsed, tuple) and parsed[:1] and parsed[0] is _parser.POSSESSIVE_REPEAT:
        body = parsed[1][2]
        return len(body) > 1 or body[0][0] not in ONE_LETTER
    return any(map(repeats_a_group_possessively, parsed))


def patterns():
    yield notation()
    yield from (re.compile(text) for text in table("protected").values() if isinstance(text, str))
    for module in pkgutil.walk_packages(structebmt.__path__, "structebmt."):
        if not module.name.endswith("__main__"):
            try:
                values = vars(importlib.import_module(module.name)).values()
            except ImportError:  # It needs an extra.
                continue
            yield from (value for value in values if isinstance(value, re.Pattern))


@pytest.mark.parametrize(("text", "found"), [("x(a|(?:bc)*+)", True), ("(?>(?:bc)*)[ab]++", False)])
def test_the_fault_is_recognised(text, found):
    assert repeats_a_group_possessively(_parser.parse(text)) == found


def test_no_pattern_repeats_a_group_possessively():
    parsed = ((each, _parser.parse(each.pattern, each.flags)) for each in patterns())
    assert [each.pattern for each, tree in parsed if repeats_a_group_possessively(tree)] == []
