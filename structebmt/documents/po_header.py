"""What a PO header must say before msgfmt takes translations. A template leaves it open."""

import re
from collections.abc import Iterator, Mapping, Sequence

from structebmt.documents.parts import Edit
from structebmt.formats.po import Entry, quote
from structebmt.script import Language

_PLURAL_FORMS = {"ja": "nplurals=1; plural=0;", "en": "nplurals=2; plural=(n != 1);"}
_COUNT = re.compile(r"nplurals\s*=\s*([1-9])\b")
_CONTENT_TYPE = "text/plain; charset=UTF-8"


def plural_count(fields: Mapping[str, str], to: Language) -> int:
    return int(_COUNT.findall(f"{fields.get('plural-forms', '')} {_PLURAL_FORMS[to]}")[0])


def completed_header(
    header: Entry | None, lines: Sequence[str], to: Language, has_plurals: bool
) -> Iterator[Edit]:
    """An edit of lines, if a field is missing or open. The other fields stay as they are."""
    fields = header.header_fields() if header else {}
    wanted: dict[str, str] = {}
    if not fields.get("language"):
        wanted["Language"] = to
    if "charset=" not in fields.get("content-type", ""):
        wanted["Content-Type"] = _CONTENT_TYPE
    if (has_plurals or "plural-forms" in fields) and not _COUNT.search(
        fields.get("plural-forms", "")
    ):
        wanted["Plural-Forms"] = _PLURAL_FORMS[to]
    if not header:
        yield Edit(0, 0, _with_fields('msgid ""\nmsgstr ""\n', wanted) + "\n")
    elif wanted:
        first, stop = header.msgstr_lines.start, header.msgstr_lines.stop
        written = "".join(lines[first:stop]).rstrip() + "\n"
        if header.msgstr[0][-1:] not in ("", "\n"):
            written += '"\\n"\n'
        yield Edit(first, stop, _with_fields(written, wanted))


def _with_fields(written: str, fields: Mapping[str, str]) -> str:
    for name, value in fields.items():
        field = re.compile(rf'(?:(?<=")|(?<=\\n)){name}:[^\\"]*', re.IGNORECASE)
        written, found = field.subn(f"{name}: {value}", written, count=1)
        if not found:
            written += quote(f"{name}: {value}\n") + "\n"
    return written
