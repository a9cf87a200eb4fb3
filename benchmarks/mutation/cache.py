"""A cache of slow results, keyed by the digest of the files that they depend on."""

import hashlib
import os
import pickle
from collections.abc import Iterable
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parents[2]
FOLDER = ROOT / ".mutation_cache"


def digest(*parts: object) -> str:
    return hashlib.sha256(repr(parts).encode()).hexdigest()[:20]


def digest_of(paths: Iterable[Path]) -> str:
    return digest(*((str(path.relative_to(ROOT)), path.read_bytes()) for path in sorted(paths)))


def recall(key: str) -> Any:
    path = FOLDER / key
    return pickle.loads(path.read_bytes()) if path.exists() else None


def keep(key: str, value: object) -> None:
    FOLDER.mkdir(exist_ok=True)
    draft = FOLDER / f"{key}.{os.getpid()}"
    draft.write_bytes(pickle.dumps(value))
    draft.replace(FOLDER / key)
