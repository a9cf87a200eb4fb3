"""A module's two channels and its address straps, on a workshop's bench (1.2.3, Г.1)."""

from rig import DOWN, UP, Rig, for_each, requirement, where
from testplans.apps.procedures.codes import LINK_LOST, NONE, bad_straps, listed
from testplans.apps.procedures.workshop import Specimen, responses

# Each strap by itself beside А0, which is always set; 17 and 103 are the examples of Г.1.3.
ADDRESSES = 1, 3, 5, 9, 17, 33, 65, 103, 127


def check_fails_whole(rig: Rig, module: Specimen, fault: str, *codes: str) -> None:
    paths = module.wired_paths
    rig.need(fault)
    module.begin()
    module.switch(paths, UP)
    rig.require(responses(paths, UP))
    failed = {module.link: DOWN} | responses(paths, DOWN)
    rig.expect(failed, since=rig.inject(fault))
    if rig.has(module.code):
        rig.expect.shown(module.code, *codes)
    rig.expect.held(failed)  # the other channel must not take the work over
    rig.inject(fault, present=False)


@requirement("MOD-TWO-CHANNELS")
@where("workshop")
@for_each("specimen")
@for_each("channel")
def test_channel_cut(rig: Rig, specimen: str, channel: str) -> None:
    module = Specimen(rig, specimen)
    check_fails_whole(rig, module, f"{specimen}.RS485-{channel}", *LINK_LOST)
    rig.expect({module.link: UP} | responses(module.wired_paths, UP), within="module-startup")
    module.expect_no_error()


@requirement("MOD-TWO-CHANNELS")
@where("workshop")
@for_each("specimen")
@for_each("channel")
def test_channel_reports_an_error(rig: Rig, specimen: str, channel: str) -> None:
    module = Specimen(rig, specimen)
    internal = [code for code in listed(rig, "module") if code.startswith("Н-")]
    check_fails_whole(rig, module, f"{specimen}.КАНАЛ{channel}", *internal)
    if rig.can_drive(f"{specimen}.РИВ"):
        rig.wait(rig.longest("module-startup"))
        module.expect_riv_clears(module.wired_paths[0])


def expect_refused(rig: Rig, module: Specimen) -> None:
    rig.expect.shown(module.code, *bad_straps(rig, module.name))
    rig.expect.held({module.link: DOWN})


@requirement("MOD-ADDRESS")
@where("workshop")
@for_each("specimen")
def test_straps_give_the_address(rig: Rig, specimen: str) -> None:
    module = Specimen(rig, specimen)
    rig.need(specimen, module.address, *module.straps)
    for address in ADDRESSES:
        module.start(address)
        rig.expect.shown(module.address, str(address))
        module.expect_no_error()
    rig.power(specimen, None)
    rig.expect.shown(module.address, NONE)


@requirement("MOD-ADDRESS")
@where("workshop")
@for_each("specimen")
def test_no_address_or_an_even_one(rig: Rig, specimen: str) -> None:
    module = Specimen(rig, specimen)
    rig.need(specimen, module.code, *module.straps)
    for address in (0, 2, 126):
        module.start(address)
        expect_refused(rig, module)


@requirement("MOD-ADDRESS")
@where("workshop")
@for_each("specimen")
def test_strap_on_neither_level(rig: Rig, specimen: str) -> None:
    module = Specimen(rig, specimen)
    faults = [f"{strap}.ОБРЫВ" for strap in module.straps]
    rig.need(specimen, module.code, *faults)
    module.begin()
    for fault in faults:
        rig.inject(fault)
        module.start()
        expect_refused(rig, module)
        rig.inject(fault, present=False)
    module.start()
    module.expect_no_error()
