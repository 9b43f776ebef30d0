"""What the functions that stand in for NetworkX's share: its arguments and its exceptions."""
from typing import Any, Iterable

from .arc_rows import declares_directions
from .errors import networkx_error
from .graphs import Graph, GraphLike, as_graph


def as_declared(G: GraphLike) -> Graph:
    """The graph, which is directed if it says so itself."""
    return G if isinstance(G, Graph) else as_graph(G, directed=declares_directions(G))


def numbers_in(graph: Graph, *vertices: Any) -> list[int]:
    numbers = []
    for vertex, number in zip(vertices, graph.numbers_of(vertices)):
        if number is None:
            raise networkx_error("NetworkXError", f"node {vertex} not in graph")
        numbers.append(number)
    return numbers


def both_ends(graph: Graph, s: Any, t: Any) -> tuple[int, int]:
    source, target = numbers_in(graph, s, t)
    return source, target


def ends_or_whole(graph: Graph, s: Any, t: Any) -> tuple[int, int] | None:
    """The two ends, or None if the question is about the whole graph."""
    if (s is None) != (t is None):
        raise networkx_error("NetworkXError", "Both source and target must be specified.")
    if s is not None:
        return both_ends(graph, s, t)
    if graph.vertices == 0:
        raise networkx_error("NetworkXPointlessConcept",
                             "Connectivity is undefined for the null graph.")
    return None


def named(graph: Graph, numbers: Iterable[int]) -> set[Any]:
    return {graph.names[number] for number in numbers}


def most_paths(graph: Graph, cutoff: float | None, flow_func: Any = None) -> int:
    """NetworkX's `preflow_push` cannot stop early, so with it a count passes the cutoff."""
    if cutoff is None or getattr(flow_func, "__name__", "") == "preflow_push":
        return graph.vertices
    return int(max(0, min(cutoff, graph.vertices)))


def require_connected(graph: Graph, message: str = "Input graph is not connected") -> None:
    """Weakly, for a directed graph."""
    if not graph.adjacency.is_connected():
        raise networkx_error("NetworkXError", message)
