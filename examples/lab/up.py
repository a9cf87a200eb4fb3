"""A shared lab on loopback: a coordinator, and two emulated benches with an exporter each.

python examples/lab/up.py [--system ukp-so] [--folder railrig-lab] [--port N]
"""

import argparse
import json
import re
import signal
import subprocess
import sys
import time
from contextlib import ExitStack, suppress
from pathlib import Path

from ruamel.yaml import YAML

from drivers.labgrid.coordinator import survey
from drivers.place import INSTRUMENT, RESERVED

TAG = "system"


class LoopbackLab(ExitStack):
    """Each program's output goes to a log in the folder. Leaving it stops them all."""

    def __init__(self, folder):
        super().__init__()
        self.folder = Path(folder)
        self.programs = {}

    def coordinate(self, places, port=0):
        """`places` gives each one's tags. A place is the group of its name, on any exporter."""
        self.write(
            "places.yaml",
            {
                name: {"tags": tags, "matches": [{"exporter": "*", "group": name, "cls": "*"}]}
                for name, tags in places.items()
            },
        )
        self.start("coordinator", "labgrid.remote.coordinator", "--listen", f"127.0.0.1:{port}")
        ready = re.compile(r"listening on (\S+)")
        self.address = self.wait(lambda: ready.search(self.log("coordinator")))[1]

    def export(self, groups):
        """An exporter for each group of resources."""
        for name, resources in groups.items():
            path = self.write(f"{name}.exporter.yaml", {name: resources})
            where = "--coordinator", self.address, "--hostname", "127.0.0.1"
            self.start(name, "labgrid.remote.exporter", *where, "--name", name, path.name)
        counts = {name: len(resources) for name, resources in groups.items()}.items()
        self.wait(
            lambda: counts <= {p.name: len(p.resources) for p in survey(self.address)}.items()
        )

    def emulate(self, system, names, port=0):
        """Writes bench.yaml and env.yaml, which are all that a client needs."""
        paths = {name: self.folder / f"{name}.emulated.yaml" for name in names}
        for seed, (name, path) in enumerate(paths.items()):
            path.unlink(missing_ok=True)
            options = "--write-bench", path.name, "--seed", str(seed)
            self.start(f"{name}.emulated", "rig", "emulate", system, *options)
        self.coordinate({name: {TAG: Path(system).stem} for name in names}, port)
        self.wait(lambda: all(path.exists() for path in paths.values()))
        benches = {name: YAML(typ="safe", pure=True).load(path) for name, path in paths.items()}
        self.export({name: resources_of(bench) for name, bench in benches.items()})
        bench = benches[names[0]]  # they are all wired alike
        instruments = {
            name: {"resource": name, **{key: entry[key] for key in RESERVED & entry.keys()}}
            for name, entry in bench["instruments"].items()
        }
        self.write("bench.yaml", bench | {"instruments": instruments})
        self.write("env.yaml", environment(bench, self.address, names[0]))

    def start(self, name, module, *arguments):
        log = self.enter_context((self.folder / f"{name}.log").open("w"))
        self.programs[name] = program = subprocess.Popen(
            [sys.executable, "-u", "-m", module, *arguments],
            cwd=self.folder,
            stdin=subprocess.DEVNULL,
            stdout=log,
            stderr=log,
        )
        self.callback(program.wait)
        self.callback(program.kill)

    def wait(self, condition, seconds=120):
        deadline = time.monotonic() + seconds
        while not (found := condition()):
            for name, program in self.programs.items():
                if program.poll() is not None:
                    raise RuntimeError(f"{name} has ended:\n{self.log(name)[-2000:]}")
            if time.monotonic() > deadline:
                raise RuntimeError(f"the lab did not come up; see the logs in {self.folder}")
            time.sleep(0.2)
        return found

    def log(self, name):
        return (self.folder / f"{name}.log").read_text("utf-8")

    def write(self, name, contents):
        yaml = YAML(typ="safe", pure=True)
        yaml.representer.sort_base_mapping_type_on_output = False
        yaml.dump(json.loads(json.dumps(contents)), self.folder / name)  # with no YAML anchors
        return self.folder / name


def resources_of(bench):
    return {
        name: {"cls": INSTRUMENT, **{key: entry[key] for key in entry if key not in RESERVED}}
        for name, entry in bench["instruments"].items()
    }


def environment(bench, address, place):
    """A labgrid driver for each of the bench's signals and supplies, and for its contactor."""

    def driver(kind, name, wiring, **keys):
        return {kind: {"name": name, "bindings": {"instrument": wiring["instrument"]}, **keys}}

    drivers = []
    for name, wiring in (bench["signals"] | {"contactor": bench["contactor"]}).items():
        if "input" in wiring:
            drivers.append(driver("RailrigInputDriver", name, wiring, input=wiring["input"]))
        else:
            keys = {"coil": wiring["coil"], "out_of_service": True, "disarm_watchdog": True}
            drivers.append(driver("RailrigOutputDriver", name, wiring, **keys))
    for name, wiring in bench.get("supplies", {}).items():
        keys = {"volts": wiring["volts"], "amps": wiring["amps"], "out_of_service": True}
        drivers.append(driver("RailrigPowerDriver", name, wiring, **keys))
    return {
        "imports": ["drivers.labgrid.plugin"],
        "options": {"coordinator_address": address, "railrig_bench": "bench.yaml"},
        "targets": {"main": {"resources": {"RemotePlace": {"name": place}}, "drivers": drivers}},
    }


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--system", default="ukp-so")
    parser.add_argument("--folder", type=Path, default=Path("railrig-lab"))
    parser.add_argument("--port", type=int, default=0, help="the coordinator's; default: any")
    options = parser.parse_args()
    ours = (options.folder / "coordinator.log").exists()
    if any(options.folder.glob("*")) and not ours:
        parser.error(f"{options.folder} holds other files; name another --folder")
    options.folder.mkdir(parents=True, exist_ok=True)
    for number in signal.SIGINT, signal.SIGTERM, signal.SIGHUP:
        signal.signal(number, signal.default_int_handler)
    with suppress(KeyboardInterrupt), LoopbackLab(options.folder) as lab:
        try:
            lab.emulate(options.system, ["bench-1", "bench-2"], options.port)
        except RuntimeError as error:
            sys.exit(str(error))
        print(
            f"The lab is up on {lab.address}, until Ctrl-C. In another terminal:\n\n"
            f"  export LG_ENV={options.folder.resolve() / 'env.yaml'}\n"
            f"  labgrid-client places\n"
            f"  railrig run {options.system} --place-tag {TAG}={Path(options.system).stem}",
            flush=True,
        )
        while True:
            signal.pause()


if __name__ == "__main__":
    main()
