"""Time and memory of translating generated Word files of 20 and of 200 pages.

    python tools/office_scale.py [-m MEMORY] [--pages 20 200]

Without a memory, a pretend translator leaves only the reading and the writing to be measured.
"""

import argparse
import io
import itertools
import time
import tracemalloc
from pathlib import Path

import docx
from office_survival import turned

from structebmt import Translator
from structebmt.documents import TranslateMany, translate_document

PARAGRAPHS = 12  # on a page
NOUNS = ("book", "car", "letter", "map", "ticket", "camera", "desk")


def word_file(pages: int, first: int) -> bytes:
    """No paragraph is like another, so none is translated only once for several."""
    document, numbers = docx.Document(), itertools.count(first)
    for page in range(pages):
        document.add_heading(f"Chapter {page}")
        for number in itertools.islice(numbers, PARAGRAPHS):
            paragraph = document.add_paragraph("My friend bou")
            paragraph.add_run("ght a ")
            paragraph.add_run(f"new {NOUNS[number % len(NOUNS)]}").bold = True
            paragraph.add_run(f" for {number} yen.")
        for cell in document.add_table(1, 2).rows[0].cells:
            cell.text = f"Room {next(numbers)}"
        document.add_page_break()
    stream = io.BytesIO()
    document.save(stream)
    return stream.getvalue()


def measured(pages: int, first: int, translate: TranslateMany) -> tuple[float, int]:
    """CPU seconds, and then, in a second run, the peak of the bytes allocated."""
    content, start = word_file(pages, first), time.process_time()
    translate_document(content, translate, format="docx")
    seconds = time.process_time() - start
    tracemalloc.start()
    translate_document(content, translate, format="docx")
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return seconds, peak


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("-m", "--memory", type=Path)
    parser.add_argument("--pages", type=int, nargs=2, default=(20, 200))
    given = parser.parse_args()
    translate = Translator(given.memory).translate_many if given.memory else turned
    measured(1, 100, translate)  # Tables and parsers load once.
    results = [measured(n, 10_000 * k, translate) for k, n in enumerate(given.pages, 1)]
    for pages, (seconds, peak) in zip(given.pages, results, strict=True):
        print(f"{pages} pages: {seconds:.2f} s, {peak / 1e6:.1f} MB")
    (time_a, peak_a), (time_b, peak_b) = results
    print(f"ratios: time {time_b / time_a:.1f}, memory {peak_b / peak_a:.1f}")


if __name__ == "__main__":
    main()
