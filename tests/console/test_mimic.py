"""The picture of each shipped site, and the trains on it."""

from itertools import combinations

import pytest

from drivers.clock import S
from rig import EVEN, ODD, Journey, Profile, freight_train
from rig.catalogue import catalogue
from rig.console.mimic.scene import scene, track_plan
from rig.console.mimic.traffic import TrainTracker
from rig.run.campaign import Campaign
from rig.run.options import Options
from rig.sites.file import default_site, read_site, shipped_sites
from tests.support.command import PLANS

SITES = [path for system in catalogue.systems().values() for path in shipped_sites(system)]
TRAIN = freight_train(4)


def drawn_signals(items):
    for item in items:
        yield from (lamp.signal for lamp in item.get("lamps", []))
        yield from item.get("signals", [])
        yield from filter(None, map(item.get, ["free", "up", "down"]))


@pytest.mark.parametrize("path", SITES, ids=lambda path: f"{path.parents[1].name}/{path.stem}")
def test_a_scene_shows_all_that_the_equipment_has_and_nothing_else(path):
    campaign = Campaign.of(Options([str(path)]))
    (site,) = campaign.scope.sites
    bench, picture = campaign.benches.emulated(site), scene(site)
    parts = [part["name"] for panel in picture["panels"] for part in panel["parts"]]
    drawn = set(drawn_signals(picture["items"]))
    assert len(parts) == len(set(parts))
    assert drawn <= bench.channels.logs.keys()
    assert {*bench.channels.inputs, *bench.channels.controls, *bench.channels.displays} <= {
        *parts,
        *drawn,
    }
    assert {i["name"] for i in picture["items"] if i["kind"] == "point"} == set(
        bench.channels.wheels
    )

    spots = [(i["x"], i["y"], i.get("above")) for i in picture["items"] if i["kind"] != "rail"]
    assert [one for one, other in combinations(spots, 2) if one == other] == []
    assert all(0 <= x <= picture["width"] and 0 <= y <= picture["height"] for x, y, _ in spots)


def test_each_station_has_its_own_relays():
    panels = scene(default_site(catalogue.system_named("mpab")))["panels"]
    at = {panel["title"].ru: {part["name"] for part in panel["parts"]} for panel in panels}
    assert {"ЧОВ1", "ЧОС", "НКП", "НДСК", "НИФП"} <= at["Станция А"]
    assert {"НОВ1", "НОС", "ЧКП", "ЧДСК", "ЧИФП"} <= at["Станция Б"]


def play(traffic, journey, line, until=float("inf"), departure=0):
    edges = [(edge, point) for point, at in line.items() for edge in journey.zone_edges(at)]
    for (time, zone, covered), point in sorted(edges, key=lambda each: each[0].time):
        if time / S < until:
            traffic.see(f"{point}.{zone + 1}", covered, departure + time / S)
    return traffic.picture


@pytest.fixture
def crossing():
    return track_plan(read_site(PLANS / "apps" / "sites" / "apps.yaml"))


@pytest.mark.parametrize(
    ("direction", "entry", "next_point", "metres"),
    [(EVEN, "ПС11", "ПС12", 1025), (ODD, "ПС14", "ПС13", 1055)],
)
def test_a_train_is_reckoned_on_from_its_wheels(crossing, direction, entry, next_point, metres):
    (line,) = crossing.lines
    journey = Journey.through(line, TRAIN, direction, 25)
    picture = play(TrainTracker(crossing), journey, line, until=20)
    (train,) = picture["trains"]
    assert picture["axles"] == {"–".join(sorted([entry, next_point])): 24}
    assert (train["start"], train["end"]) == (crossing.points[entry], crossing.points[next_point])
    assert (train["takes"], train["axles"]) == (pytest.approx(metres / 25, rel=0.01), 24)

    gone = play(TrainTracker(crossing), journey, line)
    assert (gone["axles"], [bool(train["left"]) for train in gone["trains"]]) == ({}, [True])


def test_a_train_that_is_longer_than_a_section_stays_one(crossing):
    (line,) = crossing.lines
    picture = play(TrainTracker(crossing), Journey.through(line, TRAIN, EVEN, 25), line, until=44)
    assert (len(picture["axles"]), sum(picture["axles"].values())) == (3, 24)
    assert [(train["start"], train["axles"]) for train in picture["trains"]] == [
        (crossing.points["ПС13"], 24)
    ]


def test_a_follower_is_another_train(crossing):
    line, traffic = {"ПС11": 0.0}, TrainTracker(crossing)
    for departure in 0, 60:
        picture = play(traffic, Journey.through(line, TRAIN, EVEN, 25), line, departure=departure)
    assert (len(picture["trains"]), picture["axles"]) == (2, {"ПС11–ПС12": 48})


def test_a_train_that_backs_out_leaves_nothing(crossing):
    there_and_back = Profile(10).stop(over=40).reverse().reach(10, over=50)
    picture = play(TrainTracker(crossing), Journey(TRAIN, -5, EVEN, there_and_back), {"ПС11": 0.0})
    assert (picture["axles"], [bool(train["left"]) for train in picture["trains"]]) == ({}, [True])
