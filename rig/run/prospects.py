"""What a bench will be able to decide of each requirement, for `railrig doctor`."""

from collections.abc import Iterable, Iterator
from statistics import quantiles

from drivers.clock import MS, S
from drivers.common.text import Text
from reports.formats.terminal import Cell
from reports.model.formatting import number
from reports.model.record import Record, Result, Subject
from reports.model.verdict import Verdict
from rig.bench.bench import Bench
from rig.bench.calibration import expired
from rig.bench.manual import ManualChannels
from rig.bench.parts import Mounted
from rig.catalogue.catalogue import System
from rig.plan.wiring import lacks
from rig.run.scope import Scope

_UNREACHED = Text("wired, but an instrument is not reached", "подключено, но нет связи с прибором")
_NOT_BY_HAND = Text("not by hand", "вручную не решается")
_UNKNOWN = Text("not known until its plans run", "выяснится при выполнении планов")
_DECIDES = Text("can decide: a range of {range} ms", "решается: диапазон {range} мс")
_TOO_COARSE = Text(
    "too coarse: a range of {range} ms, where {needed} ms is needed",
    "слишком грубо: диапазон {range} мс, а нужно {needed} мс",
)


class Prospects:
    """The rows of the doctor's table of requirements, for a bench that has been listened to."""

    def __init__(self, bench: Bench, all_reached: bool) -> None:
        self._channels, self._all_reached = bench.channels, all_reached

    def from_a_rehearsal(self, scope: Scope, rehearsal: Record) -> Iterator[list[Cell]]:
        systems = {site.system: site.catalogue for site in scope.sites}
        by_hand = {name for case in rehearsal.tests if case.answers for name in case.requirements}
        for result in rehearsal.requirements:
            system = systems[result.system or ""]
            yield _row(result, self._rehearsed(result, system, result.id in by_hand))

    def from_the_rules(self, scope: Scope, manual: ManualChannels) -> Iterator[list[Cell]]:
        """Without a rehearsal, only the signals that the rules name can be checked."""
        present = {*self._channels.logs, *manual.kinds}
        for site in scope.sites:
            for name, requirement in site.requirements.items():
                if site not in scope.sites_for(name):
                    continue
                subject, needed = site.subjects[name], site.fitted.rules.needed(*requirement.rules)
                if lacking := [signal for signal in needed if signal not in present]:
                    yield _row(subject, lacks(lacking).reason)
                elif requirement.rules:
                    yield _row(subject, self._timing(subject, site.catalogue))
                else:
                    yield _row(subject, _UNKNOWN)

    def _rehearsed(self, result: Result, system: System, by_hand: bool) -> Text:
        if result.verdict is Verdict.NOT_RUN:
            return Text.join("; ", result.reasons)
        if result.verdict is not Verdict.PASS and by_hand:
            return Text.join(": ", [_NOT_BY_HAND, *result.reasons[:1]])
        watched = (name for found in result.measurements for name in found.signals or [])
        return self._timing(result, system, watched)

    def _timing(self, subject: Subject, system: System, watched: Iterable[str] = ()) -> Text:
        if not self._all_reached:
            return _UNREACHED
        inputs = self._channels.inputs
        # For each rule, the inputs at its two ends.
        timed = [
            [
                [name for name in system.rules.sources(state.signal) if name in inputs]
                for state in (rule.form.states[0], rule.form.states[-1])
            ]
            for rule in system.requirements[subject.id].rules
        ]
        used = set(watched).union(*(end for ends in timed for end in ends))
        if reasons := expired(inputs[name] for name in sorted(used & inputs.keys())):
            return Text.join("; ", reasons)
        if not subject.limit:
            return Text("can decide", "решается")
        spread = max(sum(map(self._widest_edge, ends)) for ends in timed)
        # The truth may lie anywhere in the range, so a unit in mid-window needs half the window.
        needed = ((subject.limit.max or float("inf")) - (subject.limit.min or 0)) * S / 2
        if spread <= needed:
            return _DECIDES.format(range=milliseconds(spread))
        return _TOO_COARSE.format(range=milliseconds(spread), needed=milliseconds(needed))

    def _widest_edge(self, names: Iterable[str]) -> float:
        return max(map(self._edge_width, names), default=0)

    def _edge_width(self, name: str) -> float:
        """An input that is fed with AC has to be polled several times before it counts as off."""
        envelope = self._channels.envelopes.get(name)
        return _usual_width(self._channels.inputs[name]) + (envelope.width if envelope else 0)


def _row(subject: Subject, prospect: Text) -> list[Cell]:
    return [subject.id, subject.limit.text if subject.limit else None, prospect]


def _usual_width(mounted: Mounted) -> float:
    """The 90th percentile of the widths of the instrument's edges."""
    widths = mounted.instrument.edge_widths
    return (
        quantiles(widths, n=10, method="inclusive")[-1]
        if len(widths) > 1
        else max(widths, default=0)
    )


def milliseconds(time: float) -> Text:
    return number(round(time / MS, 1), 1)
