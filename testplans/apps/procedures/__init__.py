"""The rig as the trains, the keeper and the station master of a crossing (УЖДА-12-20 РЭ)."""

from testplans.apps.procedures.crossing import Crossing
from testplans.apps.procedures.states import States, Steady, each
from testplans.shared.trains import Run, Train
from testplans.shared.watching import margin, sees, wait_till

__all__ = ["Crossing", "Run", "States", "Steady", "Train", "each", "margin", "sees", "wait_till"]
