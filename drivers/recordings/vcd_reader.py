"""Read the one-bit channels of a Value Change Dump.

pyvcd is not used: it takes ASCII names only, and it is several times slower.
"""

import re
from collections import defaultdict
from collections.abc import Iterator
from fractions import Fraction
from pathlib import Path

from drivers.clock import LONGEST, S
from drivers.errors import InputError
from drivers.files.text import read_text
from drivers.trace import UNKNOWN, Log, Trace

LARGEST = 512 << 20
_LEVELS = dict.fromkeys("0lL", 0) | dict.fromkeys("1hH", 1) | dict.fromkeys("xXzZuUwW-", UNKNOWN)
_FEMTO = 10**6  # in a nanosecond
_UNITS = {"fs": 1, "ps": 10**3, "ns": 10**6, "us": 10**9, "ms": 10**12, "s": 10**15}
_TIMESCALE = re.compile(r"(\d{1,9}(?:\.\d{1,9})?) ?([fpnum]?s)")
_SAMPLE_RATE = re.compile(r"Acquisition with .* at (\d{1,12}(?:\.\d{1,12})?) ([kMG]?)Hz")
_WIDTH = re.compile(r"railrig width (\d{1,18})")
_NOT_LOGIC = {"real", "realtime", "shortreal", "string", "event"}
_DUMPS = {"$dumpvars", "$dumpall", "$dumpon", "$dumpoff", "$end"}


def read_vcd(
    path: Path, *, resolution: int = 0, time_unit: int | None = None, encoding: str | None = None
) -> Trace:
    """Each change is taken to lie within one tick, sample or `resolution` before its time."""
    reader = _Reader(read_text(path, LARGEST, encoding), resolution, time_unit)
    try:
        return reader.read()
    except InputError as error:
        raise error.at(f"{path}:{reader.line}") from None


class _Reader:
    def __init__(self, text: str, resolution: int, time_unit: int | None) -> None:
        self.line = 1
        self._tokens = self._tokenise(text)
        self._resolution = resolution
        self._time_unit = time_unit
        self._tick = 0  # femtoseconds
        self._sample = 0
        self._own_width: int | None = None
        self._scopes: list[str] = []
        self._logs: dict[str, Log | None] = {}  # by code; None is a vector, a real or a string
        self._names: dict[str, dict[str, str]] = defaultdict(dict)  # name -> code -> full name

    def read(self) -> Trace:
        self._header()
        start, end = self._changes()
        waveforms = {}
        for name, codes in self._names.items():
            for code, full_name in codes.items():
                log = self._logs[code]
                if log is not None:
                    waveforms[name if len(codes) == 1 else full_name] = log.cut(start, end)
        return Trace(waveforms, start, end)

    def _tokenise(self, text: str) -> Iterator[str]:
        for number, line in enumerate(text.rstrip().split("\n"), 1):
            self.line = number
            yield from line.split()

    def _section(self, keyword: str) -> list[str]:
        words: list[str] = []
        for token in self._tokens:
            if token == "$end":
                return words
            words.append(token)
        raise InputError(
            f"the file is cut short: {keyword} has no $end",
            f"файл оборван: у {keyword} нет $end",
        )

    def _header(self) -> None:
        for token in self._tokens:
            if not token.startswith("$"):
                raise InputError(
                    f"not a VCD file: a $keyword should stand where {token[:20]!r} does",
                    f"это не файл VCD: вместо {token[:20]!r} должно стоять ключевое слово с $",
                )
            words = self._section(token)
            match token:
                case "$enddefinitions":
                    return self._settle_tick()
                case "$timescale":
                    self._timescale(" ".join(words))
                case "$scope":
                    self._scopes.append(" ".join(words[1:]))
                case "$upscope":
                    del self._scopes[-1:]
                case "$var":
                    self._variable(words)
                case "$comment":
                    self._comment(" ".join(words))
        raise InputError(
            "not a whole VCD file: it has no $enddefinitions",
            "это не целый файл VCD: нет $enddefinitions",
        )

    def _timescale(self, text: str) -> None:
        match = _TIMESCALE.fullmatch(text.lower())
        self._tick = int(Fraction(match[1]) * _UNITS[match[2]]) if match else 0
        if not self._tick:
            raise InputError(
                f"{text!r} is not a time scale such as 1 us",
                f"{text!r} — не масштаб времени вида 1 us",
            )

    def _settle_tick(self) -> None:
        given = (self._time_unit or 0) * _FEMTO
        self._tick = self._tick or given
        if not self._tick:
            raise InputError(
                "the file states no $timescale; give --time-unit, for example --time-unit us",
                "в файле нет $timescale; укажите --time-unit, например --time-unit us",
            )
        if given and given != self._tick:
            raise InputError(
                "--time-unit contradicts the file's $timescale; leave it out",
                "--time-unit противоречит $timescale в файле; уберите его",
            )

    def _comment(self, text: str) -> None:
        if width := _WIDTH.fullmatch(text):
            self._own_width = int(width[1])
        elif (rate := _SAMPLE_RATE.search(text)) and Fraction(rate[1]):
            hertz = Fraction(rate[1]) * 1000 ** ["", "k", "M", "G"].index(rate[2])
            self._sample = min(-(-S // hertz), LONGEST)

    def _variable(self, words: list[str]) -> None:
        if len(words) < 4:
            raise InputError(
                "$var needs a type, a size, a code and a name",
                "в $var нужны тип, разрядность, код и имя",
            )
        kind, size, code, name = *words[:3], " ".join(words[3:])
        if size != "1" or kind in _NOT_LOGIC:
            self._logs.setdefault(code, None)
            return
        self._logs.setdefault(code, Log())
        full_name = ".".join(filter(None, [*self._scopes, name]))
        if self._names[name].get(code) is None and full_name in self._names[name].values():
            raise InputError(f"two channels are named {name}", f"два канала названы {name}")
        self._names[name].setdefault(code, full_name)

    def _width(self) -> int:
        if self._own_width is not None:
            return max(self._own_width, self._resolution)
        tick = self._tick // _FEMTO if self._tick % _FEMTO == 0 else self._tick // _FEMTO + 2
        return max(tick, self._sample, self._resolution)

    def _changes(self) -> tuple[int, int]:
        start, now, width = None, 0, self._width()
        for token in self._tokens:
            head = token[0]
            if head == "#":
                now = self._time(token, now)
            elif head in _LEVELS:
                self._change(token[1:], _LEVELS[head], now - width, now)
            elif head in "bBrRsS":
                level = _LEVELS.get(token[-1], UNKNOWN) if head in "bB" else UNKNOWN
                self._change(next(self._tokens, ""), level, now - width, now)
            elif head == "$":
                if token not in _DUMPS:
                    self._comment(" ".join(self._section(token)))
                    width = self._width()
                continue
            else:
                raise InputError(
                    f"{token[:20]!r} is neither a time nor a value",
                    f"{token[:20]!r} — не время и не значение",
                )
            if start is None:
                start = now
        return start or 0, now

    def _time(self, token: str, before: int) -> int:
        digits = token[1:]
        if not (digits.isascii() and digits.isdigit() and len(digits) < 30):
            raise InputError(
                f"{token[:30]!r} is not a whole number of ticks",
                f"{token[:30]!r} — не целое число тактов",
            )
        now = -(-int(digits) * self._tick // _FEMTO)
        if now < before:
            raise InputError(f"time runs backwards at {token}", f"время идёт назад: {token}")
        if now > LONGEST:
            raise InputError(f"{token} is beyond 36 years", f"{token} — больше 36 лет")
        return now

    def _change(self, code: str, level: int, earliest: int, latest: int) -> None:
        try:
            log = self._logs[code]
        except KeyError:
            raise InputError(
                f"no $var has the code {code[:20]!r}; is the file cut short?",
                f"код {code[:20]!r} не объявлен в $var; не оборван ли файл?",
            ) from None
        if log is not None:
            log.see(level, earliest, latest)
