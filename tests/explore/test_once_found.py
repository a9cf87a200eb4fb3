"""Sequences by which a sound model, or a rule that lacked an exception, once broke an invariant."""

import pytest

from rig import EVEN, ODD, S
from rig.explore.steps import Axles, Inject, Press, Set, SetPower
from tests.explore.support import passing, target, wait

FOUND = {
    "a train leaves after half a reset": (
        target("ukp-so"),
        "UKP-OCCUPANCY",
        [*passing("ПД-А", EVEN), wait(3), Press(("НИВК",)), wait(4), *passing("ПД-Б", EVEN)],
    ),
    "a train backs out after half a reset": (
        target("mpab"),
        "MPAB-OCCUPANCY",
        [
            *(Press(("ЧДСК",)), wait(1), Set("ЧОС", True), *passing("ПД-А", EVEN), wait(3)),
            *(Press(("ЧИФП",)), wait(4), *passing("ПД-А", ODD)),
        ],
    ),
    "a train goes on after a reset that sound counters ignore": (
        target("apps-uu"),
        "UU-SECTIONS",
        [*passing("ПС14", ODD), Press(("ИВК",)), wait(2), *passing("ПС13", ODD)],
    ),
    "a reset is obeyed, and track circuits then move with an axle inside": (
        target("apps", "double-track"),
        "APPS-CLOSE",
        [
            *(Set("2РЦ-Н", True), Set("2РЦ-Ч", True), *passing("ПС23", EVEN)),
            *(Press(("ИВПК",)), wait(2), *passing("ПС24 ПС23", ODD)),
            *(Set("2РЦ-Ч", False), Set("2РЦ-Ч", True), *passing("ПС23 ПС24", EVEN), wait(5)),
        ],
    ),
    "the reset button's contact is mended while it is held": (
        target("apps-pp"),
        "PED-SIGNAL",
        [
            *(*passing("ПС11 ПС12", EVEN), wait(3), *passing("ПС13 ПС14", EVEN)),
            *(Set("ИВПК", True), wait(2), *passing("ПС21", ODD, 1), Inject("ИВПК.ЗАЛИПАНИЕ")),
            *(wait(1), Inject("ИВПК.ЗАЛИПАНИЕ", False)),
        ],
    ),
    "ОВ is fed from outside against a consent": (
        target("mpab"),
        "MPAB-INTERLOCK",
        [Press(("ЧДСК",)), wait(1), Inject("НОВ.ПОДПИТКА")],
    ),
    "a train enters while a reset waits for the line": (
        target("ukp-so"),
        "UKP-OCCUPANCY",
        [
            *(Inject("ЛИНИЯ"), wait(3), Press(("НИВК", "ЧИВК"), 2 * S), wait(4)),
            *(*passing("ПД-А", EVEN), Inject("ЛИНИЯ", False)),
        ],
    ),
    "a train backs out of a footpath's zone": (
        target("apps-pp"),
        "PED-SIGNAL",
        [*passing("ПС24 ПС23", ODD), wait(3), *passing("ПС23", EVEN)],
    ),
    **{
        f"the lights are out for {dark} s, and come on again": (
            target("apps"),
            "APPS-BARRIER-DELAY",
            [
                *(Set("ЗАКРЫТИЕ", True), wait(20), Set("ЗАКРЫТИЕ", False), wait(20)),
                *(Set("ЗАКРЫТИЕ", True), wait(5), Set("ЗАКРЫТИЕ", False), wait(dark)),
                Set("ЗАКРЫТИЕ", True),
            ],
        )
        for dark in (0.1, 0.3, 1)
    },
    "a white-light point misses a train": (
        target("maps", "double-track-white"),
        "MAPS-WHITE",
        passing("СП2 СП4 СП6 СП8 СП12", EVEN),
    ),
    "М1's coil is cut while the unit is starting, and so leaves ММ down": (
        target("maps"),
        "MAPS-LIGHTS",
        [SetPower("П-М", False), SetPower("П-М", True), Inject("М1.ОБРЫВ")],
    ),
    "a board obeys one command and ignores the next": (
        target("esso-m"),
        "ESSO-OCCUPY-TIME",
        [
            *(*passing("СП3", ODD, 1), *[wait(1), Press(("2П.CONFIRM",), 3 * S)] * 2),
            *(*passing("СП2", EVEN, 1), Press(("2П.АВ",)), *passing("СП3", EVEN, 1)),
        ],
    ),
    "consent is given with its cancellation held, and only one set stirs": (
        target("abp-mpab-r"),
        "MPAB-INTERLOCK",
        [
            *(Press(("ЧДСК",)), wait(1), Press(("ЧОДСК",)), wait(1), Set("НОДСК", True)),
            *(Press(("НДСК",)), wait(1), SetPower("НСРПР.ИБП", False), Press(("ЧДСК",))),
        ],
    ),
    **{
        f"a slow link fails with an axle's report on its way, at {phase} ms of the cycle": (
            target("esso-m", "block"),
            "ESSO-NEVER-FREE",
            [
                *(Inject("СП3.УСКС.ЗАДЕРЖКА"), wait(phase / 1000)),
                *(Axles(("СП3",), EVEN, 2, 160, awaited=False), wait(0.36), Inject("СП3.ПОМЕХА")),
            ],
        )
        for phase in (1, 11, 21)
    },
    "a reset comes while CONFIRM is stuck": (
        target("esso-m", "footpath"),
        "ESSO-MISUSE",
        [Set("1ПП.CONFIRM", True), wait(11), Press(("1ПП.АВ",), 13 * S)],
    ),
}


@pytest.mark.parametrize("name", FOUND)
def test_it_is_judged_and_holds(name):
    at, requirement, steps = FOUND[name]
    case, result, _ = at.execution((*steps, wait(20)), requirement, defect=None)
    assert (result.verdict, case.verdict) == ("pass", "pass"), case.reasons


def test_sets_that_ask_for_opposite_block_signals_open_neither():
    steps = (
        *(Press(("ЧДСК",)), Set("ЧОХК", True)),
        *(Axles(("ПД-Б", "ПД-БР"), direction, 1) for direction in (ODD, EVEN)),
        *(Axles(("ПД-БПР",), ODD, 1), Set("ЧЖХ", True)),
        *(Axles(points, EVEN, 1) for points in (("ПД-А", "ПД-АР"), ("ПД-БП", "ПД-БПР"))),
        wait(20),
    )
    waveforms = target("abp-mpab-r").judge(steps).trace.waveforms
    assert [waveforms[relay].levels[-1] for relay in ("1БС", "2БС")] == [0, 0]
