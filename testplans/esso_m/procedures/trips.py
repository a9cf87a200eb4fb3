"""Trains along the site's routes, or along as much of one as the bench is wired to."""

from dataclasses import dataclass
from itertools import groupby

from rig import (
    EVEN,
    LIGHT_ENGINE,
    ODD,
    Consist,
    Direction,
    Journey,
    Rig,
    Route,
    Vehicle,
)
from testplans.esso_m.procedures.post import Post
from testplans.shared.runs import TrainRun, playable

Pass = tuple[str, Direction]  # a point, and which way a train goes over it

AXLE = Vehicle("ось", 2.0, (1.0,))  # for a train of any number of them


@dataclass(frozen=True)
class Leg:
    """A train's way through one section. An entry or exit of None is a buffer stop."""

    section: str
    entry: str | None
    exit: str | None


class RouteStretch:
    """Consecutive sections of a route.

    A train that goes there and back leaves their counts unchanged.
    """

    def __init__(self, rig: Rig, post: Post, route: Route) -> None:
        self._rig, self._post, self._passages = rig, post, route.passages
        self.sections, self.line = route.sections, route.line

    @classmethod
    def through(
        cls, rig: Rig, post: Post, section: str, reach: int | None = None, past: str = ""
    ) -> "RouteStretch":
        """The wired stretch of a route through the section, at most `reach` sections to each side.

        `past` is a point of the section that the route must include.
        """

        def is_wired(name: str, *ends: str | None) -> bool:
            return rig.has(f"{name}.Ф1") and rig.can_drive(*filter(None, ends))

        def stretch(route: Route) -> Route:
            at = route.sections.index(section)
            near = route.passages
            if reach is not None:
                near = near[max(at - reach, 0) : at + reach + 1]
            rows = groupby(near, lambda p: is_wired(p.section, p.even_in, p.even_out))
            found = (tuple(row) for usable, row in rows if usable)
            kept = next((row for row in found if route.passages[at] in row), (route.passages[at],))
            points = (point for p in kept for point in (p.even_in, p.even_out) if point)
            return Route(kept, {point: route.line[point] for point in points})

        routes = (route for route in post.site.routes if section in route.sections)
        ways = [
            cls(rig, post, stretch(route)) for route in routes if not past or past in route.line
        ]
        return min(ways, key=lambda way: (not rig.can_drive(*way.line), -len(way.open_ends)))

    @property
    def open_ends(self) -> list[Direction]:
        """The directions in which a train can come in from outside."""
        ends = {EVEN: self._passages[0].even_in, ODD: self._passages[-1].even_out}
        return [direction for direction, point in ends.items() if point]

    @property
    def there_and_back(self) -> tuple[Direction, Direction]:
        first = [*self.open_ends, EVEN][0]
        return first, first.opposite

    @property
    def in_and_out(self) -> tuple[Pass, Pass]:
        """The passes by which a train enters and leaves a single section.

        It backs out of a dead end.
        """
        direction = self.there_and_back[0]
        (leg,) = self.legs(direction)
        assert leg.entry
        out = (leg.exit, direction) if leg.exit else (leg.entry, direction.opposite)
        return (leg.entry, direction), out

    def legs(self, direction: Direction) -> list[Leg]:
        """The legs, in the order in which a train takes them."""
        if direction is EVEN:
            return [Leg(p.section, p.even_in, p.even_out) for p in self._passages]
        return [Leg(p.section, p.even_out, p.even_in) for p in reversed(self._passages)]

    def begin(self, consist: Consist = LIGHT_ENGINE, resets: bool = False) -> None:
        """Starts a test.

        Between two buffer stops, the imitator first counts the train into a dead end.
        """
        rig, post = self._rig, self._post
        rig.need(*self.line)
        post.begin(*self.sections, resets=resets or not self.open_ends)
        if not self.open_ends:
            post.occupy(self.sections[0], len(consist.axles))
            post.recover(self.sections[1:])

    def send(
        self,
        direction: Direction,
        consist: Consist = LIGHT_ENGINE,
        speed: float | None = None,
    ) -> TrainRun:
        """Sends a train, and returns while it runs.

        The default speed is the line speed, or the nearest that the bench can play.
        """
        speed = speed or playable(self._rig, self.line, self._post.site.line_speed)
        journey = Journey.through(self.line, consist, direction, speed)
        return TrainRun(self._rig, journey, self.line)
