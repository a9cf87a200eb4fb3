import math
import os
import socket
import time

import pytest

from drivers.clock import MS, MonotonicClock, S
from drivers.emulated.circuit import after
from drivers.emulated.lab import generators, keysight, supplies
from drivers.errors import RigError, Unable
from drivers.instrument import Context
from drivers.scpi.base import ScpiSettings
from drivers.scpi.supplies import RigolDp800
from rig import EVEN, KMH, LIGHT_ENGINE, Journey, Profile, Quantity, freight_train
from rig.stops import Inconclusive
from tests.support.command import eventually
from tests.support.workshop import history, rig_on

SUPPLY = {
    "U": {"instrument": "it", "volts": "24 V", "ceiling": "25 V", "amps": "1 A", "start_up": "0 s"}
}
POINT = {"ПД-А": 0.0}


def powered(workshop, over="tcp", **settings):
    device = supplies.RigolDp832()
    it = workshop.scpi(device, "rigol-dp800", over, **settings)
    return device.outputs[0], workshop.bench({"it": it}, supplies=SUPPLY)


@pytest.mark.parametrize("volts", [25.001, -1, math.nan, math.inf])
def test_nothing_beyond_the_ceiling_is_sent(workshop, volts):
    source, bench = powered(workshop)
    with pytest.raises(Unable, match="beyond the ceiling"):
        rig_on(bench).power("U", volts)
    assert (source.delivered, workshop.tap.text.count("VOLT ")) == (24, 1)


def test_a_voltage_is_rounded_down_to_the_instrument_s_step(workshop):
    source, bench = powered(workshop)
    rig_on(bench).power("U", 24.999)
    assert source.delivered == 24.99


def test_the_dp800_gets_cr_lf_on_a_serial_line(workshop):
    powered(workshop, "serial")
    assert workshop.tap.text.startswith("*IDN?\r\n")


@pytest.mark.parametrize("over", ["tcp", "serial"])
def test_after_a_time_out_a_late_reply_is_not_taken_for_the_read_back(workshop, over):
    source, bench = powered(workshop, over, timeout="1 s")
    workshop.do(lambda: setattr(workshop.tap, "delay_next", 1500 * MS))
    with pytest.raises(RigError, match=r": it \(.*no answer within 1 s"):
        rig_on(bench).wait(60 * S)
    assert (bench.close(), source.on) == ([], False)


def test_a_mute_supply_is_still_told_to_switch_off_and_is_reported(workshop):
    source, bench = powered(workshop, timeout="1 s")
    workshop.tap.mute = True
    (unconfirmed,) = bench.close()
    assert "channel 1 MAY STILL BE ENERGISED" in unconfirmed.en
    assert not source.on


def test_a_supply_that_trips_ends_the_run(workshop):
    source, bench = powered(workshop)
    workshop.do(lambda: source.switch(False))
    with pytest.raises(RigError, match="should be 1 but reads back 0"):
        rig_on(bench).wait(60 * S)


def test_a_refused_setting_is_an_error_and_the_output_stays_off(workshop):
    device = supplies.KeysightE36312()  # its first output gives 6 V
    with pytest.raises(RigError, match="-222"):
        workshop.bench({"it": workshop.scpi(device, "keysight-e36300")}, supplies=SUPPLY)
    assert not device.outputs[0].on


def test_another_instrument_at_the_address_gets_no_command(workshop):
    it = workshop.scpi(keysight.Multimeter(), "rigol-dp800", timeout="1 s")
    with pytest.raises(RigError, match="calls itself 'Keysight"):
        workshop.bench({"it": it}, supplies=SUPPLY)
    workshop.close()
    assert workshop.tap.text == "*IDN?\n"


def test_a_closed_port_is_an_error_that_names_the_instrument(workshop):
    with socket.socket() as closed:
        closed.bind(("127.0.0.1", 0))
        it = {
            "driver": "rigol-dp800",
            "url": f"TCPIP::127.0.0.1::{closed.getsockname()[1]}::SOCKET",
        }
        with pytest.raises(RigError, match=r": it \(TCPIP.*no connection"):
            workshop.bench({"it": it}, supplies=SUPPLY)


def test_an_itech_that_is_live_but_says_it_is_not_is_switched_off(workshop):
    device = supplies.ItechIt7321(workshop.env)
    path = workshop.file({"it": workshop.scpi(device, "itech-it7300")}, supplies=SUPPLY)
    seen = []
    device.outputs[0].feed = lambda: seen.append(device.outputs[0].delivered)
    workshop.do(lambda: [device.obey(c) for c in ("SYST:REM", "VOLT 230", "OUTP 1", "SYST:LOC")])
    workshop.open(path).close()
    assert (seen[1:3], seen[-1]) == ([230, 0], 0)


def metered(workshop, value, **settings):
    meter = keysight.Multimeter()
    meter.leads = lambda function: value
    it = workshop.scpi(meter, "keysight-dmm", **settings)
    return rig_on(workshop.bench({"it": it}, meters={"M": {"instrument": "it"}}))


@pytest.mark.parametrize("quantity", Quantity)
def test_a_reading_carries_the_meter_s_accuracy(workshop, quantity):
    reading = metered(workshop, 2.0).measure("M", quantity)
    assert 1.7 < reading.low < reading.value == 2 < reading.high < 2.3


def test_the_accuracy_is_of_the_reading_and_of_the_range_in_use(workshop):
    reading = metered(workshop, 24, accuracy={"V DC": [1, 0.1]}).measure("M", Quantity.DC_VOLTS)
    assert (reading.value, reading.low, reading.high) == pytest.approx(
        (24, 24 - 0.24 - 0.1, 24 + 0.24 + 0.1)
    )


@pytest.mark.parametrize("value", [5000, -5000, math.nan])
def test_an_overload_or_a_nan_is_no_reading(workshop, value):
    with pytest.raises(Inconclusive, match="out of range"):
        metered(workshop, value).measure("M", Quantity.DC_VOLTS)


def test_a_meter_is_routed_to_one_point_at_a_time(workshop):
    meter, switch = keysight.Multimeter(), keysight.SwitchUnit()
    a, b = switch.relays[101], switch.relays[102]
    meter.leads = lambda function: 5 * a.level + 7 * b.level
    joined = []
    for relay in a, b:
        relay.on_change(lambda: joined.append(a.level and b.level))
    instruments = {
        "it": workshop.scpi(meter, "keysight-dmm"),
        "sw": workshop.scpi(switch, "keysight-34970a"),
    }
    meters = {
        name: {"instrument": "it", "route": {"instrument": "sw", "coil": coil}}
        for name, coil in {"A": 101, "B": 102}.items()
    }
    rig = rig_on(workshop.bench(instruments, meters=meters))
    assert [rig.measure(name, Quantity.DC_VOLTS).value for name in "ABA"] == [5, 7, 5]
    assert joined == [False] * 5


def with_generator(workshop):
    device = generators.Keysight33522(workshop.env)
    it = workshop.scpi(device, "keysight-33500")
    bench = workshop.bench({"it": it}, wheels={"ПД-А": {"instrument": "it"}})
    return device, bench, rig_on(bench)


@pytest.mark.parametrize(
    ("consist", "profile", "message"),
    [
        (LIGHT_ENGINE, Profile(1300 * KMH).run(50), "top speed is 1200.0 km/h"),
        (freight_train(200), Profile(20).run(3000), "too long for its 65536 samples"),
        (LIGHT_ENGINE, Profile(5).stop(over=12.28), "cannot leave a wheel standing"),
    ],
)
def test_a_train_that_a_generator_cannot_play_is_refused_whole(workshop, consist, profile, message):
    _, _, rig = with_generator(workshop)
    with pytest.raises(Unable, match=f"ПД-А: .*{message}"):
        rig.send(Journey(consist, -10, EVEN, profile), POINT)
    assert "DATA" not in workshop.tap.text


def test_a_generator_goes_safe_in_mid_train_and_plays_one_train_at_a_time(workshop):
    device, bench, rig = with_generator(workshop)
    seen = history(workshop.env, device.channels[0].zone)
    journey = Journey(LIGHT_ENGINE, 2, EVEN, Profile(0.2).run(30))
    rig.send(journey, POINT)
    with pytest.raises(Unable, match="one train at a time"):
        rig.send(journey, POINT)
    eventually(lambda: seen)
    assert bench.close() == []
    assert not any(channel.on or channel.zone for channel in device.channels)


class Line:
    def __init__(self, workshop):
        self.ours, theirs = os.openpty()
        it = {"driver": "line-monitor", "url": os.ttyname(theirs), "quiet": "300 ms"}
        self.bench = workshop.bench(
            {"it": it}, signals={"RS485-1": {"instrument": "it", "input": 0}}
        )
        self.log = self.bench.logs["RS485-1"]
        os.close(theirs)


def test_the_line_monitor_shows_traffic_and_never_speaks(workshop):
    line = Line(workshop)
    assert line.log.level == 0
    before = time.perf_counter_ns()
    os.write(line.ours, b"\x00\xff")
    sent = time.perf_counter_ns()
    eventually(lambda: line.log.changed > before and line.log.level == 0)
    seen = line.log.cut(0, 2**62)
    assert seen.levels[-2:].tolist() == [1, 0]
    for index, wait in (-2, 0), (-1, 300 * MS):
        assert seen.earliest[index] <= sent + wait
        assert before + wait <= seen.latest[index]
    os.set_blocking(line.ours, False)
    with pytest.raises(BlockingIOError):
        os.read(line.ours, 1)
    os.close(line.ours)


def test_an_unplugged_adapter_is_not_a_quiet_line(workshop):
    line = Line(workshop)
    os.close(line.ours)
    with pytest.raises(RigError, match=r": it \(.*broke down"):
        rig_on(line.bench, "apps").wait_until("RS485-1", True, within=60 * S)


def test_a_peer_that_babbles_is_given_up(workshop):
    def babbler(send):
        def babble():
            send(b"x")
            after(workshop.env, 20 * MS, babble)

        return lambda _: babble()

    url = f"TCPIP::127.0.0.1::{workshop.lab.on_tcp(babbler)}::SOCKET"
    it = {"driver": "keysight-dmm", "url": url, "timeout": "200 ms"}
    with pytest.raises(RigError, match="no answer"):
        workshop.bench({"it": it})


def test_a_supply_in_its_current_limit_is_our_error(workshop):
    device = supplies.RigolDp832()
    device.queries["MEAS:VOLT"] = lambda _: 9.0
    with pytest.raises(RigError, match="does not reach 24 V"):
        workshop.bench({"it": workshop.scpi(device, "rigol-dp800")}, supplies=SUPPLY)


def test_a_generator_output_that_goes_off_under_a_train_ends_the_run(workshop):
    device, _, rig = with_generator(workshop)
    rig.send(Journey(LIGHT_ENGINE, -30, EVEN, Profile(10).run(60)), POINT)
    workshop.do(lambda: device.channels[1].switch(False))
    with pytest.raises(RigError, match="channel 2 should be 1"):
        rig.wait(60 * S)


def test_one_lan_instrument_has_one_lock_under_both_of_its_names():
    names = "TCPIP::127.0.0.1::INSTR", "TCPIP0::127.0.0.1::5555::SOCKET"
    one, other = (
        RigolDp800(ScpiSettings(driver="", url=url), Context(MonotonicClock())).addresses
        for url in names
    )
    assert one & other
