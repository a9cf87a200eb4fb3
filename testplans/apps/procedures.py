"""Closing and opening a crossing, by train or by its keeper (УЖДА-12-20 РЭ, 1.1.2.1, 2.1.5)."""

from collections.abc import Iterator
from dataclasses import replace

from rig import DOWN, EVEN, LIGHT_ENGINE, ODD, UP, Direction, Journey, Line, Profile, Rig, S, Text

CLOSED_FOR = 25 * S  # at the least; a train that would be past sooner waits short of the road
OPEN = {"А1Л": DOWN, "А2Л": DOWN, "ВЭМ": UP}


class Crossing:
    def __init__(self, rig: Rig) -> None:
        self._rig = rig

    def closures(self) -> Iterator[None]:
        """Closes the open crossing once for each step of the loop.

        A train comes from each side on each track. Where the bench has no wheel sources, the
        keeper closes it once.
        """
        rig = self._rig
        lines = [line for line in rig.site.lines if rig.can_drive(*line)]
        if not lines:
            rig.need("ЗАКРЫТИЕ")
        if rig.feeds_equipment and not rig.level("ВЭМ"):
            rig.press("ИВПК")  # it wakes closed, 1.1.2.7
        for line in lines:
            for direction in (EVEN, ODD):
                self.confirm_open()
                self.send_train(line, direction)
                yield
        if not lines:
            self.confirm_open()
            rig.set("ЗАКРЫТИЕ", UP)
            yield

    def confirm_open(self) -> None:
        self._rig.wait_for_trains()
        self._rig.require(OPEN)
        self._rig.wait(2 * S)  # dark for longer than between two flashes
        self._rig.require(OPEN, within=0)
        self._rig.restore = self.restore

    def send_train(self, line: Line, direction: Direction) -> None:
        speed = self._rig.site.line_speed
        journey = Journey.through(line, LIGHT_ENGINE, direction, speed)
        to_road = abs(journey.start)
        if to_road / speed * S < CLOSED_FOR:
            rest = max(line.values()) - min(line.values()) + journey.consist.length + 20
            halt = Profile(speed).stop(over=to_road - 5).stand(CLOSED_FOR)
            journey = replace(journey, profile=halt.reach(speed, over=rest - to_road + 5))
        self._rig.send(journey, line)

    def restore(self) -> Text:
        self.confirm_open()
        return Text("open to road traffic", "переезд открыт")
