"""The rig as both station masters, their interlockings and the trains (УЖДА-05-03 РЭ)."""

from testplans.mpab.procedures.block import Block
from testplans.mpab.procedures.panel import STATIONS, Panel, destination, leaving, origin
from testplans.mpab.procedures.train import BlockTrain

# Earlier names, which users' plans may import.
Train = BlockTrain

__all__ = ["STATIONS", "Block", "BlockTrain", "Panel", "Train", "destination", "leaving", "origin"]
