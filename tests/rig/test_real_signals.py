"""`railrig check` on what recorders really give: cut short, noisy, fed with AC, or miswired."""

import math

import pytest

from rig.catalogue.catalogue import systems
from rig.sites.file import read_site, shipped_sites
from tests.support.traces import flashing, vcd

RELEASE, DROP, LIGHTS = "MPAB-CHOV1-RELEASE", "MPAB-OV1-DROP", "MAPS-LIGHTS"
COILS = "--threshold=ЧОВ=8..16", "--threshold=ЧОВ1=8..16"
SITE = """\
{format: 1, system: mpab, name: A, stations: [А, Б], length: 2 km, link: cable,
 sensor_cable: 900 m, line_speed: 80 km/h, bounce: %s}"""
OWN = "{format: 1, signals: %s, requirements: [{id: R, delay: {from: %s}, limit: 0.3 s .. 0.5 s}]}"


@pytest.fixture
def check(railrig):
    def run(*options, end=9000, system="mpab", **signals):
        book = ["--system", system] if system else []
        return railrig("check", railrig.write("a.vcd", vcd(end, **signals)), *book, *options)

    return run


def ranges(done, name):
    return [
        (round(m["low"], 4), m["high"] and round(m["high"], 4)) for m in done.measurements(name)
    ]


def pulses(start, stop, period=10, width=6):
    return [time for on in range(start, stop, period) for time in (on, on + width)]


def axles(point, *times):
    """Up the line."""
    return {
        f"{point}.{zone}": [0, *(time + lag + step for time in times for step in (0, 20))]
        for zone, lag in ((1, 0), (2, 10))
    }


@pytest.mark.parametrize(
    ("signals", "end", "code"),
    [
        ({"НКП": [1, 2000], "ЧОВ1": [0, 500]}, 4000, "cut-short"),
        ({"НКП": [1, 2000], "ЧОВ1": [0, 500]}, 2000, "cut-short"),
        ({"НКП": [0, 5000], "ЧОВ1": [1, 2000]}, 9000, "cut-short"),
        ({"НКП": [1, 2000], "ЧОВ1": [0, 500]}, 5100, "above-limit"),
        ({"НКП": [0, 5000], "ЧОВ1": [1, 3100]}, 9000, "above-limit"),
    ],
)
def test_an_invariant_that_is_cut_short_can_fail_but_cannot_pass(check, signals, end, code):
    done = check(end=end, **signals)
    assert (done.code, done.codes(DROP)[0]) == (3 if code == "cut-short" else 1, code)
    assert done.measurements(DROP)[0]["high"] is None


def test_an_invariant_that_holds_again_in_the_last_row_passes(check):
    assert check(end=3000, НКП=[1, 2000], ЧОВ1=[0, 500, 3000]).verdicts == {DROP: "pass"}


@pytest.mark.parametrize(("glitch", "true_release"), [(1420, 1900), (1200, 1425)])
def test_a_capture_that_ends_within_a_glitch_has_not_seen_an_edge(check, glitch, true_release):
    signals = {"ЧОВ": [1, 1000], "ЧОВ1": [1, glitch, glitch + 30, true_release]}
    for done in check(f"--until={glitch + 20}ms", **signals), check(end=glitch + 2, **signals):
        assert (done.code, done.measurements(RELEASE)) == (3, [])


def test_a_guard_may_have_excused_a_delay_before_the_capture_began(check):
    signals = {"ЧОВ": [1, 1000], "ЧОВ1": [1, 1900], "НКП": [1, 1100, 1300]}
    assert check("--from=1350ms", **signals).codes(RELEASE) == ["maybe-excused"]


def test_a_capture_may_end_between_two_flashes(check):
    lamps = flashing((1100, 6000))
    assert check(system="maps", end=4095, ПВ1=[1, 1000], **lamps).verdicts == {LIGHTS: "pass"}
    lamps = flashing((1100, 3300))  # and then they are dark for a little longer than a gap
    assert check(system="maps", end=3450, ПВ1=[1, 1000], **lamps).codes(LIGHTS) == ["cut-short"]


def test_trimming_leaves_out_what_was_cut_short_and_the_report_says_so(check):
    signals = {"НКП": [0, 1500, 3000, 5000, 8000], "ЧОВ1": [1, 1000, 2500, 3400, 7000]}
    assert check(**signals).codes(DROP) == ["cut-short", "cut-short"]
    done = check("--from", "2 s", "--until", "7,5с", **signals)
    assert (done.code, ranges(done, DROP), done.record["equipment_time"]) == (0, [(0.4, 0.4)], 5.5)
    for text in done.output, done.report:
        assert "trimmed to 2.0 .. 7.5 s, out of 0 .. 9 s" in text


@pytest.mark.parametrize(
    ("options", "message"),
    [
        (["--from=10s"], "leave nothing of it; it covers 0 .. 9 s"),
        (["--from=3s", "--until=2s"], "leave nothing"),
        (["--from=soon"], "--from: "),
        (["--bounce=20"], "--bounce 20: "),
        (["--bounce=20s"], "at most 1 s"),
        (["--bounce=ЧОВВ=20ms"], "did you mean 'ЧОВ'"),
        (["--bounce=ЧОВ=9ms", "--bounce=chov=8ms"], "given twice"),
        (["--ac=D7"], "--ac D7: unknown channel"),
        (["--ac=ЧОВ", "--resolution=10ms"], "pulses at 50 Hz may be missing"),
    ],
)
def test_a_wrong_option_is_refused(check, options, message):
    done = check(*options, ЧОВ=[1, 1000], ЧОВ1=[1, 1425])
    assert (done.code, done.out.exists()) == (2, False)
    assert message in done.output


@pytest.mark.parametrize(("dropout", "code"), [(0.3, "above-limit"), (12, "rebound")])
def test_a_dropout_does_not_restart_an_invariant_s_clock(check, dropout, code):
    done = check(НКП=[1, 1000], ЧОВ1=[0, 500, 3000, 3000 + dropout, 5000])
    assert (done.codes(DROP)[0], ranges(done, DROP)[0][1]) == (code, 4)


@pytest.mark.parametrize("length", [0.1, 20])
def test_a_spike_on_a_guard_excuses_nothing_for_certain(check, length):
    cycles = {"ЧОВ": [1, 1000, 3000, 5000], "ЧОВ1": [1, 1425, 3100, 5800]}
    done = check(**cycles, НКП=[1, 5200, 5200 + length])
    assert [m["verdict"] for m in done.measurements(RELEASE)] == ["pass", "inconclusive"]
    assert check(**cycles, НКП=[1, 5200, 6500]).verdicts[RELEASE] == "pass"


@pytest.mark.parametrize(
    ("cause", "effect", "covered", "settled"),
    [
        ([1, 1000, 1009, 1018], [1, 1465], (0.447, 0.465), "fail"),
        ([1, 1000, 1009, 1018], [1, 1412], (0.394, 0.412), "pass"),
        ([1, 1000], [1, 1440, 1448, 1456], (0.44, 0.456), "pass"),
    ],
)
def test_a_rebound_is_covered_until_the_window_takes_it_in(check, cause, effect, covered, settled):
    done = check(ЧОВ=cause, ЧОВ1=effect)
    assert (done.codes(RELEASE), ranges(done, RELEASE)) == (["rebound"], [covered])
    name = "ЧОВ" if len(cause) > 2 else "ЧОВ1"
    assert f"--bounce {name}=TIME" in done.output
    for option in "25 ms", f"{name}=25мс":
        done = check("--bounce", option, ЧОВ=cause, ЧОВ1=effect)
        assert done.verdicts == {RELEASE: settled}
        assert f"{name} is 25 ms" in done.output or "ЧОВ, ЧОВ1 is 25 ms" in done.output


def test_a_site_file_sets_the_window_and_an_option_overrules_it(railrig, check):
    signals = {"ЧОВ": [1, 1000, 1009, 1018], "ЧОВ1": [1, 1412]}
    site = railrig.write("site.yaml", SITE % "{chov: 20 ms}")
    assert check(system=site, **signals).verdicts == {RELEASE: "pass"}
    assert check("--bounce=6ms", system=site, **signals).codes(RELEASE) == ["rebound"]
    railrig.write("site.yaml", SITE % "{ЧОФ1: 20 ms}")
    assert "site.yaml:2: unknown signal 'ЧОФ1'" in check(system=site, **signals).output


def test_a_signal_of_one_s_own_may_rebound_too_but_its_short_pulses_are_real(railrig, check):
    def verdict(signals, cause, **levels):
        rules = railrig.write("rules.yaml", OWN % (signals, f"{cause}, to: B rises"))
        return check("--rules", rules, system=None, **levels).verdicts["R"]

    rebounding = {"A": [0, 1000, 1010, 1020], "B": [0, 1510]}
    assert verdict("{}", "A rises", **rebounding) == "inconclusive"
    assert verdict("{A: {bounce: 0}}", "A rises", **rebounding) == "fail"
    assert verdict("{}", "A rises", A=[0, 1000, 1010], B=[0, 1400, 1410]) == "pass"
    assert verdict("{}", "A rises", A=[0, 1000, 1010], B=[0, 1700, 1710]) == "fail"
    for spike in 0.1, 20:
        assert (
            verdict("{}", "A rises", A=[0, 1000], B=[0, 1400, 1400 + spike, 1700]) == "inconclusive"
        )


@pytest.mark.parametrize(("period", "width"), [(10, 3), (10, 5), (10, 9), (20, 7)])
@pytest.mark.parametrize(("silent", "verdict"), [(4500, "pass"), (8000, "fail")])
def test_a_bell_on_ac_is_judged_only_once_it_is_declared(check, period, width, silent, verdict):
    signals = {"ПВ1": [1, 1000, 4000], "ЗВОНОК": [0, *pulses(1200, silent, period, width)]}
    undeclared = check(system="maps", **signals)
    assert (undeclared.code, set(undeclared.codes(LIGHTS))) == (3, {"undeclared-ac"})
    assert "--ac ЗВОНОК" in undeclared.output
    declared = check("--ac=ЗВОНОК", system="maps", **signals)
    assert declared.verdicts == {LIGHTS: verdict}
    margin = max(10, period - width) / 1000
    assert ranges(declared, LIGHTS)[0] == pytest.approx((0.2 - margin, 0.2))


@pytest.mark.parametrize(
    ("channel", "verdict"),
    [
        ([1, *pulses(1200, 4500)], "pass"),  # an optocoupler that pulls its output low
        ([0, *pulses(0, 1200), *pulses(4500, 9000)], "pass"),  # a back contact
        ([0, *pulses(0, 9000)], "inconclusive"),  # either
    ],
)
def test_an_inverted_ac_channel_is_read_by_where_it_rests(railrig, check, channel, verdict):
    wiring = railrig.write("wiring.txt", "ЗВОНОК = ~D0\nD0 = AC\n")
    done = check("--map", wiring, system="maps", ПВ1=[1, 1000, 4000], D0=channel)
    assert done.verdicts == {LIGHTS: verdict}


def test_coil_voltages_at_50_hz(railrig):
    def volts(time, until):
        return round(31 * math.sin(time * math.pi / 10 + 1), 1) * (time < until)

    rows = (f"{t / 2},{volts(t / 2, 703)},{volts(t / 2, 1129)}" for t in range(3000))
    table = railrig.write("coils.csv", "t [ms],ЧОВ,ЧОВ1\n" + "\n".join(rows))
    undeclared = railrig("check", table, "--system=mpab", *COILS)
    assert (undeclared.code, undeclared.codes(RELEASE)) == (3, ["undeclared-ac"])
    declared = railrig("check", table, "--system=mpab", *COILS, "--ac=ЧОВ", "--ac=chov1")
    ((low, high),) = ranges(declared, RELEASE)
    assert (declared.code, low <= 0.426 <= high, high - low >= 0.02) == (0, True, True)
    assert railrig("convert", table, "b.vcd", *COILS, "--ac=ЧОВ", "--ac=ЧОВ1", out=False).code == 0
    assert ranges(railrig("check", "b.vcd", "--system=mpab"), RELEASE) == [(low, high)]


@pytest.mark.parametrize("level", [0, 1])
@pytest.mark.parametrize(
    ("system", "names"), [("mpab", "ЧОВ ЧОВ1 НОВ1 НКП"), ("maps", "ПВ1 А1Л А2Л ЗВОНОК")]
)
def test_an_unplugged_recorder_decides_nothing(check, level, system, names):
    done = check(system=system, **{name: [level] for name in names.split()})
    assert (done.code, {"pass", "fail"} & set(done.verdicts.values())) == (3, set())
    assert any("never-moved" in done.codes(name) for name in done.verdicts)


def test_a_still_channel_passes_nothing_but_can_fail(check):
    done = check(ЧОВ=[0, 500, 1000], ЧОВ1=[0, 600, 1425], НОВ1=[0])
    assert done.verdicts == {RELEASE: "pass"}
    aside = {each["id"]: each["reason"]["code"] for each in done.record["not_counted"]}
    assert aside["MPAB-INTERLOCK"] == "never-moved"
    assert check(НКП=[0], ЧОВ1=[1]).codes(DROP) == ["above-limit", "check-wiring"]


def test_noise_does_not_bring_a_dead_input_to_life(check):
    assert check(ЧОВ1=[0, 1000, 2000], НОВ1=[0, 3000, 3008]).code == 3
    assert check(ЧОВ1=[1, 3000, 3000.2], НОВ1=[1, 3000, 3000.2]).code == 3


@pytest.mark.parametrize(("delay", "code"), [(15_500, 3), (13_400, 3), (11_000, 1)])
def test_a_dead_lamp_input_may_hide_the_first_flash(check, delay, code):
    lamps = flashing((2000, 25_000)) | {"А1Л": [0]}
    done = check(system="apps", end=30_000, **lamps, ВЭМ=[1, 2000 + delay])
    assert (done.code, "А1Л never moved" in done.output) == (code, True)


@pytest.mark.parametrize(
    ("exit_zones", "codes"),
    [
        (axles("ПД-Б"), ["above-limit", "check-wiring"]),
        (axles("ПД-Б", 3000) | {"ПД-Б.2": [0]}, ["never-moved", "check-wiring"]),
        ({"ПД-Б.1": [0, 3000, 3020], "ПД-Б.2": [0, 3000, 3020]}, ["blind"]),
    ],
)
def test_a_sensor_that_is_dead_or_shows_no_direction(check, exit_zones, codes):
    done = check(**axles("ПД-А", 1000), **exit_zones, НКП=[1, 1500, 4000])
    assert list(dict.fromkeys(done.codes("MPAB-OCCUPANCY"))) == codes


def test_pulses_that_may_fall_between_samples_are_refused(railrig):
    rows = (f"{t},{int(t < 1000 and t % 10 == 0)},{int(t < 1425)}" for t in range(0, 2000, 2))
    table = railrig.write("a.csv", "t [ms],ЧОВ,ЧОВ1\n" + "\n".join(rows))
    assert "two samples to a pulse" in railrig("check", table, "--system=mpab", "--ac=ЧОВ").output


def test_a_section_that_was_not_empty_is_in_doubt_and_the_assumption_is_listed(check):
    inside = axles("ПД-А", 6000) | axles("ПД-Б", 1000, 1300, 7000)
    relay = [0, 2000, 6500, 8000]
    done = check(**inside, НКП=relay)
    assert done.codes("MPAB-OCCUPANCY") == ["not-empty-at-start"]
    later = check("--from=3s", **inside, НКП=relay)
    assert later.verdicts == {"MPAB-OCCUPANCY": "pass"}
    for each in done, later:
        assert "the section at ПД-А, ПД-Б is taken to be empty" in each.output


def test_an_odd_train_that_finds_the_lights_dark_fails(check):
    down = {name: axles("ПС14", 1000)[f"ПС14.{3 - int(name[-1])}"] for name in ("ПС14.1", "ПС14.2")}
    done = check(system="apps", end=30_000, **down, **axles("ПС13"), А1Л=[0], А2Л=[0])
    assert done.verdicts == {"APPS-CLOSE": "fail"}


def test_each_shipped_section_states_the_true_order_of_its_points():
    checked = 0
    for site in (read_site(path) for each in systems().values() for path in shipped_sites(each)):
        ordinates = {point: at for line in site.lines for point, at in line.items()}
        for name, signal in site.fitted.rules.signals.items():
            if signal.axles and ordinates.keys() >= set(signal.axles):
                first, second = (ordinates[point] for point in signal.axles)
                assert signal.order == ("even" if first < second else "odd"), (site.name, name)
                checked += 1
    assert checked > 100


@pytest.mark.parametrize("written", ["ЧОВ,", "ЧВО", "Ч0В", "ЧОВВ", "ЧОВ 1", "НПК"])
def test_a_misspelt_row_of_a_log_is_refused(railrig, written):
    rows = ["0;ЧОВ;1", "0;ЧОВ1;1", "0;НКП;1", "1;ЧОВ;0", "1,425;ЧОВ1;0", f"5;{written};0"]
    log = railrig.write("log.csv", "Время, с;Сигнал;Состояние\n" + "\n".join(rows))
    done = railrig("check", log, "--system=mpab")
    assert (done.code, f"names a signal {written!r}" in done.output) == (2, True)
    ignored = railrig("check", log, "--system=mpab", "--ignore", written)
    assert (ignored.code, f"channel {written} is ignored" in ignored.output) == (0, True)


@pytest.mark.parametrize("written", ["Relay.", "Relya", "relay"])
def test_so_is_a_misspelt_name_that_is_mapped(railrig, written):
    rows = ["0;Relay;1", "0;ЧОВ1;1", "1;Relay;0", "1,425;ЧОВ1;0", f"5;{written};1"]
    log = railrig.write("log.csv", "Время, с;Сигнал;Состояние\n" + "\n".join(rows))
    done = railrig("check", log, "--system=mpab", "--map=ЧОВ=Relay")
    assert (done.code, f"names a signal {written!r}" in done.output) == (2, True)


def test_a_log_may_have_other_relays(railrig):
    rows = ["0;ЧОВ;1", "0;ЧОВ1;1", "1;ЧОС;1", "1;ЧОВ;0", "1,425;ЧОВ1;0", "2;ЧОВ2;1", "3;ДВЕРЬ;1"]
    log = railrig.write("log.csv", "Время, с;Сигнал;Состояние\n" + "\n".join(rows))
    assert railrig("check", log, "--system=mpab").verdicts == {RELEASE: "pass"}


CAUSE, EFFECT = [0, 500, 1000, 3000, 4000], [0, 590, 1425, 3090, 4425]


@pytest.mark.parametrize(
    ("cause", "effect", "looks"),
    [
        (EFFECT, CAUSE, "they look swapped"),
        (CAUSE, [1, *EFFECT[1:]], "ЧОВ1 looks inverted"),
        ([1, *CAUSE[1:]], EFFECT, "ЧОВ looks inverted"),
        ([1, *CAUSE[1:]], [1, *EFFECT[1:]], "both look inverted"),
        (CAUSE, [1], "ЧОВ1 never moved"),
        (CAUSE, [0], "ЧОВ1 never moved"),
        ([1], EFFECT, "ЧОВ never moved"),
        (CAUSE, [0, 590, 900], "the effect came before its cause"),
    ],
)
def test_what_looks_miswired_says_so_beside_its_verdict(check, cause, effect, looks):
    done = check(ЧОВ=cause, ЧОВ1=effect)
    assert (done.code in (1, 3), done.codes(RELEASE)[-1]) == (True, "check-wiring")
    for text in done.output, done.report:
        assert f"check the wiring of ЧОВ and ЧОВ1: {looks}" in text


def test_a_relay_that_is_merely_late_gets_no_such_hint(check):
    assert check(ЧОВ=CAUSE, ЧОВ1=[0, 590, 1470, 3090, 4480]).codes(RELEASE) == ["above-limit"]


@pytest.mark.parametrize(
    ("name", "options", "code"),
    [
        ("base", [], 0),
        ("apps-dark", [], 3),
        ("interlock-last", [], 3),
        ("cut-end", [], 3),
        ("inv-oneglitch", [], 1),
        ("bell-stuck-ac", [], 3),
        ("bell-stuck-ac", ["--ac=ЗВОНОК"], 1),
        ("guard-glitch", [], 3),
        ("bounce-late", [], 3),
        ("bounce-late", ["--bounce=20ms"], 1),
        ("bounce-sound", [], 3),
        ("bounce-sound", ["--bounce=20ms"], 0),
        ("flyback-ring60", COILS, 3),
        ("hum-logic", [], 3),
        ("maps-ac4", [], 3),
        ("maps-ac4", ["--ac=А1Л", "--ac=А2Л"], 0),
        ("ac-raw", COILS, 3),
        ("train-inside", [], 3),
        ("all-dead", [], 3),
        ("log-typo", [], 2),
    ],
)
def test_the_sample_recordings(railrig, samples, name, options, code):
    system = {"apps": "apps", "bell": "maps", "maps": "maps"}.get(name.split("-")[0], "mpab")
    path = samples / "inputs" / "verdicts" / f"{name}.csv"
    assert railrig("check", path, "--system", system, *options).code == code
