"""Refuses a name in a recording that is nearly a signal's, as it could leave a false pass."""

import re
from collections.abc import Collection, Sequence

import numpy as np

from drivers.common.names import SIGNAL, alike, nearest, transliterate, unknown
from drivers.common.yaml import YamlFile
from drivers.errors import InputError
from drivers.recordings.recording import Recording
from drivers.trace import UNKNOWN
from rig.catalogue.catalogue import terminals
from rig.rules.rules import LEVELS, RuleFile


def check_rules(rules: RuleFile, file: YamlFile, found: Collection[str], spare: list[str]) -> None:
    """Rejects a rule's signal that nearly matches a channel: the rule would not be counted."""
    for index, requirement in enumerate(rules.requirements):
        for signal in rules.needed(*requirement.rules):
            guess = None if signal in found else nearest(signal, spare)
            if guess and not _numbered_alike(guess, signal):
                kind = type(requirement.form).__name__.lower() if requirement.forms else "rules"
                raise unknown(signal, [guess], SIGNAL).at(file.place("requirements", index, kind))


def check_log(log: Recording, rules: RuleFile, wanted: Sequence[str], spare: list[str]) -> None:
    """Rejects a misspelt name in a log: its edge would be lost, and an occurrence with it.

    `wanted` are the rules' signals, and the names that are mapped to them.
    """
    used = [name for name in log.channels if name not in spare]
    for name in spare:
        respelt = next((each for each in used if alike(name, each)), None)
        if signal := respelt or _mistaken_for(name, log, rules, wanted):
            raise InputError(
                f"the log names a signal {name!r}; did you mean {signal!r}? Correct it, or if "
                f'it is another signal, leave it out with --ignore "{name}"',
                f"в журнале есть сигнал {name!r}; возможно, это {signal!r}? Исправьте имя, а если "
                f'это другой сигнал, исключите его: --ignore "{name}"',
            )


def _mistaken_for(name: str, log: Recording, rules: RuleFile, wanted: Sequence[str]) -> str | None:
    signal = nearest(name, wanted)
    # Short names are often one letter apart, so that counts only for a name in one row.
    if not signal and _is_in_one_row(log, name):
        signal = next((each for each in wanted if _one_mistake_apart(name, each)), None)
    if not signal or _numbered_alike(name, signal):
        return None
    real = any(alike(name, other) for other in [*rules.signals, *terminals(*LEVELS)])
    return None if real else signal


def _is_in_one_row(log: Recording, name: str) -> bool:
    waveform = log.trace.waveforms.get(name)
    return waveform is not None and bool(np.count_nonzero(waveform.levels != UNKNOWN) == 1)


def _one_mistake_apart(one: str, other: str) -> bool:
    """One letter is wrong, or two neighbours have changed places."""
    one, other = one.casefold(), other.casefold()
    if len(one) != len(other) or len(one) < 3:
        return False
    wrong = [place for place in range(len(one)) if one[place] != other[place]]
    swapped = len(wrong) == 2 and wrong[1] - wrong[0] == 1 and sorted(one) == sorted(other)
    return len(wrong) == 1 or swapped


def _numbered_alike(one: str, other: str) -> bool:
    """Whether the names differ only in digits. D3 and D4 are two channels, not a typing mistake."""
    return re.sub(r"\d", "", transliterate(one)) == re.sub(r"\d", "", transliterate(other))
