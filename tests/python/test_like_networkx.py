"""The functions that replace NetworkX's, against NetworkX and against its own tests."""
import importlib
import inspect
import itertools
import pickle
import random

import menger
import networkx as nx
import pytest

OURS = ("node_connectivity", "minimum_node_cut", "all_node_cuts", "k_components",
        "node_disjoint_paths", "local_node_connectivity", "minimum_st_node_cut",
        "all_pairs_node_connectivity", "average_node_connectivity", "edge_connectivity",
        "local_edge_connectivity", "minimum_edge_cut", "minimum_st_edge_cut", "edge_disjoint_paths",
        "stoer_wagner")
SUITES = ("test_connectivity", "test_cuts", "test_kcutsets", "test_kcomponents",
          "test_disjoint_paths", "test_stoer_wagner")
CORRECTED = pytest.mark.skip(reason="since NetworkX 3.3 a complete graph has no cuts")


def is_corrected_since(name, source):
    return name == "test_complete_graph" and "solution = [{0, 1, 2, 3}" in source


def networkx_tests():
    """Those of NetworkX's installed tests that call one of ours."""
    for suite in SUITES:
        module = importlib.import_module(f"networkx.algorithms.connectivity.tests.{suite}")
        for name, test in inspect.getmembers(module, inspect.isfunction):
            source = inspect.getsource(test)
            calls_ours = "_check_" in source or any(ours in source for ours in OURS)
            if name.startswith("test") and calls_ours and not inspect.signature(test).parameters:
                marks = [CORRECTED] if is_corrected_since(name, source) else []
                yield pytest.param(module, test, id=f"{suite}.{name}", marks=marks)


@pytest.mark.parametrize("module, test", networkx_tests())
def test_networkx_own(module, test, monkeypatch):
    calls = []

    def replace(name):
        def ours(*words, **options):
            calls.append(name)
            return getattr(menger, name)(*words, **options)

        for home in (nx, nx.connectivity, module):
            monkeypatch.setattr(home, name, ours, raising=False)

    for name in OURS:
        replace(name)
    test()
    assert calls


def small_graphs():
    chance = random.Random(1)
    for _ in range(60):
        graph = nx.gnp_random_graph(chance.randint(1, 8), chance.random(), seed=chance)
        yield nx.relabel_nodes(graph, {v: ("v", -v) for v in graph})


def outcome(function, *words):
    try:
        return function(*words)
    except nx.NetworkXException as error:
        return next(kind for kind in type(error).__mro__ if kind.__module__.startswith("networkx"))


def test_every_pair_of_ends_gets_networkx_answer():
    for graph in small_graphs():
        for s, t in itertools.product(graph, repeat=2):
            assert menger.node_connectivity(graph, s, t) == nx.node_connectivity(graph, s, t)
            assert menger.minimum_node_cut(graph, s, t) == nx.minimum_node_cut(graph, s, t)
            ours, theirs = (outcome(lambda: len(list(library.node_disjoint_paths(graph, s, t))))
                            for library in (menger, nx))
            assert ours == theirs
            for name in ("edge_connectivity", "minimum_edge_cut"):
                assert (outcome(getattr(menger, name), graph, s, t)
                        == outcome(getattr(nx, name), graph, s, t))


def test_whole_graphs_get_networkx_answer_and_every_cut():
    for graph in [nx.Graph(), *small_graphs()]:
        k = outcome(nx.node_connectivity, graph)
        assert outcome(menger.node_connectivity, graph) == k
        assert (outcome(lambda: len(menger.minimum_node_cut(graph)))
                == outcome(lambda: len(nx.minimum_node_cut(graph))))
        assert outcome(menger.edge_connectivity, graph) == outcome(nx.edge_connectivity, graph)
        assert (outcome(lambda: len(menger.minimum_edge_cut(graph)))
                == outcome(lambda: len(nx.minimum_edge_cut(graph))))
        assert menger.average_node_connectivity(graph) == nx.average_node_connectivity(graph)
        if len(graph) > 2 and 0 < k < len(graph) - 1:
            expected = [cut for cut in itertools.combinations(sorted(graph), k)
                        if not nx.is_connected(nx.restricted_view(graph, cut, []))]
            assert sorted(tuple(sorted(cut)) for cut in menger.all_node_cuts(graph)) == expected


def test_cuts_come_lazily_and_once_each():
    assert len(set(map(frozenset, menger.all_node_cuts(nx.cycle_graph(150))))) == 150 * 147 // 2
    assert len(next(menger.all_node_cuts(nx.cycle_graph(100_000)))) == 2


def test_a_complete_graph_has_no_cut():
    for n in range(1, 6):
        assert list(menger.all_node_cuts(nx.complete_graph(n))) == []


def test_a_level_lists_a_component_of_higher_connectivity_too():
    graph = nx.lollipop_graph(4, 1)
    clique = {0, 1, 2, 3}
    assert menger.k_components(graph) == {3: [clique], 2: [clique], 1: [set(graph)]}
    assert menger.k_components(nx.empty_graph(3)) == {}


def test_errors_are_both_libraries():
    with pytest.raises(nx.NetworkXError) as caught:
        menger.node_connectivity(nx.path_graph(3), 0, 9)
    assert isinstance(pickle.loads(pickle.dumps(caught.value)), menger.InputError)
