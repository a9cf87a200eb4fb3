"""The rig as both station masters, their interlockings and the trains (УЖДА-05-03 РЭ)."""

from testplans.mpab.procedures.block import Block
from testplans.mpab.procedures.panel import STATIONS, Panel, destination, leaving, origin
from testplans.mpab.procedures.train import Train

__all__ = ["STATIONS", "Block", "Panel", "Train", "destination", "leaving", "origin"]
