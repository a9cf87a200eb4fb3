"""Which of a site's sections a test takes, and the ways into them."""

from rig import EVEN, ODD, Direction, Rig
from testplans.esso_m.procedures.post import Post


def all_wired(post: Post) -> list[str]:
    return of_kind(post, "ordinary", "footpath", "block-section")


def of_kind(post: Post, *kinds: str) -> list[str]:
    """The wired sections of these kinds.

    If there are none, the first one of these kinds is returned, so that the test reports what it
    lacks.
    """
    names = [name for name in post.site.sections if post.kind(name) in kinds]
    return post.wired_sections(names) or names[:1]


def one_per_layout(post: Post, kind: str) -> dict[int, str]:
    return {post.site.sections[name].layout: name for name in of_kind(post, kind)}


def ways_in(rig: Rig, post: Post, section: str) -> list[tuple[str, Direction]]:
    """Each wired point of the section, with the direction that leads into the section."""
    bounds = post.site.sections[section]
    return [(p, EVEN if p in bounds.even_in else ODD) for p in bounds.points if rig.can_drive(p)]


def ends(post: Post, section: str, direction: Direction) -> tuple[str, str]:
    """The points by which a train enters and leaves a section that has only two."""
    near, far = post.site.sections[section].points[:: direction.value]
    return near, far
