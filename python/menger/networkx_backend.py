"""Menger as a backend of NetworkX 3, as in `nx.node_connectivity(G, backend="menger")`.

NetworkX finds this module by an entry point, and calls the functions that it has by their names.
"""
import functools
from typing import Any, Callable, Mapping, Sequence

from . import networkx_edges, networkx_like
from .graphs import Graph
from .networkx_common import as_declared

_IMPLEMENTED: tuple[Callable[..., Any], ...] = (
    networkx_like.all_node_cuts, networkx_like.all_pairs_node_connectivity,
    networkx_like.average_node_connectivity, networkx_like.k_components,
    networkx_like.local_node_connectivity, networkx_like.minimum_node_cut,
    networkx_like.minimum_st_node_cut, networkx_like.node_connectivity,
    networkx_like.node_disjoint_paths, networkx_edges.edge_connectivity,
    networkx_edges.edge_disjoint_paths, networkx_edges.k_edge_subgraphs,
    networkx_edges.local_edge_connectivity, networkx_edges.minimum_edge_cut,
    networkx_edges.minimum_st_edge_cut, networkx_edges.stoer_wagner)
_FUNCTIONS = {function.__name__: function for function in _IMPLEMENTED}
# These read more of a graph than its edges.
_TAKE_THE_ORIGINAL = frozenset({"stoer_wagner"})
# Where `auxiliary` stands among the arguments of the functions that take capacities from it.
_PLACE_OF_AUXILIARY = {"local_edge_connectivity": 4, "minimum_st_edge_cut": 4,
                       "edge_disjoint_paths": 5}


class BackendGraph:
    """A NetworkX graph, converted when a function first needs it. NetworkX caches this object."""

    __networkx_backend__ = "menger"

    def __init__(self, original: Any) -> None:
        self.original = original

    @functools.cached_property
    def converted(self) -> Graph:
        return as_declared(self.original)

    def is_directed(self) -> bool:
        return bool(self.original.is_directed())

    def is_multigraph(self) -> bool:
        return bool(self.original.is_multigraph())


def convert_from_nx(graph: Any, **attributes_to_keep: Any) -> BackendGraph:
    return BackendGraph(graph)


def convert_to_nx(result: Any, *, name: str | None = None) -> Any:
    return result.original if isinstance(result, BackendGraph) else result


def can_run(name: str, args: Sequence[Any], kwargs: Mapping[str, Any]) -> bool | str:
    """True, or the reason why NetworkX should answer this call itself."""
    place = _PLACE_OF_AUXILIARY.get(name)
    if place is not None:
        auxiliary = args[place] if place < len(args) else kwargs.get("auxiliary")
        if networkx_edges.has_own_capacities(convert_to_nx(auxiliary)):
            return "the auxiliary graph has capacities of its own"
    return name in _FUNCTIONS


def __getattr__(name: str) -> Callable[..., Any]:
    if name not in _FUNCTIONS:
        raise AttributeError(name)

    def call(G: BackendGraph, *args: Any, **kwargs: Any) -> Any:
        wants_original = name in _TAKE_THE_ORIGINAL or G.is_multigraph()
        return _FUNCTIONS[name](G.original if wants_original else G.converted,
                                *map(convert_to_nx, args),
                                **{key: convert_to_nx(value) for key, value in kwargs.items()})

    return call
