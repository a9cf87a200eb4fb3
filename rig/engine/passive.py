"""Judging a trace that no plan made: a recording, or inputs that are only watched.

No plan has brought the equipment to a known state, or shown that the inputs are alive.
"""

from collections.abc import Collection, Iterator, Mapping
from functools import cached_property

from drivers.trace import UNKNOWN, Trace
from reports.reasons import Reason
from reports.record import Result, Subject
from reports.text import Text
from rig.engine import wording
from rig.engine.judge import ALWAYS, Judge
from rig.engine.outcomes import Occurrences, Outcome
from rig.limits import Limit
from rig.rules import Requirement, Rule, RuleFile


class PassiveJudge(Judge):
    """A judge that passes nothing on a still channel, and doubts that a section starts empty."""

    def __init__(
        self,
        rules: RuleFile,
        trace: Trace,
        trace_name: str,
        during: range = ALWAYS,
        windows: Mapping[str, int] = {},
        inverted: Collection[str] = (),
    ) -> None:
        """The `inverted` signals are the opposite of their channels."""
        super().__init__(rules, trace, trace_name, during, windows)
        self._inverted = inverted

    def judge_alone(self, requirement: Requirement, about: Subject) -> Result:
        """The result says how much of the requirement its rules cover."""
        result = self.judge(requirement, about)
        judged = dict.fromkeys(found.what for found in result.measurements if found.what)
        template = Text("judged by this alone: {rules}", "оценено только следующее: {rules}")
        notes = [template.format(rules=Text.join("; ", judged))] if judged and about.system else []
        return result.model_copy(update={"notes": [*notes, *result.notes]})

    @cached_property
    def _unplugged(self) -> bool:
        """All channels at one level throughout, as an unplugged recorder shows them."""
        levels: set[bool] = set()
        for name, waveform in self.trace.waveforms.items():
            known = waveform.levels[waveform.levels != UNKNOWN]
            if len(known) and known.min() != known.max():
                return False
            levels.update(bool(level) != (name in self._inverted) for level in known[:1])
        return len(levels) == 1

    def _find(self, rule: Rule, limit: Limit) -> tuple[Occurrences, list[Reason]]:
        found, doubts = super()._find(rule, limit)
        for name in self._sections(rule):
            if (until := self._signals.section(name).not_empty_until) is not None:
                doubted = found.judged & (found.start.earliest < until)
                found = found.but(doubted, Outcome.NOT_EMPTY_AT_START)
        if self._still(rule):
            found = found.but(found.passed, Outcome.NEVER_MOVED)
            found = found.but(found.judged & self._unplugged, Outcome.UNPLUGGED)
        return found, doubts

    def _never_fired(self, rule: Rule, found: Occurrences) -> list[Reason]:
        reasons = super()._never_fired(rule, found)
        if self._unplugged or found.among(Outcome.NEVER_MOVED).any():
            still = (each for name in self._still(rule) for each in self._signals.terminals(name))
            reasons.append(wording.NEVER_MOVED.format(signals=", ".join(dict.fromkeys(still))))
        return reasons

    def _assumptions(self, rule: Rule) -> Iterator[Text]:
        yield from super()._assumptions(rule)
        for name in self._sections(rule):
            yield wording.STARTS_EMPTY.format(points=", ".join(self._rules.signal(name).points))

    def _still(self, rule: Rule) -> list[str]:
        return [state.signal for state in rule.form.states if not self._signals.moves(state.signal)]

    def _sections(self, rule: Rule) -> list[str]:
        states = [*rule.form.states, *(guard.unless for guard in rule.guards)]
        names = (state.signal for state in states if self._signals.has(state.signal))
        return [name for name in names if self._rules.signal(name).points]
