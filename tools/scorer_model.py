"""The scorer's Transformer in torch, and its conversion to CTranslate2. See train_scorer.py.

It has no dropout: a few hours of training leave it far from overfitting.
"""

import math
from collections.abc import Sequence
from typing import Any

import numpy as np
import torch
from ctranslate2.specs import LayerSpec, TransformerSpec
from torch import Tensor, nn
from torch.nn import functional
from torch.nn.utils.rnn import pad_sequence

LAYERS = 3
WIDTH = 256
HEADS = 4
HIDDEN = 1024
EPSILON = 1e-5
PAD, UNKNOWN, START, END = range(4)

Example = tuple[Sequence[int], Sequence[int]]  # The ids of a tagged source and its translation.


def padded(rows: Sequence[list[int]]) -> Tensor:
    return pad_sequence([torch.tensor(row) for row in rows], batch_first=True, padding_value=PAD)


def positions(length: int) -> Tensor:
    """The sinusoids that CTranslate2 computes for itself, so that the export needs no table."""
    rates = 10_000 ** -torch.linspace(0, 1, WIDTH // 2)
    angles = torch.outer(torch.arange(1, length + 1), rates)
    return torch.cat([angles.sin(), angles.cos()], dim=1)


def attend(query: Tensor, key: Tensor, value: Tensor, mask: Tensor) -> Tensor:
    """Written out, because torch's fused attention trains five times slower in CPU bfloat16."""
    query, key, value = (x.unflatten(2, (HEADS, -1)).transpose(1, 2) for x in (query, key, value))
    scores = query @ key.mT / math.sqrt(WIDTH // HEADS)
    weights = scores.masked_fill(mask, -math.inf).softmax(dim=3)
    return (weights @ value).transpose(1, 2).flatten(2)


class CrossEntropy(torch.autograd.Function):
    """Each row's loss. Torch's would copy the logits to float32 and exponentiate them twice."""

    @staticmethod
    def forward(context: Any, logits: Tensor, wanted: Tensor) -> Tensor:
        rows = torch.arange(len(wanted))
        gradient = logits.softmax(dim=1)
        losses = -gradient[rows, wanted].float().log()
        gradient[rows, wanted] -= 1
        context.save_for_backward(gradient)
        return losses

    @staticmethod
    def backward(context: Any, outer: Tensor) -> tuple[Tensor, None]:
        (gradient,) = context.saved_tensors
        return gradient.mul_(outer.to(gradient.dtype)[:, None]), None


class Block(nn.Module):
    """A norm and some linear maps, shaped and ordered as CTranslate2 has them."""

    def __init__(self, *shapes: tuple[int, int]) -> None:
        super().__init__()
        self.norm = nn.LayerNorm(WIDTH, EPSILON)
        self.linear = nn.ModuleList(nn.Linear(*shape, bias=False) for shape in shapes)


class SelfAttention(Block):
    def __init__(self) -> None:
        super().__init__((WIDTH, 3 * WIDTH), (WIDTH, WIDTH))

    def forward(self, x: Tensor, mask: Tensor) -> Tensor:
        return x + self.linear[-1](attend(*self.linear[0](self.norm(x)).chunk(3, dim=2), mask))


class SourceAttention(Block):
    def __init__(self) -> None:
        super().__init__((WIDTH, WIDTH), (WIDTH, 2 * WIDTH), (WIDTH, WIDTH))

    def forward(self, x: Tensor, source: Tensor, mask: Tensor) -> Tensor:
        key, value = self.linear[1](source).chunk(2, dim=2)
        return x + self.linear[-1](attend(self.linear[0](self.norm(x)), key, value, mask))


class FeedForward(Block):
    def __init__(self) -> None:
        super().__init__((WIDTH, HIDDEN), (HIDDEN, WIDTH))

    def forward(self, x: Tensor) -> Tensor:
        return x + self.linear[-1](self.linear[0](self.norm(x)).relu_())


class Scorer(nn.Module):
    def __init__(self, vocabulary_size: int) -> None:
        super().__init__()
        # One table embeds both languages and predicts the next piece.
        self.embeddings = nn.Parameter(torch.randn(vocabulary_size, WIDTH) / math.sqrt(WIDTH))
        self.encoder = nn.ModuleList(
            nn.ModuleList([SelfAttention(), FeedForward()]) for _ in range(LAYERS)
        )
        self.decoder = nn.ModuleList(
            nn.ModuleList([SelfAttention(), SourceAttention(), FeedForward()])
            for _ in range(LAYERS)
        )
        self.encoder_norm = nn.LayerNorm(WIDTH, EPSILON)
        self.decoder_norm = nn.LayerNorm(WIDTH, EPSILON)

    def embed(self, ids: Tensor) -> Tensor:
        x = functional.embedding(ids, self.embeddings) * math.sqrt(WIDTH)
        return x + positions(ids.shape[1])

    def forward(self, examples: Sequence[Example]) -> Tensor:
        """Each translation's negative log-probability, its end included."""
        sources = padded([[*source, END] for source, _ in examples])
        given = padded([[START, *target] for _, target in examples])
        wanted = padded([[*target, END] for _, target in examples])
        padding = (sources == PAD)[:, None, None, :]
        future = torch.ones(given.shape[1], given.shape[1], dtype=torch.bool).triu(1)
        x = self.embed(sources)
        for attention, feed_forward in self.encoder:
            x = feed_forward(attention(x, padding))
        x = self.encoder_norm(x)
        y = self.embed(given)
        for attention, source_attention, feed_forward in self.decoder:
            y = feed_forward(source_attention(attention(y, future), x, padding))
        real = wanted != PAD
        logits = functional.linear(self.decoder_norm(y[real]), self.embeddings)
        losses = CrossEntropy.apply(logits, wanted[real])
        return torch.zeros(wanted.shape).masked_scatter(real, losses).sum(dim=1)


def as_array(weight: Tensor) -> np.ndarray:
    return weight.detach().numpy().copy()  # CTranslate2 quantizes in place.


def copy_norm(spec: LayerSpec, norm: nn.LayerNorm) -> None:
    spec.gamma, spec.beta = as_array(norm.weight), as_array(norm.bias)


def copy_block(spec: LayerSpec, block: Block) -> None:
    copy_norm(spec.layer_norm, block.norm)
    maps = (spec.linear_0, spec.linear_1) if isinstance(block, FeedForward) else spec.linear
    for target, linear in zip(maps, block.linear, strict=True):
        target.weight = as_array(linear.weight)


def as_spec(model: Scorer, pieces: list[str]) -> TransformerSpec:
    spec = TransformerSpec.from_config(LAYERS, HEADS, pre_norm=True)
    encoder, decoder = spec.encoder, spec.decoder
    for table in (encoder.embeddings[0], decoder.embeddings, decoder.projection):
        table.weight = as_array(model.embeddings)
    copy_norm(encoder.layer_norm, model.encoder_norm)
    copy_norm(decoder.layer_norm, model.decoder_norm)
    for layer, (attention, feed_forward) in zip(encoder.layer, model.encoder, strict=True):
        copy_block(layer.self_attention, attention)
        copy_block(layer.ffn, feed_forward)
    for layer, (attention, source, feed_forward) in zip(decoder.layer, model.decoder, strict=True):
        copy_block(layer.self_attention, attention)
        copy_block(layer.attention, source)
        copy_block(layer.ffn, feed_forward)
    spec.config.add_source_eos = True
    spec.config.layer_norm_epsilon = EPSILON
    spec.register_source_vocabulary(pieces)
    spec.register_target_vocabulary(pieces)
    spec.validate()
    return spec
