"""What every report says about a run, in the same words."""

from collections import Counter
from collections.abc import Mapping

from reports.record import Code, Figure, Record, Result
from reports.text import Text, day_and_time, duration
from reports.verdict import Verdict

REQUIREMENT = Text("Requirement", "Требование")
SITE = Text("Site", "Объект")
CLAUSE = Text("Clause", "Пункт")
LIMIT = Text("Limit", "Норма")
MEASURED = Text("Measured", "Измерено")
VERDICT = Text("Verdict", "Результат")
ASSUMED = Text("Assumed", "Допущение")
NOTE = Text("Note", "Примечание")
NOT_COUNTED = Text("Not counted", "Не учитывается")
CHECKS = Text("{met} of {count} checks met", "выполнено условий: {met} из {count}")
RIV = {
    True: Text("РИВ is needed before a reset", "перед сбросом нужна кнопка РИВ"),
    False: Text("no РИВ is needed", "РИВ не требуется"),
}
INSTRUMENT = Text("Instrument", "Прибор")
DIAGRAM = Text("Timing diagram", "Временная диаграмма")
FIGURES = Text("Limit and result", "Норма и измеренное значение")
DIGESTS = Text("SHA-256 digests of the files", "Контрольные суммы файлов (SHA-256)")
TEST = Text("Test", "Проверка")
RULE = Text("Rule", "Правило")
OPERATOR = Text("Operator", "Испытания провёл")
LABORATORY = Text("Laboratory", "Лаборатория")
SERIAL = Text("Serial number", "Заводской номер")
BASIS = Text("Basis", "Основание")
LEFT = Text("Equipment left", "Состояние аппаратуры")

EQUIPMENT = {
    "emulated": Text(
        "Emulated equipment: a model built from the manual, not a real unit",
        "Эмуляция: модель по руководству, а не реальная аппаратура",
    ),
    "real": Text("Real equipment", "Реальная аппаратура"),
    "recording": Text("A recording", "Запись"),
}
DECISION_RULE = Text(
    "Each change of a signal is known only to lie between two instants, and each reading to within "
    "its instrument's accuracy, so each result is a range. It passes if the whole range is within "
    "the limits, which are inclusive. It fails if the whole range is outside them. Otherwise it is "
    "inconclusive. A requirement takes the worst verdict of its tests, and never passes without a "
    "measurement.",
    "Момент каждого изменения сигнала известен лишь с точностью до интервала, а показание прибора "
    "— в пределах его погрешности, поэтому каждый результат является диапазоном. Он соответствует "
    "норме, если целиком лежит в её пределах (включая границы), и не соответствует, если целиком "
    "лежит вне их; иначе результат не определён. Требованию присваивается худший из результатов "
    "его проверок; без измерения соответствие не признаётся.",
)
LEGEND = Text(
    "In the diagrams the green band is the limit, amber the interval of an edge, grey a blind "
    "spell. Stimuli are blue, faults purple, trains brown.",
    "На диаграммах зелёная полоса — норма, жёлтая — интервал фронта, серая — нет данных. "
    "Воздействия показаны синим, неисправности — лиловым, поезда — коричневым.",
)
NO_CERTIFICATE = Text(
    "This document is no safety certification.", "Документ не является подтверждением безопасности."
)
ROLES = {
    "catalogue": Text("Catalogue", "Каталог требований"),
    "site": SITE,
    "bench": Text("Bench", "Стенд"),
    "rules": Text("Rules", "Правила"),
    "recording": Text("Recording", "Запись"),
}
_BENCHES = {
    "emulated": Text("emulated", "эмулятор"),
    "coarse": Text("coarse", "эмулятор с медленным опросом"),
    "continuous": Text("continuous", "эмулятор, общий для всех проверок"),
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


Row = tuple[Text, Text]


def given(*rows: tuple[Text, object]) -> list[Row]:
    """Those that have a value."""
    return [(k, v if isinstance(v, Text) else Text.same(str(v))) for k, v in rows if v is not None]


def setting(record: Record) -> list[Row]:
    source = Text("File", "Файл") if record.equipment == "recording" else ROLES["bench"]
    built_in = _BENCHES.get(record.source or "") if record.seed is not None else None
    return given(
        (source, built_in or record.source),
        (Text("Seed", "Экземпляр модели"), record.seed),
        (Text("Seeded defect", "Внесённый дефект"), record.defect),
    )


def sites(record: Record) -> list[Row]:
    named = ((Text.same(f"{site.name} ({site.system})"), site.about) for site in record.sites)
    return [(SITE, Text.join(". ", filter(None, texts))) for texts in named]


def serials(record: Record) -> list[Row]:
    texts = [
        serial.text.noting(Text.same(serial.site))
        if serial.site and len(record.sites) > 1
        else serial.text
        for serial in record.particulars.serial_numbers
    ]
    return [(SERIAL, Text.join("; ", texts))] if texts else []


def times(record: Record) -> list[Row]:
    return given(
        (Text("Started", "Начало"), day_and_time(record.started)),
        (Text("Finished", "Окончание"), record.finished and day_and_time(record.finished)),
        (
            Text("Equipment time", "Время работы аппаратуры"),
            duration(record.equipment_time),
        ),
    )


def conditions(record: Record) -> list[Row]:
    """As the operator stated them."""
    stated = record.particulars
    return given(
        *((Text.same(name), value) for name, value in stated.conditions.items()),
        *((NOTE, note) for note in stated.notes),
    )


def filing(record: Record) -> list[Row]:
    stated = record.particulars
    return given(
        (Text("Protocol No.", "Протокол №"), stated.protocol_number),
        (BASIS, stated.basis),
        (LABORATORY, stated.laboratory),
        (OPERATOR, stated.operator),
    )


def environment(record: Record) -> list[Row]:
    """For Allure and JUnit."""
    run = given(
        (VERDICT, record.verdict.label),
        (Text("Equipment", "Аппаратура"), EQUIPMENT[record.equipment]),
        (Text.same("railrig"), record.railrig),
    )
    return [*run, *serials(record), *filing(record), *setting(record), *conditions(record)]


def told(code: Code) -> Text:
    return Text.join("; ", [code.meaning, RIV[code.riv], code.remedy])


def coverage(record: Record) -> Text:
    counts = (Text.join(" — ", [v.label, Text.same(str(count))]) for v, count in tally(record))
    total = Text("Requirements: {n}", "Требований: {n}").format(n=len(record.requirements))
    sentences = [total.noting(Text.join(", ", counts)) if record.requirements else total]
    if left_out := len(_unselected(record)):
        template = Text("Not selected for this run: {n}", "Не выбрано для этого прогона: {n}")
        sentences.append(template.format(n=left_out))
    return Text.join("", [Text.join(". ", sentences), Text.same(".")])


def not_selected(record: Record) -> list[tuple[str, Text]]:
    names = ", ".join(_unselected(record))
    return [(names, Text("not selected for this run", "не выбрано для этого прогона"))] * bool(
        names
    )


def _unselected(record: Record) -> list[str]:
    listed = {r.key for r in record.requirements} | {(a.id, a.site) for a in record.not_counted}
    every = ((name, site.name) for site in record.sites for name in site.requirements)
    return [named(record, *key) for key in every if key not in listed]


def tally(record: Record) -> list[tuple[Verdict, int]]:
    """How many requirements have each verdict, the worst first."""
    counts = Counter(result.verdict for result in record.requirements)
    return [(verdict, counts[verdict]) for verdict in reversed(Verdict) if counts[verdict]]


def named(record: Record, requirement: str, site: str | None) -> str:
    return f"{requirement} ({site})" if site and len(record.sites) > 1 else requirement


def undecided(record: Record, *verdicts: Verdict) -> list[tuple[list[Result], Text]]:
    """The requirements with these verdicts: each reason once, with all that it holds for."""
    groups: dict[Text, list[Result]] = {}
    for result in record.requirements:
        if result.verdict in verdicts:
            reason = Text.join("; ", result.reasons)
            groups.setdefault(Text.join(": ", [result.verdict.label, reason]), []).append(result)
    return [(results, reason) for reason, results in groups.items()]


def left(record: Record) -> Text | None:
    """Only a real bench outlives its test."""
    states = [test.left for test in record.tests if test.left]
    return states[-1] if states and record.outputs != "none" else None


def figures(result: Result) -> list[tuple[Text | None, Text | None]]:
    """Each limit that it was judged by and what was measured, then how many other checks it had."""
    rows: list[tuple[Text | None, Text | None]]
    rows = [(figure.limit.label, figure.found) for figure in judged_by(result)]
    if others := checks(result):
        rows.append((None, others))
    return rows or [(None, None)]


def judged_by(result: Result) -> list[Figure]:
    return [figure for figure in result.figures if figure.number or figure.limit is result.limit]


def checks(result: Result) -> Text | None:
    """Those that have no figure in the catalogue."""
    verdicts = [m.verdict for m in result.measurements if m.limit and not m.limit.name]
    return (
        CHECKS.format(met=verdicts.count(Verdict.PASS), count=len(verdicts)) if verdicts else None
    )


def remarks(result: Result) -> list[Row]:
    """All that is said of it beside its figures."""
    return given(
        (RULE, result.rule),
        *((result.verdict.label, reason) for reason in result.reasons),
        *((ASSUMED, text) for text in result.assumptions),
        *((ASSUMED, text) for text in assumed_limits(result)),
        *((NOTE, note) for note in result.notes),
    )


def digests(record: Record, seals: Mapping[str, str]) -> list[Row]:
    """The record, which holds the digest of each trace, and then what the run was made from."""
    files = ((Text.join(": ", [ROLES[f.role], Text.same(f.name)]), f.sha256) for f in record.files)
    return given(*((Text.same(name), digest) for name, digest in seals.items()), *files)


def assumed_limits(result: Result) -> list[Text]:
    """Those that shaped its stimuli, and so stand in no row of figures."""
    return [
        f.limit.label for f in result.figures if f.limit.assumed and f.limit.name and not f.number
    ]


def not_counted(record: Record) -> list[tuple[str, Text]]:
    """Each reason once, with its requirements."""
    ids: dict[Text, list[str]] = {}
    for aside in record.not_counted:
        ids.setdefault(aside.reason, []).append(named(record, aside.id, aside.site))
    return [(", ".join(names), reason) for reason, names in ids.items()]
