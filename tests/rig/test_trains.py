import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from drivers.emulated.axle_counter import AxleCounter
from rig import (
    EVEN,
    KMH,
    LIGHT_ENGINE,
    MS,
    ODD,
    TRACK_MACHINE,
    Journey,
    Profile,
    S,
    freight_train,
    passenger_train,
)
from rig.trains.vehicles import GONDOLA


def counted(edges):
    counter = AxleCounter()
    for _, zone, covered in edges:
        assert counter.zones[zone].level != covered
        counter.zones[zone].set(covered)
    return counter.count, counter.covered


def test_axles_stand_where_the_bogies_put_them():
    assert GONDOLA.axles == pytest.approx([1.71, 3.56, 10.36, 12.21])
    assert freight_train(1).axles[7:9] == pytest.approx([29.88, 34.55])


def test_a_wheel_covers_one_zone_then_both_then_the_other():
    journey = Journey(TRACK_MACHINE, 0, EVEN, Profile(10).run(100))
    # The first axle is 3.29 m behind the head, and zone 0 begins 0.15 m before the sensor.
    assert journey.zone_edges(20)[:4] == [
        (2314 * MS, 0, True),
        (2324 * MS, 1, True),
        (2334 * MS, 0, False),
        (2344 * MS, 1, False),
    ]


def test_an_accelerating_wheel_arrives_by_the_square_root():
    journey = Journey(TRACK_MACHINE, 0, EVEN, Profile(0).reach(20, over=200))  # 1 m/s²
    assert journey.zone_edges(50)[0].time == pytest.approx(math.sqrt(2 * 53.14) * S, abs=2)


@pytest.mark.parametrize("speed", [5 * KMH, 380 * KMH])
@pytest.mark.parametrize("direction", [EVEN, ODD])
@pytest.mark.parametrize(
    ("consist", "axles"),
    [(TRACK_MACHINE, 2), (LIGHT_ENGINE, 6), (passenger_train(3), 20), (freight_train(98), 400)],
)
def test_every_point_counts_every_axle(consist, axles, direction, speed):
    line = {"a": -500, "b": 0, "c": 1200}
    journey = Journey.through(line, consist, direction, speed)
    for ordinate in line.values():
        assert counted(journey.zone_edges(ordinate)) == (axles * direction.value, False)


def test_a_wheel_can_stand_on_the_sensor_and_back_off():
    profile = Profile(2).stop(over=13.29).stand(60 * S)
    assert counted(Journey(TRACK_MACHINE, 0, EVEN, profile).zone_edges(10)) == (0, True)
    edges = Journey(TRACK_MACHINE, 0, EVEN, profile.reverse().reach(2, over=13)).zone_edges(10)
    assert counted(edges) == (0, False)
    assert edges[2].time - edges[1].time > 60 * S


@given(st.lists(st.integers(1, 9000), min_size=1, max_size=6))
def test_after_any_shunting_the_count_is_the_axles_that_are_past(moves):
    profile, position, sign = Profile(0), 0.0, 1
    for centimetres in moves:
        half = centimetres / 200
        profile = profile.reach(3, over=half).stop(over=half).reverse()
        position, sign = position + sign * 2 * half, -sign
    count, covered = counted(Journey(LIGHT_ENGINE, 0, EVEN, profile).zone_edges(5.003))
    beyond = [position - axle - 5.003 for axle in LIGHT_ENGINE.axles]
    assert covered == any(abs(distance) < 0.15 for distance in beyond)
    assert covered or count == sum(distance > 0 for distance in beyond)


@pytest.mark.parametrize(
    "impossible",
    [
        lambda: Profile(5).reverse(),
        lambda: Profile(5).stand(S),
        lambda: Profile(0).run(10),
        lambda: Profile(5).run(-10),
        lambda: Profile(math.nan).run(10),
    ],
)
def test_impossible_motion_is_refused(impossible):
    with pytest.raises(ValueError, match="a train"):
        impossible()
