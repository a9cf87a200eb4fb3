"""The first switching on at a site, and the first train (2.3.2.5, 2.3.2.7)."""

from itertools import pairwise

from rig import Rig, commissioning, requirement
from testplans.esso_m.procedures import Post, RouteStretch
from testplans.esso_m.procedures.commands import QUIET, controls
from testplans.esso_m.procedures.power import SWITCHED_OFF
from testplans.esso_m.procedures.sections import all_wired
from testplans.esso_m.procedures.states import BOTH_OPEN, FREE, RELAYS_OFF, RELAYS_ON
from testplans.shared.wheels import pass_point


@requirement("ESSO-CONFIRM")
@commissioning("power-up")
def test_first_start(rig: Rig, post: Post) -> None:
    """The test starts from any state. An operator takes one board at a time, with two attempts."""
    sections = post.wired_sections() or list(post.site.sections)
    rig.need("П24", *controls(sections, "Ф1"))
    post.take_over(*sections)
    rig.power("П24", None)
    rig.wait(SWITCHED_OFF)
    switched_on = rig.switch_on("П24")
    post.expect_held(BOTH_OPEN, sections, rig.longest("balancing"), switched_on)
    if rig.by_hand(*controls(sections, "CONFIRM")):
        for name in sections:
            _bring_into_work(rig, post, [name], attempts=2)
    else:
        _bring_into_work(rig, post, sections, attempts=1)


def _bring_into_work(rig: Rig, post: Post, sections: list[str], attempts: int) -> None:
    for _ in range(attempts):
        post.confirm(sections)
        rig.wait(QUIET)
        post.reset(sections)
        if post.sees(RELAYS_ON, sections):
            break
    post.expect(FREE, sections)


@requirement("ESSO-LAYOUTS")
@commissioning("proving train")
def test_first_train(rig: Rig, post: Post) -> None:
    """A train goes along one route and back, one point at a time."""
    way = RouteStretch.through(rig, post, all_wired(post)[0])
    way.begin()
    for direction in way.there_and_back:
        legs = way.legs(direction)
        if legs[0].entry:
            pass_point(rig, legs[0].entry, direction)
            post.expect(RELAYS_OFF, legs[0].section)
        for behind, ahead in pairwise(legs):
            assert ahead.entry  # only the two ends of a route can be buffer stops
            pass_point(rig, ahead.entry, direction)
            post.expect(RELAYS_OFF, ahead.section)
            post.expect(RELAYS_ON, behind.section)
        if legs[-1].exit:
            pass_point(rig, legs[-1].exit, direction)
            post.expect(RELAYS_ON, legs[-1].section)
