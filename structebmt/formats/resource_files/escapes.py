"""The backslash escapes of Java, Android and Apple."""

import re

_ESCAPE = re.compile(r"\\(?:[uU]([0-9A-Fa-f]{4})|(.))", re.DOTALL)
_LETTERS = {"n": "\n", "t": "\t", "r": "\r", "f": "\f"}
BACKSLASHED = {ord(character): f"\\{letter}" for letter, character in _LETTERS.items()} | {
    ord("\\"): "\\\\"
}


def unescaped(text: str) -> str:
    r"""Raises a ValueError for half a character.

    >>> unescaped(r"\u732b\n\"\ud83d\ude00")
    '猫\n"😀'
    """
    return whole(
        _ESCAPE.sub(lambda e: chr(int(e[1], 16)) if e[1] else _LETTERS.get(e[2], e[2]), text)
    )


def whole(text: str) -> str:
    """With the two halves of each of UTF-16's pairs joined."""
    try:
        return text.encode("utf-16", "surrogatepass").decode("utf-16")
    except UnicodeDecodeError:
        raise ValueError("a \\u escape is half a character") from None


def in_ascii(text: str) -> str:
    def codes(found: re.Match[str]) -> str:
        return "".join(f"\\u{unit}" for unit in found[0].encode("utf-16-be").hex(" ", 2).split())

    return re.sub(r"[^\0-~]+", codes, text)
