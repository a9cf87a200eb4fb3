"""The seven systems, each put together from the parts. All start powered and at rest."""

from collections.abc import Callable, Sequence
from itertools import pairwise

from drivers.emulated.block import boards
from drivers.emulated.block.cabinet import (
    SETS,
    NsuCabinet,
    Prefixes,
    RelayCabinet,
    UkpCabinet,
)
from drivers.emulated.block.panel import Lights, Panel
from drivers.emulated.block.post import Post
from drivers.emulated.block.selection import Selection
from drivers.emulated.block.signals import Signals
from drivers.emulated.block.station import Station
from drivers.emulated.block.traffic import NsuTraffic, Traffic
from drivers.emulated.kit import Kit
from drivers.emulated.srp.codes import MpabErrors, NsuErrors, PostErrors, UkpErrors
from drivers.emulated.srp.errors import Errors
from drivers.emulated.srp.line import Line
from drivers.emulated.srp.nsu import Nsu, NsuUnit
from drivers.emulated.srp.point import MpabPoint, UkpPoint
from drivers.emulated.srp.power import NsuSupply, PowerBlock
from drivers.emulated.srp.reset import UkpResetInput
from drivers.emulated.srp.unit import Place, Unit

_TWO = ("НСРП", "ПД-А"), ("ЧСРП", "ПД-Б")
_THREE = _TWO[0], ("СРП", "ПД-БП"), _TWO[1]
_STATIONS = {0: Prefixes(out="Ч", into="Н"), -1: Prefixes(out="Н", into="Ч")}
Chain = Sequence[Unit]  # one set's units, up the line
Maker = Callable[[Kit, Place], Unit]


def _chain(kit: Kit, names: Sequence[tuple[str, str]], make: Maker, suffix: str = "") -> Chain:
    units = [
        make(kit, Place(unit + suffix, point + suffix, number, len(names)))
        for number, (unit, point) in enumerate(names)
    ]
    for line, (near, far) in zip(("ЛИНИЯ", "ЛИНИЯ2"), pairwise(units), strict=False):
        Line(kit, line + suffix, near.modems[far.place], far.modems[near.place])
    return units


def _ukp_unit(kit: Kit, place: Place) -> Unit:
    power, point = PowerBlock(kit, place.unit), UkpPoint(kit, place.point)
    return Unit(kit, place, power, point, UkpErrors, UkpResetInput)


def _nps_unit(errors: type[Errors]) -> Maker:
    return lambda kit, place: Unit(
        kit, place, PowerBlock(kit, place.unit), MpabPoint(kit, place.point), errors
    )


def _nsu_unit(kit: Kit, place: Place) -> Unit:
    power = PowerBlock(kit, place.unit)
    point = Nsu(kit, place.point, NsuSupply(kit, place.unit, power.ups).live)
    return NsuUnit(kit, place, power, point, NsuErrors)


def _post(kit: Kit, chains: Sequence[Chain], traffic: type[Traffic]) -> None:
    sets = [Post(kit, chain[1], traffic(kit, chain[1])) for chain in chains]
    for post in sets:
        post.unit.program = post
        kit.lamp(f"{post.unit.name}.ИВ", post.unit.reset.signal)
    Signals(kit, sets)


def _single_set(kit: Kit, cabinet: RelayCabinet | NsuCabinet, *kinds: type[boards.Board]) -> None:
    (station,) = cabinet.stations
    Panel(kit, cabinet.units, [kind(kit, cabinet, lambda: station) for kind in kinds])


def _two_sets(kit: Kit, cabinet: RelayCabinet, *kinds: type[boards.Board]) -> None:
    selection, (main, standby) = Selection(kit, cabinet), cabinet.stations

    def selected() -> Station:
        return main if selection.main and main.unit.working else standby

    shown: list[Callable[[], Lights]] = [kind(kit, cabinet, selected) for kind in kinds]
    panel = Panel(kit, cabinet.units, [*shown, boards.StandbyBoard(kit, cabinet.into, selection)])
    selection.main.on_change(panel.refresh)
    selection.healthy.on_change(panel.refresh)


def ukp_so(kit: Kit) -> None:
    chain = _chain(kit, _TWO, _ukp_unit)
    for end, prefixes in _STATIONS.items():
        UkpCabinet(kit, prefixes.into, chain[end])


def mpab(kit: Kit) -> None:
    chain = _chain(kit, _TWO, _nps_unit(MpabErrors))
    for end, prefixes in _STATIONS.items():
        cabinet = RelayCabinet(kit, prefixes, [chain[end]])
        _single_set(kit, cabinet, boards.CycleBoard, boards.RelaySectionBoard)


def mpab_r(kit: Kit) -> None:
    chains = [_chain(kit, _TWO, _nps_unit(MpabErrors), suffix) for suffix in SETS]
    for end, prefixes in _STATIONS.items():
        cabinet = RelayCabinet(kit, prefixes, [chain[end] for chain in chains])
        _two_sets(kit, cabinet, boards.CycleBoard, boards.SectionBoard)


def abp_mpab(kit: Kit) -> None:
    chain = _chain(kit, _THREE, _nps_unit(PostErrors))
    _post(kit, [chain], Traffic)
    for end, prefixes in _STATIONS.items():
        cabinet = RelayCabinet(kit, prefixes, [chain[end]])
        _single_set(
            kit, cabinet, boards.RelayCycleBoard, boards.RelaySectionBoard, boards.PostBoard
        )


def abp_mpab_r(kit: Kit) -> None:
    chains = [_chain(kit, _THREE, _nps_unit(PostErrors), suffix) for suffix in SETS]
    _post(kit, chains, Traffic)
    for end, prefixes in _STATIONS.items():
        cabinet = RelayCabinet(kit, prefixes, [chain[end] for chain in chains])
        _two_sets(kit, cabinet, boards.RelayCycleBoard, boards.SectionBoard, boards.PostBoard)


_NSU_BOARDS = boards.CycleBoard, boards.SectionBoard, boards.NsuBoard


def mpab_nsu(kit: Kit) -> None:
    chain = _chain(kit, _TWO, _nsu_unit)
    for end, prefixes in _STATIONS.items():
        _single_set(kit, NsuCabinet(kit, prefixes, [chain[end]]), *_NSU_BOARDS)


def abp_mpab_nsu(kit: Kit) -> None:
    chain = _chain(kit, _THREE, _nsu_unit)
    _post(kit, [chain], NsuTraffic)
    for end, prefixes in _STATIONS.items():
        _single_set(kit, NsuCabinet(kit, prefixes, [chain[end]]), *_NSU_BOARDS, boards.NsuPostBoard)
