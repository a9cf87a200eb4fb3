"""Which parts of the models a run executes. Each notes itself, at a fraction of a tracer's cost."""

import ast
import builtins
import re
from typing import NamedTuple

from benchmarks.mutation.loading import load
from benchmarks.mutation.mutants import Mutant, Position, model_files, source

_REACHED: set[int] = set()


class Spot(NamedTuple):
    """A statement of a function, or a part of an expression that need not be evaluated."""

    file: str
    start: Position
    end: Position
    text: str  # without the statements that it holds


class Probes:
    """A copy of the models that records which spots run. A set of spots is an integer bit mask."""

    def __init__(self) -> None:
        self.spots: list[Spot] = []
        builtins.__reached__ = _REACHED.add
        trees = {file: _Planter(file, self.spots).planted() for file in model_files()}
        self.assemble = load({file: compile(tree, file, "exec") for file, tree in trees.items()})

    def reached(self) -> int:
        """The spots that have run since the last call."""
        spots = sum(1 << number for number in _REACHED)
        _REACHED.clear()
        return spots

    def around(self, mutant: Mutant) -> tuple[int, int]:
        """The spots by which a run may meet the mutant, and those by which it most likely does."""
        own = [(n, spot) for n, spot in enumerate(self.spots) if spot.file == mutant.file]
        holding = [(s.start, n) for n, s in own if s.start <= mutant.start and mutant.end <= s.end]
        if holding:
            return (1 << max(holding)[1],) * 2
        # A constant or a default is met where its name is, or by way of another in its file.
        names = re.compile(rf"\b({'|'.join(_names_defined_at(mutant))})\b")
        users = sum(1 << n for n, spot in enumerate(self.spots) if names.search(spot.text))
        return (users | sum(1 << n for n, _ in own)) or -1, users


def _names_defined_at(mutant: Mutant) -> list[str]:
    names = [mutant.scope.rpartition(".")[2]] if mutant.scope else []
    for node in ast.walk(ast.parse(source(mutant.file))):
        is_assignment = isinstance(node, ast.Assign | ast.AnnAssign)
        if is_assignment and node.lineno <= mutant.start[0] <= node.end_lineno:
            stored = (n for n in ast.walk(node) if isinstance(getattr(n, "ctx", 0), ast.Store))
            names += [each.id for each in stored if isinstance(each, ast.Name)]
            if isinstance(node, ast.Assign) and mutant.scope:  # no field, to be filled by its class
                del names[0]
    return names


class _Planter(ast.NodeTransformer):
    def __init__(self, file: str, spots: list[Spot]) -> None:
        self._file, self._spots, self._depth = file, spots, 0
        self._lines = source(file).splitlines()

    def planted(self) -> ast.Module:
        return ast.fix_missing_locations(self.visit(ast.parse(source(self._file))))

    def visit(self, node: ast.AST) -> ast.AST | list[ast.AST]:
        is_run = self._depth and isinstance(node, ast.stmt)
        probe = self._probe(node) if is_run else None
        self._depth += isinstance(node, ast.FunctionDef)
        self.generic_visit(node)
        self._depth -= isinstance(node, ast.FunctionDef)
        if isinstance(node, ast.Lambda | ast.IfExp):
            node.body = self._noted(node.body)
        if isinstance(node, ast.IfExp):
            node.orelse = self._noted(node.orelse)
        if isinstance(node, ast.BoolOp):
            node.values[1:] = map(self._noted, node.values[1:])
        return [ast.Expr(probe), node] if probe else node

    def _noted(self, node: ast.expr) -> ast.expr:
        return ast.copy_location(ast.BoolOp(ast.Or(), [self._probe(node), node]), node)

    def _probe(self, node: ast.AST) -> ast.Call:
        start = self._position(node.lineno, node.col_offset)
        end = self._position(node.end_lineno, node.end_col_offset)
        body = getattr(node, "body", None)
        last = body[0].lineno - 1 if isinstance(body, list) else node.end_lineno
        self._spots.append(Spot(self._file, start, end, " ".join(self._lines[start[0] - 1 : last])))
        number = ast.Constant(len(self._spots) - 1)
        return ast.Call(ast.Name("__reached__", ast.Load()), [number], [])

    def _position(self, line: int, octets: int) -> Position:
        return line, len(self._lines[line - 1].encode()[:octets].decode())
