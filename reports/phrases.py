"""What every report says about a run, in the same words."""

from reports.record import Record
from reports.text import Text

REQUIREMENT = Text("Requirement", "Требование")
SITE = Text("Site", "Объект")
CLAUSE = Text("Clause", "Пункт")
LIMIT = Text("Limit", "Норма")
MEASURED = Text("Measured", "Измерено")
VERDICT = Text("Verdict", "Результат")
ASSUMED = Text("Assumed", "Допущение")
NOTE = Text("Note", "Примечание")
NOT_COUNTED = Text("Not counted", "Не учитывается")
INSTRUMENT = Text("Instrument", "Прибор")
LEFT = Text("Equipment left", "Состояние аппаратуры")

EQUIPMENT = {
    "emulated": Text(
        "Emulated equipment: a model built from the manual, not a real unit",
        "Эмуляция: модель по руководству, а не реальная аппаратура",
    ),
    "real": Text("Real equipment", "Реальная аппаратура"),
    "recording": Text("A recording", "Запись"),
}
OUTPUTS = {
    "safe": Text(
        "All outputs are de-energised, confirmed by read-back",
        "Все выходы обесточены, что подтверждено обратным чтением",
    ),
    "unconfirmed": Text(
        "THE OUTPUTS ARE NOT CONFIRMED SAFE. Switch the bench off by hand",
        "ОБЕСТОЧИВАНИЕ ВЫХОДОВ НЕ ПОДТВЕРЖДЕНО. Отключите стенд вручную",
    ),
}


def conditions(record: Record) -> list[tuple[Text, str]]:
    source = Text("File", "Файл") if record.equipment == "recording" else Text("Bench", "Стенд")
    rows = [
        (source, record.source),
        (Text("Seed", "Экземпляр (seed)"), record.seed),
        (Text("Seeded defect", "Внесённый дефект"), record.defect),
    ]
    return [(label, str(value)) for label, value in rows if value is not None]


def left(record: Record) -> Text | None:
    """Only a real bench outlives its test."""
    states = [test.left for test in record.tests if test.left]
    return states[-1] if states and record.outputs != "none" else None
