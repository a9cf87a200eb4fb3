"""What a signal may have done, where a short movement outside its bounce window may be noise."""

from typing import NamedTuple

import numpy as np

from drivers.clock import MS
from drivers.mains import PERIOD, pulse_trains
from drivers.trace import Waveform, blinded
from rig.engine.contact import NEVER, Contact, Edges, appended, merged, prepended, settle
from rig.rules.rules import Signal

REBOUND = 50 * MS  # a contact that is back within this time may only have rebounded; assumed
SPIKE = 1 * MS  # a pulse of a signal with no window is never certain if so short; assumed
_SHARE = 8  # noise is much shorter than the time that a rule measures
_FASTEST = 10 * MS  # a rule with a shorter limit is about electronics, not relays


class Tolerance(NamedTuple):
    """The thresholds that decide which changes of a signal may be noise."""

    window: int  # transitions within this time of the first are bounce for certain
    rebound: int = 0  # those that are less than this apart may be bounce
    spike: int = 0  # a pulse up to this long may be noise, even if all its pulses are short
    mains: bool = False  # whether pulses at 50 or 100 Hz are taken for AC

    @classmethod
    def of(cls, signal: Signal, limit: int = NEVER, timed: bool = False) -> "Tolerance":
        """The tolerance for a rule whose shortest bound is `limit`.

        `timed` is true for a delay or a pulse.
        """
        window = signal.window
        if signal.exact:
            return cls(window)
        rebound = max(REBOUND, 2 * window)
        if timed or not window:
            rebound = min(rebound, limit // _SHARE) if limit >= _FASTEST else 0
        spike = SPIKE if timed and not window else NEVER
        return cls(window, rebound, spike, mains=not timed or limit > 2 * PERIOD)


class Interpretations(NamedTuple):
    """A signal without the pulses that may be noise, and with them. Often they are one object."""

    quiet: Contact
    noisy: Contact

    @property
    def differ(self) -> bool:
        return self.quiet is not self.noisy


def is_calm(contact: Contact, tolerance: Tolerance) -> bool:
    """Whether a settled contact has only one interpretation, as nearly all have."""
    times = contact.edges.latest
    if len(contact.chatter):
        return False
    return len(times) < 2 or bool((times[1:] - times[:-1]).min() >= tolerance.rebound)


def interpret(waveform: Waveform, tolerance: Tolerance, end: int) -> Interpretations:
    """Separates possible noise. The level is unknown while the signal carries undeclared AC."""
    contact = settle(waveform, tolerance.window, end)
    if tolerance.mains and len((trains := Edges(*pulse_trains(waveform))).latest):
        contact = settle(blinded(waveform, *trains, end), tolerance.window, end)
        contact = contact._replace(mains=trains)
    contact = contact.unsure_at_the_ends(tolerance.window)
    if is_calm(contact, tolerance):
        return Interpretations(contact, contact)
    return _join_rebounds(contact, tolerance)


def _join_rebounds(contact: Contact, tolerance: Tolerance) -> Interpretations:
    """A burst that changes the level is one edge, which may lie anywhere in the burst.

    A burst that ends where it began is a pulse, which may be noise or may be real.
    """
    (earliest, latest), glitches = contact.edges, contact.glitches
    in_a_glitch = glitches.cumsum()[:-1] % 2 == 1
    (breaks,) = ((latest[1:] - latest[:-1] >= tolerance.rebound) & ~in_a_glitch).nonzero()
    first, last = prepended(0, breaks + 1), appended(breaks, len(latest) - 1)
    counts, length = last - first + 1, latest[last] - latest[first]

    pulse = counts % 2 == 0
    # A glitch at the very end may be the first bounce of a real edge.
    over = latest[first] + tolerance.window < contact.end
    glitch = (counts == 2) & glitches[first] & (length <= tolerance.window) & over
    # Short pulses are normal for a signal that never stays longer at their level.
    is_long = np.diff(latest, prepend=contact.start, append=contact.end) >= tolerance.rebound
    stays = np.array([is_long[1::2].any(), is_long[::2].any()])[first % 2]
    real = pulse & ~glitch & (length > tolerance.spike) & ~stays
    doubtful, widened = pulse & ~glitch & ~real, ~pulse & (counts > 1)

    latest_of_burst = latest.copy()
    latest_of_burst[first[widened]] = latest[last[widened]]
    edges, flagged = Edges(earliest, latest_of_burst), np.repeat(glitch, counts)
    bursts = Edges(earliest[first], latest[last]).take(doubtful | widened)
    contact = contact._replace(rebounds=merged([contact.rebounds, bursts]))

    kept = np.repeat(glitch | real, counts)
    kept[first[~pulse]] = True
    quiet = contact._replace(edges=edges.take(kept), glitches=flagged[kept])
    if not doubtful.any():
        return Interpretations(quiet, quiet)
    kept[first[doubtful]] = kept[last[doubtful]] = True
    return Interpretations(quiet, contact._replace(edges=edges.take(kept), glitches=flagged[kept]))
