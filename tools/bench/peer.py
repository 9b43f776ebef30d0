"""Answers for each graph in a file by igraph or NetworkX: LIBRARY FORMAT FILE COMMAND."""
import gzip
import pathlib
import re
import sys
from typing import Iterator

Edges = list[tuple[str, str]]


def graphs_in(form: str, path: pathlib.Path) -> Iterator[Edges]:
    """Reads just enough of each format for the published files, which both libraries get alike."""
    data = gzip.decompress(path.read_bytes()) if path.suffix == ".gz" else path.read_bytes()
    if form in ("g6", "s6"):
        import networkx
        read = networkx.from_graph6_bytes if form == "g6" else networkx.from_sparse6_bytes
        for line in data.split():
            yield [(str(u), str(v)) for u, v in read(line).edges()]
        return
    text = data.decode("latin-1")
    rows = [words for line in text.splitlines()
            if (words := line.split()) and line[0] not in "#%cp"]
    if form in ("gml", "graphml"):
        yield re.findall(r'source[ ="]+(\w+)"?\s+target[ ="]+(\w+)', text)
    elif form == "metis":
        # An empty row is an isolated vertex.
        rows = [line.split() for line in text.splitlines() if not line.startswith("%")]
        step = 2 if rows[0][2:] == ["1"] else 1
        yield [(str(u), v) for u, row in enumerate(rows[1:], 1) for v in row[::step]]
    elif form == "dimacs":
        yield [(row[1], row[2]) for row in rows]
    else:
        yield [(row[0], row[1]) for row in rows[1 if form == "mtx" else 0:]]


def by_igraph(edges: Edges, command: str) -> object:
    import igraph
    graph = igraph.Graph.TupleList(edges).simplify()
    if command == "cuts":
        return len(graph.minimum_size_separators())
    if command == "components":
        return len(graph.cohesive_blocks())
    return graph.vertex_connectivity()


def by_networkx(edges: Edges, command: str) -> object:
    import networkx
    graph = networkx.Graph(edges)
    graph.remove_edges_from(list(networkx.selfloop_edges(graph)))
    if command == "cuts":
        return sum(1 for _ in networkx.all_node_cuts(graph))
    if command == "components":
        return len(networkx.k_components(graph))
    return networkx.node_connectivity(graph)


def main() -> None:
    library, form, path, command = sys.argv[1:]
    answer = by_igraph if library == "igraph" else by_networkx
    for edges in graphs_in(form, pathlib.Path(path)):
        print(answer(edges, command))


if __name__ == "__main__":
    main()
