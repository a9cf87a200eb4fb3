"""What is installed at an АППС crossing."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from drivers.emulated.equipment import Layout


@dataclass(frozen=True)
class CrossingLayout(Layout):
    """The equipment of an АППС crossing, or the modules on a repair shop's bench."""

    signals: int = 0
    sounders: int = 0
    barriers: int = 0
    blockers: int = 0
    protecting_signals: int = 0
    keeper: bool = False
    standby: bool = False
    automatic_block: bool = False
    countdown: bool = False
    strip: bool = False
    reclosure: int = 0
    addresses: Mapping[str, int] = field(default_factory=dict)  # of its modules
    modules: tuple[str, ...] = ()  # on a repair shop's bench, in place of a crossing
