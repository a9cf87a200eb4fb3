"""The names that `rig` offers to plans."""

from drivers.clock import MS, S
from drivers.files.units import KMH, MIN
from drivers.ports import Quantity, Reading
from reports.text import Text
from rig.evidence.states import (
    EVEN_FLASHES,
    FLASHING,
    LONG_FLASHES,
    SHORT_FLASHES,
    Flashing,
    Levels,
    Mark,
    Span,
    State,
)
from rig.family import Code
from rig.limits import Figure
from rig.marks import both_ways, commissioning, for_each, long, requirement, where
from rig.plan import Rig
from rig.rules import DOWN, UP
from rig.sites.block import BlockSite
from rig.sites.crossing import CrossingSite
from rig.sites.esso import EssoSite, TrackSection
from rig.sites.maps import MapsSite
from rig.sites.routes import Route
from rig.sites.site import Site
from rig.trains.journey import EVEN, ODD, Direction, Journey, Line, Unseen
from rig.trains.motion import Profile
from rig.trains.vehicles import (
    LIGHT_ENGINE,
    TRACK_MACHINE,
    Consist,
    Vehicle,
    freight_train,
    passenger_train,
)

__all__ = [
    "DOWN", "EVEN", "EVEN_FLASHES", "FLASHING", "KMH", "LIGHT_ENGINE", "LONG_FLASHES", "MIN", "MS",
    "ODD", "SHORT_FLASHES", "TRACK_MACHINE", "UP", "BlockSite", "Code", "Consist", "CrossingSite",
    "Direction", "EssoSite", "Figure", "Flashing", "Journey", "Levels", "Line", "MapsSite", "Mark",
    "Profile", "Quantity", "Reading", "Rig", "Route", "S", "Site", "Span", "State", "Text",
    "TrackSection", "Unseen", "Vehicle", "both_ways", "commissioning", "for_each",
    "freight_train", "long", "passenger_train", "requirement", "where",
]  # fmt: skip
