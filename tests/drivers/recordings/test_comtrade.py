import pytest

from drivers.clock import MS, US
from drivers.errors import InputError
from drivers.recordings.threshold import Threshold
from drivers.trace import UNKNOWN
from tests.support.recordings import changes, combined, comtrade, read

RELAY = {"ЧОВ": [0, 0, 1, 1, 0]}


def read_pair(tmp_path, config, data, saved_in="utf-8", **options):
    (tmp_path / "а б.DAT").write_bytes(data)
    return read(tmp_path / "а б.cfg", config, saved_in, **options)


@pytest.mark.parametrize("kind", ["ASCII", "BINARY", "BINARY32", "FLOAT32"])
@pytest.mark.parametrize(("year", "saved_in"), [(1991, "cp866"), (1999, "cp1251"), (2013, "utf-8")])
def test_every_kind_and_revision_reads_alike(tmp_path, kind, year, saved_in):
    spare = {f"D{n}": [1] * 5 for n in range(17)}
    record = comtrade(spare | RELAY, {"U": [0, 46, 20, 10, -4]}, kind=kind, year=year)
    volts = {"U": Threshold(8, 16)}
    found = changes(read_pair(tmp_path, *record, saved_in, thresholds=volts).trace)
    assert found["ЧОВ"] == [(0, 0, 0), (1, MS, 2 * MS), (0, 3 * MS, 4 * MS)]
    assert found["U"] == [(0, 0, 0), (1, 0, MS), (0, 2 * MS, 3 * MS)]
    assert changes(read(tmp_path / "а б.DAT", thresholds=volts).trace) == found
    assert changes(read(tmp_path / "one", combined(*record), thresholds=volts).trace) == found


def test_each_sample_follows_the_last_at_its_own_rate(tmp_path):
    found = read_pair(tmp_path, *comtrade(RELAY, rates=[(1000, 2), (100, 4), (500, 5)]))
    assert changes(found.trace)["ЧОВ"][1:] == [(1, MS, 11 * MS), (0, 21 * MS, 23 * MS)]


def test_with_no_rate_the_stamps_are_the_clock(tmp_path):
    found = read_pair(tmp_path, *comtrade(RELAY, rates=[], stamps=[50, 60, 90, 95, 150]))
    assert changes(found.trace)["ЧОВ"][1:] == [(1, 9 * US, 40 * US), (0, 44 * US, 100 * US)]


def test_stamps_that_disagree_with_the_rate_are_told(tmp_path):
    (note,) = read_pair(tmp_path, *comtrade(RELAY, stamps=[0, 2000, 4000, 6000, 8000])).notes
    assert "0.004 s by its sample rates, which are taken, but 0.008 s" in note.en


@pytest.mark.parametrize(
    ("kind", "missing"),
    [
        ("ASCII", 99999),
        ("ASCII", 999999),
        ("ASCII", ""),
        ("BINARY", -32768),
        ("BINARY32", -(2**31)),
        ("FLOAT32", -3.4028235e38),
    ],
)
def test_a_missing_value_is_a_blind_spell(tmp_path, kind, missing):
    record = comtrade(RELAY, {"U": [46, 46, missing, 46, 46]}, kind=kind)
    found = read_pair(tmp_path, *record, thresholds={"U": Threshold(8, 16)})
    assert found.trace.waveforms["U"].levels.tolist() == [1, UNKNOWN, 1]


@pytest.mark.parametrize(("year", "level"), [(1991, UNKNOWN), (1999, 0)])
def test_only_the_first_revision_marks_a_missing_value_with_ffff(tmp_path, year, level):
    record = comtrade(RELAY, {"U": [46, 46, -1, 46, 46]}, kind="BINARY", year=year)
    found = read_pair(tmp_path, *record, thresholds={"U": Threshold(8, 16)})
    assert found.trace.waveforms["U"].levels.tolist() == [1, level, 1]


def test_within_the_channel_s_range_99999_is_a_value(tmp_path):
    config, data = comtrade(RELAY, {"U": [0, 0, 99999, 0, 0]})
    wide = config.replace("-9999,9999", "-500000,500000")
    found = read_pair(tmp_path, wide, data, thresholds={"U": Threshold(8, 16)})
    assert found.trace.waveforms["U"].levels.tolist() == [0, 1, 0]


def test_the_line_frequency_may_be_left_empty(tmp_path):
    config, data = comtrade(RELAY)
    found = read_pair(tmp_path, config.replace("\n50\r", "\n\r"), data)
    assert changes(found.trace)["ЧОВ"][1] == (1, MS, 2 * MS)


def test_a_skewed_edge_that_may_lie_beyond_the_end_is_a_blind_spell(tmp_path):
    config, data = comtrade({"A": [0] * 4}, {"U": [0, 0, 0, 46]})
    skewed = config.replace("0.5,1,0,", "0.5,1,20,")
    found = read_pair(tmp_path, skewed, data, thresholds={"U": Threshold(8, 16)}).trace
    assert (changes(found)["U"][-1], found.end) == ((UNKNOWN, 2 * MS, 3 * MS), 3 * MS)


def test_channels_of_one_name_are_kept_apart(tmp_path):
    config, data = comtrade({"Резерв": [0, 1], "X": [1, 0]})
    assert read_pair(tmp_path, config.replace("X", "Резерв"), data).channels == [
        "Резерв",
        "Резерв#2",
    ]


@pytest.mark.parametrize(
    ("record", "mangle", "message"),
    [
        (comtrade(RELAY), lambda data: data[:-4], r"DAT:5: .* cut short"),
        (comtrade(RELAY), lambda data: data[:-6], r"DAT:4: .* 4 samples of the 5"),
        (comtrade(RELAY, kind="BINARY"), lambda data: data[:-1], "4 samples of the 5"),
        (comtrade(RELAY), lambda data: data.replace(b"3,", b"7,"), "DAT:3: a sample is missing"),
        (comtrade(RELAY), lambda data: data.replace(b"4,,1", b"4,,2"), "DAT:4: .* neither 0 nor 1"),
        (comtrade(RELAY, rates=[], stamps=[0, 5, 4, 6, 7]), bytes, "DAT:3: time runs backwards"),
        (comtrade(RELAY, rates=[]), bytes, "give --sample-rate"),
        ((comtrade(RELAY)[0].partition("50")[0], b""), bytes, r"cfg:\d: the file is cut short"),
    ],
)
def test_a_broken_record_names_its_line(tmp_path, record, mangle, message):
    with pytest.raises(InputError, match=message):
        read_pair(tmp_path, record[0], mangle(record[1]))


def test_a_cfg_alone_names_the_file_that_it_lacks(tmp_path):
    with pytest.raises(InputError, match=r"a\.dat, are not beside it"):
        read(tmp_path / "a.cfg", comtrade(RELAY)[0])


def test_a_cff_that_an_editor_has_saved_otherwise_names_the_cause(tmp_path):
    text = combined(*comtrade(RELAY)).decode()
    with pytest.raises(InputError, match="save it as UTF-8"):
        read(tmp_path / "a.cff", text, "utf-16")
    with pytest.raises(InputError, match="do not end in CR LF"):
        read(tmp_path / "a.cff", text.replace("\n", ""))
