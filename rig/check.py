"""Judging a recording."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from drivers.clock import S
from drivers.files.names import SIGNAL, listing, nearest, transliterate, unknown
from drivers.files.schema import located
from drivers.files.yaml import YamlFile
from drivers.recordings.recording import Recording
from reports.journal import Ended, Planned, Started, Tested
from reports.provenance import Digest, Particulars
from reports.record import Aside, Case, Record, Result
from reports.text import Language, Text
from reports.verdict import Verdict, worst
from rig import catalogue
from rig.engine.judge import NEEDS_A_PLAN, Judge, fired, subject
from rig.mapping import Mapping, Sources, applied, by_name, likely_for, spare, suggested
from rig.rule_files import read_rules
from rig.rules import RuleFile
from rig.run_folder import RunFolder, new_run
from rig.sites.file import is_a_file, read_site, shipped_sites, system_of

_BORROWED_NAMES = Text(
    "the sections and their counting points are those of the shipped site {site}; "
    "--system SITE.yaml gives your own",
    "участки и их счётные пункты взяты из типового объекта {site}; "
    "свои задаёт --system ОБЪЕКТ.yaml",
)
_NO_MATCH = Text(
    "No rule has all its signals. The recording's channels are {found}. Say which is which, "
    "in this way: {options}",
    "Ни для одного правила нет всех сигналов. Каналы записи: {found}. Сопоставьте их по образцу: "
    "{options}",
)


@dataclass(frozen=True)
class Rulebook:
    rules: RuleFile
    system: str | None = None
    file: YamlFile | None = None  # if the rules are the user's own
    assumptions: Sequence[Text] = ()

    @classmethod
    def of_system(cls, target: str, channels: Sequence[str] = ()) -> "Rulebook":
        """A system's name or a site file. The channels choose among the names of shipped sites."""
        system = system_of(target)
        if is_a_file(target) or not system.named_by_sites:
            return cls(system.rules, system.name)
        sites = map(read_site, shipped_sites(catalogue.systems()[system.name]))
        site = max(sites, key=lambda each: _fit(each.catalogue.rules, channels))
        borrowed = _BORROWED_NAMES.format(site=site.name)
        return cls(site.catalogue.rules, system.name, assumptions=[borrowed])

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

    def sources(self, path: Path, recording: Recording, mapping: Mapping) -> Sources:
        """The channel of each signal that has one."""
        signals = self.signals
        chosen = mapping.sources(recording, dict.fromkeys([*signals, *self.rules.terminals]))
        with located(path):
            chosen |= by_name([s for s in signals if s not in chosen], spare(recording, chosen))
        _refuse_misspelling(self, chosen, spare(recording, chosen))
        return chosen

    def advice(self, recording: Recording, sources: Sources) -> Text | None:
        """If no rule has its signals: a mapping for the timing that is nearest to having them."""
        rules = [rule for each in self.rules.requirements for rule in each.rules]
        lacking = [[s for s in self.rules.needed(rule) if s not in sources] for rule in rules]
        if not all(lacking) or not rules:
            return None
        left = spare(recording, sources)
        moving = [c for c in left if (w := recording.trace.waveforms.get(c)) and len(w.levels) > 1]

        def promise(index: int) -> tuple[bool, int, bool]:
            signals = lacking[index]
            likely = sum(bool(likely_for(signal, left[:100])) for signal in signals)
            return len(signals) <= len(left), likely, not rules[index].invariant

        best = max(range(len(rules[:100])), key=promise)
        pairs = suggested(lacking[best], [*moving, *(c for c in left if c not in moving)][:100])
        options = " ".join(f'--map "{signal}={channel}"' for signal, channel in pairs.items())
        return _NO_MATCH.format(
            found=listing(recording.channels), options=options or "--map SIGNAL=CHANNEL"
        )


def check(
    path: Path,
    recording: Recording,
    book: Rulebook,
    sources: Sources,
    folder: RunFolder,
    language: Language,
    particulars: Particulars,
) -> Record:
    with located(path):
        trace = applied(recording, sources)
    trace_name = folder.trace_name(1, path.stem)
    results = list(_results(book, Judge(book.rules, trace, trace_name), recording.channels))

    # If no rule counts, all stay in the table: they are why the verdict is inconclusive.
    ruled = [result for result in results if result.rule]
    counted = [r for r in ruled if r.verdict != Verdict.NOT_RUN and fired(r)] or ruled
    counted_ids = {result.id for result in counted}
    aside = [
        Aside(id=r.id, site=None, reason=Text.join("; ", [*r.reasons, *r.notes]))
        for r in results
        if r.id not in counted_ids
    ]
    read_as = [*book.assumptions, *(Text(*note) for note in recording.notes)]
    read_as += [each.told(signal) for signal, each in sources.items() if each != (signal, False)]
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
            reason = template.format(signals=listing(lacking, 20), found=listing(found, 20))
            if book.file:
                place = Text.same(book.file.place("requirements", index))
                reason = Text.join(": ", [place, reason])
            yield about.result(Verdict.NOT_RUN, reason)
        else:
            yield judge.judge_alone(requirement, about)


def _fit(rules: RuleFile, channels: Sequence[str]) -> tuple[int, int]:
    """Most of the channels, and then the fewest names to spare."""
    names = {
        *rules.terminals,
        *rules.needed(*(r for each in rules.requirements for r in each.rules)),
    }
    return len(names.intersection(channels)), -len(names)


def _refuse_misspelling(book: Rulebook, sources: Sources, left: list[str]) -> None:
    """A rule that is passed over for a slip of the pen would leave a false pass behind."""
    for index, requirement in enumerate(book.rules.requirements if book.file else []):
        for signal in book.rules.needed(*requirement.rules):
            guess = None if signal in sources else nearest(signal, left)
            if book.file and guess and _letters(guess) != _letters(signal):  # D3 is not D4
                kind = type(requirement.form).__name__.lower() if requirement.forms else "rules"
                place = book.file.place("requirements", index, kind)
                raise unknown(signal, [guess], SIGNAL).at(place)


def _letters(name: str) -> str:
    return re.sub(r"\d", "", transliterate(name))
