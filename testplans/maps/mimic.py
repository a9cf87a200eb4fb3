"""The console's picture of a МАПС crossing."""

from rig.family import Site, TrackPlan
from testplans.shared.crossing_mimic import add_sounders, road_and_tracks


def draw(site: Site) -> TrackPlan:
    plan = road_and_tracks(site)
    add_sounders(plan, [["ЗВОНОК"]])
    return plan
