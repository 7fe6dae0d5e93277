"""Aligning two lists of sentences. The second pass learns from the first."""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from structebmt.cat.cues import Lexicon, ends, size
from structebmt.cat.pairing.band import Band, anchors
from structebmt.cat.pairing.habits import habits_of
from structebmt.cat.pairing.model import Bead, Gap, Side
from structebmt.cat.pairing.scores import bead_scores
from structebmt.cat.pairing.search import best_beads
from structebmt.cat.pairing.sentences import Sentence
from structebmt.progress import Progress
from structebmt.script import Language

_MARGINS = (12, 5)  # of the band in each pass, in sentences


def align(ja: Side, en: Side, progress: Progress) -> list[Bead]:
    """Every sentence is in one bead."""
    points, end = anchors(ja.stems, en.stems), (len(ja.cues), len(en.cues))
    beads: list[Bead] = []
    for done, margin in enumerate(_MARGINS):
        progress("Aligning", done, len(_MARGINS))
        band = Band(points, end, margin)
        scores = bead_scores(ja, en, band, habits_of(ja, en, beads))
        beads = best_beads(band, np.array(list(scores)))
        points = [(bead.ja.start, bead.en.start) for bead in beads if bead.ja]
    progress("Aligning", len(_MARGINS), len(_MARGINS))
    return beads


def side_of(
    sentences: Sequence[Sentence], language: Language, lexicon: Lexicon, progress: Progress
) -> Side:
    cues = []
    for sentence in sentences:
        cues.append(lexicon.read(sentence.text, language).cues)
        progress(f"Looking up the words in {language}", len(cues), len(sentences))
    gaps = [Gap.PARAGRAPH, *(_gap(*neighbours) for neighbours in pairwise(sentences))]
    return Side(cues, [size(sentence.text) for sentence in sentences], gaps)


def _gap(before: Sentence, after: Sentence) -> Gap:
    if before.paragraph == after.paragraph:
        return Gap.SENTENCE
    return Gap.PARAGRAPH if ends(before.text, "stop") else Gap.HEADING
