"""Reads a recording of any format, which it tells by the content."""

import lzma
import re
import zlib
from itertools import chain, islice
from pathlib import Path
from typing import BinaryIO
from zipfile import BadZipFile, ZipFile

from drivers.common.text_files import blocks, lines, opened
from drivers.errors import InputError
from drivers.recordings import comtrade
from drivers.recordings.comtrade_config import COUNTS
from drivers.recordings.recording import LARGEST, LARGEST_UNPACKED, ReadOptions, Recording
from drivers.recordings.sigrok import read_session
from drivers.recordings.table.delimited import read_delimited
from drivers.recordings.vcd_reader import parse_vcd

_ZIP, _OLD_EXCEL = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_VCD = re.compile(r"(?:META .*\n)*\s*(?=\$)")  # sigrok-cli may print such lines ahead of it
_LARGEST_HELD = 64 << 20  # the parts of a workbook other than its sheets, which are kept in memory
# What zipfile lets through from a damaged, encrypted or oddly packed archive.
_DAMAGE = (
    BadZipFile,
    zlib.error,
    lzma.LZMAError,
    EOFError,
    RuntimeError,
    UnicodeError,
    OverflowError,
)


def files_of(path: Path) -> list[Path]:
    """A COMTRADE record is two, and either may be named."""
    if path.suffix.lower() not in (".cfg", ".dat") or not path.is_file():
        return [path]
    return [found for suffix in (".cfg", ".dat") if (found := comtrade.beside(path, suffix))]


def read_recording(path: Path, options: ReadOptions) -> Recording:
    path = files_of(path)[0]
    try:
        if path.exists() and not path.is_file():
            raise InputError("is not a file", "это не файл")
        with opened(path, LARGEST) as file:
            return _read(path, file, options)
    except InputError as error:
        raise error.in_file(path) from None


def _read(path: Path, file: BinaryIO, options: ReadOptions) -> Recording:
    head = file.read(256)
    file.seek(0)
    if head.startswith(_ZIP):
        return _read_archive(file, options)
    if head.startswith(_OLD_EXCEL):
        raise InputError(
            "an old or locked workbook; save it as .xlsx with no password, or as CSV",
            "книга старого формата или с паролем; сохраните её как .xlsx без пароля или как CSV",
        )
    if comtrade.COMBINED.match(head):
        return comtrade.read_combined(file, options)
    text = blocks(file, options.encoding, options.progress)
    top = next(text, "")
    if not (filled := list(islice(filter(str.strip, lines([top])), 2))):
        raise InputError("the file is empty", "файл пуст")
    if comtrade.COMBINED.match(filled[0].encode()):
        raise InputError(
            "a .cff cannot be UTF-16 or UTF-32; save it as UTF-8",
            "файл .cff не может быть в UTF-16 или UTF-32; сохраните его в UTF-8",
        )
    if start := _VCD.match(top):
        top = "\n" * start[0].count("\n") + top[start.end() :]
        return parse_vcd(chain([top], text), options)
    text = chain([top], text)
    if any(map(COUNTS.fullmatch, filled[1:2])):
        return comtrade.read_pair(path, lines(text), options)
    return read_delimited(lines(text), options)


def _read_archive(file: BinaryIO, options: ReadOptions) -> Recording:
    try:
        with ZipFile(file) as archive:
            sizes = {member.filename: member.file_size for member in archive.infolist()}
            if "metadata" in sizes:
                _check_unpacked(sum(sizes.values()), LARGEST_UNPACKED)
                return read_session(archive, options)
    except _DAMAGE as error:
        raise InputError(
            f"the archive is cut short or damaged ({error})",
            f"архив оборван или повреждён ({error})",
        ) from None
    if "xl/workbook.xml" not in sizes:
        raise InputError(
            "an archive, but neither a sigrok session nor a workbook; unpack it, or export CSV",
            "это архив, но не сеанс sigrok и не книга Excel; распакуйте его или выгрузите CSV",
        )
    _check_unpacked(sum(sizes.values()), LARGEST)
    held = (size for name, size in sizes.items() if not name.startswith("xl/worksheets/sheet"))
    _check_unpacked(sum(held), _LARGEST_HELD)
    from drivers.recordings.table.workbook import read_workbook  # openpyxl is slow to import

    return read_workbook(file, options)


def _check_unpacked(size: int, most: int) -> None:
    if size > most:
        raise InputError(
            f"unpacks to more than {most >> 20} MiB",
            f"в распакованном виде больше {most >> 20} МиБ",
        )
