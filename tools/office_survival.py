"""Checks that Office files come back whole from a translation.

    python tools/office_survival.py FOLDER [-o OUTPUT] [-m MEMORY] [--convert]

Without a memory, a pretend translator turns each passage round, which moves every tag.
"""

import argparse
import io
import re
import subprocess
import tempfile
import zipfile
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path
from xml.etree import ElementTree

import docx
import openpyxl
import pptx

from structebmt import Translation, Translator
from structebmt.documents import translate_document
from structebmt.documents.tagging import TAG
from structebmt.script import Language

READERS: dict[str, Callable[[io.BytesIO], object]] = {
    ".docx": docx.Document,
    ".pptx": pptx.Presentation,
    ".xlsx": openpyxl.load_workbook,
    ".sdlxliff": ElementTree.parse,
}
# What a translation must neither lose nor repeat.
KEPT = re.compile(
    rb"<(?:\w+:)?(p|tc|f|c|hyperlink|fldChar|fldSimple|fld|instrText|drawing|pict|object|oMath|ins"
    rb"|del|delText|sdt|bookmark\w+|comment\w+|\w+noteReference|tab|si|trans-unit)[ />]"
)


def unchanged(texts: Sequence[str], to: Language) -> Iterator[Translation]:
    return (Translation(text, text, to, ()) for text in texts)


def turned(texts: Sequence[str], to: Language) -> Iterator[Translation]:
    for text in texts:
        pieces = [_turned(piece) for piece in reversed(TAG.split(text))]
        yield Translation(text, "".join(pieces), to, ())


def _turned(piece: str) -> str:
    if not TAG.fullmatch(piece):
        return re.sub("[A-Za-z]+", "訳", piece)
    if piece.startswith("</"):
        return piece.replace("/", "")
    return piece if piece.endswith(("/>", "}")) else piece.replace("<", "</")


def parts(content: bytes) -> dict[str, bytes]:
    if not content.startswith(b"PK"):
        return {"file.xml": content}
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def opens(read: Callable[[io.BytesIO], object], content: bytes) -> bool:
    try:
        read(io.BytesIO(content))
    except Exception:
        return False
    return True


def checks(path: Path, result: bytes) -> dict[str, bool]:
    original = path.read_bytes()
    old, new = parts(original), parts(result)
    changed = [name for name in old if old[name] != new.get(name)]
    found = {
        "well-formed": all(opens(ElementTree.parse, new[name]) for name in changed),
        "same parts, fields, links and revisions": list(old) == list(new)
        and all(Counter(KEPT.findall(old[n])) == Counter(KEPT.findall(new[n])) for n in changed),
    }
    if opens(READERS[path.suffix], original):
        found["opens in an independent reader"] = opens(READERS[path.suffix], result)
    if path.suffix != ".sdlxliff":  # It gets targets.
        same = translate_document(path, unchanged, to="ja").content
        found["unchanged by a translator that changes nothing"] = same == original
    return found


def converted(files: Sequence[Path], folder: Path) -> set[str]:
    """The names of those that LibreOffice turns into PDF."""
    done = set()
    with tempfile.TemporaryDirectory() as profile:
        for suffix in {file.suffix for file in files} - {".sdlxliff"}:
            batch, output = [file for file in files if file.suffix == suffix], folder / suffix[1:]
            options = [f"-env:UserInstallation={Path(profile).as_uri()}", "--convert-to", "pdf"]
            command = ["soffice", "--headless", *options, "--outdir", output, *batch]
            subprocess.run(command, capture_output=True, check=False)
            done |= {file.name for file in batch if (output / f"{file.stem}.pdf").exists()}
    return done


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("-o", "--output", type=Path, help="where to keep the translations")
    parser.add_argument("-m", "--memory", type=Path)
    parser.add_argument("--convert", action="store_true", help="also try LibreOffice")
    given = parser.parse_args()
    translate = Translator(given.memory).translate_many if given.memory else turned
    files = sorted(path.resolve() for path in given.folder.iterdir() if path.suffix in READERS)
    results: dict[str, dict[str, bool]] = {}
    with tempfile.TemporaryDirectory() as scratch:
        output = (given.output or Path(scratch)).resolve()
        output.mkdir(parents=True, exist_ok=True)
        for path in files:
            result = translate_document(path, translate, to="ja").content
            (output / path.name).write_bytes(result)
            results[path.name] = checks(path, result)
        if given.convert:
            after = converted([output / path.name for path in files], output / "pdf")
            lost = [path for path in files if path.name not in after]
            for name in after | converted(lost, Path(scratch, "originals")):
                results[name]["converts in LibreOffice, if the original does"] = name in after
    for check in dict.fromkeys(check for each in results.values() for check in each):
        tried = {name: each[check] for name, each in results.items() if check in each}
        failed = [name for name, passed in tried.items() if not passed]
        print(f"{check}: {len(tried) - len(failed)} of {len(tried)}", *failed)


if __name__ == "__main__":
    main()
