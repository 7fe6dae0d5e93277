"""Fuzz the readers of corpora and glossaries. It needs `pip install atheris`.

    python tools/fuzz_readers.py -max_total_time=180 -seed=1

Any input must give pairs or a one-line StructebmtError, within seconds, and the pairs must survive
an export. Arguments go to libFuzzer, which saves a failing input; name that file to run it again.
"""

import gzip
import io
import logging
import random
import re
import sys
import tempfile
import zipfile
from pathlib import Path

import atheris

with atheris.instrument_imports(include=["structebmt.formats", "structebmt.tree.conllu"]):
    from structebmt.errors import StructebmtError
    from structebmt.formats.corpus import read_pairs, read_rows
    from structebmt.formats.export import write_pairs

sys.path.insert(0, str(Path(__file__).parents[1] / "tests" / "corpora"))
import corpus_samples as samples

NAMES = [*samples.TEXT_FORMATS, "a.xlsx", "a.zip", "a.gz", "sheet", "two files", "tokenized"]
TOKENS = [
    *"\t\n\r\x0b\x1c\x85\ufeff\u3000\u3099\"',;#[]{}<>&\\0²",
    *("|||", '""', "\\0", "\\x00", "\\u0000", "\\ud800", "&#0;", "&#xD800;", "_x0000_"),
    *("null", "NaN", "ja", "en", "1-2", "1.1", "99999999999", "msgstr[1] ", "# newpar"),
    *("<ph/>", "<x/>", '<cp hex="0000"/>', '<mrk mtype="seg"/>', "<term/>"),
]
SHEET = "xl/worksheets/sheet1.xml"
with zipfile.ZipFile(io.BytesIO(samples.xlsx(samples.PAIRS))) as book:
    WORKBOOK = {name: book.read(name) for name in book.namelist()}


def seeds() -> list[tuple[str, str | bytes]]:
    tags = (
        '<ph>%s</ph><bpt i="1">&lt;b&gt;</bpt>&a;&#x41;<![CDATA[x]]><ph type="x-character-000B"/>'
    )
    tagged = samples.tmx_of(samples.tuv("ja", "猫") + samples.tuv("en", tags))
    table = [("題",), ("ID", "原文", "English"), (1, "一\n二", 'a "b"'), (2, "猫", "cat")]
    return [
        *((name, write()) for name, write in samples.TEXT_FORMATS.items()),
        *(("a.tsv", samples.tsv().encode(name)) for name in ("cp932", "euc_jp", "utf-16")),
        ("a.tsv", samples.csv_text(table, delimiter="\t")),
        ("a.csv", samples.csv_text(table)),
        ("a.jsonl", '[\n{"translation": {"ja": "\\u732b", "en": "cat"}},\n["犬", "dog"]\n]'),
        ("a.tmx", tagged.replace("?>", ' encoding="UTF-8"?><!DOCTYPE t [<!ENTITY a "b">]>')),
        ("a.po", '#, fuzzy\nmsgid "a\\101"\nmsgid_plural "b"\nmsgstr[0] "猫"\n#~ msgid ""\n'),
        ("a.conllu", samples.block("猫 だ", "newpar", "text_en = A cat")),
        ("a.xlsx", samples.zipped(WORKBOOK)),
        ("a.zip", samples.zipped({"a.ja": "猫\n", "a.en": "cat\n", "表.tsv": samples.tsv()})),
        ("a.gz", gzip.compress(samples.tsv().encode())),
        ("sheet", WORKBOOK[SHEET]),
        ("two files", "猫です。\n犬です。\n@A cat.\nA dog.\n"),
        ("two files", samples.block("猫 だ") + "@" + samples.block("A cat")),
        ("tokenized", "猫 だ ||| a cat\n\n犬 ||| dog\n"),
    ]


def mutate(data: bytes, most: int, seed: int) -> bytes:
    """Changes of single bytes mostly spoil the encoding, so most changes move whole tokens."""
    chance = random.Random(seed)
    tokens = re.findall(r"(?s)<[^<>]*>|\w+|.", data[1:].decode(errors="surrogateescape"))
    if not tokens or chance.random() < 0.3:
        return atheris.Mutate(data, most)
    for _ in range(chance.randint(1, 3)):
        at, other = chance.randint(0, len(tokens)), chance.randint(0, len(tokens))
        new = chance.choice([[], [chance.choice(TOKENS)], tokens[other : other + at % 30]])
        tokens[at : at + chance.choice([0, 0, 1, 1, 2, 10])] = new
    return (data[:1] + "".join(tokens).encode(errors="surrogateescape"))[:most]


def check(folder: Path, data: bytes) -> None:
    """The first byte chooses what the rest stands for."""
    name, content = NAMES[data[0] % len(NAMES)], data[1:]
    files = {name: samples.zipped(WORKBOOK | {SHEET: content}) if name == "sheet" else content}
    if name == "two files":
        files = dict(zip(("b.ja", "b.en"), content.partition(b"@")[::2], strict=True))
    paths = [samples.saved(folder / name, content) for name, content in files.items()]
    try:
        if name == "tokenized":
            list(read_rows(paths, tokenized=True))
        pairs = [(ja, en) for ja, en in read_pairs(paths)]
    except StructebmtError as error:
        assert "\n" not in str(error), error
        return
    assert all(side.strip() and "\0" not in side for pair in pairs for side in pair), pairs
    exported = folder / ("out.tsv" if len(data) % 2 else "out.tmx")
    write_pairs(pairs, exported)
    assert list(read_pairs(exported)) == pairs


def main() -> None:
    logging.disable()
    with tempfile.TemporaryDirectory() as temporary:
        folder = Path(temporary)
        for number, (name, content) in enumerate(seeds()):
            body = content.encode() if isinstance(content, str) else content
            samples.saved(folder / "seeds" / str(number), bytes([NAMES.index(name)]) + body)
        again = any(not argument.startswith("-") for argument in sys.argv[1:])
        defaults = ["-timeout=10", "-max_len=8192", *([] if again else [str(folder / "seeds")])]
        atheris.Setup(
            [sys.argv[0], *defaults, *sys.argv[1:]],
            lambda d: d and check(folder, d),
            custom_mutator=mutate,
        )
        atheris.Fuzz()


if __name__ == "__main__":
    main()
