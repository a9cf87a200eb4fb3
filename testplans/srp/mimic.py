"""A single track between two stations, with or without a block post."""

from itertools import pairwise

from rig.family import (
    WIDTH,
    Lamp,
    Spot,
    Text,
    TrackPlan,
)
from testplans.srp.site_model import BlockSite

RUNNING_TIME = 20  # seconds for a section: the counters cannot tell how far apart they are
_TRACK = 100
_PLACES = {"ПД-А": 200, "ПД-БП": WIDTH / 2, "ПД-Б": WIDTH - 200}
_STATION, _POST = Text("Station {name}", "Станция {name}"), Text("Block post", "Блок-пост")
# These bear the prefix of the train that leaves a station, and the rest that of one that arrives.
_OF_A_DEPARTURE = "ОС ОКС ОХК ЖХ ЖТ ОВ ОВР ОВ1 ОХ ЭЗ КЖХ КЖТ КЖХ.Л ПС ПО"


def draw(site: BlockSite) -> TrackPlan:
    (line,) = site.lines
    main = [point for point in _PLACES if point in line]
    ordinates = {point: n * RUNNING_TIME * site.line_speed for n, point in enumerate(main)}
    plan = TrackPlan(180, lines=[{point: ordinates[point.removesuffix("Р")] for point in line}])
    plan.rail(Spot(10, _TRACK), Spot(WIDTH - 10, _TRACK))
    for point in line:
        plan.point(point, Spot(_PLACES[point.removesuffix("Р")], _TRACK), above=point not in main)
    names = ("1МП", "2МП") if site.has("post") else ("КП",)
    for name, ends, relay in zip(names, pairwise(main), ("НКП", "ЧКП"), strict=False):
        plan.straight(name, *ends, free=relay)
        middle = sum(_PLACES[point] for point in ends) / 2
        plan.put("label", Spot(middle, _TRACK + 23), text=name)
    for name, train, side in zip(site.stations, "ЧН", (-1, 1), strict=True):
        plan.put("station", Spot(WIDTH / 2 + side * 420, 52), name=name)
        _exit_signal(plan, site, train, side)
    if site.has("post"):
        _post_signals(plan)
    plan.units = [*site.members("unit"), *site.members("section")]
    plan.panels = _panels(site)
    return plan


def _panels(site: BlockSite) -> dict[Text, list[str]]:
    """The terminals of each station, and those of the block post."""
    station_a, station_b = (_STATION.format(name=name) for name in site.stations)
    panels: dict[Text, list[str]] = {station_a: [], station_b: [], _POST: []}
    for name in site.fitted.rules.terminals:
        prefix, departure = name[0], name[1:] in _OF_A_DEPARTURE.split()
        if prefix not in "НЧ":
            panels[_POST].append(name)
        elif prefix == ("Ч" if departure else "Н"):
            panels[station_a].append(name)
        else:
            panels[station_b].append(name)
    return panels


def _exit_signal(plan: TrackPlan, site: BlockSite, train: str, side: int) -> None:
    relay = train + ("ОКС" if site.has("nsu") else "ОС")
    if relay in site.fitted.rules.terminals:
        lamps = Lamp(relay, "red", lit_at=False), Lamp(relay, "green")
        plan.head(Spot(WIDTH / 2 + side * 380, _TRACK + 36), train, *lamps, side=side)


def _post_signals(plan: TrackPlan) -> None:
    """Each stands to the right of the trains that it is for."""
    for name, side in ("2Б", -1), ("1Б", 1):
        y = _TRACK - side * 54
        block = Lamp(f"{name}.К", "red"), Lamp(f"{name}.З", "green")
        distant = Lamp(f"П{name}.Ж", "yellow"), Lamp(f"П{name}.З", "green")
        plan.head(Spot(WIDTH / 2 + side * 60, y), name, *block, side=side)
        plan.head(Spot(WIDTH / 2 + side * 190, y), f"П{name}", *distant, side=side)
