"""Verdicts, their order and their exit codes."""

from collections.abc import Iterable
from enum import StrEnum

from drivers.common.text import Text

WRONG_INPUT = 2  # the exit code when the command or a file is wrong


class Verdict(StrEnum):
    """The verdict of a measurement, test, requirement or run. The order is from best to worst."""

    PASS = "pass"
    NOT_RUN = "not-run"
    INCONCLUSIVE = "inconclusive"
    FAIL = "fail"
    ERROR = "error"
    ABORTED = "aborted"

    @property
    def exit_code(self) -> int:
        return _EXIT_CODES[self]

    @property
    def label(self) -> Text:
        return Text(self.value, _RUSSIAN[self])


_EXIT_CODES = dict(zip(Verdict, (0, 3, 3, 1, 4, 4), strict=True))
_RANKS = {verdict: rank for rank, verdict in enumerate(Verdict)}
_RUSSIAN = {
    Verdict.PASS: "соответствует",
    Verdict.NOT_RUN: "не проверялось",
    Verdict.INCONCLUSIVE: "не определено",
    Verdict.FAIL: "не соответствует",
    Verdict.ERROR: "ошибка стенда",
    Verdict.ABORTED: "прервано",
}


def worst(verdicts: Iterable[Verdict]) -> Verdict:
    """The worst verdict. With no verdicts it is `inconclusive`, never a pass."""
    return max(verdicts, key=_RANKS.__getitem__, default=Verdict.INCONCLUSIVE)
