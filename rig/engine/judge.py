"""Judges requirements on a trace, and puts what it finds into words."""

from collections import Counter
from collections.abc import Iterator, Sequence

import numpy as np

from drivers.clock import S
from drivers.trace import Times, Trace
from reports.record import Instant, Measurement, Result, Subject, merge
from reports.text import Text, measured, moment
from reports.verdict import Verdict, worst
from rig.engine.contact import NEVER, Mask
from rig.engine.excerpt import excerpt
from rig.engine.occurrences import Occurrences, Outcome, blind_spells, find
from rig.engine.screen import plainly_holds
from rig.engine.signals import Signals
from rig.limits import Limit
from rig.rules import FAULTS, UP, Invariant, Requirement, Rule, RuleFile, state_text

_ALWAYS = range(-NEVER, NEVER)
NEVER_FIRED = Text(
    "the rule never fired, so there is no evidence",
    "правило ни разу не сработало, подтверждения нет",
)
NEEDS_A_PLAN = Text(
    "only a plan that works the equipment can show it",
    "проверяется только планом, который управляет аппаратурой",
)
NEAR_LIMIT = Text(
    "the range spans a limit; finer timing is needed",
    "диапазон захватывает границу нормы; нужно более точное измерение",
)
_VERDICTS = {outcome: outcome.verdict for outcome in Outcome}
_WHY = {
    Outcome.EARLY: Text("too short", "меньше нормы"),
    Outcome.LATE: Text("too long", "больше нормы"),
    Outcome.EARLY_OR_LATE: Text(
        "the effect came with the cause, and not again in time",
        "второй фронт совпал с первым и не повторился в срок",
    ),
    Outcome.NEAR_LIMIT: NEAR_LIMIT,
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
    forms = Text.join("; ", (rule.form.text for rule in requirement.rules))
    return Subject(
        id=requirement.id,
        site=site,
        system=system,
        title=requirement.title.text if requirement.title else forms,
        document=requirement.document,
        clause=requirement.clause,
        rule=forms if requirement.rules else None,
        limit=requirement.limit and requirement.limit.recorded,
        limits=[figure.named(name) for name, figure in requirement.limits.items()],
        signals=[n for n in rules.shown(*requirement.rules) if rules.signal(n).kind not in FAULTS],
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
        self.in_part = False  # whether a result lists only an excerpt of its measurements
        self._signals = Signals(rules, trace)

    def lacks(self, *rules: Rule) -> list[str]:
        return [name for name in self._rules.needed(*rules) if name not in self.trace.waveforms]

    def broken(self, rule: Rule, limit: Limit) -> bool:
        """Whether there is anything to tell of it but passes. Quicker than the telling."""
        form = rule.invariant
        if (form and self._untouched(form)) or self.lacks(rule):
            return False
        if form and plainly_holds(form, rule, limit.max or 0, self._signals.of(rule)):
            return False
        found, blind = self._find(rule, limit)
        return bool(blind) or bool((found.outcome[found.judged] != Outcome.WITHIN).any())

    def outcomes(self, rule: Rule, limit: Limit) -> Counter[Verdict]:
        """How many of its occurrences get each verdict. Quicker than the telling."""
        return Counter(_VERDICTS[each] for each in self.measured(rule, limit).outcome.tolist())

    def measured(self, rule: Rule, limit: Limit) -> Occurrences:
        return self._find(rule, limit)[0].measured

    def judge(
        self, requirement: Requirement, about: Subject, only: Sequence[Rule] | None = None
    ) -> Result:
        """By those of its rules whose signals the trace has."""
        limit, rules = requirement.limit, requirement.rules if only is None else only
        several = len(requirement.rules) > 1
        parts = [
            self._by_rule(rule, limit, about, rule.form.text if several or rule.invariant else None)
            for rule in rules
            if limit and not self.lacks(rule)
        ]
        if not any(map(fired, parts)):
            return merge([about.result(Verdict.INCONCLUSIVE, NEVER_FIRED), *parts])
        return merge([part for part in parts if fired(part)])

    def judge_alone(self, requirement: Requirement, about: Subject) -> Result:
        """With no plan behind the trace. The result says how much of the requirement that is."""
        result = self.judge(requirement, about)
        judged = dict.fromkeys(found.what for found in result.measurements if found.what)
        template = Text("judged by this alone: {rules}", "оценено только следующее: {rules}")
        notes = [template.format(rules=Text.join("; ", judged))] if judged and about.system else []
        return result.model_copy(update={"notes": [*notes, *result.notes]})

    def _untouched(self, rule: Invariant) -> bool:
        """Nothing has moved that could break it, as in most sections of a large site."""
        when, then = map(self._signals.constant, (rule.when.signal, rule.then.signal))
        return then == rule.then.level or (then is not None and when == (not rule.when.level))

    def _find(self, rule: Rule, limit: Limit) -> tuple[Occurrences, list[Text]]:
        contacts = self._signals.of(rule)
        found = find(rule, limit, contacts)
        return found.take(self._told(found.start.latest)), [
            _blind(signal, *(int(times[0]) for times in told))
            for signal, spells in blind_spells(rule, contacts).items()
            if len((told := spells.take(self._told(spells.earliest))).latest)
        ]

    def _by_rule(self, rule: Rule, limit: Limit, about: Subject, what: Text | None) -> Result:
        found, doubts = self._find(rule, limit)
        shown = list(filter(self._signals.has, self._rules.shown(rule)))
        every = found.measured
        listed, omitted = excerpt(every, what) if self.in_part else (every, [])
        measurements = list(self._measurements(listed, what, shown if what else None))
        if not measurements and not doubts:
            doubts = [NEVER_FIRED]
        verdict = worst({m.verdict for m in measurements} | {Verdict.INCONCLUSIVE for _ in doubts})
        return about.result(verdict, *_reasons(measurements, every, limit), *doubts).model_copy(
            update={
                "measurements": measurements,
                "omitted": omitted,
                "assumptions": list(self._assumptions(rule)),
                "notes": [*_not_judged(found), *self._chatter(shown)],
            }
        )

    def _told(self, times: Times) -> Mask:
        first = self._during.start or -NEVER  # an interval may reach back beyond the trace's start
        return (times >= first) & (times < self._during.stop)

    def _measurements(
        self, found: Occurrences, what: Text | None, signals: list[str] | None
    ) -> Iterator[Measurement]:
        columns = (*found.start, *found.stop, found.low, found.high, found.outcome)
        for row in np.column_stack(columns).tolist():
            began, begun, ended, over, low, high, outcome = row
            bounded = high < NEVER
            yield Measurement(
                value=(low + high) / (2 * S) if bounded else low / S,
                low=low / S,
                high=high / S if bounded else None,
                verdict=_VERDICTS[outcome],
                reason=_WHY.get(outcome),
                what=what,
                signals=signals,
                trace=self._trace_name,
                start=Instant(earliest=began / S, latest=begun / S),
                stop=Instant(earliest=ended / S, latest=over / S) if over < NEVER else None,
            )

    def _assumptions(self, rule: Rule) -> Iterator[Text]:
        """A fault that is not in the trace was not injected, which takes no assuming."""
        template = Text(
            "{signal} is not recorded; judged as if never {state}",
            "{signal} не записан; считается, что не было состояния «{state}»",
        )
        for guard in rule.guards:
            name = guard.unless.signal
            if not self._signals.has(name) and self._rules.signal(name).kind not in FAULTS:
                assumed = template.format(signal=name, state=guard.unless.text)
                yield assumed.noting(guard.because.text)
        for state in rule.form.states:
            for name in self._rules.signal(state.signal).optional:
                if not self._signals.has(name):
                    yield template.format(signal=name, state=state_text(name, UP))

    def _chatter(self, signals: Sequence[str]) -> Iterator[Text]:
        template = Text(
            "{signal} chatters: {count} time(s), first at {time}",
            "дребезг {signal}: случаев — {count}, первый на {time}",
        )
        for name in signals:
            times = self._signals.contact(name).chatter
            if len(times := times[self._told(times)]):
                yield template.format(signal=name, count=len(times), time=moment(times[0] / S))


def _blind(signal: str, first: int, last: int) -> Text:
    return Text(
        "{signal} was out of sight at {span}, which may hide an occurrence",
        "{signal} не был виден на {span}; там могло быть ещё одно срабатывание",
    ).format(signal=signal, span=measured(first / S, last / S))


def _reasons(measurements: list[Measurement], every: Occurrences, limit: Limit) -> Iterator[Text]:
    """One sentence for each kind of trouble, from its first measurement."""
    counts = {_WHY.get(outcome): count for outcome, count in every.counts.items()}
    firsts = {m.reason: m for m in reversed(measurements) if m.reason}
    for reason, first in sorted(firsts.items(), key=lambda item: item[1].verdict != Verdict.FAIL):
        sentence = first.sentence(limit.recorded)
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
