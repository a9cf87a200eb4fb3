"""What a bench can do, whichever instrument does it."""

from collections.abc import Sequence
from typing import NamedTuple, Protocol

from drivers.clock import Interval


class Instrument(Protocol):
    """Something with a connection. While open, it feeds its inputs' logs by itself."""

    def open(self) -> None:
        """Connect, make the outputs safe and log the first level of each input."""

    def seen_until(self) -> int:
        """The instant up to which the logs are complete. Raises RigError if the link is lost."""

    def close(self) -> None:
        """De-energise every output, in bounded time. Raises RigError unless that is confirmed."""


class Output(Protocol):
    def set(self, level: bool) -> Interval:
        """Drive the output, confirm it, and say when it moved."""


class ZoneEdge(NamedTuple):
    """A wheel enters or leaves zone 0 or 1 of a sensor."""

    time: int
    zone: int
    covered: bool


class WheelSource(Protocol):
    """Stands in for the wheels over one two-zone sensor."""

    def play(self, edges: Sequence[ZoneEdge]) -> None:
        """Start to play these edges at their clock times, and return at once."""
