"""Starts pytest on the shipped plans or a project's, apart from whatever else is installed."""

import io
import os
import tempfile
from collections.abc import Sequence
from contextlib import redirect_stdout
from pathlib import Path
from unittest.mock import patch

import pytest

from drivers.common.text import Language, Text
from drivers.errors import RigError
from reports.formats.terminal import Terminal
from reports.model.formatting import seconds
from reports.model.record import Record, Step
from reports.model.verdict import Verdict
from rig.catalogue.catalogue import PLANS
from rig.plan.plan import Rig
from rig.run.campaign import Campaign
from rig.run.execution import Assignment
from rig.run.options import Options


class Listener:
    """A pytest plugin that keeps how the run ended."""

    def __init__(self) -> None:
        self.record: Record | None = None
        self.troubles: list[Text] = []
        self.options: Options | None = None

    @pytest.hookimpl(optionalhook=True)
    def pytest_railrig_options(self) -> Options | None:
        return self.options

    @pytest.hookimpl(optionalhook=True)
    def pytest_railrig_finished(self, record: Record | None, troubles: list[Text]) -> None:
        self.record, self.troubles = record, troubles


class Progress(Listener):
    """A line for each test, and in real time one for each step."""

    def __init__(self, terminal: Terminal, steps: bool) -> None:
        super().__init__()
        self._terminal, self._steps = terminal, steps
        self._done = self._total = 0

    def pytest_collection_finish(self, session: pytest.Session) -> None:
        self._total = len(session.items)

    @pytest.hookimpl(optionalhook=True)
    def pytest_xdist_node_collection_finished(self, ids: list[str]) -> None:
        self._total = len(ids)

    @pytest.hookimpl(optionalhook=True)
    def pytest_railrig_test_begins(self, rig: Rig, assignment: Assignment) -> None:
        if rig.bench.operator and not assignment.barred:
            titles = (subject.title for subject in assignment.planned.subjects)
            self._terminal.say(Text.join("; ", titles), style="bold")
        if self._steps:
            rig.step_log.on_step.append(self._step)

    def pytest_runtest_logreport(self, report: pytest.TestReport) -> None:
        verdict, place = map(dict(report.user_properties).get, ("verdict", "place"))
        if report.when == "teardown" and isinstance(verdict, str):
            self._done += 1
            count = f"[{self._done}/{self._total}] " + (f"{place}: " if place else "")
            self._terminal.say(count, report.nodeid.rpartition("::")[2], " ", Verdict(verdict))

    def _step(self, step: Step) -> None:
        self._terminal.say(
            "    ", seconds(round(step.time, 1), 1), "  ", step.indented, style="dim"
        )


def try_out(options: Options, listener: Listener | None = None) -> Record:
    """Runs the plans on the emulator for their verdicts, and keeps nothing."""
    listener = listener or Listener()
    with tempfile.TemporaryDirectory() as folder:
        run_plans(Campaign(options), Path(folder), Language.EN, listener, more=["--bare"])
    record = listener.record
    if record is None or record.verdict is Verdict.ABORTED:
        why = Text.join("; ", record.problems if record else listener.troubles)
        raise RigError(why)
    return record


def run_plans(
    campaign: Campaign,
    out: Path,
    language: Language,
    listener: Listener,
    jobs: int = 1,
    more: Sequence[str] = (),
    plugins: Sequence[object] = (),
) -> int:
    """Returns the exit code. `more` are further arguments for pytest."""
    options, project = campaign.options, campaign.project
    listener.options = options
    arguments = [
        *map(str, [project] if project else dict.fromkeys(s.folder for s in campaign.systems)),
        *(f"--config-file={PLANS / 'pytest.ini'}", "--capture=no"),
        *(f"--{key}={project or PLANS}" for key in ("confcutdir", "rootdir")),
        *("-p", "fixtures.plugin", "-p", "no:cacheprovider", "--disable-plugin-autoload"),
        *("-p", "no:unraisableexception"),  # it ends with five sweeps of the whole record
        *(["-p", "xdist.plugin", f"--numprocesses={jobs}"] if jobs > 1 else []),
        *(f"--site={target}" for target in options.targets or [s.name for s in campaign.systems]),
        *(f"--only={name}" for name in campaign.only),
        *([f"--defect={campaign.defect}"] if campaign.defect else []),
        *(["--rehearse"] if options.rehearse else []),
        *([f"--suite={options.suite}"] if options.suite else []),
        *(["--long"] if options.long else []),
        *(["--out-of-service"] if options.out_of_service else []),
        *options.metadata.arguments,
        *options.request.arguments,
        *(f"--bench={options.bench}", f"--seed={options.seed}"),
        *(f"--out={out}", f"--lang={language}", *more),
    ]
    output = io.StringIO()
    with patch.dict(os.environ, PYTEST_ADDOPTS="", PYTEST_PLUGINS=""), redirect_stdout(output):
        code = int(pytest.main(arguments, plugins=[listener, *plugins]))
    if not listener.record and not listener.troubles:
        said = output.getvalue().strip()
        raise RigError(f"the plans did not start:\n{said}", f"планы не запустились:\n{said}")
    if listener.record and listener.record.verdict is Verdict.PASS and code:
        said = output.getvalue().strip()
        raise RigError(f"pytest reported trouble:\n{said}", f"pytest сообщил о сбое:\n{said}")
    return code
