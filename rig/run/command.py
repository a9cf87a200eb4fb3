"""railrig run"""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path

from drivers.common.text import Language, Text
from drivers.errors import InputError, RigError
from reports.formats.terminal import Terminal
from rig.base.metadata import RunMetadata
from rig.base.stops import Aborted
from rig.operator import checklists
from rig.operator.person import answer_at
from rig.operator.prompt import NO, YES, OperatorUI, Prompt
from rig.operator.terminal import TerminalUI, somebody_is_at_the_terminal
from rig.run.campaign import Campaign
from rig.run.launch import Progress, run_plans
from rig.run.options import Options
from rig.run.rehearsal import Rehearsal
from rig.run.resume import PreviousRun
from rig.storage.run_folder import RunFolder, fresh_path

_REHEARSING = Text(
    "Trying the plans on the emulator first, to find what the bench lacks",
    "Сначала планы выполняются на эмуляторе, чтобы найти, чего не хватает стенду",
)
_GO_ON = Text(
    'To go on, or to repeat what did not pass: railrig run --resume "{folder}"',
    'Продолжить или повторить то, что не прошло: railrig run --resume "{folder}" --lang ru',
)


def run_command(
    options: Options,
    jobs: int | None,
    out: Path | None,
    language: Language,
    ui: OperatorUI | None = None,
    plugins: Sequence[object] = (),
) -> int:
    """Prompts go to the `ui`, by default the terminal. `plugins` join the run's pytest."""
    terminal = Terminal(language)
    if ui is None and somebody_is_at_the_terminal():
        ui = TerminalUI(terminal)
    if options.resume:
        options = _as_before(options, PreviousRun.read(options.resume), out)
    folder = RunFolder(options.resume or fresh_path(out))
    try:
        campaign = _prepared(options, jobs, ui, terminal)
    except Aborted as stop:
        raise RigError(stop.reason) from None
    progress = Progress(terminal, steps=campaign.bench_file is not None)
    jobs = _processes(campaign, jobs)
    code = run_plans(campaign, folder.path, language, progress, jobs, plugins=plugins)
    terminal.conclusion(progress.record, progress.troubles, folder.report)
    if code and progress.record and campaign.is_rehearsed and len(campaign.asked.places) < 2:
        terminal.say(_GO_ON.format(folder=folder.path))
    return code


def _as_before(options: Options, earlier: PreviousRun, out: Path | None) -> Options:
    metadata, asked = options.metadata, dict(earlier.asked)
    places, coordinator = asked.pop("places"), asked.pop("coordinator")
    kept = [getattr(options, key) for key in asked if key != "bench"]
    kept += [replace(options.request, wait=None) if places else options.request]
    kept += [out, options.parallel, metadata.serial, metadata.protocol_number, metadata.basis]
    if any(kept) or options.bench != Options().bench:
        raise InputError(
            "--resume keeps the run's own folder and options; it takes only --operator, "
            "--condition, --note, --place-wait and --lang",
            "--resume сохраняет папку и ключи прогона; с ним допустимы только --operator, "
            "--condition, --note, --place-wait и --lang",
        )
    request = replace(options.request, place=next(iter(places), None), coordinator=coordinator)
    return replace(options, **asked, request=request, earlier=earlier)


def _processes(campaign: Campaign, jobs: int | None) -> int:
    """In a lab, one for each place."""
    if campaign.lab:
        return min(jobs or len(campaign.lab.places), len(campaign.lab.places))
    return jobs or 1


def _prepared(
    options: Options, jobs: int | None, ui: OperatorUI | None, terminal: Terminal
) -> Campaign:
    """All that comes before anything is driven: questions, the rehearsal and the estimate."""
    # Every file is checked before anybody is asked anything.
    campaign = Campaign(replace(options, out_of_service=ui is not None))
    benches = len(campaign.lab.places) if campaign.lab else jobs or 1  # a person stands at one
    attended = options.suite != "regression" and benches == 1
    campaign.note(ui=ui if attended else None)
    if options.earlier:
        options.earlier.check_same(campaign.run())
    if options.only_hands_back:  # by now the equipment may be back in service
        return campaign
    if ui:
        campaign.note(checklist=[checklists.insist(ui, text) for text in _to_confirm(campaign)])
    if campaign.is_rehearsed:
        _rehearse(campaign, ui if attended else None, terminal)
    if ui and options.suite == "commissioning":
        campaign.note(metadata=_particulars(campaign, ui))
    return campaign


def _rehearse(campaign: Campaign, ui: OperatorUI | None, terminal: Terminal) -> None:
    terminal.say(_REHEARSING, style="dim")
    found = Rehearsal.of(campaign.options)
    campaign.note(
        barred=found.barred, slow_operator_ok=found.slow_operator_ok, lengths=found.lengths
    )
    estimate = found.estimate(campaign.points_to_inspect)
    if ui and (campaign.options.guided or found.prompts):
        _ask_to_begin(ui, estimate)
    else:
        terminal.say(estimate)


def _to_confirm(campaign: Campaign) -> Iterator[Text]:
    options, wired = campaign.options, campaign.bench_file
    real = wired is not None and wired.equipment == "real"
    commissioning = options.suite == "commissioning"
    if commissioning or (wired and real and not wired.out_of_service):
        yield checklists.OUT_OF_SERVICE
    if commissioning:
        yield checklists.EARTHED
    if options.earlier and options.ui and real:
        yield from (checklists.SAME_UNITS, checklists.AT_REST)
    if options.ui and wired and wired.manual.of("control", "fault", "supply"):
        yield checklists.IDLE


def _ask_to_begin(ui: OperatorUI, estimate: Text) -> None:
    question = Text.join(" ", [estimate, Text("Begin?", "Начать?")])
    if answer_at(ui, Prompt(question, [YES, NO])) != YES.key:
        raise InputError("not begun; nothing was driven", "прогон не начат, воздействий не было")


def _particulars(campaign: Campaign, ui: OperatorUI) -> RunMetadata:
    metadata, lab = campaign.options.metadata, campaign.lab
    metadata = replace(metadata, operator=metadata.operator or checklists.operator_name(ui))
    one_unit = len(campaign.sites) == 1 and not (lab and len(lab.places) > 1)
    if one_unit and not campaign.options.earlier:
        known = {serial.unit for serial in campaign.run().particulars.serial_numbers}
        typed = checklists.serial_numbers(ui, campaign.sites[0], known)
        metadata = replace(metadata, serial=[*metadata.serial, *typed])
    return metadata
