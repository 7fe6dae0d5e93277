"""The neural scorer: a CTranslate2 translation model, asked how likely translations are.

None of its text reaches the output. It only gives features to what examples and rules build.
"""

import json
import math
import os
from collections.abc import Sequence
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from structebmt.errors import StructebmtError
from structebmt.resources import MODELS
from structebmt.script import LANGUAGES, Language, other

SHIPPED = MODELS / "scorer"
BUNDLED, NONE = "bundled", "none"
LONGEST = 250  # characters of Japanese; English may have three times as many
_BEAM = 6
# A model that gives this pair less, as a log probability for each piece, does not know the job.
_PROBE = {"ja": "私は本を読みます。", "en": "I read a book."}
_LEAST_FOR_PROBE = -5.0


class Likelihood(NamedTuple):
    log_probability: float
    pieces: int


class Guess(NamedTuple):
    """One of the model's own translations."""

    text: str
    weight: float  # Those of one source add up to 1 if the model is sure of them all, else to less.


class Scorer:
    """For one target language."""

    def __init__(self, folder: Path, target: Language) -> None:
        self._model, self._source_pieces, self._target_pieces = _opened(folder)
        self._longest = LONGEST * (3 if target == "ja" else 1)
        # A model for both directions is told which one is meant.
        tag = f"<2{target}>"
        self._opening = [tag] * (
            self._source_pieces.piece_to_id(tag) != self._source_pieces.unk_id()
        )
        # Marian's tokenizer ends the source, where other models leave that to CTranslate2.
        self._closing = ["</s>"] * _needs_end(folder)

    def reads(self, source: str) -> bool:
        return len(source) <= self._longest

    def likelihoods(self, source: str, targets: Sequence[str]) -> list[Likelihood]:
        results = self._model.score_batch(
            [self._encoded(source)] * len(targets),
            self._target_pieces.encode(list(targets), out_type=str, num_threads=1),
        )
        return [Likelihood(sum(each.log_probs), len(each.log_probs)) for each in results]

    def guesses(self, source: str) -> list[Guess]:
        pieces = self._encoded(source)
        (result,) = self._model.translate_batch(
            [pieces],
            beam_size=_BEAM,
            num_hypotheses=_BEAM,
            return_scores=True,
            no_repeat_ngram_size=4,
            max_decoding_length=2 * len(pieces) + 5,
        )
        return [
            Guess(self._target_pieces.decode(found), math.exp(mean / 2) / len(result.scores))
            for found, mean in zip(result.hypotheses, result.scores, strict=True)
        ]

    def _encoded(self, source: str) -> list[str]:
        return [*self._opening, *self._source_pieces.encode(source, out_type=str), *self._closing]


def chosen_folder(choice: str | os.PathLike[str] | None) -> Path | None:
    """Of "bundled", "none" or a user's model, which is tried here so that it fails early."""
    if choice is None or choice == NONE:
        return None
    if choice == BUNDLED:
        return SHIPPED
    folder = Path(choice).absolute()
    if not any(_fits(folder, target) for target in LANGUAGES):
        raise StructebmtError(
            f"The scorer {folder} does not translate between Japanese and English; choose another."
        )
    return folder


@cache
def scorer_for(folder: Path, target: Language) -> Scorer:
    """A user's model often has one direction. The shipped one then takes the other."""
    return Scorer(folder if folder == SHIPPED or _fits(folder, target) else SHIPPED, target)


def _fits(folder: Path, target: Language) -> bool:
    (found,) = Scorer(folder, target).likelihoods(_PROBE[other(target)], [_PROBE[target]])
    return found.log_probability >= _LEAST_FOR_PROBE * found.pieces


def _weights_folder(folder: Path) -> Path:
    """An Argos package has them one level down."""
    return folder / "model" if (folder / "model").is_dir() else folder


def _needs_end(folder: Path) -> bool:
    settings = _weights_folder(folder) / "config.json"
    is_added = settings.is_file() and json.loads(settings.read_bytes()).get("add_source_eos")
    return (folder / "source.spm").is_file() and not is_added


@cache
def _opened(folder: Path) -> tuple[Any, Any, Any]:
    """The model, and the SentencePiece models of its source and its target."""
    import ctranslate2
    from sentencepiece import SentencePieceProcessor

    weights = _weights_folder(folder)
    if not (weights / "model.bin").is_file():
        raise StructebmtError(
            f"There is no scorer at {folder}; give the folder of a CTranslate2 model, or none."
        )
    shared = folder / "sentencepiece.model"
    paths = [shared] * 2 if shared.is_file() else [folder / "source.spm", folder / "target.spm"]
    if not all(path.is_file() for path in paths):
        raise StructebmtError(
            f"The scorer {folder} needs sentencepiece.model, or source.spm and target.spm."
        )
    try:
        # One thread, so that the sums are made in the same order everywhere.
        model = ctranslate2.Translator(str(weights), compute_type="auto", intra_threads=1)
        source, target = (SentencePieceProcessor(model_proto=path.read_bytes()) for path in paths)
    except (RuntimeError, ValueError, OSError, MemoryError) as error:
        raise StructebmtError(
            f"The scorer {folder} is damaged or not a translation model; convert it again."
        ) from error
    return model, source, target
