"""The command line. Each command imports what it needs when it is called, to start quickly."""

import sys
import traceback
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Annotated

import typer

from drivers.errors import InputError, RailrigError
from reports.text import Language
from reports.verdict import WRONG_INPUT, Verdict

app = typer.Typer(
    help="Test Russian railway signalling equipment against its manuals.",
    epilog="Exit: 0 pass, 1 fail, 2 wrong input, 3 inconclusive or not run, 4 error or aborted.",
    no_args_is_help=True,
    add_completion=False,
    rich_markup_mode=None,
    pretty_exceptions_enable=False,
)

Systems = Annotated[list[str] | None, typer.Argument(metavar="[SYSTEM]...", help="Default: all.")]
Out = Annotated[
    Path | None, typer.Option(metavar="DIR", help="Default: a new folder in railrig-runs.")
]
Lang = Annotated[Language, typer.Option(envvar="RAILRIG_LANG", help="Of messages and reports.")]


def _text(metavar: str, help_text: str, *names: str) -> object:
    return typer.Option(*names, metavar=metavar, help=help_text)


@app.command()
def run(
    targets: Annotated[
        list[str] | None, typer.Argument(metavar="[SYSTEM|SITE.yaml]...", help="Default: all.")
    ] = None,
    bench: Annotated[str, _text("FILE", "A bench file, or `coarse`.")] = "emulated",
    only: Annotated[list[str] | None, _text("ID", "Only this requirement; repeatable.")] = None,
    defect: Annotated[str | None, _text("NAME", "Seed a defect in the emulator.")] = None,
    seed: Annotated[int, typer.Option(metavar="N", help="The emulated unit; 0 is nominal.")] = 0,
    jobs: Annotated[int, typer.Option(metavar="N", min=1, help="Processes, on emulation.")] = 1,
    out: Out = None,
    lang: Lang = Language.EN,
) -> None:
    """Run the plans, on emulated equipment or on a bench."""
    from rig.campaign import Options
    from rig.cli.run import run_command

    with _errors_told(lang):
        options = Options(targets or [], bench, only or [], defect, seed, parallel=jobs > 1)
        raise typer.Exit(run_command(options, jobs, out, lang))


@app.command()
def check(
    recording: Annotated[Path, typer.Argument(metavar="RECORDING", help="A VCD file.")],
    system: Annotated[str | None, _text("NAME", "Judge by this system's catalogue.")] = None,
    rules: Annotated[Path | None, _text("FILE", "Judge by your own rules.")] = None,
    mapping: Annotated[
        list[str] | None, _text("SIGNAL=CHANNEL", "Name a channel; repeatable.", "--map")
    ] = None,
    resolution: Annotated[str, _text("TIME", "If coarser than the file says.")] = "0 s",
    time_unit: Annotated[str | None, _text("UNIT", "If the file states none: ms, us...")] = None,
    encoding: Annotated[str | None, _text("NAME", "If it is unclear: cp1251, cp866...")] = None,
    out: Out = None,
    lang: Lang = Language.EN,
) -> None:
    """Judge a recording."""
    from rig.cli.check import check_command, read_recording, rulebook
    from rig.run_folder import fresh_path

    with _errors_told(lang):
        book, folder = rulebook(system, rules), fresh_path(out)
        trace = read_recording(recording, resolution, time_unit, encoding)
        raise typer.Exit(check_command(recording, trace, book, mapping or [], folder, lang))


@app.command()
def selftest(systems: Systems = None, out: Out = None, lang: Lang = Language.EN) -> None:
    """Seed each known defect in turn, and see that the plans catch it."""
    from rig.cli.selftest import selftest_command

    with _errors_told(lang):
        raise typer.Exit(selftest_command(systems or [], out, lang))


@app.command()
def requirements(
    systems: Systems = None,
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
