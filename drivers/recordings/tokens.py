"""Finds and parses all the words of a block of text at once."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from drivers.common.text import Text
from drivers.errors import LineError

Index = NDArray[np.intp]
Numbers = NDArray[Any]  # 64-bit integers if they are enough, and otherwise Python integers
_CODE_BASE = 257  # no byte counts as zero, so codes of different lengths differ


@dataclass(frozen=True, eq=False)
class Tokens:
    """The start and end of each word in `data`. The first line of `data` has the number `line`."""

    data: bytes
    line: int
    starts: Index
    ends: Index

    @classmethod
    def of(cls, data: bytes, line: int) -> "Tokens":
        chars = np.frombuffer(b" %b " % data, np.uint8)
        blank = (chars == ord(" ")) | (chars - ord("\t") <= ord("\r") - ord("\t"))
        borders = np.flatnonzero(blank[1:] != blank[:-1])
        return cls(data, line, borders[::2].copy(), borders[1::2].copy())

    def __len__(self) -> int:
        return len(self.starts)

    def __getitem__(self, index: int) -> str:
        return self.data[self.starts[index] : self.ends[index]].decode(errors="replace")

    def take(self, which: Index, skip: int | NDArray[np.bool_] = 0) -> "Tokens":
        """The selected words, without their first `skip` bytes."""
        return Tokens(self.data, self.line, self.starts[which] + skip, self.ends[which])

    @cached_property
    def heads(self) -> NDArray[np.uint8]:
        return self._chars.take(self.starts)

    @property
    def tails(self) -> NDArray[np.uint8]:
        return self._chars.take(self.ends - 1)

    def line_of(self, index: int) -> int:
        return self.line + self.data.count(b"\n", 0, self.starts[index])

    def wrong(self, index: int, text: Text) -> LineError:
        return LineError.of(self.line_of(index), text)

    def decimals(self, longest: int) -> Numbers:
        """Each word as a number, or -1 if it is not a whole number or has over `longest` digits."""
        return self._numbers(10, ord("0"), longest)

    def keys(self, longest: int) -> Numbers:
        """A key that is equal for equal words, or -1 if a word is empty or over `longest` bytes."""
        return self._numbers(_CODE_BASE, -1, longest)

    @property
    def _chars(self) -> NDArray[np.uint8]:
        return np.frombuffer(self.data, np.uint8)

    def _numbers(self, base: int, zero: int, longest: int) -> Numbers:
        lengths = self.ends - self.starts
        wrong = (lengths < 1) | (lengths > longest)
        places = int(lengths[~wrong].max(initial=0))
        numbers = np.zeros(len(self), np.int64 if base**places < 2**63 else object)
        shortest = int(lengths.min(initial=places))
        for place in range(places, 0, -1):
            digits = self._chars.take(self.ends - place, mode="clip").astype(np.int16) - zero
            if place > shortest:
                digits[lengths < place] = 0
            wrong |= digits.view(np.uint16) >= base
            numbers *= base
            numbers += digits
        numbers[wrong] = -1
        return numbers
