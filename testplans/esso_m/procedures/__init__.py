"""The rig as the trains, the technician and the station master of ЭССО-М (ЕРКФ.665251.003РЭ)."""

from testplans.esso_m.procedures.post import Post
from testplans.esso_m.procedures.states import Row
from testplans.esso_m.procedures.trips import Way
from testplans.shared.watching import margin, sees, wait_till

__all__ = ["Post", "Row", "Way", "margin", "sees", "wait_till"]
