"""One run at a time for each instrument address, between processes and users."""

import hashlib
import os
from contextlib import ExitStack, suppress
from pathlib import Path

from filelock import FileLock, Timeout

from drivers.errors import RigError

# Not the temporary folder of the environment, which differs from user to user.
FOLDER = Path(os.environ["PROGRAMDATA"] if os.name == "nt" else "/tmp") / "railrig-locks"


def claim(address: str, held: ExitStack) -> None:
    """The system lets go of the lock when the process dies, however it dies."""
    # Where the system has no locks, a file's being there is the lock. It needs a name of its own.
    name = hashlib.sha256(f"{FileLock.__name__} {address}".encode()).hexdigest()[:24]
    try:
        FOLDER.mkdir(exist_ok=True)
        with suppress(PermissionError):  # it is another user's, who has done this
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
