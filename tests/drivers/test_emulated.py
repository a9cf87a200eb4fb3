"""The models against their manuals, at their terminals."""

from inspect import get_annotations

import pytest

from drivers.emulated.circuit import Wire
from drivers.emulated.instrument import VirtualClock
from drivers.emulated.relay import Relay, RelayType
from drivers.emulated.systems import MODELS, assemble
from rig import EVEN, LIGHT_ENGINE, MS, ODD, Journey, Profile, S
from rig.stops import Failed
from tests.support.equipment import Equipment, site_of

REST = {"НКП", "ЧКП", "НКИ", "ЧКИ"}


def test_a_relay_picks_up_bounces_and_rides_out_a_short_break():
    clock, coil, seen = VirtualClock(), Wire(), []
    relay = Relay(clock.env, coil, RelayType(pick_up=60, travel=25, bounce=(2, 3)))
    relay.contact.on_change(lambda: seen.append((clock.now(), relay.contact.level)))
    for level, until in (True, 100), (False, 120), (True, 200), (False, 300):
        coil.set(level)
        clock.wait(until, lambda: False)
    assert seen == [(60, 1), (62, 0), (63, 1), (225, 0), (227, 1), (228, 0)]


def release_time(seed):
    block = Equipment("mpab", seed)
    block.press("ЧДСК")
    block.wait(2 * S)
    opened = block.set("ЧОС", True)
    block.wait(2 * S)
    cause, effect = (block.bench.logs[n].lapse(True, opened.latest) for n in ("ЧОВ", "ЧОВ1"))
    return effect.latest - cause.latest


def test_units_differ_by_seed_and_the_nominal_one_is_mid_window():
    releases = [release_time(seed) for seed in range(200)]
    assert releases[0] == pytest.approx(425 * MS, abs=MS / 10)
    assert 400 * MS < min(releases) < 415 * MS < 435 * MS < max(releases) < 450 * MS


@pytest.mark.parametrize("system", MODELS)
def test_a_model_has_just_the_terminals_that_the_catalogue_names(system):
    """The two are written apart, so a slip in either would leave a plan `not-run`."""
    site = site_of(system)
    built = assemble(VirtualClock().env, system, site.layout)
    kinds = {
        "control": built.controls, "fault": built.faults, "inner fault": built.inner_faults,
        "relay": built.indications, "lamp": built.indications, "wheels": built.sensors,
        "supply": built.supplies, "meter": built.meters, "display": built.displays,
    }  # fmt: skip
    listed = site.catalogue.rules.terminals
    assert {name for group in kinds.values() for name in group} <= set(listed)
    if system != "apps":  # its catalogue lists the terminals of the largest crossing
        missing = {name for name, each in listed.items() if name not in kinds.get(each.kind, name)}
        assert missing <= {"ЧОВР", "НОВР"}  # guards, for recordings


@pytest.mark.parametrize("system", MODELS)
def test_a_defect_changes_something_that_the_sound_part_has(system):
    for name, defect in MODELS[system].defects.items():
        sound = RelayType if isinstance(defect.of, str) else defect.of
        assert set(defect.changes) <= {*dir(sound), *get_annotations(sound)}, name


@pytest.mark.parametrize("direction", [EVEN, ODD])
def test_the_block_cycle(direction):
    block, p = Equipment("mpab"), direction.prefix
    assert block.up() == REST
    block.press(f"{p}ДСК")
    assert block.up() == REST | {f"{p}ДСО", f"{p}ПС", f"{p}ОВ", f"{p}ОВ1"}
    block.press(f"{p}ОС")
    signalled = REST | {f"{p}ПО", f"{p}ПП"}
    for ignored in "ОДСК", "ДСК", "ФП":
        block.press(p + ignored)
        assert block.up() == signalled
    block.train(direction)
    assert block.up(5 * S) == block.up(590 * S) == signalled - {"НКП", "ЧКП"}
    block.wait_for_trains()
    assert block.up() == signalled
    block.press(f"{p}ФП")
    assert block.up() == REST


def test_consent_can_be_cancelled_and_a_long_press_gives_none():
    block = Equipment("mpab")
    block.press("ЧДСК")
    block.wait(1 * S)
    block.press("ЧОДСК")
    assert block.up() == REST
    block.set("ЧДСК", True)
    assert block.up(10_200 * MS) - block.up(500 * MS) == {"ЧДСО"}
    block.set("ЧДСК", False)
    assert block.up() == REST


@pytest.mark.parametrize("misuse", [lambda b: b.press("ЧОС"), lambda b: b.train(EVEN)])
def test_misuse_drops_every_relay_until_both_stations_reset(misuse):
    block = Equipment("mpab")
    misuse(block)
    block.wait_for_trains()
    block.press("ЧДСК")
    assert block.up() == set()
    block.reset(apart=61 * S)
    assert block.up(70 * S) == set()
    block.reset(apart=55 * S)
    assert block.up() == REST


def test_arrival_with_the_section_occupied_is_misuse():
    block = Equipment("mpab")
    for button in "ЧДСК", "ЧОС":
        block.press(button)
        block.wait(S)
    block.train(EVEN)
    block.wait(60 * S)
    block.press("ЧФП")
    block.wait_for_trains()
    assert block.up() == set()


def lit(crossing, after):
    return bool(crossing.up(after) & {"А1Л", "А2Л"})


@pytest.mark.parametrize("direction", [EVEN, ODD])
def test_the_crossing_closes_for_a_train_and_opens_behind_it(direction):
    crossing = Equipment("apps")
    assert crossing.up() == {"ВЭМ"}
    crossing.train(direction)  # 20 m/s and 166 m long: the tail clears the road zone at 60 s
    assert [crossing.up(t) for t in (1 * S, 750 * MS)] == [{"А2Л", "М", "ВЭМ"}, {"А1Л", "ВЭМ"}]
    assert crossing.up(15 * S) & {"ВЭМ", "КзП"} == set()
    assert "КзП" in crossing.up(10 * S)
    assert lit(crossing, 32 * S)
    assert crossing.up(3 * S) == {"ВЭМ", "ОША", "ОШБ"}
    assert crossing.up(10 * S) == {"ВЭМ"}


def test_the_crossing_opens_when_the_train_backs_out():
    crossing = Equipment("apps")
    profile = Profile(10).stop(over=100).stand(30 * S).reverse().reach(10, over=100)
    crossing.send(Journey(LIGHT_ENGINE, -1010, EVEN, profile), crossing.line)
    assert lit(crossing, 40 * S)
    assert not lit(crossing, 35 * S)


def test_a_train_on_any_track_closes_the_crossing():
    tracks = Equipment("apps").site.tracks * 2
    crossing = Equipment("apps", tracks=tracks)
    crossing.train(ODD, line=crossing.site.lines[1])
    assert lit(crossing, 2 * S)


def test_the_hold_button_keeps_the_barriers_up_for_ten_seconds_at_most():
    crossing = Equipment("apps")
    crossing.set("ЗАКРЫТИЕ", True)
    crossing.wait(12 * S)
    crossing.set("ПОДДЕРЖАНИЕ", True)
    assert "ВЭМ" in crossing.up(9900 * MS)
    assert "ВЭМ" not in crossing.up(200 * MS)


def test_a_plan_does_not_take_a_bounce_for_the_level_that_it_awaits():
    block = Equipment("mpab")
    block.press("ЧДСК")
    block.wait_until("ЧОВ1", True)
    with pytest.raises(Failed, match="no ЧОВ1 down within 1 s"):
        block.wait_until("ЧОВ1", False, within=1 * S)


@pytest.mark.parametrize(
    "broken",
    [lambda b, on: b.inject("ЛИНИЯ", on), lambda b, on: b.power("ЧСРП", 9 if on else 10)],
)
def test_a_cut_line_or_a_lost_supply_needs_mending_and_then_a_reset(broken):
    block = Equipment("mpab")
    block.power("ЧСРП", 24)
    block.inject("ЧСРП.ОТ-ИСТОЧНИКА")
    broken(block, True)
    block.reset()
    assert block.up(60 * S) == set()
    broken(block, False)
    assert block.up(20 * S) == set()
    block.press("ЧСРП.РИВ")
    block.reset()
    assert block.up() == REST


def test_the_crossing_wakes_closed_until_it_is_reset():
    crossing = Equipment("apps")
    crossing.power("ФИДЕР", None)
    assert crossing.up(20 * S) == {"КзП"}
    crossing.power("ФИДЕР", 171)
    assert lit(crossing, 60 * S)
    crossing.press("ИВПК")
    assert crossing.up(15 * S) == {"ВЭМ"}
