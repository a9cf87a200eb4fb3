"""A road or a footpath over some tracks: АППС or МАПС."""

from collections.abc import Iterator
from itertools import pairwise

from rig.console.mimic.plan import WIDTH, Lamp, Spot, TrackPlan
from rig.sites.site import Site
from rig.trains.journey import Line

_AXIS = WIDTH / 2
_VERGE, _SPACING = 104, 50  # from the edge to the first track, and between two tracks
_FROM_THE_ROAD = {2: [110], 4: [110, 420], 6: [110, 260, 420]}  # by the points of a track
_RELAYS = {2: ["ПП"], 4: ["ЧП", "ПП", "НП"]}  # of its sections, on АППС-УУ and АППС-ДП


def draw(site: Site) -> TrackPlan:
    plan = TrackPlan(2 * _VERGE - 8 + _SPACING * (len(site.lines) - 1), lines=site.lines)
    on_foot = site.has("ped") or site.has("dp")
    plan.put("road", Spot(_AXIS, 0), height=plan.height, footpath=on_foot)
    for number, line in enumerate(site.lines, 1):
        _track(plan, site, number, line)
    _signals(plan, site)
    _obstacles(plan, site)
    return plan


def _track(plan: TrackPlan, site: Site, number: int, line: Line) -> None:
    y, offsets = _VERGE + _SPACING * (number - 1), _FROM_THE_ROAD[len(line)]
    plan.rail(Spot(10, y), Spot(WIDTH - 10, y))
    for point, offset in zip(line, [*(-x for x in reversed(offsets)), *offsets], strict=True):
        plan.point(point, Spot(_AXIS + offset, y))
    relays = (f"{number}{relay}" for relay in _RELAYS.get(len(line), []))
    fitted = (relay for relay in relays if relay in site.fitted.rules.terminals)
    for ends in pairwise(line):
        plan.straight("–".join(ends), *ends, free=next(fitted, None))


def _signals(plan: TrackPlan, site: Site) -> None:
    for name, side, rank in _by_turns(site.members("signal")):
        lamps = [Lamp(f"{name}1Л", "red"), Lamp(f"{name}2Л", "red")]
        lamps[1:1] = [Lamp(f"{name}БЛ", "white")] * site.has("white_light")
        plan.head(_beside(plan, side, 104 + 96 * rank), name, *lamps, side=side)
    for name, side, rank in _by_turns(site.members("ped-signal")):
        lamps = [Lamp(f"{name}.СТОЙ", "red"), Lamp(f"{name}.ИДИ", "green")]
        plan.head(_beside(plan, side, 70 + 96 * rank), name, *lamps, side=side)
    for name, side, rank in _by_turns(site.members("protecting")):
        at = _beside(plan, side, -200 - 62 * rank)
        plan.head(at, f"З{name}", Lamp(f"З{name}.К", "red"), side=-side)
    sounders = [[f"АИ{n}", f"АИ{n}Р"] for n in site.members("sounder")]
    for number, halves in enumerate([["ЗВОНОК"]] if site.has("maps") else sounders):
        at = _beside(plan, 1 if number % 2 else -1, -92 - 30 * (number // 2))
        plan.put("sounder", at, signals=halves)


def _obstacles(plan: TrackPlan, site: Site) -> None:
    """The first of each kind close the lanes that lead in, and the next those that lead out."""
    for name, side, rank in _by_turns(site.members("barrier")):
        verge = -side if rank else side
        at = _beside(plan, side, -52 if rank else 52)
        plan.put("barrier", at, side=verge, up=f"Ш{name}.ВЕРХ", down=f"Ш{name}.ГОР")
    for name, side, rank in _by_turns(site.members("blocker")):
        at = _beside(plan, side, -21 if rank % 2 else 21, nearer=20 + 14 * (rank // 2))
        plan.put("blocker", at, up=f"УЗ{name}.ВЕРХ", down=f"УЗ{name}.НИЗ")


def _by_turns(names: list[str]) -> Iterator[tuple[str, int, int]]:
    """Each with its side of the railway, and how many stand there before it."""
    return ((name, 1 if n % 2 else -1, n // 2) for n, name in enumerate(names))


def _beside(plan: TrackPlan, side: int, from_the_road: float, nearer: float = 0) -> Spot:
    """To the right of a driver who comes from the top (-1) or the bottom (1) of the picture."""
    y = 54 + nearer if side < 0 else plan.height - 26 - nearer  # a raised barrier needs headroom
    return Spot(_AXIS + side * from_the_road, y)
