"""Sends wheels to the bench's sources, and tracks how accurately they were played."""

from collections.abc import Mapping, Sequence

from drivers.clock import Interval, S
from drivers.errors import Unable
from drivers.ports import ZoneEdge
from reports.model.formatting import seconds
from reports.model.reasons import Reason, Why
from rig.bench.bench import Bench


class Dispatcher:
    """The player of a test's trains on the bench's wheel sources."""

    def __init__(self, bench: Bench) -> None:
        self.line_clear = bench.clock.now()
        self.last_wheel = Interval(self.line_clear, self.line_clear)
        self._bench = bench
        self._playing: set[str] = set()
        self._doubts: list[Reason] = []

    def play(self, passes: Mapping[str, Sequence[ZoneEdge]], duration: int) -> None:
        """Starts all the sources, but only if each one can play its part exactly."""
        wheels = {point: self._bench.channels.wheels[point] for point in passes}
        by_hand = self._bench.share.by_hand & wheels.keys()
        try:
            for point, source in wheels.items():
                source.port.check(passes[point])
                if by_hand and any(edges != passes[point] for edges in passes.values()):
                    raise Unable(
                        "a hand imitator cannot keep a train's time from point to point",
                        "ручным имитатором не выдержать время хода поезда между пунктами",
                    )
            for point, source in wheels.items():
                with source.on.naming():
                    source.port.load(passes[point])
        except Unable as error:
            raise error.at(point) from None
        self._doubts = self.doubts()
        self._playing = {*self._playing, *passes}
        self._bench.check()
        departure = self._bench.clock.now()
        for point in sorted(wheels, key=by_hand.__contains__):  # last: manual ones block until done
            wheels[point].port.start(departure)
        if by_hand:
            self.last_wheel = Interval(departure, self._bench.clock.now())
        if by_hand == wheels.keys():
            return
        slack = max(source.port.timing_error for source in wheels.values())
        self.line_clear = max(self.line_clear, departure + duration + slack)
        last = departure + max((edges[-1].time for edges in passes.values() if edges), default=0)
        self.last_wheel = max(self.last_wheel, Interval(last, last + slack))

    def doubts(self) -> list[Reason]:
        """A train that was not played as asked can neither pass nor fail the equipment."""
        template = Reason(
            "the wheels at {point} were played up to {late} late, more than the {allowed} stated",
            "колёса в пункте {point} запаздывали до {late}, больше заявленных {allowed}",
            Why.STIMULUS_MISTIMED,
        )
        sources = {
            point: self._bench.channels.wheels[point].port for point in sorted(self._playing)
        }
        late = [
            template.format(
                point=point,
                late=seconds(round(source.lateness / S, 3)),
                allowed=seconds(source.timing_error / S),
            )
            for point, source in sources.items()
            if source.lateness > source.timing_error
        ]
        return list(dict.fromkeys([*self._doubts, *late]))
