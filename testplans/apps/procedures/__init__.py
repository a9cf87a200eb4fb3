"""The rig as the trains, the keeper and the station master of a crossing (УЖДА-12-20 РЭ)."""

from testplans.apps.procedures.crossing import Crossing
from testplans.apps.procedures.states import CrossingStates, each
from testplans.shared.runs import TrainRun
from testplans.shared.trains import CrossingTrain
from testplans.shared.watching import margin, sees, wait_till
from testplans.shared.wiring import Steady, expect_held_if_monitored, expect_if_monitored

# Earlier names, which users' plans may import.
expect_also = expect_if_monitored
expect_also_held = expect_held_if_monitored
Run = TrainRun
States = CrossingStates
Train = CrossingTrain

__all__ = [
    "Crossing",
    "CrossingStates",
    "CrossingTrain",
    "Run",
    "States",
    "Steady",
    "Train",
    "TrainRun",
    "each",
    "expect_also",
    "expect_also_held",
    "margin",
    "sees",
    "wait_till",
]
