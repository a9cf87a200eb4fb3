"""Each system of the family, with the defects that its parts can have."""

from collections.abc import Callable, Mapping

from drivers.emulated.block import systems
from drivers.emulated.block.defects import post, station, unit
from drivers.emulated.kit import Defect, Kit, Model

_MPAB = station.COMMON | unit.COMMON
_NPS = _MPAB | station.NPS | unit.NPS
_NSU = _MPAB | station.NSU | unit.NSU


def _model(build: Callable[[Kit], None], defects: Mapping[str, Defect]) -> Model:
    """Counters cannot tell how far apart they stand, so the site's layout changes nothing."""
    return Model(lambda kit, _: build(kit), defects)


UKP_SO = {"ukp-so": _model(systems.ukp_so, unit.COMMON | unit.UKP)}
MPAB = {
    "mpab": _model(systems.mpab, _NPS),
    "mpab-r": _model(systems.mpab_r, _NPS | station.STANDBY),
    "abp-mpab": _model(systems.abp_mpab, _NPS | post.COMMON),
    "abp-mpab-r": _model(systems.abp_mpab_r, _NPS | station.STANDBY | post.COMMON | post.STANDBY),
    "mpab-nsu": _model(systems.mpab_nsu, _NSU),
    "abp-mpab-nsu": _model(systems.abp_mpab_nsu, _NSU | post.COMMON | post.NSU),
}
