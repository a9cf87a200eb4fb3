"""The folder of one run: its journal, traces, record and report."""

import re
import secrets
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from datetime import datetime
from functools import lru_cache
from importlib.metadata import version
from pathlib import Path
from typing import Any

import numpy as np

from drivers.clock import S
from drivers.errors import InputError, RigError
from drivers.files.names import transliterate
from drivers.recordings.vcd_reader import read_vcd
from drivers.recordings.vcd_writer import write_vcd
from drivers.trace import UNKNOWN, Trace
from reports import html, journal
from reports.diagram import Change, Lane, as_file
from reports.provenance import sha256
from reports.record import Measurement, Record, Result, Run
from reports.text import Language

RUNS = Path("railrig-runs")
_MOST_CHANGES = 2000  # in one lane of a diagram, which is 800 pixels wide
_OURS = ("journal*.jsonl", "record.json", "report.html", "traces", "selftest.json")


def new_run(**facts: Any) -> Run:
    return Run(railrig=version("railrig"), started=datetime.now().astimezone(), **facts)


def fresh_path(out: Path | None) -> Path:
    """Where a new run may go. Nothing is created yet."""
    path = out or RUNS / f"{datetime.now():%Y%m%d-%H%M%S}-{secrets.token_hex(2)}"
    if any(any(path.glob(pattern)) for pattern in _OURS):
        raise _taken(path)
    return path


def _taken(path: Path) -> InputError:
    return InputError(
        "holds an earlier run, which is never overwritten; give another --out",
        "здесь уже есть прогон, он не перезаписывается; укажите другой --out",
    ).at(path)


@contextmanager
def _or_nothing(path: Path) -> Iterator[None]:
    """Half a file is of no use, and on a full disk the journal needs its room."""
    try:
        yield
    except OSError:
        path.unlink(missing_ok=True)
        raise


class RunFolder:
    def __init__(self, path: Path, worker: str = "", bare: bool = False) -> None:
        """A `bare` one gets no traces and no report, for a run whose verdicts are all it is for."""
        self.path, self._bare = path, bare
        self.report = None if bare else path / "report.html"
        self._journal = path / f"journal{'-' * bool(worker)}{worker}.jsonl"
        self._durable = False
        self._read_trace = lru_cache(maxsize=4)(lambda name: read_vcd(path / name))

    @property
    def begun(self) -> bool:
        return any(self.path.glob("journal*.jsonl"))

    def make(self) -> None:
        with self._starting():
            self.path.mkdir(parents=True, exist_ok=True)

    def begin(self, started: journal.Started, durable: bool = False) -> None:
        with self._starting():
            (self.path / "traces").mkdir(parents=True, exist_ok=True)
            self._journal.touch(exist_ok=False)
        self._durable = durable or started.drives  # a bench run cannot be repeated for nothing
        self.log(started)

    def log(self, event: journal.Event) -> None:
        with self._writing():
            journal.append(self._journal, event, self._durable)

    def trace_name(self, number: int, title: str) -> str:
        slug = re.sub(r"[^a-z0-9]+", "-", transliterate(title)).strip("-")[:60]
        return f"traces/{number:03}-{slug}.vcd"

    def keep(self, tested: journal.Tested, trace: Trace) -> journal.Tested:
        """The trace is on the disk before the journal speaks of it."""
        if tested.case.trace and not self._bare:
            path = self.path / tested.case.trace
            with self._writing(), _or_nothing(path):
                write_vcd(trace, path)
                if self._durable:
                    journal.sync(path)
                case = tested.case.model_copy(update={"trace_sha256": sha256(path)})
            tested = tested.model_copy(update={"case": case})
        self.log(tested)
        return tested

    def end(self, ended: journal.Ended) -> None:
        self.log(ended.model_copy(update={"time": datetime.now().astimezone()}))

    def finish(self, language: Language) -> Record:
        """Makes the record from the journals, and the report from the record and the traces."""
        journals = sorted(self.path.glob("journal*.jsonl"))
        record = journal.make_record([event for path in journals for event in journal.read(path)])
        if self.report:
            self.write("record.json", record.model_dump_json(indent=1))
            self.write(self.report.name, html.render(record, self._lanes, language))
        return record

    def write(self, name: str, text: str) -> Path:
        """A reader sees all of the file or none of it."""
        draft = self.path / f"{name}.part"
        with self._writing():
            draft.write_text(text + "\n", encoding="utf-8", newline="\n")
            return draft.replace(self.path / name)

    def diagram(self, result: Result, found: Measurement, language: Language) -> str:
        return as_file(html.draw(result, found, self._lanes, language))

    def _lanes(self, name: str, signals: Sequence[str], first: float, last: float) -> list[Lane]:
        trace: Trace = self._read_trace(name)
        lanes = []
        for signal in signals:
            if waveform := trace.waveforms.get(" ".join(signal.split())):
                begin = max(int(np.searchsorted(waveform.latest, first * S)) - 1, 0)
                end = int(np.searchsorted(waveform.latest, last * S)) + 1
                changes = [
                    Change(earliest / S, latest / S, None if level == UNKNOWN else bool(level))
                    for earliest, latest, level in zip(
                        *(
                            a[begin:end].tolist()
                            for a in (waveform.earliest, waveform.latest, waveform.levels)
                        ),
                        strict=True,
                    )
                ]
                if len(changes) > _MOST_CHANGES:  # too dense to draw: one band of change
                    changes[1:] = [changes[-1]._replace(earliest=changes[1].earliest)]
                lanes.append(Lane(signal, changes, trace.end / S))
        return lanes

    @contextmanager
    def _starting(self) -> Iterator[None]:
        try:
            yield
        except OSError as error:
            if self._journal.exists():
                raise _taken(self.path) from None
            why = error.strerror
            raise InputError(
                f"cannot hold the run ({why}); give another --out",
                f"сюда нельзя записать прогон ({why}); укажите другой --out",
            ).at(self.path) from None

    @contextmanager
    def _writing(self) -> Iterator[None]:
        try:
            yield
        except OSError as error:
            why = error.strerror
            failure = RigError(f"cannot be written: {why}", f"не удаётся записать: {why}")
            raise failure.at(self.path) from None
