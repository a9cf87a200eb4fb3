"""The tests of a spread run, which its workers take one by one through a folder."""

import hashlib
import os
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path


@dataclass(frozen=True)
class Backlog:
    """The folder through which workers share out the tests, and hear of a stop."""

    folder: Path

    def take(self, test: str) -> bool:
        """Claims a test. Returns True for exactly one of the workers that ask."""
        try:
            self._mark(test).touch(exist_ok=False)
        except FileExistsError:
            return False
        return True

    def has(self, test: str) -> bool:
        return not self._mark(test).exists()

    def expect(self, worker: str) -> None:
        self._seat(worker).touch()

    def join(self, worker: str) -> None:
        """From now on this process gets the signal that stops the run, even one already sent."""
        self._seat(worker).write_text(str(os.getpid()))
        with suppress(FileNotFoundError, ValueError):
            os.kill(os.getpid(), int((self.folder / "signal").read_text()))

    def leave(self, worker: str) -> bool:
        """True if nobody is left."""
        self._seat(worker).unlink(missing_ok=True)
        return not any(self.folder.glob("worker-*"))

    def stop(self, signal: int) -> None:
        (self.folder / "signal").write_text(f"{signal:d}")
        for seat in self.folder.glob("worker-*"):
            with suppress(OSError, ValueError):  # it has left, or has yet to join
                os.kill(int(seat.read_text()), signal)

    def _seat(self, worker: str) -> Path:
        return self.folder / f"worker-{worker}"

    def _mark(self, test: str) -> Path:
        return self.folder / hashlib.sha256(test.encode()).hexdigest()


@dataclass(frozen=True)
class WorkerShare:
    """A worker's share of a run that is spread over several places."""

    worker: str
    names: Sequence[str]  # of the places that it may take; none if there are too few
    backlog: Backlog
