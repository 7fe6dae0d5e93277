"""Compressing the values that a memory stores."""

import threading
import zlib
from functools import cached_property

import zstandard

from structebmt.resources import DATA

_ALWAYS_UNPACKED = 64 << 20  # bytes; anything larger must not have been packed suspiciously well
_BEST_HONEST_RATIO, _BEST_POSSIBLE_RATIO = 20, 1032


class Codec(threading.local):
    """Zstandard with a checksum. Small values need a dictionary, which is one of data/packing.

    It also unpacks zlib, which format 1 used. Any damage is a `zlib.error`.
    """

    def __init__(self, dictionary: str | None = None, level: int = 12) -> None:
        self._name, self._level = dictionary, level

    def pack(self, plain: bytes) -> bytes:
        return self._compressor.compress(plain)

    def repack(self, packed: bytes) -> bytes:
        return self.pack(self.unpack(packed))

    def unpack(self, packed: bytes) -> bytes:
        if packed[:4] != zstandard.FRAME_HEADER:
            return zlib.decompress(bounded(packed))
        try:
            if zstandard.frame_content_size(packed) > _room(packed):
                raise zlib.error("a value unpacks to an absurd size")
            return self._decompressor.decompress(packed)
        except zstandard.ZstdError as error:
            raise zlib.error(str(error)) from error

    @cached_property
    def _dictionary(self) -> zstandard.ZstdCompressionDict | None:
        if self._name is None:
            return None
        return zstandard.ZstdCompressionDict((DATA / f"packing/{self._name}.zdict").read_bytes())

    @cached_property
    def _compressor(self) -> zstandard.ZstdCompressor:
        return zstandard.ZstdCompressor(
            self._level, self._dictionary, write_checksum=True, write_dict_id=False
        )

    @cached_property
    def _decompressor(self) -> zstandard.ZstdDecompressor:
        return zstandard.ZstdDecompressor(self._dictionary)


def bounded(packed: bytes) -> bytes:
    """The same zlib or gzip data, once it is known not to unpack to an absurd size."""
    room = _room(packed)
    if _BEST_POSSIBLE_RATIO * len(packed) > room:
        stream, rest = zlib.decompressobj(zlib.MAX_WBITS | 32), packed
        while room >= 0 and not stream.eof and (part := stream.decompress(rest, 1 << 20)):
            room, rest = room - len(part), stream.unconsumed_tail
        if room < 0 or stream.unused_data:
            raise zlib.error("a value unpacks to an absurd size")
    return packed


def _room(packed: bytes) -> int:
    return max(_ALWAYS_UNPACKED, _BEST_HONEST_RATIO * len(packed))
