"""What the drivers of digital inputs and outputs have in common."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import partial

from drivers.clock import MS, Interval
from drivers.common.text import Text
from drivers.common.units import ShortTime
from drivers.errors import InputError
from drivers.instrument import Context, Input, Settings
from drivers.polling import AUDIT, PolledInstrument
from drivers.ports import Output
from drivers.trace import Log
from drivers.worker import Worker

_NO_INPUT_LAG = Text(
    "no input_lag is stated; its inputs are taken to follow the contacts at once",
    "не задан input_lag; считается, что входы реагируют мгновенно",
)
_NO_OUTPUT_LAG = Text(
    "no output_lag is stated; its contacts are taken to have moved by their read-back",
    "не задан output_lag; считается, что к обратному чтению контакты уже переключились",
)


class DigitalSettings(Settings):
    """The timing keys that all digital I/O drivers have in a bench file."""

    poll: ShortTime = 1 * MS  # the pause between polls
    input_lag: ShortTime | None = None  # the longest time to detect a change
    output_lag: ShortTime | None = None  # the longest time from a command until the contact moves
    blind_after: ShortTime = 500 * MS  # samples further apart than this may hide a whole pulse


@dataclass
class Sampler:
    """Gives each change the interval from the last sample without it to the first with it."""

    lag: int
    blind_after: int
    seen_until: int | None = None

    def record(self, levels: Iterable[tuple[Log, bool]], sampled: Interval) -> int:
        """The sample was taken at some instant in `sampled`. Returns the width of its edges."""
        since = sampled.earliest - self.lag if self.seen_until is None else self.seen_until
        for log, level in levels:
            if sampled.latest - since - self.lag > self.blind_after:
                log.go_blind(since)
            log.see(level, since, sampled.latest)
        self.seen_until = sampled.earliest - self.lag
        return sampled.latest - since


@dataclass(frozen=True)
class Relay:
    """An Output made from a driver's own method."""

    drive: Callable[[bool], Interval]

    def set(self, level: bool) -> Interval:
        return self.drive(level)


class DigitalInstrument(PolledInstrument):
    """The base class of drivers with digital inputs and relay outputs."""

    settings: DigitalSettings
    output_noun = "coil"
    pause = AUDIT

    def __init__(self, settings: DigitalSettings, context: Context, worker: Worker) -> None:
        super().__init__(settings, context, worker)
        self.output_lag = settings.output_lag or 0

    def watch(self, where: Input, log: Log) -> None:
        self._add_input(where, log)
        self.pause = min(self.pause, self.settings.poll)
        self._assume(self.settings.input_lag, _NO_INPUT_LAG)

    def output(self, number: int) -> Output:
        self._add_output(number)
        self._commanded[number] = False
        self._assume(self.settings.output_lag, _NO_OUTPUT_LAG)
        return Relay(lambda level: self._do(partial(self._set, number, level)))

    def _assume(self, lag: int | None, words: Text) -> None:
        if lag is None:
            self.assumptions = sorted({*self.assumptions, words}, key=repr)

    def _set(self, number: int, level: bool) -> Interval:
        self._audit_if_due()  # after a stall, the write would hide that a watchdog has tripped
        asked = self.clock.now()
        self._commanded[number] = level
        self._write(number, self._commanded)
        self._worker.poll_now()  # the equipment reacts now, so keep the gap between samples short
        self._audit()
        return Interval(asked, self.clock.now() + self.output_lag)

    def _switch_off(self, number: int) -> None:
        self._write(number, {})

    def _add_input(self, where: Input, log: Log) -> None:
        raise NotImplementedError

    def _add_output(self, number: int) -> None:
        raise NotImplementedError

    def _write(self, number: int, levels: dict[int, bool]) -> None:
        """Writes this output and all that share its word.

        An output not in `levels` goes off. The word is never read first, because a late reply could
        be mistaken for it and switch relays on.
        """
        raise NotImplementedError


def plain_number(where: Input) -> int:
    if where.table or where.bit is not None:
        raise InputError("`table` and `bit` are for Modbus", "`table` и `bit` — для Modbus")
    return where.number
