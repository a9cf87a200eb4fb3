"""Write a trace as a Value Change Dump that keeps each edge's interval."""

import heapq
from collections.abc import Iterator
from itertools import repeat
from pathlib import Path

from drivers.trace import Trace


def write_vcd(trace: Trace, path: Path) -> None:
    """A change stands at its latest instant; `railrig width` comments say how far back it goes."""
    with path.open("w", encoding="utf-8", newline="\n") as file:
        file.writelines(f"{line}\n" for part in (_header, _changes) for line in part(trace))


def _header(trace: Trace) -> Iterator[str]:
    yield "$version railrig $end"
    yield "$comment railrig width 0 $end"
    yield "$timescale 1 ns $end"
    yield "$scope module bench $end"
    for index, name in enumerate(trace.waveforms):
        yield f"$var wire 1 {_code(index)} {name} $end"
    yield "$upscope $end"
    yield "$enddefinitions $end"


def _changes(trace: Trace) -> Iterator[str]:
    signals = (
        zip(w.latest.tolist(), w.earliest.tolist(), w.levels.tolist(), repeat(_code(index)))
        for index, w in enumerate(trace.waveforms.values())
    )
    now, width = trace.start, 0
    yield f"#{now}"
    for latest, earliest, level, code in heapq.merge(*signals, key=lambda change: change[0]):
        if latest != now:
            now = latest
            yield f"#{now}"
        if latest - earliest != width:
            width = latest - earliest
            yield f"$comment railrig width {width} $end"
        yield f"{'01x'[level]}{code}"
    if trace.end != now:
        yield f"#{trace.end}"


def _code(index: int) -> str:
    """Letters only, so that no code looks like a keyword or a time."""
    higher, letter = divmod(index, 26)
    return (_code(higher) if higher else "") + chr(ord("A") + letter)
