"""Failures of a counting point (2.3.2.3), and the causes that sheet 23 lists."""

from typing import NamedTuple

import pytest

from rig import DOWN, Levels, Mark, Rig
from testplans.maps.procedures.states import Indication

POINT_FAULTS = "ОБРЫВ", "ПОМЕХА", "СНЯТ", "ЗОНА1", "ЗОНА2"
any_point_fault = pytest.mark.parametrize("fault", POINT_FAULTS)


def point_for(rig: Rig, kind: str, fault: str) -> str:
    """The point of this kind for the fault, so that the faults are spread over the points."""
    points = rig.site.members(kind)
    return points[POINT_FAULTS.index(fault) % len(points)]


class FaultCause(NamedTuple):
    """The faults that cause an indication at the station, together with that indication."""

    row: Indication
    faults: tuple[str, ...]

    def inject(self, rig: Rig, present: bool = True) -> Mark:
        return max(rig.inject(fault, present) for fault in self.faults)

    def applied_to(self, states: Levels) -> Levels:
        """The states with these faults present: a broken lamp or bell is off."""
        return {n: DOWN if f"{n}.ОБРЫВ" in self.faults else state for n, state in states.items()}


def _broken(row: Indication, *parts: str) -> FaultCause:
    return FaultCause(row, tuple(f"{part}.ОБРЫВ" for part in parts))


# The faults that neither close the road nor need a reset.
PRE_FAILURES = {
    "main-feeder": _broken(Indication.ONE_FEEDER, "ФИДЕР"),
    "standby-feeder": _broken(Indication.ONE_FEEDER, "ФИДЕР-Р"),
    **{lamp: _broken(Indication.PRE_FAILURE, lamp) for lamp in ("А1Л", "А2Л", "Б1Л", "Б2Л")},
    "battery": FaultCause(Indication.PRE_FAILURE, ("АКБ.РАЗРЯД",)),
    "lamp-supply": _broken(Indication.PRE_FAILURE, "ПХ"),
    "bell": _broken(Indication.PRE_FAILURE, "ЗВОНОК"),
    "insulation": FaultCause(Indication.PRE_FAILURE, ("ИЗОЛЯЦИЯ.НИЗКАЯ",)),
}
SEVERAL_LAMPS = {
    "a-lamp-of-each": _broken(Indication.PRE_FAILURE, "А1Л", "Б2Л"),
    "signal-А": _broken(Indication.DARK_SIGNAL, "А1Л", "А2Л"),
    "signal-Б": _broken(Indication.DARK_SIGNAL, "Б1Л", "Б2Л"),
    "both-signals": _broken(Indication.DARK_SIGNAL, "А1Л", "А2Л", "Б1Л", "Б2Л"),
}

BLACKOUT = FaultCause(Indication.NO_SUPPLY, ("ФИДЕР.ОБРЫВ", "ФИДЕР-Р.ОБРЫВ", "АКБ.РАЗРЯД"))
# Only ММ is watched while the white light shows (4.3.12), and no relay without it (4.3.11).
MAIN_FLASHER_FAULTS = "ММ.ОБРЫВ", "ММ.ПОДПИТКА"
FLASHER_FAULTS = *MAIN_FLASHER_FAULTS, "М1.ОБРЫВ"
