"""Checks on a bench that has only some of the signals that a state names.

Each function works on the signals that the bench has. Its name says what happens if there are none:

    Name                     Use for                    If the bench has none of the signals
    expect..._wired          the test's evidence        the test is `not-run`
    expect..._if_wired       an additional check        the check is skipped
    expect..._if_monitored   an additional check that   the check is skipped; signals that the
                             is not worth a prompt      operator reads are left out too
    require_wired            a precondition             the plan waits for the state to come

The families name their own optional checks in the same way. Never pass the result of `wired` alone
to `rig.expect`: an empty state would pass. A state that is empty from the start names nothing that
the site has, so it is not checked.
"""

from collections.abc import Iterable, Mapping
from typing import TypeVar

from rig import Levels, Mark, Rig, S, State

Steady = dict[str, bool]
AnyState = TypeVar("AnyState", bound=State)

GLANCE = 1 * S  # how long a display is watched for a text that it must not show


def wired(rig: Rig, states: Mapping[str, AnyState]) -> dict[str, AnyState]:
    """The states of the signals that the bench has. The result may be empty."""
    return {name: state for name, state in states.items() if rig.has(name)}


def need_wired(rig: Rig, states: Mapping[str, AnyState]) -> dict[str, AnyState]:
    """The states of the signals that the bench has. The test is `not-run` if it has none."""
    if seen := wired(rig, states):
        return seen
    rig.need(*states)
    return dict(states)  # a rehearsal notes what the bench lacks, and goes on


def is_monitored(rig: Rig, *names: str) -> bool:
    """Whether the bench reads all these signals, meters or displays without the operator."""
    return rig.has(*names) and not rig.by_hand(*names)


def monitored(rig: Rig, states: Mapping[str, AnyState]) -> dict[str, AnyState]:
    """The states of the signals that the bench reads without the operator."""
    return {name: state for name, state in states.items() if is_monitored(rig, name)}


def monitored_displays(rig: Rig, displays: Iterable[str]) -> list[str]:
    """The displays that the bench reads without the operator."""
    return [display for display in displays if is_monitored(rig, display)]


def require_wired(rig: Rig, states: Levels, within: str | None = None) -> None:
    """Requires the wired part of a precondition, or waits for it if no part is wired.

    Without `within`, the timeout is that of `rig.require`, and the wait is the limit `reaction`.
    """
    seen = wired(rig, states)
    if seen and within:
        rig.require(seen, within)
    elif seen:
        rig.require(seen)
    elif states:
        rig.wait(rig.longest(within or "reaction"))


def expect_wired(
    rig: Rig, states: Levels, within: str = "reaction", since: Mark | None = None
) -> None:
    """`rig.expect` for the wired signals. The test is `not-run` if there are none."""
    if states:
        rig.expect(need_wired(rig, states), within, since)


def expect_held_wired(
    rig: Rig, levels: Mapping[str, bool], during: int | str | None = None, since: Mark | None = None
) -> None:
    """`rig.expect.held` for the wired signals. The test is `not-run` if there are none."""
    if levels:
        rig.expect.held(need_wired(rig, levels), during, since)


def expect_if_wired(
    rig: Rig, states: Levels, within: str = "reaction", since: Mark | None = None
) -> None:
    """`rig.expect` for the wired signals, if there are any."""
    if seen := wired(rig, states):
        rig.expect(seen, within, since)


def expect_held_if_wired(
    rig: Rig, levels: Mapping[str, bool], during: int | str | None = None, since: Mark | None = None
) -> None:
    """`rig.expect.held` for the wired signals, if there are any. If not, no time passes."""
    if seen := wired(rig, levels):
        rig.expect.held(seen, during, since)


def expect_if_monitored(
    rig: Rig, states: Levels, within: str = "reaction", since: Mark | None = None
) -> None:
    """`rig.expect` for the monitored signals, if there are any."""
    if seen := monitored(rig, states):
        rig.expect(seen, within, since)


def expect_held_if_monitored(rig: Rig, levels: Mapping[str, bool], since: Mark) -> None:
    """The monitored signals, if there are any, have kept their levels from `since` until now."""
    if seen := monitored(rig, levels):
        rig.expect.held(seen, during=0, since=since)


def expect_shown_if_monitored(
    rig: Rig, displays: Iterable[str], *texts: str, within: str = "reaction"
) -> None:
    """Each monitored display comes to show one of the texts."""
    for display in monitored_displays(rig, displays):
        rig.expect.shown(display, *texts, within=within)


def expect_not_shown_if_monitored(
    rig: Rig, displays: Iterable[str], *texts: str, during: int = GLANCE
) -> None:
    """No monitored display shows any of the texts."""
    if seen := monitored_displays(rig, displays):
        rig.expect.not_shown(seen, *texts, during=during)
