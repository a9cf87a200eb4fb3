"""The crossing's model against its manual, where the plans leave it some latitude."""

import pytest

from rig import EVEN, LIGHT_ENGINE, ODD, Journey, Profile, S
from tests.support.equipment import Equipment


def lit(crossing, after):
    return bool(crossing.up(after) & {"А1Л", "А2Л"})


@pytest.mark.parametrize("direction", [EVEN, ODD])
def test_it_closes_for_a_train_and_the_lights_stay_on_until_the_barriers_are_up(direction):
    crossing = Equipment("apps")
    rest = crossing.up()
    crossing.train(direction)  # at 20 m/s, the tail clears the zone after about 63 s
    assert lit(crossing, 1 * S)
    assert "ВЭМ" in crossing.up(12 * S)
    assert crossing.up(3 * S) & {"ВЭМ", "КзП"} == set()
    assert "КзП" in crossing.up(10 * S)
    assert {"ВЭМ", "ОША", "ОШБ"} <= crossing.up(42 * S)
    assert lit(crossing, 0)
    assert crossing.up(10 * S) == rest


def test_it_opens_when_the_train_backs_out():
    crossing = Equipment("apps")
    profile = Profile(10).stop(over=100).stand(30 * S).reverse().reach(10, over=100)
    crossing.send(Journey(LIGHT_ENGINE, -1060, EVEN, profile), crossing.line)
    assert lit(crossing, 40 * S)
    assert not lit(crossing, 45 * S)


def test_a_module_is_found_by_the_site_s_address_and_lost_with_a_moved_strap():
    crossing = Equipment("apps", addresses={"МВШ1": 3, "МРВ2": 1})
    assert {"ВЭМ", "КПО"} <= crossing.up()
    crossing.inject("МВШ1.АДРЕС")
    assert crossing.up(3 * S) & {"ВЭМ", "КПО"} == {"КПО"}
    assert (crossing.read("МВШ1.КОД"), crossing.read("УВМПО.КОД")) == ("---", "Н38 L03")


def test_after_a_loss_of_all_power_it_needs_riv_and_then_a_reset():
    crossing = Equipment("apps")
    rest = crossing.up()
    for fault in "БАТАРЕЯ.ОБРЫВ", "ФИДЕР.ОБРЫВ", "ФИДЕР-Р.ОБРЫВ":
        crossing.inject(fault)
    assert not lit(crossing, 20 * S)
    crossing.bench.idle()
    crossing.wait(5 * S)
    crossing.press("ИВПК")
    assert lit(crossing, 60 * S)
    assert crossing.read("ПС11.КОД") == "-09"
    crossing.press("УВМПО.РИВ")
    crossing.press("ИВПК")
    assert crossing.up(15 * S) == rest
