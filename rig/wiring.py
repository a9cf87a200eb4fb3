"""Finds on the bench what a plan asks for by name, or says that it is lacking."""

from collections.abc import Collection, Sequence

from drivers.files.names import find, resolve
from reports.text import Text
from rig.bench.bench import Bench
from rig.catalogue import system_named
from rig.site import Site
from rig.stops import NotRun


class Wiring:
    def __init__(self, bench: Bench, site: Site) -> None:
        self.terminals = system_named(site.system).rules.terminals
        self.borrowed: dict[str, None] = {}  # in a rehearsal: used, though the wired bench lacks it
        self._bench = bench
        self._known = [*self.terminals, *(point for line in site.lines for point in line)]

    @property
    def usable(self) -> list[str]:
        """A button that is only watched cannot be pressed."""
        bench = self._bench
        worked = (name for name, signal in self.terminals.items() if signal.kind != "control")
        return [*(name for name in worked if name in bench.inputs), *bench.controls, *bench.wheels]

    def has(self, written: Sequence[str], among: Collection[str]) -> bool:
        names = [resolve(name, self._known) for name in written]
        return all(name in among and not self._only_emulated(name) for name in names)

    def signals(self, written: Sequence[str], among: Collection[str]) -> list[str]:
        """Signals and counting points have the manual's names, so a slip is told as one."""
        return self._insist([resolve(name, self._known) for name in written], among)

    def named(self, written: str, among: Collection[str]) -> str:
        """Faults, supplies, meters and displays have whatever names the bench gives them."""
        name = written if written in among else find(written, among) or written
        return self._insist([name], among)[0]

    def _insist(self, names: list[str], among: Collection[str]) -> list[str]:
        if lacking := [name for name in names if name not in among]:
            raise lacks([*self.borrowed, *lacking])
        self.borrowed |= dict.fromkeys(filter(self._only_emulated, names))
        return names

    def _only_emulated(self, name: str) -> bool:
        return self._bench.rehearsed is not None and name not in self._bench.rehearsed


def lacks(names: Collection[str]) -> NotRun:
    listed = ", ".join(dict.fromkeys(names))
    return NotRun(Text(f"the bench lacks {listed}", f"на стенде нет {listed}"))
