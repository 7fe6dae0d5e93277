"""Which English parser a memory may ask for. Loading a pipeline runs its code."""

import hashlib
from contextlib import suppress
from importlib import metadata
from pathlib import Path

from structebmt.errors import StructebmtError
from structebmt.parsing import DEFAULT_ENGLISH_PARSER, Parser
from structebmt.parsing.backends import BUNDLED, STANZA
from structebmt.resources import data_folder

_named_here: set[str] = set()  # in case the data folder cannot be written


def vouched_for(stored: object, memory: Path) -> str:
    """The name that a memory has stored, if it is safe to load."""
    name = stored or DEFAULT_ENGLISH_PARSER
    if isinstance(name, str) and (_is_known(name) or _is_pipeline_package(name)):
        return name
    raise StructebmtError(
        f"{memory} asks for the English parser {name!r:.200}, which is not an installed "
        "pipeline or one that you have named; name it with --english-parser if you trust it, "
        f"or else {BUNDLED}."
    )


def trusted(named: str) -> Parser:
    """The parser of this name, which memories may ask for from now on."""
    parser = Parser.named(named)
    if not _is_known(parser.english):
        _named_here.add(parser.english)
        with suppress(OSError):
            _receipt(parser.english).parent.mkdir(parents=True, exist_ok=True)
            _receipt(parser.english).write_text(parser.english, "utf-8", "replace")
    return parser


def _is_known(name: str) -> bool:
    return name in (BUNDLED, STANZA, *_named_here) or _receipt(name).is_file()


def _is_pipeline_package(name: str) -> bool:
    """A folder of the same name, which may have come with the memory, would be loaded instead."""
    return name in metadata.entry_points(group="spacy_models").names and not Path(name).exists()


def _receipt(name: str) -> Path:
    digest = hashlib.sha256(name.encode(errors="replace")).hexdigest()
    return data_folder() / "trusted-parsers" / digest
