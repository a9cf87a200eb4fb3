"""A station unit's reset input (УКП 1.5.6, table 7; МПАБ 1.2.9.1, 1.7.5.6, table 8)."""

from collections.abc import Callable

from drivers.clock import MS, S
from drivers.emulated.circuit import Wire
from drivers.emulated.kit import Kit, Part
from drivers.emulated.srp.errors import Cause, Errors
from drivers.emulated.srp.line import Request


class ResetInput(Part):
    """The reset input, which checks the pulse's length and waits for the other station."""

    SHORTEST, LONGEST = 500 * MS, 10 * S
    WINDOW = 60_300 * MS  # a minute, plus the time for the other unit's telegram to arrive
    REPEATED_FOR = 1 * S  # once both have asked, so that every unit hears it
    FAR_SHOWS = "-А-"  # while the unit's own point shows А-А, МПАБ 2.3.4.5

    def __init__(
        self, kit: Kit, errors: Errors, obeyed: Callable[[], bool], changed: Callable[[], object]
    ) -> None:
        self.signal = Wire()
        self.request = Request.NONE
        self._kit, self._errors, self._obeyed, self._changed = kit, errors, obeyed, changed
        self._window, self._too_long, self._repeating = kit.timer(), kit.timer(), kit.timer()
        self._began = 0
        self.signal.on_rise(self._begin)
        self.signal.on_fall(self._end)

    def answered(self) -> None:
        self._repeating.start(self.REPEATED_FOR, self.withdraw)

    def follow(self, partner_pressing: bool) -> None:
        waiting = self._window.running or self._repeating.running or partner_pressing
        if self.request is Request.MADE and not waiting:
            self.withdraw()
            self._errors.report(Cause.RESET_UNANSWERED)

    def withdraw(self) -> None:
        self._too_long.stop()
        self._ask(Request.NONE)

    def _begin(self) -> None:
        if self._obeyed():
            self._began = self._kit.now
            self._repeating.stop()
            self._window.start(self.WINDOW, self._changed)
            self._too_long.start(self.LONGEST, self._refuse)
            self._ask(Request.PRESSING)

    def _end(self) -> None:
        if self.request is Request.PRESSING:
            self._too_long.stop()
            if self._kit.now - self._began < self.SHORTEST:
                self._refuse()
            else:
                self._ask(Request.MADE)

    def _refuse(self) -> None:
        self.withdraw()
        self._errors.report(Cause.RESET_PULSE)

    def _ask(self, request: Request) -> None:
        self.request = request
        self._changed()


class UkpResetInput(ResetInput):
    """The reset input of УКП СО-У. Its manual gives no time window, so it uses that of МПАБ."""

    SHORTEST = 200 * MS
    FAR_SHOWS = "А-А"  # УКП 3.4.1
