"""A level crossing."""

from typing import Self

from pydantic import Field, model_validator

from drivers.emulated.equipment import Layout
from drivers.files.schema import Section
from drivers.files.units import KMH, Length
from rig.sites.site import Site, at_most
from rig.trains.journey import Line

ROAD_ZONE = 25.0  # metres either side of the road's axis, УЖДА-12-20 РЭ 1.2.1.1


class CrossingTrack(Section):
    """How far from the road's axis a train of each direction is first counted."""

    even_approach: Length = Field(gt=ROAD_ZONE)
    odd_approach: Length = Field(gt=ROAD_ZONE)


class CrossingSite(Site):
    tracks: list[CrossingTrack] = Field(min_length=1)
    barriers: int = Field(ge=0)

    @model_validator(mode="after")
    def _within_the_manual(self) -> Self:
        clause = "УЖДА-12-20 РЭ, 1.1.4"
        at_most("line_speed", self.line_speed / KMH, 360, clause)
        at_most("tracks", len(self.tracks), 5, clause)
        at_most("barriers", self.barriers, 4, clause)
        return self

    @property
    def lines(self) -> list[Line]:
        return [
            {
                f"ПС{number}1": -track.even_approach,
                f"ПС{number}2": -ROAD_ZONE,
                f"ПС{number}3": ROAD_ZONE,
                f"ПС{number}4": track.odd_approach,
            }
            for number, track in enumerate(self.tracks, 1)
        ]

    @property
    def layout(self) -> Layout:
        return Layout(super().layout.tracks, self.barriers)
