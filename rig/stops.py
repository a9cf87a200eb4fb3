"""The ways in which a plan ends early, each with its verdict."""

from typing import ClassVar

from drivers.errors import RailrigError, Unable
from reports.text import Text
from reports.verdict import Verdict


class Stop(BaseException):
    """Not an Exception, so that a plan's own `except Exception` cannot swallow it."""

    verdict: ClassVar[Verdict]

    def __init__(self, reason: Text) -> None:
        super().__init__(reason.en)
        self.reason = reason

    def __reduce__(self) -> tuple[type["Stop"], tuple[Text]]:
        """A rehearsal's findings go to other processes."""
        return type(self), (self.reason,)


class Failed(Stop):
    """The equipment was seen not to do what it must."""

    verdict = Verdict.FAIL


class Inconclusive(Stop):
    verdict = Verdict.INCONCLUSIVE


class NotRun(Stop):
    """The bench lacks something."""

    verdict = Verdict.NOT_RUN


class NotApplicable(NotRun):
    """No such bench could do it, so the test does not count."""


class Aborted(Stop):
    verdict = Verdict.ABORTED


INTERRUPTED = Text("the run was interrupted", "прогон прерван")


def explain(error: BaseException) -> tuple[Verdict, Text]:
    """Only the equipment's own misbehaviour is a failure; any other trouble is ours."""
    match error:
        case Stop():
            return error.verdict, error.reason
        case Unable():
            return Verdict.NOT_RUN, Text(error.en, error.ru)
        case RailrigError():
            return Verdict.ERROR, Text(error.en, error.ru)
        case AssertionError():
            template = Text("the plan's check failed: {text}", "не выполнено условие плана: {text}")
            return Verdict.FAIL, template.format(text=str(error).partition("\n")[0])
        case KeyboardInterrupt() | SystemExit():
            return Verdict.ABORTED, INTERRUPTED
    template = Text("the plan broke down: {error}", "сбой плана: {error}")
    return Verdict.ERROR, template.format(error=repr(error))
