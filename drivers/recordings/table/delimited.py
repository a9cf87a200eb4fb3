"""The rows of a CSV or TSV file."""

import csv
from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import chain, islice

from drivers.common.text import Text
from drivers.common.text_files import lines
from drivers.errors import InputError, LineError
from drivers.recordings.recording import ReadOptions, Recording
from drivers.recordings.source import RecordingFile
from drivers.recordings.table.header import LOOKED_THROUGH, TableRow, find_header
from drivers.recordings.table.reader import read_table

_DELIMITERS = "\t;,|"  # a comma may be a decimal mark, so the clearer delimiters go first
_MOST_WRAPPED = 20  # lines of one row of the header
_LONGEST_HEAD = 1 << 20  # characters of a line that are searched for the header


def recognises(source: RecordingFile) -> bool:
    return True


def read(source: RecordingFile) -> Recording:
    text, options = lines(source.text()), source.options
    head = list(_head(text))
    headers = {d: find_header(_loosely(head, d), options.time_column) for d in _DELIMITERS}
    found = [(delimiter, header) for delimiter, header in headers.items() if header]
    if not found:
        raise no_table(options)
    delimiter, header = max(
        found, key=lambda each: (each[1].sure, bool(each[1].time), each[1].width > 1)
    )
    rows = _rows(chain(head[header.line :], text), delimiter, header.line)
    russian = delimiter == ";" or header.in_russian  # Russian never groups digits with commas
    return read_table(header, rows, options, commas_may_group=not russian)


def no_table(options: ReadOptions) -> InputError:
    if name := options.time_column:
        return InputError(
            f"no column of times is headed {name!r}", f"нет столбца времени с заголовком {name!r}"
        )
    return InputError(
        "not a recording that railrig knows: VCD, sigrok .sr, COMTRADE, or a table with a header "
        "such as `Time [s],ЧОВ,ЧОВ1` over its rows; --time-column names another time header",
        "это не запись известного вида: VCD, sigrok .sr, COMTRADE или таблица с заголовком вида "
        "`Время, с;ЧОВ;ЧОВ1` над строками; иной заголовок времени задаёт --time-column",
    )


def _head(text: Iterator[str]) -> Iterator[str]:
    for line in islice(text, LOOKED_THROUGH):
        yield line
        if len(line) > _LONGEST_HEAD:
            return


def _loosely(lines: Sequence[str], delimiter: str) -> list[TableRow]:
    """Splits lines leniently. A title may have stray quotes, and a quoted heading may wrap."""
    rows, taken, cut = [], 0, [line[:_LONGEST_HEAD] for line in lines]
    while taken < len(cut):
        for most, strict in (_MOST_WRAPPED, True), (1, False):
            reader = csv.reader(
                cut[taken : taken + most], delimiter=delimiter, skipinitialspace=True, strict=strict
            )
            with suppress(csv.Error):
                cells = next(reader)
                rows.append(TableRow(taken + reader.line_num, cells))
                break
        taken += reader.line_num
    return rows


def _rows(lines: Iterator[str], delimiter: str, before: int) -> Iterator[TableRow]:
    without_eof_mark = (line.replace("\x1a", "") for line in lines)
    reader = csv.reader(without_eof_mark, delimiter=delimiter, skipinitialspace=True, strict=True)
    line = before + 1
    try:
        for cells in reader:
            yield TableRow(line, cells)
            line = before + reader.line_num + 1
    except csv.Error:
        raise LineError.of(
            line,
            Text(
                "a quote is not closed, or text follows it",
                "кавычка не закрыта или за ней идёт текст",
            ),
        ) from None
