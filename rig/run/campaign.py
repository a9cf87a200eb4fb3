"""A run's scope, and what it runs on. Making one checks every input and drives nothing."""

from collections.abc import Collection, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from drivers.common.names import resolve, unknown
from drivers.common.schema import located
from drivers.common.text import Text
from drivers.emulated.instrument import COARSE, EXACT
from drivers.emulated.systems import defects
from drivers.errors import InputError
from reports.model.journal import RunArguments
from reports.model.record import Run
from rig.bench import calibration
from rig.bench.bench import Bench
from rig.bench.emulated import emulated_bench
from rig.bench.file import BenchFile
from rig.bench.manual import ManualChannels
from rig.lab.lab import Lab
from rig.operator.hand_over import hand_over, on_site, without
from rig.run.options import Options
from rig.run.scope import Scope
from rig.sites.file import site_path, sites_in
from rig.sites.site import Site
from rig.storage.run_folder import new_run

EMULATED_BENCHES = {"emulated": EXACT, "coarse": COARSE, "continuous": EXACT, "by-hand": EXACT}


class InService(InputError):
    """Nobody has said that the equipment is out of service."""


class Campaign(Scope):
    def __init__(self, options: Options, lab: Lab | None = None) -> None:
        """`lab` is given if it has been found already."""
        if options.request:
            named = None if options.bench == Options.bench else options.bench
            request, bench = options.request.settled(named)
            options = replace(options, request=request, bench=bench or options.bench)
        if options.request:
            lab = lab or Lab.find(options.request, options.bench)
        self.options, self.lab = options, lab
        own = self.named_sites = sites_in(options.targets)
        self.bench_file = lab.bench_file(own) if lab else _bench_file(options.bench, own)
        super().__init__(options, own, self.bench_file)
        options.metadata.particulars()  # checks them
        self._like = self.wired() if options.rehearse else None
        self._manual = self.bench_file.manual if self.bench_file else ManualChannels()
        if options.rehearse:
            self.bench_file = self.lab = None
        with located("--defect"):
            self.defect = self._defect()
        self._check_by_hand()
        if self.bench_file:
            self._check_real(self.bench_file)

    def note(self, **found: Any) -> None:
        """Adds to the options what `railrig run` has found out, which changes no input."""
        self.options = replace(self.options, **found)

    @property
    def skips_long_tests(self) -> bool:
        asked = self.options.long or self.options.suite == "acceptance"
        return not asked and bool(self.bench_file or self._like)

    @property
    def is_rehearsed(self) -> bool:
        return bool(self.bench_file) or self.options.bench == "by-hand"

    @property
    def lasts(self) -> bool:
        """Whether one emulated set of equipment serves all the tests."""
        return self.options.bench in ("continuous", "by-hand") and not self.options.rehearse

    @property
    def points_to_inspect(self) -> int:
        real = self.bench_file and self.bench_file.equipment == "real"
        inspections = (each for site in self.sites for each in site.fitted.inspections)
        return sum(len(each.points) for each in inspections) if real and self.options.guided else 0

    @property
    def asked(self) -> RunArguments:
        """With full paths, as it may be resumed from anywhere."""
        options = self.options
        return RunArguments(
            targets=[str(Path(t).resolve()) if site_path(t) else t for t in options.targets],
            bench=str(Path(options.bench).resolve()) if self.bench_file else options.bench,
            **{key: getattr(options, key) for key in ("only", "defect", "seed", "long", "suite")},
            places=self.lab.names if self.lab else [],
            coordinator=self.lab.coordinator if self.lab else None,
        )

    def wired(self, at_a_place: BenchFile | None = None) -> Bench | None:
        file = at_a_place or self.bench_file
        return hand_over(file.bench(), file.manual, self.options.ui) if file else None

    def emulated(self, site: Site) -> Bench:
        defect = self.defect if self.defect in defects(site.system) else None
        quality = EMULATED_BENCHES.get(self.options.bench, EXACT)
        bench = emulated_bench(site, quality, self.options.seed, defect, self._like)
        # A rehearsal must find out what the restoring needs too.
        bench.lasting = self.lasts or self.options.rehearse
        manual = on_site(site, bench) if self.options.bench == "by-hand" else self._manual
        if not manual.kinds:
            return bench
        return hand_over(without(bench, manual), manual.within(bench), self.options.ui, bench)

    def run(self, tested: Collection[Site] = ()) -> Run:
        """It speaks of the families of the `tested` sites only, if there are any."""
        families = {site.catalogue.folder for site in tested or self.sites}
        sites = [site for site in self.sites if site.catalogue.folder in families]
        wired = self.bench_file
        bench = None if self.lab else self.wired()  # which place it will be is not yet known
        instruments = bench.instruments if bench else []
        assumptions = [
            *calibration.assumptions(instruments),
            *(self.lab.remarks(self.options.parallel) if self.lab else []),
        ]
        if wired and wired.equipment == "real" and not wired.out_of_service:
            assumptions.append(
                Text(
                    "the equipment is out of service, on the operator's word",
                    "аппаратура выведена из эксплуатации, со слов оператора",
                )
            )
        serials = [serial for site in sites for serial in site.serials]
        return new_run(
            equipment=wired.equipment if wired else "emulated",
            source=wired.name if wired else self.options.bench,
            suite=self.options.suite,
            seed=None if wired else self.options.seed,
            defect=self.defect,
            particulars=self.options.metadata.particulars(
                wired.laboratory if wired else None, serials
            ),
            files=[*self.files_of(sites), *(wired.digests if wired else [])],
            sites=[site.facts for site in sites],
            instruments=[calibration.facts(mounted) for mounted in instruments],
            assumptions=assumptions,
            not_counted=self.not_applicable(sites),
        )

    def _defect(self) -> str | None:
        if self.options.defect is None:
            return None
        if self.bench_file:
            raise InputError(
                "a defect can be seeded in emulated equipment only; leave out --bench",
                "дефект вносится только в эмулятор; уберите --bench",
            )
        known = {name: None for system in self.systems for name in defects(system.name)}
        return resolve(self.options.defect, known, Text("defect", "дефект"))

    def _check_by_hand(self) -> None:
        if self.options.bench == "by-hand" and (len(self.sites) > 1 or self.options.parallel):
            raise InputError(
                "by-hand is for one site and one test at a time; name one, and leave out --jobs",
                "by-hand — это один объект и одна проверка за раз; укажите один и уберите --jobs",
            ).at("--bench")

    def _check_real(self, wired: BenchFile) -> None:
        numbered = self.options.metadata.serial or any(site.serials for site in self.sites)
        if self.lab and (numbered or self.options.suite == "commissioning"):
            self.lab.check_one_unit()
        if self.options.parallel and not self.lab:
            raise InputError(
                "one bench serves one test at a time; leave out --jobs",
                "на одном стенде идёт одна проверка за раз; уберите --jobs",
            )
        if len(self.sites) > len({site.catalogue.folder for site in self.sites}):
            raise InputError(
                "a bench stands for one site; name only one",
                "стенд соответствует одному объекту; укажите только один",
            )
        if wired.equipment == "real" and not (wired.out_of_service or self.options.out_of_service):
            raise InService(
                "railrig never drives equipment in service; once it is out of service, "
                "add `out_of_service: true`",
                "railrig не управляет действующей аппаратурой; когда она выведена из "
                "эксплуатации, добавьте `out_of_service: true`",
            ).at(wired.file.place("out_of_service"))


def _bench_file(bench: str, sites: Sequence[Site]) -> BenchFile | None:
    if bench in EMULATED_BENCHES:
        return None
    path = Path(bench)
    if not path.suffix and not path.exists():
        raise unknown(bench, [*EMULATED_BENCHES, "FILE.yaml"], Text("bench", "стенд")).at("--bench")
    return BenchFile(path, sites)
