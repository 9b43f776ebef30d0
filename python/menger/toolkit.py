"""Building blocks for your own methods, with the same bits as those of <menger/toolkit.hpp>."""
import functools
import importlib
import random
from typing import Any, Iterable, Sequence

from . import _native
from ._native import L0Sampler, SparseSketch, UnionFind
from .graphs import Graph

__all__ = ["L0Sampler", "NumberedGraph", "PublicRandom", "SparseSketch", "UnionFind", "named",
           "sparse_certificate"]


class PublicRandom(random.Random):
    """Random numbers and a hash function that depend only on the seed and the purpose.

    `next`, `below`, `unit` and `hash` give what they give in C++, in every release. The rest of
    `random.Random`, such as `sample` and `shuffle`, draws from the same numbers.
    """

    def __new__(cls, seed: int, purpose: str = "") -> "PublicRandom":
        return super().__new__(cls, 0)  # type: ignore[call-arg]

    def __init__(self, seed: int, purpose: str = "") -> None:
        self._purpose = purpose
        super().__init__(seed)

    def seed(self, a: Any = None, version: int = 2) -> None:
        self._source = _native.PublicRandom(a, self._purpose)

    def getstate(self) -> Any:
        raise NotImplementedError("make another PublicRandom from the same seed instead")

    def next(self) -> int:
        """64 random bits."""
        return self._source.next()

    def below(self, bound: int) -> int:
        """Uniform below `bound`, which is below 2**64."""
        return self._source.below(bound)

    def unit(self) -> float:
        """Uniform in [0, 1)."""
        return self._source.unit()

    def random(self) -> float:
        return self._source.unit()

    def getrandbits(self, k: int) -> int:
        words = range(0, k, 64)
        return sum(self._source.next() << shift for shift in words) & ((1 << k) - 1)

    def hash(self, key: Any, other_end: Any = None) -> Any:
        """64 bits that depend on a number below 2**64, or on an edge whichever end comes first.

        They do not depend on how many numbers were drawn. NumPy arrays give an array.
        """
        if not getattr(key, "ndim", 0):
            if other_end is None:
                return self._source.hash(key)
            return self._source.hash_edge(key, other_end)
        numpy = importlib.import_module("numpy")
        keys = key.astype("u8")
        if other_end is not None:
            ends = numpy.asarray(other_end).astype("u8")
            keys = numpy.minimum(keys, ends) << numpy.uint64(32) | numpy.maximum(keys, ends)
        return numpy.frombuffer(self._source.hash_all(keys.tobytes()), "u8").reshape(keys.shape)


def sparse_certificate(edges: Iterable[Sequence[int]], n: int, k: int) -> list[tuple[int, int]]:
    """At most k·n of the edges, which keep all cuts of fewer than k vertices.

    That stays so when the same edges are added to both graphs. For k = 1 it is a spanning forest.
    """
    _native.check_vertex_count(n)
    return _native.sparse_certificate(edges, n, k)


def named(vertex: int) -> str:
    """Stands for the vertex's own name in the text of a note."""
    return _native.vertex_mark(vertex)


class NumberedGraph(Graph):
    """A graph on the vertices 0 to `n` - 1, as a problem's function gets it."""

    def __init__(self, n: int, edges: _native.Edges) -> None:
        super().__init__(range(n), edges)
        self.n = n

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (self.n, self.edge_list)

    def neighbours(self, vertex: int) -> list[int]:
        """In increasing order."""
        if not 0 <= vertex < self.n:
            raise IndexError(f"no vertex {vertex} in a graph of {self.n} vertices")
        return self.adjacency.neighbours(vertex)

    def to_networkx(self) -> Any:
        graph = importlib.import_module("networkx").empty_graph(self.n)
        graph.add_edges_from(self.pairs())
        return graph


class Participant:
    """What a party, a stream and a node have in common."""

    n: int
    """The vertices are the numbers from 0 to n - 1."""
    seed: int
    error: float
    """The allowed chance of a wrong answer."""
    _handle: Any

    @functools.cached_property
    def random(self) -> PublicRandom:
        """The public randomness: everyone has a copy of the same sequence."""
        return PublicRandom(self.seed)

    def note(self, text: str, *, vertices: Iterable[int] = (),
             edges: Iterable[Sequence[int]] = ()) -> None:
        """A step for `explain` and `page`, with what to highlight. It changes no count."""
        self._add_note(str(text), vertices, edges)

    def _add_note(self, *note: Any) -> None:
        self._handle.add_note(*note)
