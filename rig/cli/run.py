"""railrig run"""

import sys
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from reports.terminal import Terminal
from reports.text import Language, Text
from rig.campaign import Campaign, InService, Options
from rig.cli.plans import Progress, run_plans, try_out
from rig.operator.prompt import Desk
from rig.run_folder import RunFolder, fresh_path

_QUESTION = Text(
    "The bench will work the equipment. Type `yes` if it is out of service: ",
    "Стенд будет управлять аппаратурой. Введите `да`, если она выведена из эксплуатации: ",
)
_REHEARSING = Text(
    "Trying the plans on the emulator first, to find what the bench lacks",
    "Сначала планы выполняются на эмуляторе, чтобы найти, чего не хватает стенду",
)


def run_command(
    options: Options,
    jobs: int,
    out: Path | None,
    language: Language,
    desk: Desk | None = None,
    plugins: Sequence[object] = (),
) -> int:
    """Prompts go to the `desk`, by default the terminal. `plugins` join the run's pytest."""
    folder = RunFolder(fresh_path(out))
    try:
        campaign = Campaign(options)
    except InService:
        if not _operator_confirms(language):
            raise
        campaign = Campaign(replace(options, out_of_service=True))
    terminal = Terminal(language)
    # Equipment is not worked for a test that would only stop half way, for lack of a wire.
    wired = campaign.bench_file is not None
    if wired:
        terminal.say(_REHEARSING, style="dim")
    rehearsed = try_out(replace(campaign.options, rehearse=True)).tests if wired else []
    progress = Progress(terminal, wired, rehearsed)
    code = run_plans(campaign, folder.path, language, progress, jobs, plugins=plugins)
    terminal.conclusion(progress.record, progress.troubles, folder.report)
    return code


def _operator_confirms(language: Language) -> bool:
    if not (sys.stdin and sys.stdin.isatty() and sys.stdout.isatty()):
        return False
    try:
        return input(_QUESTION[language]).strip().lower() in ("yes", "да")
    except EOFError:
        return False
