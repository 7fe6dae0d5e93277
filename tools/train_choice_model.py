"""Train models/choices-ja.npz or choices-en.npz on the examples of some memories.

    python tools/train_choice_model.py ja everyday.db wiki.db starter.db@2

`ja` is the source language, and @2 makes a memory count twice. Needs the `train` extra.

In the file, `cues`, `contexts` and `outcomes` are lists of names. Context k has the outcomes
`choices[starts[k]:starts[k + 1]]`, with their log counts in `priors`. The first stands for all that
are not listed. `inputs` has a row for each cue, and `outputs` one for each outcome; the rare ones
share its last. No sentence and no phrase of the corpora is in it.
"""

import argparse
from array import array
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import count
from pathlib import Path

import numpy as np
import torch
from torch import Tensor
from torch.nn import functional

from structebmt import Memory
from structebmt.caching import collect_garbage_seldom
from structebmt.choices import node_cues, question_cues, rival_cues, shipped_path
from structebmt.grammar.word import decode
from structebmt.lexicon.dictionary import default_dictionary
from structebmt.memory.direction import Direction
from structebmt.memory.example import Example
from structebmt.memory.memory import store_of
from structebmt.memory.patterns import UNUSABLE, Core, questions
from structebmt.script import LANGUAGES, Language, other

WIDTH = 64
LEAST_CUE, LEAST_OUTCOME, LEAST_FOR_VECTOR = 8, 2, 6  # occurrences
MOST_OUTCOMES, MOST_WORDS = 60, 16  # of one context
LONGEST = 6  # function words in one outcome
EPOCHS, BATCH, RATE, DECAY, DROPOUT = 2, 768, 0.01, 0.1, 0.1
HELD_OUT = 100  # One example in so many is kept out, to report on.


def numbering() -> defaultdict[str, int]:
    return defaultdict(count().__next__)


class Ragged:
    """Lists of numbers, end to end."""

    def __init__(self, values: Iterable[int], sizes: Iterable[int]) -> None:
        self.values, self.sizes = np.asarray(values, np.int64), np.asarray(sizes, np.int64)
        self.starts = np.cumsum(self.sizes) - self.sizes

    def taken(self, rows: np.ndarray) -> "Ragged":
        sizes = self.sizes[rows]
        shifts = self.starts[rows] - (np.cumsum(sizes) - sizes)
        return Ragged(self.values[shifts.repeat(sizes) + np.arange(sizes.sum())], sizes)

    def owners(self) -> np.ndarray:
        return np.arange(len(self.sizes)).repeat(self.sizes)

    def where(self, kept: np.ndarray) -> "Ragged":
        return Ragged(self.values[kept], np.bincount(self.owners()[kept], None, len(self.sizes)))


class Data:
    """The nodes of all examples with their cues, and the questions about each."""

    def __init__(self, source: Language, memories: dict[Path, int]) -> None:
        cues, contexts, outcomes = numbering(), numbering(), numbering()
        outcomes[UNUSABLE] += 0
        of_nodes, node_sizes, of_questions, question_sizes = (array("i") for _ in range(4))
        asked, weights, context, outcome = (array("i") for _ in range(4))
        for example, weight in examples(source, memories):
            nodes, children = example.source, example.children
            by_node = defaultdict(list)
            for question in questions(example, other(source)):
                by_node[question.node].append(question)
            for n, own in by_node.items():
                of_nodes.extend(found := [cues[cue] for cue in node_cues(nodes, children, n)])
                node_sizes.append(len(found))
                asked.append(len(own))
                weights.append(weight if example.id % HELD_OUT else 0)
                for chain, answer, _, rival in own:
                    names = question_cues(chain)
                    names += () if rival is None else rival_cues(nodes, children, rival)
                    of_questions.extend([cues[cue] for cue in names])
                    question_sizes.append(len(names))
                    context.append(contexts[chain[0]])
                    outcome.append(outcomes[answer])
        self.weights = np.asarray(weights)
        self.questions = Ragged(np.arange(len(context)), asked)
        self._keep_cues(
            list(cues), Ragged(of_nodes, node_sizes), Ragged(of_questions, question_sizes)
        )
        self._keep_outcomes(
            source, list(contexts), list(outcomes), *map(np.array, (context, outcome))
        )

    def _keep_cues(self, names: list[str], *tables: Ragged) -> None:
        kept = sum(np.bincount(table.values, None, len(names)) for table in tables) >= LEAST_CUE
        self.cues = [name for name, is_kept in zip(names, kept, strict=True) if is_kept]
        self.node_cues, self.question_cues = (table.where(kept[table.values]) for table in tables)
        for table in (self.node_cues, self.question_cues):
            table.values = (np.cumsum(kept) - 1)[table.values]

    def _keep_outcomes(
        self,
        source: Language,
        contexts: list[str],
        outcomes: list[str],
        context: np.ndarray,
        outcome: np.ndarray,
    ) -> None:
        weights = self.weights[self.questions.owners()]
        pairs, pair = np.unique(context.astype(np.int64) << 32 | outcome, return_inverse=True)
        seen, counts = np.bincount(pair, weights > 0), np.bincount(pair, weights)
        listed: dict[int, list[int]] = defaultdict(list)
        for p in np.argsort(-counts, kind="stable")[: np.count_nonzero(counts >= LEAST_OUTCOME)]:
            c, o = divmod(int(pairs[p]), 1 << 32)
            most = MOST_WORDS if contexts[c].startswith("core|") else MOST_OUTCOMES
            if seen[p] >= LEAST_OUTCOME and len(listed[c]) < most:
                listed[c] += [p] * is_parameter(source, contexts[c], outcomes[o])
        listed = {c: own for c, own in listed.items() if own}
        kept = np.concatenate(list(listed.values()))
        uses = np.bincount(pairs[kept] & 0xFFFFFFFF, seen[kept], len(outcomes))
        uses[0] = np.inf
        by_use = np.argsort(-uses, kind="stable")
        self.contexts = [contexts[c] for c in listed]
        self.outcomes = [outcomes[o] for o in by_use[: np.count_nonzero(uses)]]
        self.vectors = np.count_nonzero(uses >= LEAST_FOR_VECTOR) + 1
        rank, totals = np.argsort(by_use), np.bincount(context, weights)
        choices, amounts = [], []
        places, numbers = np.zeros(len(pairs), int), np.full(len(contexts), -1)
        for k, (c, own) in enumerate(listed.items()):
            choices += [0, *rank[pairs[own] & 0xFFFFFFFF]]
            amounts += [totals[c] - counts[own].sum() + 2, *counts[own]]
            places[own], numbers[c] = range(1, len(own) + 1), k
        self.choices, self.counts = np.array(choices), np.array(amounts, np.float32)
        self.options = Ragged(range(len(choices)), [len(own) + 1 for own in listed.values()])
        self.context, self.answer, self.own_weight = numbers[context], places[pair], weights
        self.questions = self.questions.where(self.context >= 0)


def examples(source: Language, memories: dict[Path, int]) -> Iterator[tuple[Example, int]]:
    for path, weight in memories.items():
        store = store_of(Memory(path))
        memory = Direction(store, source)
        for (number,) in store.rows("SELECT pair FROM examples"):
            yield memory.example(number), weight


def is_parameter(source: Language, context: str, outcome: str) -> bool:
    """A translation of several words is kept only if the dictionary has it too."""
    if not context.startswith("core|") or outcome == UNUSABLE:
        return outcome != UNUSABLE and len(decode(outcome)) <= LONGEST
    key, core = context.split("|")[1], Core.decode(outcome)
    words = [word.text for word in core.words if word.text != "する"]
    if len(words) <= 1:
        return True
    ja, en = (key, core.text) if source == "ja" else ("".join(words), key)
    return any(gloss.en.lower() == en for gloss in default_dictionary().english_for(ja))


class Network(torch.nn.Module):
    def __init__(self, data: Data) -> None:
        super().__init__()
        self.data, self.chance = data, np.random.default_rng(0)
        self.inputs = torch.nn.Parameter(0.03 * torch.randn(len(data.cues), WIDTH))
        self.hidden = torch.nn.Parameter(0.1 * torch.randn(WIDTH, WIDTH))
        self.outputs = torch.nn.Parameter(0.01 * torch.randn(data.vectors, WIDTH))

    def summed(self, cues: Ragged) -> Tensor:
        if self.training:
            cues = cues.where(self.chance.random(len(cues.values)) > DROPOUT)
        values, starts = map(torch.from_numpy, (cues.values, cues.starts))
        total = functional.embedding_bag(values, self.inputs, starts, mode="sum")
        return total / (1 - DROPOUT) if self.training else total

    def forward(self, nodes: np.ndarray) -> tuple[np.ndarray, Tensor]:
        """The questions about these nodes, and the loss of each."""
        data = self.data
        asked = data.questions.taken(nodes)
        state = self.summed(data.node_cues.taken(nodes)).index_select(
            0, torch.tensor(asked.owners())
        )
        state = (state + self.summed(data.question_cues.taken(asked.values))).relu()
        state = state + (state @ self.hidden.T).relu()
        options = data.options.taken(data.context[asked.values])
        right = options.starts + data.answer[asked.values]
        # Left out of its own count, or the network would learn to trust rare outcomes.
        counts = data.counts[options.values]
        counts[right] -= data.own_weight[asked.values]
        rows = torch.from_numpy(np.minimum(data.choices[options.values], data.vectors - 1))
        owners = torch.from_numpy(options.owners())
        scores = (self.outputs.index_select(0, rows) * state.index_select(0, owners)).sum(1)
        scores = scores.clamp(max=45) + torch.from_numpy(counts).log()
        totals = torch.zeros(len(right)).index_add(0, owners, scores.exp())
        return asked.values, totals.log() - scores[right]


def report(network: Network, title: str) -> None:
    """The mean loss on held-out examples, for each kind of question."""
    with torch.no_grad():
        asked, losses = network.eval()(np.flatnonzero(network.data.weights == 0))
    kinds = np.array([context.partition("|")[0] for context in network.data.contexts])
    own = kinds[network.data.context[asked]]
    print(title, *(f"{k} {losses[own == k].mean():.3f}" for k in np.unique(own)), flush=True)


def train(network: Network) -> None:
    nodes = np.arange(len(network.data.weights)).repeat(network.data.weights)
    optimizer = torch.optim.AdamW(network.parameters(), eps=1e-6, weight_decay=DECAY, fused=True)
    steps = len(nodes) // BATCH + 1
    report(network, "counts alone:")
    for epoch in range(EPOCHS):
        network.train()
        for step, batch in enumerate(np.array_split(network.chance.permutation(nodes), steps)):
            optimizer.param_groups[0]["lr"] = RATE * (1 - (epoch + step / steps) / EPOCHS)
            optimizer.zero_grad()
            network(batch)[1].mean().backward()
            optimizer.step()
        report(network, f"epoch {epoch + 1}:")


def packed(names: Sequence[str]) -> np.ndarray:
    return np.frombuffer("\0".join(names).encode(), np.uint8)


def save(network: Network, path: Path) -> None:
    data = network.data
    arrays = {name: packed(getattr(data, name)) for name in ("cues", "contexts", "outcomes")}
    for name, parameter in network.named_parameters():
        weights = parameter.detach().numpy()
        scale = np.abs(weights).max(axis=1, keepdims=True) / (127 if name == "hidden" else 31)
        arrays |= {name: (weights / scale).round().astype(np.int8), f"{name} scale": scale}
    arrays["starts"] = np.append(data.options.starts, len(data.choices)).astype(np.int32)
    arrays["choices"] = data.choices.astype(np.int32)
    arrays["priors"] = np.log(data.counts).astype(np.float16)
    np.savez_compressed(path, **arrays)


def main() -> None:
    arguments = argparse.ArgumentParser(description=__doc__)
    arguments.add_argument("source", choices=LANGUAGES)
    arguments.add_argument("memories", nargs="+", metavar="MEMORY")
    options = arguments.parse_args()
    collect_garbage_seldom()
    torch.manual_seed(0)
    torch.set_flush_denormal(True)
    given = (each.partition("@") for each in options.memories)
    data = Data(options.source, {Path(path): int(weight or 1) for path, _, weight in given})
    print(len(data.weights), "nodes,", len(data.cues), "cues,", len(data.contexts), "contexts")
    network = Network(data)
    train(network)
    save(network, shipped_path(options.source))


if __name__ == "__main__":
    main()
