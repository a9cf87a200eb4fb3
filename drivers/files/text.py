"""The one place where a user's file becomes text."""

import codecs
import re
from pathlib import Path

from drivers.errors import InputError

_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",  # before UTF-16, whose mark begins alike
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF8: "utf-8-sig",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
_RUSSIAN = re.compile(r"[\x01-\x7fА-яЁё№«»„“”–—…°±µ\xa0]*")


def read_text(path: Path, most: int, encoding: str | None = None) -> str:
    """Read a file of at most `most` bytes. Every line end becomes LF."""
    try:
        text = _decode(_read_bytes(path, most), encoding)
    except InputError as error:
        raise error.at(path) from None
    return text.replace("\r\n", "\n").replace("\r", "\n")


def _read_bytes(path: Path, most: int) -> bytes:
    try:
        if path.stat().st_size <= most:
            with path.open("rb") as file:
                data = file.read(most + 1)  # a pipe or a device states no size
            if len(data) <= most:
                return data
    except FileNotFoundError:
        raise InputError("no such file", "файл не найден") from None
    except OSError as error:
        why = error.strerror
        raise InputError(f"cannot be read: {why}", f"не удаётся прочитать: {why}") from None
    raise InputError(f"is larger than {most >> 20} MiB", f"файл больше {most >> 20} МиБ")


def _decode(data: bytes, encoding: str | None) -> str:
    encoding = encoding or next((e for mark, e in _MARKS.items() if data.startswith(mark)), None)
    try:
        return data.decode(encoding or "utf-8").removeprefix("\ufeff")
    except LookupError:
        raise InputError(
            f"unknown encoding {encoding!r}", f"неизвестная кодировка {encoding!r}"
        ) from None
    except UnicodeError:
        if encoding:
            raise InputError(f"is not {encoding} text", f"это не текст в {encoding}") from None
    return _decode_code_page(data)


def _decode_code_page(data: bytes) -> str:
    """Russian in the wrong code page turns into box drawing or Serbian, which tells them apart."""
    readings = [data.decode(page, "replace") for page in ("cp1251", "cp866")]
    russian = [text for text in readings if _RUSSIAN.fullmatch(text)]
    if len(russian) != 1:
        raise InputError(
            "is not text, or its encoding is unclear; save it as UTF-8",
            "это не текст, или кодировка неясна; сохраните файл в UTF-8",
        )
    return russian[0]
