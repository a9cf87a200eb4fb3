from rig import DOWN, UP, Direction, Rig, Text, both_ways, requirement


@requirement("DETECTOR-HOLD")
def test_the_relay_is_held(rig: Rig) -> None:
    rig.require({"РД": DOWN})
    with rig.step(Text("Press the test button", "Нажатие кнопки проверки")):
        rig.set("ТЕСТ", UP)
        rig.wait_until("РД", UP, within="reaction")
    with rig.step(Text("Let it go", "Отпускание кнопки")):
        rig.set("ТЕСТ", DOWN)
        rig.wait_until("РД", DOWN)


@requirement("DETECTOR-WHEEL")
@both_ways
def test_a_wheel_is_detected(rig: Rig, direction: Direction) -> None:
    rig.require({"РД": DOWN})
    rig.imitate("ДК", direction)
    rig.expect({"РД": UP})


@requirement("DETECTOR-LAMP")
def test_the_lamp_repeats_the_relay(rig: Rig) -> None:
    rig.require({"РД": DOWN})
    rig.expect({"ЛД": DOWN})
    rig.set("ТЕСТ", UP)
    rig.expect({"ЛД": UP})
