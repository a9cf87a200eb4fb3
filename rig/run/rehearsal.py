"""Tries the plans on sound emulated equipment, to learn what a bench and a person can do."""

from dataclasses import dataclass, replace
from math import ceil

from drivers.clock import S
from drivers.common.text import Text
from reports.model.reasons import Reason, Why
from reports.model.record import Case
from reports.model.verdict import Verdict
from rig.base.stops import NotApplicable, NotRun
from rig.operator.person import BRISK, SLOW, SimulatedOperator
from rig.run.launch import try_out
from rig.run.options import Options

_NOT_BY_HAND = Reason(
    "a person is too slow to decide it, so it needs more wired; tried on the emulator: {why}",
    "вручную это не решается, нужно больше подключений; проба на эмуляторе: {why}",
    Why.SLOW_OPERATOR,
)


@dataclass(frozen=True)
class Rehearsal:
    barred: dict[str, NotRun]  # by test
    slow_operator_ok: frozenset[
        str
    ]  # the tests that do not fail sound equipment at a slow pace either
    doable: list[Case]

    @classmethod
    def of(cls, options: Options) -> "Rehearsal":
        """A test that sound equipment would not pass at a person's pace is never begun."""

        def at(pace: int) -> list[Case]:
            ui = SimulatedOperator(pace) if options.ui else None
            return try_out(replace(options, rehearse=True, defect=None, ui=ui)).tests

        cases = at(BRISK)
        barred = {case.id: why for case in cases if (why := _barred(case))}
        doable = [case for case in cases if case.id not in barred]
        slowly = at(SLOW) if any(case.answers for case in doable) else []
        harmless = Verdict.PASS, Verdict.INCONCLUSIVE
        return cls(barred, frozenset(c.id for c in slowly if c.verdict in harmless), doable)

    @property
    def prompts(self) -> int:
        return sum(len(case.answers) for case in self.doable)

    @property
    def lengths(self) -> dict[str, float]:
        return {case.id: case.equipment_time for case in self.doable}

    def estimate(self, more_prompts: int = 0) -> Text:
        prompts = self.prompts + more_prompts
        time = sum(case.equipment_time for case in self.doable) + more_prompts * BRISK / S
        hours, minutes = divmod(ceil(time / 60), 60)
        lasts = Text(f"{hours} h " * bool(hours), f"{hours} ч " * bool(hours))
        lasts = Text.join("", [lasts, Text(f"{minutes} min", f"{minutes} мин")])
        parts = [
            Text(
                "It will take about {lasts}. Tests to run: {tests}; beyond this bench: {barred}.",
                "Это займёт около {lasts}. Проверок: {tests}; стенду недоступно: {barred}.",
            )
        ]
        if prompts:
            parts.append(
                Text(
                    "Prompts: {prompts}, reckoned at {pace} s each; add the time for walking.",
                    "Запросов оператору: {prompts}, по {pace} с на каждый; время на переходы "
                    "не учтено.",
                )
            )
        barred = sum(not isinstance(why, NotApplicable) for why in self.barred.values())
        return Text.join(" ", parts).format(
            lasts=lasts, tests=len(self.doable), barred=barred, prompts=prompts, pace=BRISK // S
        )


def _barred(case: Case) -> NotRun | None:
    if case.barred:
        return (NotRun if case.applies else NotApplicable)(case.barred)
    if case.answers and case.verdict is not Verdict.PASS:
        return NotRun(_NOT_BY_HAND.format(why=case.reasons[0] if case.reasons else ""))
    return None
