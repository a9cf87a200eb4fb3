"""The console's picture of an АППС crossing."""

from rig.family import Lamp, Site, TrackPlan
from testplans.shared.crossing_mimic import add_sounders, beside, by_turns, road_and_tracks


def draw(site: Site) -> TrackPlan:
    plan = _crossing(site) if site.lines else TrackPlan(0)  # a workshop has no track
    plan.units = [*site.members("unit"), *site.members("specimen")]
    return plan


def _crossing(site: Site) -> TrackPlan:
    plan = road_and_tracks(site, on_foot=site.has("ped") or site.has("dp"))
    for name, side, rank in by_turns(site.members("ped-signal")):
        lamps = [Lamp(f"{name}.СТОЙ", "red"), Lamp(f"{name}.ИДИ", "green")]
        plan.head(beside(plan, side, 70 + 96 * rank), name, *lamps, side=side)
    for name, side, rank in by_turns(site.members("protecting")):
        at = beside(plan, side, -200 - 62 * rank)
        plan.head(at, f"З{name}", Lamp(f"З{name}.К", "red"), side=-side)
    add_sounders(plan, [[f"АИ{n}", f"АИ{n}Р"] for n in site.members("sounder")])
    _obstacles(plan, site)
    return plan


def _obstacles(plan: TrackPlan, site: Site) -> None:
    """The first of each kind close the lanes that lead in, and the next those that lead out."""
    for name, side, rank in by_turns(site.members("barrier")):
        verge = -side if rank else side
        at = beside(plan, side, -52 if rank else 52)
        plan.put("barrier", at, side=verge, up=f"Ш{name}.ВЕРХ", down=f"Ш{name}.ГОР")
    for name, side, rank in by_turns(site.members("blocker")):
        at = beside(plan, side, -21 if rank % 2 else 21, nearer=20 + 14 * (rank // 2))
        plan.put("blocker", at, up=f"УЗ{name}.ВЕРХ", down=f"УЗ{name}.НИЗ")
