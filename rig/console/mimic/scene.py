"""All that the page needs to show a site."""

from rig.console.mimic import block, crossing, sections
from rig.console.mimic.panels import panels
from rig.console.mimic.plan import TrackPlan
from rig.sites.block import BlockSite
from rig.sites.esso import EssoSite
from rig.sites.site import Site


def track_plan(site: Site) -> TrackPlan:
    if isinstance(site, BlockSite):
        return block.draw(site)
    if isinstance(site, EssoSite):
        return sections.draw(site)
    return crossing.draw(site) if site.lines else TrackPlan(0)  # a workshop has no track


def scene(site: Site) -> dict[str, object]:
    plan = track_plan(site)
    return {
        "name": site.name,
        "about": site.about,
        "width": plan.width,
        "height": plan.height,
        "items": plan.items,
        "lines": [list(line) for line in plan.lines],
        "panels": panels(site, plan.lamps),
        "kinds": {name: signal.kind for name, signal in site.fitted.rules.terminals.items()},
    }
