"""Finds a table's header below any title, and identifies each column."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from drivers.clock import MS, US, S
from drivers.common.names import alike, listing
from drivers.common.text import Text
from drivers.common.units import TIME_UNITS
from drivers.errors import LineError
from drivers.recordings.table import cells
from drivers.recordings.table.stamps import is_a_time

LOOKED_THROUGH = 200  # rows
_UNIT_WORDS = {
    **dict.fromkeys(["seconds", "секунды"], S),
    **dict.fromkeys(["milliseconds", "msec", "миллисекунды", "мсек"], MS),
    **dict.fromkeys(["microseconds", "usec", "микросекунды", "мксек"], US),
    **dict.fromkeys(["nanoseconds", "наносекунды"], 1),
}
_UNITS = TIME_UNITS | _UNIT_WORDS
_TIME = {"time", "timestamp", "datetime", "время", "времени", "vremya", "момент"}
_DATE = {"date", "дата"}
_SIGNAL = {"signal", "channel", "name", "relay", "сигнал", "канал", "имя", "реле", "наименование"}
_STATE = {"state", "level", "value", "status", "состояние", "уровень", "значение"}
_CHANNEL_UNIT = re.compile(r"(?:,\s*|\s*[(\[])(?:[mм]?[vaва]|0/1)[)\]]?$", re.IGNORECASE)


class TableRow(NamedTuple):
    """The cells of one row, with its line number."""

    line: int
    cells: list[str]


@dataclass(frozen=True)
class TableHeader:
    """A table's header, with the meaning of each column."""

    line: int  # the last line of the header
    width: int
    above: list[TableRow]
    channels: dict[int, str]  # by column
    time: tuple[int, ...] = ()  # the time column, after the date column if there is one
    unit: int | None = None
    sure: bool = False  # whether the next row has a time and a value; if not, the reader reports it
    in_russian: bool = False  # whether the time column's heading is in Russian
    log: tuple[int, int] | None = None  # the columns of the signal and its state


def find_header(rows: Sequence[TableRow], time_column: str | None) -> TableHeader | None:
    filled = [
        TableRow(row.line, [*map(str.strip, row.cells)])
        for row in rows
        if "".join(row.cells).strip()
    ]
    places = range(len(filled) - 1)
    doubtful = None
    for header in filter(None, (_timed(filled, at, time_column) for at in places)):
        if header.sure:
            return header
        doubtful = header
    untimed = (_untimed(filled, at) for at in (() if time_column else places))
    return doubtful or next(filter(None, untimed), None)


def check_names(header: TableHeader) -> None:
    for name, count in Counter(header.channels.values()).items():
        if count > 1 and name:
            raise LineError.of(
                header.line, Text(f"two columns are named {name}", f"два столбца названы {name}")
            )


def _timed(rows: Sequence[TableRow], at: int, time_column: str | None) -> TableHeader | None:
    names, (first, *more) = rows[at].cells, rows[at + 1 : at + 3]
    found = _time_columns(names, time_column)
    if not found or found[0] >= len(first.cells):
        return None
    time, line = found[0], rows[at].line
    unit = _unit_in(names[time])
    if (
        len(names) > len(first.cells)
        and time + 1 < len(names)
        and names[time + 1].lower() in _UNITS
    ):
        names, unit = names[: time + 1] + names[time + 2 :], _UNITS[names[time + 1].lower()]
        found = _time_columns(names, time_column)  # `Время, мс` had no quotes
    if more and (below := _UNITS.get(" ".join(_words(first.cells[time])))):
        line, first, unit = first.line, more[0], below
    dates = [
        n for n, name in enumerate(names) if n != time and _words(name) in ([d] for d in _DATE)
    ]
    others = {
        n: _CHANNEL_UNIT.sub("", name) for n, name in enumerate(names) if n not in (time, *dates)
    }
    stamp = first.cells[time] if time < len(first.cells) else ""
    sure = is_a_time(stamp) and any(map(_is_value, _cells_in(first, others)))
    if not any(others.values()) or not (sure or len(first.cells) == len(names)):
        return None
    if sure and len(found) > 1:
        both = listing([names[n] for n in found])
        raise LineError.of(
            line,
            Text(
                f"several columns may be the time: {both}; choose one with --time-column",
                f"временем могут быть несколько столбцов: {both}; "
                "выберите один через --time-column",
            ),
        )
    columns = (*dates[: ":" in stamp], time)
    header = TableHeader(
        line, len(names), list(rows[:at]), others, columns, unit, sure, not names[time].isascii()
    )
    return replace(header, log=_log_columns(others, first))


def _cells_in(row: TableRow, columns: dict[int, str]) -> list[str]:
    return [cell for n, cell in enumerate(row.cells) if n in columns]


def _untimed(rows: Sequence[TableRow], at: int) -> TableHeader | None:
    (line, names), first = rows[at], rows[at + 1].cells
    named = not all(map(_is_value, names)) and len(names) == len(first)
    if not (named and all(map(_is_value, first))):
        return None
    channels = {n: _CHANNEL_UNIT.sub("", name) for n, name in enumerate(names)}
    return TableHeader(line, len(names), list(rows[:at]), channels)


def _time_columns(names: Sequence[str], chosen: str | None) -> list[int]:
    if chosen:
        return [n for n, name in enumerate(names) if alike(chosen, name)][:1]
    worded = [(n, _words(name)) for n, name in enumerate(names)]
    for is_time in (
        lambda words: _TIME & {*words[:1], *words[-2:]} or "".join(words) in _UNIT_WORDS,
        lambda words: words[:1] == ["t"] and {*words[1:]} <= _UNITS.keys(),
        lambda words: len(words) == 1 and words[0] in _DATE,
    ):
        if found := [n for n, words in worded if is_time(words)]:
            return found
    return []


def _unit_in(name: str) -> int | None:
    """The time unit in a heading. `Time [s]` has one, but `Время, ч:мин:с` does not."""
    units = [_UNITS[word] for word in _words(name) if word in _UNITS]
    return units[0] if len(units) == 1 else None


def _log_columns(names: dict[int, str], first: TableRow) -> tuple[int, int] | None:
    signal, state = (
        [n for n, name in names.items() if kind & set(_words(name))] for kind in (_SIGNAL, _STATE)
    )
    if len(signal) == len(state) == 1 and signal != state:
        return signal[0], state[0]
    texts, values = (
        [n for n, cell in enumerate(first.cells) if n in names and cell and _is_value(cell) == kind]
        for kind in (False, True)
    )
    if len(signal) == 1 and signal[0] in texts and len(state or values) == 1:
        return signal[0], (state or values)[0]
    return (texts[0], state[0]) if len(texts) == len(state) == 1 and texts != state else None


def _is_value(cell: str) -> bool:
    return cells.level(cell) is not None or cells.number(cell) is not None


def _words(name: str) -> list[str]:
    return re.findall(r"[^\W_]+", name.lower())
