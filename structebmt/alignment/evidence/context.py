"""Evidence from multilingual BERT: words that translate each other get similar vectors."""

from collections.abc import Sequence
from functools import cached_property
from typing import Any

import numpy as np

from structebmt.alignment.consistency import Floats
from structebmt.errors import StructebmtError
from structebmt.tree import Tree

ENCODER = "google-bert/bert-base-multilingual-cased"
_LAYER = 8
_WINDOW = 510  # subwords, without [CLS] and [SEP]
_SHARPNESS = 25.0


class ContextEvidence:
    kind = "context"
    measures: Sequence[str] = (
        "agreement",
        "forward",
        "backward",
        "best subword",
        "whole word",
        "centred",
    )

    def __call__(self, ja: Tree, en: Tree) -> Floats:
        (ja_vectors, ja_starts), (en_vectors, en_starts) = self._encode(ja), self._encode(en)

        def by_token(matrix: Floats) -> Floats:
            return np.maximum.reduceat(np.maximum.reduceat(matrix, ja_starts), en_starts, axis=1)

        cosines = _cosines(ja_vectors, en_vectors)
        weights = np.exp(_SHARPNESS * cosines)
        forward, backward = (weights / weights.sum(axis=axis, keepdims=True) for axis in (1, 0))
        words = _cosines(
            np.add.reduceat(ja_vectors, ja_starts), np.add.reduceat(en_vectors, en_starts)
        )
        # Taking away each sentence's mean removes most of what only says which language it is.
        centred = _cosines(
            ja_vectors - ja_vectors.mean(axis=0), en_vectors - en_vectors.mean(axis=0)
        )
        measures = [
            by_token(m) for m in (np.sqrt(forward * backward), forward, backward, 2 * cosines - 1)
        ]
        return np.array([*measures, 2 * words - 1, 2 * by_token(centred)], np.float32)

    @cached_property
    def _encoder(self) -> tuple[Any, Any]:
        try:
            import torch  # noqa: F401
            import transformers
        except ImportError as error:
            raise StructebmtError(
                "The encoder is not installed; run pip install '.[encoder]' in structebmt's folder."
            ) from error
        transformers.logging.set_verbosity_error()
        transformers.logging.disable_progress_bar()
        try:
            tokenizer = transformers.AutoTokenizer.from_pretrained(ENCODER)
            model = transformers.AutoModel.from_pretrained(ENCODER, num_hidden_layers=_LAYER)
        except OSError as error:
            raise StructebmtError(
                f"Cannot load {ENCODER}; its first use needs a connection to huggingface.co."
            ) from error
        return tokenizer, model.eval().requires_grad_(False)

    def _encode(self, tree: Tree) -> tuple[Floats, list[int]]:
        """A vector for each subword, and the first subword of each token."""
        tokenizer, model = self._encoder
        import torch

        subwords: list[int] = []
        starts = []
        forms = [token.form for token in tree.tokens]
        for pieces in tokenizer(forms, add_special_tokens=False)["input_ids"]:
            starts.append(len(subwords))
            subwords += pieces or [tokenizer.unk_token_id]
        vectors = []
        for window, kept in windows(len(subwords), _WINDOW):
            ids = [tokenizer.cls_token_id, *subwords[window], tokenizer.sep_token_id]
            vectors.append(model(torch.tensor([ids])).last_hidden_state[0, 1:-1][kept].numpy())
        return np.concatenate(vectors), starts


def windows(length: int, size: int) -> list[tuple[slice, slice]]:
    """Overlapping windows, and the part of each to keep, so that every position has context."""
    if length <= size:
        return [(slice(0, length), slice(0, length))]
    step, result = size // 2, []
    for start in range(0, length, step):
        left = min(max(0, start - step // 2), length - size)
        result.append(
            (slice(left, left + size), slice(start - left, min(start + step, length) - left))
        )
    return result


def _cosines(first: Floats, second: Floats) -> Floats:
    lengths = np.outer(np.linalg.norm(first, axis=1), np.linalg.norm(second, axis=1))
    return np.asarray(first @ second.T / (lengths + 1e-9))
