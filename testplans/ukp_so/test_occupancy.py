"""Trains in the section (1.3, 1.4.1, 1.4.3, 4.3.3)."""

from rig import (
    KMH,
    MIN,
    ODD,
    TRACK_MACHINE,
    Consist,
    Direction,
    Journey,
    Profile,
    Rig,
    S,
    both_ways,
    for_each,
    freight_train,
    passenger_train,
    requirement,
)
from testplans.shared.wiring import expect_shown_if_monitored
from testplans.srp.displays import expect_no_error_if_monitored
from testplans.srp.section import expect_recovery
from testplans.srp.units import count_on, digits, unit_at
from testplans.ukp_so.procedures import FREE, OCCUPIED, STANDING, UkpSection, ends

FIRST_AXLE_IN = 15.0  # metres from where a through journey starts


@requirement("UKP-OCCUPANCY")
@both_ways
def test_train_runs_through(rig: Rig, section: UkpSection, direction: Direction) -> None:
    section.begin()
    (line,) = rig.site.lines
    speed = section.speed_over(*line)
    rig.send(Journey.through(line, freight_train(), direction, speed), line)
    rig.wait(round(FIRST_AXLE_IN / speed * S))
    rig.expect(OCCUPIED)
    rig.expect(FREE, since=rig.wait_for_trains())


@requirement("UKP-OCCUPANCY")
@both_ways
def test_last_axle_frees_the_section(rig: Rig, section: UkpSection, direction: Direction) -> None:
    entry, exit_ = ends(direction)
    section.begin()
    rig.imitate(entry.point, direction)
    rig.expect(OCCUPIED)
    entered = rig.mark()
    section.pass_point(entry, direction)
    section.pass_point(exit_, direction)
    rig.expect.held(OCCUPIED, during=STANDING, since=entered)
    rig.expect(FREE, since=rig.imitate(exit_.point, direction))


@requirement("UKP-OCCUPANCY")
@both_ways
def test_train_backs_out(rig: Rig, section: UkpSection, direction: Direction) -> None:
    entry, _ = ends(direction)
    section.begin()
    section.pass_point(entry, direction, freight_train(wagons=2))
    rig.expect(OCCUPIED)
    rig.expect.held(OCCUPIED, during=1 * MIN)
    left = section.pass_point(entry, direction.opposite, freight_train(wagons=2))
    rig.expect(FREE, since=left)


@requirement("UKP-OCCUPANCY")
@both_ways
def test_train_reverses_with_a_wheel_on_the_sensor(
    rig: Rig, section: UkpSection, direction: Direction
) -> None:
    """The second axle covers both zones and goes back, so it was never inside."""
    _stand_on_the_sensor(rig, section, direction, axle=1)


@requirement("UKP-OCCUPANCY")
@both_ways
def test_first_wheel_stands_on_the_sensor(
    rig: Rig, section: UkpSection, direction: Direction
) -> None:
    """The counts are still equal, but the vehicle's front is already in the section, 4.3.3.4."""
    _stand_on_the_sensor(rig, section, direction, axle=0)


def _stand_on_the_sensor(rig: Rig, section: UkpSection, direction: Direction, axle: int) -> None:
    entry, _ = ends(direction)
    line, run_up = {entry.point: 0.0}, 5.0
    way = run_up + TRACK_MACHINE.axles[axle]
    speed = min(5 * KMH, section.speed_over(entry.point))
    inward = Profile(speed).stop(over=way).stand(20 * S)
    profile = inward.reverse().reach(speed, over=way)
    section.begin()
    rig.send(Journey(TRACK_MACHINE, -run_up * direction.value, direction, profile), line)
    rig.wait(inward.duration - 15 * S)
    rig.expect(OCCUPIED)
    rig.wait_for_trains()
    rig.expect(FREE)


@requirement("UKP-OCCUPANCY")
def test_long_train_does_not_wrap_the_count(rig: Rig, section: UkpSection) -> None:
    """An 8-bit counter would read 256 axles as zero."""
    _expect_counted(rig, section, ODD, freight_train(wagons=62))


@requirement("UKP-OCCUPANCY")
@both_ways
def test_train_at_top_speed(rig: Rig, section: UkpSection, direction: Direction) -> None:
    """Wagons have the closest axles, and only coaches run that fast."""
    consist = Consist(passenger_train(4).vehicles + freight_train(2).vehicles)
    _expect_counted(rig, section, direction, consist, rig.limit("top-speed").high * KMH)


def _expect_counted(
    rig: Rig,
    section: UkpSection,
    direction: Direction,
    consist: Consist,
    speed: float | None = None,
) -> None:
    """Both points count every axle.

    Equal counts are not enough: both might have missed the same number.
    """
    entry, exit_ = ends(direction)
    section.begin()
    after = digits(count_on(rig, entry.own) - direction.value * len(consist.axles))
    section.pass_point(entry, direction, consist, speed=speed)
    rig.expect(OCCUPIED)
    rig.expect.held(OCCUPIED)
    rig.expect(FREE, since=section.pass_point(exit_, direction, consist, speed=speed))
    for unit in (entry, exit_):
        rig.expect.shown(unit.own, after, within="sensor-count-shown")
    expect_shown_if_monitored(rig, (entry.far, exit_.far), after)
    expect_no_error_if_monitored(rig)


@requirement("UKP-AGREE")
@both_ways
def test_relays_move_together(rig: Rig, section: UkpSection, direction: Direction) -> None:
    entry, exit_ = ends(direction)
    section.begin()
    section.pass_point(entry, direction)
    rig.expect(OCCUPIED)
    rig.expect.held(OCCUPIED)
    section.pass_point(exit_, direction)
    rig.expect(FREE)
    rig.expect.held(FREE)


@requirement("UKP-AGREE")
@for_each("station")
def test_one_relay_failing_drops_the_other(rig: Rig, section: UkpSection, station: str) -> None:
    section.begin()
    rig.inject(f"{station}КП.ОБРЫВ")
    rig.expect(OCCUPIED)
    rig.inject(f"{station}КП.ОБРЫВ", False)
    rig.expect.held(OCCUPIED)
    expect_recovery(rig, section, unit_at(station))
