"""What is installed at a МАПС crossing."""

from dataclasses import dataclass

from drivers.emulated.equipment import Layout


@dataclass(frozen=True)
class MapsLayout(Layout):
    """The options and the straps of a МАПС crossing."""

    reclosure: int
    white_light: bool
    relay_cabinet: bool
    notices: tuple[str, ...]  # from a station: Ч for even trains, Н for odd ones
    shunting_delay: int
