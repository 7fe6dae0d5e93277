import pytest
from hypothesis import given
from hypothesis import strategies as st

from structebmt import StructebmtError
from structebmt.alignment.accuracy import accuracy
from structebmt.formats import text
from structebmt.formats.corpus import read_pairs
from structebmt.formats.links import read_gold

PAIRS = [
    ("これは私の傘です。", "This is my umbrella."),
    ("彼は「はい」と言った。", 'He said "yes".'),
]
CLEAN = "".join(f"{ja}\t{en}\n" for ja, en in PAIRS)


def write(folder, content):
    (folder / "file").write_bytes(content if isinstance(content, bytes) else content.encode())
    return folder / "file"


@pytest.mark.parametrize(
    "content",
    [
        *(CLEAN.encode(name) for name in ("utf-8-sig", "utf-16", "utf-16-le", "cp932", "euc_jp")),
        CLEAN.replace("\n", "\r\n"),
        CLEAN.replace("\n", "\r"),
        CLEAN.replace("\n", "\t\t\n\n"),
        CLEAN.replace("\t", " ||| "),
        CLEAN.replace("\t", "|||").rstrip(),
        CLEAN.replace('He said "yes".', '"He said ""yes""."'),
        "Japanese\tEnglish\n" + CLEAN,
        "".join(f"{en}\t{ja}\n" for ja, en in [("原文", "訳文"), *PAIRS]),
    ],
)
def test_a_corpus_reads_the_same_however_it_was_saved(tmp_path, content):
    assert list(read_pairs(write(tmp_path, content))) == PAIRS


def test_quotes_that_belong_to_a_sentence_stay(tmp_path):
    pair = ("「はい、どうぞ。」", '"Yes, please."')
    assert list(read_pairs(write(tmp_path, "\t".join(pair)))) == [pair]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("", "no sentence pairs"),
        (CLEAN + "片側だけ\n", "line 3: there is no tab"),
        (CLEAN + "一\ttwo\tthree\n", "line 3: there are 3 columns"),
        (CLEAN.encode() * 5 + b"\xff\tbad\n", "line 11: this is not UTF-8"),
        ("one\tuno\n" * 3, "no Japanese"),
    ],
)
def test_a_bad_corpus_is_refused_with_its_line(tmp_path, content, message):
    with pytest.raises(StructebmtError, match=message):
        list(read_pairs(write(tmp_path, content)))


@given(st.lists(st.text("aあ \t\f\u2028\x85"), min_size=1), st.sampled_from(["\n", "\r\n"]))
def test_lines_survive_any_block_boundary(tmp_path_factory, lines, end):
    path = write(tmp_path_factory.getbasetemp(), "".join(line + end for line in lines))
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(text, "_BLOCK", 5)
        assert list(text.read_lines(path)) == lines


@pytest.mark.parametrize("content", ["0-0 1?2\n\n", "1-1 2p3\n\n", "0-0-S 1-2-P\n\n"])
def test_gold_links_are_sure_or_possible_from_either_base(tmp_path, content):
    assert read_gold(write(tmp_path, content)) == [({(0, 0)}, {(0, 0), (1, 2)}), (set(), set())]


def test_the_base_of_gold_links_can_be_stated(tmp_path):
    assert read_gold(write(tmp_path, "1-2\n"), base=0)[0].sure == {(1, 2)}


def test_possible_links_count_for_precision_only(tmp_path):
    gold = read_gold(write(tmp_path, "0-0 1-1 2?2\n"))
    assert accuracy(gold, [[(0, 0), (2, 2), (3, 3)]]) == pytest.approx((200 / 3, 50, 40))
