"""Which of a site's sections a test takes, and the ways into them."""

from rig import EVEN, ODD, Direction, Rig
from testplans.esso_m.procedures.post import Post


def all_wired(post: Post) -> list[str]:
    return of_kind(post, "ordinary", "footpath", "block-section")


def of_kind(post: Post, *kinds: str) -> list[str]:
    """The wired sections; with none, the first that would do, so that the test says it lacks it."""
    names = [name for name in post.site.sections if post.kind(name) in kinds]
    return post.wired_sections(names) or names[:1]


def one_per_layout(post: Post, kind: str) -> dict[int, str]:
    return {post.site.sections[name].layout: name for name in of_kind(post, kind)}


def ways_in(rig: Rig, post: Post, section: str) -> list[tuple[str, Direction]]:
    """Each of its wired points, and the direction that leads in past it."""
    bounds = post.site.sections[section]
    return [(p, EVEN if p in bounds.even_in else ODD) for p in bounds.points if rig.can_drive(p)]


def ends(post: Post, section: str, direction: Direction) -> tuple[str, str]:
    """Of a plain section: the point by which a train comes, and the one by which it goes."""
    near, far = post.site.sections[section].points[:: direction.value]
    return near, far
