"""Takes the operator through an inspection."""

from contextlib import suppress

from drivers.common.text import Text
from drivers.errors import Unable
from reports.model.reasons import Reason, Why
from rig.base.stops import Failed, NotApplicable, NotRun
from rig.catalogue.inspection import Inspection
from rig.operator.person import operator_of
from rig.operator.prompt import CANNOT, NO, YES, Choice, Prompt
from rig.plan.plan import Rig

ABSENT = Choice("absent", Text("does not apply", "не относится"))
ON_EMULATION = Text(
    "an inspection does not apply to emulated equipment", "осмотр к эмулятору не относится"
)
NOBODY = Reason("an inspection needs an operator", "для осмотра нужен оператор", Why.NEEDS_OPERATOR)
_ALL_ABSENT = Text("it does not apply, says the operator", "не относится, со слов оператора")
_ON_THEIR_WORD = Text("on the operator's word", "со слов оператора")


def inspect(rig: Rig, inspection: Inspection, on_site: bool) -> None:
    """Every point is asked, so that the protocol lists all that is wrong.

    A unit that is tested away from its site may lack any of them.
    """
    operator = operator_of(rig.bench)
    unseen: list[Text] = []
    for number, point in enumerate(inspection.points, 1):
        may_be_absent = point.optional or not on_site
        choices = [YES, NO, ABSENT, CANNOT] if may_be_absent else [YES, NO, CANNOT]
        text = Text("Inspection {n}/{m}. Is it so? {point}", "Осмотр {n}/{m}. Так ли это? {point}")
        text = text.format(n=number, m=len(inspection.points), point=point.text)
        try:
            answer = operator.ask(Prompt(text, choices)).answer
        except Unable:
            unseen.append(point.text)
            continue
        if answer != ABSENT.key:
            with suppress(Failed):  # the step log has recorded it
                rig.expect.that(point.text.noting(_ON_THEIR_WORD), answer == YES.key)
    if unseen:
        template = Text("not inspected: {points}", "не осмотрено: {points}")
        raise NotRun(template.format(points=Text.join("; ", unseen)))
    if not rig.step_log.measurements:
        raise NotApplicable(_ALL_ABSENT)
