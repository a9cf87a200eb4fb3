"""The codes that a controller shows of itself, its points and its modules (tables 4.1–4.5).

They come on top of what a plan expects of relays and lamps, so a display that is not wired, or that
the operator would have to read, is left out.
"""

from collections.abc import Iterable

from rig import MS, Rig
from testplans.shared.wiring import expect_not_shown_if_monitored, expect_shown_if_monitored

GLANCE = 100 * MS
NONE = ""
SILENT = "---"
LINK_LOST = SILENT, "Н-03 L-02"
STARTED = "Н09 L01", "Н00"
POINT_STARTED = "Н09 L01", "-09", "-00"
VITAL_MODULE = [f"Н38 L0{subcode}" for subcode in range(1, 6)]
CURRENT_LOST = "9"  # note 2 to table 4.3
_BADLY_SEATED = "-18", "-19", *(f"?{code}" for code in range(23, 29))
OF_A_POINT = {
    "СНЯТ": _BADLY_SEATED,
    "ОБРЫВ1": ("-20", "?42"),
    "ОБРЫВ2": ("-21", "?43"),
    "НЕДОСЧЁТ": ("?22",),
}


def bad_straps(rig: Rig, module: str) -> list[str]:
    """The codes for a bad strap.

    МДВ-Б and МВИ have four subcodes, and other types have one for each address.
    """
    if module in ("МДВ-Б", "МВИ", *rig.site.members("mdvb"), *rig.site.members("mvi")):
        return [f"Н-05 L-0{subcode}" for subcode in range(1, 5)]
    return ["Н-05 L-??", "Н-05 L-1??"]


def bad_button(code: str) -> list[str]:
    return [f"{code} L{subcode}" for subcode in ("00", "11", "05", "10")]


def listed(rig: Rig, kind: str) -> list[str]:
    return [entry.code for entry in rig.codes if entry.of == kind]


def expect_code_if_monitored(
    rig: Rig, parts: Iterable[str], *codes: str, within: str = "reaction"
) -> None:
    """Each part whose display is monitored shows one of the codes."""
    expect_shown_if_monitored(rig, _displays(parts), *codes, within=within)


def expect_no_code_if_monitored(rig: Rig, group: str, *but: str) -> None:
    """No part of the group shows an error.

    A healthy point shows its count, or ННН while it counts. Any other part shows nothing.
    """
    parts = [part for part in rig.site.members(group) if part not in but]
    if group != "point":
        expect_code_if_monitored(rig, parts, NONE)
    else:
        expect_not_shown_if_monitored(rig, _displays(parts), "-??", "Н[0-9]?", NONE, during=GLANCE)


def expect_point_code_if_monitored(rig: Rig, fault: str) -> None:
    """The point that has this fault shows its code, and no other point shows a code."""
    point, cause = fault.split(".")
    if cause in OF_A_POINT:
        expect_code_if_monitored(rig, [point], *OF_A_POINT[cause])
        expect_no_code_if_monitored(rig, "point", point)


def _displays(parts: Iterable[str]) -> list[str]:
    return [f"{part}.КОД" for part in parts]


def in_either_channel(errors: str) -> list[str]:
    """The codes that a module may show for these local errors."""
    return [code for error in errors for code in (f"НCE {error}?", f"НCE ?{error}")]
