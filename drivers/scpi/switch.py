"""Keysight 34970A and 34972A, for fault relays and for routing a meter."""

from collections.abc import Callable
from functools import partial

from drivers.clock import Interval
from drivers.complaints import not_followed
from drivers.digital import Relay
from drivers.instrument import Context, Settings, check_channel
from drivers.ports import Output
from drivers.scpi.base import ScpiInstrument

CHANNELS = [slot * 100 + number for slot in (1, 2, 3) for number in range(1, 49)]


class Keysight34970(ScpiInstrument):
    model = r"3497[02]A"
    serial_line_end = "\r\n"

    def __init__(self, settings: Settings, context: Context) -> None:
        super().__init__(settings, context)
        self._commanded: dict[int, bool] = {}

    def output(self, number: int) -> Output:
        check_channel(number, CHANNELS)
        self._commanded[number] = False
        return Relay(lambda level: self._do(partial(self._set, number, level)))

    def _prepare(self) -> None:
        self._errors()
        for number in self._commanded:
            self._set(number, False)

    def _set(self, number: int, closed: bool) -> Interval:
        asked = self.clock.now()
        self._commanded[number] = closed
        self._command(f"ROUT:{'CLOS' if closed else 'OPEN'} (@{number})")
        done = self._soon(lambda: self._boolean("ROUT:DONE?"), self.settings.timeout)
        if not done or self._is_closed(number) != closed:
            raise not_followed(f"channel {number}", closed)
        return Interval(asked, self.clock.now())

    def _is_closed(self, number: int) -> bool:
        return self._boolean(f"ROUT:CLOS? (@{number})")

    def _poll(self) -> None:
        for number, closed in self._commanded.items():
            if self._is_closed(number) != closed and self._driving and not self._finished:
                raise not_followed(f"channel {number}", closed)

    def _outputs(self) -> list[str]:
        return [f"channel {number}" for number in self._commanded]

    def _read_energised(self) -> list[str]:
        self._identify()
        return [f"channel {number}" for number in self._commanded if self._is_closed(number)]

    def _off_commands(self) -> list[Callable[[], None]]:
        return [partial(self._send, f"ROUT:OPEN (@{number})") for number in self._commanded]
