"""What `railrig explore` knows of УКП СО-У."""

from rig import S, Site
from rig.explore.playbook import Playbook
from testplans.ukp_so.procedures import UkpSection

# They change nothing but what a display shows.
RECORDER_BUTTONS = "*.РЕЖИМ", "*.НАЗАД", "*.ВПЕРЁД"


def playbook(site: Site) -> Playbook:
    return Playbook(
        keeper=UkpSection,
        recovery=lambda rig: UkpSection(rig).reset(),
        top_km_h=site.figures["top-speed"].high,
        left_out=[*RECORDER_BUTTONS, "*.ПЕРЕКРЕСТ"],
        reset_takes=4 * S,
    )
