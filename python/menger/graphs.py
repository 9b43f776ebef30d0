"""Menger's own graph, and how other libraries' graphs become one. None of them is imported here."""
import functools
import os
import sys
from typing import Any, Hashable, Iterable, Mapping, Sequence

from . import _native
from .arc_rows import arc_rows_of, is_a, is_edge_view, is_sparse, weight_text
from .edge_rows import (as_adjacency_frame, pairs_in, pairs_in_frame, warn_if_ends_come_last,
                        warn_of_zero_weights)
from .errors import InputError, networkx_error, warn_of_reading
from .flags import flag_values, plain
from .results import Result

GraphLike = Any
"""A Graph, a NetworkX or igraph graph, a sparse matrix, a frame, an array, pairs, or a path."""


class Graph:
    """A graph, from `read_graph`, `generate` or `as_graph`.

    `names` lists its vertices, and `pairs()` its edges. The fields of the command's JSON, such as
    the counts `vertices` and `edges`, are attributes. It is `directed`, and has `weights`, only if
    those were asked for. The weights are exact text, one for each of `listed_pairs()`.
    """

    def __init__(self, names: Sequence[Hashable], edges: _native.Edges,
                 fields: Mapping[str, Any] | None = None, directed: bool = False,
                 weights: Sequence[str] | None = None) -> None:
        self.names = names
        self.edge_list = edges
        self.fields = Result(fields or {})
        self.directed = directed
        self.weights = weights

    @functools.cached_property
    def adjacency(self) -> _native.Graph:
        """Without directions."""
        return _native.Graph(len(self.names), self.edge_list)

    @functools.cached_property
    def arcs(self) -> _native.WeightedGraph:
        """With any directions, and without weights."""
        return _native.WeightedGraph(len(self.names), self.edge_list, self.directed, [])

    @property
    def native(self) -> _native.Graph | _native.WeightedGraph:
        return self.arcs if self.directed else self.adjacency

    @functools.cached_property
    def _numbers(self) -> dict[Hashable, int]:
        return {name: number for number, name in enumerate(self.names)}

    @property
    def vertices(self) -> int:
        return len(self.names)

    @property
    def edges(self) -> int:
        """Without loops and repeats."""
        return self.native.edge_count()

    def pairs(self) -> list[tuple[Any, Any]]:
        """Each edge once, as in `networkx.Graph(graph.pairs())`."""
        return [(self.names[u], self.names[v]) for u, v in self.native.edges()]

    def listed_pairs(self) -> list[tuple[int, int]]:
        """The edges as they were given, with any repeats, by their ends' places in `names`."""
        ends = memoryview(self.edge_list.__getstate__()).cast("I")
        return list(zip(ends[::2], ends[1::2]))

    def number_of(self, vertex: Any) -> int | None:
        """The vertex's place in `names`, if it has one."""
        try:
            return self._numbers.get(vertex)
        except TypeError:
            return None

    def numbers_of(self, vertices: Sequence[Any]) -> list[int | None]:
        """The places of the vertices of one question."""
        return [self.number_of(vertex) for vertex in vertices]

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (self.names, self.edge_list, self.fields, self.directed, self.weights)

    def __getattr__(self, name: str) -> Any:
        if name.startswith("_") or name == "fields":
            raise AttributeError(name)
        return getattr(self.fields, name)

    def _summary(self) -> Result:
        return Result({"vertices": self.vertices, "edges": self.edges, **self.fields})

    def __repr__(self) -> str:
        return repr(self._summary())

    def _repr_html_(self) -> str:
        return self._summary()._repr_html_()


class _FileGraph(Graph):
    """Its names are text, so 7 stands for "7"."""

    def number_of(self, vertex: Any) -> int | None:
        return super().number_of(str(vertex))


class _IgraphGraph(Graph):
    """As in igraph, an index or a Vertex stands for a vertex that has a name."""

    def number_of(self, vertex: Any) -> int | None:
        number = super().number_of(vertex)
        if number is not None:
            return number
        index = vertex.index if is_a(vertex, "igraph", "Vertex") else plain(vertex)
        return index if isinstance(index, int) and 0 <= index < len(self.names) else None

    def numbers_of(self, vertices: Sequence[Any]) -> list[int | None]:
        """If some names are numbers, the numbers of one question are all names or all indices."""
        whole = [vertex for vertex in map(plain, vertices) if isinstance(vertex, int)]
        named = [vertex for vertex in whole if vertex in self._numbers]
        indices = [vertex for vertex in whole
                   if vertex not in self._numbers and 0 <= vertex < len(self.names)]
        if named and indices:
            raise InputError(f"{named[0]} is the name of a vertex and {indices[0]} only an index; "
                             "give names for all, or Vertex objects such as G.vs[0]")
        return super().numbers_of(vertices)


def is_path(graph: GraphLike) -> bool:
    return isinstance(graph, (str, bytes, os.PathLike))


def read_graph(path: str | os.PathLike[str], **options: Any) -> Graph:
    """Reads a file in any format that the command does. Names are strings.

    The options are the command's flags for reading, such as `format`, `delimiter`, `columns`,
    `header`, `core`, `directed` and `weights`. `notes` says what was assumed or dropped, and each
    note is a warning too.
    """
    directed = bool(options.pop("directed", False))
    flags = flag_values(options)
    if directed or "weights" in flags:
        names, edges, weights, notes = _native.read_arcs(os.fsencode(path), flags, directed)
    else:
        names, edges, notes = _native.read_graph(os.fsencode(path), flags)
    warn_of_reading(notes)
    return _FileGraph(names, edges, {"notes": notes}, directed,
                      weights if "weights" in flags else None)


def _refuse_directed(what: str, remedy: str) -> InputError:
    return networkx_error("NetworkXNotImplemented",
                          f"{what} is directed, and this question is for undirected graphs; "
                          f"{remedy}, or directed=True where it is taken")


def _is_missing(name: Any) -> bool:
    """NaN and NaT differ from themselves, and pandas' NA refuses to say."""
    try:
        return bool(name != name)
    except TypeError:
        return True


def _checked(names: Sequence[Hashable]) -> Sequence[Hashable]:
    if not set(map(type, names)) <= {int, str} and any(map(_is_missing, names)):
        raise InputError("NaN is not a vertex; drop the edges that lack an end")
    return names


def _from_networkx(graph: Any) -> Graph:
    if graph.is_directed():
        raise _refuse_directed(f"a {type(graph).__name__}", "pass G.to_undirected()")
    names = list(graph)
    return Graph(_checked(names), _native.edges_of_adjacency(names, graph.adjacency()))


def _names_in_igraph(graph: Any) -> Sequence[Hashable]:
    if "name" not in graph.vs.attributes():
        return range(graph.vcount())
    names = _checked(graph.vs["name"])
    if len(set(names)) < len(names):
        raise InputError("two vertices have the same name; rename one, or del G.vs['name']")
    return names


def _from_igraph(graph: Any) -> Graph:
    if graph.is_directed():
        raise _refuse_directed("this igraph Graph", "pass G.as_undirected()")
    names = _names_in_igraph(graph)
    return _IgraphGraph(names, _native.edges_of_pairs(graph.get_edgelist(), range(len(names)))[1])


def _from_numbers(names: Sequence[Hashable], ends: Any) -> Graph:
    return Graph(names, _native.edges_of_bytes(ends.astype("=u4").tobytes(order="C")))


def _from_sparse(matrix: Any) -> Graph:
    if len(matrix.shape) != 2 or matrix.shape[0] != matrix.shape[1]:
        raise InputError(f"an adjacency matrix is square, and this one is {matrix.shape}")
    _native.check_vertex_count(matrix.shape[0])
    pattern = matrix.tocsr() != 0
    if (pattern != pattern.T).nnz > 0:
        raise _refuse_directed("a matrix that is not symmetric", "pass A + A.T")
    ends = sys.modules["numpy"].column_stack(pattern.nonzero())
    return _from_numbers(range(matrix.shape[0]), ends[ends[:, 0] < ends[:, 1]])


def _from_frame(frame: Any, columns: Any) -> Graph:
    square = None if columns is not None else as_adjacency_frame(frame)
    if square is None:
        if list(frame.columns).count("weight") == 1 and frame.shape[1] > 2:
            warn_of_zero_weights(int((frame["weight"] == 0).sum()))
        return _from_pairs(pairs_in_frame(frame, columns))
    if square.isna().to_numpy().any():
        raise InputError("the adjacency frame holds NaN; if that means no edge, pass fillna(0)")
    try:
        pattern = square.to_numpy(dtype=float) != 0
    except (TypeError, ValueError):
        raise InputError("the adjacency frame holds a value that is not a number") from None
    if (pattern != pattern.T).any():
        raise _refuse_directed("a frame that is not symmetric", "pass A + A.T")
    ends = sys.modules["numpy"].argwhere(pattern)
    return _from_numbers(_checked(square.index.tolist()), ends[ends[:, 0] < ends[:, 1]])


def _from_array(array: Any) -> Graph:
    # With two or three rows, three columns may be two rows of ends or an adjacency matrix.
    if array.ndim == 2 and array.shape[1] == 3 and len(array) > 3 and array.dtype.kind in "iuf":
        warn_of_zero_weights(int((array[:, 2] == 0).sum()))
        warn_if_ends_come_last(sys.modules["numpy"].asarray(array))
        array = array[:, :2]
    if array.ndim != 2 or array.shape[1] != 2:
        raise InputError(f"an edge array has the shape (edges, 2), not {array.shape}; pass two "
                         "rows of ends as A.T, weighted edges as A[:, :2], and an adjacency "
                         "matrix as scipy.sparse.csr_matrix(A)")
    numpy = sys.modules["numpy"]
    array = numpy.asarray(array)
    if array.dtype.kind == "f":
        if not (numpy.abs(array) <= 2**53).all() or (array % 1 != 0).any():
            raise InputError("the edge array holds NaN, or a number that is not whole")
        array = array.astype("i8")
    if array.dtype.kind not in "iu":
        return _from_pairs(array.tolist())
    names, ends = numpy.unique(array, return_inverse=True)
    return _from_numbers(names.tolist(), ends)


def _from_pairs(pairs: Iterable[Any]) -> Graph:
    names, edges = _native.edges_of_pairs(pairs, ())
    return Graph(_checked(names), edges)


def _own_with(graph: Graph, directed: bool, wants_weights: bool) -> Graph:
    if graph.directed and not directed:
        raise _refuse_directed("this Graph", "convert it again without directions")
    if wants_weights and graph.weights is None:
        raise InputError("this Graph has no weights; pass weights to as_graph or read_graph")
    if graph.directed == directed:
        return graph
    pairs = graph.listed_pairs()
    edges = _native.edges_of_pairs(pairs + [(v, u) for u, v in pairs], range(graph.vertices))[1]
    weights = None if graph.weights is None else 2 * list(graph.weights)
    return type(graph)(graph.names, edges, graph.fields, True, weights)


def _with_arcs(graph: GraphLike, columns: Any, directed: bool, weights: Any) -> Graph:
    rows = arc_rows_of(graph, columns, directed, weights)
    if rows.has_directions and not directed:
        raise _refuse_directed(f"this {type(graph).__name__}", "pass an undirected copy")
    listed, edges = _native.edges_of_pairs(rows.pairs, range(len(rows.names or ())))
    is_igraph = is_a(graph, "igraph", "Graph")
    names = _names_in_igraph(graph) if is_igraph else _checked(rows.names or listed)
    own = (_IgraphGraph if is_igraph else Graph)(
        names, edges, None, directed and rows.has_directions is not False)
    if weights is not None:
        pairs = own.listed_pairs()
        texts = [weight_text(value, f"the edge {(names[u], names[v])!r}")
                 for (u, v), value in zip(pairs, rows.values)]
        kept = [(pair, text) for pair, text in zip(pairs, texts) if text.strip("-0.")]
        own.edge_list = _native.edges_of_pairs([pair for pair, _ in kept], range(len(names)))[1]
        own.weights = [text for _, text in kept]
    return _own_with(own, directed, False)


def as_graph(graph: GraphLike, columns: Any = None, *, directed: bool = False,
             weights: Any = None) -> Graph:
    """Converts a graph once, for several calls.

    It takes a NetworkX or igraph graph, a symmetric SciPy sparse matrix, a pandas edge list or
    adjacency frame, a NumPy array or any iterable of pairs or weighted triples, or a file's path.
    `columns` gives the labels of the two ends in a pandas edge list.

    With `directed`, edges keep their direction; without, a directed graph is refused. `weights`
    names the attribute or column that has them, and is True for a matrix or triples.
    """
    is_frame = is_a(graph, "pandas", "DataFrame")
    if columns is not None and not is_frame:
        raise InputError("columns is for a pandas edge list; for a file, use read_graph")
    weights = None if weights is False else weights
    if isinstance(graph, Graph):
        return _own_with(graph, directed, weights is not None)
    if is_path(graph):
        return read_graph(graph, directed=directed, weights=weights)
    if directed or weights is not None:
        return _with_arcs(graph, columns, directed, "weight" if weights is True else weights)
    if is_frame:
        return _from_frame(graph, columns)
    if is_a(graph, "networkx", "Graph"):
        return _from_networkx(graph)
    if is_a(graph, "igraph", "Graph"):
        return _from_igraph(graph)
    if is_sparse(graph):
        return _from_sparse(graph)
    if is_a(graph, "numpy", "ndarray"):
        return _from_array(graph)
    is_view = type(graph).__module__.startswith("networkx")
    if is_view and type(graph).__name__.startswith(("In", "Out")):
        raise _refuse_directed(f"an {type(graph).__name__}", "pass G.to_undirected()")
    if is_edge_view(graph):
        # A multigraph's keys, and any data, follow the ends.
        return _from_pairs(edge[:2] for edge in graph)
    if isinstance(graph, Iterable) and not is_view and not isinstance(graph, Mapping):
        return _from_pairs(pairs_in(graph))
    raise InputError(f"a {type(graph).__name__} is no graph; pass a NetworkX or igraph graph, a "
                     "sparse matrix, a frame, an edge array, pairs, or a path")
