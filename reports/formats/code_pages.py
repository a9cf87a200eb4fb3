"""Printing on a console whose code page lacks some of our signs."""

import codecs
import io
from typing import TextIO

# A cp866 console lacks these, and a question mark for a dash or a sign would change a figure.
_PLAINER = {"…": "...", "±": "+/-", "≤": "<=", "≥": ">=", "µ": "u", "Ω": "Ohm", "×": "x", "→": "->"}
_PLAINER |= dict.fromkeys("–—−", "-") | dict.fromkeys("«»„“”", '"')
_PLAINER |= dict(zip("▁▂▃▄▅▆▇█", "__..--^^", strict=True))  # a sparkline


def _plainer(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    return "".join(_PLAINER.get(c, "?") for c in error.object[error.start : error.end]), error.end


codecs.register_error("railrig", _plainer)


def fallback_encoding(stream: TextIO) -> None:
    """Makes the stream write a simpler character in place of one that its encoding lacks."""
    if isinstance(stream, io.TextIOWrapper):
        stream.reconfigure(errors="railrig")
