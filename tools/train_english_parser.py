"""Train the English pipeline in models/english on the UD English-EWT treebank.

    python tools/train_english_parser.py EWT_FOLDER WORK_FOLDER -o models/english

Needs the `train` extra. Takes under an hour of one core.
"""

import argparse
import shutil
from collections.abc import Iterator
from pathlib import Path

import numpy as np
import spacy
from huggingface_hub import hf_hub_download
from safetensors import safe_open
from spacy.cli.init_config import fill_config
from spacy.cli.train import train
from spacy.strings import StringStore
from spacy.tokens import Doc, DocBin
from spacy.vectors import Vectors
from spacy.vocab import Vocab
from thinc.api import NumpyOps, set_current_ops

ENCODER = "google-bert/bert-base-uncased"
VECTOR_WIDTH = 96


def read_treebank(path: Path, vocab: Vocab) -> Iterator[Doc]:
    """One document a sentence, because the product always parses one sentence at a time."""
    for block in path.read_text(encoding="utf-8").strip().split("\n\n"):
        lines = block.split("\n")
        text = next(line[9:] for line in lines if line.startswith("# text = "))
        rows = [line.split("\t") for line in lines if line.split("\t")[0].isdigit()]
        spaces, position = [], 0
        for row in rows:
            found = text.find(row[1], position)
            position = found + len(row[1]) if found >= 0 else position
            spaces.append(text[position : position + 1].isspace())
        yield Doc(
            vocab,
            words=[row[1] for row in rows],
            spaces=spaces,
            pos=[row[3] for row in rows],
            tags=[row[4] for row in rows],
            morphs=[row[5] for row in rows],
            heads=[int(row[6]) - 1 if row[6] != "0" else i for i, row in enumerate(rows)],
            deps=["ROOT" if row[7] == "root" else row[7] for row in rows],
        )


def write_word_vectors(folder: Path) -> None:
    """BERT's input embeddings of whole words, reduced by PCA, cover words that EWT lacks."""
    words = Path(hf_hub_download(ENCODER, "vocab.txt")).read_text(encoding="utf-8").split("\n")
    with safe_open(hf_hub_download(ENCODER, "model.safetensors"), "np") as weights:
        table = weights.get_tensor("bert.embeddings.word_embeddings.weight")
    kept = [i for i, word in enumerate(words) if word.isascii() and word.isalpha()]
    centred = table[kept] - table[kept].mean(axis=0)
    _, axes = np.linalg.eigh(centred.T @ centred)
    reduced = centred @ axes[:, -VECTOR_WIDTH:]
    reduced *= 0.5 / reduced.std()
    nlp = spacy.blank("en")
    nlp.vocab.vectors = Vectors(
        strings=nlp.vocab.strings,
        data=np.ascontiguousarray(reduced, dtype="float32"),
        keys=[nlp.vocab.strings.add(words[i]) for i in kept],
        attr="LOWER",
    )
    nlp.to_disk(folder)


def keep_only_labels(nlp: spacy.Language, folder: Path) -> None:
    """The string store has collected every word of the treebank, and parsing needs none."""
    labels = {label for labels in nlp.pipe_labels.values() for label in labels}
    StringStore(sorted(labels)).to_disk(folder / "vocab" / "strings.json")


def main() -> None:
    arguments = argparse.ArgumentParser(description=__doc__)
    arguments.add_argument("treebank", type=Path, help="folder with train.conllu and dev.conllu")
    arguments.add_argument("work", type=Path, help="folder for intermediate files")
    arguments.add_argument("-o", "--output", type=Path, required=True)
    options = arguments.parse_args()
    work = options.work
    work.mkdir(parents=True, exist_ok=True)

    set_current_ops(NumpyOps(use_blis=False))
    vocab = spacy.blank("en").vocab
    paths = {"paths.vectors": str(work / "vectors")}
    for part in ("train", "dev"):
        paths[f"paths.{part}"] = str(work / f"{part}.spacy")
        documents = read_treebank(options.treebank / f"{part}.conllu", vocab)
        DocBin(docs=documents).to_disk(paths[f"paths.{part}"])
    write_word_vectors(work / "vectors")
    fill_config(work / "config.cfg", Path(__file__).with_name("english_parser.cfg"))
    train(work / "config.cfg", work / "trained", overrides=paths)

    nlp = spacy.load(work / "trained" / "model-best")
    for name in paths:  # The shipped model must not name this machine's folders.
        nlp.config["paths"][name.removeprefix("paths.")] = None
    nlp.config["initialize"]["vectors"] = None
    nlp.meta.update(name="structebmt_ewt", version="1.0.0", license="CC BY-SA 4.0")
    shutil.rmtree(options.output, ignore_errors=True)
    nlp.to_disk(options.output)
    keep_only_labels(nlp, options.output)


if __name__ == "__main__":
    main()
