"""What the pytest plugin needs from the layers below `rig`."""

from drivers.errors import InputError, RailrigError, RigError
from reports import allure, junit
from reports.dossier import Dossier
from reports.journal import Tested, unfinished
from reports.record import Record, Step
from reports.terminal import Terminal
from reports.text import Language, Text
from reports.verdict import WRONG_INPUT, Verdict

__all__ = [
    "WRONG_INPUT", "Dossier", "InputError", "Language", "RailrigError", "Record", "RigError",
    "Step", "Terminal", "Tested", "Text", "Verdict", "allure", "junit", "unfinished",
]  # fmt: skip
