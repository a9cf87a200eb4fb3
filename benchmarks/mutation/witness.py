"""Stimuli under which a mutant changes behaviour: found, cut down, and told in terminals' terms."""

import time
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import partial
from itertools import groupby
from typing import Any

from benchmarks.mutation.comparison import SHARE, Change, Flashing, first_change, timeline
from benchmarks.mutation.loading import Assemble
from benchmarks.mutation.scripts import Script, Seen, Step, play
from drivers.clock import S
from rig.bench.emulators import assemble as healthy
from rig.sites.site import Site

SHRINKING = 1.0  # seconds of processor time
_MOST_LINES = 30


@dataclass(frozen=True)
class Pair:
    """The healthy model and a mutant, at a site."""

    mutant: Assemble
    site: Site

    def change(self, script: Script, seen: Seen | None = None) -> Change | None:
        """A change that shows at other tempos too.

        Otherwise a stimulus only raced a shifted edge.
        """
        change = self._change(script, seen)
        tempos = (_at_tempo(script, tempo) for tempo in (1 + SHARE, 1 - SHARE))
        return change if change and all(map(self._change, tempos)) else None

    def shrunk(self, script: Script, change: Change) -> Script:
        """Drops the steps well after the change, and the terminals that it does not need."""
        end, deadline = int(change.time * (1 + SHARE)) + 10 * S, time.process_time() + SHRINKING
        if end < script[-1][0]:
            shorter = [*(step for step in script if step[0] < end), (end, "read", "", None)]
            script = shorter if self.change(shorter) else script
        whole = script
        for name in dict.fromkeys(_terminal(s) for s in reversed(script) if s[1] != "read"):
            fewer = [step for step in script if step[1] == "read" or _terminal(step) != name]
            with suppress(Exception):  # the models need not stand every such script
                if time.process_time() < deadline and self._change(fewer):
                    script = fewer
        return script if self.change(script) else whole

    def told(self, script: Script) -> list[str]:
        both = play(healthy, self.site, script), play(self.mutant, self.site, script)
        change = self._change(script)
        assert change
        stimuli = [*_stimuli([step for step in script if step[0] <= change.time + 3 * S])]
        if len(stimuli) > _MOST_LINES:
            stimuli[5 : 5 - _MOST_LINES] = ["…"]
        others = [
            name
            for ours, theirs in zip(*((s.levels, s.texts, s.readings) for s in both), strict=True)
            for name in ours
            if ours[name] != theirs[name] and name != change.signal
        ]
        return [
            f"System {self.site.system}, site «{self.site.name}», from rest:",
            *(f"  {line}" for line in stimuli or ["no stimulus"]),
            f"{change.signal} is the first to differ, at {_seconds(change.time)}:",
            f"  healthy: {_course(both[0], change)}",
            f"  mutant:  {_course(both[1], change)}",
            *([f"Also differ or shift: {', '.join(others[:12])}"] if others else []),
        ]

    def _change(self, script: Script, seen: Seen | None = None) -> Change | None:
        play_healthy = partial(play, healthy, self.site)
        ours, theirs = play_healthy(script), seen or play(self.mutant, self.site, script)
        return first_change(script, ours, theirs, play_healthy)


def _at_tempo(script: Script, tempo: float) -> Script:
    return [(round(time * tempo), *rest) for time, *rest in script]


def _terminal(step: Step) -> str:
    return step[2].rpartition(".")[0] if step[1] == "zone" else step[2]


def _seconds(time: float) -> str:
    return f"{time / S:.2f} s"


def _stimuli(script: Script) -> Iterator[str]:
    stimuli = (step for step in script if step[1] != "read")
    for wheels, steps in groupby(stimuli, lambda step: step[1] == "zone"):
        if wheels:
            yield from _wheels(list(steps))
            continue
        for when, kind, name, value in steps:
            words = {"control": ("released", "pressed"), "fault": ("cleared", "injected")}
            what = f"to {value:g} V" if kind == "supply" else words[kind][value]
            yield f"{_seconds(when)}  {kind} {name} {what}"


def _wheels(steps: list[Step]) -> Iterator[str]:
    passes: list[list[Step]] = []
    latest: dict[str, list[Step]] = {}
    for step in steps:
        point = _terminal(step)
        if point not in latest or step[0] - latest[point][-1][0] > 5 * S:
            passes.append([])
            latest[point] = passes[-1]
        latest[point].append(step)
    for edges in passes:
        text = " ".join(f"{'+' if covered else '-'}{name[-1]}" for _, _, name, covered in edges)
        even, odd = text.count("+1 +2 -1 -2"), text.count("+2 +1 -2 -1")
        if 4 * (even + odd) == len(edges):
            text = " and ".join(f"{n} {way}" for n, way in ((even, "even"), (odd, "odd")) if n)
            text += " axle(s)"
        else:
            text = f"zones covered (+) and freed (-): {text[:60]}{'…' if len(text) > 60 else ''}"
        until = _seconds(edges[-1][0])
        yield f"{_seconds(edges[0][0])}  sensor {_terminal(edges[0])}: {text}, until {until}"


def _course(seen: Seen, change: Change) -> str:
    history = timeline(seen, change.signal)
    first = max(sum(time < change.time for time, _ in history) - 1, 0)
    return "; ".join(f"{_state(s)} at {_seconds(time)}" for time, s in history[first : first + 4])


def _state(state: Any) -> str:
    if isinstance(state, Flashing):
        return f"flashing ({_seconds(state.on)} on, {_seconds(state.off)} off)"
    if isinstance(state, bool):
        return "up" if state else "down"
    return f"{state:.4g}" if isinstance(state, float) else repr(state)
