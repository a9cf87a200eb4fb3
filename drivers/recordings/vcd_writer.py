"""Write a trace as a Value Change Dump that keeps each edge's interval."""

import heapq
from collections.abc import Iterator
from itertools import repeat
from pathlib import Path

from drivers.trace import Trace, Waveform

_MARK = "$version railrig $end"
_AT_ONCE = 4096  # changes of a signal that are unpacked from its arrays


def is_ours(path: Path) -> bool:
    """Or empty."""
    if not path.is_file():
        return False
    with path.open("rb") as file:
        return file.read(len(_MARK)) in (b"", _MARK.encode())


def write_vcd(trace: Trace, path: Path) -> None:
    """A change stands at its latest instant; `railrig width` comments say how far back it goes."""
    with path.open("w", encoding="utf-8", newline="\n") as file:
        file.writelines(f"{line}\n" for part in (_header, _changes) for line in part(trace))


def plain_name(name: str) -> str:
    """As a VCD file can hold it."""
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


def _changes(trace: Trace) -> Iterator[str]:
    signals = (_each_change(w, _code(index)) for index, w in enumerate(trace.waveforms.values()))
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


def _each_change(waveform: Waveform, code: str) -> Iterator[tuple[int, int, int, str]]:
    arrays = waveform.latest, waveform.earliest, waveform.levels
    for first in range(0, len(waveform.levels), _AT_ONCE):
        latest, earliest, levels = (each[first : first + _AT_ONCE].tolist() for each in arrays)
        yield from zip(latest, earliest, levels, repeat(code))


def _code(index: int) -> str:
    """Letters only, so that no code looks like a keyword or a time."""
    higher, letter = divmod(index, 26)
    return (_code(higher) if higher else "") + chr(ord("A") + letter)
