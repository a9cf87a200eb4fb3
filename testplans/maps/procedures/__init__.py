"""The rig as the trains and the station master of a МАПС crossing (424232-04-ТР)."""

from testplans.maps.procedures.crossing import MapsCrossing
from testplans.maps.procedures.unit import TrackUnit
from testplans.shared.trains import CrossingTrain

# Earlier names, which users' plans may import.
Crossing = MapsCrossing
Train = CrossingTrain
Unit = TrackUnit

__all__ = ["Crossing", "CrossingTrain", "MapsCrossing", "TrackUnit", "Train", "Unit"]
