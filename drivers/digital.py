"""What the drivers of digital inputs and outputs have in common."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass

from drivers.clock import MS, Interval
from drivers.errors import Words
from drivers.files.units import ShortTime
from drivers.instrument import Settings
from drivers.trace import Log

_NO_INPUT_LAG = Words(
    "no input_lag is stated; its inputs are taken to follow the contacts at once",
    "не задан input_lag; считается, что входы реагируют мгновенно",
)
_NO_OUTPUT_LAG = Words(
    "no output_lag is stated; its contacts are taken to have moved by their read-back",
    "не задан output_lag; считается, что к обратному чтению контакты уже переключились",
)


class DigitalSettings(Settings):
    poll: ShortTime = 1 * MS  # the pause between polls
    input_lag: ShortTime | None = None  # the longest that it takes to notice a change
    output_lag: ShortTime | None = None  # the longest that a contact takes to follow its command
    blind_after: ShortTime = 500 * MS  # samples further apart than this may hide a whole pulse

    def assumptions(self, inputs: object, outputs: object) -> list[Words]:
        """For an instrument that has any inputs in use, and any outputs."""
        unstated = [
            (inputs, self.input_lag, _NO_INPUT_LAG),
            (outputs, self.output_lag, _NO_OUTPUT_LAG),
        ]
        return [words for used, lag, words in unstated if used and lag is None]


@dataclass
class Sampler:
    """Gives each change the interval from the last sample without it to the first with it."""

    lag: int
    blind_after: int
    seen_until: int | None = None

    def since(self, sampled: Interval) -> int:
        return sampled.earliest - self.lag if self.seen_until is None else self.seen_until

    def record(self, levels: Iterable[tuple[Log, bool]], sampled: Interval) -> int:
        """The sample was taken at some instant in `sampled`. Returns the width of its edges."""
        since = self.since(sampled)
        for log, level in levels:
            if sampled.latest - since - self.lag > self.blind_after:
                log.lose_sight(since)
            log.see(level, since, sampled.latest)
        self.seen_until = sampled.earliest - self.lag
        return sampled.latest - since


@dataclass(frozen=True)
class Relay:
    """An Output made from a driver's own method."""

    drive: Callable[[bool], Interval]

    def set(self, level: bool) -> Interval:
        return self.drive(level)
