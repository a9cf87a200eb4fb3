"""What the road signals and the station show (4.4, sheet 23)."""

from enum import Enum

from rig import DOWN, FLASHING, UP, Site, State
from testplans.shared.wiring import Steady

SUPERVISION = "зПП", "зПО", "кПП", "кПО"


class Indication(Enum):
    """A row of sheet 23: the supervision relays with the approach free, and with it occupied."""

    HEALTHY = "↑↓↑↓", "↓↓↑↓"
    DIMMED = "↓↑↑↓", ""  # or a white lamp is broken; the sheet has no row for a closed road
    ONE_FEEDER = "↓↑↓↑", "↓↓↓↑"
    PRE_FAILURE = "↑↓↓↑", "↓↓↓↑"
    DARK_SIGNAL = "↑↓↓↓", "↓↓↓↓"
    NO_SUPPLY = "↓↓↓↓", "↓↓↓↓"

    @property
    def free(self) -> Steady:
        return _relays(self.value[0])

    @property
    def occupied(self) -> Steady:
        return _relays(self.value[1])


def _relays(arrows: str) -> Steady:
    return {relay: arrow == "↑" for relay, arrow in zip(SUPERVISION, arrows, strict=False)}


class RoadSignals:
    """The levels of the road signals, the bell and their relays in each state of the crossing."""

    def __init__(self, site: Site) -> None:
        self.reds, self.whites = site.members("red"), site.members("white")
        self.flasher = ["ММ", "М1", "М2"] if site.has("white_light") else ["ММ", "М1"]

    @staticmethod
    def relays(level: bool) -> Steady:
        return dict.fromkeys(("ПВ1", "ПВ2"), level)

    @property
    def warning(self) -> Steady:
        """The steady signals of a closed road."""
        return self.relays(DOWN) | {"ППВ": DOWN, "ЗВОНОК": UP}

    @property
    def closed(self) -> dict[str, State]:
        return {**self.warning, **dict.fromkeys(self.reds, FLASHING)}

    @property
    def open(self) -> Steady:
        return self.relays(UP) | {"ППВ": UP, "ЗВОНОК": DOWN} | dict.fromkeys(self.reds, DOWN)

    @property
    def white_on(self) -> dict[str, State]:
        return dict.fromkeys(self.whites, FLASHING)

    @property
    def white_off(self) -> Steady:
        return dict.fromkeys(self.whites, DOWN)
