"""What a node's program sees: its own links and mail, and the parts that talk along a BFS tree."""
import enum
import functools
import types
from typing import Any, Generator, Iterable, NamedTuple

from . import _native
from ._native import Mail, Tree
from .errors import InputError
from .toolkit import Participant

_ANY_PORT = 2**32 - 1
_NEVER = 2**64 - 1
_FOLDS = ("sum", "min", "max", "or", "xor")


class _Await(enum.IntEnum):
    """What the native driver is asked to wait for."""

    WAIT = 1
    SLEEP = 2
    PHASE = 3
    BUILD_TREE = 4
    CONVERGECAST = 5
    COMBINE = 6
    BROADCAST = 7
    BARRIER = 8
    UPCAST = 9
    DOWNCAST = 10


@types.coroutine
def _request(*request: Any) -> Generator[Any, Any, Any]:
    reply = yield request
    if isinstance(reply, BaseException):
        raise reply
    return reply


def _fitting(value: Any, bits: int) -> int:
    number: int = int(value) if isinstance(value, bool) else value.__index__()
    if not 0 <= number < 1 << bits:
        raise InputError(f"{number} does not fit in {bits} bits")
    return number


def _time(until: int | None) -> int:
    return _NEVER if until is None else _fitting(max(until, 0), 64)


async def _along(part: _Await, tree: Tree, values: list[int], fields: list[tuple[int, str]],
                 most: int = 0) -> list[int]:
    if not isinstance(tree, Tree):
        raise InputError("the tree must be the result of `await node.build_tree()`")
    for bits, fold in fields:
        if bits not in range(1, 65) or fold not in _FOLDS:
            raise InputError(f"a field has 1 to 64 bits and a fold among {', '.join(_FOLDS)}, "
                             f"not {bits} and {fold!r}")
    numbers: list[int] = await _request(part, _fitting(most, 62), tree, values,
                                        [(bits, _FOLDS.index(fold)) for bits, fold in fields])
    return numbers


async def _fold(part: _Await, tree: Tree, own: Any, bits: int, fold: str) -> Any:
    is_many = isinstance(own, Iterable)
    values = [_fitting(value, bits) for value in (own if is_many else [own])]
    folds = await _along(part, tree, values, [(bits, fold)] * len(values))
    return folds if is_many else folds[0]


class Question(NamedTuple):
    """Which cut is wanted, and what this node is told about itself."""

    kind: str
    """"global", "sink" or "st"."""
    at_least: int | None
    is_source: bool
    is_target: bool
    is_sink: bool


class OpenPhase(_native.OpenPhase):
    """Has `send(port, content, bits, rank)`, `take()` and `is_over`. See `Node.open_phase`."""

    async def wait(self, is_done: bool, until: int | None = None) -> None:
        """Sends what the links have room for, and waits for mail or for that time at most."""
        await _request(_Await.PHASE, _time(until), self, int(bool(is_done)))


class Node(_native.Node, Participant):
    """One vertex of the network. Its links are the ports 0 to `degree` - 1.

    All nodes must call a part of the tree, such as `combine`, together and with the same widths.
    """

    id: int
    neighbours: list[int]
    """Their ids, increasing, by port."""
    id_bits: int
    """⌈log2 n⌉, and at least 1."""
    link_bits: int
    """What a link carries in a round, each way."""

    def __init__(self, lease: _native.NodeLease) -> None:
        _native.Node.__init__(self, lease)
        (self.id, self.n, self.neighbours, self.seed, self.error, self.id_bits,
         self.link_bits) = self._facts()
        self.degree = len(self.neighbours)

    def _add_note(self, *note: Any) -> None:
        self.add_note(*note)

    @functools.cached_property
    def question(self) -> Question:
        return Question(*self._question())

    @types.coroutine
    def receive(self, port: int | None = None) -> Generator[Any, Any, Mail]:
        """To be awaited: the next mail from any port, or from that one."""
        if port is not None and not 0 <= port < self.degree:
            raise InputError(f"a node of degree {self.degree} has no port {port}")
        mail: Mail = yield _ANY_PORT if port is None else int(port)
        return mail

    async def wait(self, until: int | None = None) -> None:
        """Until there is mail, or until that round."""
        await _request(_Await.WAIT, _time(until))

    async def sleep_until(self, time: int) -> None:
        """Until that round, whatever arrives."""
        await _request(_Await.SLEEP, _time(time))

    async def build_tree(self) -> Tree:
        """Elects a root, and grows a BFS tree from it. All nodes start in one round."""
        tree: Tree = await _request(_Await.BUILD_TREE, 0)
        return tree

    async def convergecast(self, tree: Tree, own: Any, bits: int, fold: str = "sum") -> Any:
        """The "sum", "min", "max", "or" or "xor" over this node's subtree.

        `own` is a number, or a list of them, which are pipelined. A sum wraps around at `bits`.
        """
        return await _fold(_Await.CONVERGECAST, tree, own, bits, fold)

    async def combine(self, tree: Tree, own: Any, bits: int, fold: str = "sum") -> Any:
        """The same over the whole network, for every node. All return in the same round."""
        return await _fold(_Await.COMBINE, tree, own, bits, fold)

    async def broadcast(self, tree: Tree, value: int | None, bits: int) -> int:
        """The root's value. That of any other node is ignored."""
        own = _fitting(value, bits) if tree.is_root else 0
        return (await _along(_Await.BROADCAST, tree, [own], [(bits, "sum")]))[0]

    async def barrier(self, tree: Tree) -> None:
        """Returns, in the same round everywhere, when all nodes have called it."""
        await _along(_Await.BARRIER, tree, [], [])

    async def upcast(self, tree: Tree, items: Iterable[int], bits: int) -> list[int]:
        """Pipelines everyone's items to the root. The others get an empty list."""
        values = [_fitting(item, bits) for item in items]
        return await _along(_Await.UPCAST, tree, values, [(bits, "sum")])

    async def downcast(self, tree: Tree, items: Iterable[int], bits: int, most: int) -> list[int]:
        """Pipelines the root's items, at most `most` of them, to everyone."""
        values = [_fitting(item, bits) for item in items] if tree.is_root else []
        if len(values) > most:
            raise InputError(f"the root has {len(values)} items, and at most {most} were agreed")
        return await _along(_Await.DOWNCAST, tree, values, [(bits, "sum")], most)

    def open_phase(self, tree: Tree, *, ends_in_silence: bool = True,
                   deadline: int | None = None) -> OpenPhase:
        """A phase whose length nobody knows, with a queue on each link. All begin in one round.

        It ends when all nodes are done and, with `ends_in_silence`, no mail is under way::

            while not phase.is_over:
                await phase.wait(is_done)
                while mail := phase.take(): ...
        """
        return OpenPhase(self, tree, ends_in_silence, _time(deadline))
