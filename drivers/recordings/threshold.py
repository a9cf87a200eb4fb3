"""How an analogue channel becomes a signal."""

import re
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from drivers.errors import InputError
from drivers.trace import UNKNOWN

Levels = NDArray[np.int8]
_NUMBER = r"([+-]?[0-9]{1,18}(?:[.,][0-9]{1,18})?)"
RANGE = re.compile(rf"{_NUMBER}\s*(?:\.\.\.?|…)\s*{_NUMBER}")


class Threshold(NamedTuple):
    """A threshold with hysteresis.

    The signal is up at `high` or above, and down at `low` or below. Between them it keeps its
    level.
    """

    low: float
    high: float
    rectified: bool = False  # for AC: the sign of a value does not count

    @classmethod
    def parse(cls, text: str) -> "Threshold":
        ends = RANGE.fullmatch(text.strip())
        low, high = (float(end.replace(",", ".")) for end in ends.groups()) if ends else (0, 0)
        if low >= high:
            raise InputError(
                f"{text!r} should be LOW..HIGH in the channel's own unit, such as 8..16",
                f"{text!r}: нужно НИЖНИЙ..ВЕРХНИЙ в единицах канала, например 8..16",
            )
        return cls(low, high)

    def levels(self, values: NDArray[np.floating], before: int) -> Levels:
        """Converts analogue values to levels. NaN is a missing value."""
        values = np.abs(values) if self.rectified else values
        sure = np.select(
            [values >= self.high, values <= self.low, np.isnan(values)], [1, 0, UNKNOWN], -1
        )
        sure = np.append(before, sure).astype(np.int8)
        last_sure = np.maximum.accumulate(np.where(sure >= 0, np.arange(len(sure)), 0))
        return sure[last_sure[1:]]
