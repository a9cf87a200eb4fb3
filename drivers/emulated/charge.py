"""The remaining charge of a battery."""

from drivers.common.units import HOUR
from drivers.emulated.kit import Kit


class Charge:
    """A charge that starts full and gains `rate` per hour.

    Call `reckon` before changing the rate.
    """

    def __init__(self, kit: Kit, full: float) -> None:
        self.full = self.left = full
        self.rate = 0.0
        self._kit, self._since = kit, kit.now

    def reckon(self) -> None:
        gained = self.rate * (self._kit.now - self._since) / HOUR
        self.left, self._since = min(max(self.left + gained, 0.0), self.full), self._kit.now
