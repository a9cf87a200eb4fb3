"""Judges requirements on a trace, and puts what it finds into words."""

from collections import Counter
from collections.abc import Iterator
from functools import cache

import numpy as np

from drivers.clock import S
from drivers.trace import Times, Trace
from reports import record
from reports.record import Instant, Measurement, Result, Subject
from reports.text import Text, measured, seconds
from reports.verdict import Verdict, worst
from rig.engine.contact import NEVER, Contact, Mask, any_up, settle
from rig.engine.occurrences import Occurrences, Outcome, blind_spells, find
from rig.rules import Requirement, RuleFile, Signal

_ALWAYS = range(-NEVER, NEVER)
NEVER_FIRED = Text(
    "the rule never fired, so there is no evidence",
    "правило ни разу не сработало, подтверждения нет",
)
_VERDICTS = {
    Outcome.WITHIN: Verdict.PASS,
    **dict.fromkeys([Outcome.EARLY, Outcome.LATE, Outcome.EARLY_OR_LATE], Verdict.FAIL),
}
_WHY = {
    Outcome.EARLY: Text("too short", "меньше нормы"),
    Outcome.LATE: Text("too long", "больше нормы"),
    Outcome.EARLY_OR_LATE: Text(
        "the effect came with the cause, and not again in time",
        "второй фронт совпал с первым и не повторился в срок",
    ),
    Outcome.NEAR_LIMIT: Text(
        "the range spans a limit; finer timing is needed",
        "диапазон захватывает границу нормы; нужно более точное измерение",
    ),
    Outcome.BLIND: Text("a signal was out of sight meanwhile", "в это время сигнал не был виден"),
    Outcome.UNORDERED: Text(
        "two edges are too close to tell which came first",
        "два фронта слишком близки, их порядок неизвестен",
    ),
    Outcome.CHATTER: Text(
        "the contact gave way for a moment before its time",
        "контакт кратковременно переключился раньше срока",
    ),
    Outcome.MAYBE_EXCUSED: Text(
        "one of the rule's exceptions may apply", "возможно, действовало исключение из правила"
    ),
    Outcome.CUT_SHORT: Text(
        "cut short by the start or end of the trace", "обрезано началом или концом записи"
    ),
    Outcome.WITHDRAWN: Text("the cause was withdrawn first", "причина снята раньше срока"),
    Outcome.ALREADY_THERE: Text(
        "the second signal was at its final level already",
        "второй сигнал уже был в конечном состоянии",
    ),
    Outcome.EXCUSED: Text(
        "one of the rule's exceptions applies", "действует исключение из правила"
    ),
}


def subject(
    requirement: Requirement, rules: RuleFile, site: str | None, system: str | None
) -> Subject:
    limit = requirement.limit
    return Subject(
        id=requirement.id,
        site=site,
        system=system,
        title=requirement.title.text if requirement.title else requirement.rule.text,
        document=requirement.document,
        clause=requirement.clause,
        rule=requirement.rule.text,
        limit=record.Limit(
            min=None if limit.min is None else limit.min / S,
            max=None if limit.max is None else limit.max / S,
            assumed=limit.assumed,
        ),
        signals=rules.used(requirement),
    )


def fired(result: Result) -> bool:
    return NEVER_FIRED not in result.reasons


class Judge:
    def __init__(
        self, rules: RuleFile, trace: Trace, trace_name: str, during: range = _ALWAYS
    ) -> None:
        """Only what begins `during` those times is told; the rest of the trace is its context."""
        self.trace = trace
        self._rules, self._trace_name, self._during = rules, trace_name, during
        self._contact = cache(self._settle)

    def lacks(self, requirement: Requirement) -> list[str]:
        return [name for name in self._rules.needed(requirement) if not self._has(name)]

    def judge(self, requirement: Requirement, about: Subject) -> Result:
        states = [*requirement.rule.states, *(guard.unless for guard in requirement.guards)]
        contacts = {s.signal: self._contact(s.signal) for s in states if self._has(s.signal)}
        found = find(requirement, contacts)
        found = found.take(self._told(found.start.latest))
        measurements = list(self._measurements(found))
        doubts = [
            _blind(signal, *(int(times[0]) for times in told))
            for signal, spells in blind_spells(requirement, contacts).items()
            if len((told := spells.take(self._told(spells.earliest))).latest)
        ]
        if not measurements and not doubts:
            doubts = [NEVER_FIRED]
        verdict = worst({m.verdict for m in measurements} | {Verdict.INCONCLUSIVE for _ in doubts})
        return about.result(verdict, *_reasons(measurements, about), *doubts).model_copy(
            update={
                "measurements": measurements,
                "assumptions": list(self._assumptions(requirement)),
                "notes": [*_not_judged(found), *self._chatter(requirement)],
            }
        )

    def _told(self, times: Times) -> Mask:
        first = self._during.start or -NEVER  # an interval may reach back beyond the trace's start
        return (times >= first) & (times < self._during.stop)

    def _has(self, signal: str) -> bool:
        return all(name in self.trace.waveforms for name in self._rules.sources(signal))

    def _settle(self, name: str) -> Contact:
        signal = self._rules.signals.get(name, Signal())
        if signal.any:
            return any_up([self._contact(source).steady for source in signal.any], signal.bridge)
        return settle(self.trace.waveforms[name], signal.window, self.trace.end)

    def _measurements(self, found: Occurrences) -> Iterator[Measurement]:
        columns = (*found.start, *found.stop, found.low, found.high, found.outcome)
        for row in np.column_stack(columns)[found.judged].tolist():
            began, begun, ended, over, low, high, outcome = row
            bounded = high < NEVER
            yield Measurement(
                value=(low + high) / (2 * S) if bounded else low / S,
                low=low / S,
                high=high / S if bounded else None,
                verdict=_VERDICTS.get(outcome, Verdict.INCONCLUSIVE),
                reason=_WHY.get(outcome),
                trace=self._trace_name,
                start=Instant(earliest=(began if began > -NEVER else begun) / S, latest=begun / S),
                stop=Instant(earliest=ended / S, latest=over / S) if over < NEVER else None,
            )

    def _assumptions(self, requirement: Requirement) -> Iterator[Text]:
        template = Text(
            "{signal} is not recorded; judged as if never {state} ({because})",
            "{signal} не записан; считается, что не было состояния «{state}» ({because})",
        )
        for guard in requirement.guards:
            state = guard.unless
            if not self._has(state.signal):
                yield template.format(
                    signal=state.signal, state=state.text, because=guard.because.text
                )

    def _chatter(self, requirement: Requirement) -> Iterator[Text]:
        template = Text(
            "{signal} chatters: {count} time(s), first at {time}",
            "дребезг {signal}: случаев — {count}, первый на {time}",
        )
        for name in filter(self._has, self._rules.used(requirement)):
            times = self._contact(name).chatter
            if len(times := times[self._told(times)]):
                yield template.format(signal=name, count=len(times), time=_at(times[0] / S))


def _at(time: float) -> Text:
    return seconds(round(time, 6))


def _blind(signal: str, first: int, last: int) -> Text:
    return Text(
        "{signal} was out of sight at {span}, which may hide an occurrence",
        "{signal} не был виден на {span}; там могло быть ещё одно срабатывание",
    ).format(signal=signal, span=measured(first / S, last / S))


def _reasons(measurements: list[Measurement], about: Subject) -> Iterator[Text]:
    """One sentence for each kind of trouble, from its first measurement."""
    counts = Counter(m.reason for m in measurements)
    firsts = {m.reason: m for m in reversed(measurements) if m.reason}
    for reason, first in sorted(firsts.items(), key=lambda item: item[1].verdict != Verdict.FAIL):
        sentence = Text(
            "expected {limit}, measured {span} at {time}: {reason}",
            "норма {limit}, измерено {span} на {time}: {reason}",
        ).format(
            limit=about.limit.text, span=first.text, time=_at(first.start.latest), reason=reason
        )
        if counts[reason] > 1:
            more = Text("(and {n} more)", "(и ещё {n})").format(n=counts[reason] - 1)
            sentence = Text.join(" ", [sentence, more])
        yield sentence


def _not_judged(found: Occurrences) -> Iterator[Text]:
    # Equipment at rest when the trace begins is not an occurrence worth a note.
    at_rest = (found.outcome == Outcome.ALREADY_THERE) & (found.start.earliest <= -NEVER)
    template = Text("{count} not judged: {why}", "не оценивалось — {count}: {why}")
    for outcome, count in Counter(found.outcome[~found.judged & ~at_rest].tolist()).items():
        yield template.format(count=count, why=_WHY[outcome])
