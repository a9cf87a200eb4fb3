"""Parses the .cfg of a COMTRADE record. The year does not fix the layout: recorders mix them."""

import math
import re
from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple

from drivers.clock import US
from drivers.common.text import Text
from drivers.errors import LineError
from drivers.recordings.channels import check_channels
from drivers.recordings.table import cells

COUNTS = re.compile(r"\s*\d{1,9}\s*,\s*(\d{1,9})\s*[AА]\s*,\s*(\d{1,9})\s*D\s*", re.IGNORECASE)
BINARY_KINDS = {"BINARY": "<i2", "BINARY32": "<i4", "FLOAT32": "<f4"}
_MOST_RATES = 100_000


class Analogue(NamedTuple):
    """The name and scaling of an analogue channel."""

    name: str
    gain: float
    offset: float
    skew: float  # nanoseconds after the start of its sample period
    most: float  # the maximum raw value, or 0 if it is not stated


@dataclass(frozen=True)
class Config:
    """The contents of a .cfg that are needed to read the samples."""

    analogue: list[Analogue]
    digital: list[str]
    rates: list[tuple[float, int]]  # (rate, last sample); empty if the stamps give the times
    samples: int
    kind: str
    tick: float  # nanoseconds in a stamp
    of_1991: bool  # the 1991 format names no year, and has its own mark for a missing value


def parse_config(text: Iterable[str]) -> Config:
    source = _Lines(text)
    year = "".join(source.take(Text("the station's name", "название станции"))[2:])
    what = Text("the numbers of channels, such as 8,4A,4D", "число каналов, например 8,4A,4D")
    if not (counts := COUNTS.fullmatch(",".join(source.take(what)))):
        raise source.wrong(what)
    check_channels(int(counts[1]) + int(counts[2]))
    analogue = [_analogue(source) for _ in range(int(counts[1]))]
    digital = [_digital(source) for _ in range(int(counts[2]))]
    first = source.numbers(Text("the line frequency", "частота сети"), 1, optional=True)[0]
    # The frequency may be an empty line. Then that was the number of rates, and a rate is next.
    rated = source.more and source.more[1].partition(",")[2].strip(", ")
    what = Text("the number of sample rates", "число частот выборки")
    if (count := int(first if rated else source.numbers(what, 1)[0])) > _MOST_RATES:
        raise source.wrong(what)
    rates = _rates(source, count)
    dates = [source.take(Text("a date and a time", "дата и время"), 2)[1] for _ in range(2)]
    what = Text("ASCII, BINARY, BINARY32 or FLOAT32", "ASCII, BINARY, BINARY32 или FLOAT32")
    if (kind := source.take(what)[0].upper()) not in ("ASCII", *BINARY_KINDS):
        raise source.wrong(what)
    what = Text("the stamps' multiplier", "множитель меток времени")
    (multiplier,) = source.numbers(what, 1, optional=True) if source.more else [1]
    fine = len(dates[0].partition(".")[2]) > 6
    timed = rates if all(rate for rate, _ in rates) else []
    tick = (multiplier or 1) * (1 if fine else US)
    return Config(analogue, digital, timed, rates[-1][1], kind, tick, year in ("", "1991"))


class _Lines:
    def __init__(self, text: Iterable[str]) -> None:
        numbered = enumerate((line.strip("\x1a \t\n") for line in text), 1)
        self._lines = (each for each in numbered if each[1])
        self._number, self._line, self.more = 1, "", next(self._lines, None)

    def take(self, what: Text, at_least: int = 1) -> list[str]:
        if not self.more:
            raise LineError.of(
                self._number,
                Text(
                    f"the file is cut short before {what.en}",
                    f"файл оборван, далее должно быть: {what.ru}",
                ),
            )
        (self._number, self._line), self.more = self.more, next(self._lines, None)
        fields = [field.strip() for field in self._line.split(",")]
        if len(fields) < at_least:
            raise self.wrong(what)
        return fields

    def numbers(self, what: Text, count: int, optional: bool = False) -> list[float]:
        """Reads `count` numbers from the next line, and refuses negative ones."""
        fields = self.take(what)
        default = "0" if optional else ""
        values = [self.number(field or default, what) for field in fields[:count]]
        if len(values) < count or min(values) < 0 or any(fields[count:]):
            raise self.wrong(what)
        return values

    def number(self, field: str, what: Text) -> float:
        try:
            value = float(field)
        except ValueError:
            raise self.wrong(what) from None
        if not math.isfinite(value):
            raise self.wrong(what)
        return value

    def wrong(self, what: Text) -> LineError:
        return LineError.of(
            self._number,
            Text(
                f"{what.en} should stand where {self._line[:40]!r} does",
                f"вместо {self._line[:40]!r} должно быть: {what.ru}",
            ),
        )


def _analogue(source: _Lines) -> Analogue:
    what = Text("an analogue channel", "аналоговый канал")
    fields = source.take(what, 8)
    gain, offset, skew = (source.number(field or "0", what) for field in fields[5:8])
    most = cells.number("".join(fields[9:10])) or 0
    return Analogue(fields[1], gain, offset, skew * US, most)


def _digital(source: _Lines) -> str:
    return source.take(Text("a digital channel", "дискретный канал"), 3)[1]


def _rates(source: _Lines, count: int) -> list[tuple[float, int]]:
    what = Text("a sample rate and its last sample", "частота выборки и номер последнего отсчёта")
    rates: list[tuple[float, int]] = []
    for _ in range(count or 1):
        rate, last = source.numbers(what, 2)
        if not (rates[-1][1] if rates else 0) <= last < 1 << 40:
            raise source.wrong(what)
        rates.append((rate if count else 0, int(last)))
    return rates
