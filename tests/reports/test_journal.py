from reports import journal
from reports.text import measured
from reports.verdict import Verdict, worst


def test_a_journal_cut_off_in_mid_line_still_gives_a_record(railrig):
    path = railrig("run", "mpab", "--only", "MPAB-NOV1-RELEASE").out / "journal.jsonl"
    started, first, second, _ = path.read_bytes().splitlines(keepends=True)
    path.write_bytes(started + first + second[:50])
    record = journal.make_record(journal.read(path))
    assert [test.verdict for test in record.tests] == ["pass", "aborted"]
    assert record.verdict == "aborted"


def test_verdicts_are_ordered_and_nothing_is_no_pass():
    order = [Verdict(v) for v in ("pass", "not-run", "inconclusive", "fail", "error", "aborted")]
    assert [worst(reversed(order[: n + 1])) for n in range(6)] == order
    assert [verdict.exit_code for verdict in order] == [0, 3, 3, 1, 4, 4]
    assert worst([]) == "inconclusive"


def test_a_printed_range_is_rounded_outwards():
    assert measured(0.3999999, 0.4500001).en == "0.399999 .. 0.450001 s"
    assert measured(-0.0100001, None).ru == "не менее -0,010001 с"
