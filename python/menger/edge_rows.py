"""Rows that hold more than an edge's two ends: weighted triples, and pandas frames."""
import itertools
import numbers
from typing import Any, Iterable, Iterator, Mapping, Sequence

from .errors import InputError, warn

_NAMES_OF_ENDS = (("source", "target"), ("from", "to"), ("src", "dst"), ("u", "v"), ("i", "j"),
                  ("node1", "node2"), ("tail", "head"))
_NAMES_OF_VALUES = frozenset({"weight", "weights", "capacity", "value", "count", "time",
                              "timestamp", "key", "label", "type"})
# Enough to compare three columns, and too few to slow the conversion of a large graph.
_ROWS_COMPARED = 10_000


def _is_triple(row: Any) -> bool:
    """Only a number or NetworkX's attributes can follow the ends: (a, "knows", b) is no edge."""
    return (isinstance(row, (tuple, list)) and len(row) == 3
            and (row[2] is None or isinstance(row[2], (numbers.Number, Mapping))))


def warn_of_zero_weights(count: int) -> None:
    if count > 0:
        warn(f"rows of weight 0 count as edges ({count} of them); leave them out if they are none")


def warn_if_ends_come_last(triples: Sequence[Sequence[Any]]) -> None:
    """The two ends draw on the same vertices, which shows rows such as (time, u, v)."""
    def overlap(a: set[Any], b: set[Any]) -> float:
        return len(a & b) / len(a | b)

    rows = triples[:_ROWS_COMPARED]
    if len(rows) < 3 or not all(isinstance(x, numbers.Real) for row in rows for x in row):
        return
    first, second, third = map(set, zip(*rows))
    if overlap(second, third) > max(0.25, 4 * overlap(first, second)):
        warn("the first two numbers of each row are taken as its ends, but the last two have more "
             "in common; if those are the ends, leave out the first")


def _ends_of_triples(rows: Iterable[Any]) -> Iterator[Any]:
    zeros = 0
    for place, row in enumerate(rows):
        if not _is_triple(row):
            raise InputError(f"edge {place} is {row!r}, which is not two ends and a weight")
        zeros += row[2] == 0
        yield row[:2]
    warn_of_zero_weights(zeros)


def pairs_in(rows: Iterable[Any]) -> Iterable[Any]:
    """The ends of pairs or of weighted triples. The first row shows which they all are."""
    rest = iter(rows)
    first = list(itertools.islice(rest, _ROWS_COMPARED))
    whole = itertools.chain(first, rest)
    if first and getattr(first[0], "_fields", ())[:1] == ("Index",):
        # pandas' itertuples() starts each row with its label.
        return pairs_in(row[1:] for row in whole)
    if not first or not _is_triple(first[0]):
        return whole
    if len(first) == 3 and all(map(_is_triple, first)) and _may_be_adjacency(first):
        raise InputError("these three rows may be weighted edges or an adjacency matrix; pass "
                         "pairs, or scipy.sparse.csr_matrix(A)")
    warn_if_ends_come_last(list(filter(_is_triple, first)))
    return _ends_of_triples(whole)


def _may_be_adjacency(rows: Sequence[Sequence[Any]]) -> bool:
    """Symmetric, and with the same 0 or 1 all along the diagonal."""
    places = range(len(rows))
    return (any(all(rows[i][i] == loop for i in places) for loop in (0, 1))
            and all(rows[i][j] == rows[j][i] for i in places for j in range(i)))


def as_adjacency_frame(frame: Any) -> Any:
    """The frame with its columns in the order of its rows, or None if it lists edges.

    A CSV file's header comes back as text and its first column as numbers, so labels are compared
    as text.
    """
    if frame.shape[0] != frame.shape[1] or frame.empty:
        return None
    rows, columns = [[str(label) for label in axis] for axis in (frame.index, frame.columns)]
    if sorted(rows) != sorted(columns):
        return None
    if len(set(rows)) < len(rows):
        raise InputError("two rows of the adjacency frame have the same label; rename one")
    # Two or three edges without labels are square too.
    has_default_labels = rows == columns == [str(place) for place in range(len(rows))]
    if has_default_labels and len(rows) <= 3 and not _may_be_adjacency(frame.to_numpy()):
        return None
    place_of = {label: place for place, label in enumerate(columns)}
    return frame.iloc[:, [place_of[label] for label in rows]]


def _holds_numbers(dtype: Any) -> bool:
    return dtype.kind in "biuf"


def _places_of_ends(frame: Any, columns: Any) -> Sequence[int]:
    labels = list(frame.columns)
    if columns is not None:
        wanted = columns.split(",") if isinstance(columns, str) else list(columns)
        if len(wanted) != 2 or wanted[0] == wanted[1] or any(labels.count(w) != 1 for w in wanted):
            raise InputError(f"columns takes two of the frame's labels {labels}, not {columns!r}")
        return [labels.index(label) for label in wanted]
    words = [str(label).strip().lower() for label in labels]
    for ends in _NAMES_OF_ENDS:
        if all(words.count(end) == 1 for end in ends):
            return [words.index(end) for end in ends]
    if len(words) == 2 and frame.index.dtype.kind == "O" and all(map(_holds_numbers, frame.dtypes)):
        raise InputError("the frame has named rows and two columns of numbers, so it may be a "
                         "matrix; if they are the ends, pass as_graph(frame, columns=[A, B])")
    places = [place for place, word in enumerate(words)
              if len(words) == 2 or word not in _NAMES_OF_VALUES]
    if len(places) == 2:
        return places
    if labels == [0, 1, 2] and frame.dtypes.iloc[2].kind in "iuf":
        warn("nothing shows which of the frame's three columns are the ends, so the first two are "
             "taken; choose others with as_graph(frame, columns=[1, 2])")
        return [0, 1]
    raise InputError(f"nothing shows which of the frame's columns {labels[:8]} are the ends; pass "
                     "as_graph(frame, columns=[A, B]). An adjacency frame needs the same labels "
                     "on its rows as on its columns")


def pairs_in_frame(frame: Any, columns: Any) -> Iterable[tuple[Any, Any]]:
    """The ends of a pandas edge list. Each column keeps its own type."""
    ends = frame.iloc[:, _places_of_ends(frame, columns)]
    missing = ends.isna().any(axis=1)
    if missing.any():
        raise InputError(f"row {missing.idxmax()!r} lacks an end, and NaN is not a vertex; drop "
                         "such rows with dropna()")
    tails, heads = ends.iloc[:, 0].tolist(), ends.iloc[:, 1].tolist()
    if sum(map(_holds_numbers, ends.dtypes)) == 1:
        vertices = {*tails, *heads}
        if len(set(map(str, vertices))) < len(vertices):
            warn("one end's column holds numbers and the other's text, so 1 and '1' are two "
                 "vertices; if they are one, pass frame.astype(str)")
    return zip(tails, heads)
