"""The base of the polled drivers. A worker serves them, and their first failure is permanent."""

import time
from collections.abc import Callable
from contextlib import suppress
from functools import partial
from typing import ClassVar, TypeVar

from drivers.clock import MS, Interval, S
from drivers.errors import RailrigError, RigError
from drivers.instrument import Context, Instrument, Settings
from drivers.instrument_errors import no_answer, not_followed
from drivers.worker import Worker, as_ours

SAFE_WITHIN = 4 * S  # attempts to switch off start within this time or four timeouts, if longer
HUNG = 10 * S  # any request is abandoned after this time plus eight timeouts
AUDIT = 250 * MS  # between read-backs of the outputs, which also feed a watchdog
_T = TypeVar("_T")


class PolledInstrument(Instrument):
    """An instrument that a worker thread polls. All hooks from `_connect` on run on that thread."""

    output_noun: ClassVar[str] = "channel"
    pause = 500 * MS  # between polls

    def __init__(self, settings: Settings, context: Context, worker: Worker | None = None) -> None:
        super().__init__(settings, context)
        self._worker = worker or Worker()
        self._commanded: dict[int, bool] = {}  # the outputs that the bench uses
        self._failure: RailrigError | None = None
        self._driving = self._finished = False
        self._polled = self._audited = 0
        # A library's own timeout misses some cases, such as endless data or a write that blocks.
        self._patience = HUNG + 8 * settings.timeout

    def open(self, drive: bool) -> None:
        self._worker.acquire()
        self._call(partial(self._open, drive))

    def seen_until(self) -> int:
        now = self.clock.now()
        woke = max((sleep.latest for sleep in self.clock.sleeps()), default=0)
        if now - max(self._polled, woke) > self._patience:
            self._failure = self._failure or no_answer(self._patience)
        if self._failure:
            raise self._failure
        return self._seen_until()

    def make_safe(self) -> None:
        self._finished = True
        unconfirmed = list(self._commanded) if self._driving else []
        with suppress(RigError):
            more = sum(self._commanded.values()) * self.settings.timeout
            unconfirmed = self._worker.call(self._insist_on_off, self._patience + more)
        if outputs := ", ".join(map(self._name, unconfirmed)):
            raise RigError(
                f"{outputs} MAY STILL BE ENERGISED; switch the bench off by hand",
                f"{outputs}: ВОЗМОЖНО, НЕ ОБЕСТОЧЕНО; отключите стенд вручную",
            )

    def audit(self) -> None:
        self._do(self._audit)

    def close(self) -> None:
        self._worker.stop_polling(self._poll_or_fail)
        self._worker.release(self._disconnect, SAFE_WITHIN)

    def take_over(self, disarm_watchdog: bool) -> None:
        """Starts driving after `open(drive=False)`, without changing the outputs."""

        def adopt() -> None:
            self._ready_by_hand(disarm_watchdog)
            self._commanded |= self._read_back()
            self._driving = True

        self._do(adopt)

    def is_energised(self, number: int) -> bool:
        return self._do(self._read_back)[number]

    def _call(self, job: Callable[[], _T]) -> _T:
        return self._worker.call(job, self._patience)

    def _do(self, job: Callable[[], _T]) -> _T:
        """Runs a port's request. After one failure, no answer from the instrument is trusted."""

        def guarded() -> _T:
            if self._failure or self._finished:
                raise self._failure or RigError("it has been made safe", "прибор уже отключён")
            try:
                return job()
            except Exception as error:
                self._fail(error)
                raise

        return self._call(guarded)

    def _open(self, drive: bool) -> None:
        try:
            self._connect(drive)
            self._driving = drive
            self.energised = [self._name(number) for number in self._energised()]
            if drive:
                self._prepare()
            self._poll()
        except Exception as error:
            self._fail(error)
            raise
        self._polled = self.clock.now()
        self._worker.poll(self._poll_or_fail, self.pause)

    def _poll_or_fail(self) -> None:
        try:
            self._poll()
            self._audit_if_due()
        except Exception as error:
            self._fail(error)
        self._polled = self.clock.now()

    def _fail(self, error: Exception) -> None:
        self._failure = self._failure or as_ours(error)
        self._worker.stop_polling(self._poll_or_fail)

    def _audit_if_due(self) -> None:
        if not self._finished and self.clock.now() - self._audited > AUDIT:
            self._audit()

    def _audit(self) -> None:
        self._audited = self.clock.now()
        for number, level in self._read_back().items():
            if self._driving and level != self._commanded[number]:
                raise not_followed(self._name(number), not level)

    def _energised(self) -> list[int]:
        self._resynchronise()
        return [number for number, level in self._read_back().items() if level]

    def _switch_all_off(self) -> None:
        for number in self._commanded:
            self._switch_off(number)

    def _insist_on_off(self) -> list[int]:
        """Returns the outputs that a read-back after the commands did not show to be off."""
        energised = sorted(self._commanded, key=lambda number: not self._commanded[number])
        deadline = self.clock.now() + max(SAFE_WITHIN, 4 * self.settings.timeout)
        for attempt in range(3):
            if not (self._driving and energised) or self.clock.now() > deadline:
                break
            if attempt or self._failure:
                _succeeds(self._reconnect)
            in_step = False  # once a command is answered, no older reply is still on its way
            for number in energised:
                # Each output that is on gets one command, however long a silent instrument takes.
                if self.clock.now() < deadline or (self._commanded[number] and not attempt):
                    in_step = _succeeds(partial(self._switch_off, number))
            if in_step:
                with suppress(Exception):
                    energised = self._energised()
        return energised if self._driving else []

    def _name(self, number: int) -> str:
        return f"{self.output_noun} {number}"

    def _timed(self, request: Callable[[], _T]) -> tuple[_T, Interval]:
        asked = self.clock.now()
        answer = request()
        answered = self.clock.now()
        self.round_trips.append(answered - asked)
        return answer, Interval(asked, answered)

    def _soon(self, condition: Callable[[], bool], within: int) -> bool:
        deadline = self.clock.now() + within
        while self.clock.now() < deadline:
            if condition():
                return True
            time.sleep(0.02)
        return condition()  # this process may have stalled until the deadline

    def _connect(self, drive: bool) -> None:
        """Open the link and identify the instrument. If this raises, nothing is ever written."""
        raise NotImplementedError

    def _disconnect(self) -> None:
        raise NotImplementedError

    def _reconnect(self) -> None:
        """Open the link again after a failure."""

    def _resynchronise(self) -> None:
        """Make sure that the next reply is the answer to the next request."""

    def _prepare(self) -> None:
        """Switch everything off without a glitch, then set the instrument up."""

    def _ready_by_hand(self, disarm_watchdog: bool) -> None:
        """Enable the outputs, and add to `_commanded` any that the same write would change."""

    def _poll(self) -> None:
        """Update the logs of the inputs."""

    def _seen_until(self) -> int:
        return self.clock.now()

    def _read_back(self) -> dict[int, bool]:
        """The level of each output in `_commanded`."""
        return {}

    def _switch_off(self, number: int) -> None:
        """Switch one output off without needing a reply, as a silent instrument may still obey."""
        raise NotImplementedError


def _succeeds(step: Callable[[], None]) -> bool:
    try:
        step()
    except Exception:  # the next step may still get through
        return False
    return True
