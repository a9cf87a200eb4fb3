"""A trace's signals as its rules name them: terminals, and those that are worked out from them."""

from collections.abc import Iterator
from functools import cache

from drivers.trace import UNKNOWN, Trace
from rig.engine.axles import Counts, axles_inside, counted
from rig.engine.contact import Contact, Edges, any_up, settle
from rig.rules import Rule, RuleFile, Signal


class Signals:
    """Each is worked out once, however many rules ask for it."""

    def __init__(self, rules: RuleFile, trace: Trace) -> None:
        self._rules, self._waveforms, self._end = rules, trace.waveforms, trace.end
        self.has, self.constant = cache(self._has), cache(self._constant)
        self.contact, self._counts = cache(self._contact), cache(self._count)

    def of(self, rule: Rule) -> dict[str, Contact]:
        """Its own, and those of its guards that were recorded."""
        states = [*rule.form.states, *(guard.unless for guard in rule.guards)]
        return {s.signal: self.contact(s.signal) for s in states if self.has(s.signal)}

    def _has(self, name: str) -> bool:
        if not (sources := self._rules.sources(name)):  # all of them are optional
            return any(map(self.has, self._rules.signal(name).any))
        return all(map(self._waveforms.__contains__, sources))

    def _constant(self, name: str) -> bool | None:
        """Its only level. None if it may move, or is not known."""
        signal = self._rules.signal(name)
        if signal.derived:
            sources = filter(self.has, signal.any) if signal.any else signal.required
            levels = set(map(self.constant, sources))
            return None if None in levels or not levels else bool(signal.any) and any(levels)
        waveform = self._waveforms.get(name)
        level = waveform.levels.item(0) if waveform and len(waveform.levels) == 1 else UNKNOWN
        return None if level == UNKNOWN else bool(level)

    def _contact(self, name: str) -> Contact:
        signal, waveforms = self._rules.signal(name), self._waveforms
        if signal.any:
            sources = filter(self.has, signal.any)
            return any_up([self.contact(source).steady for source in sources], signal.bridge)
        if points := signal.points:
            counts, signs = [*map(self._counts, points)], [*points.values()]
            resets = list(self._resets(signal))
            inside = axles_inside(counts, signs, resets, signal.inbound, signal.refusable)
            return settle(inside, 0, self._end)
        return settle(waveforms[name], signal.window, self._end)

    def _resets(self, signal: Signal) -> Iterator[Edges]:
        for waveform in filter(None, map(self._waveforms.get, signal.zeroed_by)):
            yield Edges(waveform.earliest[1:], waveform.latest[1:])
        for name in filter(self._waveforms.__contains__, signal.freed_by):
            # Settled, or the bounce of its fall would be taken for a rise.
            contact = settle(self._waveforms[name], self._rules.signal(name).window, self._end)
            yield contact.steady.edges.take(contact.toward(True))

    def _count(self, point: str) -> Counts:
        return counted(self._waveforms[f"{point}.1"], self._waveforms[f"{point}.2"])
