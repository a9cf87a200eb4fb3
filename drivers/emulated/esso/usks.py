"""A pair of УСКС, and the link between them (1.2.4, tables 6, 7 and В.1)."""

from drivers.clock import MS
from drivers.emulated.circuit import Wire, parallel
from drivers.emulated.esso.supply import Post
from drivers.emulated.kit import Kit, Part
from drivers.ports import Quantity

_ZERO_DB = 0.775  # volts across 600 Ω


class Usks(Part):
    """The link to a remote counting point through a pair of УСКС."""

    WATTS = 1.5
    SENDS = (("line", 0.0), ("channel", -13.0))  # dB
    HEARS_DOWN_TO = -29.0
    OWN_DELAY = 0

    def __init__(self, kit: Kit, post: Post, point: str, link: str) -> None:
        name = f"{point}.УСКС"
        live, self._slow = post.device(name, self.WATTS), kit.fault(f"{name}.ЗАДЕРЖКА")
        faint = Wire()
        if link != "rs485":
            volts = kit.spread(_ZERO_DB * 10 ** (dict(self.SENDS)[link] / 20), 0.05)
            kit.meter(f"U-{name}", Quantity.AC_VOLTS, lambda: volts if live else 0.0)
            faint = kit.fault(f"{name}.ЗАТУХАНИЕ") & Wire(self.HEARS_DOWN_TO > -25)
        self.down = parallel(
            ~live, faint, *(kit.fault(f"{name}.{f}") for f in ("ОБРЫВ", "ИНВЕРСИЯ"))
        )

    @property
    def delay(self) -> int:
        return self.OWN_DELAY + (9 * MS if self._slow else 0)
