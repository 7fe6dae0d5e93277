"""structebmt align, and structebmt train-aligner"""

import argparse
import sys
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from structebmt.aligner import Aligner, Alignment
from structebmt.alignment.accuracy import accuracy
from structebmt.alignment.confidence import SUSPECT_BELOW
from structebmt.alignment.engine import ENCODER_KINDS, PLAIN_KINDS
from structebmt.alignment.gold import GoldCorpus, check_indices, check_line_counts
from structebmt.alignment.training import train_model
from structebmt.cli import console, options
from structebmt.errors import StructebmtError
from structebmt.formats.corpus import Paths, Row, read_rows
from structebmt.formats.links import format_links, read_gold
from structebmt.lexicon.dictionary import default_dictionary
from structebmt.memory.store import Store
from structebmt.parsing import DEFAULT_ENGLISH_PARSER, Parser
from structebmt.progress import Progress
from structebmt.spool import Spool

_LEAST_GOLD_PAIRS = 20


def register(add_command: options.AddCommand) -> None:
    align = add_command("align", "Print word links: one line for each line, Japanese index first.")
    align.add_argument(
        "corpus",
        nargs="+",
        type=Path,
        metavar="CORPUS",
        help="files or folders, as for build; - for standard input",
    )
    options.add_output(align)
    align.add_argument(
        "--tokenized", action="store_true", help="count the tokens between ASCII spaces"
    )
    align.add_argument("--json", action="store_true", help="add tokens, nodes, evidence and scores")
    align.add_argument("--gold", type=Path, metavar="FILE", help="report precision, recall and AER")
    options.add_doubts(align, "give pairs below this an empty line")
    options.add_alignment(align)
    add_consistency(align)
    options.add_jobs(align)
    options.add_scheduler(align)
    align.set_defaults(run=_align)

    train = add_command("train-aligner", "Learn an alignment model from your own gold links.")
    train.add_argument("corpus", type=Path, metavar="CORPUS", help="tokenized: ja ||| en")
    train.add_argument(
        "--gold", required=True, type=Path, metavar="FILE", help="links for each line"
    )
    train.add_argument("-o", "--output", required=True, type=Path, metavar="FILE")
    train.add_argument("--encoder", action="store_true", help="add evidence from multilingual BERT")
    train.set_defaults(run=_train)

    for command in (align, train):
        command.add_argument(
            "--gold-base", type=int, choices=(0, 1), help="default: 0 if any index is 0"
        )
        options.add_memory(command, "also use this memory's statistics")
        options.add_english_parser(command)


def add_consistency(command: argparse.ArgumentParser) -> None:
    command.add_argument(
        "--no-consistency",
        dest="consistency",
        action="store_false",
        help="judge each candidate by its evidence alone, and mark what changes",
    )


def aligner_for(given: argparse.Namespace, progress: Progress) -> Aligner:
    settings = {name: vars(given)[name] for name in ("encoder", "consistency", "english_parser")}
    return Aligner(given.memory, model=given.alignment_model, progress=progress, **settings)


def aligned_rows(
    aligner: Aligner, given: argparse.Namespace, corpus: Paths, scheduler: str | None = None
) -> Iterator[tuple[Row, Alignment]]:
    """Every line of a corpus with its alignment. A line that has none is warned of."""
    with Spool[Row]() as rows:
        pairs = ((row.ja, row.en) for row in rows.keep(read_rows(corpus, given.tokenized)))
        alignments = aligner.align_many(
            pairs, tokenized=given.tokenized, jobs=given.jobs, scheduler=scheduler
        )
        # The aligner reads all its input before it answers, so the rows are complete by then.
        for alignment, row in zip(alignments, rows.replay(), strict=False):
            if row.problem or alignment.problem:
                console.warn(
                    "Line %d has no links: %s.", row.line, row.problem or alignment.problem
                )
            yield row, replace(alignment, problem=row.problem or alignment.problem)


def _align(given: argparse.Namespace) -> None:
    for path in (given.output, given.suspects):
        options.refuse_overwriting(path, *given.corpus, given.gold, given.memory)
    gold = read_gold(given.gold, given.gold_base) if given.gold else None
    found = []
    with (
        console.output(given.output) as output,
        console.suspects(given.suspects) as list_suspect,
        console.progress() as progress,
    ):
        aligner = aligner_for(given, progress)
        for row, alignment in aligned_rows(aligner, given, given.corpus, given.scheduler):
            if not alignment.problem and alignment.confidence < (
                given.min_confidence or SUSPECT_BELOW
            ):
                list_suspect(row.line, alignment.confidence, row.ja, row.en)
            links = alignment.links if alignment.confidence >= given.min_confidence else ()
            if given.json:
                plain = alignment.to_dict()
                output.write(
                    console.json_line(
                        {"line": row.line, **plain, "links": plain["links"] if links else []}
                    )
                )
            elif gold is None or given.output:
                output.write(format_links(links) + "\n")
            if gold is not None:
                found.append((links, len(alignment.ja), len(alignment.en), alignment.problem))
        if gold is not None:
            check_line_counts(given.gold, len(gold), len(found))
            for line, (truth, (_, ja_length, en_length, problem)) in enumerate(
                zip(gold, found, strict=True), 1
            ):
                if not problem:
                    check_indices(given.gold, line, truth, ja_length, en_length)
            result = accuracy(gold, (links for links, *_ in found))
            print(result, file=sys.stderr if given.json and not given.output else sys.stdout)


def _train(given: argparse.Namespace) -> None:
    options.refuse_overwriting(given.output, given.corpus, given.gold, given.memory)
    statistics = [Store(given.memory).statistics()] if given.memory else []
    kinds = ENCODER_KINDS if given.encoder else PLAIN_KINDS
    with console.output(given.output) as output, console.progress() as progress:
        default_dictionary(progress)
        parser = Parser.named(given.english_parser or DEFAULT_ENGLISH_PARSER)
        corpus = GoldCorpus.read(given.corpus, given.gold, parser, given.gold_base)
        if (usable := sum(bool(links.sure) for links in corpus.links)) < _LEAST_GOLD_PAIRS:
            raise StructebmtError(
                f"{given.corpus} has {usable} pairs with sure links; "
                f"training needs {_LEAST_GOLD_PAIRS}."
            )
        output.write(
            train_model(corpus.for_training(kinds, statistics), kinds, progress=progress).to_json()
        )
