"""Keysight 34401A and 3446xA."""

from functools import partial
from typing import Annotated, NamedTuple

from pydantic import Field

from drivers.clock import S
from drivers.common.text import Text
from drivers.common.units import ShortTime
from drivers.instrument import Context
from drivers.ports import Meter, Quantity, Reading
from drivers.scpi.base import ScpiInstrument, ScpiSettings

OVERLOAD = 9e37
PerCent = Annotated[float, Field(ge=0, le=100)]


class Accuracy(NamedTuple):
    """A meter function's SCPI name and its measurement error."""

    function: str
    of_reading: float  # per cent
    of_range: float  # per cent
    added: float = 0.0


# These figures are assumed. Each covers all ranges, and should be no better than any meter's own.
_ACCURACY = {
    Quantity.DC_VOLTS: Accuracy("VOLT:DC", 0.01, 0.01),
    Quantity.AC_VOLTS: Accuracy("VOLT:AC", 0.1, 0.05),
    Quantity.DC_AMPS: Accuracy("CURR:DC", 0.25, 0.03),
    Quantity.AC_AMPS: Accuracy("CURR:AC", 0.25, 0.06),
    Quantity.OHMS: Accuracy("RES", 0.05, 0.01, added=0.2),  # the leads, with two wires
}
_HIGHEST_RANGE = 1e7  # on higher resistance ranges the figure above does not hold


class MultimeterSettings(ScpiSettings):
    """The bench file keys of a multimeter."""

    timeout: ShortTime = Field(5 * S, gt=0)
    accuracy: dict[Quantity, tuple[PerCent, PerCent]] = {}  # per cent of reading, and of range


class KeysightDmm(ScpiInstrument):
    """The driver of a Keysight 34401A or 3446xA multimeter."""

    settings_model = MultimeterSettings
    settings: MultimeterSettings
    model = r"34401A|3446\dA"

    def __init__(self, settings: MultimeterSettings, context: Context) -> None:
        super().__init__(settings, context)
        self.needs_remote = settings.url.upper().startswith("ASRL")

    def meter(self) -> Meter:
        if set(self.settings.accuracy) != set(Quantity):
            self.assumptions = [
                Text(
                    "where the bench file gives no accuracy, an assumed one is used",
                    "где погрешность не задана в файле стенда, она принята условно",
                )
            ]
        return self

    def read(self, quantity: Quantity) -> Reading | None:
        return self._do(partial(self._reading, quantity))

    def _reading(self, quantity: Quantity) -> Reading | None:
        accuracy = _ACCURACY[quantity]
        value = self._number(query := f"MEAS:{accuracy.function}? DEF,DEF")
        full_scale = self._number(f"{accuracy.function}:RANG?")
        self._check_accepted(query)  # this also shows that neither number was stale
        if not (abs(value) < OVERLOAD and 0 < full_scale <= _HIGHEST_RANGE):  # NaN fails this too
            return None
        of_reading, of_range = self.settings.accuracy.get(quantity, accuracy[1:3])
        error = (abs(value) * of_reading + full_scale * of_range) / 100 + accuracy.added
        return Reading(value, value - error, value + error)
