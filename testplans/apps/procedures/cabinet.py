"""The modules in a crossing's cabinet, as a controller shows them (4.3.2, 4.3.4)."""

from rig import Rig, Text
from testplans.apps.procedures.crossing import Crossing
from testplans.apps.procedures.workshop import DISCHARGE
from testplans.shared.limits import longest

SILENT = "---"
LINK_LOST = SILENT, "Н-03 L-02"
BAD_STRAPS = "Н-05"


def restart(rig: Rig, part: str) -> None:
    """By its breaker, so that it reads its straps or its cards. Returns once it has started."""
    rig.inject(f"{part}.ОБРЫВ")
    rig.wait(DISCHARGE)
    rig.inject(f"{part}.ОБРЫВ", present=False)
    rig.wait(longest(rig, "module-startup"))


def restart_afterwards(rig: Rig, crossing: Crossing, part: str) -> None:
    """It would otherwise keep what it read while the fault stood."""

    def restore() -> Text:
        restart(rig, part)
        return crossing.restore()

    rig.restore = restore
