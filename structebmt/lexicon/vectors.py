"""The word vectors of a spaCy pipeline, read without spaCy."""

from functools import cache
from importlib import util
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from structebmt.resources import MODELS
from structebmt.script import Language

_PRIME, _MASK = 0xC6A4A7935BD1E995, (1 << 64) - 1


class Vectors(NamedTuple):
    rows: dict[int, int]  # by the key of a word
    table: Any


@cache
def read_vectors(vocabulary_folder: Path) -> Vectors:
    """One copy serves the parser and the thesaurus. The table stays on disk until it is used."""
    import srsly

    rows: Any = srsly.read_msgpack(vocabulary_folder / "key2row")
    return Vectors(rows, np.asarray(np.load(vocabulary_folder / "vectors", mmap_mode="r")))


def vocabulary_folder(language: Language) -> Path:
    """Of the parser that structebmt comes with."""
    if language == "en":
        return MODELS / "english" / "vocab"
    package = util.find_spec("ja_ginza")
    assert package and package.origin, "ja-ginza is a required dependency"
    return next(Path(package.origin).parent.glob("ja_ginza-*/vocab"))


def word_key(word: str) -> int:
    """spaCy's hash of a string, MurmurHash64A with seed 1. Importing spaCy takes a second."""
    data = word.encode(errors="replace")
    whole = len(data) // 8 * 8
    key = 1 ^ len(data) * _PRIME & _MASK
    for start in range(0, whole, 8):
        block = int.from_bytes(data[start : start + 8], "little") * _PRIME & _MASK
        key = (key ^ (block ^ block >> 47) * _PRIME) * _PRIME & _MASK
    if rest := data[whole:]:
        key = (key ^ int.from_bytes(rest, "little")) * _PRIME & _MASK
    key = (key ^ key >> 47) * _PRIME & _MASK
    return key ^ key >> 47
