"""Reading a glossary."""

from pathlib import Path

from structebmt.formats.corpus import read_pair_rows


def read_terms(path: Path) -> list[tuple[str, str]]:
    """(Japanese, English) from TSV, CSV, XLSX, TBX or any format of corpus, in the file's order.

    Of a TBX entry's synonyms, the preferred pair is first. A glossary may still be empty.
    """
    return list(dict.fromkeys((row.ja, row.en) for row in read_pair_rows(path, may_be_empty=True)))
