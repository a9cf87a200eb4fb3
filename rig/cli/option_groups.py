"""Options that several commands share. Typer sees each one, and the command gets them together."""

import inspect
from collections.abc import Callable, Mapping
from functools import wraps
from typing import Annotated, Any, Literal

import typer

Command = Callable[..., None]
Given = dict[str, Any]  # the options that were typed, by name
_ONCE, _OFTEN = str | None, list[str] | None


def _group(
    parameter: str,
    options: Mapping[str, tuple[object, str | None, str]],
    make: Callable[..., object],
) -> Callable[[Command], Command]:
    added = [
        inspect.Parameter(
            name,
            inspect.Parameter.KEYWORD_ONLY,
            default=None,
            annotation=Annotated[kind, typer.Option(metavar=metavar, help=text)],
        )
        for name, (kind, metavar, text) in options.items()
    ]

    def with_group(command: Command) -> Command:
        @wraps(command)
        def with_options(**values: Any) -> None:
            given = {name: value for name in options if (value := values.pop(name)) is not None}
            command(**{parameter: make(**given)}, **values)

        own = [p for p in inspect.signature(command).parameters.values() if p.name != parameter]
        with_options.__dict__["__signature__"] = inspect.Signature([*own, *added])
        with_options.__annotations__ = {each.name: each.annotation for each in (*own, *added)}
        return with_options

    return with_group


def _stated(**given: Any) -> object:
    from rig.stated import Stated

    return Stated(**given)


stating = _group(
    "stated",
    {
        "operator": (_ONCE, "NAME", "Who runs the tests."),
        "serial": (_OFTEN, "[UNIT=]NUMBER", "A serial number; repeatable."),
        "condition": (_OFTEN, "NAME=VALUE", "Temperature, humidity...; repeatable."),
        "protocol_number": (_ONCE, "TEXT", "Under which the protocol is filed."),
        "basis": (_ONCE, "TEXT", "The order or programme for the tests."),
        "note": (_OFTEN, "TEXT", "A remark for the protocol; repeatable."),
    },
    _stated,
)

reading = _group(
    "given",
    {
        "map": (_OFTEN, "SIGNAL=[~]CHANNEL|FILE", "Name a channel, with ~ inverted; repeatable."),
        "threshold": (_OFTEN, "CHANNEL=LOW..HIGH", "Of an analogue channel; repeatable."),
        "resolution": (_ONCE, "TIME", "If coarser than the file says."),
        "time_unit": (_ONCE, "UNIT", "If the file states none: ms, us..."),
        "sample_rate": (_ONCE, "RATE", "If the file states none: 1kHz, 1MHz..."),
        "encoding": (_ONCE, "NAME", "If it is unclear: cp1251, cp866..."),
        "sheet": (_ONCE, "NAME", "If a workbook has several tables."),
        "time_column": (_ONCE, "NAME", "If a table's header does not show it."),
        "rows": (Literal["samples", "changes"] | None, None, "What a table has a row for."),
        "decimal": (Literal["comma", "point"] | None, None, "The mark in a time like 1,500."),
        "date_order": (Literal["dmy", "mdy"] | None, None, "Of a date like 01/02/27."),
    },
    dict,
)
