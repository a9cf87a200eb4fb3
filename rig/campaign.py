"""What a run is to cover, and on what. Making one checks every input and drives nothing."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from drivers.emulated.instrument import COARSE, EXACT
from drivers.emulated.systems import defects
from drivers.errors import InputError, Words
from drivers.files.names import resolve, unknown
from drivers.files.schema import located
from reports.record import Aside, Run
from reports.text import Text
from rig import catalogue
from rig.bench import calibration
from rig.bench.bench import Bench
from rig.bench.emulated import emulated_bench
from rig.bench.file import BenchFile
from rig.catalogue import System
from rig.run_folder import new_run
from rig.site import Site, read_site, shipped_sites

EMULATED_BENCHES = {"emulated": EXACT, "coarse": COARSE}


@dataclass(frozen=True)
class Options:
    targets: Sequence[str] = ()  # systems and site files
    bench: str = "emulated"
    only: Sequence[str] = ()
    defect: str | None = None
    seed: int = 0
    parallel: bool = False
    out_of_service: bool = False  # the operator says so
    rehearse: bool = False  # on the emulator, to find what the bench file lacks


class InService(InputError):
    """Nobody has said that the equipment is out of service."""


class Campaign:
    def __init__(self, options: Options) -> None:
        self.options = options
        self.bench_file = _bench_file(options.bench)
        with located("--only"):
            self.only = [catalogue.requirement_named(name) for name in options.only]
        self.sites = self._sites()
        self._like = self.bench_file.unopened if self.bench_file and options.rehearse else None
        if options.rehearse:
            self.bench_file = None
        self._check_only()
        with located("--defect"):
            self.defect = self._defect()
        if self.bench_file:
            self._check_real(self.bench_file)

    @property
    def systems(self) -> list[System]:
        return [catalogue.systems()[name] for name in dict.fromkeys(s.system for s in self.sites)]

    def sites_for(self, requirement_id: str) -> list[Site]:
        """Where this requirement is selected and applies."""
        return [s for s in self._selected_at(requirement_id) if requirement_id in s.requirements]

    def emulated(self, site: Site) -> Bench:
        defect = self.defect if self.defect in defects(site.system) else None
        quality = EMULATED_BENCHES.get(self.options.bench, EXACT)
        return emulated_bench(site, quality, self.options.seed, defect, self._like)

    def run(self) -> Run:
        wired = self.bench_file
        instruments = wired.unopened.instruments if wired else []
        assumptions = calibration.assumptions(instruments)
        if wired and wired.equipment == "real" and not wired.out_of_service:
            assumptions.append(
                Text(
                    "the equipment is out of service, on the operator's word",
                    "аппаратура выведена из эксплуатации, со слов оператора",
                )
            )
        return new_run(
            equipment=wired.equipment if wired else "emulated",
            source=wired.name if wired else self.options.bench,
            seed=None if wired else self.options.seed,
            defect=self.defect,
            instruments=[calibration.facts(mounted) for mounted in instruments],
            assumptions=assumptions,
            not_counted=self._not_applicable(),
        )

    def _selected_at(self, requirement_id: str) -> list[Site]:
        if self.only and requirement_id not in self.only:
            return []
        system = catalogue.owners()[requirement_id]
        return [site for site in self.sites if site.system == system.name]

    def _not_applicable(self) -> list[Aside]:
        reason = Text("the site has no barriers", "на объекте нет шлагбаумов")
        return [
            Aside(id=name, site=site.name, reason=reason)
            for name in catalogue.owners()
            for site in self._selected_at(name)
            if site not in self.sites_for(name)
        ]

    def _sites(self) -> list[Site]:
        paths = [path for t in self.options.targets or self._implied() for path in self._paths(t)]
        sites: dict[tuple[str, str], Site] = {}
        for path in paths:
            site = read_site(path)
            if sites.setdefault((site.system, site.name), site) != site:
                raise InputError(
                    f"another site is named {site.name!r} too; rename one",
                    f"другой объект тоже назван {site.name!r}; переименуйте один",
                ).at(path)
        return list(sites.values())

    def _implied(self) -> list[str]:
        if self.only:
            return [catalogue.owners()[name].name for name in self.only]
        wired = (self.bench_file.unopened.logs if self.bench_file else catalogue.terminals()).keys()
        return [name for name, s in catalogue.systems().items() if wired & s.rules.terminals.keys()]

    def _paths(self, target: str) -> list[Path]:
        path = Path(target)
        if path.suffix or path.is_file():
            return [path]
        shipped = shipped_sites(catalogue.system_named(target))
        return shipped[:1] if self.bench_file else shipped

    def _check_only(self) -> None:
        for name in self.only:
            if not self._selected_at(name):
                system = catalogue.owners()[name].name
                raise InputError(
                    f"{name} belongs to {system}; name that system, or none",
                    f"{name} относится к {system}; укажите эту систему или никакую",
                ).at("--only")

    def _defect(self) -> str | None:
        if self.options.defect is None:
            return None
        if self.bench_file:
            raise InputError(
                "a defect can be seeded in emulated equipment only; leave out --bench",
                "дефект вносится только в эмулятор; уберите --bench",
            )
        known = [name for system in self.systems for name in defects(system.name)]
        return resolve(self.options.defect, known, Words("defect", "дефект"))

    def _check_real(self, wired: BenchFile) -> None:
        if self.options.parallel:
            raise InputError(
                "one bench serves one test at a time; leave out --jobs",
                "на одном стенде идёт одна проверка за раз; уберите --jobs",
            )
        if len(self.sites) > len(self.systems):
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


def _bench_file(bench: str) -> BenchFile | None:
    if bench in EMULATED_BENCHES:
        return None
    path = Path(bench)
    if not path.suffix and not path.exists():
        raise unknown(bench, [*EMULATED_BENCHES, "FILE.yaml"], Words("bench", "стенд")).at(
            "--bench"
        )
    return BenchFile(path)
