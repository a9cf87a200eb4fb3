"""Operates one channel of an instrument outside a run. The other channels do not change."""

from collections.abc import Callable, Iterator, Mapping
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from typing import TypeVar

from drivers import locks
from drivers.clock import MonotonicClock
from drivers.common.schema import validate_entry
from drivers.errors import InputError
from drivers.instrument import Context, Input, Instrument, driver_named
from drivers.polling import PolledInstrument
from drivers.trace import Log

_Port = TypeVar("_Port")


@dataclass(frozen=True)
class ByHand:
    """Manual access to an instrument.

    Each request connects and locks again, so it never blocks a run for long.
    """

    entry: Mapping[str, str]  # as in a bench file
    check: Callable[[Instrument], None]  # may refuse the instrument before it is opened
    out_of_service: bool = False
    disarm_watchdog: bool = False

    def input(self, number: int) -> bool:
        log = Log()
        with self._opened(lambda instrument: instrument.watch(Input(number), log)):
            return bool(log.level)

    def coil(self, number: int) -> bool:
        with self._opened(lambda instrument: instrument.output(number)) as (instrument, _):
            return instrument.is_energised(number)

    def power(self, channel: int) -> bool:
        with self._opened(lambda instrument: instrument.supply(channel)) as (instrument, _):
            return instrument.is_energised(channel)

    def set_coil(self, number: int, level: bool) -> None:
        with self._driven(lambda instrument: instrument.output(number), level) as output:
            output.set(level)

    def set_power(self, channel: int, setting: tuple[float, float] | None) -> None:
        """Sets the channel to these volts and amps, or switches it off if `setting` is None."""
        with self._driven(lambda instrument: instrument.supply(channel), bool(setting)) as supply:
            if setting:
                supply.set(*setting)
            supply.switch(bool(setting))

    @contextmanager
    def _driven(self, choose: Callable[[Instrument], _Port], energising: bool) -> Iterator[_Port]:
        if energising and not self.out_of_service:
            raise InputError(
                "railrig never drives equipment in service; once it is out of service, "
                "add `out_of_service: true` to this driver",
                "railrig не управляет действующей аппаратурой; когда она выведена из "
                "эксплуатации, добавьте этому драйверу `out_of_service: true`",
            )
        with self._opened(choose) as (instrument, port):
            instrument.take_over(self.disarm_watchdog and energising)
            try:
                yield port
            except BaseException:  # a supply in its current limit must not be left on
                instrument.make_safe()
                raise

    @contextmanager
    def _opened(
        self, choose: Callable[[Instrument], _Port]
    ) -> Iterator[tuple[PolledInstrument, _Port]]:
        driver = driver_named(self.entry.get("driver", ""))
        settings = validate_entry(driver.settings_model, self.entry)
        instrument = driver(settings, Context(MonotonicClock()))
        if not isinstance(instrument, PolledInstrument):
            raise InputError(
                f"the driver {settings.driver} cannot be worked by hand",
                f"драйвером {settings.driver} нельзя управлять вручную",
            )
        port = choose(instrument)
        self.check(instrument)
        with ExitStack() as held:
            for address in sorted(instrument.addresses):
                locks.claim(address, held)
            held.callback(instrument.close)
            instrument.open(drive=False)
            yield instrument, port
