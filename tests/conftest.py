import io
import shutil
import sys
from typing import NamedTuple

import pytest
from small_corpus import PAIRS

from structebmt import Memory, Translator
from structebmt.cli import main


class Result(NamedTuple):
    status: int
    out: str
    err: str


@pytest.fixture
def run(capsys, monkeypatch):
    """Runs the command line in this process, so that the parsers load once."""

    def run(*arguments, stdin=""):
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(stdin.encode())))
        with pytest.raises(SystemExit) as stopped:
            main([str(argument) for argument in arguments])
        return Result(stopped.value.code, *capsys.readouterr())

    return run


@pytest.fixture(scope="session")
def corpus(tmp_path_factory):
    path = tmp_path_factory.mktemp("corpus") / "pairs.tsv"
    path.write_text("".join(f"{ja}\t{en}\n" for ja, en in PAIRS), encoding="utf-8")
    return path


@pytest.fixture(scope="session")
def small_memory(corpus):
    return Memory.build(corpus, corpus.with_name("small.db"))


@pytest.fixture
def memory(small_memory, tmp_path):
    """A copy that a test may change."""
    return Memory(shutil.copy(small_memory.path, tmp_path / "m.db"))


@pytest.fixture(scope="session")
def starter():
    return Translator()
