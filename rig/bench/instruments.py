"""A bench's instruments, which are opened, switched off and closed together."""

import threading
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack

from drivers import locks
from drivers.errors import RailrigError
from drivers.instrument import Instrument
from drivers.wheels import Player
from drivers.worker import as_ours
from rig.bench.parts import Control, Mounted

Failures = dict[Mounted, RailrigError]


class Instruments:
    """The instruments of a bench, with every relay on them and the threads that play wheels."""

    def __init__(self, mounted: Iterable[Mounted] = (), real_time: bool = True) -> None:
        self.mounted = list(mounted)
        self.relays: list[Control] = []  # every output, whatever it is for
        self.players: list[Player] = []
        self.all_opened = False  # whether all were opened for driving
        self._real_time = real_time
        self._opened: list[Mounted] = []
        self._locks = ExitStack()
        self._driving = False
        self._unsafe: list[RailrigError] | None = None  # None until they are switched off
        self._switching_off = threading.Lock()

    def __iter__(self) -> Iterator[Mounted]:
        return iter(self.mounted)

    @property
    def are_open(self) -> bool:
        return bool(self._opened)

    def claim(self) -> None:
        """Locks their addresses against any other run on this computer."""
        addresses = {a: mounted for mounted in self for a in mounted.instrument.addresses}
        for address, mounted in sorted(addresses.items()):
            with mounted.naming():
                locks.claim(address, self._locks)

    def connect(self, drive: bool) -> Failures:
        """Opens every instrument, even if some fail: each may have an output to switch off."""
        self._opened, self._driving, self._unsafe = list(self), drive, None
        failures = self._each(lambda instrument: instrument.open(drive))
        self.all_opened = drive and not failures
        return failures

    def switch_off(self) -> list[RailrigError]:
        """Switches off only once, from any thread. Returns what could not be confirmed safe."""
        with self._switching_off:
            for player in self.players:
                player.stop()
            if self._driving and self._unsafe is None:
                self._unsafe = [*self._each(lambda instrument: instrument.make_safe()).values()]
            return self._unsafe or []

    def close(self) -> None:
        self._each(lambda instrument: instrument.close())
        self._opened = []
        self._locks.close()

    def _each(self, action: Callable[[Instrument], None]) -> Failures:
        """Acts on all instruments in parallel, so that a silent one does not delay the others."""

        def attempt(mounted: Mounted) -> RailrigError | None:
            try:
                action(mounted.instrument)
            except Exception as error:
                return as_ours(error).at(mounted.place)
            return None

        with ThreadPoolExecutor(len(self._opened) or 1) as pool:
            errors = list((pool.map if self._real_time else map)(attempt, self._opened))
        return {mounted: e for mounted, e in zip(self._opened, errors, strict=True) if e}
