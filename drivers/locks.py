"""Locks that let only one run use an instrument address, across processes and users."""

import hashlib
import os
from contextlib import ExitStack, suppress
from pathlib import Path

from filelock import FileLock, Timeout

from drivers.errors import RigError

# The environment's temporary folder is not used, because it differs between users.
FOLDER = Path(os.environ["PROGRAMDATA"] if os.name == "nt" else "/tmp") / "railrig-locks"


def claim(address: str, held: ExitStack) -> None:
    """Locks the address. The system releases the lock when the process ends for any reason."""
    # On a system without locks, the file's existence is the lock. That kind needs a different name.
    name = hashlib.sha256(f"{FileLock.__name__} {address}".encode()).hexdigest()[:24]
    try:
        FOLDER.mkdir(exist_ok=True)
        with suppress(PermissionError):  # another user owns it and has already done this
            FOLDER.chmod(0o777)
        held.enter_context(FileLock(FOLDER / name, timeout=0, mode=0o666, thread_local=False))
    except Timeout:
        raise RigError(
            "another run is using it; wait for that run, or stop it",
            "прибор занят другим прогоном; дождитесь его конца или остановите его",
        ) from None
    except OSError as error:
        raise RigError(
            f"cannot lock it in {FOLDER}: {error.strerror}",
            f"не удаётся занять прибор через {FOLDER}: {error.strerror}",
        ) from None
