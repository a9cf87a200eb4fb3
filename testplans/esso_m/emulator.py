"""The emulator of ЭССО-М, and what it is told of a site. No plan may import it."""

from drivers.emulated.esso.layout import Board, PostLayout
from drivers.emulated.esso.system import MODEL
from testplans.esso_m.site_model import EssoSite, TrackSection

MODELS = {"esso-m": MODEL}


def layout(site: EssoSite) -> PostLayout:
    cassettes = {each.name: tuple(map(_board, each.sections)) for each in site.cassettes}
    return PostLayout(site.points_by_track, cassettes, site.remote)


def _board(section: TrackSection) -> Board:
    return Board(section.name, section.layout, tuple(section.even_in), tuple(section.even_out))
