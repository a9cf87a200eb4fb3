import io
from itertools import accumulate

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from vcd.reader import TokenKind, tokenize

from drivers.clock import MS, US
from drivers.errors import InputError
from drivers.recordings.threshold import Threshold
from drivers.recordings.vcd_reader import read_vcd
from drivers.recordings.vcd_writer import write_vcd
from drivers.trace import UNKNOWN, Log, Trace, Waveform
from tests.support import recordings
from tests.support.recordings import changes
from tests.support.traces import trace

HEAD = "$timescale 1 us $end\n$var wire 1 ! A $end\n$enddefinitions $end\n"


@pytest.fixture(scope="module")
def path(tmp_path_factory):
    return tmp_path_factory.mktemp("vcd") / "a.vcd"


@pytest.fixture(params=["whole", "line by line"])
def any_block(request, monkeypatch):
    if request.param != "whole":
        monkeypatch.setattr("drivers.common.text_files._CHUNK", 1)


def read(path, text, **options):
    return recordings.read(path, text, **options).trace


@st.composite
def traces(draw):
    steps = st.tuples(st.integers(0, 2), st.integers(0, 10**12), st.integers(0, 10**9))
    names = st.sampled_from(["ЧОВ1", "А1Л", "Channel 0", "#1", "x"])
    waveforms = {}
    for name, seen in draw(st.dictionaries(names, st.lists(steps, max_size=8))).items():
        log = Log()
        for (level, _, width), time in zip(seen, accumulate(s[1] for s in seen), strict=True):
            log.see(level, time - width, time)
        waveforms[name] = log.cut(0, 10**13)
    return Trace(waveforms, 0, 10**13)


@given(traces())
def test_our_own_trace_keeps_every_interval_and_blind_spell(path, original):
    write_vcd(original, path)
    again = read_vcd(path)
    assert (changes(again), again.end) == (changes(original), original.end)


def test_another_reader_understands_what_we_write(path):
    write_vcd(trace(50, 2, **{f"s{n}": [0, n + 1] for n in range(30)}), path)
    tokens = list(tokenize(io.BytesIO(path.read_bytes())))
    assert len({t.data.id_code for t in tokens if t.kind is TokenKind.VAR}) == 30
    assert sum(t.kind is TokenKind.CHANGE_SCALAR for t in tokens) == 60


@pytest.mark.parametrize(
    ("comment", "resolution", "width"),
    [
        ("", 0, US),
        ("", 5 * MS, 5 * MS),
        ("$comment Acquisition with 1/8 channels at 20 kHz $end", 0, 50 * US),
        ("$comment Acquisition with 1/8 channels at 20 kHz $end", 2 * US, 50 * US),
    ],
)
def test_an_edge_lies_within_the_coarsest_of_tick_sample_and_resolution(
    path, comment, resolution, width
):
    found = read(path, f"{comment} {HEAD} #0 0! #10000 1!", resolution=resolution)
    assert changes(found)["A"][1] == (1, 10 * MS - width, 10 * MS)


def test_a_tick_below_a_nanosecond_still_gives_an_interval_that_holds_it(path):
    (_, (_, earliest, latest)) = changes(read(path, HEAD.replace("us", "ps") + "#0 0! #2500 1!"))[
        "A"
    ]
    assert earliest <= 2.499 < 2.5 <= latest


@pytest.mark.usefixtures("any_block")
def test_vectors_strings_shared_codes_and_scopes(path):
    text = """$timescale\n 1ns\n$end $scope module a $end $var wire 1 # q $end $var wire 1 $ c $end
    $var wire 4 ! v [3:0] $end $var string 0 % s $end $upscope $end $scope module b $end
    $var wire 1 & q $end $var wire 1 $ c $end $upscope $end $enddefinitions $end
    $dumpvars H# u& b1 $ b0101 ! sfoo % $end #5 L# 1& 1$"""
    levels = {name: [c[0] for c in seen] for name, seen in changes(read(path, text)).items()}
    assert levels == {"a.q": [1, 0], "b.q": [UNKNOWN, 1], "c": [1]}


def test_a_missing_time_unit_is_asked_for(path):
    text = HEAD.partition("\n")[2] + "#0 0! #7"
    with pytest.raises(InputError, match="--time-unit"):
        read(path, text)
    assert read(path, text, time_unit=MS).end == 7 * MS


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (HEAD + "#5 1!\n#4 0!", ":5: time runs backwards"),
        (HEAD + "#5\n1?", ":5: no .var has the code"),
        (HEAD + "#5.5", ":4: .* whole number"),
        (HEAD + "#" + "9" * 20, ":4: .* 36 years"),
        (HEAD + "#1 1", ":4: .* cut short"),
        (HEAD + "#1\nb1\n", ":5: .* cut short"),
        (HEAD + "#1\n$comment 1!\n#2", ":5: the file is cut short: .comment has no .end"),
        (HEAD + "#1\n1!" + " " * 1024 + "\n\0\0\0\n#2", ":6: .* neither a time nor a value"),
        (HEAD + "#", ":4: .* whole number"),
        (HEAD + "#1 1!!", ":4: no .var has the code '!!'"),
        (HEAD[:30], ":2: the file is cut short"),
        ("$date today $end\ntime,A", ":2: not a VCD file"),
        ("$date today $end", ":1: not a whole VCD"),
        (HEAD.replace("1 us", "0 us"), ":1: .* not a time scale"),
        ("$var wire 1 ? A $end\n" + HEAD, ":3: two channels are named A"),
    ],
)
@pytest.mark.usefixtures("any_block")
def test_a_broken_file_names_its_line(path, text, message):
    with pytest.raises(InputError, match=message):
        read(path, text)


def test_a_real_is_read_through_a_threshold(path):
    text = HEAD.replace("wire 1", "real 64") + "#0 r0 ! #1 r12 ! #2 r20.5 ! #3 r12 ! #4 r-1e0 !"
    assert "--threshold" in recordings.read(path, text).unread["A"].en
    found = read(path, text, thresholds={"A": Threshold(8, 16)})
    assert changes(found) == {"A": [(0, 0, 0), (1, US, 2 * US), (0, 3 * US, 4 * US)]}


@pytest.mark.usefixtures("any_block")
def test_a_code_may_look_like_a_value_a_time_or_a_keyword(path):
    codes = ["b", "r1", "#5", "$", "$comment", "0", "a-code-of-many-bytes", "я"]
    declared = "".join(f"$var wire 1 {code} s{n} $end\n" for n, code in enumerate(codes))
    words = ["#1", *(word for code in codes for word in ("b0", code))]
    words += ["$comment", "#9", "1b", "bus", "$end", "#2", *(f"1{code}" for code in codes), "#3"]
    found = read(path, declared + HEAD + "\n".join(words))
    for number, _ in enumerate(codes):
        assert changes(found)[f"s{number}"] == [(0, US, US), (1, US, 2 * US)]


@pytest.mark.parametrize(
    ("scale", "time", "end"),
    [("1 us", "3.0", 3 * US), ("1 fs", "1" + "0" * 21, 10**15), ("100 ps", "9" * 18, 10**17)],
)
def test_times_as_simulators_write_them(path, scale, time, end):
    assert read(path, HEAD.replace("1 us", scale) + f"#0 0! #{time} 1!").end == end


def test_a_trace_of_many_blocks_comes_back_whole(path):
    times = np.arange(40_000) * 9_999_991
    widths = times // 10**10
    levels = (np.arange(len(times)) % 3).astype(np.int8)
    original = Trace(dict.fromkeys("AB", Waveform(levels, times - widths, times)), 0, 10**12)
    write_vcd(original, path)
    assert changes(read_vcd(path)) == changes(original)


@pytest.mark.usefixtures("any_block")
@pytest.mark.parametrize("listed", ["x!", ""])
def test_nothing_is_known_while_dumping_is_off(path, listed):
    found = read(path, f"{HEAD}#0 1!\n#5 $dumpoff {listed} $end\n#9 $dumpon 1! $end\n#12")
    assert changes(found)["A"] == [(1, 0, 0), (UNKNOWN, 4 * US, 5 * US), (1, 8 * US, 9 * US)]


def test_what_sigrok_cli_prints_ahead_of_a_dump_is_passed_over(path):
    assert read(path, f"META samplerate: 1000\n{HEAD}#0 1! #4").end == 4 * US
    with pytest.raises(InputError, match=":5: time runs backwards"):
        read(path, f"META samplerate: 1000\n{HEAD}#5 1! #4")
