"""The command line. Each command imports what it needs when it is called, to start quickly."""

import os
import sys
import traceback
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Literal

import typer

from drivers.errors import InputError, RailrigError
from reports.text import Language
from reports.verdict import WRONG_INPUT, Verdict
from rig.cli import placing
from rig.cli.option_groups import Given, reading, stating

if TYPE_CHECKING:
    from rig.stated import Stated

app = typer.Typer(
    help="Test Russian railway signalling equipment against its manuals.",
    epilog="Exit: 0 pass, 1 fail, 2 wrong input, 3 inconclusive or not run, 4 error or aborted.",
    no_args_is_help=True,
    add_completion=False,
    rich_markup_mode=None,
    pretty_exceptions_enable=False,
)

_CORES = min(os.cpu_count() or 1, 8)
Systems = Annotated[list[str] | None, typer.Argument(metavar="[SYSTEM]...", help="Default: all.")]
Targets = Annotated[
    list[str] | None, typer.Argument(metavar="[SYSTEM|SITE.yaml|DIR]...", help="Default: all.")
]
BenchPath = Annotated[Path, typer.Option(metavar="FILE", help="A bench file.")]
Defect = Annotated[str | None, typer.Option(metavar="NAME", help="Seed a defect in the emulator.")]
Seed = Annotated[int, typer.Option(metavar="N", help="The emulated unit; 0 is nominal.")]
Jobs = Annotated[int, typer.Option(metavar="N", min=1, help="Processes, on emulation.")]
Out = Annotated[
    Path | None, typer.Option(metavar="DIR", help="Default: a new folder in railrig-runs.")
]
Lang = Annotated[Language, typer.Option(envvar="RAILRIG_LANG", help="Of messages and reports.")]


def _text(metavar: str, help_text: str, *names: str) -> object:
    return typer.Option(*names, metavar=metavar, help=help_text)


@app.command()
@stating
def run(
    stated: "Stated",
    targets: Targets = None,
    bench: Annotated[
        str, _text("FILE", "A file, `coarse`, `continuous` or `by-hand`.")
    ] = "emulated",
    only: Annotated[list[str] | None, _text("ID", "Only this requirement; repeatable.")] = None,
    defect: Defect = None,
    seed: Seed = 0,
    jobs: Annotated[
        int | None,
        typer.Option(metavar="N", min=1, help="Processes on emulation, or the most places."),
    ] = None,
    place: placing.Place = None,
    place_tag: placing.PlaceTags = None,
    place_wait: placing.PlaceWait = None,
    coordinator: placing.Coordinator = None,
    lg_env: placing.Environment = None,
    long: Annotated[bool, typer.Option("--long", help="On a bench, run tests of hours.")] = False,
    suite: Annotated[
        Literal["commissioning", "acceptance", "regression"] | None,
        typer.Option(help="Guided and short; everything; or with no operator."),
    ] = None,
    resume: Annotated[Path | None, _text("DIR", "Go on, or repeat what did not pass.")] = None,
    out: Out = None,
    lang: Lang = Language.EN,
) -> None:
    """Run the plans, on emulated equipment or on a bench."""
    from rig.cli.run import run_command
    from rig.lab.request import Request
    from rig.options import Options

    with _errors_told(lang):
        request = Request(place, place_tag or [], place_wait, coordinator, lg_env)
        options = Options(
            targets or [],
            bench,
            only or [],
            defect,
            seed,
            (jobs or 1) > 1,
            long=long,
            stated=stated,
            request=request,
        )
        options = replace(options, suite=suite, resume=resume)
        raise typer.Exit(run_command(options, jobs, out, lang))


RecordingPath = Annotated[
    Path, typer.Argument(metavar="RECORDING", help="VCD, .sr, COMTRADE, CSV, TSV or xlsx.")
]


@app.command()
@stating
@reading
def check(
    stated: "Stated",
    given: Given,
    recording: RecordingPath,
    system: Annotated[str | None, _text("NAME|SITE.yaml", "Judge by its catalogue.")] = None,
    rules: Annotated[Path | None, _text("FILE", "Judge by your own rules.")] = None,
    out: Out = None,
    lang: Lang = Language.EN,
) -> None:
    """Judge a recording."""
    from rig.cli.check import check_command
    from rig.cli.reading import Reading

    with _errors_told(lang):
        source = Reading(recording, given, lang)
        raise typer.Exit(check_command(source, system, rules, out, lang, stated))


@app.command()
@reading
def convert(
    given: Given,
    recording: RecordingPath,
    out: Annotated[Path, typer.Argument(metavar="OUT.vcd")],
    lang: Lang = Language.EN,
) -> None:
    """Rewrite a recording's signals as VCD, with every edge and its resolution."""
    from rig.cli.convert import convert_command
    from rig.cli.reading import Reading

    with _errors_told(lang):
        convert_command(Reading(recording, given, lang), out, lang)


@app.command()
def report(
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="A run, finished or not.")],
    form: Annotated[
        Literal["html", "pdf", "allure", "junit"], typer.Option("--format", help="Of the report.")
    ],
    out: Annotated[Path, _text("PATH", "A file; for Allure, a folder.")],
    lang: Lang = Language.EN,
) -> None:
    """Make a report or a protocol from a run's folder."""
    from rig.cli.report import report_command

    with _errors_told(lang):
        report_command(folder, form, out, lang)


@app.command()
def history(
    folders: Annotated[list[Path], typer.Argument(metavar="DIR...", help="Runs, or their parent.")],
    only: Annotated[list[str] | None, _text("ID", "Only this requirement; repeatable.")] = None,
    serial: Annotated[str | None, _text("NUMBER", "Only the unit with this number.")] = None,
    out: Annotated[Path | None, _text("DIR", "Gets history.html and history.csv.")] = None,
    lang: Lang = Language.EN,
) -> None:
    """Follow each measurement over many runs, and flag one that drifts."""
    from rig.cli.history import history_command

    with _errors_told(lang):
        history_command(folders, only or [], serial, out, lang)


@app.command()
def init(folder: Annotated[Path, typer.Argument(metavar="DIR")], lang: Lang = Language.EN) -> None:
    """Start a project of your own: a site, a bench, rules and a plan."""
    from rig.cli.init import init_command

    with _errors_told(lang):
        init_command(folder, lang)


@app.command()
def emulate(
    system: Annotated[str, typer.Argument(metavar="SYSTEM|SITE.yaml")],
    write_bench: Annotated[Path, _text("FILE", "Appears when the instruments are ready.")],
    io: Annotated[
        Literal["modbus-tcp", "modbus-rtu", "canopen"], typer.Option(help="Of relays and inputs.")
    ] = "modbus-tcp",
    defect: Defect = None,
    seed: Seed = 0,
    lang: Lang = Language.EN,
) -> None:
    """Serve emulated equipment behind real protocols, in real time."""
    from rig.cli.emulate import emulate_command

    with _errors_told(lang):
        emulate_command(system, write_bench, io, seed, defect, lang)


@app.command()
def doctor(
    bench: BenchPath,
    targets: Targets = None,
    place: placing.Place = None,
    coordinator: placing.Coordinator = None,
    lang: Lang = Language.EN,
) -> None:
    """Say what a bench can decide, and what it lacks. Drives nothing."""
    from rig.cli.doctor import doctor_command
    from rig.lab.request import Request

    with _errors_told(lang):
        request = Request(place, coordinator=coordinator)
        raise typer.Exit(doctor_command(bench, targets or [], request, lang))


@app.command()
@stating
def watch(
    stated: "Stated",
    bench: BenchPath,
    system: Annotated[str, _text("NAME|SITE.yaml", "Judge by this system's catalogue.")],
    duration: Annotated[str | None, _text("TIME", "Default: until Ctrl-C.")] = None,
    file_every: Annotated[str, _text("TIME", "How often to write to the record.")] = "5 min",
    out: Out = None,
    lang: Lang = Language.EN,
) -> None:
    """Judge and record a bench's inputs as they come. Drives nothing."""
    from rig.cli.watch import watch_command

    with _errors_told(lang):
        raise typer.Exit(watch_command(bench, system, duration, file_every, out, lang, stated))


@app.command()
def console(
    port: Annotated[int, typer.Option(metavar="N", min=0, max=65535, help="0: any.")] = 8642,
    runs: Annotated[Path, _text("DIR", "Where the runs are kept.")] = Path("railrig-runs"),
    unattended: Annotated[str, _text("TIME", "Stop if no page sees a prompt.")] = "5 min",
    lang: Lang = Language.EN,
) -> None:
    """Serve a web page that runs the plans, asks the operator and shows the equipment."""
    from rig.cli.console import console_command

    with _errors_told(lang):
        raise typer.Exit(console_command(port, runs, unattended, lang))


@app.command()
def selftest(
    systems: Systems = None, jobs: Jobs = _CORES, out: Out = None, lang: Lang = Language.EN
) -> None:
    """Seed each known defect in turn, and see that the plans catch it."""
    from rig.cli.selftest import selftest_command

    with _errors_told(lang):
        raise typer.Exit(selftest_command(systems or [], jobs, out, lang))


@app.command()
def requirements(
    systems: Targets = None,
    as_json: Annotated[bool, typer.Option("--json", help="As JSON, in SI units.")] = False,
    lang: Lang = Language.EN,
) -> None:
    """List the catalogue."""
    from rig.cli.requirements import requirements_command

    with _errors_told(lang):
        requirements_command(systems or [], as_json, lang)


@contextmanager
def _errors_told(language: Language) -> Iterator[None]:
    try:
        yield
    except (RailrigError, KeyboardInterrupt) as error:
        from reports.terminal import Terminal
        from rig.stops import explain

        Terminal(language, sys.stderr).say("railrig: ", explain(error)[1])
        wrong = isinstance(error, InputError)
        raise typer.Exit(WRONG_INPUT if wrong else Verdict.ERROR.exit_code) from None


def main() -> None:
    try:
        app(prog_name="railrig")
    except Exception:  # Python's own exit code, 1, would blame the equipment
        traceback.print_exc()
        sys.exit(Verdict.ERROR.exit_code)
