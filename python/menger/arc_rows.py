"""The edges of other libraries' graphs, with their directions and weights."""
import decimal
import math
import numbers
import sys
from typing import Any, Hashable, Iterable, Mapping, NamedTuple, Sequence

from .edge_rows import as_adjacency_frame, pairs_in, pairs_in_frame
from .errors import InputError
from .flags import plain


def is_a(graph: Any, module: str, name: str) -> bool:
    """Whether the graph is of another library's class, without importing that library."""
    return isinstance(graph, getattr(sys.modules.get(module), name, ()))


def is_sparse(graph: Any) -> bool:
    sparse = sys.modules.get("scipy.sparse")
    return sparse is not None and bool(sparse.issparse(graph))


def is_edge_view(graph: Any) -> bool:
    return type(graph).__module__.startswith("networkx") and "Edge" in type(graph).__name__


def declares_directions(graph: Any) -> bool:
    if is_a(graph, "networkx", "Graph") or is_a(graph, "igraph", "Graph"):
        return bool(graph.is_directed())
    return is_edge_view(graph) and type(graph).__name__.startswith(("In", "Out"))


class ArcRows(NamedTuple):
    """`pairs` hold places in `names` if those are given, and otherwise the vertices themselves."""

    names: Sequence[Hashable] | None
    pairs: list[tuple[Any, Any]]
    values: list[Any]
    has_directions: bool | None
    """None where the rows may be read either way."""


def weight_text(value: Any, owner: str, may_be_infinite: bool = False) -> str:
    """A float is the decimal that Python prints for it, so 0.1 + 0.2 weighs 0.3 exactly."""
    value = plain(value)
    if value is None:
        raise InputError(f"the weight of {owner} is missing")
    if not isinstance(value, (numbers.Real, decimal.Decimal)) or value != value:
        raise InputError(f"the weight of {owner} is {value!r}, which is not a number")
    if value < 0:
        raise InputError(f"the weight of {owner} is negative")
    if value == math.inf and not may_be_infinite:
        raise InputError(f"the weight of {owner} is infinite")
    if isinstance(value, numbers.Integral):
        return str(int(value))
    return str(value if isinstance(value, decimal.Decimal) else float(value))


def _of_networkx(graph: Any, weights: Any) -> ArcRows:
    places = {name: place for place, name in enumerate(graph)}
    rows = list(graph.edges(data=True))
    return ArcRows(list(graph), [(places[u], places[v]) for u, v, _ in rows],
                   [data.get(weights) for _, _, data in rows], graph.is_directed())


def _of_igraph(graph: Any, weights: Any) -> ArcRows:
    has_values = weights in graph.es.attributes()
    values = graph.es[weights] if has_values else [None] * graph.ecount()
    return ArcRows(range(graph.vcount()), graph.get_edgelist(), values, graph.is_directed())


def _of_matrix(names: Sequence[Hashable], cells: dict[tuple[int, int], Any],
               directed: bool) -> ArcRows:
    if not directed:
        if any(cells.get((v, u)) != value for (u, v), value in cells.items()):
            raise InputError("the matrix is not symmetric; pass directed=True, or A + A.T")
        cells = {(u, v): value for (u, v), value in cells.items() if u < v}
    return ArcRows(names, list(cells), list(cells.values()), None)


def _of_sparse(matrix: Any, directed: bool) -> ArcRows:
    if len(matrix.shape) != 2 or matrix.shape[0] != matrix.shape[1]:
        raise InputError(f"an adjacency matrix is square, and this one is {matrix.shape}")
    cells = matrix.tocsr().tocoo()
    rows = zip(cells.row.tolist(), cells.col.tolist(), cells.data.tolist())
    return _of_matrix(range(matrix.shape[0]), {(u, v): w for u, v, w in rows if w != 0}, directed)


def _of_frame(frame: Any, columns: Any, directed: bool, weights: Any) -> ArcRows:
    square = None if columns is not None else as_adjacency_frame(frame)
    if square is not None:
        if square.isna().to_numpy().any():
            raise InputError("the adjacency frame holds NaN; if that means no edge, pass fillna(0)")
        cells = {(u, v): value for u, row in enumerate(square.to_numpy().tolist())
                 for v, value in enumerate(row) if value != 0}
        return _of_matrix(square.index.tolist(), cells, directed)
    if weights is None:
        return ArcRows(None, list(pairs_in_frame(frame, columns)), [], None)
    if list(frame.columns).count(weights) != 1:
        raise InputError(f"weights takes one of the frame's labels {list(frame.columns)}, not "
                         f"{weights!r}")
    pairs = list(pairs_in_frame(frame.drop(columns=[weights]), columns))
    return ArcRows(None, pairs, frame[weights].tolist(), None)


def _of_rows(rows: Iterable[Any], weights: Any, has_directions: bool | None) -> ArcRows:
    if weights is None:
        return ArcRows(None, list(pairs_in(rows)), [], has_directions)
    pairs, values = [], []
    for place, row in enumerate(rows):
        if not isinstance(row, (tuple, list)) or len(row) != 3:
            raise InputError(f"edge {place} is {row!r}, which is not two ends and a weight")
        pairs.append((row[0], row[1]))
        values.append(row[2].get(weights) if isinstance(row[2], Mapping) else row[2])
    return ArcRows(None, pairs, values, has_directions)


def _of_array(array: Any, weights: Any) -> ArcRows:
    if array.ndim != 2 or array.shape[1] not in (2, 3):
        raise InputError(f"an edge array has two or three columns, and not the shape "
                         f"{array.shape}; pass an adjacency matrix as scipy.sparse.csr_matrix(A)")
    rows = array.tolist()
    if array.dtype.kind == "f":
        if not all(row[0].is_integer() and row[1].is_integer() for row in rows):
            raise InputError("the edge array holds NaN, or an end that is not whole")
        rows = [[int(row[0]), int(row[1]), *row[2:]] for row in rows]
    return _of_rows(rows, weights, None)


def arc_rows_of(graph: Any, columns: Any, directed: bool, weights: Any) -> ArcRows:
    """`weights` names an attribute or a column. For a matrix or triples any name will do."""
    if is_a(graph, "pandas", "DataFrame"):
        return _of_frame(graph, columns, directed, weights)
    if is_a(graph, "networkx", "Graph"):
        return _of_networkx(graph, weights)
    if is_a(graph, "igraph", "Graph"):
        return _of_igraph(graph, weights)
    if is_sparse(graph):
        return _of_sparse(graph, directed)
    if is_a(graph, "numpy", "ndarray"):
        return _of_array(graph, weights)
    if is_edge_view(graph):
        # A multigraph's key follows the ends, and only a view with data has weights.
        has_data = weights is not None and "Data" in type(graph).__name__
        rows = ((*edge[:2], edge[-1]) if has_data else edge[:2] for edge in graph)
        return _of_rows(rows, weights, declares_directions(graph))
    if isinstance(graph, Iterable) and not isinstance(graph, Mapping):
        return _of_rows(graph, weights, None)
    raise InputError(f"a {type(graph).__name__} is no graph; pass a NetworkX or igraph graph, a "
                     "sparse matrix, a frame, an edge array, pairs, or a path")
