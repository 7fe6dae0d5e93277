"""structebmt export, and structebmt download"""

import argparse
import shlex
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

from structebmt.cli import console, options
from structebmt.errors import StructebmtError
from structebmt.formats.download import PUBLIC_CORPORA, fetch
from structebmt.formats.export import FORMATS, stream_pairs, write_pairs
from structebmt.memory.memory import Memory, default_memory, exported, store_of
from structebmt.memory.sources import pairs_in
from structebmt.progress import Progress


def register(add_command: options.AddCommand) -> None:
    export = add_command("export", "Write the pairs of a memory as TMX or TSV.")
    export.add_argument("path", nargs="?", type=Path, metavar="MEMORY", help="the same as -m")
    options.add_memory(export, "default: the memory that translate uses")
    options.add_output(export, "ending in .tmx or .tsv (default: TSV on standard output)")
    export.add_argument("--format", choices=FORMATS, help="whatever the name ends in")
    export.set_defaults(run=_export)

    download = add_command("download", "Fetch a public corpus, and build a memory from it.")
    download.add_argument(
        "corpus", nargs="?", choices=PUBLIC_CORPORA, default="tanaka", help="default: tanaka"
    )
    download.add_argument(
        "-o", "--output", type=Path, metavar="MEMORY", help="default: tanaka.db or tatoeba.db"
    )
    download.add_argument(
        "--limit", type=int, metavar="N", help="take N pairs, spread evenly, for a quicker build"
    )
    download.add_argument("--url", help="a mirror to fetch it from")
    options.add_jobs(download)
    download.set_defaults(run=_download)


def _export(given: argparse.Namespace) -> None:
    with console.progress() as progress:
        path = given.memory or given.path
        memory = Memory(path) if path else default_memory(progress)
    with memory:
        output, pairs = given.output, exported(store_of(memory))
        options.refuse_overwriting(output, memory.path)
        if not output or str(output) == "-" or output.is_fifo() or output.is_char_device():
            with console.output(output) as stream:
                stream_pairs(pairs, stream, given.format or "tsv")
        else:
            count = write_pairs(pairs, output, given.format)
            print(f"Wrote {output}: {count:,} pairs.", file=sys.stderr)


def _download(given: argparse.Namespace) -> None:
    corpus, output = PUBLIC_CORPORA[given.corpus], given.output or Path(f"{given.corpus}.db")
    if not given.output and output.exists():  # It may hold corrections by now.
        raise StructebmtError(f"{output} exists; choose a name with -o, which may be this one.")
    if given.limit is not None and given.limit < 1:
        raise StructebmtError(f"The limit is {given.limit}; it must be at least 1.")
    url = given.url or corpus.url
    print(
        f"{corpus.credit}.\n"
        f"Licence: {corpus.licence} ({corpus.licence_url}).\n"
        "Give this credit if you pass on the memory or its sentences.\n"
        f"From: {url}",
        file=sys.stderr,
    )
    with console.progress() as progress:
        # The pairs are fetched when first asked for, which is after the output has been checked.
        pairs = _fetched_pairs(url, given.limit, progress)
        memory = Memory.build(pairs, output, jobs=given.jobs, progress=progress)
    with memory:
        print(
            f"Built {output}: {len(memory):,} pairs. Now try:\n"
            f'  structebmt translate -m {shlex.quote(str(output))} "Where is the station?"',
            file=sys.stderr,
        )


def _fetched_pairs(url: str, limit: int | None, progress: Progress) -> Iterator[tuple[str, str]]:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "download")
        fetch(url, path, progress)
        try:
            pairs = list(pairs_in(path))
        except StructebmtError as error:
            raise StructebmtError(str(error).replace(str(path), url)) from error
    # Both corpora are sorted, so their first pairs would be much alike.
    wanted = min(limit or len(pairs), len(pairs))
    yield from (pairs[i * len(pairs) // wanted] for i in range(wanted))
