"""Write a trace as a Value Change Dump that keeps each edge's interval."""

from collections.abc import Iterator
from functools import cache
from pathlib import Path

import numpy as np

from drivers.common.columns import LINES, Column, as_text, chosen, whole
from drivers.trace import Times, Trace

_MARK = "$version railrig $end"


def is_ours(path: Path) -> bool:
    """Whether the file was written by railrig or is empty."""
    if not path.is_file():
        return False
    with path.open("rb") as file:
        return file.read(len(_MARK)) in (b"", _MARK.encode())


def write_vcd(trace: Trace, path: Path) -> None:
    """Writes each change at its latest instant.

    `railrig width` comments give the interval widths.
    """
    with path.open("wb") as file:
        file.write("".join(f"{line}\n" for line in _header(trace)).encode())
        file.writelines(_changes(trace) if trace.waveforms else [b"#%d\n" % trace.end])


def plain_name(name: str) -> str:
    """The name in a form that a VCD file can hold."""
    return " ".join(name.replace("$end", "end").split())


def _header(trace: Trace) -> Iterator[str]:
    yield _MARK
    yield "$comment railrig width 0 $end"
    yield "$timescale 1 ns $end"
    yield "$scope module bench $end"
    for index, name in enumerate(trace.waveforms):
        yield f"$var wire 1 {_code(index)} {plain_name(name)} $end"
    yield "$upscope $end"
    yield "$enddefinitions $end"
    yield f"#{trace.start}"


def _changes(trace: Trace) -> Iterator[bytes]:
    waveforms = trace.waveforms.values()
    values = [f"{level}{_code(index)}\n" for index in range(len(waveforms)) for level in "01x"]
    firsts = np.arange(0, len(values), 3, dtype=np.int32)
    which = np.repeat(firsts, [len(w.levels) for w in waveforms])
    which += np.concatenate([w.levels for w in waveforms])
    latest = np.concatenate([w.latest for w in waveforms])
    widths = latest - np.concatenate([w.earliest for w in waveforms])
    order, now, width = np.argsort(latest, kind="stable"), trace.start, 0
    for first in range(0, len(order), LINES):
        rows = order[first : first + LINES]
        yield as_text(
            *_where_new("#", latest[rows], "\n", now),
            *_where_new("$comment railrig width ", widths[rows], " $end\n", width),
            chosen(values, which[rows]),
        )
        now, width = latest[rows[-1]], widths[rows[-1]]
    if trace.end != now:
        yield b"#%d\n" % trace.end


def _where_new(head: str, numbers: Times, tail: str, before: int) -> list[Column]:
    if not (new := np.diff(numbers, prepend=before) != 0).any():
        return []
    digits = whole(numbers)
    digits[~new] = 0
    return [chosen(["", head], new), digits, chosen(["", tail], new)]


@cache
def _code(index: int) -> str:
    """A channel's code. It has only letters, so that it cannot look like a keyword or a time."""
    higher, letter = divmod(index, 26)
    return (_code(higher) if higher else "") + chr(ord("A") + letter)
