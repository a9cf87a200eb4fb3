"""A recording of trains over an МПАБ section, as a logic analyser at 10 kHz would write it."""

import random
from collections.abc import Iterator
from itertools import count, islice
from pathlib import Path

MS, S = 10, 10_000  # ticks
RELAYS = {"CHOV": 0, "CHOV1": 0, "NOV": 0, "NOV1": 0, "NKP": 1, "CHKP": 1}  # as at rest
ZONES = {"PD-A.1": 0, "PD-A.2": 0, "PD-B.1": 0, "PD-B.2": 0}
Edge = tuple[int, str, int]


def write_traffic(path: Path, edges: int, axles: int) -> Path:
    """Trains run each way in turn. With no `axles` the wheel sensors are not recorded."""
    at_rest = RELAYS | ZONES if axles else RELAYS
    codes = {name: chr(ord("a") + number) for number, name in enumerate(at_rest)}
    chance = random.Random(1)
    trains = (sorted(_train(number, axles, chance)) for number in count())
    with path.open("w", encoding="ascii", newline="\n") as file:
        file.write("$timescale 100 us $end\n$scope module analyser $end\n")
        file.writelines(f"$var wire 1 {code} {name} $end\n" for name, code in codes.items())
        file.write("$upscope $end\n$enddefinitions $end\n#0\n")
        file.writelines(f"{level}{codes[name]}\n" for name, level in at_rest.items())
        for time, name, level in islice((edge for train in trains for edge in train), edges):
            file.write(f"#{time}\n{level}{codes[name]}\n")
    return path


def _train(number: int, axles: int, chance: random.Random) -> Iterator[Edge]:
    """The edges of one train. ОВ1 is too slow for one in 100, so that the report has failures."""

    def relay(name: str, level: int, time: int) -> Iterator[Edge]:
        for bounce in range(chance.choice([1, 1, 3])):
            yield time + bounce * MS, name, level ^ bounce % 2

    way, points = ("NOV", "BA") if number % 2 else ("CHOV", "AB")
    consent = number * 900 * S + chance.randrange(10 * S, 60 * S)
    signal = consent + chance.randrange(20 * S, 60 * S)
    entry, leaving = signal + 60 * S, signal + 600 * S
    release = chance.randrange(410 * MS, 440 * MS)
    if number % 100 == 98:
        release += 50 * MS
    yield from relay(way, 1, consent)
    yield from relay(f"{way}1", 1, consent + 150 * MS)
    yield from relay(way, 0, signal)
    yield from relay(f"{way}1", 0, signal + release)
    for track in "NKP", "CHKP":
        yield from relay(track, 0, entry + chance.randrange(200 * MS, 900 * MS))
        yield from relay(track, 1, leaving + 120 * S + chance.randrange(S))
    for point, first in zip(points, (entry, leaving), strict=True):
        near, far = (f"PD-{point}.{zone}" for zone in ("21" if number % 2 else "12"))
        for axle in range(axles):
            time = first + axle * 200 * MS + chance.randrange(20 * MS)
            steps = (near, 1), (far, 1), (near, 0), (far, 0)
            yield from ((time + n * 8 * MS, *step) for n, step in enumerate(steps))
