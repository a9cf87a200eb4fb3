"""Judging a recording."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from drivers.clock import S
from drivers.errors import InputError, Words
from drivers.files.names import (
    SIGNAL,
    alike,
    ambiguous,
    find,
    listing,
    nearest,
    resolve,
    transliterate,
    unknown,
)
from drivers.files.schema import located
from drivers.files.yaml import YamlFile
from drivers.trace import Trace
from reports.journal import Ended, Planned, Started, Tested
from reports.provenance import Digest, Particulars
from reports.record import Aside, Case, Record, Result
from reports.text import Language, Text
from reports.verdict import Verdict, worst
from rig import catalogue
from rig.engine.judge import NEEDS_A_PLAN, Judge, fired, subject
from rig.rule_files import read_rules
from rig.rules import RuleFile
from rig.run_folder import RunFolder, new_run

_CHANNEL = Words("channel", "канал")


@dataclass(frozen=True)
class Rulebook:
    rules: RuleFile
    system: str | None = None
    file: YamlFile | None = None  # if the rules are the user's own

    @classmethod
    def of_system(cls, name: str) -> "Rulebook":
        system = catalogue.system_named(name)
        return cls(system.rules, system=system.name)

    @classmethod
    def from_file(cls, path: Path) -> "Rulebook":
        file = YamlFile(path)
        return cls(read_rules(file), file=file)

    @property
    def digests(self) -> list[Digest]:
        if self.file:
            return Digest.of("rules", self.file.path)
        return catalogue.system_named(self.system).digests if self.system else []

    @property
    def signals(self) -> list[str]:
        return self.rules.used(*(rule for each in self.rules.requirements for rule in each.rules))


def check(
    path: Path,
    recording: Trace,
    book: Rulebook,
    mapping: Sequence[str],
    folder: RunFolder,
    language: Language,
    particulars: Particulars,
) -> Record:
    channels = _channels(path, list(recording.waveforms), book, mapping)
    _refuse_misspelling(book, channels, list(recording.waveforms))
    waveforms = {signal: recording.waveforms[channel] for signal, channel in channels.items()}
    trace = Trace(waveforms, recording.start, recording.end)
    trace_name = folder.trace_name(1, path.stem)
    results = list(_results(book, Judge(book.rules, trace, trace_name), list(recording.waveforms)))

    # If no rule counts, all stay in the table: they are why the verdict is inconclusive.
    ruled = [result for result in results if result.rule]
    counted = [r for r in ruled if r.verdict != Verdict.NOT_RUN and fired(r)] or ruled
    counted_ids = {result.id for result in counted}
    aside = [
        Aside(id=r.id, site=None, reason=Text.join("; ", [*r.reasons, *r.notes]))
        for r in results
        if r.id not in counted_ids
    ]
    read_as = [
        Text(f"channel {channel} is {signal}", f"канал {channel} — это {signal}")
        for signal, channel in channels.items()
        if signal != channel
    ]
    case = Case(
        id=path.name,
        site=None,
        verdict=worst(result.verdict for result in counted),
        trace=trace_name,
        equipment_time=(trace.end - trace.start) / S,
    )
    run = new_run(
        equipment="recording",
        source=path.name,
        not_counted=aside,
        assumptions=read_as,
        particulars=particulars,
        files=[*book.digests, *Digest.of("recording", path)],
    )
    folder.begin(Started(run=run, tests=[Planned(id=case.id, subjects=list(counted))]))
    folder.keep(Tested(case=case, results=counted), trace)
    folder.end(Ended())
    return folder.finish(language)


def _results(book: Rulebook, judge: Judge, found: list[str]) -> Iterator[Result]:
    template = Text(
        "the recording lacks {signals}; its channels are {found}; --map SIGNAL=CHANNEL names one",
        "в записи нет {signals}; её каналы: {found}; задайте --map СИГНАЛ=КАНАЛ",
    )
    for index, requirement in enumerate(book.rules.requirements):
        about = subject(requirement, book.rules, None, book.system)
        if not requirement.rules:
            yield about.result(Verdict.NOT_RUN, NEEDS_A_PLAN)
        elif all(judge.lacks(rule) for rule in requirement.rules):
            lacking = judge.lacks(*requirement.rules)
            reason = template.format(signals=", ".join(lacking), found=listing(found, 20))
            if book.file:
                place = Text.same(book.file.place("requirements", index))
                reason = Text.join(": ", [place, reason])
            yield about.result(Verdict.NOT_RUN, reason)
        else:
            yield judge.judge_alone(requirement, about)


def _channels(
    path: Path, found: list[str], book: Rulebook, mapping: Sequence[str]
) -> dict[str, str]:
    """The channel of each signal that has one."""
    chosen: dict[str, str] = {}
    known = list(dict.fromkeys([*book.signals, *book.rules.terminals]))
    for pair in mapping:
        signal, equals, channel = (part.strip() for part in pair.partition("="))
        with located(f"--map {pair}"):
            if not equals:
                raise InputError("should be SIGNAL=CHANNEL", "нужно СИГНАЛ=КАНАЛ")
            signal, channel = resolve(signal, known), resolve(channel, found, _CHANNEL)
            if signal in chosen or channel in chosen.values():
                raise InputError("it is mapped twice", "сопоставлен дважды")
            chosen[signal] = channel
    free = [channel for channel in found if channel not in chosen.values()]
    signals = [signal for signal in book.signals if signal not in chosen]
    try:
        for signal in signals:
            if match := find(signal, free) or _in_scope(signal, free):
                find(match, signals, _CHANNEL)  # nor may one channel pass for two signals
                chosen[signal] = match
    except InputError as error:
        raise InputError(
            f"{error.en}; settle it with --map SIGNAL=CHANNEL",
            f"{error.ru}; уточните через --map СИГНАЛ=КАНАЛ",
        ).at(path) from None
    return chosen


def _in_scope(signal: str, channels: list[str]) -> str | None:
    """Channels of one name in several scopes carry their scope's name too."""
    scoped = [c for c in channels if "." in c and alike(signal, c.rpartition(".")[2])]
    if len(scoped) > 1:
        raise ambiguous(signal, scoped)
    return scoped[0] if scoped else None


def _refuse_misspelling(book: Rulebook, channels: dict[str, str], found: list[str]) -> None:
    """A rule that is passed over for a slip of the pen would leave a false pass behind."""
    spare = [channel for channel in found if channel not in channels.values()]
    for index, requirement in enumerate(book.rules.requirements if book.file else []):
        for signal in book.rules.needed(*requirement.rules):
            guess = None if signal in channels else nearest(signal, spare)
            if book.file and guess and _letters(guess) != _letters(signal):  # D3 is not D4
                kind = type(requirement.form).__name__.lower() if requirement.forms else "rules"
                place = book.file.place("requirements", index, kind)
                raise unknown(signal, [guess], SIGNAL).at(place)


def _letters(name: str) -> str:
    return re.sub(r"\d", "", transliterate(name))
