"""Sentence pairs out of a document and its translation. See docs/pairing.md."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from statistics import fmean

from structebmt.cat.cues import Lexicon, Text
from structebmt.cat.omissions import omission
from structebmt.cat.pairing.aligning import align, side_of
from structebmt.cat.pairing.model import Bead, Side
from structebmt.cat.pairing.sentences import Sentence, sentences_of
from structebmt.cat.passages import read_passages
from structebmt.errors import StructebmtError
from structebmt.memory.memory import FilePath
from structebmt.progress import Progress, silent
from structebmt.script import LANGUAGES, Language

_UNSURE_BELOW, _PARTIAL_ABOVE = 0.72, 0.97
_UNRELATED_BELOW, _SOUND_FROM = 0.35, 0.6  # of the cues that are answered: in all, and in a bead


@dataclass(frozen=True)
class Pairing:
    """Sentences that translate each other. One side is empty if nothing translates the other."""

    ja: str
    en: str
    ja_line: int | None
    en_line: int | None
    doubt: str | None  # "no partner", "unsure" or "partial"


def pair_documents(
    ja: FilePath, en: FilePath, *, format: str | None = None, progress: Progress = silent
) -> list[Pairing]:
    """Every sentence of both documents, in order. The two may be given either way round."""
    sentences = dict(_read(Path(path), format) for path in (ja, en))
    if len(sentences) == 1:
        name = "Japanese" if "ja" in sentences else "English"
        raise StructebmtError(f"{ja} and {en} are both in {name}; give a text and its translation.")
    lexicon = Lexicon(progress=progress)
    sides = {each: side_of(sentences[each], each, lexicon, progress) for each in LANGUAGES}
    pairings, beads = [], align(sides["ja"], sides["en"], progress)
    # A probability only compares alignments, so even unrelated documents have likely ones.
    is_unrelated = _answered(sides["ja"], sides["en"], beads) < _UNRELATED_BELOW
    for bead in beads:
        runs = dict(zip(LANGUAGES, bead[:2], strict=True))
        ours, theirs = (_text(sentences[each], sides[each], runs[each], each) for each in runs)
        lines = [sentences[each][run.start].line if run else None for each, run in runs.items()]
        is_chance = is_unrelated and _answered(sides["ja"], sides["en"], [bead]) < _SOUND_FROM
        doubt = _doubt(ours, theirs, 0.0 if is_chance else bead.probability)
        pairings.append(Pairing(ours.text, theirs.text, lines[0], lines[1], doubt))
    return pairings


def _read(path: Path, format: str | None) -> tuple[Language, list[Sentence]]:
    language, passages = read_passages(path, format)
    if not passages:
        raise StructebmtError(f"{path} has no text to pair; check that it is the right file.")
    return language, sentences_of(passages, language)


def _text(sentences: Sequence[Sentence], side: Side, run: range, language: Language) -> Text:
    text = ("" if language == "ja" else " ").join(sentences[k].text for k in run)
    return Text(text, language, [cue for k in run for cue in side.cues[k]])


def _answered(ja: Side, en: Side, beads: Sequence[Bead]) -> float:
    """The share of the Japanese cues that their partners answer."""
    partners = ((bead.ja, en.stems_in(bead.en)) for bead in beads if bead.en)
    hits = [
        not stems.isdisjoint(cue.stems)
        for run, stems in partners
        for k in run
        for cue in ja.cues[k]
    ]
    return fmean(hits) if hits else 1.0


def _doubt(ja: Text, en: Text, probability: float) -> str | None:
    if not (ja.text and en.text):
        return "no partner"
    if probability < _UNSURE_BELOW:
        return "unsure"
    return "partial" if max(omission(ja, en), omission(en, ja)) > _PARTIAL_ABOVE else None
