"""Restarting a module in a crossing's cabinet (4.3.4)."""

from rig import Rig, Text
from testplans.apps.procedures.crossing import Crossing
from testplans.apps.procedures.supply import restart


def restart_afterwards(rig: Rig, crossing: Crossing, part: str) -> None:
    """Restarts the part after the test, or it would keep what it read during the fault."""

    def restore() -> Text:
        restart(rig, part)
        return crossing.restore()

    rig.restore = restore
