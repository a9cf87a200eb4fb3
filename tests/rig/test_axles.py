"""The signal that says whether an axle is between two counting points."""

import pytest

from rig.sites.file import system_of
from tests.support.traces import X, judged, ranges, rule_file, trace

RULES = rule_file(
    {"INSIDE": {"axles": ["A", "B"], "zeroed_by": ["RESET"]}},
    pulse={"signal": "INSIDE", "level": 1},
    limit={"max": "1 min"},
)


def sensor(point, *wheels):
    """A wheel takes 30 ms from its time; a negative time is a wheel going down the line."""
    zones = {f"{point}.1": [0], f"{point}.2": [0]}
    for wheel in wheels:
        for lag, name in zip((0, 10), sorted(zones, reverse=wheel < 0), strict=True):
            zones[name] += [abs(wheel) + lag, abs(wheel) + lag + 20]
    return zones


def spells(signals, reset=(0,)):
    return judged(RULES, trace(5000, RESET=list(reset), **signals))


@pytest.mark.parametrize(
    ("at_a", "at_b"),
    [([100, 200], [1000, 1100]), ([-1000, -1100], [-100, -200]), ([100, 200, -1000, -1100], [])],
    ids=["up the line", "down the line", "backing out"],
)
def test_it_is_up_from_the_first_axle_in_to_the_last_out(at_a, at_b):
    assert ranges(spells(sensor("A", *at_a) | sensor("B", *at_b))) == [(1000, 1000)]


def test_inbound_it_is_up_only_for_a_train_that_came_in_past_the_first_point():
    rules = rule_file(
        {"NEARING": {"axles": ["B", "A"], "inbound": True}},
        pulse={"signal": "NEARING", "level": 1},
        limit={"max": "1 min"},
    )
    there_and_back = sensor("A", 100, -3500) | sensor("B", 1000, -2000)
    assert ranges(judged(rules, trace(5000, **there_and_back))) == [(1500, 1500)]


def test_a_wheel_that_turns_back_on_the_sensor_is_no_axle():
    rocking = {"A.1": [0, 100, 160], "A.2": [0, 110, 150]}
    assert spells(rocking | sensor("B")).measurements == []


def test_a_reset_declares_the_section_empty():
    miscounted = sensor("A", 100, 200) | sensor("B", 1000)
    assert ranges(spells(miscounted, reset=[0, 2130, 3000])) == [(2000, 2000)]


REFUSABLE = rule_file(
    {"INSIDE": {"axles": ["A", "B"], "zeroed_by": ["RESET"], "refusable": True}},
    pulse={"signal": "INSIDE", "level": 1},
    limit={"max": "1 min"},
)


def test_a_train_that_leaves_after_a_refused_reset_leaves_the_section_empty():
    through = trace(5000, RESET=[0, 2130, 4530], **sensor("A", 100), **sensor("B", 3500))
    assert ranges(judged(REFUSABLE, through)) == [(2000, 2000)]
    assert ranges(judged(RULES, through)) == [(2000, 2000), (1000, 1000)]


def test_one_reset_may_have_been_obeyed_and_the_next_refused():
    wheels = sensor("A", 100, 3000) | sensor("B", 6000)
    through = trace(9000, RESET=[0, 1130, 2000, 5030, 7030], **wheels)
    assert ranges(judged(REFUSABLE, through)) == [(1000, 1000), (2000, 2000)]


def test_a_blind_zone_loses_the_count_for_good():
    blinded = sensor("A", 100) | sensor("B", 1000)
    blinded["B.1"][1:1] = [(500, X), (600, 0)]
    assert spells(blinded).verdict == "inconclusive"


@pytest.mark.parametrize("width", [0, 5])
@pytest.mark.parametrize(
    ("standing", "freed", "verdicts"),
    [([], 1130, ["pass"]), ([], 1330, ["fail"]), ([900, 3000], 3100, []), ([900, 1100], 1230, [])],
)
def test_a_wheel_on_another_sensor_excuses_a_section_that_stays_occupied(
    width, standing, freed, verdicts
):
    system = system_of("esso-m")
    signals = sensor("СП1", 100) | sensor("СП2", 1000) | {"1П.Ф1": [1, 150, freed]}
    signals["СП1.1"] += standing
    index = list(system.requirements).index("ESSO-CLEAR-TIME")
    result = judged(system.rules, trace(5000, width, **signals), index)
    assert [found.verdict for found in result.measurements] == verdicts


def test_only_a_rise_of_the_track_relay_empties_the_section_and_not_its_bounce():
    rules = rule_file(
        {"INSIDE": {"axles": ["A", "B"], "freed_by": ["FREE"]}, "FREE": {"kind": "relay"}},
        pulse={"signal": "INSIDE", "level": 1},
        limit={"max": "1 min"},
    )
    miscounted = sensor("A", 100, 200) | sensor("B", 1000)
    found = judged(rules, trace(5000, FREE=[1, 150, 151, 152, 2130], **miscounted))
    assert ranges(found) == [(2000, 2000)]


@pytest.mark.parametrize(
    ("leaving", "front", "verdicts"),
    [
        ([3000, 7000], [1, 150, 3130, 5150, 7130], []),
        ([7000], [1, 150, 1500, 5150, 7130], ["pass"]),
        ([7000], [1, 150, 1500, 5150, 7330], ["fail"]),
    ],
    ids=["ignored", "obeyed", "obeyed, and then late"],
)
def test_a_board_is_not_blamed_for_the_train_after_a_reset_that_it_ignored(
    leaving, front, verdicts
):
    system = system_of("esso-m")
    signals = sensor("СП1", 100, 5100) | sensor("СП2", *leaving)
    signals |= {"1П.АВ": [0, 1000, 2000], "1П.Ф1": front}
    index = list(system.requirements).index("ESSO-CLEAR-TIME")
    result = judged(system.rules, trace(9000, **signals), index)
    assert [found.verdict for found in result.measurements] == verdicts
