"""The samples of a COMTRADE record, in blocks."""

from collections.abc import Iterable, Iterator
from itertools import islice
from typing import BinaryIO, NamedTuple

import numpy as np
from numpy.typing import NDArray

from drivers.common.text import Text
from drivers.common.text_files import Progress
from drivers.errors import InputError, LineError
from drivers.recordings.channels import BLOCK
from drivers.recordings.comtrade_config import BINARY_KINDS, Config
from drivers.recordings.threshold import Levels
from drivers.trace import UNKNOWN

_NO_STAMP = 0xFFFFFFFF
_NO_VALUE = 99999, 999999  # in text, unless the channel's range goes beyond them
_NO_VALUE_IN_1991 = -1  # 0xFFFF


class SampleBlock(NamedTuple):
    """A block of samples, one in each row. NaN marks a value that the recorder omitted."""

    numbers: NDArray[np.float64]
    stamps: NDArray[np.float64]
    analogue: NDArray[np.float64]
    digital: Levels
    lines: list[int] | None = None

    def wrong(self, row: int, text: Text) -> InputError:
        if self.lines:
            return LineError.of(self.lines[row], text)
        return InputError(text).at(f"#{self.numbers[row]:.0f}")


def ascii_blocks(text: Iterable[tuple[int, str]], config: Config) -> Iterator[SampleBlock]:
    first_digital = 2 + len(config.analogue)
    width = first_digital + len(config.digital)
    most = np.array([channel.most for channel in config.analogue])
    rows = ((n, _row(n, line, width)) for n, each in text if (line := each.strip("\x1a \t\n")))
    while taken := list(islice(rows, max(BLOCK // width, 1))):
        lines, values = [n for n, _ in taken], np.array([row for _, row in taken])
        analogue, bits = values[:, 2:first_digital], values[:, first_digital:]
        analogue[np.isin(analogue, _NO_VALUE) & ~(analogue < most)] = np.nan
        for row, _ in np.argwhere(~(np.isin(bits, (0, 1)) | np.isnan(bits)))[:1]:
            raise LineError.of(
                lines[row],
                Text("a digital value is neither 0 nor 1", "дискретное значение — не 0 и не 1"),
            )
        digital = np.nan_to_num(bits, nan=UNKNOWN).astype(np.int8)
        yield SampleBlock(values[:, 0], values[:, 1], analogue, digital, lines)


def binary_blocks(
    file: BinaryIO, size: int, config: Config, progress: Progress
) -> Iterator[SampleBlock]:
    """Yields the samples in the next `size` bytes of the file."""
    kind, digitals = np.dtype(BINARY_KINDS[config.kind]), len(config.digital)
    row = np.dtype(
        [
            ("number", "<u4"),
            ("stamp", "<u4"),
            ("analogue", kind, (len(config.analogue),)),
            ("digital", "u1", (2 * -(-digitals // 16),)),
        ]
    )
    lowest = np.iinfo(kind).min if kind.kind == "i" else np.finfo(kind).min  # no value
    count, at_once = size // row.itemsize, max(BLOCK // (2 + len(config.analogue) + digitals), 1)
    for first in range(0, count, at_once):
        rows = np.frombuffer(file.read(min(at_once, count - first) * row.itemsize), row)
        with np.errstate(invalid="ignore"):  # a signalling NaN
            analogue = rows["analogue"].astype(np.float64)
        analogue[analogue <= float(lowest)] = np.nan
        if config.of_1991 and config.kind == "BINARY":
            analogue[analogue == _NO_VALUE_IN_1991] = np.nan
        stamps = np.where(rows["stamp"] == _NO_STAMP, np.nan, rows["stamp"])
        bits = np.unpackbits(rows["digital"], axis=1, bitorder="little")[:, :digitals]
        yield SampleBlock(rows["number"].astype(np.float64), stamps, analogue, bits.astype(np.int8))
        progress(first / count)


def _row(number: int, line: str, width: int) -> list[float]:
    fields = line.split(",")
    if len(fields) < width or any(map(str.strip, fields[width:])):
        raise LineError.of(
            number,
            Text(
                f"the .cfg promises {width} values in a row, and here are {len(fields)}; "
                "is the file cut short?",
                f"по .cfg в строке {width} значений, а здесь {len(fields)}; не оборван ли файл?",
            ),
        )
    try:
        return [float(field.strip() or "nan") for field in fields[:width]]
    except ValueError:
        raise LineError.of(
            number, Text("a value is no number", "одно из значений — не число")
        ) from None
