"""NetworkX's functions for vertex connectivity, with its arguments, results and exceptions.

Each takes any graph that `as_graph` does, and all but the lists of cuts and components take
directed graphs. `flow_func` and `residual` only tune NetworkX's own flows, so they are accepted
and have no effect.
"""
import itertools
from typing import Any, Iterable, Iterator

from . import _native
from .errors import networkx_error
from .graphs import Graph, GraphLike, as_graph
from .networkx_common import (as_declared, both_ends, ends_or_whole, most_paths, named, numbers_in,
                              require_connected)

_FIRST_BATCH_OF_CUTS = 1024


class _NoCut(set[Any]):
    """For adjacent ends NetworkX returns {}, an empty dict, so this empty set equals that too."""

    def __eq__(self, other: object) -> bool:
        return super().__eq__(other) is True or (not self and other == {})

    def __ne__(self, other: object) -> bool:
        return not self == other

    def __repr__(self) -> str:
        return repr(set(self))


def _paths(graph: Graph, s: int, t: int, most: int) -> list[list[int]]:
    """An edge between the ends is one path. A vertex has one to itself for each disjoint cycle,
    and without directions each of its edges is one."""
    native = graph.native
    if s == t and not graph.directed:
        return [[s, v] for v in native.neighbours(s)][:most]
    if s == t:
        return [path[:-1] for path in _with_twin(graph, s).disjoint_paths(s, graph.vertices, most)]
    if most > 0 and native.has_edge(s, t):
        return [[s, t], *native.without_edge(s, t).disjoint_paths(s, t, most - 1)]
    return native.disjoint_paths(s, t, most)


def _with_twin(graph: Graph, v: int) -> _native.WeightedGraph:
    """The directed graph in which the arcs into v lead to a further vertex instead."""
    twin = graph.vertices
    arcs = [(tail, twin if head == v else head) for tail, head in graph.arcs.edges()]
    edges = _native.edges_of_pairs(arcs, range(twin + 1))[1]
    return _native.WeightedGraph(twin + 1, edges, True, [])


def _whole_cut(graph: Graph) -> list[int] | None:
    return graph.arcs.vertex_cut(None) if graph.directed else graph.adjacency.minimum_cut()


def _check_auxiliary(auxiliary: Any) -> None:
    if auxiliary is not None and "mapping" not in getattr(auxiliary, "graph", ()):
        raise networkx_error("NetworkXError", "Invalid auxiliary digraph.")


def local_node_connectivity(G: GraphLike, s: Any, t: Any, flow_func: Any = None,
                            auxiliary: Any = None, residual: Any = None,
                            cutoff: float | None = None) -> int:
    """The most paths from `s` to `t` that share no inner vertex, up to `cutoff`."""
    graph = as_declared(G)
    _check_auxiliary(auxiliary)
    return len(_paths(graph, *both_ends(graph, s, t), most_paths(graph, cutoff, flow_func)))


def node_connectivity(G: GraphLike, s: Any = None, t: Any = None, flow_func: Any = None) -> int:
    """The fewest vertices whose removal disconnects G, or n - 1 if it is complete.

    A directed graph is disconnected unless it is strongly connected. With `s` and `t`, the most
    paths from one to the other that share no inner vertex.
    """
    graph = as_declared(G)
    if ends := ends_or_whole(graph, s, t):
        return len(_paths(graph, *ends, graph.vertices))
    cut = _whole_cut(graph)
    return graph.vertices - 1 if cut is None else len(cut)


def all_pairs_node_connectivity(G: GraphLike, nbunch: Iterable[Any] | None = None,
                                flow_func: Any = None) -> dict[Any, dict[Any, int]]:
    """`local_node_connectivity` between every two vertices of the graph, or of `nbunch`."""
    graph = as_declared(G)
    chosen = range(graph.vertices) if nbunch is None else sorted({*numbers_in(graph, *nbunch)})
    names = graph.names
    table: dict[Any, dict[Any, int]] = {names[v]: {} for v in chosen}
    for s, t in (itertools.permutations if graph.directed else itertools.combinations)(chosen, 2):
        table[names[s]][names[t]] = count = len(_paths(graph, s, t, graph.vertices))
        if not graph.directed:
            table[names[t]][names[s]] = count
    return table


def average_node_connectivity(G: GraphLike, flow_func: Any = None) -> float:
    """The mean of `local_node_connectivity` over all pairs, or 0 if there are none."""
    table = all_pairs_node_connectivity(G)
    pairs = len(table) * (len(table) - 1)
    return sum(sum(row.values()) for row in table.values()) / pairs if pairs else 0


def minimum_st_node_cut(G: GraphLike, s: Any, t: Any, flow_func: Any = None, auxiliary: Any = None,
                        residual: Any = None) -> set[Any]:
    """The smallest set of vertices that leaves no path from `s` to `t`, and lies nearest to `t`.

    It is empty if an edge leads from `s` to `t`.
    """
    graph = as_declared(G)
    _check_auxiliary(auxiliary)
    source, target = both_ends(graph, s, t)
    if source != target:
        cut = (graph.arcs.vertex_cut((source, target)) if graph.directed
               else graph.adjacency.cut_nearest(target, source))
    elif graph.directed:
        cut = _with_twin(graph, source).vertex_cut((source, graph.vertices))
    else:
        cut = graph.adjacency.neighbours(source)
    return _NoCut() if cut is None else named(graph, cut)


def minimum_node_cut(G: GraphLike, s: Any = None, t: Any = None, flow_func: Any = None) -> set[Any]:
    """A smallest set of vertices whose removal disconnects G, or leaves one vertex.

    With `s` and `t` it is `minimum_st_node_cut`. Without, a graph that is not even weakly
    connected raises NetworkXError.
    """
    graph = as_declared(G)
    if ends_or_whole(graph, s, t):
        return minimum_st_node_cut(graph, s, t)
    cut = _whole_cut(graph)
    if cut == []:
        require_connected(graph)
    return named(graph, range(1, graph.vertices) if cut is None else cut)


def _all_cuts(graph: Graph) -> Iterator[list[int]]:
    """There can be exponentially many, so the search starts over only when more are wanted."""
    done, limit = 0, _FIRST_BATCH_OF_CUTS
    while True:
        cuts = graph.adjacency.minimum_cuts(done, limit)
        yield from cuts
        if done + len(cuts) < limit:
            return
        done, limit = limit, 8 * limit


def all_node_cuts(G: GraphLike, k: int | None = None, flow_func: Any = None) -> Iterator[set[Any]]:
    """Yields every minimum vertex cut of a connected graph, each once.

    `k` is the connectivity, if it is known. A complete graph has no cut, and yields nothing.
    """
    graph = as_graph(G)
    ends_or_whole(graph, None, None)
    for cut in _all_cuts(graph):
        if not cut:
            raise networkx_error("NetworkXError", "Input graph is disconnected.")
        if k is not None and k < len(cut):
            return
        if k is not None and k > len(cut):
            raise networkx_error("NetworkXError", f"k is {k}, and the connectivity {len(cut)}")
        yield named(graph, cut)


def k_components(G: GraphLike, flow_func: Any = None) -> dict[int, list[set[Any]]]:
    """For each k from the greatest down to 1, the maximal subgraphs that no k - 1 vertices cut."""
    graph = as_graph(G)
    levels: dict[int, list[set[Any]]] = {}
    for least, most, members in graph.adjacency.components() if graph.edges > 0 else ():
        for k in range(least, most + 1):
            levels.setdefault(k, []).append(named(graph, members))
    return dict(sorted(levels.items(), reverse=True))


def node_disjoint_paths(G: GraphLike, s: Any, t: Any, flow_func: Any = None,
                        cutoff: float | None = None, auxiliary: Any = None,
                        residual: Any = None) -> Iterator[list[Any]]:
    """Yields as many paths from `s` to `t` as share no inner vertex, or `cutoff` of them.

    Raises NetworkXNoPath if there is none.
    """
    graph = as_declared(G)
    ends = both_ends(graph, s, t)
    _check_auxiliary(auxiliary)
    paths = _paths(graph, *ends, most_paths(graph, cutoff))
    if not paths:
        raise networkx_error("NetworkXNoPath", f"no path joins {s} and {t}")
    for path in paths:
        yield [graph.names[number] for number in path]
