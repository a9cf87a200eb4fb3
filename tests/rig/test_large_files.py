"""Each runs under a cap on its memory, so that a regression fails instead of swapping."""

import zipfile
from itertools import repeat

import pytest

from drivers.recordings.recording import LARGEST, MOST_CHANNELS, MOST_EDGES
from tests.support.recordings import read, session

MB = 10**6
RULES = "format: 1\nrequirements:\n  - {id: R, pulse: {signal: A, level: 1}, limit: 1 s .. 2 s}"


def check(railrig, path, rules=RULES, cap=300 * MB):
    return railrig("check", path, "--rules", railrig.write("rules.yaml", rules), memory=cap)


@pytest.mark.slow
def test_a_thousand_million_samples_are_checked_in_300_mb(railrig):
    seconds = (bytes([second % 4 == 1]) * MB for second in range(1000))
    path = session(railrig.folder / "a.sr", {"logic-1": seconds}, samplerate="1 MHz", probe1="A")
    done = check(railrig, path, RULES.replace("1 s ..", "0.9 s .."))
    assert (done.code, len(done.measurements("R"))) == (0, 250)


def too_large(path):
    with path.open("wb") as file:
        file.truncate(LARGEST + 1)


def unpacks_too_far(path):
    with zipfile.ZipFile(session(path, {}, probe1="A"), "a") as archive:
        archive.writestr("logic-1", b"\0")
        archive.getinfo("logic-1").file_size = 1 << 50


def too_many_strings(path):
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/workbook.xml", "")
        archive.writestr("xl/sharedStrings.xml", bytes(100 * MB))


def too_many_edges(path):
    session(path, {"logic-1": repeat(b"\0\1" * MB, 100)}, probe1="A")


def too_many_channels(path):
    names = [f"D{n}" for n in range(MOST_CHANNELS + 1)]
    path.write_text(f"t [s],{','.join(names)}\n0{',1' * len(names)}")


def one_endless_line(path):
    path.write_bytes(b"$comment " + b"a " * 50 * MB)


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (too_large, "is larger than 2048 MiB"),
        (unpacks_too_far, "unpacks to more than 32768 MiB"),
        (too_many_strings, "unpacks to more than 64 MiB"),
        (too_many_edges, f"more than {MOST_EDGES} edges"),
        (too_many_channels, f"more than {MOST_CHANNELS} channels"),
        (one_endless_line, ":1: the line is too long"),
    ],
)
@pytest.mark.slow
def test_a_recording_past_a_limit_is_refused(railrig, make, message):
    make(path := railrig.folder / "recording")
    done = check(railrig, path, cap=500 * MB)
    assert (done.code, message in done.output) == (2, True), done.output


LAUGHS = "a0: &a0 [x, x]\n" + "".join(
    f"a{n + 1}: &a{n + 1} [{', '.join([f'*a{n}'] * 9)}]\n" for n in range(12)
)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (LAUGHS, "more than 100000 values"),
        ("a: &a [*a]", "levels deep"),
        ("a: " + "[" * 100_000, "levels deep"),
        ("#" * 2 * MB, "is larger than 1 MiB"),
    ],
    ids=["aliases", "loop", "nesting", "size"],
)
def test_a_yaml_file_past_a_limit_is_refused(railrig, text, message):
    done = check(railrig, "any.vcd", text)
    assert (done.code, message in done.output) == (2, True), done.output


def test_a_long_file_tells_its_progress(tmp_path):
    session(tmp_path / "a.sr", {"logic-1": bytes(5 * MB)}, probe1="A")
    (tmp_path / "a.csv").write_text("t [ms],A\n" + "".join(f"{n},1\n" for n in range(100_000)))
    for name in "a.sr", "a.csv":
        shares = []
        read(tmp_path / name, progress=shares.append)
        assert 0 < shares[0] < 0.5 < shares[-1] <= 1
