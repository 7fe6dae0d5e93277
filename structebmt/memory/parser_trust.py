"""Which English parser a memory may ask for. Loading a pipeline runs its code."""

import hashlib
from contextlib import suppress
from importlib import metadata
from pathlib import Path

from structebmt.errors import StructebmtError
from structebmt.memory.store import Store
from structebmt.parsing import DEFAULT_ENGLISH_PARSER, Parser
from structebmt.parsing.backends import BUNDLED, STANZA, backend
from structebmt.resources import data_folder

_named_here: set[str] = set()  # in case the data folder cannot be written


def parser_for(store: Store, named: str | None = None) -> Parser:
    """The parser that the user names, or else the memory's own if it can be trusted."""
    if named:
        return trusted(named)
    stored = store.property("english_parser") or DEFAULT_ENGLISH_PARSER
    if not isinstance(stored, str) or not (_is_known(stored) or _is_pipeline_package(stored)):
        raise StructebmtError(
            f"{store.path} asks for the English parser {stored!r:.200}, which is not an installed "
            "pipeline or one that you have named; name it with --english-parser if you trust it, "
            f"or else {BUNDLED}."
        )
    # Not Parser.named, which would prefer a folder of that name that came with the memory.
    _ = backend(stored).version
    return Parser(stored)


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
    return name in metadata.entry_points(group="spacy_models").names


def _receipt(name: str) -> Path:
    digest = hashlib.sha256(name.encode(errors="replace")).hexdigest()
    return data_folder() / "trusted-parsers" / digest
