"""Sentence pairs from LibreOffice's help and messages and the Debian Administrator's Handbook.

apt-get download libreoffice-help-ja libreoffice-help-en-us libreoffice-l10n-ja debian-handbook
for package in *.deb; do dpkg -x "$package" ROOT; done
python tools/debian_pairs.py ROOT > debian.tsv
"""

import gettext
import html
import re
import sys
from collections.abc import Iterator
from pathlib import Path

Pair = tuple[str, str]

HELP_PARAGRAPH = re.compile(r'<(p|h\d) id="([^"]+)"[^>]*>(.*?)</\1>', re.DOTALL)
BOOK_PARAGRAPH = re.compile(r'<div class="para">(.*?)</div>', re.DOTALL)
KANA = re.compile("[ぁ-ヿ]")
# Placeholders, formulas, and the variants for several systems that the help shows side by side.
UNFIT = re.compile(r"[%$<>{}=_~\\|]|CommandCtrl|OptionAlt|PreferencesTools")
FEWEST_WORDS = 3


def plain(markup: str) -> str:
    return " ".join(html.unescape(re.sub(r"<[^>]*>", "", markup)).split())


def pages(folder: Path, ja: str, en: str) -> Iterator[Pair]:
    for page in sorted((folder / ja).rglob("*.html")):
        if (original := folder / en / page.relative_to(folder / ja)).exists():
            yield page.read_text("utf-8"), original.read_text("utf-8")


def paragraphs(root: Path) -> Iterator[Pair]:
    for ja, en in pages(root / "usr/share/libreoffice/help", "ja", "en-US"):
        originals = {name: text for _, name, text in HELP_PARAGRAPH.findall(en)}
        yield from ((text, originals.get(name, "")) for _, name, text in HELP_PARAGRAPH.findall(ja))
    for ja, en in pages(root / "usr/share/doc/debian-handbook/html", "ja-JP", "en-US"):
        if len(texts := BOOK_PARAGRAPH.findall(ja)) == len(originals := BOOK_PARAGRAPH.findall(en)):
            yield from zip(texts, originals, strict=True)
    for path in sorted(root.rglob("*.mo")):
        with path.open("rb") as file:
            for key, text in gettext.GNUTranslations(file)._catalog.items():
                if key and isinstance(key, str):
                    yield text, key.rpartition("\x04")[2]


def sentences(ja: str, en: str) -> list[Pair]:
    """One by one if both sides have as many, and else the whole paragraph."""
    sides = re.findall(r"\S[^。]*。?", ja), re.split(r"(?<=[.?!]) (?=[A-Z])", en)
    return list(zip(*sides, strict=True)) if len(sides[0]) == len(sides[1]) else [(ja, en)]


def main() -> None:
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    found = (
        pair for both in paragraphs(Path(sys.argv[1])) for pair in sentences(*map(plain, both))
    )
    for ja, en in dict.fromkeys(found):
        if KANA.search(ja) and len(en.split()) >= FEWEST_WORDS and not UNFIT.search(ja + en):
            print(ja, en, sep="\t")


if __name__ == "__main__":
    main()
