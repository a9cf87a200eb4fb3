"""Writes millions of lines of text from arrays. A column has a row of bytes for each line.

Rows are filled up with NULs, which `as_text` takes out.
"""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

Column = NDArray[np.uint8]
LINES = 1 << 14  # at a time, so that they stay in the processor's cache

_DIGITS = np.arange(10_000)[:, None] // [1000, 100, 10, 1]
_FILLED = (_DIGITS % 10 + ord("0")).astype(np.uint8)
# Four digits as one word: with their leading zeros, then without them.
_QUADS = np.concatenate([_FILLED, _FILLED * (_DIGITS > 0)]).view(np.uint32).ravel()


def chosen(texts: Sequence[str], which: NDArray[np.integer] | NDArray[np.bool_]) -> Column:
    table = np.array([text.encode() for text in texts])
    return table.take(which).view(np.uint8).reshape(len(which), table.itemsize)


def whole(numbers: NDArray[np.int64], least: int = 1) -> Column:
    """A column of non-negative whole numbers, each with at least `least` digits."""
    width = max(len(str(numbers.max(initial=0))), least)
    quads = np.empty((len(numbers), -(-width // 4)), np.uint32)
    for place in reversed(range(quads.shape[1])):
        higher = numbers // 10_000
        quads[:, place] = _QUADS.take(numbers - 10_000 * (higher - (higher == 0)))
        numbers = higher
    digits = quads.view(np.uint8)[:, -width:]
    digits[:, -least:] |= ord("0")
    return digits


def as_text(*columns: Column) -> bytes:
    return np.hstack(columns).tobytes().translate(None, b"\0")
