"""NetworkX's functions for edge connectivity, with its arguments, results and exceptions.

As in NetworkX, only `stoer_wagner` reads weights, and repeated edges count once.
"""
import math
from typing import Any, Iterator, Sequence

from . import _native
from .arc_rows import is_a
from .errors import networkx_error
from .graphs import Graph, GraphLike, as_graph
from .networkx_common import (as_declared, both_ends, ends_or_whole, most_paths, named,
                              require_connected)

_LARGEST_TOTAL = 2**62


def has_own_capacities(auxiliary: Any) -> bool:
    """NetworkX's flows would use them in place of the graph's edges of capacity 1."""
    return auxiliary is not None and any(
        capacity != 1 for _, _, capacity in auxiliary.edges(data="capacity"))


def _distinct_ends(graph: Graph, s: Any, t: Any, auxiliary: Any = None) -> tuple[int, int]:
    source, target = both_ends(graph, s, t)
    if source == target:
        raise networkx_error("NetworkXError", "source and sink are the same node")
    if has_own_capacities(auxiliary):
        raise networkx_error("NetworkXNotImplemented", "auxiliary has capacities of its own; use "
                             'menger.solve(G, remove="edges", weights=...)')
    return source, target


def _cut_edges(graph: Graph, ends: tuple[int, int] | None) -> set[tuple[Any, Any]]:
    return {(graph.names[u], graph.names[v]) for u, v in graph.arcs.edge_cut(ends)[0]}


def local_edge_connectivity(G: GraphLike, s: Any, t: Any, flow_func: Any = None,
                            auxiliary: Any = None, residual: Any = None,
                            cutoff: float | None = None) -> int:
    """The most paths from `s` to `t` that share no edge, up to `cutoff`."""
    graph = as_declared(G)
    ends = _distinct_ends(graph, s, t, auxiliary)
    return len(graph.arcs.edge_disjoint_paths(*ends, most_paths(graph, cutoff, flow_func)))


def edge_connectivity(G: GraphLike, s: Any = None, t: Any = None, flow_func: Any = None,
                      cutoff: float | None = None) -> int:
    """The fewest edges whose removal disconnects G, or parts `s` from `t`; at most `cutoff`."""
    graph = as_declared(G)
    if ends_or_whole(graph, s, t):
        return local_edge_connectivity(graph, s, t, flow_func, cutoff=cutoff)
    return min(len(graph.arcs.edge_cut(None)[0]), most_paths(graph, cutoff))


def minimum_st_edge_cut(G: GraphLike, s: Any, t: Any, flow_func: Any = None, auxiliary: Any = None,
                        residual: Any = None) -> set[tuple[Any, Any]]:
    """The smallest set of edges that leaves no path from `s` to `t`, and lies nearest to `t`."""
    graph = as_declared(G)
    return _cut_edges(graph, _distinct_ends(graph, s, t, auxiliary))


def minimum_edge_cut(G: GraphLike, s: Any = None, t: Any = None,
                     flow_func: Any = None) -> set[tuple[Any, Any]]:
    """A smallest set of edges whose removal disconnects G, or parts `s` from `t`.

    Without ends, a graph that is not even weakly connected raises NetworkXError.
    """
    graph = as_declared(G)
    if ends_or_whole(graph, s, t):
        return minimum_st_edge_cut(graph, s, t)
    cut = _cut_edges(graph, None)
    if not cut:
        require_connected(graph)
    return cut


def edge_disjoint_paths(G: GraphLike, s: Any, t: Any, flow_func: Any = None,
                        cutoff: float | None = None, auxiliary: Any = None,
                        residual: Any = None) -> Iterator[list[Any]]:
    """Yields as many paths from `s` to `t` as share no edge, or `cutoff` of them.

    Raises NetworkXNoPath if there is none.
    """
    graph = as_declared(G)
    ends = _distinct_ends(graph, s, t, auxiliary)
    paths = graph.arcs.edge_disjoint_paths(*ends, most_paths(graph, cutoff))
    if not paths:
        raise networkx_error("NetworkXNoPath", f"no path joins {s} and {t}")
    for path in paths:
        yield [graph.names[number] for number in path]


def _refuse_multigraph(G: GraphLike) -> None:
    if is_a(G, "networkx", "Graph") and G.is_multigraph():
        raise networkx_error("NetworkXNotImplemented", "not implemented for multigraph type")


def k_edge_subgraphs(G: GraphLike, k: int) -> Iterator[set[Any]]:
    """The maximal subgraphs that no k - 1 of their own edges disconnect, single vertices too."""
    _refuse_multigraph(G)
    if k < 1:
        raise ValueError("k cannot be less than 1")
    graph = as_declared(G)
    pieces = graph.arcs.edge_components(math.ceil(k)) if k < graph.vertices else []
    alone = set(range(graph.vertices)).difference(*pieces)
    return (named(graph, piece) for piece in [*pieces, *([v] for v in sorted(alone))])


def _weights_by_edge(G: GraphLike, graph: Graph, weight: Any) -> dict[tuple[int, int], Any]:
    """An edge without the attribute weighs 1."""
    rows: Any = ((u, v, 1) for u, v in graph.adjacency.edges())
    if is_a(G, "networkx", "Graph"):
        places = {name: place for place, name in enumerate(graph.names)}
        rows = ((places[u], places[v], data.get(weight, 1)) for u, v, data in G.edges(data=True))
    elif is_a(G, "igraph", "Graph"):
        rows = ((*edge.tuple, edge.attributes().get(weight, 1)) for edge in G.es)
    elif graph.weights is not None:
        rows = ((u, v, int(text) if text.isdigit() else float(text))
                for (u, v), text in zip(graph.listed_pairs(), graph.weights))
    weights: dict[tuple[int, int], Any] = {}
    for u, v, value in rows:
        if u != v:
            if not value >= 0:
                raise networkx_error("NetworkXError", "graph has a negative-weighted edge.")
            weights[u, v] = weights.get((u, v), 0) + value
    return weights


def _lightest_cut(vertices: int, weights: dict[tuple[int, int], Any]) -> tuple[Any, set[int]]:
    """Whole weights are used as they are, and others are scaled to 61 bits in all."""
    edges = _native.edges_of_pairs(weights, range(vertices))[1]

    def cut_by(whole: Sequence[int]) -> tuple[Any, set[int]]:
        side = set(_native.WeightedGraph(vertices, edges, False, list(whole)).edge_cut(None)[1])
        return sum(value for (u, v), value in weights.items() if (u in side) != (v in side)), side

    values = list(weights.values())
    if all(isinstance(value, int) for value in values) and sum(values) <= _LARGEST_TOTAL:
        return cut_by(values)
    # An edge that outweighs a known cut is in no lighter one, so it need not take up the bits.
    cap = 2 * sum(float(value) for value in values if value != math.inf) or 1.0
    steps = _LARGEST_TOTAL // (2 * len(values))
    while True:
        total, side = cut_by([math.ceil(min(float(value) / cap, 1) * steps) for value in values])
        if not 0 < 4 * total < cap:
            return total, side
        cap = 2 * float(total)


def stoer_wagner(G: GraphLike, weight: Any = "weight",
                 heap: Any = None) -> tuple[Any, tuple[list[Any], list[Any]]]:
    """The weight of a lightest edge cut of a connected undirected graph, and its two sides.

    The weights are an attribute in NetworkX and igraph. Other graphs bring theirs through
    `as_graph(G, weights=...)`.
    """
    _refuse_multigraph(G)
    graph = as_graph(G)
    if graph.vertices < 2:
        raise networkx_error("NetworkXError", "graph has less than two nodes.")
    require_connected(graph, "graph is not connected.")
    total, side = _lightest_cut(graph.vertices, _weights_by_edge(G, graph, weight))
    return total, ([name for v, name in enumerate(graph.names) if v in side],
                   [name for v, name in enumerate(graph.names) if v not in side])
