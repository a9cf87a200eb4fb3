"""What `railrig explore` knows of the АППС family."""

from functools import partial

from rig import DOWN, UP, Direction, Rig, S, Site
from rig.explore.playbook import Playbook, Procedure
from testplans.apps.procedures import Crossing
from testplans.apps.procedures.relay_interface import FootCrossing, LevelCrossing

# They change nothing but what a display shows.
DISPLAY_BUTTONS = "*.ОК", "*.SET", "*.ДАЛЕЕ"


def playbook(site: Site) -> Playbook:
    keeper: type[Crossing | LevelCrossing | FootCrossing] = Crossing
    procedures: list[Procedure] = []
    if site.has("dp"):
        keeper = FootCrossing
        for track in map(int, site.members("track")):
            procedures += [partial(announced, direction=way, track=track) for way in Direction]
    elif site.has("uu"):
        keeper = LevelCrossing
    if site.suits(["keeper", "barriers"]):
        procedures.append(closed_by_the_keeper)
    if site.has("standby"):
        procedures.append(changed_over)

    def recovery(rig: Rig) -> None:
        keeper(rig).reset()
        rig.wait(30 * S)

    return Playbook(
        keeper=keeper,
        recovery=recovery,
        top_km_h=360,  # 1.1.4
        procedures=procedures,
        track_circuits=track_circuits(site),
        left_out=[*DISPLAY_BUTTONS, "*.ПЕРЕКРЕСТ"],
        reset_takes=2 * S,
        sees_trains_off=True,
    )


def announced(rig: Rig, direction: Direction, track: int) -> None:
    crossing = FootCrossing(rig)
    crossing.announce()
    train = crossing.train(direction, track)
    train.move_to(len(train.points))
    rig.wait(rig.longest("reaction"))
    rig.set("ИЗВЕЩЕНИЕ", DOWN)


def closed_by_the_keeper(rig: Rig) -> None:
    """Who holds the barriers for a moment, to let a vehicle out (1.2.6)."""
    rig.set("ЗАКРЫТИЕ", UP)
    rig.wait(8 * S)
    rig.press("ПОДДЕРЖАНИЕ", hold=2 * S)
    Crossing(rig).require_closed()
    rig.set("ЗАКРЫТИЕ", DOWN)


def changed_over(rig: Rig) -> None:
    """The standby УВМП works alone for a while."""
    rig.inject("УВМПО.ОБРЫВ")
    rig.wait(30 * S)
    rig.inject("УВМПО.ОБРЫВ", False)


def track_circuits(site: Site) -> dict[str, list[str]]:
    """Each block section takes in an approach and the crossing's zone."""
    lines = map(list, site.lines if site.has("automatic_block") else ())
    return {
        f"{track}РЦ-{side}": points
        for track, line in enumerate(lines, 1)
        for side, points in (("Ч", line[:-1]), ("Н", line[1:]))
    }
