"""What every report says about a run, in the same words."""

from collections import Counter

from reports.record import Record, Result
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
CHECKS = Text("{count} checks", "проверок: {count}")
RIV = {
    True: Text("РИВ is needed before a reset", "перед сбросом нужна кнопка РИВ"),
    False: Text("no РИВ is needed", "РИВ не требуется"),
}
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
        (Text("Places (tests on each)", "Места (проверок на каждом)"), _places(record)),
        (Text("Seed", "Экземпляр (seed)"), record.seed),
        (Text("Seeded defect", "Внесённый дефект"), record.defect),
    ]
    return [(label, str(value)) for label, value in rows if value is not None]


def left(record: Record) -> Text | None:
    """Only a real bench outlives its test."""
    states = {test.place: test.left for test in record.tests if test.left}
    told = [Text.join(": ", [Text.same(p), s]) if p else s for p, s in states.items()]
    return Text.join("; ", told) if told and record.outputs != "none" else None


def _places(record: Record) -> str | None:
    tests = Counter(test.place for test in record.tests if test.place)
    return ", ".join(f"{place} ({count})" for place, count in sorted(tests.items())) or None


def figures(result: Result) -> list[tuple[Text | None, Text | None]]:
    """Each limit that it was judged by and what was measured, then how many other checks it had."""
    shown = [f for f in result.figures if f.number or f.limit is result.limit]
    rows: list[tuple[Text | None, Text | None]] = [(f.limit.label, f.found) for f in shown]
    if rest := len(result.measurements) - sum(figure.number for figure in shown):
        rows.append((None, CHECKS.format(count=rest)))
    return rows or [(None, None)]


def assumed_limits(result: Result) -> list[Text]:
    """Those that shaped its stimuli, and so stand in no row of figures."""
    return [
        f.limit.label for f in result.figures if f.limit.assumed and f.limit.name and not f.number
    ]


def not_counted(record: Record) -> list[tuple[str, Text]]:
    """Each reason once, with its requirements."""
    ids: dict[Text, list[str]] = {}
    for aside in record.not_counted:
        site = f" ({aside.site})" if aside.site and len(record.sites) > 1 else ""
        ids.setdefault(aside.reason, []).append(aside.id + site)
    return [(", ".join(names), reason) for reason, names in ids.items()]
