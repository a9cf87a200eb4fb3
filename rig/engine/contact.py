"""A signal with its bounce settled: alternating edges, glitches and blind spells."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from drivers.trace import UNKNOWN, Times, Waveform

NEVER = 2**61  # later than any trace's end; -NEVER is before its start
Mask = NDArray[np.bool_]
Index = NDArray[np.intp]


class Edges(NamedTuple):
    """Instants, in order, each known to lie between its earliest and its latest."""

    earliest: Times
    latest: Times

    def take(self, which: Index | Mask | slice) -> "Edges":
        return Edges(self.earliest[which], self.latest[which])

    def then(self, earliest: int, latest: int) -> "Edges":
        return Edges(np.append(self.earliest, earliest), np.append(self.latest, latest))

    def after(self, earliest: int, latest: int) -> "Edges":
        return Edges(np.append(earliest, self.earliest), np.append(latest, self.latest))

    def shifted(self, time: int | Times) -> "Edges":
        return Edges(self.earliest + time, self.latest + time)

    def first_of(self, other: "Edges") -> "Edges":
        return Edges(*map(np.minimum, self, other))

    def last_of(self, other: "Edges") -> "Edges":
        return Edges(*map(np.maximum, self, other))


class Spells(NamedTuple):
    """Stretches at one level. One that the trace cuts short reaches to -NEVER or NEVER."""

    on: Edges
    off: Edges

    def may_meet(self, start: Edges, stop: Edges) -> Mask:
        return _meets(self.on.earliest, self.off.latest, start.earliest, stop.latest)

    def must_meet(self, start: Edges, stop: Edges) -> Mask:
        return _meets(self.on.latest, self.off.earliest, start.latest, stop.earliest)


def _meets(ons: Times, offs: Times, starts: Times, stops: Times) -> Mask:
    """For each start and stop: does a spell end after the one and begin by the other?"""
    meets: Mask = np.append(ons, 2 * NEVER)[np.searchsorted(offs, starts, "right")] <= stops
    return meets


def _no_edges() -> Edges:
    return Edges(np.empty(0, np.int64), np.empty(0, np.int64))


@dataclass(frozen=True, eq=False)
class Contact:
    start: int  # when it was first seen
    end: int
    initial: bool
    edges: Edges  # they alternate, starting from `initial`
    glitches: Mask  # the pairs of edges that ended where they began, within the bounce window
    blind: Edges = field(default_factory=_no_edges)  # from earliest to latest nothing was seen
    chatter: Times = field(default_factory=lambda: np.empty(0, np.int64))  # when it began

    @property
    def steady(self) -> "Contact":
        steady = ~self.glitches
        return replace(self, edges=self.edges.take(steady), glitches=self.glitches[steady])

    def at(self, level: bool) -> "Contact":
        """A contact that is up while this one is at the level."""
        return replace(self, initial=self.initial == level)

    def toward(self, level: bool) -> slice:
        """Selects the edges that go to this level."""
        return slice(int(level == self.initial), None, 2)

    def spells(self, level: bool) -> Spells:
        on, off = self.edges.take(self.toward(level)), self.edges.take(self.toward(not level))
        if level == self.initial:
            on = on.after(-NEVER, self.start)
        if len(on.latest) > len(off.latest):
            off = off.then(self.end, NEVER)
        return Spells(on, off)

    def unseen(self, start: Edges, stop: Edges) -> Mask:
        """For each stretch: may a blind spell fall in it?"""
        return _meets(*self.blind, start.earliest, stop.latest)


def settle(waveform: Waveform, window: int, end: int) -> Contact:
    """Transitions seen within `window` of each other are one burst, timed by its first."""
    known = np.flatnonzero(waveform.levels != UNKNOWN)
    if not len(known):
        blind = Edges(waveform.latest[:1], np.array([end], np.int64))
        return Contact(end, end, False, _no_edges(), np.empty(0, bool), blind)
    levels, latest = waveform.levels[known[0] :], waveform.latest[known[0] :]
    earliest = waveform.earliest[known[0] :].copy()

    lost = np.flatnonzero(levels == UNKNOWN)
    blind = Edges(earliest[lost], np.append(latest, end)[lost + 1])
    regained = lost[lost + 1 < len(levels)] + 1
    earliest[regained] = np.minimum(earliest[regained], earliest[regained - 1])

    seen = np.flatnonzero(levels != UNKNOWN)
    changes = seen[1:][levels[seen[1:]] != levels[seen[:-1]]]
    # No edge can have come before the one ahead of it.
    edges = Edges(np.maximum.accumulate(earliest[changes]), latest[changes])
    contact = Contact(
        int(latest[0]), end, bool(levels[0]), edges, np.zeros(len(changes), bool), blind
    )
    return _join_bursts(contact, window) if window and len(changes) else contact


def _join_bursts(contact: Contact, window: int) -> Contact:
    earliest, latest = contact.edges
    first = np.flatnonzero(np.append(True, np.diff(latest) > window))
    last = np.append(first[1:], len(latest)) - 1
    glitch = (last - first) % 2 == 1
    lengthy = latest[last] - latest[first] > window

    # What outlasts the window is no ordinary bounce: the edge may be anywhere in it.
    widened = latest.copy()
    widened[first[lengthy & ~glitch]] = latest[last[lengthy & ~glitch]]
    glitches = np.zeros(len(latest), bool)
    glitches[first[glitch]] = glitches[last[glitch]] = True
    kept = glitches.copy()
    kept[first] = True
    return replace(
        contact,
        edges=Edges(earliest, widened).take(kept),
        glitches=glitches[kept],
        chatter=latest[first[glitch | lengthy]],
    )


def any_up(contacts: Sequence[Contact], bridge: int) -> Contact:
    """Up from the first of them up until all have stayed down for longer than `bridge`."""
    start, end = max(contact.start for contact in contacts), contacts[0].end
    spells = [contact.spells(True) for contact in contacts]
    # Sorted apart, the nth end and the next beginning enclose a gap, if they are in that order.
    on, off = (_sorted([getattr(s, side) for s in spells]) for side in ("on", "off"))
    shortest = on.earliest[1:] - off.latest[:-1]
    longest = on.latest[1:] - off.earliest[:-1]
    parted = shortest > bridge
    doubtful = ~parted & (longest > bridge)
    gaps = Edges(off.earliest[:-1], on.latest[1:])

    keep_on, keep_off = np.append(True, parted), np.append(parted, True)
    count = len(on.latest)
    earliest, latest = (
        np.column_stack([rises[keep_on[:count]], falls[keep_off[:count]]]).ravel()
        for rises, falls in zip(on, off, strict=True)
    )
    # A trace may open in a gap between two flashes: it did if it opens with no longer a gap.
    flash_gap = (on.latest[1:] - off.latest[:-1])[: np.argmax(keep_off)].max(initial=0)
    initial = bool(count and on.latest[0] - start <= min(flash_gap, bridge))
    edges = Edges(earliest, latest).take(slice(int(initial), None))
    edges = edges.take(edges.latest < NEVER)
    return Contact(
        start,
        end,
        initial,
        edges,
        np.zeros(len(edges.latest), bool),
        _sorted([gaps.take(doubtful), *(contact.blind for contact in contacts)]),
    )


def _sorted(groups: Sequence[Edges]) -> Edges:
    return Edges(*(np.sort(np.concatenate(side)) for side in zip(*groups, strict=True)))
