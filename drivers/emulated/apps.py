"""АППС: a level crossing's cabinet, road signal and barriers (УЖДА-12-20 РЭ, 1.2)."""

from drivers.clock import MS, S
from drivers.emulated.barrier import Barrier
from drivers.emulated.circuit import Wire, series
from drivers.emulated.equipment import Layout
from drivers.emulated.kit import ORDINARY, Defect, Kit, Model, Part
from drivers.emulated.uvm import Timing, Track, Uvm
from drivers.ports import Quantity

BARRIER_TRAVEL = 9 * S  # assumed
_NOMINAL = 14 * S - ORDINARY.release  # ВЭМ's own release is part of the delay


class Crossing(Part):
    """Powered, with the road open."""

    BARRIER_DELAY = _NOMINAL
    TIMER_TOLERANCE = 0.02

    def __init__(self, kit: Kit, layout: Layout) -> None:
        self._kit = kit
        tracks = [Track() for _ in layout.tracks]
        timing = Timing(
            reaction=kit.time(Timing.reaction, 0.3),
            barrier_delay=kit.time(self.BARRIER_DELAY, self.TIMER_TOLERANCE),
            flash=kit.time(Timing.flash, 0.1),
        )
        uvm = Uvm(kit.env, tracks, timing)
        feeder = kit.supply("ФИДЕР", 220, most=242, ac=True)
        feeder.powers(150, least=171).feeds(uvm.power)
        kit.meter("U-ФИДЕР", Quantity.AC_VOLTS, lambda: feeder.volts)
        kit.control("ЗАКРЫТИЕ").feeds(uvm.close_button)
        kit.control("ПОДДЕРЖАНИЕ").feeds(uvm.hold_button)
        kit.control("ИВПК").feeds(uvm.reset_button)
        for names, track in zip(layout.tracks, tracks, strict=True):
            for name, point in zip(names, track.points, strict=True):
                kit.terminals.sensors[name] = point.zones
        flasher, lit = kit.relay("М", uvm.power & uvm.flasher), uvm.power & uvm.lights
        kit.terminals.indications.update({"А1Л": lit & ~flasher, "А2Л": lit & flasher})
        if layout.barriers:
            clutch = kit.relay("ВЭМ", uvm.clutch)
            kit.relay("КзП", series(*(self._barrier(side, uvm, clutch) for side in "АБ")))

    def _barrier(self, side: str, uvm: Uvm, clutch: Wire) -> Wire:
        """Those on one side of the railway move as one. Returns the contact that says level."""
        barrier = Barrier(self._kit.env, self._kit.time(BARRIER_TRAVEL, 0.1))
        clutch.feeds(barrier.clutch)
        self._kit.relay(f"ОШ{side}", uvm.motor(barrier.upright)).feeds(barrier.motor)
        return barrier.level


MODEL = Model(
    Crossing,
    {
        "barrier-early": Defect(Crossing, BARRIER_DELAY=_NOMINAL - 1100 * MS, TIMER_TOLERANCE=0),
        "barrier-late": Defect(Crossing, BARRIER_DELAY=_NOMINAL + 1100 * MS, TIMER_TOLERANCE=0),
        "vem-stuck": Defect("ВЭМ", welded=True),
    },
)
