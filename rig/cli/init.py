"""railrig init"""

from importlib.resources import files
from pathlib import Path

from drivers.common.text import Language, Text
from drivers.errors import InputError
from reports.formats.terminal import Terminal
from rig.storage.writing import writing_to

STARTER = Path(str(files("rig"))) / "starter"
_NEXT = Text(
    'Made {folder}. Try `railrig run "{folder}"`, or `pytest` in that folder.',
    'Создан проект {folder}. Запустите `railrig run "{folder}"` или `pytest` в этой папке.',
)


def init_command(folder: Path, language: Language) -> None:
    # The plan is kept as text, so that nothing takes it for a part of railrig.
    texts = {
        folder / str(path.relative_to(STARTER)).removesuffix(".txt"): path.read_text("utf-8")
        for path in STARTER.rglob("*.*")
    }
    with writing_to(folder, InputError):
        for path in filter(Path.exists, texts):
            raise InputError(
                "exists, and would be lost; name another folder",
                "файл уже есть и был бы потерян; укажите другую папку",
            ).at(path)
        for path, text in texts.items():
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_text(text, "utf-8")
    Terminal(language).say(_NEXT.format(folder=folder))
