"""СУЩПС: the keeper's panel; and the relays that tell the interlocking (1.2.22)."""

from drivers.emulated.circuit import Wire, parallel
from drivers.emulated.crossing.core import Core
from drivers.emulated.kit import Kit, Part


class Keeper(Part):
    """The keeper's panel. A button that the site does not have reads as never pressed."""

    def __init__(self, kit: Kit, core: Core) -> None:
        layout, state = core.layout, core.state

        def button(name: str, fitted: int = 1) -> Wire:
            there = layout.keeper and fitted
            return core.rack.contact("МКщ", kit.control(name)) if there else Wire()

        self.hold = button("ПОДДЕРЖАНИЕ", layout.barriers)
        self.protect = button("ЗАГРАЖДЕНИЕ", layout.protecting_signals)
        self.sensors = button("ВКЛ-КЗК", layout.blockers)
        state.demanded.add(self.closes(button("ЗАКРЫТИЕ"), self.protect))
        lamps = {
            "ЧП": parallel(*(track.calls[0] for track in core.tracks)),
            "НП": parallel(*(track.calls[1] for track in core.tracks)),
            "ОТКАЗ": parallel(state.pre_failure, state.emergency, core.counters_in_fault),
        }
        for name, lit in lamps.items() if layout.keeper else ():
            kit.lamp(f"ЩИТОК.{name}", core.rack.switch("МВИщ", lit))

    def closes(self, close: Wire, protect: Wire) -> Wire:
        """The request to close. The button that stops the trains closes the road too."""
        return close | protect


class Interlocking(Part):
    """The relays зГ, КзП, КПО and КП, which report the crossing's state to the interlocking."""

    def __init__(
        self, kit: Kit, core: Core, protected: Wire, dark: Wire, level: Wire | None
    ) -> None:
        state = core.state
        relays = {
            "зГ": ~protected,
            "КПО": ~(dark & state.lights),
            "КП": ~self.failure(state.pre_failure, state.emergency | core.counters_in_fault),
        }
        for name, up in (relays | ({} if level is None else {"КзП": level})).items():
            core.rack.relay("МРВ2", name, up)

    def failure(self, pre_failure: Wire, emergency: Wire) -> Wire:
        return pre_failure | emergency
