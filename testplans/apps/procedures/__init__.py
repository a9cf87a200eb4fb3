"""The rig as the trains, the keeper and the station master of a crossing (УЖДА-12-20 РЭ)."""

from testplans.apps.procedures.crossing import Crossing
from testplans.apps.procedures.states import States, each
from testplans.shared.runs import Run
from testplans.shared.trains import Train
from testplans.shared.watching import margin, sees, wait_till
from testplans.shared.wiring import Steady, expect_held_if_monitored, expect_if_monitored

# Earlier names, which users' plans may import.
expect_also = expect_if_monitored
expect_also_held = expect_held_if_monitored

__all__ = [
    "Crossing", "Run", "States", "Steady", "Train", "each", "expect_also", "expect_also_held",
    "margin", "sees", "wait_till",
]  # fmt: skip
