"""Writing a file: it appears whole or not at all, and a failure is told in a sentence."""

from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from drivers.errors import InputError, RailrigError, RigError
from reports.model.journal import sync
from rig.storage.saved_run import is_evidence


@contextmanager
def writing_to(path: Path, kind: type[RailrigError] = RigError) -> Iterator[None]:
    """In mid-run a failure is the rig's. At a place that the user names, it is an `InputError`."""
    try:
        yield
    except OSError as error:
        why = error.strerror
        raise kind(f"cannot be written: {why}", f"не удаётся записать: {why}").at(path) from None


@contextmanager
def or_nothing(path: Path) -> Iterator[None]:
    """Half a file is of no use, and on a full disk the journal needs its room."""
    try:
        yield
    except BaseException:
        with suppress(OSError):  # the first failure is the one to tell
            path.unlink()
        raise


@contextmanager
def whole(path: Path) -> Iterator[Path]:
    """Gives a draft to write. A reader sees all of it or none, even after a power cut."""
    draft = path.parent / f"{path.name}.part"
    with or_nothing(draft):
        yield draft
        sync(draft)
        draft.replace(path)


@contextmanager
def output(path: Path) -> Iterator[Path]:
    """The same for a file that the user has named, which must not be one of a run's record."""
    with writing_to(path, InputError):
        if is_evidence(path):
            raise InputError(
                "is part of a run's record, which is never overwritten; name another file",
                "относится к записи прогона, она не перезаписывается; укажите другой файл",
            ).at(path)
        if path.exists() and not path.is_file():
            raise InputError(
                "is no ordinary file; name another", "это не обычный файл; укажите другой"
            ).at(path)
        path.parent.mkdir(parents=True, exist_ok=True)
        with whole(path.resolve()) as draft:
            yield draft
