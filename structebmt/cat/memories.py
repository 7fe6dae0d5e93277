"""The memories that a job is given: one or several, open or by their paths."""

import os
from collections.abc import Iterable

from structebmt.memory.memory import FilePath, Memory

Memories = Memory | FilePath | Iterable[Memory | FilePath]


def opened(memories: Memories) -> list[Memory]:
    given = [memories] if isinstance(memories, Memory | str | os.PathLike) else memories
    return [each if isinstance(each, Memory) else Memory(each) for each in given]
