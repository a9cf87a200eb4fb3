"""What `railrig explore` knows of ЭССО-М."""

from collections.abc import Collection

from rig import EVEN, ODD, TRACK_MACHINE, Journey, Rig, S, Site
from rig.explore.playbook import Playbook
from testplans.esso_m.procedures import Post, commands
from testplans.esso_m.site_model import EssoSite


def playbook(site: Site) -> Playbook:
    assert isinstance(site, EssoSite)

    def concerned(terminals: Collection[str]) -> list[str]:
        """The sections that they belong to, or bound. Failing that, the first."""
        parts = {*terminals, *(name.rpartition(".")[0] for name in terminals)}
        sections = site.sections.items()
        return [n for n, s in sections if parts & {n, *s.points}] or [next(iter(site.sections))]

    return Playbook(
        keeper=Post,
        recovery=recovery,
        top_km_h=site.figures["top-speed"].high,
        procedures=[over_a_slow_link] if site.has("remote") else [],
        concerned=concerned,
        left_out=["СЛЗ"],
        never_held=["*.АВ"],
    )


def recovery(rig: Rig) -> None:
    """As after a power cut, 2.3.2. To a board that is in work, each part is one more reset."""
    post = Post(rig)
    rig.wait(commands.BALANCING)
    for command in post.confirm, post.reset:
        command(post.site.sections)
        rig.wait(commands.QUIET)


def over_a_slow_link(rig: Rig) -> None:
    """A train comes and goes at several phases of the reports' cycle."""
    site, point = Post(rig).site, rig.site.members("remote")[-1]
    inwards = EVEN if point in site.bounded_by(point)[0].even_in else ODD
    rig.inject(f"{point}.УСКС.ЗАДЕРЖКА")
    for direction in [inwards, inwards.opposite] * 5:
        line = {point: 0.0}
        rig.send(Journey.through(line, TRACK_MACHINE, direction, site.line_speed), line)
        rig.wait(1 * S)
