import io
import sys
from typing import NamedTuple

import pytest

from structebmt import Memory, Translator
from structebmt.cli import main

# Model-written.
PAIRS = [
    ("私は本を読みました。", "I read a book."),
    ("彼は新聞を買いました。", "He bought a newspaper."),
    ("彼女は赤い傘を買いました。", "She bought a red umbrella."),
    ("猫は魚を食べません。", "The cat does not eat fish."),
    ("彼は駅で友達に会いました。", "He met a friend at the station."),
    ("私の兄は医者です。", "My brother is a doctor."),
]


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


@pytest.fixture(scope="session")
def starter():
    return Translator()
