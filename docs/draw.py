"""Draws the families' timing diagrams from the emulators: `python docs/draw.py`."""

from pathlib import Path

from drivers.emulated.instrument import EXACT
from rig import EVEN, KMH, LIGHT_ENGINE, Journey, Rig, S, passenger_train
from rig.bench.emulated import emulated_bench
from rig.sites.file import read_site
from testplans.apps.procedures import Crossing
from testplans.mpab.procedures import Block

WIDTH, LEFT, TOP, LANE, SWING = 920, 140, 36, 28, 15


def passage(rig):
    """Yields the name of each stage as it begins."""
    block = Block(rig)
    train = block.train(EVEN)
    yield "consent"
    block.give_consent(EVEN)
    yield "exit signal"
    block.open_exit_signal(EVEN)
    yield "train leaves А"
    train.enter()
    yield "train reaches Б"
    train.leave()
    yield "arrival"
    train.play("+ФП -ФП", train.destination)


def closure(rig):
    train = Crossing(rig).train(EVEN)
    yield "train approaches: countdown, lights, barriers, blockers"
    train.approach()
    rig.wait(44 * S)
    yield "it passes the road: blockers, barriers, lights"
    train.clear()
    rig.wait(26 * S)


def maps(rig):
    (line,) = rig.site.lines
    yield "a train enters the approach at 80 km/h"
    rig.send(Journey.through(line, passenger_train(8), EVEN, 80 * KMH), line)
    rig.wait(33 * S)
    yield "it crosses the road"
    rig.wait(11 * S)
    yield "its tail clears the zone, then 150 m"
    rig.wait_for_trains()


def esso(rig):
    line = rig.site.lines[0]
    yield "a light engine passes at 360 km/h"
    rig.send(Journey.through(line, LIGHT_ENGINE, EVEN, 360 * KMH), line)
    rig.wait_for_trains()
    yield "noise at СП2"
    rig.inject("СП2.ПОМЕХА")
    rig.wait(2 * S)
    rig.inject("СП2.ПОМЕХА", False)
    rig.wait(2 * S)
    yield "1П is reset"
    for _ in range(2):
        rig.press("1П.ЛЗ0", hold=4 * S)
        rig.wait(2 * S)


def played(site_file, stages):
    """The trace, and when each stage began."""
    site = read_site(Path(__file__).parents[1] / "testplans" / site_file)
    bench = emulated_bench(site, EXACT, 0, None)
    bench.open()
    rig, begun = Rig(bench, site), {}
    for stage in stages(rig):
        rig.wait(2 * S)
        begun[stage] = rig.now
    return bench.trace(rig.step_log.start, bench.clock.now()), begun


def drawn(trace, stages, lanes, tick):
    def x(time):
        return round(LEFT + max(time, 0) / trace.end * (WIDTH - LEFT - 10), 1)

    rows = [(group, name) for group, names in lanes.items() for name in names.split()]
    floor = TOP + LANE * len(rows)
    yield (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {WIDTH} {floor + 24}" '
        'font-family="sans-serif" font-size="13"><rect width="100%" height="100%" fill="#fff"/>'
    )
    for row, (group, _) in enumerate(rows):
        shade = "none" if list(lanes).index(group) % 2 else "#f1f4f7"
        yield f'<rect y="{TOP - 7 + LANE * row}" width="100%" height="{LANE}" fill="{shade}"/>'
    for stage, time in stages.items():
        yield f'<path d="M{x(time)} 8V{floor}" stroke="#1a7f4b" stroke-dasharray="3 3"/>'
        yield f'<text x="{x(time) + 5}" y="20" fill="#1a7f4b">{stage}</text>'
    for second in range(0, trace.end // S, tick):
        yield f'<text x="{x(second * S)}" y="{floor + 14}" text-anchor="middle">{second} s</text>'
    for row, (group, name) in enumerate(rows):
        low, wave = TOP + LANE * row + SWING, trace.waveforms[name]
        edges = zip(wave.latest.tolist(), wave.levels.tolist(), strict=True)
        path = "".join(f"H{x(time)}V{low - SWING * level}" for time, level in edges)
        start = f"M{LEFT} {low - SWING * int(wave.levels[0])}"
        yield f'<text x="8" y="{low - 2}">{group}: {name}</text>'
        yield f'<path d="{start}{path}H{x(trace.end)}" fill="none" stroke="#1d2733"/>'
    yield "</svg>\n"


def draw(stages, site_file, lanes, tick):
    svg = "\n".join(drawn(*played(site_file, stages), lanes, tick))
    Path(__file__).with_name(f"{stages.__name__}.svg").write_text(svg, "utf-8")


if __name__ == "__main__":
    stations = {"А": "ЧПС ЧОВ ЧОВ1 ЧОС ЧПО ПД-А.1 НКП", "Б": "ЧДСК ЧДСО ЧПП ЧКП ПД-Б.1 ЧФП"}
    draw(passage, "mpab/sites/mpab.yaml", stations, tick=2)
    parts = {
        "wheels": "ПС11.1 ПС12.1 ПС13.1",
        "road": "ТООВ А1Л А2Л АИО",
        "barrier": "ВЭМ Ш1.ВЕРХ Ш1.ГОР ОША",
        "blocker": "ПВП1 ПВП4 ПНП1 ПНП4",
    }
    draw(closure, "apps/sites/double-track.yaml", parts, tick=10)
    parts = {
        "wheels": "СП11.1 СП7.1 СП5.1 СП3.1 СП1.1",
        "unit": "МВ1 МВБ1",
        "road": "ПВ1 ЗВОНОК А1Л А2Л АБЛ",
        "station": "зПП",
    }
    draw(maps, "maps/sites/single-track-white.yaml", parts, tick=10)
    parts = {
        "line": "СП1.1 СП2.1 СП3.1 СП2.ПОМЕХА",
        "first": "1П.Ф1 1П.Т1 1П.MODE.К 1П.LINE.К 1П.ЛЗ0",
        "second": "2П.Ф1 2П.Т1",
    }
    draw(esso, "esso_m/sites/esso-m.yaml", parts, tick=5)
