"""Files that can be read more than once, though they be in a pipe, a .gz or a .zip."""

import gzip
import os
import shutil
import tempfile
import zipfile
import zlib
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, ExitStack, contextmanager, suppress
from dataclasses import dataclass
from functools import cached_property, partial
from pathlib import Path, PurePath
from typing import IO, cast

from structebmt.errors import StructebmtError
from structebmt.formats import limits
from structebmt.formats.text import (
    STANDARD_INPUT,
    Declaration,
    lines_in,
    name_of,
    opened,
    text_blocks,
)

Opener = Callable[[], AbstractContextManager[IO[bytes]]]

_HEAD = 1 << 16
_DAMAGE = (zipfile.BadZipFile, gzip.BadGzipFile, zlib.error, EOFError, NotImplementedError)


@dataclass(eq=False)
class File:
    name: str
    open: Opener
    allowance: float  # the bytes that it may unpack to
    named: bool = False  # by the user, and not just found in a folder or an archive
    depth: int = 0  # the archives around it
    remedy: str = "if you trust it, unpack it first"  # for an archive that is past a limit

    @property
    def suffix(self) -> str:
        return PurePath(self.name.lower().removesuffix(".gz")).suffix

    def head(self) -> bytes:
        with self.open() as stream:
            return stream.read(_HEAD)

    def blocks(self, declaration: Declaration | None = None) -> Iterator[str]:
        with self.open() as stream:
            yield from text_blocks(stream, self.name, declaration)

    def lines(self, declaration: Declaration | None = None) -> Iterator[str]:
        return lines_in(self.blocks(declaration), self.name)

    @cached_property
    def unpacked(self) -> "File":
        """Itself, or what it holds if it is gzipped. Unpacking is quick beside reading, so it is
        tried first, and a damaged or monstrous file is refused before any work is done."""
        if not self.head().startswith(b"\x1f\x8b"):
            return self
        inner = File(
            self.name, partial(_gunzipped, self), self.allowance, self.named, _deeper(self)
        )
        with inner.open() as stream:
            while stream.read(1 << 20):
                _check_size(self, stream.tell())
        return inner.unpacked


def files_at(path: Path, cleanup: ExitStack) -> list[File]:
    """The file itself, or those under a folder in the order of their names."""
    if path != STANDARD_INPUT and path.is_dir():
        walk = os.walk(path, onerror=_refuse_folder)
        found = (Path(folder, name) for folder, _, names in walk for name in names)
        shown = (p for p in found if not _is_hidden(p.relative_to(path)) and p.is_file())
        return [on_disk(p) for p in sorted(shown)]
    with opened(path) as stream:
        if path != STANDARD_INPUT and stream.seekable():
            return [on_disk(path, named=True)]
        copy = Path(cleanup.enter_context(tempfile.TemporaryDirectory()), "input")
        with copy.open("wb") as kept:
            shutil.copyfileobj(stream, kept)
    file = on_disk(copy, named=True)
    file.name = name_of(path)
    return [file]


def on_disk(path: Path, named: bool = False) -> File:
    return File(str(path), partial(opened, path), allowance_for(path.stat().st_size), named)


def allowance_for(size: int) -> int:
    return min(max(limits.SMALL_UNPACKED, size * limits.MOST_COMPRESSION), limits.MOST_UNPACKED)


@contextmanager
def zip_archive(file: File) -> Iterator[zipfile.ZipFile]:
    """Checked against the limits. A member never gives more than the size that it declares."""
    with ExitStack() as cleanup:
        stream = cleanup.enter_context(file.open())
        if file.depth:  # Seeking inside another archive would unpack it again each time.
            copy = cleanup.enter_context(tempfile.TemporaryFile())
            shutil.copyfileobj(stream, copy)
            stream = copy
        with damage_of(file.name, ValueError):
            archive = cleanup.enter_context(zipfile.ZipFile(stream))
        listed = archive.infolist()
        if len(listed) > limits.MOST_FILES:
            raise _refusal(file, f"holds over {limits.MOST_FILES:,} files")
        _check_size(file, sum(member.file_size for member in listed))
        if any(member.flag_bits & 0x41 for member in listed):
            raise _refusal(file, "has a password")
        if {member.compress_type for member in listed} - {zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED}:
            raise _refusal(file, "is compressed by a method other than Deflate")
        yield archive


def members(file: File, archive: zipfile.ZipFile) -> list[File]:
    """In the order of their names. They share the archive's allowance."""
    depth, total = _deeper(file), sum(member.file_size for member in archive.infolist()) or 1
    found = []
    for member in archive.infolist():
        inner = _member_name(member)
        if not inner.endswith("/") and not _is_hidden(PurePath(inner)):
            name, share = f"{file.name}/{inner}", member.file_size / total
            opener = partial(_member, archive, member, name)
            found.append(File(name, opener, file.allowance * share, depth=depth))
    return sorted(found, key=lambda member: PurePath(member.name))


def _member_name(member: zipfile.ZipInfo) -> str:
    """Windows and macOS write names in their own encodings, and do not say so."""
    for encoding in () if member.flag_bits & 0x800 else ("utf-8", "cp932"):
        with suppress(UnicodeError):
            return member.filename.encode("cp437").decode(encoding)
    return member.filename


def _is_hidden(path: PurePath) -> bool:
    """Version control, Office's lock files and the Finder's resource forks."""
    return any(part.startswith((".", "~$", "__MACOSX")) and part != ".." for part in path.parts)


@contextmanager
def _member(archive: zipfile.ZipFile, member: zipfile.ZipInfo, name: str) -> Iterator[IO[bytes]]:
    with damage_of(name, ValueError, OSError, OverflowError):
        stream = archive.open(member)
    with damage_of(name), stream:
        yield stream


@contextmanager
def _gunzipped(file: File) -> Iterator[IO[bytes]]:
    with file.open() as packed, damage_of(file.name), gzip.GzipFile(fileobj=packed) as stream:
        yield cast(IO[bytes], stream)


@contextmanager
def damage_of(name: str, *also: type[Exception]) -> Iterator[None]:
    signs = _DAMAGE + also
    try:
        yield
    except signs as error:
        raise StructebmtError(f"{name} is damaged or cut off; get a whole copy of it.") from error


def _deeper(file: File) -> int:
    if file.depth >= limits.DEEPEST_ARCHIVE:
        raise _refusal(file, f"has archives nested over {limits.DEEPEST_ARCHIVE} deep")
    return file.depth + 1


def _check_size(file: File, size: int) -> None:
    if size > file.allowance:
        raise _refusal(file, f"unpacks to over its limit of {file.allowance / 2**20:,.0f} MiB")


def _refusal(file: File, cause: str) -> StructebmtError:
    return StructebmtError(f"{file.name} {cause}; {file.remedy}.")


def _refuse_folder(error: OSError) -> None:
    raise StructebmtError(f"Cannot read {error.filename} ({error.strerror}); check its rights.")
