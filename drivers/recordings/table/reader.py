"""Turns a table's rows into channels: a column for each, or a log of time, signal and state."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import islice

import numpy as np

from drivers.common.text import Text
from drivers.errors import InputError, LineError
from drivers.recordings.channels import BLOCK, RecordedChannels, Spans, needs_a_threshold
from drivers.recordings.recording import ReadOptions, Recording
from drivers.recordings.table import cadence, cells
from drivers.recordings.table.cadence import Sampling
from drivers.recordings.table.header import TableHeader, TableRow, check_names
from drivers.recordings.table.timing import Stamped, clock_of, with_sigroks_names
from drivers.recordings.threshold import Levels
from drivers.recordings.vcd_writer import plain_name
from drivers.trace import UNKNOWN

_TEXT = Text("it holds text", "в нём текст")
_FEWEST_ROWS = 64  # in a block; the first one shows how the table was made


def read_table(
    header: TableHeader,
    rows: Iterable[TableRow],
    options: ReadOptions,
    commas_may_group: bool = False,
) -> Recording:
    header = with_sigroks_names(header)
    check_names(header)
    clock, body = clock_of(header, options, commas_may_group), _whole(rows, header)
    table = _Table(header, options, stamped=isinstance(clock, Stamped))
    start = end = None
    while block := list(islice(body, max(BLOCK // 4 // header.width, _FEWEST_ROWS))):
        spans = clock.spans(block)
        start, end = int(spans.latest[0]) if start is None else start, int(spans.latest[-1])
        table.add(block, spans)
    if start is None or end is None:
        raise InputError("the table has no rows", "в таблице нет строк")
    table.channels.notes[:0] = clock.notes
    return replace(table.channels.recording(start, end), is_a_log=bool(header.log))


class _Table:
    def __init__(self, header: TableHeader, options: ReadOptions, stamped: bool) -> None:
        self.channels = RecordedChannels(options)
        self._log, self._options, self._stamped = header.log, options, stamped
        named = {} if header.log else {n: name for n, name in header.channels.items() if name}
        self._columns = {n: self.channels.declare(name) for n, name in named.items()}
        self._signals: dict[str, str] = {}  # the signals of a log, by their written names
        self._seen: set[str] = set()  # the channels that have had a level
        self._samplings: dict[str, Sampling | None] = {}  # for a log's signal, or for all columns

    def add(self, rows: Sequence[TableRow], spans: Spans) -> None:
        if not self._log:
            self._add("", rows, self._columns, spans)
            return
        entries = defaultdict(list)
        for index, row in enumerate(rows):
            entries[self._signal(row, self._log[0])].append(index)
        for name, own in entries.items():
            own_spans = Spans(spans.earliest[own], spans.latest[own])
            self._add(name, [rows[index] for index in own], {self._log[1]: name}, own_spans)

    def _signal(self, row: TableRow, column: int) -> str:
        if not (written := plain_name(row.cells[column])):
            raise LineError.of(
                row.line, Text("the row names no signal", "в строке не указан сигнал")
            )
        if written not in self._signals:
            self._signals[written] = self.channels.declare(written)
        return self._signals[written]

    def _add(self, key: str, rows: Sequence[TableRow], names: dict[int, str], spans: Spans) -> None:
        read = ((name, self._levels(name, rows, column)) for column, name in names.items())
        columns = {name: levels for name, levels in read if levels is not None}
        if self._stamped and columns:
            if key not in self._samplings:
                self._samplings[key] = self._sampling(spans, columns)
            if sampling := self._samplings[key]:
                spans, columns = sampling.widen(spans, columns)
        for name, levels in columns.items():
            self.channels.add(name, levels, spans)

    def _sampling(self, spans: Spans, columns: dict[str, Levels]) -> Sampling | None:
        analogue = any(map(self._options.threshold, columns))
        kind = self._options.rows or ("samples" if analogue else cadence.kind_of(spans, columns))
        sampling = Sampling(spans) if kind == "samples" else None
        step = int((spans.latest - spans.earliest).min())
        note = cadence.sampled(sampling.period) if sampling else cadence.listed(step)
        if note not in self.channels.notes:
            self.channels.notes.append(note)
        return sampling

    def _levels(self, name: str, rows: Sequence[TableRow], column: int) -> Levels | None:
        """The levels in this column, or None if the channel is not a signal."""
        if self.channels.is_set_aside(name):
            return None
        threshold = self._options.threshold(name)
        values = [(cells.number if threshold else cells.level)(row.cells[column]) for row in rows]
        good = values.index(None) if None in values else len(values)
        if threshold or any(value != UNKNOWN for value in values[:good]):
            self._seen.add(name)
        if good < len(values):
            self._set_aside(name, rows[good].line, rows[good].cells[column].strip())
            return None
        if threshold:
            return threshold.levels(np.array(values, np.float64), self.channels.level(name))
        return np.array(values, np.int8)

    def _set_aside(self, name: str, line: int, cell: str) -> None:
        if cells.number(cell) is not None:
            why = needs_a_threshold(name)
            found = Text(
                f"line {line} has {cell}, so {why.en}", f"в строке {line} — {cell}: {why.ru}"
            )
            self.channels.set_aside(name, found)
        elif name in self._seen or self._log:
            raise LineError.of(
                line,
                Text(
                    f"{name}: {cell[:20]!r} is no value; "
                    "a level is 0 or 1, on or off, or x if unknown",
                    f"{name}: {cell[:20]!r} — не значение; "
                    "уровень — это 0 или 1, вкл или выкл, либо x",
                ),
            )
        else:
            self.channels.set_aside(name, _TEXT)


def _whole(rows: Iterable[TableRow], header: TableHeader) -> Iterator[TableRow]:
    """Yields the rows that are not empty. Without times, an empty row could be a lost sample."""
    needed = max([*header.time, *(n for n, name in header.channels.items() if name)], default=0) + 1
    empty, begun = None, False
    for row in rows:
        if not "".join(row.cells).strip():
            empty = empty or (row if begun else None)
            continue
        if empty and not header.time:
            raise LineError.of(
                empty.line,
                Text(
                    "an empty row may be a lost sample; write x in it, or delete it",
                    "пустая строка может быть пропавшим отсчётом; впишите x или удалите её",
                ),
            )
        if len(row.cells) < needed or "".join(row.cells[needed:]).strip():
            raise _misshapen(row, needed)
        begun = True
        yield row


def _misshapen(row: TableRow, needed: int) -> LineError:
    count = len(row.cells)
    en, ru = (
        ("is the file cut short?", "не оборван ли файл?")
        if count < needed
        else ("is a name missing, or a decimal comma unquoted?", "нет имени или запятая в числе?")
    )
    return LineError.of(
        row.line,
        Text(
            f"the header names {needed} columns, and this row has {count}; {en}",
            f"в заголовке столбцов — {needed}, а в этой строке — {count}; {ru}",
        ),
    )
