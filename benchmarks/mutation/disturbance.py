"""Stimuli that no plan gives: a test's own, with random ones among them and after them."""

import math
from collections.abc import Iterator, Sequence
from random import Random

from benchmarks.mutation.scripts import Script, Step, driven, in_order
from drivers.clock import MS, S
from drivers.emulated.equipment import Terminals

_ZONE_STEP = 40 * MS
_PASS = (1, True), (2, True), (1, False), (2, False)


class Disturbance:
    """A generator of random stimuli around a test's own.

    The test's stimuli reach states that random ones alone would rarely reach.
    """

    def __init__(self, terminals: Terminals, tracks: Sequence[Sequence[str]], seed: str) -> None:
        self._random, self._tracks, self._supplies = Random(seed), tracks, terminals.supplies
        wires = driven(terminals)
        self._names = {kind: sorted(wires[kind]) for kind in ("control", "fault")}
        self._names |= {"supply": sorted(terminals.supplies), "zone": sorted(terminals.sensors)}

    def of(self, script: Script) -> Script:
        random, stimuli = self._random, [step for step in script if step[1] != "read"]
        end = round(script[-1][0] * random.choice([1, 1, random.random()]))
        steps, used = [step for step in stimuli if step[0] <= end], {step[2] for step in stimuli}
        times = [random.randint(0, end) for _ in range(random.randint(0, 3))]
        looks = [random.randint(0, end) for _ in range(3)]
        for _ in range(8):
            times.append(end := end + self._time(0.3, 30))
        for time in times:
            steps += self._action(time, used)
            looks.append(time + self._time(0.2, 10))
        looks.append(max(step[0] for step in steps) + self._time(10, 200))
        return in_order(steps + [(time, "read", "", None) for time in looks])

    def _time(self, least: float, most: float) -> int:
        return round(math.exp(self._random.uniform(math.log(least), math.log(most))) * S)

    def _action(self, time: int, used: set[str]) -> Iterator[Step]:
        """A random action. Half of the time it is on a terminal that the test drives too."""
        random, weights = self._random, {"control": 4, "fault": 3, "supply": 1, "zone": 3}
        kinds = [kind for kind in weights if self._names[kind]]
        (kind,) = random.choices(kinds, [weights[kind] for kind in kinds])
        familiar = [name for name in self._names[kind] if name in used]
        name = random.choice(random.choice([familiar, None]) or self._names[kind])
        if kind == "zone":
            yield from self._wheels(time, name)
            return
        on, off = True, False
        if kind == "supply":
            rail = self._supplies[name]
            on, off = random.choice([0, round(random.uniform(0.4, 1) * rail.most, 1)]), rail.nominal
        for _ in range(random.choice([1, 1, 2])):
            yield time, kind, name, on
            yield (time := time + self._time(0.1, 6 if kind == "control" else 60)), kind, name, off
            time += self._time(0.3, 5)

    def _wheels(self, time: int, point: str) -> Iterator[Step]:
        """A wheel that turns back, some axles over one point, or those over several in turn."""
        random = self._random
        if random.random() < 0.25:
            zone = f"{point}.{random.randint(1, 2)}"
            yield from [
                (time, "zone", zone, True),
                (time + self._time(0.1, 20), "zone", zone, False),
            ]
            return
        track = next((list(track) for track in self._tracks if point in track), [point])
        axles, odd = random.randint(1, 4), random.random() < 0.5
        track = track[::-1] if odd else track
        for each in random.choice([[point], track[track.index(point) :], track]):
            for zone, covered in _PASS * axles:
                yield (
                    (time := time + _ZONE_STEP),
                    "zone",
                    f"{each}.{3 - zone if odd else zone}",
                    covered,
                )
            time += self._time(0.5, 10)
