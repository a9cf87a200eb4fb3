"""What the relays and lamps of both stations and of the post show at each stage of a cycle."""

from rig import DOWN, EVEN, ODD, UP, Direction, Rig
from testplans.shared.wiring import Steady, need_wired, wired

STATIONS = ("Н", "Ч")  # А and Б, each by the prefix of the trains that it receives
SECTIONS = {"Н": "1МП", "Ч": "2МП"}  # next to each, where there is a post
ALARMS = ("БП.ПОЖАР", "БП.ВЗЛОМ", "БП.ТОПЛИВО")  # a detector and its lamps have one name
POST_FAULT = "БП.НЕИСПРАВНОСТЬ"


def origin(direction: Direction) -> str:
    return direction.opposite.prefix


def destination(direction: Direction) -> str:
    return direction.prefix


def leaving(station: str) -> Direction:
    return EVEN if station == origin(EVEN) else ODD


def way(direction: Direction) -> str:
    """The number of the post's signal, relay and approach track circuit for such trains."""
    return "2" if direction is EVEN else "1"


def of_train(direction: Direction, level: bool, *names: str) -> Steady:
    return {direction.prefix + name: level for name in names}


def at_stations(level: bool, *names: str) -> Steady:
    return {station + name: level for station in STATIONS for name in names}


class Panel:
    """The levels of the relays and lamps at both stations and at the post, in each state.

    A section is named by the station next to it. Without a post, both names mean the same section.
    """

    def __init__(self, rig: Rig) -> None:
        self._rig = rig
        self.post, self.nsu = rig.site.has("post"), rig.site.has("nsu")
        self.sets = rig.site.members("set")
        """The sets that are expected to work."""

    def in_each_set(self, *relays: str) -> list[str]:
        return [relay + each for relay in relays for each in self.sets]

    def track_relays(self, station: str, level: bool) -> Steady:
        return {end + name: level for end in self._ends(station) for name in self.in_each_set("КП")}

    def track_lamps(self, station: str, free: bool) -> Steady:
        lamps = [f"{end}КП" for end in self._ends(station)]
        if self.post:
            lamps += [panel + SECTIONS[station] for panel in STATIONS]
        return {f"{lamp}.Б": free for lamp in lamps} | {f"{lamp}.К": not free for lamp in lamps}

    def free(self, station: str) -> Steady:
        lamps = wired(self._rig, self.track_lamps(station, free=True))
        return self.track_relays(station, UP) | lamps

    def occupied(self, station: str) -> Steady:
        lamps = wired(self._rig, self.track_lamps(station, free=False))
        return self.track_relays(station, DOWN) | lamps

    def whole_line(self, level: bool) -> Steady:
        """Every КП relay at this level."""
        return at_stations(level, *self.in_each_set("КП"))

    def health(self, level: bool) -> Steady:
        """Every КИ relay at this level. A system with НСУ has none."""
        return {} if self.nsu else at_stations(level, *self.in_each_set("КИ"))

    def departure_relays(self, direction: Direction, level: bool) -> Steady:
        return of_train(direction, level, *self.in_each_set("ОВ"), "ОВ1")

    def idle(self, direction: Direction) -> Steady:
        lamps = of_train(direction, DOWN, "ДСО", "ПС", "ПО", "ПП")
        return self.departure_relays(direction, DOWN) | lamps

    def consent(self, direction: Direction) -> Steady:
        relays = self.departure_relays(direction, UP)
        return self.idle(direction) | relays | of_train(direction, UP, "ДСО", "ПС")

    def departure(self, direction: Direction) -> Steady:
        """The exit signal has opened, or the work train's staff has been freed."""
        return self.idle(direction) | of_train(direction, UP, "ПО", "ПП")

    def awaiting_arrival(self, direction: Direction) -> Steady:
        """The lamps before the arrival. With a post, ПО is off by then (1.5.3.9)."""
        return of_train(direction, UP, "ПП") if self.post else self.departure(direction)

    def follower_may_leave(self, direction: Direction) -> Steady:
        """The consent that the post gives by itself, 1.5.3.9."""
        relays = self.departure_relays(direction, UP)
        return relays | of_train(direction, UP, "ПС") | of_train(direction, DOWN, "ПО")

    def past_the_post(self, direction: Direction) -> Steady:
        """A through train is in the second section, and none in the first."""
        sections = self.free(origin(direction)) | self.occupied(destination(direction))
        return sections | self.block_signal(direction, False) | self.follower_may_leave(direction)

    def signal_relay(self, direction: Direction, level: bool) -> Steady:
        return {f"{way(direction)}БС": level} if self.post else {}

    def aspects(self, direction: Direction, proceed: bool) -> Steady:
        """The block signal, its distant signal and the cab code."""
        n = way(direction)
        clear, stop = (f"{n}Б.З", f"П{n}Б.З", f"{n}БП.З"), (f"{n}Б.К", f"П{n}Б.Ж", f"{n}БП.КЖ")
        relay = self.signal_relay(direction, proceed)
        return relay | dict.fromkeys(clear, proceed) | dict.fromkeys(stop, not proceed)

    def signal_indicators(self, proceed: bool) -> Steady:
        return at_stations(proceed, "БП.Б") | at_stations(not proceed, "БП.К")

    def block_signal(self, direction: Direction, proceed: bool) -> Steady:
        """The block signal as the post and the stations show it, with the opposite one closed."""
        if not self.post:
            return {}
        return self.aspects(direction, proceed) | self.signal_indicators(proceed)

    def no_alarm(self) -> Steady:
        return at_stations(DOWN, *ALARMS, POST_FAULT) if self.post else {}

    def quiet(self) -> Steady:
        """No bell rings, and the generator is not told to start."""
        return (at_stations(DOWN, "ЗВ") if self.nsu else {}) | ({"ДП": DOWN} if self.post else {})

    def outputs_down(self) -> Steady:
        """Every output that the units feed is down."""
        levels = self.whole_line(DOWN) | self.health(DOWN)
        levels |= at_stations(DOWN, "ОХ") if self.nsu else {}
        for direction in Direction:
            levels |= self.departure_relays(direction, DOWN) | self.signal_relay(direction, DOWN)
        return levels

    def at_rest(self) -> Steady:
        """The wired signals of the state of rest (1.2.6)."""
        levels = self.whole_line(UP) | self.health(UP)
        for direction in Direction:
            levels |= self.idle(direction) | self.signal_relay(direction, DOWN)
        return need_wired(self._rig, levels)

    def initial(self) -> Steady:
        """The state of rest in full: with the staffs, the lamps, the post and the choice of set."""
        levels = self.at_rest() | at_stations(UP, "КЖХ", "КЖТ", "КЖХ.Л")
        levels |= at_stations(DOWN, "ОХ", "ЭЗ") | ({} if self.nsu else at_stations(DOWN, "ИВ"))
        for direction in Direction:
            levels |= self.free(origin(direction)) | self.block_signal(direction, proceed=False)
        if len(self.sets) > 1:
            levels |= at_stations(UP, "ОК", "КИ1", "РН", "РН.Л") | at_stations(DOWN, "РК")
        return need_wired(self._rig, levels)

    def _ends(self, station: str) -> tuple[str, ...]:
        return (station,) if self.post else STATIONS
