"""The emulators of АППС, and what they are told of a site. No plan may import them."""

from drivers.emulated.crossing import systems
from drivers.emulated.crossing.layout import CrossingLayout
from testplans.apps.site_model import CrossingSite
from testplans.apps.workshop_site import WorkshopSite

MODELS = systems.MODELS


def layout(site: CrossingSite | WorkshopSite) -> CrossingLayout:
    if isinstance(site, WorkshopSite):
        return CrossingLayout((), modules=tuple(site.modules))
    return CrossingLayout(
        site.points_by_track,
        signals=site.signals,
        sounders=site.sounders,
        barriers=site.barriers,
        blockers=site.blockers,
        protecting_signals=site.protecting_signals,
        keeper=site.has("keeper"),
        standby=site.standby,
        automatic_block=site.automatic_block,
        countdown=site.countdown,
        strip=site.strip,
        reclosure=site.reclosure,
        addresses=site.module_addresses(),
    )
