"""What a cluster's workers must have before they can start: files, named by their content."""

import hashlib
import io
import os
import pickle
import time
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any, BinaryIO

from structebmt.errors import StructebmtError
from structebmt.resources import cache_folder

_KEPT_SECONDS = 7 * 24 * 3600  # after its last use


@dataclass(frozen=True)
class SharedFile:
    """Put it anywhere inside the `work` of `run`, and its `path` can be read on every worker.

    On this machine it is the file itself. A cluster's worker has a copy in its cache folder.
    """

    path: Path


Parcels = dict[str, Callable[[], BinaryIO]]
"""By name, a way to open each."""


def pack(work: object) -> Parcels:
    """The pickle of `work`, and after it the shared files that it holds."""
    files: Parcels = {}

    class Packer(pickle.Pickler):
        def reducer_override(self, value: Any) -> Any:
            if not isinstance(value, SharedFile):
                return NotImplemented
            with value.path.open("rb") as stream:
                name = hashlib.file_digest(stream, "sha256").hexdigest()
            files[name] = lambda: value.path.open("rb")
            return _copy_of, (name,)

    buffer = io.BytesIO()
    Packer(buffer).dump(work)
    packed = buffer.getvalue()
    return {hashlib.sha256(packed).hexdigest(): lambda: io.BytesIO(packed), **files}


# The rest runs on a worker.


def _copy_of(name: str) -> SharedFile:
    return SharedFile(place(name))


def place(name: str) -> Path:
    return cache_folder() / "received" / name


def is_here(name: str) -> bool:
    try:
        os.utime(place(name))
    except FileNotFoundError:
        return False
    return True


def receive(name: str, transfer: str, offset: int, chunk: bytes) -> None:
    """An empty chunk ends the transfer. A worker that missed its start waits for the next."""
    draft = place(f"{name}.{transfer}.part")
    try:
        if not offset:
            _forget_unused(draft.parent)
            draft.write_bytes(b"")
        if not draft.exists() or draft.stat().st_size != offset:
            return
        if chunk:
            with draft.open("ab") as stream:
                stream.write(chunk)
        else:
            draft.replace(place(name))
    except OSError as error:
        with suppress(OSError):
            draft.unlink()
        raise StructebmtError(
            f"A worker cannot write in {draft.parent} ({error.strerror}); "
            "start it with STRUCTEBMT_CACHE set to a folder that has room."
        ) from error


def _forget_unused(folder: Path) -> None:
    folder.mkdir(exist_ok=True)
    for file in folder.iterdir():
        with suppress(OSError):
            if file.stat().st_mtime < time.time() - _KEPT_SECONDS:
                file.unlink()
