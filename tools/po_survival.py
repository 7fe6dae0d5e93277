"""Blank the translations of PO files, translate them again, and count what survives.

    python tools/po_survival.py FOLDER/*.po -m MEMORY [-o FOLDER]

Exits with 1 if msgfmt -c refuses a result, an entry stays empty, or markup is lost, invented or
left without room. Its patterns are its own, so that they can catch what the product's miss.
"""

import argparse
import re
import subprocess
import sys
from collections import Counter
from pathlib import Path

from structebmt import Translator
from structebmt.documents import translate_document
from structebmt.formats.po import Entry, read_entries
from structebmt.formats.text import lines_with_ends, read_text

MARKUP = re.compile(
    r"(?P<literals>``.+?``(?!`))"
    r"|(?P<roles>(?::[\w-]+)+:`[^`]+`)"
    r"|(?P<links>`[^`]+`_{1,2}|\[[#\w]+\]_|https?://[!-~]*[\w/])"
    r"|(?P<directives>%(?:\d+\$|\(\w+\))?[-#0]?\d*(?:\.\d+)?[a-z]|\{[\w.:!]*\})",
    re.ASCII,
)
TOUCH = re.compile(r"[^\W_]|[*`]")
EMPHASIS = re.compile(r"\*{1,2}[^*\s](?:[^*]*[^*\s])?\*{1,2}")


def blanked(text: str, name: str) -> str:
    lines = lines_with_ends(text)
    for entry in reversed(messages(text, name)):
        keywords = ["msgstr"] if entry.plural is None else ["msgstr[0]"]
        lines[entry.msgstr_lines.start : entry.msgstr_lines.stop] = [f'{k} ""\n' for k in keywords]
    return "".join(lines)


def messages(text: str, name: str) -> list[Entry]:
    entries = read_entries(lines_with_ends(text), name)
    return [entry for entry in entries if not entry.is_header and not entry.obsolete]


def markup(text: str) -> Counter[tuple[str, str]]:
    """Emphasis counts by its stars, because the words between them may be translated."""
    found = Counter((match.lastgroup or "", match[0]) for match in MARKUP.finditer(text))
    return found + Counter(("emphases", "*") for _ in EMPHASIS.finditer(MARKUP.sub("x", text)))


def touching(text: str) -> list[str]:
    """reST takes markup for plain text if a letter or other markup touches it."""
    matches = [m for m in MARKUP.finditer(text) if m[0].endswith(("`", "_"))]
    matches += EMPHASIS.finditer(MARKUP.sub(lambda match: "x" * len(match[0]), text))
    return [
        text[m.start() : m.end()]
        for m in matches
        if TOUCH.match(text[m.start() - 1 : m.start()]) or TOUCH.match(text, m.end())
    ]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.split("\n")[0])
    parser.add_argument("files", nargs="+", type=Path)
    parser.add_argument("-m", "--memory", type=Path)
    parser.add_argument("-o", "--output", type=Path, help="a folder for the translated files")
    given = parser.parse_args()
    translator = Translator(given.memory)
    total: Counter[str] = Counter()
    kept: Counter[str] = Counter()
    faults = []
    for path in given.files:
        source = blanked(read_text(path).text, path.name).encode()
        result = translate_document(source, translator.translate_many, name=path.name).content
        if given.output:
            (given.output / path.name).write_bytes(result)
        command = ["msgfmt", "-c", "--use-fuzzy", "-o", "-", "-"]
        check = subprocess.run(command, input=result, capture_output=True, check=False)
        if check.returncode:
            faults.append(f"{path.name}: {check.stderr.decode().strip()}")
        for entry in messages(result.decode(), path.name):
            original, target = entry.plural or entry.msgid, entry.msgstr[-1]
            place = f"{path.name}:{entry.keyword_line + 1}"
            before, after = markup(original), markup(target)
            group = "entries copied whole" if target == original else "entries translated"
            total.update([group, *(kind for kind, _ in before.elements())])
            kept.update([group] * (bool(target) and entry.fuzzy))
            kept.update(kind for kind, _ in (before & after).elements())
            faults += [f"{place}: is empty or not fuzzy"] * (not target or not entry.fuzzy)
            faults += [f"{place}: lost {text}" for _, text in (before - after).elements()]
            faults += [f"{place}: invented {text}" for _, text in (after - before).elements()]
            if len(touching(target)) > len(touching(original)):
                faults.append(f"{place}: no space parts {', '.join(touching(target))}")
    print(*faults, *(f"{kind}: {kept[kind]} of {total[kind]}" for kind in sorted(total)), sep="\n")
    sys.exit(bool(faults))


if __name__ == "__main__":
    main()
