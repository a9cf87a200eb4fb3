"""Writes recordings as other programs would."""

import struct
import zipfile

import numpy as np

from drivers.recordings.formats import read_recording
from drivers.recordings.recording import ReadOptions


def read(path, content=None, saved_in="utf-8", **options):
    if content is not None:
        path.write_bytes(content if isinstance(content, bytes) else content.encode(saved_in))
    return read_recording(path, ReadOptions(**options))


def changes(trace):
    """Level, earliest and latest."""
    return {
        name: list(zip(w.levels.tolist(), w.earliest.tolist(), w.latest.tolist(), strict=True))
        for name, w in trace.waveforms.items()
    }


def session(path, members, **device):
    """A .sr file. A member is bytes, or an iterable of them."""
    device = {"capturefile": "logic-1", "samplerate": "1 kHz", "unitsize": 1} | device
    metadata = "[device 1]\n" + "".join(f"{k} = {v}\n" for k, v in device.items() if v is not None)
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for name, data in {"version": b"2", "metadata": metadata.encode(), **members}.items():
            with archive.open(name, "w") as member:
                member.writelines([data] if isinstance(data, bytes) else data)
    return path


def comtrade(digital, analogue={}, rates=None, stamps=None, kind="ASCII", year=1999):  # noqa: B006
    """The .cfg as text and the .dat as bytes. An analogue value is 0.5 * raw + 1."""
    count = len(next(iter(digital.values())))
    rates = [(1000, count)] if rates is None else rates
    old = year == 1991
    config = [
        "Пост 1,РЗ" + f",{year}" * (not old),
        f"{len(analogue) + len(digital)},{len(analogue)}A,{len(digital)}D",
        *(f"1,{name},,,V,0.5,1,0,-9999,9999" + ",1,1,S" * (not old) for name in analogue),
        *(f"1,{name}," + ",," * (not old) + "0" for name in digital),
        "50",
        str(len(rates)),
        *(f"{rate},{last}" for rate, last in rates or [(0, count)]),
        *["01/02/2027,10:00:00.000000"] * 2,
        kind,
        *["1"] * (not old),
    ]
    data = b""
    for n in range(count):
        values, bits = ([each[n] for each in group.values()] for group in (analogue, digital))
        stamp = stamps[n] if stamps else None
        if kind == "ASCII":
            cells = [n + 1, "" if stamp is None else stamp, *values, *bits]
            data += ",".join(map(str, cells)).encode() + b"\r\n"
        else:
            letter = {"BINARY": "h", "BINARY32": "i", "FLOAT32": "f"}[kind]
            head = n + 1, 0xFFFFFFFF if stamp is None else stamp
            data += struct.pack(f"<II{len(values)}{letter}", *head, *values)
            data += np.packbits(bits + [0] * (-len(bits) % 16), bitorder="little").tobytes()
    return "\r\n".join(config) + "\r\n", data


def combined(config, data):
    head = f"--- file type: CFG ---\r\n{config}--- file type: HDR ---\r\n"
    return f"{head}--- file type: DAT ---\r\n".encode() + data
