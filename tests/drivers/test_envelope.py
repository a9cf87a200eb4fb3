"""A live input that is fed with AC, at any rate of polling."""

import random

import pytest

from drivers.clock import MS, Interval, S
from drivers.digital import Sampler
from drivers.envelope import EnvelopeLog
from drivers.trace import UNKNOWN

ON, OFF = 2 * S + 3 * MS, 5 * S + 7 * MS


def polled(log, pause, jitter, period=10 * MS, seed=0, level=True):
    chance, sampler, now = random.Random(seed), Sampler(0, 500 * MS), 0
    while now < 8 * S:
        current = ON <= now < OFF and now % period < 4.5 * MS
        sampler.record([(log, current == level)], Interval(now, now))
        assert log.known_until <= now
        now += round((pause + chance.uniform(0, jitter)) * MS)
    return log.cut(S, 8 * S)


@pytest.mark.parametrize("period", [10 * MS, 20 * MS])
@pytest.mark.parametrize(("pause", "jitter", "widest"), [(1, 0, 45), (3, 2, 200), (8, 9, 900)])
def test_each_edge_holds_the_truth(period, pause, jitter, widest):
    for seed in range(10):
        seen = polled(EnvelopeLog(), pause, jitter, period, seed)
        assert seen.levels.tolist() == [0, 1, 0]
        for truth, earliest, latest in zip(
            (ON, OFF), seen.earliest[1:], seen.latest[1:], strict=True
        ):
            assert earliest <= truth <= latest
            assert 10 * MS <= latest - earliest <= widest * MS


def test_polls_in_step_with_the_mains_never_show_a_lamp_as_dark():
    log = EnvelopeLog()
    for now in range(6 * MS, 8 * S, 10 * MS):  # each falls between two pulses
        log.see(False, now - 10 * MS, now)
    assert set(log.cut(0, 8 * S).levels) == {UNKNOWN}
    assert log.known_until > 6 * S  # so a wait for it ends


def test_an_active_low_input_and_a_back_contact():
    assert polled(EnvelopeLog(active_low=True), 1, 0, level=False).levels.tolist() == [0, 1, 0]
    assert polled(EnvelopeLog(inverted=True), 1, 0).levels.tolist() == [1, 0, 1]
