"""Read the one-bit channels of a Value Change Dump.

pyvcd is not used: it takes ASCII names only, and it is several times slower.
"""

import math
import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from fractions import Fraction
from itertools import islice
from pathlib import Path

import numpy as np

from drivers.clock import LONGEST, S
from drivers.errors import InputError, LineError, Words
from drivers.files.text import lines, opened
from drivers.recordings.channels import check_channels, check_edges, finished, needs_a_threshold
from drivers.recordings.recording import LARGEST, Options, Recording
from drivers.recordings.threshold import Threshold
from drivers.trace import UNKNOWN, Log, Trace

_LEVELS = dict.fromkeys("0lL", 0) | dict.fromkeys("1hH", 1) | dict.fromkeys("xXzZuUwW-", UNKNOWN)
_FEMTO = 10**6  # in a nanosecond
_UNITS = {"fs": 1, "ps": 10**3, "ns": 10**6, "us": 10**9, "ms": 10**12, "s": 10**15}
_TIMESCALE = re.compile(r"(\d{1,9}(?:\.\d{1,9})?) ?([fpnum]?s)")
_SAMPLE_RATE = re.compile(r"Acquisition with .* at (\d{1,12}(?:\.\d{1,12})?) ([kMG]?)Hz")
_WIDTH = re.compile(r"railrig width (\d{1,18})")
_REALS = {"real", "realtime", "shortreal"}
_NOT_LOGIC = _REALS | {"string", "event"}
_NOT_ONE_BIT = Words("it is not one bit", "он не однобитный")
_LONGEST_SECTION = 100_000  # words
_DUMPS = {"$dumpvars", "$dumpall", "$dumpon", "$dumpoff", "$end"}


def read_vcd(path: Path) -> Trace:
    try:
        with opened(path, LARGEST) as file:
            return parse_vcd(lines(file), Options()).trace
    except InputError as error:
        raise error.in_file(path) from None


def parse_vcd(text: Iterable[str], options: Options) -> Recording:
    """Each change is taken to lie within one tick, sample or resolution before its time."""
    reader = _Reader(text, options)
    try:
        trace = reader.read()
    except LineError:
        raise
    except InputError as error:
        raise LineError.of(reader.line, error.en, error.ru) from None
    return finished(trace, [], reader.unread, options)


class _Reader:
    def __init__(self, text: Iterable[str], options: Options) -> None:
        self.line = 1
        self.unread: dict[str, Words] = {}
        self._tokens = self._tokenise(text)
        self._options = options
        self._tick = 0  # femtoseconds
        self._sample = _period(options.sample_rate) if options.sample_rate else 0
        self._own_width: int | None = None
        self._edges = self._variables = 0
        self._scopes: list[str] = []
        self._logs: dict[str, Log | None] = {}  # by code; None is not read
        self._thresholds: dict[str, Threshold] = {}  # by code
        self._names: dict[str, dict[str, str]] = defaultdict(dict)  # name -> code -> full name

    def read(self) -> Trace:
        self._header()
        start, end = self._changes()
        waveforms = {}
        for name, codes in self._names.items():
            self.unread.pop(name, None)
            for code, full_name in codes.items():
                log = self._logs[code]
                if log is not None:
                    waveforms[name if len(codes) == 1 else full_name] = log.cut(start, end)
        return Trace(waveforms, start, end)

    def _tokenise(self, text: Iterable[str]) -> Iterator[str]:
        for number, line in enumerate(text, 1):
            if words := line.split():
                self.line = number
                yield from words

    def _section(self, keyword: str) -> list[str]:
        words: list[str] = []
        for token in islice(self._tokens, _LONGEST_SECTION):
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
        given = (self._options.time_unit or 0) * _FEMTO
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
            self._sample = _period(self._options.rate(float(hertz)))

    def _variable(self, words: list[str]) -> None:
        if len(words) < 4:
            raise InputError(
                "$var needs a type, a size, a code and a name",
                "в $var нужны тип, разрядность, код и имя",
            )
        kind, size, code, name = *words[:3], " ".join(words[3:])
        self._variables += 1
        check_channels(self._variables)
        if kind in _REALS and (threshold := self._options.threshold(name)):
            self._thresholds[code] = threshold
        elif size != "1" or kind in _NOT_LOGIC:
            self._logs.setdefault(code, None)
            self.unread[name] = needs_a_threshold(name) if kind in _REALS else _NOT_ONE_BIT
            return
        self._logs.setdefault(code, Log())
        full_name = ".".join(filter(None, [*self._scopes, name]))
        if self._names[name].get(code) is None and full_name in self._names[name].values():
            raise InputError(f"two channels are named {name}", f"два канала названы {name}")
        self._names[name].setdefault(code, full_name)

    def _width(self) -> int:
        if self._own_width is not None:
            return max(self._own_width, self._options.resolution)
        tick = self._tick // _FEMTO if self._tick % _FEMTO == 0 else self._tick // _FEMTO + 2
        return max(tick, self._sample, self._options.resolution)

    def _changes(self) -> tuple[int, int]:
        start, now, width = None, 0, self._width()
        for token in self._tokens:
            head = token[0]
            if head == "#":
                now = self._time(token, now)
            elif head in _LEVELS:
                self._change(token[1:], _LEVELS[head], now - width, now)
            elif head in "bBrRsS":
                code = next(self._tokens, "")
                self._change(code, self._level_of(token, code), now - width, now)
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

    def _level_of(self, value: str, code: str) -> int:
        if value[0] in "bB":
            return _LEVELS.get(value[-1], UNKNOWN)
        if not ((threshold := self._thresholds.get(code)) and (log := self._logs[code])):
            return UNKNOWN
        try:
            return int(threshold.levels(np.array([float(value[1:])]), log.level)[0])
        except ValueError:
            raise InputError(f"{value[:20]!r} is no number", f"{value[:20]!r} — не число") from None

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
        if log is not None and level != log.level:
            self._edges += 1
            check_edges(self._edges)
            log.see(level, earliest, latest)


def _period(rate: float) -> int:
    return min(math.ceil(round(S / rate, 3)), LONGEST)
