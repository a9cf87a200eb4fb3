"""The relays, lamps, buttons and displays of a site, grouped as they stand."""

from collections.abc import Set

from drivers.common.text import Text
from rig.console.mimic.plan import Colour
from rig.sites.block import BlockSite
from rig.sites.site import Site

_KINDS = {
    "relay": Text("Relays", "Реле"),
    "lamp": Text("Lamps", "Индикация"),
    "control": Text("Buttons and contacts", "Кнопки и контакты"),
    "logic": Text("Other signals", "Прочие сигналы"),
    "display": Text("Codes", "Коды"),
}
_COLOURS: dict[str, Colour] = {
    **dict.fromkeys(["К", "КРАСНЫЙ", "ЗАКРЫТ"], "red"),
    **dict.fromkeys(["З", "К1", "К2"], "green"),
    "Ж": "yellow",
}
_STATION, _POST = Text("Station {name}", "Станция {name}"), Text("Block post", "Блок-пост")
# These bear the prefix of the train that leaves a station, and the rest that of one that arrives.
_OF_A_DEPARTURE = "ОС ОКС ОХК ЖХ ЖТ ОВ ОВР ОВ1 ОХ ЭЗ КЖХ КЖТ КЖХ.Л ПС ПО"


def panels(site: Site, drawn: Set[str]) -> list[dict[str, object]]:
    """Lamps that are `drawn` beside the track are left out."""
    owners = [name for g in ("unit", "specimen", "section", "cassette") for name in site.members(g)]
    general: dict[Text, list[object]] = {}
    of_units: dict[Text, list[object]] = {}
    terminals = site.fitted.rules.terminals.items()
    for kind in _KINDS:
        for name in (name for name, signal in terminals if signal.kind == kind):
            owner, _, own_name = name.partition(".")
            colour = _COLOURS.get(name.rpartition(".")[2], "white") if kind == "lamp" else None
            part = {"name": name, "kind": kind, "colour": colour}
            if owner in owners and own_name:
                of_units.setdefault(Text.same(owner), []).append(part | {"label": own_name})
            elif kind != "lamp" or name not in drawn:
                title = _place(site, name) if isinstance(site, BlockSite) else _KINDS[kind]
                general.setdefault(title, []).append(part | {"label": name})
    if isinstance(site, BlockSite):
        places = (_place(site, name) for name in ("НКП", "ЧКП", "ДП"))
        general = {place: general[place] for place in places if place in general}
    return [{"title": title, "parts": parts} for title, parts in (general | of_units).items()]


def _place(site: BlockSite, name: str) -> Text:
    if name[0] not in "НЧ":
        return _POST
    at_b = (name[0] == "Ч") != (name[1:] in _OF_A_DEPARTURE.split())
    return _STATION.format(name=site.stations[at_b])
