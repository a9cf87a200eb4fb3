"""The rules as the docs state them, for exactly known edges, one tick at a time.

A signal is a list of levels, one for each tick. Each function yields (length, whole, first,
last) for an occurrence: `whole` is false if its start or end was not seen.
"""

CLEAN = 0, True, 0, 0


def edges(levels, level):
    return [t for t in range(1, len(levels)) if levels[t] == level != levels[t - 1]]


def spells(levels, level):
    """(on, off), with None where the trace cuts the spell short."""
    ons = ([None] if levels[0] == level else []) + edges(levels, level)
    return [(on, after(edges(levels, not level), on or 0)) for on in ons]


def after(times, time):
    return next((t for t in times if t > time), None)


def timed(start, stop, end):
    first, last = start or 0, end if stop is None else stop
    return last - first, None not in (start, stop), first, last


def pulses(a, level):
    return [timed(on, off, len(a) - 1) for on, off in spells(a, level)]


def delays(a, level, b, target):
    return [timed(t, after(edges(b, target), t), len(a) - 1) for t in edges(a, level)]


def held_delays(a, level, b, target):
    armed = 0
    for on, off in spells(a, level):
        start = on or 0
        if b[start] != target:
            effect = after(edges(b, target), start)
            if effect is not None and (off is None or effect < off):
                yield timed(on, effect, len(a) - 1)
            else:
                length, _, first, last = timed(on, off, len(a) - 1)
                yield length, False, first, last
        elif ahead := [t for t in edges(b, target) if armed < t < start]:
            yield ahead[-1] - start, True, start, ahead[-1]
        armed = off


def violations(in_force, b, wanted):
    end = len(b) - 1
    for on, off in spells(in_force, True):
        first, last = on or 0, end + 1 if off is None else off
        wrong = [first <= t < last and b[t] != wanted for t in range(len(b))]
        yield from [timed(start, stop, end) for start, stop in spells(wrong, True)] or [CLEAN]


def judge_violations(violations, most):
    """One that the trace cuts short can fail, but cannot pass."""
    for length, whole, _, _ in violations:
        yield length, "fail" if length > most else "pass" if whole else "inconclusive"


def judge(occurrences, least, most, guard=None, only_prolongs=False):
    """The lengths that count, each with its verdict."""
    for length, whole, start, stop in occurrences:
        if not whole and length <= most:
            continue
        first, last = min(start, stop), min(max(start, stop), start + most)
        if only_prolongs:
            first = start + (least if start else 0)
        excused = guard and any(guard[first : last + 1]) and not (only_prolongs and length < least)
        if not excused and guard and not start:  # it may have excused before the trace began
            yield length, "inconclusive"
        elif not excused:
            yield length, "pass" if least <= length <= most else "fail"


def verdict(judged):
    verdicts = {verdict for _, verdict in judged}
    return "fail" if "fail" in verdicts else "pass" if verdicts == {"pass"} else "inconclusive"
