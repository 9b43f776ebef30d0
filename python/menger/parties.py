"""What a protocol sees: its own edges, the question, and a channel that counts every bit."""
import functools
from typing import Any, Iterable, NoReturn, Sequence

from . import _native
from .answers import Cut, Query, as_cut
from .toolkit import NumberedGraph, Participant


class _Block:
    """Tells one who forgot the `with`."""

    def __getattr__(self, name: str) -> NoReturn:
        raise AttributeError(f"{name} belongs in `with party.send(phase) as out:` or "
                             "`with party.receive() as message:`")


class _Sending(_Block):
    def __init__(self, handle: _native.Party, phase: str) -> None:
        self._handle, self._phase = handle, phase

    def __enter__(self) -> _native.Writer:
        self._out = _native.Writer()
        return self._out

    def __exit__(self, failure: type[BaseException] | None, *details: Any) -> None:
        if failure is None:
            self._handle.send(self._phase, self._out)


class _Receiving(_Block):
    def __init__(self, handle: _native.Party) -> None:
        self._handle = handle

    def __enter__(self) -> _native.Reader:
        return self._handle.open_message()

    def __exit__(self, failure: type[BaseException] | None, *details: Any) -> None:
        # A message that stays open fails the run, so catching an error cannot reveal its length.
        if failure is None:
            self._handle.close_message()


class Party(Participant):
    """Alice or Bob. Both run the same function, and must return the same answer."""

    is_alice: bool
    disjoint: bool
    """The promise that no edge belongs to both parties."""

    def __init__(self, handle: _native.Party) -> None:
        self._handle: _native.Party = handle
        self.is_alice, self.n, self.seed, self.error, self.disjoint, query = handle.facts()
        self.role = "alice" if self.is_alice else "bob"
        self.query = Query(*query)

    @functools.cached_property
    def graph(self) -> NumberedGraph:
        """This party's edges, on all the vertices."""
        return NumberedGraph(self.n, self._handle.edges())

    @functools.cached_property
    def edges(self) -> list[tuple[int, int]]:
        """This party's edges, sorted, each with u < v."""
        return self.graph.adjacency.edges()

    @property
    def bits_so_far(self) -> int:
        """The bits sent, and those of messages read to their end."""
        return self._handle.bits_so_far()

    def send(self, phase: str) -> _Sending:
        """`with party.send(phase) as out:` sends what the block writes, as one message.

        The phase is for the accounts. The other party never sees it.
        """
        return _Sending(self._handle, phase)

    def receive(self) -> _Receiving:
        """`with party.receive() as message:` waits for one. The block must read all of it."""
        return _Receiving(self._handle)

    def solve(self, edges: Iterable[Sequence[int]]) -> Cut | None:
        """The exact answer to `query` in the graph of those edges, or None if it has no cut."""
        return as_cut(self._handle.solve(edges), "solve")

    def announce(self, cut: Cut | None) -> Cut | None:
        """Tells the cut to the other party, which calls `await_answer`, and returns it."""
        self._handle.announce(as_cut(cut, "the protocol"))
        return cut

    def await_answer(self) -> Cut | None:
        return as_cut(self._handle.await_answer(), "await_answer")
