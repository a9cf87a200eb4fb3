"""A SCPI server, with long and short forms, channel suffixes and lists, and the error queue."""

import re
from collections import deque
from collections.abc import Callable
from dataclasses import dataclass
from typing import ClassVar

from drivers.emulated.lab.loop import Receive, Send

_NODE = re.compile(r"(\*?[A-Z]+)(\d*)")
_LIST = re.compile(r",?\s*\(@([\d,:]+)\)")


class Rejected(Exception):
    """A rejected command. Its argument is the entry for the error queue."""


OUT_OF_RANGE = '-222,"Data out of range"'


@dataclass(frozen=True)
class Message:
    """A parsed SCPI command or query."""

    header: str  # in short form, with no SOUR or SENS ahead, no suffixes and no question mark
    channel: int | None  # from a suffix or a list
    arguments: list[str]

    @property
    def number(self) -> float:
        return float(self.arguments[-1])

    @property
    def boolean(self) -> bool:
        return {"ON": True, "1": True, "OFF": False, "0": False}[self.arguments[-1].upper()]


class ScpiDevice:
    """The base class of emulated SCPI instruments."""

    identity: ClassVar[str]
    no_error: ClassVar[str] = '+0,"No error"'

    def __init__(self) -> None:
        self.errors: deque[str] = deque(maxlen=20)
        self.remote = False
        self.commands: dict[str, Callable[[Message], object]] = {
            "*CLS": lambda _: self.errors.clear(),
            "*WAI": lambda _: None,
            "SYST:REM": lambda _: setattr(self, "remote", True),
            "SYST:LOC": lambda _: setattr(self, "remote", False),
        }
        self.queries: dict[str, Callable[[Message], object]] = {
            "*IDN": lambda _: self.identity,
            "*OPC": lambda _: 1,
            "SYST:ERR": lambda _: self.errors.popleft() if self.errors else self.no_error,
        }

    def serve(self, send: Send) -> Receive:
        buffer = bytearray()

        def receive(data: bytes) -> None:
            *lines, buffer[:] = (buffer + data).split(b"\n")
            for line in lines:
                replies = [self.obey(part.strip()) for part in line.decode("latin-1").split(";")]
                if answers := [reply for reply in replies if reply is not None]:
                    send(";".join(answers).encode("latin-1") + b"\n")

        return receive

    def obey(self, text: str) -> str | None:
        if not text:
            return None
        head, _, tail = text.partition(" ")
        try:
            message = _parse(head.upper().rstrip("?"), tail)
            table = self.queries if head.endswith("?") else self.commands
            if message.header not in table:
                raise Rejected('-113,"Undefined header"')
            reply = table[message.header](message)
        except Rejected as error:
            self.errors.append(error.args[0])
        except (ValueError, LookupError):
            self.errors.append('-224,"Illegal parameter value"')
        else:
            return str(reply) if head.endswith("?") else None
        return None


def _parse(head: str, tail: str) -> Message:
    nodes = _NODE.findall(head)
    words = [short(word) for word, _ in nodes]
    if len(words) > 1 and words[0] in ("SOUR", "SENS"):
        del words[0]
    listed = _LIST.search(tail)
    channel = listed[1] if listed else next((suffix for _, suffix in nodes if suffix), None)
    arguments = [
        argument.strip() for argument in _LIST.sub("", tail).split(",") if argument.strip()
    ]
    return Message(":".join(words), None if channel is None else int(channel), arguments)


def short(word: str) -> str:
    """The short form of a SCPI word: four letters, or three if the fourth is a vowel."""
    return word if len(word) <= 4 else word[: 3 if word[3] in "AEIOU" else 4]
