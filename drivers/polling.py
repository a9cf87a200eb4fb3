"""The base of our drivers: served by a worker, failing once and for all, insisting on safety."""

import time
from collections.abc import Callable
from contextlib import suppress
from functools import partial
from typing import TypeVar

from drivers.clock import MS, Interval, S
from drivers.errors import RailrigError, RigError
from drivers.instrument import Context, Instrument, Settings
from drivers.worker import Worker, as_ours

SAFE_WITHIN = 4 * S  # no new attempt at switching off starts after this, or four time-outs
_T = TypeVar("_T")


class PolledInstrument(Instrument):
    """Its hooks, from `_connect` down, all run on the worker's thread."""

    pause = 500 * MS  # between polls

    def __init__(self, settings: Settings, context: Context, worker: Worker | None = None) -> None:
        super().__init__(settings, context)
        self._worker = worker or Worker()
        self._failure: RailrigError | None = None
        self._driving = False
        self._finished = False

    def open(self, drive: bool) -> None:
        self._worker.acquire()
        self._worker.call(partial(self._open, drive))

    def seen_until(self) -> int:
        if self._failure:
            raise self._failure
        return self._seen_until()

    def make_safe(self) -> None:
        self._finished = True
        if unconfirmed := self._worker.call(self._insist_on_off):
            outputs = ", ".join(unconfirmed)
            raise RigError(
                f"{outputs} MAY STILL BE ENERGISED; switch the bench off by hand",
                f"{outputs}: ВОЗМОЖНО, НЕ ОБЕСТОЧЕНО; отключите стенд вручную",
            )

    def close(self) -> None:
        self._worker.call(partial(self._worker.stop_polling, self._poll_or_fail))
        self._worker.release(self._disconnect)

    def _do(self, job: Callable[[], _T]) -> _T:
        """Runs a port's request. After one failure nothing that it answers is trusted."""

        def guarded() -> _T:
            if self._failure or self._finished:
                raise self._failure or RigError("it has been made safe", "прибор уже отключён")
            try:
                return job()
            except Exception as error:
                self._fail(error)
                raise

        return self._worker.call(guarded)

    def _open(self, drive: bool) -> None:
        try:
            self._connect()
            self.energised = self._read_energised()
            self._driving = drive
            if drive:
                self._prepare()
            self._poll()
        except Exception as error:
            self._fail(error)
            raise
        self._worker.poll(self._poll_or_fail, self.pause)

    def _poll_or_fail(self) -> None:
        try:
            self._poll()
        except Exception as error:
            self._fail(error)

    def _fail(self, error: Exception) -> None:
        self._failure = self._failure or as_ours(error)
        self._worker.stop_polling(self._poll_or_fail)

    def _insist_on_off(self) -> list[str]:
        """Only a read-back taken after the commands counts."""
        if not self._driving or not self._outputs():
            return []
        deadline = self.clock.now() + max(SAFE_WITHIN, 4 * self.settings.timeout)
        energised = self._outputs()
        for attempt in range(3):
            steps = [self._reconnect] if attempt or self._failure else []
            for step in [*steps, *self._off_commands()]:
                if self.clock.now() < deadline:
                    with suppress(Exception):  # the next command may still get through
                        step()
            with suppress(Exception):
                energised = self._read_energised()
            if not energised or self.clock.now() > deadline:
                break
        return energised

    def _timed(self, request: Callable[[], _T]) -> tuple[_T, Interval]:
        asked = self.clock.now()
        answer = request()
        answered = self.clock.now()
        self.round_trips.append(answered - asked)
        return answer, Interval(asked, answered)

    def _soon(self, condition: Callable[[], bool], within: int) -> bool:
        deadline = self.clock.now() + within
        while not condition():
            if self.clock.now() > deadline:
                return False
            time.sleep(0.05)
        return True

    def _connect(self) -> None:
        raise NotImplementedError

    def _disconnect(self) -> None:
        raise NotImplementedError

    def _reconnect(self) -> None:
        """A fresh connection holds no stale reply."""

    def _prepare(self) -> None:
        """Switch everything off without a glitch, then set the instrument up."""

    def _poll(self) -> None:
        raise NotImplementedError

    def _seen_until(self) -> int:
        return self.clock.now()

    def _outputs(self) -> list[str]:
        """The names of the outputs that the bench uses."""
        return []

    def _read_energised(self) -> list[str]:
        return []

    def _off_commands(self) -> list[Callable[[], None]]:
        return []
