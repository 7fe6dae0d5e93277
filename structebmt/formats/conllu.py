"""Sentence pairs that come already parsed."""

from collections.abc import Callable, Iterator
from itertools import islice
from typing import Self

from structebmt.errors import StructebmtError
from structebmt.formats.files import File
from structebmt.formats.languages import language_of
from structebmt.formats.rows import NotACorpus, Row, Sentences
from structebmt.script import JAPANESE, Language, detect_language
from structebmt.tree.conllu import Sentence, read_conllu

_SAMPLE = 200  # sentences that show whether a file has one language


class ParsedPair(tuple[str, str]):
    """Unpacks as `ja, en`. `tokens` holds the sentences of each side, Japanese first."""

    tokens: tuple[Sentences, Sentences]

    def __new__(cls, ja: str, en: str, tokens: tuple[Sentences, Sentences]) -> Self:
        pair = super().__new__(cls, (ja, en))
        pair.tokens = tokens
        return pair

    def __getnewargs__(self) -> tuple[str, str, tuple[Sentences, Sentences]]:
        return self[0], self[1], self.tokens


def treebank_language(file: File) -> Language | None:
    """None if it has both languages, in turn or one after the other."""
    counts = {"ja": 0, "en": 0}
    for sentence in _sentences(file):
        counts[_language(sentence)] += 1
        if min(counts.values()) > _SAMPLE and max(counts.values()) < 2 * min(counts.values()):
            break
    if 2 * min(counts.values()) >= max(counts.values()):
        return None
    return "ja" if counts["ja"] > counts["en"] else "en"


def treebank_rows(file: File) -> Iterator[Row]:
    """One file with the trees of both languages, or with translations in `# text_en`."""
    if not (language := treebank_language(file)):
        return _paired(
            lambda: (s for s in _sentences(file) if _language(s) == "ja"),
            lambda: (s for s in _sentences(file) if _language(s) == "en"),
            (file.name, "it"),
        )
    key = "text_en" if language == "ja" else "text_ja"
    if not any(key in sentence.comments for sentence in islice(_sentences(file), _SAMPLE)):
        raise NotACorpus(f"{file.name} has the trees of one language; name the other file too.")
    texts = ((s.line, s.text, s.comments.get(key, "")) for s in _sentences(file))
    return (Row(n, a, b) if language == "ja" else Row(n, b, a) for n, a, b in texts)


def parallel_treebank_rows(ja: File, en: File) -> Iterator[Row]:
    return _paired(lambda: _sentences(ja), lambda: _sentences(en), (ja.name, en.name))


def _paired(
    ja: Callable[[], Iterator[Sentence]],
    en: Callable[[], Iterator[Sentence]],
    names: tuple[str, str],
) -> Iterator[Row]:
    """Sentence by sentence, or where `# newpar` groups them alike, group by group."""
    ja_sizes, en_sizes = _group_sizes(ja()), _group_sizes(en())
    if len(ja_sizes) != len(en_sizes) or len(ja_sizes) == 1:
        if sum(ja_sizes) != sum(en_sizes):
            raise StructebmtError(
                f"{names[0]} has {sum(ja_sizes):,} Japanese sentences and {names[1]} has "
                f"{sum(en_sizes):,} English ones; start each side of each pair with # newpar."
            )
        ja_sizes = en_sizes = [1] * sum(ja_sizes)
    japanese, english = ja(), en()
    for ja_size, en_size in zip(ja_sizes, en_sizes, strict=True):
        if ja_size == en_size:
            yield from (_row([next(japanese)], [next(english)]) for _ in range(ja_size))
        else:
            yield _row(list(islice(japanese, ja_size)), list(islice(english, en_size)))


def _group_sizes(sentences: Iterator[Sentence]) -> list[int]:
    sizes: list[int] = []
    for sentence in sentences:
        if not sizes or any(key.startswith("newpar") for key in sentence.comments):
            sizes.append(0)
        sizes[-1] += 1
    return sizes


def _row(ja: list[Sentence], en: list[Sentence]) -> Row:
    texts = "".join(s.text for s in ja), " ".join(s.text for s in en)
    return Row(ja[0].line, *texts, tokens=([s.tokens for s in ja], [s.tokens for s in en]))


def _sentences(file: File) -> Iterator[Sentence]:
    return read_conllu(file.lines(), file.name)


def _language(sentence: Sentence) -> Language:
    """A Japanese "OK" is told by its parts of speech."""
    if stated := language_of(sentence.comments.get("lang", "")):
        return stated
    return "ja" if JAPANESE.search(sentence.tokens[0].xpos) else detect_language(sentence.text)
