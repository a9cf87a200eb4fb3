"""НЗС: a ПЛР that has failed stays out of work (1.2.3.2.11.6, 2.3.4.3)."""

from collections.abc import Callable

from rig import Rig, for_each, requirement
from testplans.esso_m.procedures import Post
from testplans.esso_m.procedures.board import Board
from testplans.esso_m.procedures.bounds import TOO_SHORT, play, single
from testplans.esso_m.procedures.commands import AUTOMATIC, QUIET
from testplans.esso_m.procedures.states import (
    BOTH_OPEN,
    FREE,
    IRREVERSIBLE,
    NOT_FREE,
    RELAYS_ON,
    UNCONFIRMED,
    UNPOWERED,
)

pytestmark = [requirement("ESSO-IRREVERSIBLE"), for_each("kind")]


def _expect_for_good(rig: Rig, post: Post, board: Board) -> None:
    """Whatever the staff try, with the fault gone."""
    failed = rig.mark()
    for restarted in False, True:
        if restarted:
            board.restart()
        tried = rig.mark()
        post.confirm(board.name)
        rig.wait(QUIET)
        post.reset(board.name)
        rig.press(board["АВ"], hold=2 * AUTOMATIC)
        board.expect_kept(IRREVERSIBLE, since=tried)
    board.expect_held(BOTH_OPEN, 0, failed)


def _replace(rig: Rig, board: Board) -> None:
    rig.inject(board["ЗАМЕНА"])
    board.expect(UNPOWERED)
    board.await_start(rig.inject(board["ЗАМЕНА"], False))
    board.expect(UNCONFIRMED)


def test_only_a_new_board_helps(rig: Rig, post: Post, kind: str) -> None:
    board = Board(rig, post, kind)
    board.begin("САМОТЕСТ", "ЗАМЕНА", "АВ", restarts=True)
    injected = rig.inject(board["САМОТЕСТ"])
    board.expect(IRREVERSIBLE, since=injected)
    post.expect_held(RELAYS_ON, post.neighbours(board.name), since=injected)
    rig.inject(board["САМОТЕСТ"], False)
    _expect_for_good(rig, post, board)
    _replace(rig, board)
    post.confirm(board.name)
    rig.wait(QUIET)
    board.expect(FREE, since=post.reset(board.name))


def test_from_every_other_state(rig: Rig, post: Post, kind: str) -> None:
    board = Board(rig, post, kind)
    board.begin("САМОТЕСТ", "ЗАМЕНА", "CONFIRM", wheels=True, restarts=True)

    def confirm() -> None:
        post.confirm(board.name)

    def reset() -> None:
        post.reset(board.name)

    def misuse() -> None:
        play(rig, board["CONFIRM"], single(rig, TOO_SHORT))

    ways: list[list[Callable[[], None]]] = [
        [],
        [confirm],
        [confirm, reset, board.occupy],
        [confirm, reset, misuse],
    ]
    for steps in ways:
        _replace(rig, board)
        for step in steps:
            step()
            rig.wait(rig.longest("reaction"))
        board.expect(IRREVERSIBLE, since=rig.inject(board["САМОТЕСТ"]))
        rig.inject(board["САМОТЕСТ"], False)

    _replace(rig, board)
    board.start_with("САМОТЕСТ")
    board.expect(IRREVERSIBLE)


def test_welded_relay(rig: Rig, post: Post, kind: str) -> None:
    """It can show only when the relay should release."""
    board = Board(rig, post, kind)
    board.begin("ЗАЛИПАНИЕ", "ЗАМЕНА", "АВ", wheels=True, restarts=True)
    rig.inject(board["ЗАЛИПАНИЕ"])
    board.expect(NOT_FREE, "occupying", post.occupy(board.name))
    board.expect(IRREVERSIBLE)
    rig.inject(board["ЗАЛИПАНИЕ"], False)
    _expect_for_good(rig, post, board)
