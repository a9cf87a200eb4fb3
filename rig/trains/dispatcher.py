"""Hands a journey to the bench's wheel sources, and keeps count of how well they played it."""

from drivers.clock import S
from drivers.errors import Unable
from reports.text import Text, seconds
from rig.bench.bench import Bench
from rig.trains.journey import Journey, Line


class Dispatcher:
    def __init__(self, bench: Bench) -> None:
        self.line_clear = bench.clock.now()
        self._bench = bench
        self._playing: set[str] = set()
        self._doubts: list[Text] = []

    def send(self, journey: Journey, line: Line) -> None:
        """No wheel moves unless every source can play its part as it is."""
        wheels = {point: self._bench.wheels[point] for point in line}
        passes = {point: journey.zone_edges(ordinate) for point, ordinate in line.items()}
        try:
            for point, source in wheels.items():
                source.port.check(passes[point])
            for point, source in wheels.items():
                with source.on.naming():
                    source.port.load(passes[point])
        except Unable as error:
            raise error.at(point) from None
        self._doubts = self.doubts()
        self._playing = {*self._playing, *line}
        self._bench.check()
        departure = self._bench.clock.now()
        for source in wheels.values():
            source.port.start(departure)
        slack = max(source.port.timing_error for source in wheels.values())
        self.line_clear = max(self.line_clear, departure + journey.profile.duration + slack)

    def doubts(self) -> list[Text]:
        """A train that was not played as asked can neither pass nor fail the equipment."""
        template = Text(
            "the wheels at {point} were played up to {late} late, more than the {allowed} stated",
            "колёса в пункте {point} запаздывали до {late}, больше заявленных {allowed}",
        )
        sources = {point: self._bench.wheels[point].port for point in sorted(self._playing)}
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
