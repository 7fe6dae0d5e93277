"""What runs on a cluster's worker."""

import pickle
import socket
import threading
from collections.abc import Sequence
from functools import lru_cache
from typing import Any

from structebmt.errors import StructebmtError
from structebmt.fingerprint import OPTIONAL, fingerprint
from structebmt.workers.parcels import is_here, place
from structebmt.workers.processes import on_one_thread

_one_task = threading.Lock()  # The parsers and the caches are not made for threads.


def perform(expected: dict[str, str], parcels: Sequence[str], task: Any) -> bytes | None:
    """The pickled result, or None if the worker must first be sent a parcel."""
    with _one_task:
        check(expected)
        if not all(map(is_here, parcels)):
            return None
        return pickle.dumps(on_one_thread(_work(parcels[0]), task))


def check(expected: dict[str, str]) -> None:
    """Results must not depend on which worker gave them."""
    for name, version in fingerprint().items():
        if version != expected.get(name, version if name in OPTIONAL else None):
            raise StructebmtError(
                f"The worker on {socket.gethostname()} has {name} {version}, and this machine has "
                f"{expected.get(name)}; give both the same, and restart the worker."
            )


def lacks(name: str) -> tuple[str, str] | None:
    """Where the parcel is missing, if it is. Workers on one machine may share that place."""
    return None if is_here(name) else (socket.gethostname(), str(place(name)))


@lru_cache(maxsize=2)
def _work(name: str) -> Any:
    return pickle.loads(place(name).read_bytes())
