"""Virtual time: a queue of actions, which run in order of time and then of scheduling.

The models need only callbacks. SimPy's events would cost a fifth of an emulator's time.
"""

from collections.abc import Callable
from heapq import heappop, heappush
from typing import Any

from drivers.clock import LONGEST

Action = Callable[[], object]
Entry = list[Any]  # its time, its number, and its action until that has run or is cancelled
ACTION = 2


class Environment:
    """The virtual clock and its queue of scheduled actions."""

    def __init__(self) -> None:
        self.now = 0
        self._agenda: list[Entry] = []
        self._entered = 0

    @property
    def next_due(self) -> int:
        return int(self._agenda[0][0]) if self._agenda else LONGEST

    def schedule(self, delay: int, action: Action) -> Entry:
        if delay < 0:
            raise ValueError(f"an action cannot be due {-delay} ns ago")
        self._entered += 1
        entry = [self.now + delay, self._entered, action]
        heappush(self._agenda, entry)
        return entry

    def run(self, deadline: int, done: Callable[[], bool] | None = None) -> bool:
        """Runs every action that is due by the deadline, unless `done` becomes true first."""
        agenda = self._agenda
        if done and done():
            return True
        while agenda and agenda[0][0] <= deadline:
            entry = heappop(agenda)
            if action := entry[ACTION]:
                self.now, entry[ACTION] = entry[0], None
                action()
                if done and done():
                    return True
        self.now = max(self.now, deadline)
        return False
