"""What the pytest plugin needs from the layers below `rig`."""

from drivers.errors import InputError, RailrigError, RigError
from reports import allure, junit
from reports.dossier import Dossier
from reports.journal import Tested, unfinished
from reports.reasons import Reason, Why
from reports.record import Case, Record, Step
from reports.terminal import Terminal
from reports.text import Language, Text
from reports.verdict import WRONG_INPUT, Verdict

__all__ = [
    "WRONG_INPUT", "Case", "Dossier", "InputError", "Language", "RailrigError", "Reason", "Record",
    "RigError", "Step", "Terminal", "Tested", "Text", "Verdict", "Why", "allure", "junit",
    "unfinished",
]  # fmt: skip
