"""The buttons and inputs of many ПЛР at once, timed well inside the bounds of 1.2.3.2.11."""

from collections.abc import Iterable, Sequence

from rig import Mark, Rig, S

CHECK_PRESS = 2 * S
PULSE = 5 * S
PAUSE = 3 * S
AUTOMATIC = 13 * S  # on АВ, for one confirmation or reset
QUIET = 12 * S  # for half a command to time out, and the input to be read again
BALANCING = 95 * S  # 1.2.1.7


def controls(sections: Iterable[str], control: str) -> list[str]:
    return [f"{section}.{control}" for section in sections]


def pulses(rig: Rig, inputs: Sequence[str], *times: int) -> Mark:
    """Plays a pulse, a pause, a pulse and so on. Returns the mark at which the last one ended."""
    end = rig.mark()
    for turn, time in enumerate(times if inputs else ()):
        if turn % 2:
            rig.wait(time)
        else:
            end = rig.press(*inputs, hold=time)
    return end


def double_pulse(rig: Rig, inputs: Sequence[str]) -> Mark:
    return rig.press(*inputs, hold=PULSE, times=2, pause=PAUSE) if inputs else rig.mark()


def confirm_by_buttons(rig: Rig, sections: Sequence[str]) -> Mark:
    """Confirms the layouts with CHECK and CONFIRM (1.2.3.2.11.3 а)."""
    pulses(rig, controls(sections, "CHECK"), CHECK_PRESS, PAUSE)
    return double_pulse(rig, controls(sections, "CONFIRM"))
