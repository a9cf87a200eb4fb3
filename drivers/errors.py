"""The error tree. Every message exists in English and in Russian."""

from typing import NamedTuple, Self


class Words(NamedTuple):
    """A piece of a message."""

    en: str
    ru: str


class RailrigError(Exception):
    """Trouble that is told in a sentence, never in a traceback."""

    def __init__(self, en: str, ru: str) -> None:
        super().__init__(en, ru)
        self.en = en
        self.ru = ru

    def __str__(self) -> str:
        return self.en

    def at(self, place: object) -> Self:
        """The same error, led by the file, line or option that it is about."""
        return type(self)(f"{place}: {self.en}", f"{place}: {self.ru}")


class InputError(RailrigError, ValueError):
    """The command or a file is wrong. Nothing was driven."""

    def in_file(self, path: object) -> "InputError":
        return self.at(path)


class LineError(InputError):
    """Raised where the line is known and the file is not."""

    line = 0

    @classmethod
    def of(cls, line: int, en: str, ru: str) -> "LineError":
        error = cls(en, ru)
        error.line = line
        return error

    def in_file(self, path: object) -> InputError:
        return InputError(self.en, self.ru).at(f"{path}:{self.line}")


class RigError(RailrigError):
    """The rig failed. That says nothing about the equipment."""


class Unable(RailrigError):
    """The instrument is sound, but cannot do what the plan asks of it."""
