"""The decorators that make a function a problem, a protocol, a stream's or a node's algorithm."""
import functools
import inspect
import math
import sys
from typing import Any, Callable

from . import _native
from .answers import Answer, as_cut, as_number, as_share_of_cut
from .errors import InputError
from .nodes import Node
from .parties import Party
from .streams import Stream
from .toolkit import NumberedGraph

Function = Callable[..., Any]

TWO_PARTY, STREAM, CONGEST = "two-party", "stream", "congest"


def _flush_prints() -> None:
    """A party's process ends without Python's shutdown."""
    sys.stdout.flush()
    sys.stderr.flush()


class _Decorated:
    """Can still be called, so one method can be a step of another."""

    def __init__(self, function: Function, name: str | None) -> None:
        if not callable(function):
            raise InputError(f"a function is needed, not {function!r}")
        functools.update_wrapper(self, function, updated=())
        self.function = function
        self.name = name or str(getattr(function, "__name__", "own")).strip("<>")

    def __call__(self, *arguments: Any, **keywords: Any) -> Any:
        return self.function(*arguments, **keywords)

    def __repr__(self) -> str:
        return f"<menger {type(self).__name__.lower()} {self.name}>"


class Problem(_Decorated):
    """A function from the whole graph to a number."""

    def __init__(self, function: Function, factor: float = 1, name: str | None = None) -> None:
        super().__init__(function, name)
        if not 1 <= factor < math.inf:
            raise InputError(f"a factor is at least 1, as in 1.1 for 10%, not {factor}")
        self.factor = factor

    def solve(self, n: int, edges: _native.Edges) -> float:
        try:
            return as_number(self.function(NumberedGraph(n, edges)), self.name)
        finally:
            _flush_prints()


def as_problem(function: Function) -> Problem:
    return function if isinstance(function, Problem) else Problem(function)


class Method(_Decorated):
    """A protocol, a streaming algorithm or a node program, for `problem` or else a minimum cut."""

    def __init__(self, function: Function, model: str, problem: Function | None,
                 name: str | None) -> None:
        super().__init__(function, name)
        if inspect.iscoroutinefunction(function) != (model == CONGEST):
            raise InputError(f"{self.name}: a node program is an `async def`, and no other is")
        self.model = model
        self.problem = None if problem is None else as_problem(problem)

    def start(self, handle: Any) -> Any:
        """What the native part calls. For a node it returns a coroutine."""
        if self.model == CONGEST:
            return self._be_node(Node(handle))
        try:
            if self.model == STREAM:
                return self._checked(Stream(handle, self.function)._run())
            return self._checked(self.function(Party(handle)))
        finally:
            _flush_prints()

    async def _be_node(self, node: Node) -> tuple[Any, float]:
        return self._checked(await self.function(node))

    def _checked(self, returned: Any) -> tuple[Any, float]:
        answer = returned if isinstance(returned, Answer) else Answer(returned)
        if self.problem is not None:
            return as_number(answer.result, self.name), answer.error_bound
        convert = as_share_of_cut if self.model == CONGEST else as_cut
        return convert(answer.result, self.name), answer.error_bound


def _decorate(function: Function | None, make: Function, *arguments: Any) -> Any:
    return (lambda later: make(later, *arguments)) if function is None else make(function,
                                                                                 *arguments)


def problem(function: Function | None = None, *, factor: float = 1, name: str | None = None) -> Any:
    """Makes a function of a graph a problem, whose answers are right within `factor` either way.

    A plain function will do as `problem=` where the answer must be exact.
    """
    return _decorate(function, Problem, factor, name)


def protocol(function: Function | None = None, *, problem: Function | None = None,
             name: str | None = None) -> Any:
    """Makes a function of a `Party` a protocol. Both parties run it, and return the same answer.

    That is a number for a `problem`, and otherwise a minimum `Cut`, or None if there is no cut.
    """
    return _decorate(function, Method, TWO_PARTY, problem, name)


def streaming(function: Function | None = None, *, problem: Function | None = None,
              name: str | None = None) -> Any:
    """Makes a function of a `Stream` a streaming algorithm. It returns what a protocol does."""
    return _decorate(function, Method, STREAM, problem, name)


def node_program(function: Function | None = None, *, problem: Function | None = None,
                 name: str | None = None) -> Any:
    """Makes an `async def` of a `Node` a CONGEST algorithm. Every node runs it.

    For a `problem`, all return the same number. Otherwise each returns the size of a minimum cut
    and whether it is in that cut, or None if there is no cut.
    """
    return _decorate(function, Method, CONGEST, problem, name)
