"""The errors that any instrument can have, with the same wording for all drivers."""

from drivers.clock import S
from drivers.errors import RigError


def not_followed(output: str, level: bool) -> RigError:
    return RigError(
        f"{output} should be {level:d} but reads back {not level:d}; "
        "has a watchdog or a protection tripped, or does its mode ignore commands?",
        f"{output}: должно быть {level:d}, читается {not level:d}; "
        "не сработал ли сторожевой таймер или защита, принимает ли прибор команды?",
    )


def no_connection() -> RigError:
    return RigError(
        "no connection; check that it is on, and its cable and url",
        "нет соединения; проверьте питание, кабель и url",
    )


class NoAnswer(RigError):
    """The instrument was silent. It did not refuse, and it did not send an invalid reply."""


def no_answer(timeout: int) -> RigError:
    return NoAnswer(
        f"no answer within {timeout / S:g} s; check its power, cable, address and line settings",
        f"нет ответа за {timeout / S:g} с; проверьте питание, кабель, адрес и настройки линии",
    )


def foreign_reply() -> RigError:
    return RigError(
        "the reply does not fit the request; is the adapter echoing, or another master on the bus?",
        "ответ не соответствует запросу; нет ли эха адаптера или второго ведущего на шине?",
    )


class Absent(RigError):
    """The instrument has no such register or object. It is not busy or broken."""


def nonsense(query: str, reply: str) -> RigError:
    return RigError(
        f"{query} got the answer {reply[:80]!r}", f"на {query} получен ответ {reply[:80]!r}"
    )


def wrong_instrument(identity: str, driver: str) -> RigError:
    return RigError(
        f"it calls itself {identity[:80]!r}, which is not for the driver {driver}",
        f"прибор назвался {identity[:80]!r}, что не подходит драйверу {driver}",
    )
