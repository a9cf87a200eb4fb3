"""Requirements as data. The catalogue and a user's rule file have the same form."""

import re
from typing import Any, Literal, Self

from pydantic import Field, model_validator

from drivers.clock import MS
from drivers.errors import InputError, Words
from drivers.files.names import unknown
from drivers.files.schema import Format, Name, Section
from drivers.files.units import Time, unit_of
from reports.text import Text

UP, DOWN = True, False
RELAY_BOUNCE = 5 * MS


class Wording(Section):
    """One text for both languages, or one for each."""

    en: str
    ru: str

    @classmethod
    def from_short_form(cls, data: Any) -> Any:
        return {"en": data, "ru": data} if isinstance(data, str) else data

    @property
    def text(self) -> Text:
        return Text(self.en, self.ru)


def _phrase(data: Any, words: dict[str, bool]) -> Any:
    if not isinstance(data, str):
        return data
    *signal, word = data.rsplit(maxsplit=1) or [""]
    if not signal:
        example = f"{word or 'ЧОВ'} {next(iter(words))}"
        raise InputError(f"write it like {example!r}", f"запишите в виде {example!r}")
    if word.lower() not in words:
        raise unknown(word, words, Words("word", "слово"))
    return {"signal": signal[0], "level": words[word.lower()]}


class State(Section):
    """`ЧОВ1 up`, `НКП down`."""

    signal: Name
    level: bool

    @classmethod
    def from_short_form(cls, data: Any) -> Any:
        return _phrase(data, {"up": UP, "down": DOWN})

    @property
    def text(self) -> Text:
        return state_text(self.signal, self.level)


class Edge(State):
    """`ЧОВ falls`, `DATA rises`."""

    @classmethod
    def from_short_form(cls, data: Any) -> Any:
        return _phrase(data, {"rises": UP, "falls": DOWN})

    @property
    def text(self) -> Text:
        if self.level:
            return Text(f"{self.signal} rises", f"включение {self.signal}")
        return Text(f"{self.signal} falls", f"выключение {self.signal}")


def state_text(signal: str, level: bool) -> Text:
    if level:
        return Text(f"{signal} up", f"{signal} вкл.")
    return Text(f"{signal} down", f"{signal} выкл.")


class Limit(Section):
    """Inclusive bounds: `80 ms .. 220 ms`, or `min` and `max`."""

    min: Time | None = None
    max: Time | None = None
    assumed: bool = False

    @classmethod
    def from_short_form(cls, data: Any) -> Any:
        if not isinstance(data, str):
            return data
        ends = [end.strip() for end in re.split(r"\.{2,3}|[…–—]|(?<=\S)\s*-", data)]
        if len(ends) != 2:
            raise InputError(
                f"{data!r} should be like '0.40 s .. 0.45 s' or {{max: 200 ms}}",
                f"{data!r}: запишите в виде '0,40 с .. 0,45 с' или {{max: 200 мс}}",
            )
        low, high = ends
        return {"min": low if unit_of(low) else f"{low} {unit_of(high)}".strip(), "max": high}

    @model_validator(mode="after")
    def _can_pass_and_fail(self) -> Self:
        if not self.min and self.max is None:
            raise InputError(
                "nothing could fail it; give max, or a min above zero",
                "её невозможно нарушить; задайте max или min больше нуля",
            )
        if self.min is not None and self.max is not None and self.min > self.max:
            raise InputError(
                "the lower bound is above the upper; swap them, or check their units",
                "нижняя граница больше верхней; поменяйте их местами или проверьте единицы",
            )
        return self


class Delay(Section):
    cause: Edge = Field(alias="from")
    effect: Edge = Field(alias="to")
    held: bool = False  # the cause has to last until the effect, as on a time relay

    @property
    def states(self) -> list[State]:
        return [self.cause, self.effect]

    @property
    def text(self) -> Text:
        template = Text("time from '{cause}' to '{effect}'", "время от «{cause}» до «{effect}»")
        return template.format(cause=self.cause.text, effect=self.effect.text)


class Pulse(State):
    @property
    def states(self) -> list[State]:
        return [self]

    @property
    def text(self) -> Text:
        template = Text("length of each spell of '{state}'", "длительность состояния «{state}»")
        return template.format(state=super().text)


class Invariant(Section):
    """Its limit is the reaction time: how long `then` may be untrue while `when` is true."""

    when: State
    then: State

    @property
    def states(self) -> list[State]:
        return [self.when, self.then]

    @property
    def text(self) -> Text:
        template = Text(
            "time with '{when}' but not '{then}'", "время, когда «{when}», но не «{then}»"
        )
        return template.format(when=self.when.text, then=self.then.text)


class Guard(Section):
    """An exception that the manual makes: while `unless` is true, the rule is not judged."""

    unless: State
    because: Wording
    only_prolongs: bool = False  # so it excuses nothing before the lower limit


class Requirement(Section):
    id: Name
    title: Wording | None = None
    document: str | None = None
    clause: str | None = None
    delay: Delay | None = None
    pulse: Pulse | None = None
    invariant: Invariant | None = None
    limit: Limit
    guards: list[Guard] = []
    show: list[Name] = []  # further signals for its diagrams
    needs: Literal["barriers"] | None = None  # what a site must have for it to apply

    @model_validator(mode="after")
    def _one_rule(self) -> Self:
        if sum(rule is not None for rule in (self.delay, self.pulse, self.invariant)) != 1:
            raise InputError(
                f"{self.id} needs exactly one of delay, pulse and invariant",
                f"для {self.id} нужно ровно одно из: delay, pulse, invariant",
            )
        self.check_limit(self.limit)
        return self

    def check_limit(self, limit: Limit) -> None:
        if self.invariant and (limit.min or limit.max is None):
            raise InputError(
                f"{self.id}: an invariant's limit is its reaction time, such as {{max: 0 s}}",
                f"{self.id}: норма инварианта — время реакции, например {{max: 0 с}}",
            )

    @property
    def rule(self) -> Delay | Pulse | Invariant:
        rule = self.delay or self.pulse or self.invariant
        assert rule
        return rule


class Signal(Section):
    """A terminal, or with `any` a signal that is up while any of some terminals is."""

    kind: Literal["relay", "lamp", "control", "logic"] = "logic"
    bounce: Time | None = None
    any: list[Name] = []
    bridge: Time = 0  # with `any`: a gap no longer than this does not count

    @property
    def window(self) -> int:
        if self.bounce is not None:
            return self.bounce
        return 0 if self.kind == "logic" else RELAY_BOUNCE


class RuleFile(Section):
    format: Format
    signals: dict[str, Signal] = {}
    requirements: list[Requirement] = Field(min_length=1)

    @property
    def terminals(self) -> dict[str, Signal]:
        return {name: signal for name, signal in self.signals.items() if not signal.any}

    def sources(self, name: str) -> list[str]:
        """The terminals behind a signal."""
        return self.signals.get(name, Signal()).any or [name]

    def needed(self, requirement: Requirement) -> list[str]:
        """The terminals without which the requirement cannot be judged."""
        states = requirement.rule.states
        return list(dict.fromkeys(name for s in states for name in self.sources(s.signal)))

    def used(self, requirement: Requirement) -> list[str]:
        """Those, with the terminals of its guards and diagrams."""
        guards = [guard.unless.signal for guard in requirement.guards]
        shown, guarding = (
            [source for name in names for source in self.sources(name)]
            for names in (requirement.show, guards)
        )
        return list(dict.fromkeys([*shown, *self.needed(requirement), *guarding]))
