"""What a Value Change Dump declares ahead of its changes."""

import math
import re
from collections import defaultdict
from collections.abc import Iterator
from fractions import Fraction
from itertools import islice

from drivers.clock import LONGEST, S
from drivers.common.text import Text
from drivers.errors import InputError, LineError
from drivers.recordings.channels import check_channels, needs_a_threshold
from drivers.recordings.recording import ReadOptions
from drivers.recordings.threshold import Threshold

LONGEST_CODE = 32  # bytes
_UNITS = {
    unit: Fraction(1000) ** n for n, unit in enumerate(["fs", "ps", "ns", "us", "ms", "s"], -2)
}
_TIMESCALE = re.compile(r"(\d{1,9}(?:\.\d{1,9})?) ?([fpnum]?s)")
_SAMPLE_RATE = re.compile(r"Acquisition with .* at (\d{1,12}(?:\.\d{1,12})?) ([kMG]?)Hz")
_WIDTH = re.compile(r"railrig width (\d{1,18})")
_WORD = re.compile(r"\S+")
_REALS = {"real", "realtime", "shortreal", "real_parameter"}
_NOT_LOGIC = _REALS | {"string", "event"}
_NOT_ONE_BIT = Text("it is not one bit", "он не однобитный")
_LONGEST_SECTION = 100_000  # words


class VcdHeader:
    """A VCD header. It reads as many blocks as it needs, and `rest` is the rest of the last one."""

    def __init__(self, blocks: Iterator[str], options: ReadOptions) -> None:
        self.tick = Fraction(0)  # nanoseconds
        self.codes: dict[str, bool] = {}  # whether each code is read
        self.thresholds: dict[str, Threshold] = {}  # by code
        self._options = options
        self._sample = _period(options.sample_rate) if options.sample_rate else 0
        self._own_width: int | None = None
        self._unread: dict[str, Text] = {}
        self._variables = 0
        self._scopes: list[str] = []
        self._names: dict[str, dict[str, str]] = defaultdict(dict)  # name -> code -> full name
        self._full_names: dict[str, str] = {}  # with their codes
        self._block, self._at, self._first_line = "", 0, 1
        self._words = self._split(blocks)
        try:
            self._read()
        except LineError:
            raise
        except InputError as error:
            raise LineError.of(self.line, error.text) from None

    @property
    def line(self) -> int:
        return self._first_line + self._block.count("\n", 0, self._at)

    @property
    def rest(self) -> str:
        return self._block[self._at :]

    @property
    def channels(self) -> dict[str, str]:
        """The code of each channel that is read. A full name is used only to avoid a clash."""
        return {
            name if len(codes) == 1 else full_name: code
            for name, codes in self._names.items()
            for code, full_name in codes.items()
        }

    @property
    def unread(self) -> dict[str, Text]:
        return {name: why for name, why in self._unread.items() if name not in self._names}

    @property
    def width(self) -> int:
        """The width of an edge's interval."""
        if self._own_width is not None:
            return max(self._own_width, self._options.resolution)
        tick = int(self.tick) + (2 if self.tick.denominator > 1 else 0)
        return min(max(tick, self._sample, self._options.resolution), LONGEST)

    def comment(self, text: str) -> None:
        if width := _WIDTH.fullmatch(text):
            self._own_width = int(width[1])
        elif (rate := _SAMPLE_RATE.search(text)) and Fraction(rate[1]):
            hertz = Fraction(rate[1]) * 1000 ** ["", "k", "M", "G"].index(rate[2])
            self._sample = _period(self._options.rate(float(hertz)))

    def _split(self, blocks: Iterator[str]) -> Iterator[str]:
        for block in blocks:
            self._first_line += self._block.count("\n")
            self._block, self._at = block, 0
            for word in _WORD.finditer(block):
                self._at = word.end()
                yield word[0]

    def _section(self, keyword: str) -> list[str]:
        words: list[str] = []
        for word in islice(self._words, _LONGEST_SECTION):
            if word == "$end":
                return words
            words.append(word)
        raise InputError(unended(keyword))

    def _read(self) -> None:
        for keyword in self._words:
            if not keyword.startswith("$"):
                raise InputError(
                    f"not a VCD file: a $keyword should stand where {keyword[:20]!r} does",
                    f"это не файл VCD: вместо {keyword[:20]!r} должно стоять ключевое слово с $",
                )
            words = self._section(keyword)
            match keyword:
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
                    self.comment(" ".join(words))
        raise InputError(
            "not a whole VCD file: it has no $enddefinitions",
            "это не целый файл VCD: нет $enddefinitions",
        )

    def _timescale(self, text: str) -> None:
        match = _TIMESCALE.fullmatch(text.lower())
        self.tick = Fraction(match[1]) * _UNITS[match[2]] if match else Fraction(0)
        if not self.tick:
            raise InputError(
                f"{text!r} is not a time scale such as 1 us",
                f"{text!r} — не масштаб времени вида 1 us",
            )

    def _settle_tick(self) -> None:
        given = Fraction(self._options.time_unit or 0)
        self.tick = self.tick or given
        if not self.tick:
            raise InputError(
                "the file states no $timescale; give --time-unit, for example --time-unit us",
                "в файле нет $timescale; укажите --time-unit, например --time-unit us",
            )
        if given and given != self.tick:
            raise InputError(
                "--time-unit contradicts the file's $timescale; leave it out",
                "--time-unit противоречит $timescale в файле; уберите его",
            )

    def _variable(self, words: list[str]) -> None:
        if len(words) < 4 or len(words[2].encode()) > LONGEST_CODE:
            raise InputError(
                "$var needs a type, a size, a short code and a name",
                "в $var нужны тип, разрядность, короткий код и имя",
            )
        kind, size, code, name = *words[:3], " ".join(words[3:])
        self._variables += 1
        check_channels(self._variables)
        if kind in _REALS and (threshold := self._options.threshold(name)):
            self.thresholds[code] = threshold
        elif size != "1" or kind in _NOT_LOGIC:
            self.codes.setdefault(code, False)
            self._unread[name] = needs_a_threshold(name) if kind in _REALS else _NOT_ONE_BIT
            return
        self.codes[code] = True
        full_name = ".".join(filter(None, [*self._scopes, name]))
        if self._full_names.setdefault(full_name, code) != code:
            raise InputError(f"two channels are named {name}", f"два канала названы {name}")
        self._names[name].setdefault(code, full_name)


def unended(keyword: str) -> Text:
    return Text(
        f"the file is cut short: {keyword[:20]} has no $end",
        f"файл оборван: у {keyword[:20]} нет $end",
    )


def _period(rate: float) -> int:
    return min(math.ceil(round(S / rate, 3)), LONGEST)
