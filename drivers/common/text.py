"""Text for the operator, in English and in Russian."""

from collections.abc import Iterable
from dataclasses import dataclass
from enum import StrEnum


class Language(StrEnum):
    """A language that railrig speaks."""

    EN = "en"
    RU = "ru"


@dataclass(frozen=True)
class Text:
    """One message in both languages."""

    en: str
    ru: str

    @classmethod
    def same(cls, text: str) -> "Text":
        return cls(text, text)

    def __getitem__(self, language: Language) -> str:
        return self.ru if language == Language.RU else self.en

    def format(self, **values: object) -> "Text":
        """Fill in both templates. A value that is a Text goes in in the same language."""
        en, ru = values, dict(values)
        for key, value in ru.items():
            if isinstance(value, Text):
                en[key], ru[key] = value.en, value.ru
        return Text(self.en.format_map(en), self.ru.format_map(ru))

    def noting(self, note: "Text") -> "Text":
        return Text(f"{self.en} ({note.en})", f"{self.ru} ({note.ru})")

    @classmethod
    def join(cls, separator: str, texts: Iterable["Text"]) -> "Text":
        parts = list(texts)
        return cls(separator.join([t.en for t in parts]), separator.join([t.ru for t in parts]))
