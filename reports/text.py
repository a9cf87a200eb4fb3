"""Words for the operator, in both languages, and the way figures are written."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from enum import StrEnum


class Language(StrEnum):
    EN = "en"
    RU = "ru"


@dataclass(frozen=True)
class Text:
    en: str
    ru: str

    @classmethod
    def same(cls, text: str) -> "Text":
        return cls(text, text)

    def __getitem__(self, language: Language) -> str:
        return self.ru if language == Language.RU else self.en

    def format(self, **values: object) -> "Text":
        """Fill in both templates. A value that is a Text goes in in the same language."""
        en, ru = (
            self[language].format_map(
                {key: v[language] if isinstance(v, Text) else v for key, v in values.items()}
            )
            for language in Language
        )
        return Text(en, ru)

    @classmethod
    def join(cls, separator: str, texts: Iterable["Text"]) -> "Text":
        parts = list(texts)
        return cls(separator.join(t.en for t in parts), separator.join(t.ru for t in parts))


def number(value: float, places: int = 3) -> Text:
    """At least `places` decimals, and as many more as it takes: a figure is never rounded."""
    whole, _, decimals = f"{value:.9f}".partition(".")
    digits = f"{whole}.{decimals.rstrip('0').ljust(places, '0')}".rstrip(".")
    return Text(digits, digits.replace(".", ","))


def seconds(value: float, places: int = 0) -> Text:
    return Text("{value} s", "{value} с").format(value=number(value, places))


def bounds(low: float | None, high: float | None) -> Text:
    if low is not None and high is not None:
        places = max(len(number(value, 0).en.partition(".")[2]) for value in (low, high))
        if low == high:
            return seconds(low, places)
        return Text.join(" .. ", [number(low, places), seconds(high, places)])
    if low is not None:
        return Text("at least {time}", "не менее {time}").format(time=seconds(low))
    return Text("at most {time}", "не более {time}").format(time=seconds(high or 0))


def measured(low: float, high: float | None) -> Text:
    """A range rounded outwards to the microsecond, so that it still holds the truth."""
    low_ns = round(low * 1e9)
    if high is None:
        return bounds(low_ns // 1000 / 1e6, None)
    step = 1000 if max(abs(low), abs(high)) >= 1e-3 else 1
    return bounds(low_ns // step * step / 1e9, math.ceil(round(high * 1e9) / step) * step / 1e9)
