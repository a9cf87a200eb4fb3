"""Names as people type them: in any case, with Latin look-alikes, or transliterated."""

import re
import unicodedata
from collections.abc import Collection, Iterable
from difflib import get_close_matches
from functools import cache

from drivers.common.text import Text
from drivers.errors import InputError

SIGNAL = Text("signal", "сигнал")

# For each letter: its usual transliteration, then other spellings and look-alikes.
_LATIN = {
    "а": "a", "б": "b", "в": "v w b", "г": "g", "д": "d", "е": "e", "ё": "e yo е", "ж": "zh j",
    "з": "z", "и": "i", "й": "y j i", "к": "k", "л": "l", "м": "m", "н": "n h", "о": "o",
    "п": "p", "р": "r p", "с": "s c", "т": "t", "у": "u y", "ф": "f", "х": "kh h x",
    "ц": "ts c", "ч": "ch", "ш": "sh", "щ": "shch sch", "ы": "y", "э": "e", "ю": "yu ju",
    "я": "ya ja",
}  # fmt: skip


def transliterate(name: str) -> str:
    return "".join(
        _LATIN[letter].split()[0] if letter in _LATIN else letter for letter in _fold(name)
    )


def alike(one: str, other: str) -> bool:
    return bool(_spellings(one).fullmatch(_fold(other)) or _spellings(other).fullmatch(_fold(one)))


def find(name: str, known: Iterable[str], what: Text = SIGNAL) -> str | None:
    """The one known name that this may be a spelling of."""
    candidates = [candidate for candidate in known if alike(name, candidate)]
    if len(candidates) > 1:
        raise ambiguous(name, candidates, what)
    return candidates[0] if candidates else None


def resolve(name: str, known: Collection[str], what: Text = SIGNAL) -> str:
    found = name if name in known else find(name, known, what)
    if found is None:
        raise unknown(name, known, what)
    return found


def nearest(name: str, known: Iterable[str]) -> str | None:
    by_sound = {transliterate(candidate): candidate for candidate in known}
    close = get_close_matches(transliterate(name), by_sound, n=1, cutoff=0.7)
    return by_sound[close[0]] if close else None


def ambiguous(name: str, candidates: Collection[str], what: Text = SIGNAL) -> InputError:
    return InputError(
        f"{what.en} {name!r} is ambiguous: {listing(candidates)}",
        f"{what.ru} {name!r}: подходит несколько имён: {listing(candidates)}",
    )


def unknown(name: str, known: Collection[str], what: Text) -> InputError:
    if guess := nearest(name, known):
        fix = Text(f"did you mean {guess!r}?", f"возможно, {guess!r}?")
    else:
        fix = Text(f"choose from: {listing(known)}", f"допустимы: {listing(known)}")
    return InputError(
        f"unknown {what.en} {name!r}; {fix.en}", f"{what.ru} {name!r}: нет такого имени; {fix.ru}"
    )


def listing(names: Collection[str], most: int = 60) -> str:
    shown = [*names][:most]
    if len(names) > most:
        shown.append("...")
    return ", ".join(shown) or "-"


@cache
def _fold(name: str) -> str:
    return unicodedata.normalize("NFC", name).strip().casefold()


@cache
def _spellings(name: str) -> re.Pattern[str]:
    letters = ([re.escape(letter), *_LATIN.get(letter, "").split()] for letter in _fold(name))
    return re.compile("".join(f"(?:{'|'.join(ways)})" for ways in letters))
