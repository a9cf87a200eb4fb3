"""Signals that are fed with AC. An input shows them as pulses at 50 or 100 Hz."""

import numpy as np

from drivers.clock import MS
from drivers.errors import InputError
from drivers.trace import UNKNOWN, Times, Waveform

PERIOD = 20 * MS
HALF_PERIOD = PERIOD // 2
NARROWEST_PULSE = 4 * MS  # assumed for any input; samples must be closer than this
_PERIODS = 4  # this many periods in a row make a pulse train
_JITTER = 1500_000  # nanoseconds by which a period may vary, apart from the width of its edges


def pulse_trains(waveform: Waveform) -> tuple[Times, Times]:
    """The start and the end of each interval in which the waveform pulses at mains frequency."""
    earliest, latest = waveform.earliest[1:], waveform.latest[1:]
    periods = latest[2:] - latest[:-2]
    slack = np.clip((latest - earliest)[2:], _JITTER, HALF_PERIOD // 2)
    fits = np.minimum(np.abs(periods - PERIOD), np.abs(periods - HALF_PERIOD)) <= slack
    (turns,) = np.diff(fits, prepend=False, append=False).nonzero()
    first, last = turns[::2], turns[1::2] + 1
    enough = last - first >= 2 * _PERIODS
    # The pulses at either end may be cut, and so not fit.
    starts, stops = earliest[first[enough]] - PERIOD, latest[last[enough]] + PERIOD
    apart = starts[1:] > stops[:-1]
    return np.append(starts[:1], starts[1:][apart]), np.append(stops[:-1][apart], stops[-1:])


def envelope(waveform: Waveform, end: int, inverted: bool = False) -> Waveform:
    """The level that the pulses represent.

    `inverted` says that the waveform is already inverted. The supply may have come on one gap
    before the first pulse, or gone off one gap after the last. Each edge is therefore wider by half
    a period, or by the gap between pulses if that is longer.
    """
    levels, earliest, latest = waveform.levels, waveform.earliest, waveform.latest
    if len(levels) == 1:
        return waveform
    # The minimum time that each level lasted.
    lasted = np.append(earliest[1:], end) - latest
    short = (lasted <= PERIOD) & (levels != UNKNOWN)
    rests = set(levels[~short].tolist()) - {UNKNOWN}
    if inverted and len(rests) != 1 and short[1:-1].any():
        return _without_pulses(waveform, short)
    # Pulses of a back contact mean "down", and those of an input that is active low mean "up".
    idle = rests.pop() if inverted and len(rests) == 1 else 0
    gaps, lengths = short & (levels == idle), np.append(latest[1:], end) - latest
    _check_sampling(waveform, lengths[short & (levels == 1 - idle)])
    spans = lengths[gaps]
    margin = max(HALF_PERIOD, int(np.median(spans))) if len(spans) else HALF_PERIOD

    filled = np.where(gaps & _beside(levels, 1 - idle), 1 - idle, levels).astype(np.int8)
    kept = np.diff(filled, prepend=-1) != 0
    filled, earliest, latest = filled[kept], earliest[kept], latest[kept]
    coming, going = filled[1:] == 1 - idle, filled[1:] == idle
    earliest[1:] -= margin * coming
    latest[1:] = np.minimum(latest[1:] + margin * going, end)
    return Waveform(filled, earliest, np.maximum.accumulate(latest))


def _beside(levels: np.ndarray, level: int) -> np.ndarray:
    """Whether the level before, or the level after, is this one."""
    is_it = levels == level
    beside: np.ndarray = np.append(False, is_it[:-1]) | np.append(is_it[1:], False)
    return beside


def _without_pulses(waveform: Waveform, short: np.ndarray) -> Waveform:
    """Marks pulses as unknown, for an inverted channel whose rest level does not explain them."""
    levels = np.where(short, UNKNOWN, waveform.levels).astype(np.int8)
    levels[0] = waveform.levels[0]  # so that what follows is a blind interval
    kept = np.diff(levels, prepend=-1) != 0
    return Waveform(levels[kept], waveform.earliest[kept], waveform.latest[kept])


def _check_sampling(waveform: Waveform, pulses: Times) -> None:
    """Refuses slow sampling. Pulses that fill only one sample may also fall between two."""
    step = float(np.median((waveform.latest - waveform.earliest)[1:]))
    if step > NARROWEST_PULSE or (len(pulses) > _PERIODS and pulses.max() < 1.5 * step):
        raise InputError(
            f"its edges are known only to {step / MS:g} ms, so pulses at 50 Hz may be missing; "
            f"record it with two samples to a pulse, and one every {NARROWEST_PULSE // MS} ms",
            f"его фронты известны лишь с точностью {step / MS:g} мс, импульсы 50 Гц могут быть "
            f"пропущены; нужно два отсчёта на импульс и шаг не более {NARROWEST_PULSE // MS} мс",
        )
