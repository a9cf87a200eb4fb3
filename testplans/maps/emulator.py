"""The emulator of МАПС, and what it is told of a site. No plan may import it."""

from drivers.emulated.maps.layout import MapsLayout
from drivers.emulated.maps.system import MODEL
from testplans.maps.site_model import MapsSite

MODELS = {"maps": MODEL}


def layout(site: MapsSite) -> MapsLayout:
    return MapsLayout(
        site.points_by_track,
        reclosure=site.reclosure,
        white_light=site.white_light,
        relay_cabinet=site.has("relay_cabinet"),
        notices=tuple(direction.prefix for direction in site.announced),
        shunting_delay=site.shunting_delay or 0,
    )
