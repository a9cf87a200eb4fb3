"""One track's unit: the names of its relays and counting points (4.1, 4.2, 4.3.7, 4.3.9)."""

from dataclasses import dataclass

from rig import DOWN, EVEN, ODD, UP, Direction, Line, Site
from testplans.shared.wiring import Steady


@dataclass(frozen=True)
class TrackUnit:
    """The МАПС unit of one track: the names and states of its relays, and its counting points."""

    site: Site
    track: int

    @property
    def prefix(self) -> str:
        return self.site.members("prefix")[self.track - 1]

    @property
    def line(self) -> Line:
        return self.site.lines[self.track - 1]

    @property
    def main(self) -> str:
        """The switching relay that every installation has."""
        return f"{self.prefix}МВ1"

    @property
    def limited(self) -> str:
        return f"{self.prefix}МД"

    @property
    def health(self) -> str:
        return f"{self.prefix}МК"

    @property
    def self_test_fault(self) -> str:
        return f"{self.prefix}МАПС.ОТКАЗ"

    @property
    def open(self) -> Steady:
        return self._outputs("МВ", UP)

    @property
    def closed(self) -> Steady:
        return self._outputs("МВ", DOWN)

    @property
    def healthy(self) -> Steady:
        return {self.health: UP, self.limited: DOWN}

    @property
    def at_rest(self) -> Steady:
        return self.open | self.white(UP) | self.healthy

    def white(self, level: bool) -> Steady:
        return self._outputs("МВБ", level) if self.site.has("white_light") else {}

    def entry(self, direction: Direction) -> str:
        """The outer point that announces a train."""
        return list(self.line)[0 if direction is EVEN else -1]

    def inwards(self, point: str) -> Direction:
        """The direction from this point towards the road."""
        return EVEN if self.line[point] < 0 else ODD

    def _outputs(self, relay: str, level: bool) -> Steady:
        return {f"{self.prefix}{relay}{n}": level for n in self.site.members("output")}
