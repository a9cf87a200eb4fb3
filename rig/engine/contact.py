"""A signal with its bounce settled: alternating edges, glitches and blind intervals."""

from collections.abc import Sequence
from typing import NamedTuple, TypeVar

import numpy as np
from numpy.typing import NDArray

from drivers.trace import UNKNOWN, Times, Waveform

NEVER = 2**61  # later than any trace's end; -NEVER is before its start
Mask = NDArray[np.bool_]
Index = NDArray[np.intp]
_IRREGULAR = bytes([UNKNOWN]), bytes([0, 0]), bytes([1, 1])  # among a waveform's levels
_Kind = TypeVar("_Kind", bound=np.generic)


def appended(values: NDArray[_Kind], last: int) -> NDArray[_Kind]:
    """Like np.append, whose overhead is ten times larger. That matters for short arrays."""
    longer = np.empty(len(values) + 1, values.dtype)
    longer[:-1], longer[-1] = values, last
    return longer


def prepended(first: int, values: NDArray[_Kind]) -> NDArray[_Kind]:
    longer = np.empty(len(values) + 1, values.dtype)
    longer[0], longer[1:] = first, values
    return longer


class Edges(NamedTuple):
    """A series of instants in order, each known to lie between its earliest and latest time."""

    earliest: Times
    latest: Times

    def take(self, which: Index | Mask | slice) -> "Edges":
        return Edges(self.earliest[which], self.latest[which])

    def then(self, earliest: int, latest: int) -> "Edges":
        return Edges(appended(self.earliest, earliest), appended(self.latest, latest))

    def after(self, earliest: int, latest: int) -> "Edges":
        return Edges(prepended(earliest, self.earliest), prepended(latest, self.latest))

    def joined(self, other: "Edges") -> "Edges":
        return Edges(*map(np.concatenate, zip(self, other, strict=True)))

    def touch(self, start: "Edges", stop: "Edges") -> Mask:
        """For each start and stop: may one of these intervals fall between them?"""
        return _meets(self.earliest, self.latest, start.earliest, stop.latest)

    def shifted(self, time: int | Times) -> "Edges":
        return Edges(self.earliest + time, self.latest + time)

    def first_of(self, other: "Edges") -> "Edges":
        return Edges(*map(np.minimum, self, other))

    def last_of(self, other: "Edges") -> "Edges":
        return Edges(*map(np.maximum, self, other))


class Intervals(NamedTuple):
    """The intervals at one level. One that the trace cuts short extends to -NEVER or NEVER."""

    on: Edges
    off: Edges

    def may_meet(self, start: Edges, stop: Edges) -> Mask:
        return _meets(self.on.earliest, self.off.latest, start.earliest, stop.latest)

    def must_meet(self, start: Edges, stop: Edges) -> Mask:
        return _meets(self.on.latest, self.off.earliest, start.latest, stop.earliest)


def _meets(ons: Times, offs: Times, starts: Times, stops: Times) -> Mask:
    """For each start and stop: does an interval end after the start and begin by the stop?"""
    if not len(ons):
        return np.zeros(len(starts), bool)
    meets: Mask = appended(ons, 2 * NEVER)[offs.searchsorted(starts, "right")] <= stops
    return meets


_NO_TIMES, _NO_GLITCHES = np.empty(0, np.int64), np.empty(0, bool)
_NO_EDGES = Edges(_NO_TIMES, _NO_TIMES)


class Contact(NamedTuple):
    """A signal's edges, and where they are in doubt."""

    start: int  # when it was first seen
    end: int
    initial: bool
    edges: Edges  # they alternate, starting from `initial`
    glitches: Mask  # the pairs of edges that ended where they began, within the bounce window
    blind: Edges = _NO_EDGES  # from earliest to latest nothing was seen
    chatter: Times = _NO_TIMES  # when each burst of chatter began
    rebounds: Edges = _NO_EDGES  # the bursts that outlasted the bounce window
    mains: Edges = _NO_EDGES  # the blind intervals in which it carried undeclared AC
    unsure_from: int = NEVER  # its last edge, if the trace ends too soon to show that it is one

    @property
    def steady(self) -> "Contact":
        if not len(self.chatter):
            return self
        steady = ~self.glitches
        return self._replace(edges=self.edges.take(steady), glitches=self.glitches[steady])

    @property
    def rises(self) -> Edges:
        return self.edges.take(self.toward(True))

    def unsure_at_the_ends(self, window: int) -> "Contact":
        """Allows for bounce that the start or the end of the trace cuts off.

        The first edge may be the last bounce of an earlier edge, and the last edge may begin a
        glitch. If a log ends exactly at its last edge, that edge is trusted.
        """
        (earliest, latest), contact = self.edges, self
        if len(latest) and latest[0] - window < self.start:
            first = min(earliest[0], latest[0] - window)
            contact = self._replace(edges=Edges(prepended(first, earliest[1:]), latest))
        if len(latest) and 0 < self.end - latest[-1] < window:
            contact = contact._replace(unsure_from=int(latest[-1]))
        return contact

    def at(self, level: bool) -> "Contact":
        """A contact that is up while this one is at the level."""
        return self if level else self._replace(initial=not self.initial)

    def toward(self, level: bool) -> slice:
        """Selects the edges that go to this level."""
        return slice(int(level == self.initial), None, 2)

    def intervals(self, level: bool) -> Intervals:
        on, off = self.edges.take(self.toward(level)), self.edges.take(self.toward(not level))
        if level == self.initial:
            on = on.after(-NEVER, self.start)
        if len(on.latest) > len(off.latest):
            off = off.then(self.end, NEVER)
        return Intervals(on, off)

    def unseen(self, start: Edges, stop: Edges) -> Mask:
        """For each start and stop: may a blind interval fall between them?"""
        return self.blind.touch(start, stop)


def settle(waveform: Waveform, window: int, end: int) -> Contact:
    """Transitions seen within `window` of each other are one burst, timed by its first."""
    levels = waveform.levels.tobytes()
    plain = not any(map(levels.__contains__, _IRREGULAR))
    contact = (_in_full_view if plain else _in_partial_view)(waveform, end)
    return _join_bursts(contact, window) if window and len(contact.glitches) > 1 else contact


def _in_full_view(waveform: Waveform, end: int) -> Contact:
    start, initial = int(waveform.latest[0]), bool(waveform.levels[0])
    if len(waveform.levels) == 1:
        return Contact(start, end, initial, _NO_EDGES, _NO_GLITCHES)
    # No edge can have come before the one ahead of it.
    edges = Edges(np.maximum.accumulate(waveform.earliest[1:]), waveform.latest[1:])
    return Contact(start, end, initial, edges, np.zeros(len(edges.latest), bool))


def _in_partial_view(waveform: Waveform, end: int) -> Contact:
    known = np.flatnonzero(waveform.levels != UNKNOWN)
    if not len(known):
        blind = Edges(waveform.latest[:1], np.array([end], np.int64))
        return Contact(end, end, False, _NO_EDGES, _NO_GLITCHES, blind)
    levels, latest = waveform.levels[known[0] :], waveform.latest[known[0] :]
    earliest = waveform.earliest[known[0] :].copy()

    lost = np.flatnonzero(levels == UNKNOWN)
    blind = Edges(earliest[lost], appended(latest, end)[lost + 1])
    regained = lost[lost + 1 < len(levels)] + 1
    earliest[regained] = np.minimum(earliest[regained], earliest[regained - 1])

    seen = np.flatnonzero(levels != UNKNOWN)
    kept = prepended(0, seen[1:][levels[seen[1:]] != levels[seen[:-1]]])
    changes = Waveform(levels[kept], earliest[kept], latest[kept])
    return _in_full_view(changes, end)._replace(blind=blind)


def _join_bursts(contact: Contact, window: int) -> Contact:
    earliest, latest = contact.edges
    (breaks,) = (latest[1:] - latest[:-1] > window).nonzero()
    if len(breaks) == len(latest) - 1:
        return contact
    first, last = prepended(0, breaks + 1), appended(breaks, len(latest) - 1)
    glitch = (last - first) % 2 == 1
    lengthy = latest[last] - latest[first] > window
    if not np.count_nonzero(glitch | lengthy):
        return contact._replace(edges=contact.edges.take(first), glitches=glitch)

    # A burst longer than the window is not normal bounce: the edge may be anywhere in it.
    widened = latest.copy()
    widened[first[lengthy & ~glitch]] = latest[last[lengthy & ~glitch]]
    glitches = np.zeros(len(latest), bool)
    glitches[first[glitch]] = glitches[last[glitch]] = True
    kept = glitches.copy()
    kept[first] = True
    return contact._replace(
        edges=Edges(earliest, widened).take(kept),
        glitches=glitches[kept],
        chatter=latest[first[glitch | lengthy]],
        rebounds=Edges(earliest[first], latest[last]).take(lengthy),
    )


def any_up(contacts: Sequence[Contact], bridge: int) -> Contact:
    """A contact that is up from the first rise until all stay down for longer than `bridge`."""
    start, end = max(contact.start for contact in contacts), contacts[0].end
    intervals = [contact.intervals(True) for contact in contacts]
    # Starts and ends are sorted separately. There is a gap where end n comes before start n + 1.
    on, off = (merged([getattr(s, side) for s in intervals]) for side in ("on", "off"))
    shortest = on.earliest[1:] - off.latest[:-1]
    longest = on.latest[1:] - off.earliest[:-1]
    parted = shortest > bridge
    doubtful = ~parted & (longest > bridge)
    gaps = Edges(off.earliest[:-1], on.latest[1:])

    keep_on, keep_off = prepended(True, parted), appended(parted, True)
    count = len(on.latest)
    earliest, latest = map(_by_turns, on.take(keep_on[:count]), off.take(keep_off[:count]))
    # The trace may start between two flashes. Assume so if its first gap is no longer than those.
    flash_gap = (on.latest[1:] - off.latest[:-1])[: keep_off.argmax()].max(initial=0)
    initial = bool(count and on.latest[0] - start <= min(flash_gap, bridge))
    edges = Edges(earliest, latest).take(slice(int(initial), None))
    edges = edges.take(edges.latest < NEVER)
    unsure_from = min(contact.unsure_from for contact in contacts)
    if count and off.latest[-1] < NEVER and end - off.earliest[-1] < bridge:
        # It may also end between flashes. Assume so if earlier gaps were as long.
        if end - off.latest[-1] < longest[~parted].max(initial=0):
            edges = edges.take(slice(-1))
        else:
            unsure_from = min(unsure_from, int(off.latest[-1]))
    return Contact(
        start,
        end,
        initial,
        edges,
        np.zeros(len(edges.latest), bool),
        merged([gaps.take(doubtful), *(contact.blind for contact in contacts)]),
        rebounds=merged([contact.rebounds for contact in contacts]),
        mains=merged([contact.mains for contact in contacts]),
        unsure_from=unsure_from,
    )


def merged(groups: Sequence[Edges]) -> Edges:
    """All their intervals together. The earliest and the latest times are sorted separately."""
    if not (filled := [group for group in groups if len(group.latest)]):
        return _NO_EDGES
    every = Edges(*map(np.concatenate, zip(*filled, strict=True)))
    for side in every:
        side.sort()
    return every


def _by_turns(rises: Times, falls: Times) -> Times:
    both = np.empty(2 * len(rises), np.int64)
    both[::2], both[1::2] = rises, falls
    return both
