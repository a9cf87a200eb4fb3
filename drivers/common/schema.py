"""Checks a user's file against its model, and says what is wrong, where, and how to fix it."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Annotated, Any, TypeVar

from pydantic import (
    AfterValidator,
    BaseModel,
    ConfigDict,
    Field,
    GetCoreSchemaHandler,
    GetPydanticSchema,
    ValidationError,
    model_validator,
)
from pydantic_core import ErrorDetails, core_schema

from drivers.common.names import unknown
from drivers.common.text import Text
from drivers.common.yaml import Location, YamlFile
from drivers.errors import InputError

_WHOLE = Text("should be a whole number", "нужно целое число")
_NUMBER = Text("should be a number", "нужно число")
_YES_NO = Text("should be true or false", "нужно true или false")
_KEYS = Text("should be a set of `key: value` pairs", "нужен набор пар `ключ: значение`")
_PROBLEMS = {
    "missing": Text("is missing; add it", "не задан; добавьте его"),
    "int_parsing": _WHOLE,
    "int_type": _WHOLE,
    "float_parsing": _NUMBER,
    "float_type": _NUMBER,
    "finite_number": _NUMBER,
    "bool_parsing": _YES_NO,
    "bool_type": _YES_NO,
    "dict_type": _KEYS,
    "model_type": _KEYS,
    "list_type": Text("should be a list", "нужен список"),
    "string_type": Text("should be text", "нужен текст"),
    "path_type": Text("should be a file's name", "нужно имя файла"),
    "string_too_short": Text("should not be empty", "не должен быть пустым"),
    "too_short": Text("needs {min_length} or more items", "нужно элементов: от {min_length}"),
    "too_long": Text("takes {max_length} items at most", "элементов — не больше {max_length}"),
    "enum": Text("should be {expected}", "допустимо: {expected}"),
    "literal_error": Text("should be {expected}", "допустимо: {expected}"),
    "greater_than": Text("should be above {gt}", "должно быть больше {gt}"),
    "greater_than_equal": Text("should be at least {ge}", "должно быть не меньше {ge}"),
    "less_than": Text("should be below {lt}", "должно быть меньше {lt}"),
    "less_than_equal": Text("should be at most {le}", "должно быть не больше {le}"),
}


class KeyProblem(InputError):
    """An error of a whole section that is best shown at one of its keys."""

    key = ""

    @classmethod
    def of(cls, key: str, error: InputError) -> "KeyProblem":
        problem = cls(error.text)
        problem.key = key
        return problem


class Section(BaseModel):
    """A section of a user's file.

    Keys match in any case. An unknown key is an error, so that a misspelt one is not ignored.
    """

    model_config = ConfigDict(frozen=True)

    @model_validator(mode="before")
    @classmethod
    def _known_keys(cls, data: Any) -> Any:
        data = cls.from_short_form(data)
        if not isinstance(data, dict):
            return data
        known = [field.alias or name for name, field in cls.model_fields.items()]
        checked = {}
        for key, value in data.items():
            if key.lower() not in known and cls.model_config.get("extra") != "allow":
                raise KeyProblem.of(key, unknown(key, known, Text("key", "ключ")))
            if key.lower() in checked:
                twice = InputError(f"{key!r} is given twice", f"{key!r} задан дважды")
                raise KeyProblem.of(key, twice)
            if value is None:
                empty = InputError(f"{key!r} has no value", f"у {key!r} нет значения")
                raise KeyProblem.of(key, empty)
            checked[key.lower()] = value
        return checked

    @classmethod
    def from_short_form(cls, data: Any) -> Any:
        return data


class Translations(Section):
    """The form of a `Text` in a file: one string for both languages, or `en` and `ru`."""

    en: str
    ru: str

    @classmethod
    def from_short_form(cls, data: Any) -> Any:
        return {"en": data, "ru": data} if isinstance(data, str) else data


def _read_text(_: object, handler: GetCoreSchemaHandler) -> core_schema.CoreSchema:
    return core_schema.no_info_after_validator_function(
        lambda written: Text(written.en, written.ru),
        handler.generate_schema(Translations),
        serialization=core_schema.plain_serializer_function_ser_schema(vars),
    )


def known_format(version: int) -> int:
    if version != 1:
        raise InputError(
            f"this railrig reads format 1, not {version}; a newer one may be needed",
            f"эта версия railrig читает формат 1, а не {version}; возможно, нужна более новая",
        )
    return version


Name = Annotated[str, Field(min_length=1)]
WrittenText = Annotated[Text, GetPydanticSchema(_read_text)]
Format = Annotated[int, AfterValidator(known_format)]
_Model = TypeVar("_Model", bound=Section)


def validate(model: type[_Model], file: YamlFile, *location: str) -> _Model:
    """Checks the whole file, or the section at `location`."""
    data: Any = file.data
    for key in location:
        data = data[key] if key in data else next(v for k, v in data.items() if k.lower() == key)
    try:
        return model.model_validate(data)
    except ValidationError as invalid:
        details = invalid.errors()[0]
        raise _explain((*location, *details["loc"]), details, file) from None


def validate_entry(model: type[_Model], data: object) -> _Model:
    """Checks a section that comes from no file."""
    try:
        return model.model_validate(data)
    except ValidationError as invalid:
        details = invalid.errors()[0]
        raise _problem(details["loc"], details) from None


@contextmanager
def located(place: object) -> Iterator[None]:
    """Prefixes any InputError from the block with the place that caused it."""
    try:
        yield
    except InputError as error:
        raise error.at(place) from None


def _explain(location: Location, details: ErrorDetails, file: YamlFile) -> InputError:
    error = _problem(location, details)
    key = [error.key] if isinstance(error, KeyProblem) else []
    return error.at(file.place(*location, *key))


def _problem(location: Location, details: ErrorDetails) -> InputError:
    context = details.get("ctx", {})
    error = context.get("error")
    if isinstance(error, KeyProblem):
        return error
    if not isinstance(error, InputError):
        problem = _PROBLEMS.get(details["type"], Text("{message}", "{message}"))
        error = InputError(problem.format(message=details["msg"], **context))
    keys = [part for part in location if isinstance(part, str)]
    return error.at(keys[-1]) if keys else error
