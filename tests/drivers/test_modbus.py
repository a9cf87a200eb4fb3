import socket

import pytest

from drivers.clock import MS, S
from drivers.emulated.lab import modbus_modules as modules
from drivers.emulated.lab.modbus_server import COILS, HOLDING, Device
from drivers.errors import RigError
from tests.support.command import eventually
from tests.support.workshop import rig_on

OUT = {"ЧОС": {"instrument": "it", "coil": 0}}
IN = {"ЧОВ": {"instrument": "it", "input": 0}}
GUARDED = {
    "wb-mr6c": modules.WbMr6c,
    "owen-mu110-16r": modules.OwenMu110,
    "icpdas-tm-r5": modules.IcpDasTmR5,
}

# Waveshare's frames, each with the reply that it gets after those before it.
EXCHANGES = [
    ("01 05 00 00 FF 00 8C 3A", None),
    ("01 05 00 00 00 00 CD CA", None),
    ("01 05 00 00 55 00 F2 9A", None),
    ("01 05 00 06 FF 00 6C 3B", None),
    ("01 01 00 00 00 08 3D CC", "01 01 01 41 91 B8"),
    ("01 05 00 FF FF 00 BC 0A", None),
    ("01 0F 00 00 00 08 01 FF BE D5", "01 0F 00 00 00 08 54 0D"),
    ("01 05 02 00 00 07 8D B0", None),
    ("01 05 04 01 00 06 1D 38", None),
    ("01 02 00 00 00 08 79 CC", "01 02 01 00 A1 88"),
    ("01 06 10 00 00 01 4C CA", None),
    ("01 06 20 00 00 05 42 09", None),
    ("01 05 00 00 12 34 C0 BD", "01 85 03 02 91"),
]


def test_the_emulated_waveshare_answers_the_reference_frames(workshop):
    url = workshop.modbus({1: modules.Waveshare(workshop.env)}, "rtu+tcp")["url"]
    workshop.start()
    with socket.create_connection(("127.0.0.1", int(url.rpartition(":")[2])), 30) as line:
        for request, reply in EXCHANGES:
            line.sendall(bytes.fromhex(request))
            assert line.recv(100).hex(" ").upper() == (reply or request)


def test_the_driver_sends_the_reference_frames_and_no_others(workshop):
    module = modules.Waveshare(workshop.env)
    settings = workshop.modbus({1: module}, "rtu+tcp", profile="waveshare-io-8")
    bench = workshop.bench({"it": settings}, signals=IN | OUT)
    rig_on(bench).set("ЧОС", True)
    bench.close()
    assert {frame.hex(" ").upper() for frame in workshop.tap.heard} == {
        "01 01 00 00 00 08 3D CC",
        "01 02 00 00 00 08 79 CC",
        "01 03 10 00 00 08 40 CC",
        "01 05 00 00 FF 00 8C 3A",
        "01 05 00 00 00 00 CD CA",
    }


def test_a_waveshare_shipped_following_its_inputs_is_made_to_obey(workshop):
    module = modules.Waveshare(workshop.env)
    module.memory[HOLDING, 0x1000] = 1
    settings = workshop.modbus({1: module}, profile="waveshare-relay-8")
    rig_on(workshop.bench({"it": settings}, signals=OUT)).set("ЧОС", True)
    assert module.relays[0]


def test_a_wiren_board_s_inputs_no_longer_work_its_relays(workshop):
    module = modules.WbMr6c(workshop.env)
    bench = workshop.bench(
        {"it": workshop.modbus({1: module}, profile="wb-mr6c")}, signals=IN | OUT
    )
    workshop.do(lambda: module.inputs[0].set(True))
    eventually(lambda: bench.logs["ЧОВ"].level == 1)
    assert not module.relays[0]


@pytest.mark.parametrize(("asked", "lag"), [({}, 50 * MS), ({"debounce": "200 ms"}, 200 * MS)])
@pytest.mark.parametrize("table", [{}, {"table": "discrete"}])
def test_the_module_s_debounce_is_in_the_interval(workshop, asked, lag, table):
    module = modules.WbMcm8(workshop.env)
    settings = workshop.modbus({1: module}, profile="wb-mcm8", **asked)
    bench = workshop.bench({"it": settings}, signals={"ЧОВ": IN["ЧОВ"] | table})
    assert module.memory[HOLDING, 20] * MS == lag
    assert min(bench.instruments[0].instrument.edge_widths) > lag


@pytest.mark.parametrize("profile", GUARDED)
def test_the_watchdog_drops_the_outputs_of_a_killed_run_and_the_next_run_works(
    railrig, workshop, profile
):
    module = GUARDED[profile](workshop.env)
    settings = workshop.modbus({1: module}, profile=profile, watchdog="2 s")
    io = workshop.io()[1]
    watched = {name: {"instrument": "io", "input": n} for n, name in enumerate(["ЧОВ", "ЧОВ1"])}
    path = workshop.file({"it": settings, "io": io}, signals=OUT | watched)
    running = railrig.hold("rig.set('ЧОС', UP)", path)
    eventually(lambda: module.relays[0])
    running.process.kill()
    eventually(lambda: not module.relays[0], seconds=8)
    rig_on(workshop.open(path)).set("ЧОС", True)
    assert module.relays[0]


def test_settings_that_are_right_already_are_not_written_again(workshop):
    path = workshop.file(
        {"it": workshop.modbus({1: modules.OwenMu110(workshop.env)}, profile="owen-mu110-16r")},
        signals=OUT,
    )
    for _ in range(2):
        workshop.open(path).close()
    written = [int.from_bytes(frame[8:10]) for frame in workshop.tap.heard if frame[7] == 16]
    assert written.count(48) == 1


def test_an_output_that_drops_by_itself_ends_the_run(workshop):
    module = modules.WbMr6c(workshop.env)
    rig = rig_on(
        workshop.bench({"it": workshop.modbus({1: module}, profile="wb-mr6c")}, signals=OUT)
    )
    rig.set("ЧОС", True)
    workshop.do(module.time_out)
    with pytest.raises(RigError, match="coil 0 should be 1 but reads back 0"):
        rig.wait(60 * S)


@pytest.mark.parametrize("trouble", [("delay_next", 1500 * MS), ("mute", True)], ids=str)
def test_a_mask_goes_to_zero_whatever_becomes_of_the_replies(workshop, trouble):
    module = modules.OwenMu110(workshop.env)
    settings = workshop.modbus({1: module}, "rtu", profile="owen-mu110-16r", timeout="1 s")
    bench = workshop.bench({"it": settings | {"watchdog": "30 s"}}, signals=OUT)
    rig_on(bench).set("ЧОС", True)
    workshop.do(lambda: setattr(workshop.tap, *trouble))
    with pytest.raises(RigError, match="no answer"):
        rig_on(bench).wait(60 * S)
    assert len(bench.close()) == workshop.tap.mute
    assert not any(module.relays)


def test_a_left_over_output_goes_off_even_if_the_opening_then_fails(workshop):
    module = modules.Waveshare(workshop.env)
    module.relays[0].set(True)
    settings = workshop.modbus({1: module}, profile="waveshare-io-8")
    with pytest.raises(RigError, match="address 77 was refused"):
        workshop.bench(
            {"it": settings}, signals=OUT, displays={"D": {"instrument": "it", "address": 77}}
        )
    assert not module.relays[0]


def test_a_dead_unit_does_not_keep_the_others_on_its_line_energised(workshop):
    units = {1: modules.WbMr6c(workshop.env), 2: modules.WbMr6c(workshop.env)}
    line = workshop.modbus(units, "rtu", profile="wb-mr6c", timeout="1 s", watchdog="30 s")
    signals = OUT | {"ЧДСК": {"instrument": "other", "coil": 0}}
    bench = workshop.bench({"it": line, "other": line | {"unit": 2}}, signals=signals)
    rig, survivor = rig_on(bench), units[2]
    rig.set("ЧДСК", True)
    workshop.do(lambda: units.pop(1))
    with pytest.raises(RigError, match=r": it \(.*no answer"):
        rig.wait(60 * S)
    (unconfirmed,) = bench.close()
    assert ": it (" in unconfirmed.en
    assert not survivor.relays[0]


def test_a_late_rtu_reply_is_never_taken_for_a_later_one(workshop):
    module = modules.Waveshare(workshop.env)
    settings = workshop.modbus({1: module}, "rtu", profile="waveshare-io-8", timeout="1 s")
    bench = workshop.bench({"it": settings}, signals=IN | OUT)
    rig = rig_on(bench)
    rig.set("ЧОС", True)
    delayed = workshop.do(lambda: setattr(workshop.tap, "delay_next", 1500 * MS))
    with pytest.raises(RigError, match="no answer"):
        rig.wait(60 * S)
    assert bench.last_seen <= delayed.latest
    assert (bench.close(), module.relays[0].level) == ([], False)


def test_a_user_s_register_map_feeds_a_status_and_displays(workshop):
    device = Device()
    device.keep(HOLDING, range(10, 15))
    device.keep(COILS, [3], 1)
    device.memory |= {(HOLDING, 10): 0b100, (HOLDING, 11): 9}
    device.memory |= {(HOLDING, 12 + n): ord(letter) for n, letter in enumerate("Н11")}
    signals = {
        "НКП": {"instrument": "it", "table": "holding", "input": 10, "bit": 2},
        "ЧКП": {"instrument": "it", "table": "holding", "input": 10, "bit": 1},
        "НКИ": {"instrument": "it", "table": "coil", "input": 3},
    }
    displays = {
        "code": {"instrument": "it", "address": 11, "texts": {9: "Н09"}},
        "count": {"instrument": "it", "address": 10},
        "text": {"instrument": "it", "address": 12, "characters": 3},
    }
    rig = rig_on(
        workshop.bench({"it": workshop.modbus({1: device})}, signals=signals, displays=displays)
    )
    assert [rig.level(name) for name in signals] == [True, False, True]
    assert [rig.read(name) for name in displays] == ["Н09", "4", "Н11"]


def test_a_user_s_own_profile(workshop, tmp_path):
    (tmp_path / "mine.yaml").write_text("format: 1\noutputs: {table: coil, address: 16, count: 2}")
    device = Device()
    device.keep(COILS, [16, 17])
    bench = workshop.bench({"it": workshop.modbus({1: device}, profile="mine.yaml")}, signals=OUT)
    rig_on(bench).set("ЧОС", True)
    assert device.memory[COILS, 16] == 1
