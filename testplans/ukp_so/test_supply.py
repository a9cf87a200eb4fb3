"""The unit's supply, and the ИБП (1.3, 1.5.4, 4.3.5)."""

from rig import Rig, S, commissioning, for_each, long, requirement
from testplans.srp import supply, ups
from testplans.srp.units import SrpUnit
from testplans.ukp_so.procedures import UkpSection


@requirement("UKP-SUPPLY")
@for_each("unit")
def test_supply_range(rig: Rig, section: UkpSection, unit: str) -> None:
    section.begin()
    supply.check_supply_range(rig, section, SrpUnit(unit))


@requirement("UKP-UPS-OUTPUT")
@for_each("unit")
@commissioning("set-up")
def test_output_in_service(rig: Rig, section: UkpSection, unit: str) -> None:
    section.begin()
    ups.check_output_in_service(rig, SrpUnit(unit))


@requirement("UKP-UPS-OUTPUT")
@for_each("unit")
def test_input_range(rig: Rig, section: UkpSection, unit: str) -> None:
    section.begin()
    ups.check_input_range(rig, SrpUnit(unit))


@requirement("UKP-UPS-BATTERY")
@long
@for_each("unit")
def test_battery_on_site(rig: Rig, section: UkpSection, unit: str) -> None:
    fed, outage = SrpUnit(unit), rig.shortest("ups-check")
    section.begin()
    ups.recharge_afterwards(rig, fed, outage)
    ups.charge(rig, fed)
    ups.check_output_in_service(rig, fed)
    off = rig.power(fed.ups, None)
    rig.wait(2 * S)  # the rectifier's capacitors empty
    rig.expect.value("ups-on-battery", ups.output(rig, fed))
    rig.wait(outage)
    rig.confirm(rig.between(off, rig.mark()), at_least=outage)
    rig.expect.value("ups-on-battery-later", ups.output(rig, fed))


@requirement("UKP-UPS-BATTERY")
@long
@for_each("unit")
def test_battery_in_the_workshop(rig: Rig, section: UkpSection, unit: str) -> None:
    fed, outage = SrpUnit(unit), rig.shortest("ups-check")
    section.begin()
    ups.recharge_afterwards(rig, fed)
    rig.inject(f"{fed.ups}.НАГРУЗКА")
    ups.charge(rig, fed)
    off = rig.power(fed.ups, None)
    rig.wait(outage + 1 * S)
    rig.confirm(rig.between(off, rig.mark()), at_least=outage)
    rig.expect.value("ups-on-resistor", ups.output(rig, fed))


@requirement("UKP-UPS-8H")
@long
def test_outage(rig: Rig, section: UkpSection) -> None:
    section.begin()
    ups.check_endurance(rig, section, SrpUnit("ЧСРП"))


@requirement("UKP-UPS-8H")
@long
def test_second_outage_a_day_later(rig: Rig, section: UkpSection) -> None:
    section.begin()
    ups.check_endurance(rig, section, SrpUnit("НСРП"), outages=2)
