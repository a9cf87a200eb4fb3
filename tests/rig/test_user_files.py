import pytest

from drivers.clock import MS, S
from drivers.common.names import find, resolve
from drivers.common.units import parse_time
from drivers.errors import InputError
from rig.bench.file import BenchFile
from rig.catalogue import catalogue
from rig.passive.rulebook import Rulebook
from rig.run.campaign import Campaign
from rig.run.options import Options
from rig.sites.file import read_site, system_of

BENCH = """\
format: 1
name: Стенд № 1
instruments:
  io:
    driver: modbus
    url: tcp://127.0.0.1:1
    input_lag: 1 ms
signals:
  ЧОС: {instrument: io, coil: 1}
  ЧОВ: {instrument: io, input: 0}
  ЧОВ1: {instrument: io, input: 1}
"""
RULES = """\
format: 1
requirements:
  - id: 1.10
    title: Замедление реле
    delay: {from: ЧОВ falls, to: ЧОВ1 falls}
    limit: 400 ms .. 450 ms
"""
SITE = """\
format: 1
system: apps
name: Переезд 12 км
line_speed: 80 km/h
barriers: 2
tracks:
  - {even_approach: 900 m, odd_approach: 1.1 km}
"""
BLOCK_SITE = "format: 1\nsystem: mpab\nname: x\nlength: 9 km\nline_speed: 80 km/h\nlimits:\n"
READERS = {BENCH: BenchFile, RULES: Rulebook.from_file, SITE: read_site}


def saved(tmp_path, text, encoding="utf-8"):
    path = tmp_path / "мой файл.yaml"
    path.write_bytes(text.encode(encoding))
    return path


@pytest.mark.parametrize(
    "text", ["0.45 s", "450 ms", "0,45 с", "450мс", "0,45 c", "450000 µs", "0.45 S"]
)
def test_times_are_read_as_people_write_them(text):
    assert parse_time(text) == 450 * MS


@pytest.mark.parametrize(
    "text", ["450", "-1 s", "nan s", "inf s", "1e3 s", "1 m", "0.1 ns", "", None]
)
def test_what_is_no_time_is_refused(text):
    with pytest.raises(InputError):
        parse_time(text)


@pytest.mark.parametrize(
    ("written", "meant"),
    [
        ("чов1", "ЧОВ1"),
        ("ЧOB1", "ЧОВ1"),
        ("CHOV1", "ЧОВ1"),
        ("vem", "ВЭМ"),
        ("A1L", "А1Л"),
        ("HKП", "НКП"),
    ],
)
def test_names_match_in_any_case_look_alike_or_transliteration(written, meant):
    assert resolve(written, catalogue.terminals("relay", "lamp")) == meant


def test_an_ambiguous_name_lists_its_candidates():
    with pytest.raises(InputError, match="ambiguous: ОВ, ОБ"):
        find("OB", ["ОВ", "ОБ", "ОС"])


@pytest.mark.parametrize(
    "limit",
    ["0,40 с .. 0,45 с", "400..450 ms", "0.40–0.45 s", "0.4-0.45 s", "{min: 0,4 с, MAX: 0,45 с}"],
)
def test_limits_are_read_as_people_write_them(tmp_path, limit):
    book = Rulebook.from_file(saved(tmp_path, RULES.replace("400 ms .. 450 ms", limit)))
    read = book.rules.requirements[0].limit
    assert (read.min, read.max) == (400 * MS, 450 * MS)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1251", "cp866"])
def test_files_are_read_as_windows_saves_them(tmp_path, encoding):
    bench = BenchFile(saved(tmp_path, BENCH.replace("\n", "\r\n"), encoding))
    assert (bench.name, list(bench.unopened.channels.logs)) == ("Стенд № 1", ["ЧОС", "ЧОВ", "ЧОВ1"])


def test_text_that_looks_like_a_number_stays_text(tmp_path):
    assert Rulebook.from_file(saved(tmp_path, RULES)).rules.requirements[0].id == "1.10"


def test_only_a_known_relay_is_debounced_in_a_user_s_rule(tmp_path):
    rules = Rulebook.from_file(saved(tmp_path, RULES.replace("ЧОВ1", "DATA"))).rules
    assert {name: signal.window for name, signal in rules.signals.items()} == {"ЧОВ": 5 * MS}


def test_a_site_gives_the_ordinates_of_its_counting_points(tmp_path):
    lines = read_site(saved(tmp_path, SITE)).lines
    assert lines == [{"ПС11": -900, "ПС12": -25, "ПС13": 25, "ПС14": 1100}]


def test_a_site_may_change_an_assumed_limit_and_no_other(tmp_path):
    site = read_site(saved(tmp_path, BLOCK_SITE + "  MPAB-INTERLOCK: {max: 1 s}"))
    limit = site.requirements["MPAB-INTERLOCK"].limit
    assert (limit.max, limit.assumed) == (1 * S, True)
    with pytest.raises(InputError, match=r":7: .* is the manual's"):
        read_site(saved(tmp_path, BLOCK_SITE + "  MPAB-CHOV1-RELEASE: {max: 1 s}"))


def test_a_site_s_limit_is_the_same_for_its_plans_and_for_its_recordings(tmp_path):
    assumed = read_site(saved(tmp_path, SITE)).requirements.items()
    name = next(n for n, r in assumed if r.limit and r.limit.assumed)
    path = saved(tmp_path, f"{SITE}limits: {{{name.lower()}: {{max: 7 s}}}}")
    for owner in read_site(path), system_of(str(path)):
        limit = owner.requirements[name].limit
        assert (limit.max, limit.assumed) == (7 * S, True)


def test_two_sites_of_one_name_are_refused_even_of_different_families(tmp_path):
    (block := tmp_path / "block.yaml").write_text(BLOCK_SITE.removesuffix("limits:\n"))
    crossing = saved(tmp_path, SITE.replace("Переезд 12 км", "x"))
    with pytest.raises(InputError, match="another site is named 'x'"):
        Campaign.of(Options([str(block), str(crossing)]))


MISTAKES = [
    (BENCH, "ЧОВ1:", "ЧОВ11:", 11, "did you mean 'ЧОВ1'"),
    (BENCH, "input_lag", "input_lga", 7, "did you mean 'input_lag'"),
    (BENCH, "signals", "signal", 8, "did you mean 'signals'"),
    (BENCH, "input_lag: 1 ms", "watchdog: 500 ms", 7, "at least 1 s"),
    (BENCH, "1 ms", "1", 7, "with its unit"),
    (BENCH, "modbus", "modbsu", 5, "did you mean 'modbus'"),
    (BENCH, "tcp://", "", 6, "tcp://HOST:502"),
    (BENCH, ":1\n", ":99999\n", 6, "tcp://HOST:502"),
    (BENCH, "io, coil", "oi, coil", 9, "unknown instrument"),
    (BENCH, "coil: 1", "coil: -1", 9, "at least 0"),
    (BENCH, "coil: 1", "coil: 1, input: 5", 9, "either coil or input"),
    (BENCH, "input: 0", "coil: 0", 10, "wire it to an input"),
    (BENCH, "input: 1", "input: 0", 11, "share one channel"),
    (BENCH, "ЧОВ1:", "ЧОВ:", 11, "given twice"),
    (BENCH, "ЧОВ1:", "CHOV:", 11, "wired twice"),
    (BENCH, "format: 1", "format: 2", 1, "reads format 1"),
    (BENCH, "format: 1\n", "", 1, "format: is missing"),
    (BENCH, "    url", "\turl", 6, "no tabs"),
    (BENCH, "name: Стенд № 1", "name:", 2, "has no value"),
    (BENCH, "name: Стенд № 1", "name: &a [*a]", 2, "levels deep"),
    (RULES, "400 ms", "500 ms", 6, "swap them"),
    (RULES, "400 ms .. 450 ms", "soon", 6, "0.40 s .. 0.45 s"),
    (RULES, "400 ms .. 450 ms", "0.4 .. 0.45", 6, "with its unit"),
    (RULES, "400 ms .. 450 ms", "{}", 6, "nothing could fail it"),
    (RULES, "400 ms .. 450 ms", "{mxa: 1 s}", 6, "unknown key 'mxa'"),
    (RULES, "ЧОВ1 falls", "ЧОВ1 fals", 5, "did you mean 'falls'"),
    (RULES, "ЧОВ1 falls", "ЧОВ1", 5, "'ЧОВ1 rises'"),
    (RULES, "    delay: {from: ЧОВ falls, to: ЧОВ1 falls}\n", "", 3, "exactly one of"),
    (RULES, "450 ms\n", "450 ms\n" + RULES.split("\n", 2)[2], 7, "used twice"),
    (SITE, "apps", "appz", 2, "did you mean 'apps'"),
    (SITE, "barriers: 2", "barriers: 5", 5, "УЖДА-12-20 РЭ, 1.1.4"),
    (SITE, "80 km/h", "361 km/h", 4, "at most 360"),
    (SITE, "900 m", "20 m", 6, "above 45"),
    (SITE, "barriers: 2", "reclosure: 5 s", 5, "at least 11 s"),
    (SITE, "barriers: 2", "rules: [a, b]", 5, "a file's name"),
]


@pytest.mark.parametrize(
    ("text", "right", "wrong", "line", "fix"), MISTAKES, ids=[m[4] for m in MISTAKES]
)
def test_a_mistake_is_told_with_its_file_line_and_fix(tmp_path, text, right, wrong, line, fix):
    path = saved(tmp_path, text.replace(right, wrong))
    with pytest.raises(InputError) as raised:
        READERS[text](path)
    assert raised.value.en.startswith(f"{path}:{line}: ")
    assert fix in raised.value.en
    assert raised.value.ru != raised.value.en


@pytest.mark.parametrize("reader", READERS.values())
@pytest.mark.parametrize(
    "data", [b"", b"- a", b"just words", b"\x00\x98\xff", b"[" * 5000, b"a: 1\n---\nb: 2"]
)
def test_a_file_of_another_kind_is_refused(tmp_path, reader, data):
    path = tmp_path / "other.yaml"
    path.write_bytes(data)
    with pytest.raises(InputError, match=r"other\.yaml"):
        reader(path)
