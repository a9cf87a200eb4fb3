"""The post's two supplies: П24, and the supply of the reset inputs (table В.1)."""

from drivers.emulated.circuit import Wire
from drivers.emulated.kit import Kit, Part
from drivers.emulated.rail import Rail, changeover
from drivers.ports import Quantity


class Post(Part):
    """The supplies of the post, which feed its devices and its reset inputs."""

    WORKS_ON = 19.0, 32.0
    ONE_FROM = 12.0  # volts on a reset input
    INPUT_OHMS, INPUT_DROP = 1430.0, 0.7

    def __init__(self, kit: Kit) -> None:
        self._kit = kit
        too_high = kit.inner_fault("П24.ПЕРЕНАПРЯЖЕНИЕ")
        self._rail = rail = changeover(too_high, kit.supply("П24", 24, most=26.4), Rail(29))
        self._good = rail.powers(0, *self.WORKS_ON)
        self._resets = resets = kit.supply("СЛЗ", 24, most=30)
        self._one = resets.powers(0, self.ONE_FROM)
        self._ohms = kit.spread(self.INPUT_OHMS, 0.04)
        kit.meter("U-П24", Quantity.DC_VOLTS, lambda: rail.volts)
        kit.meter("I-СЛЗ", Quantity.DC_AMPS, lambda: resets.amps)

    def device(self, name: str, watts: float, off: Wire | None = None) -> Wire:
        """Connects a device to П24 through a meter.

        The returned wire shows whether it has power.
        """
        live, rail = self._good if off is None else self._good & ~off, self._rail
        drawn = self._kit.spread(watts, 0.08)
        rail.loads.append(lambda: drawn if live else 0.0)
        self._kit.meter(f"I-{name}", Quantity.DC_AMPS, lambda: drawn / rail.volts if live else 0.0)
        return live

    def input(self, name: str) -> Wire:
        """Adds a reset input. The returned wire shows whether it reads 1."""
        contact, rail = self._kit.control(name), self._resets
        rail.loads.append(lambda: rail.volts * self._input_amps() if contact else 0.0)
        return contact & self._one

    def _input_amps(self) -> float:
        return max(self._resets.volts - self.INPUT_DROP, 0) / self._ohms
