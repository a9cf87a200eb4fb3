"""The first switching on at a site, and the first train (2.3.2.5, 2.3.2.7)."""

from rig import Rig, commissioning, requirement
from testplans.esso_m.procedures import Post, Way
from testplans.esso_m.procedures.commands import QUIET, controls
from testplans.esso_m.procedures.power import SWITCHED_OFF
from testplans.esso_m.procedures.sections import all_wired
from testplans.esso_m.procedures.states import BOTH_OPEN, FREE, RELAYS_OFF, RELAYS_ON
from testplans.shared.wheels import pass_point


@requirement("ESSO-CONFIRM")
@commissioning("power-up")
def test_first_start(rig: Rig, post: Post) -> None:
    """From any state. A hand takes one board at a time, and has a second try if it mistimes."""
    sections = post.wired_sections() or list(post.site.sections)
    rig.need("П24", *controls(sections, "Ф1"))
    post.take_over(*sections)
    rig.power("П24", None)
    rig.wait(SWITCHED_OFF)
    switched_on = rig.switch_on("П24")
    post.expect_held(BOTH_OPEN, sections, rig.longest("balancing"), switched_on)
    by_hand = rig.by_hand(*controls(sections, "CONFIRM"))
    for boards in [[name] for name in sections] if by_hand else [sections]:
        for _ in range(1 + by_hand):
            post.confirm(boards)
            rig.wait(QUIET)
            post.reset(boards)
            if post.sees(RELAYS_ON, boards):
                break
        post.expect(FREE, boards)


@requirement("ESSO-LAYOUTS")
@commissioning("proving train")
def test_first_train(rig: Rig, post: Post) -> None:
    """Along one route and back, a point at a time."""
    way = Way.through(rig, post, all_wired(post)[0])
    way.begin()
    for direction in way.there_and_back:
        legs = way.legs(direction)
        for behind, ahead in zip([None, *legs], [*legs, None], strict=True):
            if point := (ahead and ahead.entry) or (behind and behind.exit):
                pass_point(rig, point, direction)
                post.expect(RELAYS_OFF, [ahead.section] if ahead else [])
                post.expect(RELAYS_ON, [behind.section] if behind else [])
