"""АППС-УУ: КИ, ВБС, the reset and the supply (1.1.2.8–1.1.2.10, Б.2.8, Б.2.11–Б.2.15)."""

import pytest

from rig import DOWN, EVEN, ODD, UP, Rig, Unseen, commissioning, for_each, requirement
from testplans.apps.procedures import sees
from testplans.apps.procedures.codes import (
    LINK_LOST,
    expect_code_if_monitored,
    expect_point_code_if_monitored,
)
from testplans.apps.procedures.relay_interface import LevelCrossing
from testplans.shared.limits import each_end, end_of
from testplans.shared.meters import SETTLING
from testplans.shared.wiring import expect_if_monitored, expect_wired, need_wired


@pytest.fixture
def uu(rig: Rig) -> LevelCrossing:
    rig.need("КИ")
    return LevelCrossing(rig)


def relays_of(uu: LevelCrossing, module: str) -> list[str]:
    """The relays that a module drives (Б.2.7, Б.2.8).

    The design decides which МВВ drives ЧВ and НВ. We assume one for every two tracks.
    """
    number = int(module[3])
    if module.startswith("МВВ"):
        return uu.controls(*uu.tracks[2 * number - 2 : 2 * number])
    return uu.sections(*uu.tracks[number - 1 : number])


def expect_in_fault(rig: Rig, uu: LevelCrossing, track: int) -> None:
    expect_wired(rig, dict.fromkeys(["КИ", "ВБС"], DOWN))
    if rig.has(*uu.controls(track)):
        uu.expect_closed(track, "reaction", rig.mark())


@requirement("UU-HEALTH")
@for_each("track")
@commissioning("proving train")
def test_lunar_white(rig: Rig, uu: LevelCrossing, track: str) -> None:
    """The white light stays off while the train is in the far section, where ЧВ and НВ are up.

    A train is not a fault.
    """
    rig.need("ВБС")
    uu.begin()
    train, began = uu.train(EVEN if int(track) % 2 else ODD, int(track)), rig.mark()
    rig.expect({"ВБС": DOWN}, since=train.announce())
    for move in train.enter, train.clear:
        out = rig.mark()
        move()
        rig.expect.held({"ВБС": DOWN}, since=out)
    rig.expect({"ВБС": UP}, since=train.leave())
    rig.expect.held({"КИ": UP}, since=began)


@requirement("UU-HEALTH")
@commissioning("reset")
def test_reset_relay(rig: Rig, uu: LevelCrossing) -> None:
    """ИВ1 repeats the button (Б.2.13), and healthy counters ignore it (1.1.2.9)."""
    rig.need("ИВК", "ИВ1")
    uu.begin()
    began = rig.mark()
    rig.expect({"ИВ1": DOWN})
    rig.expect({"ИВ1": UP}, since=rig.set("ИВК", UP))
    rig.expect({"ИВ1": DOWN}, since=rig.set("ИВК", DOWN))
    rig.expect.held(uu.at_rest, since=began)


@requirement("UU-HEALTH")
def test_reset_leaves_a_train_alone(rig: Rig, uu: LevelCrossing) -> None:
    rig.need("ИВК", "1ЧВ")
    occupied = need_wired(rig, dict.fromkeys(["1ЧВ", "1ЧП", "ВБС"], DOWN))
    uu.begin()
    train = uu.train(EVEN)
    train.approach()
    rig.require(occupied)
    asked = rig.mark()
    uu.command_reset()
    rig.expect.held(occupied, during=3 * rig.longest("reaction"), since=asked)
    train.back_out()
    uu.command_reset()  # the first one zeroed the rig's own count, which has now gone below zero


@requirement("UU-HEALTH")
@pytest.mark.parametrize("missed_at", ["entry", "exit"])
def test_miscount(rig: Rig, uu: LevelCrossing, missed_at: str) -> None:
    at_entry = missed_at == "entry"
    track = uu.tracks[0] if at_entry else uu.tracks[-1]
    rig.need("ИВК")
    uu.begin()
    train, miss = uu.train(EVEN if at_entry else ODD, track), Unseen([1])
    train.approach(miss if at_entry else None)
    train.leave(None if at_entry else miss)
    sees(rig, {"КИ": DOWN}, within=rig.longest("reclosure-time"))
    rig.expect({"КИ": DOWN}, "uu-miscount")
    expect_in_fault(rig, uu, track)
    rig.expect.held({"КИ": DOWN}, during="reclosure-time")  # not without ИВК
    uu.expect_rest("uu-reset", uu.command_reset())


@requirement("UU-HEALTH")
@pytest.mark.parametrize("point", [1, 2, 3, 4])
def test_displaced_sensor(rig: Rig, uu: LevelCrossing, point: int) -> None:
    track = uu.tracks[(point - 1) % len(uu.tracks)]
    fault, beside = f"ПС{track}{point}.СНЯТ", uu.sections(track)[max(point - 2, 0) : point]
    rig.need(fault, "ИВК", "УВМПО.РИВ", *rig.site.lines[track - 1])
    uu.begin()
    expect_wired(rig, dict.fromkeys(["КИ", *beside], DOWN), since=rig.inject(fault))  # 1.2.1.5
    expect_in_fault(rig, uu, track)
    expect_point_code_if_monitored(rig, fault)
    failed, found = need_wired(rig, dict.fromkeys(["КИ", "ВБС", *beside], DOWN)), rig.mark()
    uu.reset()
    rig.expect.held(failed, "uu-reset", found)
    rig.inject(fault, present=False)
    uu.reset()
    rig.expect.held(failed, "uu-reset", found)  # 1.1.2.10
    uu.expect_rest(since=uu.prove(track))


def check_module_fault(rig: Rig, uu: LevelCrossing, module: str, fault: str) -> None:
    rig.need(f"{module}.{fault}", "ИВК")
    failed = need_wired(rig, dict.fromkeys(["КИ", "ВБС", *relays_of(uu, module)], DOWN))
    uu.begin()
    rig.expect(failed, since=rig.inject(f"{module}.{fault}"))
    expect_code_if_monitored(rig, [module], *LINK_LOST)
    rig.expect.held(failed)
    rig.inject(f"{module}.{fault}", present=False)
    uu.expect_rest("uu-reset", uu.reset())


@requirement("UU-HEALTH")
@for_each("module")
def test_module_loses_a_channel(rig: Rig, uu: LevelCrossing, module: str) -> None:
    channel = rig.site.members("module").index(module) % 2 + 1
    check_module_fault(rig, uu, module, f"RS485-{channel}")


@requirement("UU-HEALTH")
def test_dead_module(rig: Rig, uu: LevelCrossing) -> None:
    check_module_fault(rig, uu, "МВВ1", "ОБРЫВ")


@requirement("UU-HEALTH")
@pytest.mark.parametrize("fault", ["ОБРЫВ", "Н01"])
def test_dead_controller(uu: LevelCrossing, fault: str) -> None:
    uu.check_failed_controller(fault, "uu-reset")


@requirement("UU-HEALTH")
@each_end
def test_supply(rig: Rig, uu: LevelCrossing, end: str) -> None:
    rig.need("ПБ", "1ЧВ")
    uu.begin()
    train = uu.train(EVEN)
    changed = rig.power("ПБ", end_of(rig, "uu-supply", end))
    rig.expect.held(uu.at_rest, during=SETTLING)
    rig.expect({"1ЧВ": DOWN}, since=train.announce())
    rig.expect(uu.at_rest, since=train.leave())
    rig.expect.held({"КИ": UP}, since=changed)
    expect_wired(rig, dict.fromkeys(uu.relays, DOWN), since=rig.power("ПБ", None))
    expect_if_monitored(rig, {"УВМПО.ПИТ": DOWN})
    rig.power("ПБ", end_of(rig, "uu-supply", end))
    if rig.can_drive("УВМПО.РИВ", "ИВК"):
        uu.expect_rest("uu-reset", uu.reset())
