"""Draws passage.svg from an emulated МПАБ: `python docs/draw_passage.py`."""

from pathlib import Path

from drivers.emulated.instrument import EXACT
from rig import EVEN, Rig, S, catalogue
from rig.bench.emulated import emulated_bench
from rig.sites.file import read_site, shipped_sites
from testplans.mpab.procedures import Block

LANES = {
    "А": ["ЧПС", "ЧОВ", "ЧОВ1", "ЧОС", "ЧПО", "ПД-А.1", "НКП"],
    "Б": ["ЧДСК", "ЧДСО", "ЧПП", "ЧКП", "ПД-Б.1", "ЧФП"],
}
WIDTH, LEFT, TOP, LANE, SWING = 920, 110, 36, 28, 15


def passage():
    """The trace, and when each stage began."""
    site = read_site(shipped_sites(catalogue.system_named("mpab"))[0])
    bench = emulated_bench(site, EXACT, 0, None)
    bench.open()
    rig = Rig(bench, site)
    block, stages = Block(rig), {}
    train = block.train(EVEN)
    for stage, act in {
        "consent": lambda: block.give_consent(EVEN),
        "exit signal": lambda: block.open_exit_signal(EVEN),
        "train leaves А": train.enter,
        "train reaches Б": train.leave,
        "arrival": lambda: train.play("+ФП -ФП", train.destination),
    }.items():
        rig.wait(2 * S)
        stages[stage] = rig.now
        act()
    return bench.trace(rig.ledger.start, bench.clock.now()), stages


def drawn(trace, stages):
    def x(time):
        return round(LEFT + max(time, 0) / trace.end * (WIDTH - LEFT - 10), 1)

    rows = [(station, name) for station, names in LANES.items() for name in names]
    floor = TOP + LANE * len(rows)
    yield (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {WIDTH} {floor + 24}" '
        'font-family="sans-serif" font-size="13"><rect width="100%" height="100%" fill="#fff"/>'
    )
    yield f'<rect y="{TOP - 7}" width="100%" height="{LANE * len(LANES["А"])}" fill="#f1f4f7"/>'
    for stage, time in stages.items():
        yield f'<path d="M{x(time)} 8V{floor}" stroke="#1a7f4b" stroke-dasharray="3 3"/>'
        yield f'<text x="{x(time) + 5}" y="20" fill="#1a7f4b">{stage}</text>'
    for second in range(0, trace.end // S, 2):
        yield f'<text x="{x(second * S)}" y="{floor + 14}" text-anchor="middle">{second} s</text>'
    for row, (station, name) in enumerate(rows):
        low, wave = TOP + LANE * row + SWING, trace.waveforms[name]
        edges = zip(wave.latest.tolist(), wave.levels.tolist(), strict=True)
        path = "".join(f"H{x(time)}V{low - SWING * level}" for time, level in edges)
        start = f"M{LEFT} {low - SWING * int(wave.levels[0])}"
        yield f'<text x="8" y="{low - 2}">{station}: {name}</text>'
        yield f'<path d="{start}{path}H{x(trace.end)}" fill="none" stroke="#1d2733"/>'
    yield "</svg>\n"


if __name__ == "__main__":
    Path(__file__).with_name("passage.svg").write_text("\n".join(drawn(*passage())), "utf-8")
