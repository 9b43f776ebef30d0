"""NetworkX's functions for vertex connectivity, with its arguments, results and exceptions.

Each takes any graph that `as_graph` does. `flow_func` and `residual` only tune NetworkX's own
flows, so they are accepted and have no effect.
"""
from typing import Any, Iterable, Iterator

from .errors import networkx_error
from .graphs import Graph, GraphLike, as_graph

_FIRST_BATCH_OF_CUTS = 1024


class _NoCut(set[Any]):
    """For adjacent ends NetworkX returns {}, an empty dict, so this empty set equals that too."""

    def __eq__(self, other: object) -> bool:
        return super().__eq__(other) is True or (not self and other == {})

    def __ne__(self, other: object) -> bool:
        return not self == other

    def __repr__(self) -> str:
        return repr(set(self))


def _numbers(graph: Graph, *vertices: Any) -> list[int]:
    numbers = []
    for vertex, number in zip(vertices, graph.numbers_of(vertices)):
        if number is None:
            raise networkx_error("NetworkXError", f"node {vertex} not in graph")
        numbers.append(number)
    return numbers


def _ends(graph: Graph, s: Any, t: Any) -> tuple[int, int] | None:
    """The two ends, or None if the question is about the whole graph."""
    if (s is None) != (t is None):
        raise networkx_error("NetworkXError", "Both source and target must be specified.")
    if s is not None:
        source, target = _numbers(graph, s, t)
        return source, target
    if graph.vertices == 0:
        raise networkx_error("NetworkXPointlessConcept",
                             "Connectivity is undefined for the null graph.")
    return None


def _named(graph: Graph, numbers: Iterable[int]) -> set[Any]:
    return {graph.names[number] for number in numbers}


def _paths(graph: Graph, s: int, t: int, most: int) -> list[list[int]]:
    """An edge between the ends is one path. A vertex has one to itself through each neighbour."""
    if s == t:
        return [[s, v] for v in graph.adjacency.neighbours(s)][:most]
    if most > 0 and t in graph.adjacency.neighbours(s):
        return [[s, t], *graph.adjacency.without_edge(s, t).disjoint_paths(s, t, most - 1)]
    return graph.adjacency.disjoint_paths(s, t, most)


def node_connectivity(G: GraphLike, s: Any = None, t: Any = None, flow_func: Any = None) -> int:
    """The fewest vertices whose removal disconnects G, or n - 1 if it is complete.

    With `s` and `t`, the most paths between them that share no inner vertex.
    """
    graph = as_graph(G)
    if ends := _ends(graph, s, t):
        return len(_paths(graph, *ends, graph.vertices))
    cut = graph.adjacency.minimum_cut()
    return graph.vertices - 1 if cut is None else len(cut)


def minimum_node_cut(G: GraphLike, s: Any = None, t: Any = None, flow_func: Any = None) -> set[Any]:
    """A smallest set of vertices whose removal disconnects G, or leaves one vertex.

    With `s` and `t`, the smallest that separates them and lies nearest to `t`, which is empty if
    they are adjacent. Without, a disconnected graph raises NetworkXError.
    """
    graph = as_graph(G)
    if ends := _ends(graph, s, t):
        if ends[0] == ends[1]:
            return _named(graph, graph.adjacency.neighbours(ends[0]))
        cut = graph.adjacency.cut_nearest(ends[1], ends[0])
        return _NoCut() if cut is None else _named(graph, cut)
    cut = graph.adjacency.minimum_cut()
    if cut == []:
        raise networkx_error("NetworkXError", "Input graph is not connected")
    return _named(graph, range(1, graph.vertices) if cut is None else cut)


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
    _ends(graph, None, None)
    for cut in _all_cuts(graph):
        if not cut:
            raise networkx_error("NetworkXError", "Input graph is disconnected.")
        if k is not None and k < len(cut):
            return
        if k is not None and k > len(cut):
            raise networkx_error("NetworkXError", f"k is {k}, and the connectivity {len(cut)}")
        yield _named(graph, cut)


def k_components(G: GraphLike, flow_func: Any = None) -> dict[int, list[set[Any]]]:
    """For each k from the greatest down to 1, the maximal subgraphs that no k - 1 vertices cut."""
    graph = as_graph(G)
    levels: dict[int, list[set[Any]]] = {}
    for least, most, members in graph.adjacency.components() if graph.edges > 0 else ():
        for k in range(least, most + 1):
            levels.setdefault(k, []).append(_named(graph, members))
    return dict(sorted(levels.items(), reverse=True))


def node_disjoint_paths(G: GraphLike, s: Any, t: Any, flow_func: Any = None,
                        cutoff: float | None = None, auxiliary: Any = None,
                        residual: Any = None) -> Iterator[list[Any]]:
    """Yields as many paths from `s` to `t` as share no inner vertex, or `cutoff` of them.

    Raises NetworkXNoPath if there is none.
    """
    graph = as_graph(G)
    source, target = _numbers(graph, s, t)
    if auxiliary is not None and "mapping" not in getattr(auxiliary, "graph", ()):
        raise networkx_error("NetworkXError", "Invalid auxiliary digraph.")
    most = graph.vertices if cutoff is None else int(max(0, min(cutoff, graph.vertices)))
    paths = _paths(graph, source, target, most)
    if not paths:
        raise networkx_error("NetworkXNoPath", f"no path joins {s} and {t}")
    for path in paths:
        yield [graph.names[number] for number in path]
