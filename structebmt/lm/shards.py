"""The n-grams that end in one word, and how a memory stores them."""

import numpy as np

from structebmt.packing import Codec
from structebmt.rows import Rows
from structebmt.script import Language

HASH_BYTES = 5  # A word with 100,000 histories mistakes one look-up in ten million.
HASH_MASK = (1 << 8 * HASH_BYTES) - 1
_ENTRY_BYTES = HASH_BYTES + 4 + 4
_CODEC = Codec(level=3)

Shard = tuple[bytes, bytes, bytes]  # sorted hashes of histories, log probabilities, back-offs


def narrowed(histories: bytes, probabilities: bytes, backoffs: bytes) -> Shard:
    """From hashes of 64 bits, which estimation uses and format 1 stored."""
    hashes = np.frombuffer(histories, "<u8") & np.uint64(HASH_MASK)
    order = np.argsort(hashes, kind="stable")
    values, weights = (np.frombuffer(each, "<f4")[order] for each in (probabilities, backoffs))
    return hashes[order].tobytes(), values.tobytes(), weights.tobytes()


def pack_shard(shard: Shard) -> bytes:
    """Gaps and probabilities go byte by byte, since their high bytes vary little."""
    histories, probabilities, backoffs = shard
    gaps = np.diff(np.frombuffer(histories, "<u8"), prepend=np.uint64(0)).astype("<u8")
    gap_bytes = gaps.view(np.uint8).reshape(-1, 8)[:, :HASH_BYTES]
    value_bytes = np.frombuffer(probabilities, np.uint8).reshape(-1, 4)
    return _CODEC.pack(gap_bytes.T.tobytes() + value_bytes.T.tobytes() + backoffs)


def unpack_shard(packed: bytes) -> Shard:
    planes = np.frombuffer(_CODEC.unpack(packed), np.uint8).reshape(_ENTRY_BYTES, -1)
    gaps = np.zeros((planes.shape[1], 8), np.uint8)
    gaps[:, :HASH_BYTES] = planes[:HASH_BYTES].T
    hashes = gaps.view("<u8").cumsum(dtype="<u8")
    return hashes.tobytes(), planes[HASH_BYTES:-4].T.tobytes(), planes[-4:].tobytes()


def stored_shard(rows: Rows, language: Language, word: str) -> Shard | None:
    query = "SELECT * FROM ngrams WHERE language = ? AND word = ?"
    for _, _, *stored in rows.rows(query, language, word):
        return unpack_shard(*stored) if len(stored) == 1 else narrowed(*stored)
    return None
