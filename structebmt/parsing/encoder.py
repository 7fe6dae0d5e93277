"""spaCy's MaxoutWindowEncoder with fewer multiplications. It is most of the time of a parse.

Two neighbouring outputs of a convolution of width three need four products, not six (Winograd's
F(2, 3)), and padding is computed only while it can still reach a word. The results differ from
spaCy's only by rounding.
"""

from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

Matrix = NDArray[np.float32]
_ARCHITECTURE = {"@architectures": "spacy.MaxoutWindowEncoder.v2", "window_size": 1}


def use_faster_encoder(nlp: Any) -> None:
    """A pipeline that is built in another way stays as it is."""
    from thinc.api import Model

    settings = nlp.config["components"].get("tok2vec", {}).get("model", {}).get("encode", {})
    if "tok2vec" not in nlp.pipe_names or not _ARCHITECTURE.items() <= settings.items():
        return
    whole = nlp.get_pipe("tok2vec").model
    stock = whole.get_ref("encode")
    maxouts, norms = (
        [node for node in stock.walk(order="dfs_pre") if node.name == name]
        for name in ("maxout", "layernorm")
    )
    layers = list(map(_Layer, maxouts, norms))
    faster: Any = Model("encoder", lambda _, words, is_train: (_encode(layers, words), None))
    whole.replace_node(stock, faster)


class _Layer:
    def __init__(self, maxout: Any, norm: Any) -> None:
        width, self._pieces, _ = maxout.get_param("W").shape
        taps = maxout.get_param("W").reshape(width, self._pieces, 3, width).transpose(2, 1, 0, 3)
        before, own, after = taps.reshape(3, -1, width)
        sides = before + after
        self._weights = before.copy(), (sides + own) / 2, (sides - own) / 2, after.copy()
        self._bias = maxout.get_param("b").T.ravel()
        self._scale, self._shift = norm.get_param("G"), norm.get_param("b")

    def add_to(self, rows: Matrix, firsts: NDArray[Any]) -> None:
        """Add the layer's output to the rows at `firsts` and to the row after each."""
        before, first, second, after = (rows[firsts + step] for step in (-1, 0, 1, 2))
        inputs = before - second, first + second, second - first, after - first
        left, total, difference, right = map(_product, inputs, self._weights)
        total += self._bias
        left += total
        left += difference
        right += total
        right -= difference
        rows[firsts], rows[firsts + 1] = first + self._finish(left), second + self._finish(right)

    def _finish(self, units: Matrix) -> Matrix:
        best: Matrix = units.reshape(len(units), self._pieces, -1).max(axis=1)
        best -= best.mean(axis=1, keepdims=True)
        best *= (np.einsum("ij,ij->i", best, best)[:, None] / best.shape[1] + 1e-8) ** -0.5
        best *= self._scale
        best += self._shift
        return best


def _product(inputs: Matrix, weights: Matrix) -> Matrix:
    return inputs @ weights.T


def _encode(layers: Sequence[_Layer], sentences: Sequence[Matrix]) -> list[Matrix]:
    """Each sentence starts on an even row, so that its rounding does not depend on the others."""
    gap = len(layers) + len(layers) % 2
    starts = np.cumsum([gap + 2, *(len(words) + len(words) % 2 + gap for words in sentences)])
    spans = [slice(s, s + len(words)) for s, words in zip(starts, sentences, strict=False)]
    rows = np.zeros((starts[-1] + 2, sentences[0].shape[1]), np.float32)
    needed = [np.zeros(len(rows), bool)]  # by layer, from the last
    for span, words in zip(spans, sentences, strict=True):
        rows[span], needed[0][span] = words, True
    for _ in layers[1:]:
        needed.append(needed[-1] | np.roll(needed[-1], 1) | np.roll(needed[-1], -1))
    for layer, wanted in zip(layers, reversed(needed), strict=True):
        layer.add_to(rows, 2 * np.flatnonzero(wanted[::2] | wanted[1::2]))
    return [rows[span] for span in spans]
