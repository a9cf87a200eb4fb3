import pytest

from tests.support.traces import bouncing, flashing, vcd

RELEASE = "MPAB-CHOV1-RELEASE"
CAUSE, EFFECT = [0, *bouncing(100, 1000, 3000, 4000)], [0, *bouncing(200, 1410, 3100, 4440)]
RULES = """\
format: 1
requirements:
  - id: {id}
    pulse: {{signal: {signal}, level: 1}}
    limit: 1 s .. 2 s
"""


def values(done, name):
    return [round(m["value"], 6) for m in done.measurements(name)]


def check(railrig, *options, **signals):
    return railrig("check", railrig.write("запись 1.vcd", vcd(6000, **signals)), *options)


def test_two_bouncing_contacts_give_a_measurement_for_each_release(railrig):
    done = check(railrig, "--system", "mpab", ЧОВ=CAUSE, ЧОВ1=EFFECT)
    assert (done.code, done.verdicts) == (0, {RELEASE: "pass"})
    assert values(done, RELEASE) == [0.41, 0.44]
    assert done.record["equipment"] == "recording"
    assert "MPAB-INTERLOCK" in [aside["id"] for aside in done.record["not_counted"]]
    assert "НКП is not recorded" in done.output
    assert done.report.count("<svg") == 2


def test_two_lamps_and_the_clutch_give_a_measurement_for_each_closure(railrig):
    lamps = flashing((1000, 25_000), (40_000, 65_000))
    clutch = [1, *bouncing(15_000, 26_000, 52_900, 66_000)]
    path = railrig.write("a.vcd", vcd(70_000, A1L=lamps["А1Л"], а2л=lamps["А2Л"], VEM=clutch))
    done = railrig("check", path, "--system", "apps")
    assert (done.code, values(done, "APPS-BARRIER-DELAY")) == (1, [14, 12.9])


def test_a_coarser_resolution_costs_the_verdict(railrig):
    done = check(railrig, "--system", "mpab", "--resolution", "20 ms", ЧОВ=CAUSE, ЧОВ1=EFFECT)
    assert done.code == 3


def test_channels_are_named_with_map(railrig):
    unnamed = check(railrig, "--system", "mpab", D0=CAUSE, D1=EFFECT)
    assert (unnamed.code, unnamed.record["verdict"]) == (3, "inconclusive")
    assert "its channels are D0, D1; --map" in unnamed.output
    named = check(railrig, "--system=mpab", "--map=CHOV=D0", "--map=ЧОВ1=d1", D0=CAUSE, D1=EFFECT)
    assert named.code == 0


def test_when_nothing_matches_a_mapping_is_suggested(railrig):
    done = check(railrig, "--system", "mpab", D0=[1], relay_chov1=EFFECT, relay_chov=CAUSE)
    assert '--map "ЧОВ=relay_chov" --map "ЧОВ1=relay_chov1"' in done.output


def test_a_map_file_names_inverts_and_sets_thresholds(railrig):
    rows = (
        f"{t};{int(not 100 <= t < 1000)};{23.5 * (200 <= t < 1420):g}" for t in range(0, 2000, 5)
    )
    table = railrig.write("запись.csv", "Время, мс;тыл;U2, В\n" + "\n".join(rows).replace(".", ","))
    wiring = railrig.folder / "моя схема.txt"
    wiring.write_text("# стенд\nСигнал;Канал\nЧОВ = не тыл\nchov1;U2\n", "cp1251")
    refused = railrig("check", table, "--system", "mpab", "--map", wiring)
    assert refused.code == 2
    assert "моя схема.txt:4: channel U2: line 42 has 23,5, so it is analogue" in refused.output
    wiring.write_text(wiring.read_text("cp1251") + "U2: 7,5 .. 16\n", "cp1251")
    done = railrig("check", table, "--system", "mpab", "--map", wiring)
    assert [(m["low"], m["high"]) for m in done.measurements(RELEASE)] == [(0.415, 0.425)]
    assert "channel тыл is ЧОВ (inverted)" in done.output


def test_convert_renames_and_loses_no_file(railrig):
    table = railrig.write("a.csv", "t [ms],D0,D1\n0,0,0\n100,0,1\n1000,1,1\n1420,1,0\n2000,1,0")
    options = "--map=ЧОВ=~D0", "--map=ЧОВ1=D1", "--resolution=5ms"
    for _ in range(2):
        assert "3 edge(s)" in railrig("convert", table, "b.vcd", *options, out=False).output
    done = railrig("check", "b.vcd", "--system", "mpab")
    assert [(m["low"], m["high"]) for m in done.measurements(RELEASE)] == [(0.415, 0.425)]
    for target in table, "b.vcd":
        assert "would be lost" in railrig("convert", "b.vcd", target, out=False).output


def test_two_channels_for_one_signal_are_refused_until_mapped(railrig):
    signals = {"ЧОВ": CAUSE, "ЧОВ1": EFFECT, "CHOV1": [1]}
    done = check(railrig, "--system", "mpab", **signals)
    assert done.code == 2
    assert "ambiguous: ЧОВ1, CHOV1; settle it with --map" in done.output
    assert check(railrig, "--system", "mpab", "--map", "ЧОВ1=ЧОВ1", **signals).code == 0


def test_a_misspelt_signal_in_a_rule_is_refused(railrig):
    rules = railrig.write("rules.yaml", RULES.format(id="R", signal="DTAA"))
    done = check(railrig, "--rules", rules, DATA=[0, 1000, 2500])
    assert (done.code, done.out.exists()) == (2, False)
    assert "rules.yaml:4: unknown signal 'DTAA'; did you mean 'DATA'?" in done.output


def test_users_text_stays_text(railrig):
    text = "<b>[red]{x}&"
    rules = railrig.write("rules.yaml", RULES.format(id=f"'{text}'", signal=f"'{text}'"))
    done = check(railrig, "--rules", rules, **{text: [0, 1000, 1500]})
    assert done.verdicts == {text: "fail"}
    assert text in done.output
    assert "<b>" not in done.report
    assert ">&lt;b&gt;[red]{x}&amp;</text>" in done.report


@pytest.mark.parametrize("bench", ["emulated", "coarse"])
def test_a_run_s_own_trace_is_judged_the_same_again(railrig, bench):
    live = railrig("run", "mpab", "--only", RELEASE, "--seed", 3, "--bench", bench)
    again = railrig("check", live.out / live.record["tests"][0]["trace"], "--system", "mpab")
    (first,), (second,) = live.measurements(RELEASE), again.measurements(RELEASE)
    assert first | {"trace": ""} == second | {"trace": ""}


def test_the_example_rules_on_a_real_capture(railrig, samples):
    capture = samples / "recordings" / "vcd" / "derived_dcf77_20s.vcd"
    done = railrig("check", capture, "--rules", samples / "examples" / "rules-pulse.yaml")
    assert (done.code, done.verdicts) == (1, {"PULSE-WIDE": "pass", "PULSE-NARROW": "fail"})
    widths = values(done, "PULSE-WIDE")
    assert (len(widths), min(widths), max(widths)) == (18, 0.090123, 0.215592)
    assert [m["verdict"] for m in done.measurements("PULSE-NARROW")].count("fail") == 2
