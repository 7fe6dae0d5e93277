"""The Tanaka Corpus: a line `A: Japanese<TAB>English#ID=…`, and a line `B: ` of index words."""

import re
from collections.abc import Iterator

from structebmt.formats.files import File
from structebmt.formats.rows import Row

_PAIR = re.compile(r"A: ?([^\t]*+)\t(.*)")
_ID = re.compile(r"#ID=[\w-]*+\s*+$")


def tanaka_rows(file: File) -> Iterator[Row]:
    for number, line in enumerate(file.lines(), 1):
        if pair := _PAIR.match(line):
            yield Row(number, pair[1], _ID.sub("", pair[2]))
        elif line.startswith("A:"):
            yield Row(number, problem="there is no tab")
        elif line.strip() and not line.startswith(("B:", "#")):
            yield Row(number, problem="the line starts with neither A: nor B:", broken=True)
