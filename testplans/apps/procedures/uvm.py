"""What the front of a УВМ-01 shows (2.5.4–2.5.7)."""

import re

from rig import DOWN, MIN, Rig, Text
from testplans.apps.procedures.codes import NONE, expect_code_if_monitored
from testplans.shared.wiring import expect_if_monitored, expect_shown_if_monitored

DAY = 24 * 60 * MIN
LAMPS = "ПИТ", "К1", "К2", "КРАСНЫЙ"
CLOCK = "??:??"
MODES = ["UVM", "PUTI", "NSU", "KSK", "MVI", "MDV-B", "UVIR", "KSZP", "SETTING"]


def expect_dark_if_monitored(rig: Rig, unit: str) -> None:
    """A unit with no supply shows nothing at all (2.5.4)."""
    expect_if_monitored(rig, {f"{unit}.{lamp}": DOWN for lamp in LAMPS})
    expect_code_if_monitored(rig, [unit], NONE)
    expect_shown_if_monitored(rig, [f"{unit}.ТАБЛО"], NONE)


def time_of_day(rig: Rig, unit: str) -> int:
    found = re.search(r"\b([01]\d|2[0-3]):([0-5]\d)\b", rig.expect.shown(f"{unit}.ТАБЛО", CLOCK))
    rig.expect.that(Text("it is a time of day", "это время суток"), bool(found))
    assert found
    return (60 * int(found[1]) + int(found[2])) * MIN
