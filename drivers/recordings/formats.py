"""Reads a recording of any format, which it tells by the content."""

from pathlib import Path
from typing import Protocol

from drivers.common.plugins import installed, plugin_named
from drivers.common.text import Text
from drivers.common.text_files import opened
from drivers.errors import InputError
from drivers.recordings import comtrade, sigrok, vcd_reader
from drivers.recordings.recording import LARGEST, ReadOptions, Recording
from drivers.recordings.source import RecordingFile
from drivers.recordings.table import delimited, excel

GROUP = "railrig.recording_formats"


class RecordingFormat(Protocol):
    """A module that reads one format of recordings."""

    def recognises(self, source: RecordingFile) -> bool: ...
    def read(self, source: RecordingFile) -> Recording: ...


# The binary ones come first. The last takes any text.
_BUILT_IN: list[RecordingFormat] = [sigrok, excel, comtrade, vcd_reader, delimited]


def files_of(path: Path) -> list[Path]:
    """A COMTRADE record is two, and either may be named."""
    if path.suffix.lower() not in (".cfg", ".dat") or not path.is_file():
        return [path]
    return [found for suffix in (".cfg", ".dat") if (found := comtrade.beside(path, suffix))]


def read_recording(path: Path, options: ReadOptions) -> Recording:
    path, formats = files_of(path)[0], [*_added(), *_BUILT_IN]
    try:
        if path.exists() and not path.is_file():
            raise InputError("is not a file", "это не файл")
        with opened(path, LARGEST) as file:
            source = RecordingFile(path, file, options)
            return next(each for each in formats if each.recognises(source)).read(source)
    except InputError as error:
        raise error.in_file(path) from None


def _added() -> list[RecordingFormat]:
    kind = Text("recording format", "формат записи")
    return [plugin_named(GROUP, name, kind) for name in sorted(installed(GROUP))]
