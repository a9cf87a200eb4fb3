"""The options that `run`, `check` and `watch` share, to fill in the protocol."""

import inspect
from collections.abc import Callable
from functools import wraps
from typing import Annotated, Any

import typer

_ONCE, _OFTEN = str | None, list[str] | None
_OPTIONS = {
    "operator": (_ONCE, "NAME", "Who runs the tests."),
    "serial": (_OFTEN, "[UNIT=]NUMBER", "A serial number; repeatable."),
    "condition": (_OFTEN, "NAME=VALUE", "Temperature, humidity...; repeatable."),
    "protocol_number": (_ONCE, "TEXT", "Under which the protocol is filed."),
    "basis": (_ONCE, "TEXT", "The order or programme for the tests."),
    "note": (_OFTEN, "TEXT", "A remark for the protocol; repeatable."),
}
_PARAMETERS = [
    inspect.Parameter(
        name,
        inspect.Parameter.KEYWORD_ONLY,
        default=None,
        annotation=Annotated[kind, typer.Option(metavar=metavar, help=text)],
    )
    for name, (kind, metavar, text) in _OPTIONS.items()
]


def stating(command: Callable[..., None]) -> Callable[..., None]:
    """Typer sees the options. The command gets them together, as its first parameter."""

    @wraps(command)
    def with_options(**values: Any) -> None:
        from rig.stated import Stated

        typed = {name: value for name in _OPTIONS if (value := values.pop(name)) is not None}
        command(Stated(**typed), **values)

    _, *own = inspect.signature(command).parameters.values()
    parameters = [*own, *_PARAMETERS]
    with_options.__dict__["__signature__"] = inspect.Signature(parameters)
    with_options.__annotations__ = {each.name: each.annotation for each in parameters}
    return with_options
