"""Train the neural scorer: one small Transformer that scores translations in both directions.

python tools/train_scorer.py prepare WORK --corpus everyday/train.tsv 34 \\
    --corpus wiki/train.tsv.xz 40 --corpus debian.tsv 12 --corpus starter.tsv 14 \\
    --dev everyday/dev.tsv --dev wiki/dev.tsv
python tools/train_scorer.py train WORK               # starts or resumes; runs until stopped
python tools/train_scorer.py train WORK --decay 2000  # lowers the rate to zero, then ends
python tools/train_scorer.py export WORK FOLDER

WORK is a folder outside the repository. A corpus's weight is its share of the training tokens.
Preparing again changes the mix, and keeps the vocabulary and the checkpoint.

Ctrl-C or SIGTERM saves and stops, and a resumed run gives the same weights as an unbroken one.
To undo a decay and train on, copy WORK/before-decay.pt to WORK/checkpoint.pt.
On Linux, train with GLIBC_TUNABLES=glibc.malloc.hugetlb=1, so that tensors get huge pages.

FOLDER gets an int8 CTranslate2 model and sentencepiece.model. To score a pair, give `score_batch`
the source's pieces after the target language's tag, <2en> or <2ja>, and the target's pieces.
"""

import argparse
import ctypes
import fcntl
import io
import lzma
import os
import pickle
import platform
import random
import re
import shutil
import signal
import sys
import tempfile
import threading
import time
from array import array
from collections.abc import Iterable, Iterator
from dataclasses import asdict, dataclass
from itertools import islice
from pathlib import Path

import ctranslate2
import torch
from scorer_model import END, PAD, START, UNKNOWN, Example, Scorer, as_spec
from sentencepiece import SentencePieceProcessor, SentencePieceTrainer

VOCABULARY_SIZE = 8000
VOCABULARY_CHARACTERS = 6_000_000  # The size of the sample that the pieces are learned from.
INTO_ENGLISH, INTO_JAPANESE = "<2en>", "<2ja>"
MOST_PIECES = 120
MOST_LENGTH_RATIO = 2.5
MOST_NAMES = 0.25  # As a share of the English words.

POOL_TOKENS = 1_000_000  # So many are sorted by length at a time.
BATCH_TOKENS = 1024  # On the longer side, padding included.
BATCHES_PER_STEP = 4  # A batch has one length, and so mostly one corpus. A step should mix them.
RATE = 2e-3
WARM_UP_STEPS = 200
WEIGHT_DECAY = 0.05

LOG_STEPS = 50
DEV_STEPS = 500
DEV_PAIRS = 400
SAVE_SECONDS = 180
CHECKED_PAIRS = 10
TOLERANCES = {"float32": 0.001, "int8": 0.1}  # Against torch, in nats a token.

VOCABULARY, DATA, CHECKPOINT = "sentencepiece.model", "data.pickle", "checkpoint.pt"

# A transcript's false starts, as in ≪to≫, and Wikipedia's link targets, as in 戦国時代_(日本).
MARKUP = re.compile(r"≪[^≫]*≫|_\([^)]*\)")

TextPair = tuple[str, str]


@dataclass
class Progress:
    step: int = 0
    tokens: int = 0
    cpu_seconds: float = 0
    decay_steps: int = 0
    last_step: int | None = None

    def rate(self) -> float:
        warm_up = min(1, (self.step + 1) / WARM_UP_STEPS)
        decay = 1 if self.last_step is None else (self.last_step - self.step) / self.decay_steps
        return RATE * warm_up * decay


def log(message: str) -> None:
    print(time.strftime("%F %T"), message, flush=True)


def write_atomically(path: Path, content: bytes) -> None:
    partial = path.with_suffix(".partial")
    with partial.open("wb") as file:
        file.write(content)
        file.flush()
        os.fsync(file.fileno())
    partial.replace(path)


def read_pairs(path: Path) -> list[TextPair]:
    pairs = []
    with (lzma.open if path.suffix == ".xz" else open)(path, "rt", encoding="utf-8") as lines:
        for number, line in enumerate(lines, 1):
            if line.count("\t") != 1:
                sys.exit(f"Line {number} of {path} is not Japanese<TAB>English.")
            ja, en = line.rstrip("\n").split("\t")
            pairs.append((MARKUP.sub("", ja), MARKUP.sub("", en)))
    if not pairs:
        sys.exit(f"{path} is empty.")
    return pairs


def full_of_names(english: str) -> bool:
    """Lists of names and dates teach a corpus's subject, and little of the language."""
    words = english.split()
    names = sum(word[0].isupper() or word[0].isdigit() for word in words[1:])
    return names > max(2, MOST_NAMES * len(words))


def fits(ja: list[int], en: list[int]) -> bool:
    """Very uneven lengths mean that one side says more. Short pairs get some slack."""
    short, long = sorted((len(ja), len(en)))
    return short > 0 and long <= min(MOST_PIECES, MOST_LENGTH_RATIO * short + 4)


def learn_vocabulary(corpora: list[list[TextPair]], shares: list[float]) -> bytes:
    sample: list[str] = []
    for pairs, share in zip(corpora, shares, strict=True):
        characters = sum(len(ja) + len(en) for ja, en in pairs)
        count = min(len(pairs), round(len(pairs) * share * VOCABULARY_CHARACTERS / characters))
        sample += (side for pair in random.Random(0).sample(pairs, count) for side in pair)
    model = io.BytesIO()
    SentencePieceTrainer.train(
        sentence_iterator=iter(sample),
        model_writer=model,
        vocab_size=VOCABULARY_SIZE,
        character_coverage=0.999,  # The rarest kanji are left to bytes, to make room for words.
        byte_fallback=True,
        split_digits=True,
        control_symbols=[INTO_ENGLISH, INTO_JAPANESE],  # No text can spell these.
        pad_id=PAD,
        unk_id=UNKNOWN,
        bos_id=START,
        eos_id=END,
        num_threads=1,
        minloglevel=2,
    )
    return model.getvalue()


def encode(pairs: list[TextPair], vocabulary: SentencePieceProcessor) -> list[Example]:
    """Both directions of each pair that fits. Arrays take far less memory than lists."""
    into_en, into_ja = vocabulary.piece_to_id([INTO_ENGLISH, INTO_JAPANESE])
    encoded = ((vocabulary.encode(ja), vocabulary.encode(en)) for ja, en in pairs)
    return [
        (array("H", [tag, *source]), array("H", target))
        for ja, en in encoded
        if fits(ja, en)
        for tag, source, target in ((into_en, ja, en), (into_ja, en, ja))
    ]


def count_tokens(examples: Iterable[Example]) -> int:
    """The predictions to make: each target's pieces and its end."""
    return sum(len(target) + 1 for _, target in examples)


def prepare(work: Path, weights: dict[Path, float], dev_paths: list[Path]) -> None:
    shares = [weight / sum(weights.values()) for weight in weights.values()]
    corpora = [[pair for pair in read_pairs(p) if not full_of_names(pair[1])] for p in weights]
    dev_pairs = {f"{path.parent.name}/{path.stem}": read_pairs(path) for path in dev_paths}
    if not (work / VOCABULARY).exists():
        write_atomically(work / VOCABULARY, learn_vocabulary(corpora, shares))
    vocabulary = SentencePieceProcessor(str(work / VOCABULARY))
    mix = []
    for path, pairs, share in zip(weights, corpora, shares, strict=True):
        examples = encode(pairs, vocabulary)
        if not examples:
            sys.exit(f"{path} has no pair fit for training.")
        mix.append((examples, share))
        log(f"{path}: {len(examples) // 2} pairs, {count_tokens(examples)} tokens, {share:.0%}")
    dev = {
        name: encode(random.Random(0).sample(pairs, min(len(pairs), DEV_PAIRS)), vocabulary)
        for name, pairs in dev_pairs.items()
    }
    write_atomically(work / DATA, pickle.dumps((mix, dev)))


def epochs(examples: list[Example], chance: random.Random) -> Iterator[Example]:
    while True:
        yield from chance.sample(examples, len(examples))


def length(example: Example) -> int:
    return max(len(example[0]), len(example[1])) + 1


def bucketed(examples: list[Example]) -> list[list[Example]]:
    batches: list[list[Example]] = []
    for example in sorted(examples, key=lambda e: (length(e), len(e[0]) - len(e[1]))):
        if not batches or (len(batches[-1]) + 1) * length(example) > BATCH_TOKENS:
            batches.append([])
        batches[-1].append(example)
    return batches


def training_batches(mix: list[tuple[list[Example], float]]) -> Iterator[list[Example]]:
    """An endless sequence that is always the same, so that a run resumes by skipping."""
    chance = random.Random(0)
    draws = [
        (epochs(examples, chance), POOL_TOKENS * share * len(examples) / count_tokens(examples))
        for examples, share in mix
    ]
    while True:
        batches = bucketed([e for stream, count in draws for e in islice(stream, round(count))])
        chance.shuffle(batches)
        yield from batches


def make_optimizers(model: Scorer) -> list[torch.optim.Optimizer]:
    """Muon for the layers' matrices, as it learns more from each token. AdamW for the rest."""
    matrices = [m.weight for m in model.modules() if isinstance(m, torch.nn.Linear)]
    vectors = [p for p in model.parameters() if p.dim() == 1]
    rest = [{"params": [model.embeddings]}, {"params": vectors, "weight_decay": 0}]
    return [
        torch.optim.Muon(matrices, weight_decay=WEIGHT_DECAY, adjust_lr_fn="match_rms_adamw"),
        torch.optim.AdamW(rest, betas=(0.9, 0.98), weight_decay=WEIGHT_DECAY, fused=True),
    ]


def take_step(
    model: Scorer,
    optimizers: list[torch.optim.Optimizer],
    batches: list[list[Example]],
    rate: float,
) -> tuple[float, int]:
    """The summed loss, and the number of tokens."""
    total, tokens = 0.0, sum(map(count_tokens, batches))
    # One autocast for all the batches casts the weights only once.
    with torch.autocast("cpu", torch.bfloat16):
        for batch in batches:
            loss = model(batch).sum()
            with torch.autocast("cpu", enabled=False):
                (loss / tokens).backward()
            total += loss.item()
    # Failing here keeps a diverged model from replacing the checkpoint.
    torch.nn.utils.clip_grad_norm_(model.parameters(), 1.0, error_if_nonfinite=True)
    for optimizer in optimizers:
        for group in optimizer.param_groups:
            group["lr"] = rate
        optimizer.step()
        optimizer.zero_grad()
    return total, tokens


def log_dev_loss(model: Scorer, dev: dict[str, list[Example]], step: int) -> None:
    model.eval()
    with torch.no_grad(), torch.autocast("cpu", torch.bfloat16):
        for name, examples in dev.items():
            total = sum(model(batch).sum().item() for batch in bucketed(examples))
            log(f"step {step}  {name} loss {total / count_tokens(examples):.3f}")
    model.train()


def save(
    path: Path, model: Scorer, optimizers: list[torch.optim.Optimizer], progress: Progress
) -> None:
    state = {
        "model": model.state_dict(),
        "optimizers": [optimizer.state_dict() for optimizer in optimizers],
        "progress": asdict(progress),
        "random": torch.get_rng_state(),
    }
    content = io.BytesIO()
    torch.save(state, content)
    write_atomically(path, content.getvalue())


def restore(path: Path, model: Scorer, optimizers: list[torch.optim.Optimizer]) -> Progress:
    state = torch.load(path)
    model.load_state_dict(state["model"])
    for optimizer, saved in zip(optimizers, state["optimizers"], strict=True):
        optimizer.load_state_dict(saved)
    torch.set_rng_state(state["random"])
    return Progress(**state["progress"])


def train(work: Path, decay_steps: int | None) -> None:
    mix, dev = pickle.loads((work / DATA).read_bytes())
    torch.manual_seed(0)
    model = Scorer(VOCABULARY_SIZE)
    optimizers = make_optimizers(model)
    checkpoint = work / CHECKPOINT
    progress = restore(checkpoint, model, optimizers) if checkpoint.exists() else Progress()
    # A decay that has begun keeps its course, so that the same command resumes it.
    if decay_steps and progress.last_step is None:
        save(work / "before-decay.pt", model, optimizers, progress)
        progress.decay_steps, progress.last_step = decay_steps, progress.step + decay_steps
    batches = islice(training_batches(mix), progress.step * BATCHES_PER_STEP, None)
    stop = threading.Event()
    for number in (signal.SIGINT, signal.SIGTERM):
        signal.signal(number, lambda *_: stop.set())

    log(f"from step {progress.step} until {progress.last_step or 'stopped'}, process {os.getpid()}")
    saved_at = time.monotonic()
    recent = []
    while progress.step != progress.last_step and not stop.is_set():
        taken = list(islice(batches, BATCHES_PER_STEP))
        rate, began = progress.rate(), time.process_time()
        loss, tokens = take_step(model, optimizers, taken, rate)
        seconds = time.process_time() - began
        recent.append((loss, tokens, seconds))
        progress.step += 1
        progress.tokens += tokens
        progress.cpu_seconds += seconds
        if progress.step % LOG_STEPS == 0 or progress.step == 1:
            loss, tokens, seconds = map(sum, zip(*recent, strict=True))
            recent.clear()
            log(
                f"step {progress.step}  loss {loss / tokens:.3f}  rate {rate:.5f}"
                f"  {tokens / seconds:.0f} target tokens a CPU-second"
                f"  {progress.tokens / 1e6:.1f}M in {progress.cpu_seconds / 60:.0f} CPU-minutes"
            )
        if progress.step % DEV_STEPS == 0 or progress.step == progress.last_step:
            log_dev_loss(model, dev, progress.step)
        if time.monotonic() - saved_at > SAVE_SECONDS:
            save(checkpoint, model, optimizers, progress)
            saved_at = time.monotonic()
    save(checkpoint, model, optimizers, progress)
    log(f"saved and stopped at step {progress.step}")


def check_export(folder: Path, model: Scorer, examples: list[Example], precision: str) -> None:
    vocabulary = SentencePieceProcessor(str(folder / VOCABULARY))
    translator = ctranslate2.Translator(str(folder), compute_type=precision, intra_threads=1)
    results = translator.score_batch(
        [vocabulary.id_to_piece(list(source)) for source, _ in examples],
        [vocabulary.id_to_piece(list(target)) for _, target in examples],
    )
    with torch.no_grad():
        losses = model(examples).tolist()
    gap = max(
        abs(sum(result.log_probs) + loss) / len(result.log_probs)
        for result, loss in zip(results, losses, strict=True)
    )
    log(f"{precision}: {len(examples)} scores are within {gap:.5f} nats a token of torch's")
    if not gap <= TOLERANCES[precision]:
        sys.exit("The converted model disagrees with torch, so nothing was exported.")


def export(work: Path, folder: Path) -> None:
    model = Scorer(VOCABULARY_SIZE).eval()
    progress = restore(work / CHECKPOINT, model, make_optimizers(model))
    _, dev = pickle.loads((work / DATA).read_bytes())
    checked = [example for examples in dev.values() for example in examples[: 2 * CHECKED_PAIRS]]
    vocabulary = SentencePieceProcessor(str(work / VOCABULARY))
    pieces = vocabulary.id_to_piece(list(range(VOCABULARY_SIZE)))
    with tempfile.TemporaryDirectory() as trial:
        shutil.copy(work / VOCABULARY, trial)
        # Rounding to int8 could hide a small mistake in the conversion, so try float32 first.
        for precision in ("float32", "int8"):
            spec = as_spec(model, pieces)
            spec.optimize(quantization=precision)
            spec.save(trial)
            check_export(Path(trial), model, checked, precision)
        folder.mkdir(parents=True, exist_ok=True)
        for path in Path(trial).iterdir():
            write_atomically(folder / path.name, path.read_bytes())
    log(f"exported step {progress.step} to {folder}")


def parse_arguments() -> argparse.Namespace:
    arguments = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    commands = arguments.add_subparsers(dest="command", required=True)
    preparing, training, exporting = map(commands.add_parser, ("prepare", "train", "export"))
    for command in (preparing, training, exporting):
        command.add_argument("work", type=Path)
    preparing.add_argument(
        "--corpus", nargs=2, action="append", required=True, metavar=("TSV", "WEIGHT")
    )
    preparing.add_argument("--dev", type=Path, action="append", required=True, metavar="TSV")
    training.add_argument("--decay", type=int, metavar="STEPS")
    exporting.add_argument("folder", type=Path)
    options = arguments.parse_args()
    if options.command == "prepare":
        try:
            options.weights = {Path(path): float(weight) for path, weight in options.corpus}
        except ValueError:
            arguments.error("a corpus's weight must be a number")
        if not all(weight > 0 for weight in options.weights.values()):
            arguments.error("a corpus's weight must be positive")
    if options.command == "train" and options.decay is not None and options.decay < 1:
        arguments.error("--decay needs at least one step")
    return options


def tune_process() -> None:
    torch.set_num_threads(1)
    torch.set_flush_denormal(True)  # Tiny gradients would otherwise slow the CPU down.
    if platform.libc_ver()[0] == "glibc":
        # Keep freed memory. Faulting each big tensor in afresh takes a fifth of the time.
        trim_threshold, mmap_max = -1, -4
        ctypes.CDLL(None).mallopt(trim_threshold, 2**30)
        ctypes.CDLL(None).mallopt(mmap_max, 0)


def main() -> None:
    options = parse_arguments()
    tune_process()
    try:
        if options.command == "prepare":
            options.work.mkdir(parents=True, exist_ok=True)
            prepare(options.work, options.weights, options.dev)
        elif options.command == "train":
            with (options.work / "lock").open("w") as lock:
                fcntl.flock(lock, fcntl.LOCK_EX | fcntl.LOCK_NB)
                train(options.work, options.decay)
        else:
            export(options.work, options.folder)
    except BlockingIOError:
        sys.exit(f"Another run is training in {options.work}. Stop it first.")
    except FileNotFoundError as error:
        sys.exit(f"{error.filename} does not exist.")


if __name__ == "__main__":
    main()
