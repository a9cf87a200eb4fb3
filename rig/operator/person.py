"""Puts prompts to the operator. An act is known only to lie between its asking and its answer."""

import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import NamedTuple

from drivers.clock import LONGEST, Interval, S
from drivers.common.text import Text
from drivers.errors import Unable
from rig.bench.bench import Bench
from rig.operator.glossary import Glossary
from rig.operator.prompt import CANNOT, DONE, OperatorUI, Prompt

BRISK, SLOW = 10 * S, 120 * S  # over each prompt: at the equipment, and across the site; assumed
_POLL = 0.005  # seconds


@dataclass(frozen=True)
class SimulatedOperator:
    """Does and sees everything rightly, at this pace. Only for a rehearsal, which is not kept."""

    pace: int = BRISK


class PromptContext(NamedTuple):
    """What emulated equipment shows, and the answer that it calls for."""

    shown: Text | None
    answer: str


class Exchange(NamedTuple):
    prompt: Prompt
    answer: str
    when: Interval  # from the asking to the answer: the act or the look lies between
    dwelt: int  # beyond what the act or the watching was to take


def answer_at(ui: OperatorUI, prompt: Prompt) -> str:
    """For while there is no bench to watch."""
    ui.show(prompt)
    try:
        while (answer := ui.answer()) is None:
            time.sleep(_POLL)
        return answer
    finally:
        ui.clear()


class Operator:
    def __init__(
        self,
        bench: Bench,
        ui: OperatorUI | SimulatedOperator,
        glossary: Glossary,
        twin: Bench | None,
    ) -> None:
        """The `twin` is the same emulated equipment with all wired, for a hand to act on."""
        self.glossary, self.twin = glossary, twin
        self.on_answer: Callable[[Exchange], None] = lambda _: None
        self.exchanges: list[Exchange] = []
        self.to_undo: dict[str, Text] = {}  # by terminal
        self.confirmed: dict[str, object] = {}  # the states that the last answer vouched for
        self._bench, self._ui = bench, ui

    @contextmanager
    def changing(self, name: str, undo: Text | None) -> Iterator[None]:
        """A change counts from its asking, and its undoing only from the answer."""
        if undo:
            self.to_undo[name] = undo
        yield
        if not undo:
            self.to_undo.pop(name, None)

    def act(
        self, text: Text, deed: Callable[[Bench], object], takes: int = 0, must: bool = False
    ) -> Interval:
        """What undoes an earlier act `must` be done, or the run stopped."""
        prompt = Prompt(text, [DONE] if must else [DONE, CANNOT])
        return self.ask(prompt, takes=takes, deed=deed).when

    def ask(
        self,
        prompt: Prompt,
        look: Callable[[Bench], PromptContext] = lambda _: PromptContext(None, DONE.key),
        takes: int = 0,
        deed: Callable[[Bench], object] = lambda _: None,
    ) -> Exchange:
        """`look` and `deed` are for emulated equipment. Raises Unable if the operator cannot."""
        bench = self._bench
        bench.check()
        asked, self.confirmed = bench.clock.now(), {}
        if self.twin:
            answer, dwelt = self._in_virtual_time(self.twin, prompt, look, deed), 0
        else:
            answer = self._in_real_time(prompt, asked + LONGEST) or ""
            dwelt = bench.clock.now() - asked - takes
        exchange = Exchange(prompt, answer, Interval(asked, bench.clock.now()), dwelt)
        self.exchanges.append(exchange)
        self.on_answer(exchange)
        if answer == CANNOT.key:
            en, ru = prompt.text.en, prompt.text.ru
            raise Unable(f"the operator could not do this: {en}", f"оператор не смог: {ru}")
        return exchange

    def tell(self, text: Text, until: int) -> None:
        """It stays before the operator until then, and needs no answer."""
        if self.twin or until <= self._bench.clock.now():
            self._bench.wait(until)
        else:
            self._in_real_time(Prompt(text, []), until)

    def _in_real_time(self, prompt: Prompt, until: int) -> str | None:
        """A lost instrument or the stop button ends the waiting."""
        ui, answer = self._ui, None
        assert not isinstance(ui, SimulatedOperator)

        def answered() -> bool:
            nonlocal answer
            return (answer := ui.answer()) is not None

        ui.show(prompt)
        try:
            self._bench.wait(until, answered)
        finally:
            ui.clear()
        return answer

    def _in_virtual_time(
        self,
        twin: Bench,
        prompt: Prompt,
        look: Callable[[Bench], PromptContext],
        deed: Callable[[Bench], object],
    ) -> str:
        """Time stands still for a person's answer, and passes before and after it."""
        ui = self._ui
        half = (ui.pace if isinstance(ui, SimulatedOperator) else BRISK) // 2
        twin.wait(twin.clock.now() + half)
        scene = look(twin)
        if isinstance(ui, SimulatedOperator):
            answer = scene.answer
        else:
            answer = answer_at(ui, Prompt(prompt.text, prompt.choices, prompt.entry, scene.shown))
        if answer != CANNOT.key:
            deed(twin)
        twin.wait(twin.clock.now() + half)
        return answer


def operator_of(bench: Bench) -> Operator:
    """Of a bench that has one."""
    assert isinstance(bench.share.operator, Operator)
    return bench.share.operator
