"""The entries of a gettext PO file, with the lines that each takes."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from structebmt.errors import StructebmtError

PO_DECLARATION = re.compile(rb'"Content-Type:[^"\n]*charset=([\w.-]+)')

_STRING = r'"((?>(?:[^"\\]++|\\.)*))"'
_STATEMENT = re.compile(
    r"(?=[^#])(domain|msgctxt|msgid_plural|msgid|msgstr(?:\s*\[\s*[0-9]{1,3}\s*])?)?"
    rf"\s*+((?>(?:{_STRING}\s*+)*))(?:#.*)?"
)
_ESCAPE = re.compile(r"((?:\\[0-7]{1,3}|\\x[0-9A-Fa-f]{1,2})+)|\\(.)")
_ESCAPED = dict(zip('ntrabfv"\\', '\n\t\r\a\b\f\v"\\', strict=True))
_QUOTING = str.maketrans({character: f"\\{letter}" for letter, character in _ESCAPED.items()})


@dataclass
class Entry:
    """Lines count from 0, as in `text.lines_with_ends`."""

    lines: range  # from its first comment to its last string
    keyword_line: int = -1  # of msgctxt, or else of msgid
    msgstr_lines: range = range(0)  # of every form
    flag_lines: list[int] = field(default_factory=list)
    flags: list[str] = field(default_factory=list)  # such as fuzzy and c-format
    comments: list[str] = field(default_factory=list)  # whole lines, but for the flags
    context: str | None = None
    msgid: str = ""
    plural: str | None = None
    msgstr: list[str] = field(default_factory=list)  # one for each plural form
    obsolete: bool = False

    @property
    def fuzzy(self) -> bool:
        return "fuzzy" in self.flags

    @property
    def is_header(self) -> bool:
        return not self.msgid and self.context is None and not self.obsolete

    def header_fields(self) -> dict[str, str]:
        """Such as "language" and "plural-forms", by their names in lower case."""
        lines = (line.partition(":") for line in self.msgstr[0].split("\n"))
        return {key.strip().lower(): value.strip() for key, colon, value in lines if colon}


def read_entries(lines: Iterable[str], name: str) -> Iterator[Entry]:
    """Every entry, the header and obsolete ones too. The lines may keep their ends."""
    entry: Entry | None = None
    strings: dict[str, list[str]] = {}
    last = ""  # the keyword that a bare string continues
    for number, raw in enumerate(lines):
        line = raw.strip().strip("\ufeff\x1a")
        obsolete = line.startswith("#~") and bool(_STATEMENT.fullmatch(line[2:].lstrip()))
        line = line[2:].lstrip() if obsolete else line
        if not line:
            continue
        statement = _STATEMENT.fullmatch(line)
        if not statement and not line.startswith("#"):
            raise _fault(name, number, f"{line[:30]!r} is no keyword with a quoted string")
        keyword = "".join((statement[1] or "").split()) if statement else "#"
        if entry and last.startswith("msgstr") and keyword in ("#", "domain", "msgctxt", "msgid"):
            yield _finished(entry, strings, name)
            entry, strings, last = None, {}, ""
        if keyword == "domain" and not last:  # It only tells msgfmt which file to write.
            entry = None
            continue
        entry = entry or Entry(range(number, number))
        if not statement:
            if line.startswith("#,"):
                entry.flag_lines.append(number)
                entry.flags += filter(None, map(str.strip, line[2:].split(",")))
            else:
                entry.comments.append(line)
            continue
        if not _may_follow(keyword, last) or keyword in strings:
            raise _fault(name, number, f"{keyword or 'a string'} is out of place")
        if not last:
            entry.keyword_line, entry.obsolete = number, obsolete
        last = keyword or last
        strings.setdefault(last, []).extend(re.findall(_STRING, statement[2]))
        entry.lines = range(entry.lines.start, number + 1)
        if last.startswith("msgstr"):
            first = entry.msgstr_lines.start if entry.msgstr_lines else number
            entry.msgstr_lines = range(first, number + 1)
    if entry and last:
        if not last.startswith("msgstr"):
            raise _fault(name, entry.keyword_line, "the last entry has no msgstr")
        yield _finished(entry, strings, name)


def quote(text: str) -> str:
    """The text as one PO string."""
    return f'"{text.translate(_QUOTING)}"'


def _may_follow(keyword: str, last: str) -> bool:
    if keyword.startswith("msgstr"):
        return last.startswith(("msgid", "msgstr["))
    before = {"msgctxt": ("",), "msgid": ("", "msgctxt"), "msgid_plural": ("msgid",)}
    return last in before.get(keyword, ()) if keyword else bool(last)


def _finished(entry: Entry, strings: dict[str, list[str]], name: str) -> Entry:
    if bare := next((keyword for keyword, parts in strings.items() if not parts), None):
        raise _fault(name, entry.keyword_line, f"{bare} has no quoted string")
    texts = {keyword: _ESCAPE.sub(_unescaped, "".join(parts)) for keyword, parts in strings.items()}
    entry.context, entry.plural = texts.get("msgctxt"), texts.get("msgid_plural")
    entry.msgid = texts["msgid"]
    entry.msgstr = [text for keyword, text in texts.items() if keyword.startswith("msgstr")]
    return entry


def _unescaped(escape: re.Match[str]) -> str:
    if not escape[1]:
        return _ESCAPED.get(escape[2], escape[0])
    codes = escape[1].split("\\")[1:]
    content = bytes(int(code[1:], 16) if code[0] == "x" else int(code, 8) % 256 for code in codes)
    try:
        return content.decode()
    except UnicodeDecodeError:
        return content.decode("latin-1")


def _fault(name: str, number: int, cause: str) -> StructebmtError:
    return StructebmtError(f"{name}, line {number + 1}: {cause}; check the file with msgfmt -c.")
