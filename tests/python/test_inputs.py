"""Every kind of graph comes in, and its own vertices come back."""
import subprocess
import sys

import igraph
import menger
import networkx as nx
import numpy as np
import pytest
import scipy.sparse

# Two triangles that share the vertex 2.
BOWTIE = [(0, 1), (1, 2), (0, 2), (2, 3), (3, 4), (2, 4)]


def relabelled(label):
    return [(label(u), label(v)) for u, v in BOWTIE]


class Thing:
    def __repr__(self):
        return "all alike"


THINGS = [Thing() for _ in range(5)]
TWINS = [1, "1", "a,b", " c", "d\n"]
MARKS = ["# x", '"', "-a=b c", "%", "é<b>"]


@pytest.mark.parametrize("graph, middle", [
    (BOWTIE, 2),
    ([frozenset(edge) for edge in BOWTIE] + [[0, 0], [1, 0]], 2),
    (relabelled(THINGS.__getitem__), THINGS[2]),
    (relabelled(TWINS.__getitem__), "a,b"),
    (relabelled(MARKS.__getitem__), "-a=b c"),
    (nx.Graph(relabelled(lambda v: (v, "x"))), (2, "x")),
    (nx.MultiGraph(BOWTIE + BOWTIE + [(1, 1)]), 2),
    (nx.Graph(BOWTIE + [(0, 9)]).subgraph(range(5)), 2),
    (nx.Graph(BOWTIE).edges, 2),
    (igraph.Graph(BOWTIE), 2),
    (igraph.Graph.TupleList(relabelled("abcde".__getitem__)), "c"),
    (np.array(BOWTIE) * -10, -20),
    (np.asfortranarray(np.array(BOWTIE, dtype=float)), 2),
    (np.array(relabelled("abcde".__getitem__)), "c"),
    (scipy.sparse.coo_matrix(nx.to_numpy_array(nx.Graph(BOWTIE))), 2)])
def test_the_users_own_vertices_come_back(graph, middle):
    assert menger.minimum_node_cut(graph) == {middle}
    result = menger.solve(graph)
    assert (result.cut, result.vertices, result.edges) == ([middle], 5, 6)
    assert type(result.cut[0]) is type(middle)
    assert menger.solve(graph, sink=middle).sink == middle


def test_isolated_vertices_count_and_stored_zeros_do_not():
    graph = nx.Graph(BOWTIE)
    graph.add_node("alone")
    assert menger.solve(graph).side == ["alone"]
    zeros = scipy.sparse.csr_matrix(([1, 1, 0, 0], ([0, 1, 1, 2], [1, 0, 2, 1])))
    assert menger.node_connectivity(zeros) == 0


def test_a_file_by_path_or_read_once(tmp_path):
    path = tmp_path / "-graph.csv"
    path.write_text("".join(f"{u},{v}\n" for u, v in [*BOWTIE, (0, 0), (4, 5)]))
    with pytest.warns(UserWarning, match="loop"):
        assert menger.node_connectivity(path, 0, 1) == 2
    with pytest.warns(UserWarning, match="loop"):
        graph = menger.read_graph(path, core=2)
    assert (graph.vertices, graph.edges, graph.names) == (5, 6, list("01234"))
    assert sorted(graph.pairs()) == sorted(relabelled(str))
    with pytest.warns(UserWarning, match="loop"):
        assert menger.solve(str(path), source=0, target=[3, 4]).cut == ["2"]


@pytest.mark.parametrize("graph, cause", [
    (nx.DiGraph(BOWTIE), "DiGraph is directed"),
    (nx.DiGraph(BOWTIE).edges, "directed"),
    (igraph.Graph(BOWTIE, directed=True), "directed"),
    (scipy.sparse.csr_matrix([[0, 1], [0, 0]]), "not symmetric"),
    (scipy.sparse.csr_matrix((2, 3)), "square"),
    (np.ones((3, 3)), "shape"),
    (np.array([[0, np.nan]]), "not whole"),
    (np.array([[0, 0.5]]), "not whole"),
    ([(0, 1), (1, 2, 3)], "edge 1 .* not a pair"),
    (["ab"], "not a pair"),
    ([7], "not a pair"),
    ([([], 1)], "not hashable"),
    ({0: [1]}, "dict is no graph"),
    (None, "no graph"),
    ([], "null graph|no vertices"),
    ("no such file", "no such file"),
    ("a\0b", "null character")])
def test_what_is_no_undirected_graph_is_refused(graph, cause):
    for function in (lambda: list(menger.all_node_cuts(graph)), lambda: menger.solve(graph)):
        with pytest.raises(menger.InputError, match=cause):
            function()


def test_a_size_past_the_limit_is_refused():
    with pytest.raises(menger.LimitError, match="over the limit"):
        menger.node_connectivity(scipy.sparse.coo_matrix((10**9, 10**9)))


def test_no_other_library_is_needed():
    script = """
import sys
sys.modules.update(dict.fromkeys(["networkx", "igraph", "numpy", "scipy"]))
import menger
print(menger.node_connectivity([(1, 2), (2, 3)]), menger.run([(1, 2), (2, 3)]).cut)
try:
    menger.minimum_node_cut([(1, 2), (3, 4)])
except menger.InputError as error:
    print(error)"""
    printed = subprocess.check_output([sys.executable, "-B", "-c", script], text=True)
    assert printed == "1 [2]\nInput graph is not connected\n"
