"""What a barrier and a road blocker have in common: travel between two end contacts."""

from drivers.emulated.circuit import Wire
from drivers.emulated.kit import Kit


class Drive:
    """A drive that starts open to the road. Closing has priority, and a jam stops it in place."""

    def __init__(self, kit: Kit, travel: int, jammed: Wire) -> None:
        self.closing, self.opening = Wire(), Wire()
        self.open, self.closed = Wire(True), Wire()
        self._kit, self._travel, self._jammed = kit, travel, jammed
        self._gone = 0  # the position, as travel time from the open end
        self._direction, self._since, self._arrival = 0, 0, kit.timer()
        for wire in self.closing, self.opening, jammed:
            wire.on_change(self._move)

    def _move(self) -> None:
        self._gone += self._direction * (self._kit.now - self._since)
        self._since = self._kit.now
        wanted = 0 if self._jammed else 1 if self.closing else -1 if self.opening else 0
        to_go = {1: self._travel - self._gone, -1: self._gone, 0: 0}[wanted]
        self._direction = wanted if to_go else 0
        if to_go:
            self._arrival.start(to_go, self._move)
        else:
            self._arrival.stop()
        self.open.set(self._gone == 0 and not self._direction)
        self.closed.set(self._gone == self._travel and not self._direction)
