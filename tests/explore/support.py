from functools import cache

from drivers.clock import S
from rig.catalogue import catalogue
from rig.explore.steps import Axles, Wait
from rig.explore.target import SearchTarget
from rig.sites.file import read_site, shipped_sites


@cache
def target(system, site=None, defect=None):
    paths = shipped_sites(catalogue.system_named(system))
    return SearchTarget(read_site(next(p for p in paths if site in (None, p.stem))), 0, defect)


def passing(points, direction, axles=2):
    """Over each of the points in turn."""
    return [Axles((point,), direction, axles) for point in points.split()]


def wait(seconds):
    return Wait(round(seconds * S))
