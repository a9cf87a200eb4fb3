"""The rig as the trains, the technician and the station master of ЭССО-М (ЕРКФ.665251.003РЭ)."""

from testplans.esso_m.procedures.post import Post
from testplans.esso_m.procedures.states import BoardState
from testplans.esso_m.procedures.trips import RouteStretch
from testplans.shared.watching import margin, sees, wait_till

# Earlier names, which users' plans may import.
Row = BoardState
Way = RouteStretch

__all__ = ["BoardState", "Post", "RouteStretch", "Row", "Way", "margin", "sees", "wait_till"]
