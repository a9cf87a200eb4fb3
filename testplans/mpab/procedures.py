"""What the two station masters and their interlockings do (УЖДА-05-03 РЭ, 1.2.9, 1.5)."""

from rig import DOWN, LIGHT_ENGINE, MIN, UP, Direction, Journey, Rig, S, Text

RESET_SIGNAL_OVER = 4 * S  # ИВ stays up for as long as 3.6 s after a press, 1.7.5.6
SETTING_UP = 3 * MIN  # 2.3.4.6

FREE = {"НКП": UP, "ЧКП": UP}
NO_DEPARTURE = dict.fromkeys(["ЧОВ", "ЧОВ1", "НОВ", "НОВ1"], DOWN)
LAMPS_DARK = {prefix + lamp: DOWN for prefix in "ЧН" for lamp in ("ДСО", "ПС", "ПО", "ПП")}
SOUND = {"НКИ": UP, "ЧКИ": UP}

_AT_REST = Text("free, and at rest", "перегон свободен, исходное состояние")
_RESET = Text(
    "reset: free, and awaiting its proving train (1.2.9.3)",
    "выполнено ИВИС: перегон свободен, ожидается проверочный поезд (1.2.9.3)",
)


class Block:
    def __init__(self, rig: Rig) -> None:
        self._rig = rig
        self._departure: Direction | None = None

    def confirm_at_rest(self, within: int = 5 * S) -> None:
        """1.2.6, as far as the bench can see it."""
        at_rest = FREE | NO_DEPARTURE | LAMPS_DARK | SOUND
        self._rig.require({n: level for n, level in at_rest.items() if self._rig.has(n)}, within)

    def give_consent(self, direction: Direction) -> None:
        # Nothing is begun that could not be undone.
        self._rig.need(f"{direction.prefix}ДСК", f"{direction.prefix}ОВ", "НИФП", "ЧИФП", *FREE)
        if self._rig.feeds_equipment and not self._rig.level("НКП"):
            self.reset()  # it wakes in the protective state, 2.3.4.3
        self.confirm_at_rest()
        self._rig.restore = self.restore
        self.press_consent(direction)
        self._rig.require({f"{direction.prefix}ОВ": UP})

    def press_consent(self, direction: Direction) -> None:
        self._rig.press(f"{direction.prefix}ДСК")

    def open_exit_signal(self, direction: Direction) -> None:
        self._departure = direction
        self._rig.set(f"{direction.prefix}ОС", UP)

    def restore(self) -> Text:
        """Sends the train that was signalled, if the bench can; otherwise resets (1.5.6)."""
        (line,) = self._rig.site.lines
        if self._departure and self._rig.can_drive(*line, f"{self._departure.prefix}ФП"):
            self.pass_train(self._departure)
            self.confirm_at_rest()
            return _AT_REST
        self.reset()
        return _RESET

    def pass_train(self, direction: Direction) -> None:
        """The counters cannot tell how far apart they are, so no time is spent on the way."""
        rig, (points,) = self._rig, self._rig.site.lines
        line = dict(zip(points, (0.0, 30.0), strict=True))
        speed = min(rig.site.line_speed, 0.9 * rig.top_speed(line))
        rig.send(Journey.through(line, LIGHT_ENGINE, direction, speed), line)
        rig.wait_for_trains()
        rig.wait(2 * S)  # the train clears the station's throat
        rig.press(f"{direction.prefix}ФП")

    def reset(self) -> None:
        self._rig.press("НИФП", "ЧИФП", hold=2 * S)
        self._rig.wait(RESET_SIGNAL_OVER)
        self._rig.require(FREE, SETTING_UP)
        self.confirm_at_rest()
