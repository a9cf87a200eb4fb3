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
    Line,
    Mark,
    Rig,
    Route,
    Unseen,
)
from testplans.esso_m.procedures.post import Post
from testplans.shared.trains import playable

_WHEEL = 4  # zone edges


@dataclass(frozen=True)
class Leg:
    """Through one section. None stands for a buffer stop."""

    section: str
    entry: str | None
    exit: str | None


class Trip:
    """A train that has been sent, and when its wheels leave each sensor on the far side."""

    def __init__(
        self, rig: Rig, journey: Journey, line: Line, unseen: dict[str, Unseen] | None = None
    ) -> None:
        self._journey, self._line = journey, line
        asked = rig.mark()
        rig.send(journey, line, unseen or {})
        self._departure = Mark(asked.earliest, rig.mark().latest + rig.timing_error)
        self._by_hand = rig.by_hand(*line)  # then it is over, and none of its times were kept

    def head_at(self, point: str) -> Mark:
        """Its first wheel comes onto the sensor."""
        return self._edge(point, 0)

    def head_past(self, point: str) -> Mark:
        return self._edge(point, _WHEEL - 1)

    def tail_past(self, point: str) -> Mark:
        return self._edge(point, -1)

    def _edge(self, point: str, number: int) -> Mark:
        if self._by_hand:
            return self._departure
        time = self._journey.zone_edges(self._line[point])[number].time
        return Mark(self._departure.earliest + time, self._departure.latest + time)


class Way:
    """Sections in a row. A train that goes there and back leaves them as it found them."""

    def __init__(self, rig: Rig, post: Post, route: Route) -> None:
        self._rig, self._post, self._passages = rig, post, route.passages
        self.sections, self.line = route.sections, route.line

    @classmethod
    def through(
        cls, rig: Rig, post: Post, section: str, reach: int | None = None, past: str = ""
    ) -> "Way":
        """The wired stretch of a route round it, for at most `reach` sections to each side.

        `past` is one of its points that the route has to take.
        """

        def wired(name: str, *ends: str | None) -> bool:
            return rig.has(f"{name}.Ф1") and rig.can_drive(*filter(None, ends))

        def stretch(route: Route) -> Route:
            at = route.sections.index(section)
            near = route.passages
            if reach is not None:
                near = near[max(at - reach, 0) : at + reach + 1]
            rows = groupby(near, lambda p: wired(p.section, p.even_in, p.even_out))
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

    def legs(self, direction: Direction) -> list[Leg]:
        """In the order that a train takes them."""
        if direction is EVEN:
            return [Leg(p.section, p.even_in, p.even_out) for p in self._passages]
        return [Leg(p.section, p.even_out, p.even_in) for p in reversed(self._passages)]

    def begin(self, consist: Consist = LIGHT_ENGINE, resets: bool = False) -> None:
        """Between two buffer stops the train has to be counted into the first dead end by hand."""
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
        unseen: dict[str, Unseen] | None = None,
    ) -> Trip:
        """Returns while it runs: by default at the line speed, or as near as the bench can come."""
        speed = speed or playable(self._rig, self.line, self._post.site.line_speed)
        journey = Journey.through(self.line, consist, direction, speed)
        return Trip(self._rig, journey, self.line, unseen)
