"""One track's counting points, and what the program makes of them (1.1.2.8–10, 1.2.2.2)."""

from collections.abc import Sequence
from functools import partial
from itertools import pairwise

from drivers.clock import MS, S
from drivers.emulated.circuit import Wire, delayed, parallel, soon
from drivers.emulated.kit import Kit, Part
from drivers.emulated.srp.point import Nsu


class Sections(Part):
    """Between each two points. Once in fault they stay so until a reset."""

    POLL = 30 * MS
    QUIET = 30 * S  # longer than between two wheels of a crawling train
    NEEDS_PROVING: tuple[str, ...] = ("-19", "-20", "-21")

    def __init__(self, kit: Kit, names: Sequence[str], live: Wire) -> None:
        self.points = [Nsu(kit, name, live) for name in names]
        self.occupied = [Wire() for _ in names[1:]]  # by the counts alone
        self.blocked = [Wire() for _ in names[1:]]  # or by a fault
        self.protective, self.miscounted, self.proving = Wire(), Wire(), Wire()
        self.outer_points_agree = Wire(True)
        self.needs_reset = self.protective | self.miscounted
        self.in_fault = self.needs_reset | self.proving
        self.counts = self._when_free = [0] * len(names)
        self._lost, self._quiet = False, kit.timer()
        self._unproved: set[Nsu] = set()
        self._poll = soon(kit.env, self.POLL, self._follow)
        for name, point in zip(names, self.points, strict=True):
            point.changed = self._poll
            kit.display(f"{name}.КОД", partial(getattr, point, "shown"))

    def lose(self) -> None:
        """No controller has been watching."""
        self._lost = True
        self._follow()

    def permit(self) -> None:
        for point in self.points:
            point.permit()

    def reset(self) -> None:
        """Only counters in fault obey it, 1.1.2.9."""
        if self.needs_reset:
            self.clear()

    def clear(self) -> None:
        self._lost = False
        self._quiet.stop()
        for point in self.points:
            point.clear()
        self.counts = self._when_free = [0] * len(self.points)
        self.proving.set(bool(self._unproved))
        self.miscounted.set(False)
        self._follow()

    def is_occupied(self, inside: int, near: Nsu, far: Nsu) -> bool:
        return bool(inside) or near.covered or far.covered

    def is_doubtful(self, point: Nsu) -> bool:
        return not point.sound

    def moved(self, steps: list[int]) -> None:
        """The axles that each point has counted since the last poll."""

    def _follow(self) -> None:
        before, self.counts = self.counts, [point.axles for point in self.points]
        steps = [now - then for now, then in zip(self.counts, before, strict=True)]
        inside = [near - far for near, far in pairwise(self.counts)]
        for wire, axles, ends in zip(self.occupied, inside, pairwise(self.points), strict=True):
            wire.set(self.is_occupied(axles, *ends))
        self.outer_points_agree.set(sum(inside) == 0)
        self._check_counts(inside, steps)
        self._check_points(steps)
        self.moved(steps)

    def _check_counts(self, inside: list[int], steps: list[int]) -> None:
        if min(inside) < 0:
            self.miscounted.set(True)
        if not any(inside):
            self._when_free = self.counts
        if any(steps):
            self._quiet.stop()
            ends = (self.counts[end] != self._when_free[end] for end in (0, -1))
            if all(ends) and sum(inside) % 2:  # no vehicle has an odd number of axles
                self._quiet.start(self.QUIET, partial(self.miscounted.set, True))

    def _check_points(self, steps: list[int]) -> None:
        if self.proving:
            self._unproved -= {p for p, step in zip(self.points, steps, strict=True) if step}
        self._unproved |= {point for point in self.points if point.code in self.NEEDS_PROVING}
        self.protective.set(self._lost or any(map(self.is_doubtful, self.points)))
        if self.needs_reset or not (self._unproved or any(self.occupied)):
            self.proving.set(False)
        for wire, occupied, ends in zip(
            self.blocked, self.occupied, pairwise(self.points), strict=True
        ):
            doubted = any(self.is_doubtful(end) or end in self._unproved for end in ends)
            wire.set(occupied.level or doubted or self._lost)


class Track(Sections):
    """Four points make an approach, the crossing's zone, and another approach."""

    RECLOSURE_RATE = 1.0  # of its timer

    def __init__(self, kit: Kit, names: Sequence[str], live: Wire, reclosure: int) -> None:
        super().__init__(kit, names, live)
        low, self.zone, high = self.occupied
        self._approaches = low, high
        self._announced = Wire(), Wire()  # what is in the approach makes for the crossing
        self._was_occupied = [False, False]
        self.calls = Wire(), Wire()  # for an even train, and for an odd one
        self.calling = parallel(*self.calls)
        time = kit.time(round(reclosure * self.RECLOSURE_RATE), 300 * MS / reclosure)
        for approach, announced in zip(self._approaches, self._announced, strict=True):
            overstayed = delayed(kit.env, approach & ~announced & ~self.zone, time)
            overstayed.on_rise(partial(self._announce, announced))

    def _announce(self, announced: Wire) -> None:
        announced.set(True)
        self._poll()

    def enters(self, side: int, steps: list[int]) -> bool:
        outer = self.points[-side]
        inwards = steps[-side] * (-1 if side else 1) > 0
        return inwards or (outer.covered and not self._was_occupied[side])

    def holds(self) -> bool:
        """Whether a call outlasts its approach."""
        return self.zone.level

    def moved(self, steps: list[int]) -> None:
        for side, approach in enumerate(self._approaches):
            announced = self._announced[side]
            announced.set(approach.level and (announced.level or self.enters(side, steps)))
            self._was_occupied[side] = approach.level
        # A train that comes back to the zone had no call: it gets that of the side it is on.
        holding = [c.level for c in (self.calls if self.calling else self._approaches)]
        wanted = [
            announced.level or (self.holds() and (held or not any(holding)))
            for announced, held in zip(self._announced, holding, strict=True)
        ]
        for level in True, False:  # make before break
            for call, needed in zip(self.calls, wanted, strict=True):
                if needed == level:
                    call.set(level)
