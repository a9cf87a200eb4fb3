"""A track in the site file of a level crossing."""

from rig.family import Length, Section


class CrossingTrack(Section):
    """How far from the crossing's axis a train of each direction is first counted."""

    even_approach: Length | None = None
    odd_approach: Length | None = None
