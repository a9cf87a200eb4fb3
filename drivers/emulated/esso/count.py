"""The axles in a section, in each of the two channels (1.1.5.7, 1.2.3.2.11.4–5)."""

from collections.abc import Mapping

from drivers.emulated.esso.point import Point, Report
from drivers.emulated.kit import Kit, Part


class Count(Part):
    """The number of axles in a section, counted separately in each channel."""

    MOST = 32767
    PROVED_BY = 2  # axles right through, after a pre-reset

    def __init__(self, kit: Kit, signs: Mapping[Point, int]) -> None:
        """An axle that goes up the line past a point adds that point's sign."""
        self._signs = signs
        self._seen = {point: point.report for point in signs}
        self.clear()

    def clear(self) -> None:
        self.inside = [0, 0]
        self.last_change = 0
        self.misused = self.proved = False
        self._passed = dict.fromkeys(self._signs, 0)  # inwards, since the section was last empty

    @property
    def empty(self) -> bool:
        return not any(self.inside)

    def follow(self) -> bool:
        """Processes the new reports. Returns whether they show a wheel."""
        wheel = False
        for point, before in self._seen.items():
            if (now := point.report) is not before:
                self._seen[point] = now
                wheel |= now.covered or before.covered or now.counts != before.counts
                self.take(point, before, now)
        return wheel

    def take(self, point: Point, before: Report, now: Report) -> None:
        pairs = zip(now.counts, before.counts, strict=True)
        steps = [self._signs[point] * (new - old) for new, old in pairs]
        if any(steps):
            self.inside = [axles + step for axles, step in zip(self.inside, steps, strict=True)]
            self.last_change = max(steps, key=abs)
            self._passed[point] += self.last_change
            self.misused |= self.is_impossible()
            if not any(self.inside):
                self.emptied(max(self._passed.values()))
                self._passed = dict.fromkeys(self._signs, 0)

    def is_impossible(self) -> bool:
        return min(self.inside) < 0 or max(self.inside) > self.MOST

    def emptied(self, through: int) -> None:
        self.proved |= through >= self.PROVED_BY


class FootpathCount(Count):
    """The count of layout 11, which accepts only a whole train that goes straight through."""

    FEWEST = 4

    def clear(self) -> None:
        super().clear()
        self._way = 0
        self._covered_at: dict[Point, tuple[int, ...]] = {}

    def take(self, point: Point, before: Report, now: Report) -> None:
        if now.covered:
            self._covered_at.setdefault(point, before.counts)
        else:
            self.misused |= self.is_idle_shielding(self._covered_at.pop(point, None), now)
        if moved := now.counts[0] - before.counts[0]:
            self._way = self._way or moved
            self.misused |= self.is_reversal(moved)
        super().take(point, before, now)

    def is_idle_shielding(self, counts: tuple[int, ...] | None, now: Report) -> bool:
        return counts == now.counts

    def is_reversal(self, moved: int) -> bool:
        return moved * self._way < 0

    def emptied(self, through: int) -> None:
        self.misused |= 0 < through < self.FEWEST
        self._way = 0
