"""The console's picture of a detector."""

from rig.family import WIDTH, Lamp, Site, Spot, TrackPlan


def draw(site: Site) -> TrackPlan:
    plan = TrackPlan(height=140, lines=site.lines)
    plan.rail(Spot(10, 90), Spot(WIDTH - 10, 90))
    plan.point("ДК", Spot(WIDTH / 2, 90))
    if site.has("lamp"):
        plan.head(Spot(WIDTH / 2, 40), "ЛД", Lamp("ЛД", "yellow"))
    return plan
