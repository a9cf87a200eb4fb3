"""Where a sequence has left its axles, by those that it has sent past each point."""

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import pairwise

from rig.explore.steps import Axles
from rig.explore.target import Gate
from rig.trains.journey import EVEN, ODD


class AxleTracker:
    """The count of axles that a sequence has sent past each point."""

    def __init__(self, tracks: Sequence[Sequence[Gate]]) -> None:
        self.passed: Counter[str] = Counter()  # up the line
        self._tracks, self._written_off = tracks, Counter[str]()

    def move(self, move: Axles) -> None:
        self.passed.update(dict.fromkeys(move.points, move.direction.value * move.axles))

    def write_off(self) -> None:
        """From now on, treats the axles that are on the line as a miscount."""
        self._written_off = self.passed.copy()

    def ways_out(self) -> list[Axles]:
        """The moves that take all the axles out of a section, at either end."""
        return [
            Axles(gate, direction, inside)
            for track in self._tracks
            for near, far in pairwise(track)
            if (inside := self._moved(near[0]) - self._moved(far[0])) > 0
            for gate, direction in ((far, EVEN), (near, ODD))
        ]

    def is_miscount(self, move: Axles) -> bool:
        """Whether it takes more axles from a section than that has."""
        for way in self.ways_out():
            if (way.points, way.direction) == (move.points, move.direction):
                return move.axles > way.axles
        return all(move.points != track[:: move.direction.value][0] for track in self._tracks)

    def seeing_off(self) -> Iterator[Axles]:
        """The moves that take every train up the line and off it.

        Apply each move before asking for the next.
        """
        for track in self._tracks:
            for gate in track:
                for point in gate:
                    if behind := self._moved(track[0][0]) - self._moved(point):
                        level = tuple(p for p in gate if self._moved(p) == self._moved(point))
                        yield Axles(level, EVEN if behind > 0 else ODD, abs(behind))

    def _moved(self, point: str) -> int:
        return self.passed[point] - self._written_off[point]
