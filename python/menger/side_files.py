"""The files that a command reads beside its graph, written from Python's objects."""
import csv
import json
import os
from typing import Any, Callable, Mapping, Sequence

from .arc_rows import is_a, weight_text
from .errors import InputError
from .graphs import GraphLike, is_path
from .results import with_vertices_as

WEIGHT_COLUMN = "3"
NamesOf = Callable[[Sequence[Any]], Sequence[str]]
"""Gives the name in the graph's file for each of the user's vertices."""


def append_weights(path: str, weights: Sequence[str]) -> None:
    """Adds a column to an edge list of Menger's own, in which only comments start with #."""
    texts = iter(weights)
    with open(path, "rb") as file:
        lines = [line if line.startswith(b"#") else b"%b %b\n" % (line[:-1], next(texts).encode())
                 for line in file]
    with open(path, "wb") as file:
        file.writelines(lines)


def _attribute_of_vertices(graph: GraphLike, attribute: Any) -> Mapping[Any, Any] | None:
    """The vertices that have the attribute, or None if none does."""
    values: dict[Any, Any] = {}
    if is_a(graph, "networkx", "Graph"):
        values = dict(graph.nodes(data=attribute))
    elif is_a(graph, "igraph", "Graph") and attribute in graph.vs.attributes():
        values = dict(zip(graph.vs, graph.vs[attribute]))
    return {vertex: value for vertex, value in values.items() if value is not None} or None


def _vertex_weights_file(path: str, graph: GraphLike, given: Any, names_of: NamesOf) -> Any:
    weights = _attribute_of_vertices(graph, given) if isinstance(given, str) else None
    if weights is None and is_path(given):
        return given
    if weights is None and not hasattr(given, "items"):
        raise InputError("vertex_weights takes a dict, a vertex attribute's name, or a path")
    rows = list((given if weights is None else weights).items())
    with open(path, "w", encoding="utf-8", errors="surrogateescape", newline="") as file:
        writer = csv.writer(file, delimiter="\t", quoting=csv.QUOTE_ALL, lineterminator="\n")
        for name, (vertex, value) in zip(names_of([vertex for vertex, _ in rows]), rows):
            writer.writerow([name, weight_text(value, f"the vertex {vertex!r}", True)])
    return path


def write_side_files(folder: str, graph: GraphLike, options: dict[str, Any],
                     names_of: NamesOf) -> list[str]:
    """Puts a path in place of `vertex_weights`, and returns `result` as the command's argument."""
    if options.get("vertex_weights") is not None:
        options["vertex_weights"] = _vertex_weights_file(
            os.path.join(folder, "vertex_weights"), graph, options["vertex_weights"], names_of)
    result = options.pop("result", None)
    if result is None:
        return []
    if is_path(result):
        return [os.path.join(os.curdir, os.fsdecode(result))]
    fields = {field: value for field, value in result.items()
              if field not in ("weights", "vertex_weights")}
    path = os.path.join(folder, "result")
    with open(path, "w", encoding="utf-8") as file:
        json.dump(with_vertices_as(fields, names_of), file)
    return [path]
