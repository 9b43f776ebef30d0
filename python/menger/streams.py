"""What a streaming algorithm sees: the edges, a pass at a time, and metered memory."""
import importlib
import inspect
import weakref
from typing import Any, Callable, Iterable, Iterator, Sequence

from . import _native
from .answers import Cut, Query, as_cut
from .errors import InputError
from .metered_arrays import Array, EdgeList, new_array
from .toolkit import L0Sampler, Participant, SparseSketch, UnionFind
from .unmetered import bytes_held, locals_up_to

_BLOCKS = (L0Sampler, SparseSketch, UnionFind)
# As for C++: state outside the meter is looked for after each of this many passes, and from then on
# once in as many, since thousands of short passes would notice the time.
_PASSES_BETWEEN_WALKS = 16


def _parts_of(state: Iterable[Any]) -> Iterator[Any]:
    for part in state:
        # A NumPy view stands for the array behind it.
        while (behind := getattr(part, "base", getattr(part, "obj", None))) is not None:
            part = behind
        if isinstance(part, (Array, EdgeList, *_BLOCKS)):
            yield part
        elif isinstance(part, (list, tuple)) and part:
            yield from _parts_of(part)
        else:
            raise InputError("the state of a pass must be the stream's arrays and edge lists, "
                             f"sketches, or lists of those, and holds {part!r:.40}")


def _takes_change(on_edge: Callable[..., Any]) -> bool:
    """Whether it needs a third argument, or has one that is called `change`."""
    try:
        parameters = list(inspect.signature(on_edge).parameters.values())
    except ValueError:
        return False
    if len(parameters) < 3 or parameters[2].kind > inspect.Parameter.POSITIONAL_OR_KEYWORD:
        return False
    return parameters[2].default is inspect.Parameter.empty or parameters[2].name == "change"


class _Pass:
    """What the native replay calls."""

    def __init__(self, stream: "Stream", on_edge: Callable[..., Any], parts: list[Any],
                 arrays: bool) -> None:
        self._stream, self._on_edge, self._parts = stream, on_edge, parts
        self._numpy = importlib.import_module("numpy") if arrays else None
        self.takes_deletions = _takes_change(on_edge)

    def feed(self, block: bytes, width: int) -> None:
        on_edge = self._on_edge
        if self._numpy is not None:
            rows = self._numpy.frombuffer(block, "i4").reshape(-1, width)
            columns = [rows[:, column].astype("i8") for column in range(width)]
            if self.takes_deletions and width == 2:
                columns.append(self._numpy.ones(len(rows), "i8"))
            on_edge(*columns)
            return
        numbers = iter(memoryview(block).cast("i"))
        if width == 3:
            for u, v, change in zip(numbers, numbers, numbers):
                on_edge(u, v, change)
        elif self.takes_deletions:
            for u, v in zip(numbers, numbers):
                on_edge(u, v, 1)
        else:
            for u, v in zip(numbers, numbers):
                on_edge(u, v)

    def save(self, out: _native.Writer) -> None:
        for part in self._parts:
            part.put(out)

    def load(self, message: _native.Reader) -> None:
        for part in self._parts:
            part.get(message)

    def unmetered_bytes(self) -> int:
        return self._stream._unmetered_bytes(self._on_edge)


class Stream(Participant):
    """The algorithm must keep its state in the memory that this hands out."""

    is_simple: bool
    """False only if the algorithm runs as a protocol, and the parties may share an edge."""
    has_deletions: bool

    def __init__(self, handle: _native.Stream, algorithm: Callable[["Stream"], Any]) -> None:
        self._handle: _native.Stream = handle
        self.n, self.seed, self.error, self.is_simple, self.has_deletions, query = handle.facts()
        self.query = Query(*query)
        self._algorithm = algorithm
        self._metered: weakref.WeakValueDictionary[int, Any] = weakref.WeakValueDictionary()
        self._passes = 0
        self._is_in_pass = False
        self._held_at_first = self._bytes_held([])

    def array(self, size: int, bits: int = 32, *, signed: bool = False,
              real: bool = False) -> Array:
        """`size` zeros of 1 to 64 bits each. A value that does not fit is an OverflowError."""
        return self._kept(new_array(self._handle, size, bits, signed, real))

    def growing_array(self, bits: int = 32, *, signed: bool = False, real: bool = False) -> Array:
        """An empty array that takes `append`, `pop` and the like. Its length counts for 64 bits."""
        return self._kept(new_array(self._handle, None, bits, signed, real))

    def edge_list(self) -> EdgeList:
        """An empty list that takes `append(u, v)`."""
        return EdgeList(self.growing_array(max(1, (self.n - 1).bit_length())))

    def run_pass(self, purpose: str, on_edge: Callable[..., Any], *state: Any,
                 arrays: bool = False) -> None:
        """Calls `on_edge(u, v)` for every edge. To take deletions, write `on_edge(u, v, change)`.

        `state` lists all that `on_edge` changes. It is what Alice and Bob hand to each other when
        the algorithm runs as a protocol. A sketch or a UnionFind is metered from its first pass on.
        With `arrays`, the arguments are NumPy arrays that hold up to 32,768 edges.
        """
        if self._is_in_pass:
            raise InputError("a pass cannot start inside another pass")
        parts = list({id(part): part for part in _parts_of(state)}.values())
        for part in parts:
            if isinstance(part, _BLOCKS) and id(part) not in self._metered:
                self._handle.change_charge(part.space_bits // 8)
                weakref.finalize(part, self._handle.change_charge, -(part.space_bits // 8))
                self._metered[id(part)] = part
        self._passes += 1
        self._is_in_pass = True
        try:
            self._handle.run_pass(purpose, _Pass(self, on_edge, parts, arrays))
        finally:
            self._is_in_pass = False
        for part in list(self._metered.values()):
            if isinstance(part, Array):
                part.audit()

    def solve(self, edges: Iterable[Sequence[int]]) -> Cut | None:
        """The exact answer to `query` in the graph of those edges. The solver's space counts."""
        return as_cut(self._handle.solve(edges), "solve")

    def _run(self) -> Any:
        return self._algorithm(self)

    def _kept(self, items: Array) -> Array:
        self._metered[id(items)] = items
        return items

    def _bytes_held(self, roots: list[Any]) -> int:
        attributes = [value for name, value in vars(self).items() if name != "_metered"]
        return bytes_held([*attributes, *roots], getattr(self._algorithm, "__globals__", {}),
                          lambda item: item is self or id(item) in self._metered)

    def _unmetered_bytes(self, on_edge: Callable[..., Any]) -> int:
        if self._passes > _PASSES_BETWEEN_WALKS and self._passes % _PASSES_BETWEEN_WALKS:
            return 0
        held = self._bytes_held([on_edge, *locals_up_to(Stream._run.__code__)])
        return max(0, held - self._held_at_first)
