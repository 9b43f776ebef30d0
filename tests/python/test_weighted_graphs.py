"""Edges, directions and weights from Python: the commands, NetworkX's functions, the backend."""
import fractions
import itertools
import math
import pathlib
import pickle
import random
import runpy

import igraph
import menger
import networkx as nx
import numpy
import pandas
import pytest
import scipy.sparse
from menger import networkx_backend

LINKS = [(0, 1, 5), (1, 2, 5), (0, 2, 5), (3, 4, 5), (4, 5, 5), (3, 5, 5), (0, 3, 0.1), (1, 4, 0.2)]
ARCS = [(0, 1), (1, 2), (2, 0), (0, 2), (2, 3), (3, 0), (1, 3)]


def linked(kind=nx.Graph):
    graph = kind()
    graph.add_weighted_edges_from(LINKS, weight="mbps")
    return graph


def test_every_kind_of_graph_brings_its_weights():
    named = igraph.Graph([link[:2] for link in LINKS], edge_attrs={"mbps": [w for *_, w in LINKS]})
    matrix = nx.to_numpy_array(linked(), weight="mbps")
    for graph in (linked(), linked(nx.MultiGraph), linked().edges(data=True), named, LINKS,
                  numpy.array(LINKS), scipy.sparse.csr_matrix(matrix), pandas.DataFrame(matrix),
                  pandas.DataFrame(LINKS, columns=["a", "b", "mbps"]),
                  pickle.loads(pickle.dumps(menger.as_graph(LINKS, weights=True)))):
        result = menger.solve(graph, remove="edges", weights="mbps")
        assert (result.connectivity, result.cut) == (0.3, [[0, 3], [1, 4]])
    assert menger.verify(linked(), result).valid
    assert not menger.verify(linked(), {**result, "cut": [[0, 3]]}).valid


def test_every_kind_of_graph_brings_its_directions(tmp_path):
    (tmp_path / "g").write_text("".join(f"{u} {v}\n" for u, v in ARCS))
    matrix = nx.to_numpy_array(nx.DiGraph(ARCS))
    for graph in (nx.DiGraph(ARCS), nx.DiGraph(ARCS).edges, igraph.Graph(ARCS, directed=True), ARCS,
                  numpy.array(ARCS), scipy.sparse.csr_matrix(matrix), pandas.DataFrame(matrix),
                  tmp_path / "g", menger.read_graph(tmp_path / "g", directed=True)):
        flows = [menger.solve(graph, directed=True, remove="edges", source=s, target=t).connectivity
                 for s, t in ((0, 3), (3, 0))]
        assert flows == [2, 1]
    assert menger.solve(nx.cycle_graph(5), directed=True).connectivity == 2
    with pytest.raises(menger.InputError, match="directed=True"):
        menger.solve(nx.DiGraph(ARCS))
    with pytest.raises(menger.InputError, match="run does not take directed"):
        menger.run(ARCS, directed=True)


def test_vertex_weights_are_a_dict_an_attribute_or_a_file(tmp_path):
    odd = [("a", 1), 'say "b" ', "#c", "d"]
    graph = nx.path_graph(odd)
    weights = {odd[1]: math.inf, odd[2]: fractions.Fraction(5, 2)}
    nx.set_node_attributes(graph, weights, "cost")
    (tmp_path / "w").write_text('"say ""b"" ",inf\n#c,2.5\n')
    for given in (weights, "cost", tmp_path / "w"):
        result = menger.solve(graph, vertex_weights=given)
        assert (result.connectivity, result.cut) == (2.5, ["#c"])
        assert menger.verify(graph, result).valid
    menger.draw(graph, result, output=tmp_path / "p.dot")
    assert "#c: 2.5" in (tmp_path / "p.dot").read_text()


@pytest.mark.parametrize("options, cause", [
    ({"remove": "edges", "weights": "cost"}, r"edge \(0, 1\) is missing"),
    ({"vertex_weights": {0: -1}}, "vertex 0 is negative"),
    ({"vertex_weights": {0: math.nan}}, "not a number"),
    ({"vertex_weights": {9: 1}}, "no vertex 9"),
    ({"vertex_weights": [1, 2]}, "takes a dict")])
def test_bad_weights_are_refused(options, cause):
    with pytest.raises(menger.InputError, match=cause):
        menger.solve(linked(), **options)


def test_blocks_answer_in_the_graphs_own_vertices():
    graph = nx.lollipop_graph(3, 2)
    result = menger.blocks(graph)
    assert (result.cut_vertices, result.cut_off) == ([2, 3], [2, 1])
    assert (result.bridges, result.blocks[0]) == ([[2, 3], [3, 4]], [0, 1, 2])
    assert menger.verify(graph, result).valid


def random_graphs(directed):
    chance = random.Random(2)
    for _ in range(40):
        yield nx.gnp_random_graph(chance.randint(2, 6), chance.uniform(0.3, 1), chance, directed)


def sides_of(graph):
    for size in range(1, len(graph)):
        yield from map(set, itertools.combinations(graph, size))


def test_directed_graphs_agree_with_brute_force():
    for graph in random_graphs(True):
        cuts = [(side, set(nx.edge_boundary(graph, side)), nx.node_boundary(graph, side))
                for side in sides_of(graph)]
        assert menger.edge_connectivity(graph) == min(len(arcs) for _, arcs, _ in cuts)
        separators = [heads for side, _, heads in cuts if len(side | heads) < len(graph)]
        k = min(map(len, separators), default=len(graph) - 1)
        assert menger.node_connectivity(graph) == k
        if separators and nx.is_weakly_connected(graph):
            cut = menger.minimum_node_cut(graph)
            assert cut in separators and len(cut) == k
        table = menger.all_pairs_node_connectivity(graph)
        for s, t in itertools.permutations(graph, 2):
            apart = [cut for cut in cuts if s in cut[0] and t not in cut[0]]
            nearest_to_t = min(apart, key=lambda cut: (len(cut[1]), -len(cut[0])))[1]
            assert menger.minimum_edge_cut(graph, s, t) == nearest_to_t
            assert menger.edge_connectivity(graph, s, t) == len(nearest_to_t)
            if not graph.has_edge(s, t):
                least = min(len(heads) for _, _, heads in apart if t not in heads)
                assert len(menger.minimum_st_node_cut(graph, s, t)) == table[s][t] == least


@pytest.mark.parametrize("directed", [False, True])
def test_edge_subgraphs_are_the_maximal_ones(directed):
    for graph, k in itertools.product(random_graphs(directed), (1, 2, 3)):
        def holds(part):
            inside = graph.subgraph(part)
            return all(len(list(nx.edge_boundary(inside, side))) >= k for side in sides_of(inside))

        parts = [part for part in [*sides_of(graph), set(graph)] if holds(part)]
        expected = [part for part in parts if not any(part < other for other in parts)]
        found = menger.k_edge_subgraphs(graph, k)
        assert sorted(map(sorted, found)) == sorted(map(sorted, expected))


def test_stoer_wagner_takes_weights_of_any_range():
    chance = random.Random(3)
    for graph in filter(nx.is_connected, random_graphs(False)):
        for _, _, data in graph.edges(data=True):
            data["weight"] = chance.choice([0, 1e-30, 3e-30, 0.1, 7, 10**30, math.inf])
        value, (side, _) = menger.stoer_wagner(graph)
        least = min(nx.cut_size(graph, other, weight="weight") for other in sides_of(graph))
        assert [value, nx.cut_size(graph, side, weight="weight")] == pytest.approx([least] * 2,
                                                                                   rel=1e-12, abs=0)
    assert menger.stoer_wagner(menger.as_graph(LINKS, weights=True))[0] == pytest.approx(0.3)


def test_the_backend_has_what_its_entry_point_promises():
    source = pathlib.Path(__file__).parents[2] / "python" / "menger_networkx_info.py"
    promised = runpy.run_path(str(source))["get_info"]()["functions"]
    assert set(promised) == {name for name in dir(menger) if networkx_backend.can_run(name, (), {})}
    graph = networkx_backend.convert_from_nx(linked(), name="stoer_wagner")
    assert networkx_backend.node_connectivity(graph, 2, t=5) == 2
    assert networkx_backend.stoer_wagner(graph, "mbps")[0] == pytest.approx(0.3)
    assert not hasattr(networkx_backend, "shortest_path")

    auxiliary = nx.DiGraph([(0, 1, {"capacity": 2})])
    assert "capacities" in networkx_backend.can_run("minimum_st_edge_cut", (graph, 0, 1),
                                                    {"auxiliary": auxiliary})
