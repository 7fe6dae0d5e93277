"""The entries and their numbers are made up."""

import numpy as np
import pytest

from structebmt.errors import StructebmtError
from structebmt.lexicon.bunrui import VARIABLE, Bunrui, configured_bunrui
from structebmt.lexicon.word_classes import VectorClasses, default_classes

ENTRIES = [
    ("1.5501", "02", "犬", "いぬ"),
    ("1.5501", "02", "狼", "おおかみ"),
    ("1.5502", "1", "鳩", "はと"),
    ("2.1522", "01", "走る", "はしる"),
    ("1.2410", "07", "犬", "いぬ"),
    ("1.2410", "07", "密偵", "みってい"),
]
TEXT = "".join(
    f"1,1,A,体,部,中,項,{number},{paragraph},01,01,{word},{word},{reading},逆\r\n"
    for number, paragraph, word, reading in ENTRIES
)


@pytest.mark.parametrize("encoding", ["cp932", "utf-8-sig"])
def test_codes_and_similarity(tmp_path, encoding):
    path = tmp_path / "bunruidb.txt"
    path.write_bytes(TEXT.encode(encoding))
    bunrui = Bunrui(path)
    assert [bunrui.code(word) for word in ("犬", "はと", "猫")] == ["1550102", "1550201", ""]
    to_dog = [bunrui.similarity("犬", word) for word in ("犬", "狼", "密偵", "鳩", "走る", "猫")]
    assert to_dog == pytest.approx([1, 6 / 7, 6 / 7, 4 / 7, 0, 0])


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (None, "Cannot read"),
        (b"", "no entries"),
        (b"\x81\x00\xff", "neither Shift_JIS nor UTF-8"),
        (TEXT.encode() + b"a,b\n", "line 7: there are 2 columns"),
        (TEXT.replace("1.5502", "x").encode(), "line 3: columns 8 and 9"),
    ],
)
def test_a_bad_file_is_explained(tmp_path, monkeypatch, content, message):
    path = tmp_path / "bunruidb.txt"
    if content is not None:
        path.write_bytes(content)
    monkeypatch.setenv(VARIABLE, str(path))
    with pytest.raises(StructebmtError, match=f"{message}.*{VARIABLE}"):
        configured_bunrui()


def test_a_vector_class_is_the_place_of_the_nearest_word():
    vectors = {"鋸": np.array([1, 0]), "犬": np.array([0, 1]), "狼": np.array([0.6, 0.8])}
    classes = VectorClasses(vectors.get, [["道具", "鋸"], ["動物", "鳥", "犬"]])
    assert (classes.code("狼"), classes.code("謎")) == ("Bc", "")


def test_the_default_classes_group_like_words():
    code = default_classes().code
    assert code("父") == code("母") != code("走る")
