"""Short ways to write traces and judge them. Times are in milliseconds."""

from drivers.clock import MS
from drivers.trace import UNKNOWN, Log, Trace
from rig.catalogue import catalogue
from rig.engine.judge import Judge, subject
from rig.rules.rules import RuleFile

X = UNKNOWN


def trace(end, width=0, **signals):
    """A signal is its first level, then times at which it flips, or (time, level) pairs."""
    waveforms = {}
    for name, (level, *changes) in signals.items():
        log = Log()
        log.see(level, 0, 0)
        for change in changes:
            time, level = change if isinstance(change, tuple) else (change, 1 - level)
            log.see(level, round((time - width) * MS), round(time * MS))
        waveforms[name] = log.cut(0, end * MS)
    return Trace(waveforms, 0, end * MS)


def rule_file(signals=None, **requirement):
    contents = {"format": 1, "signals": signals or {}, "requirements": [{"id": "R", **requirement}]}
    return RuleFile.model_validate(contents)


def judged(rules, trace, index=0):
    requirement = rules.requirements[index]
    return Judge(rules, trace, "").judge(requirement, subject(requirement, rules, None, None))


def by_catalogue(name, trace):
    system = catalogue.owners()[name][0]
    return judged(system.rules, trace, list(system.requirements).index(name))


def codes(result):
    return [reason.code for reason in result.reasons]


def ranges(result):
    return [
        (round(m.low * 1000, 6), None if m.high is None else round(m.high * 1000, 6))
        for m in result.measurements
    ]


def bouncing(*times):
    return [time + rebound for time in times for rebound in (0, 0.4, 1.1, 2.0, 3.2)]


def flashing(*closures, gap=10):
    """The two red lamps, lit in turn through each (start, end)."""
    lamps = {"А1Л": [0], "А2Л": [0]}
    for start, end in closures:
        for number, on in enumerate(range(start, end, 750)):
            lamps["А2Л" if number % 2 else "А1Л"] += bouncing(on, on + 750 - gap)
    return lamps


def vcd(end, **signals):
    """As another recorder would write it, with microsecond ticks."""
    codes = {name: chr(ord("!") + index) for index, name in enumerate(signals)}
    changes = sorted(
        (int(time) // 1000, f"{'01x'[level]}{codes[name]}")
        for name, waveform in trace(end, **signals).waveforms.items()
        for time, level in zip(waveform.latest, waveform.levels, strict=True)
    )
    head = [f"$var wire 1 {code} {name} $end" for name, code in codes.items()]
    body = [f"#{time} {change}" for time, change in changes]
    lines = ["$timescale 1 us $end", *head, "$enddefinitions $end", *body, f"#{end * 1000}"]
    return "\n".join(lines) + "\n"
