"""Python objects that could be misread give the intended graph, a warning or a clear error."""
import csv
import pickle
import subprocess
import sys

import igraph
import menger
import networkx as nx
import numpy as np
import pandas as pd
import pytest
from menger.errors import with_keywords

# A cycle of five with one chord.
HOUSE = nx.Graph([("a", "b"), ("b", "c"), ("c", "d"), ("d", "e"), ("e", "a"), ("a", "c")])
NUMBERED = nx.convert_node_labels_to_integers(HOUSE)
ADJACENCY = nx.to_pandas_adjacency(HOUSE)


def edges_of(graph, **options):
    return set(map(frozenset, menger.as_graph(graph, **options).pairs()))


def doubled(graph):
    multigraph = nx.MultiGraph(graph)
    multigraph.add_edges_from((u, v, "second", {"weight": 2}) for u, v in graph.edges)
    return multigraph


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("given, meant", [
    (nx.to_pandas_edgelist(HOUSE), HOUSE),
    (pd.DataFrame([(t, u, v) for t, (u, v) in enumerate(HOUSE.edges)],
                  columns=["time", "x", "y"]), HOUSE),
    (pd.DataFrame([(0.5, v, u) for u, v in NUMBERED.edges],
                  columns=["p", "Target", "Source"]), NUMBERED),
    (pd.DataFrame([(0, 1), (1, 2)]), nx.path_graph(3)),
    (ADJACENCY, HOUSE),
    (ADJACENCY[list("edcab")] > 0, HOUSE),
    (nx.to_pandas_adjacency(NUMBERED).rename(columns=str), NUMBERED),
    (pd.DataFrame(nx.to_numpy_array(nx.path_graph(3))), nx.path_graph(3)),
    ([(u, v, 0.5) for u, v in HOUSE.edges], HOUSE),
    (list(HOUSE.edges(data=True)), HOUSE),
    (np.array([(u, v, 0.5) for u, v in NUMBERED.edges]), NUMBERED),
    (doubled(HOUSE).edges, HOUSE),
    (doubled(HOUSE).edges(keys=True, data=True), HOUSE)])
def test_the_intended_edges_are_found(given, meant):
    assert edges_of(given) == set(map(frozenset, meant.edges))


@pytest.mark.parametrize("given, cause", [
    (pd.DataFrame({"x": ["a"], "y": ["knows"], "z": ["b"]}), "columns="),
    (pd.DataFrame({"source": ["a", None], "target": ["b", "c"]}), "row 1 .* NaN"),
    (ADJACENCY.replace(0, np.nan), "fillna"),
    (nx.to_pandas_adjacency(nx.DiGraph(list(HOUSE.edges))), "not symmetric"),
    ([("a", float("nan"))], "NaN"),
    ([("a", pd.NA)], "NaN"),
    (nx.Graph([("a", np.nan)]), "NaN"),
    ([("a", "knows", "b")], "not a pair"),
    ([(0, 1, 2.5), (1, 2)], "edge 1"),
    ([[0, 1, 1], [1, 0, 1], [1, 1, 0]], "adjacency matrix"),
    (np.array([[0, 1, 2], [1, 2, 0]]), r"A\.T")])
def test_what_is_ambiguous_is_refused(given, cause):
    with pytest.raises(menger.InputError, match=cause):
        menger.node_connectivity(given)


def test_an_assumption_is_a_warning_whose_advice_works():
    contacts = pd.DataFrame([(20 * t, u, v) for t, (u, v) in enumerate(NUMBERED.edges)])
    with pytest.warns(UserWarning, match=r"columns=\[1, 2\]") as caught:
        menger.as_graph(contacts)
    assert caught[0].filename == __file__
    assert edges_of(contacts, columns=[1, 2]) == set(map(frozenset, NUMBERED.edges))
    with pytest.warns(UserWarning, match="weight 0"):
        menger.as_graph([(0, 1, 1), (1, 2, 0)])


def test_igraphs_numbers_are_all_names_or_all_indices():
    graph = igraph.Graph.Ring(6)
    graph.vs["name"] = [1, 2, 3, 4, 5, 6]
    assert menger.minimum_node_cut(graph, 1, 3) == {2, 4}
    assert menger.minimum_node_cut(graph, graph.vs[0], graph.vs[2]) == {2, 4}
    for call in (lambda: menger.node_connectivity(graph, 0, 3),
                 lambda: menger.solve(graph, source=0, target=3)):
        with pytest.raises(menger.InputError, match="3 is the name of a vertex and 0 only"):
            call()


def test_numpy_ends():
    ring = igraph.Graph.Ring(8)
    ring.vs["name"] = list("abcdefgh")
    assert menger.node_connectivity(ring, np.int64(0), np.int32(4)) == 2
    result = menger.solve(nx.path_graph(5), source=np.array([0, 1]), target=np.int64(3))
    assert (result.from_, result.cut) == ([0, 1], [2])


def test_one_odd_name_does_not_cost_the_others_theirs(tmp_path):
    menger.components([("a ", "b"), ("b", "c\n"), (1, "1")], csv=tmp_path / "k.csv")
    with open(tmp_path / "k.csv", newline="") as file:
        names = [row["vertex"] for row in csv.DictReader(file)]
    assert {"a ", "b", "1"} <= set(names) and len(set(names)) == 5


def test_graphs_pickle_and_notes_are_lists():
    graph = menger.generate("torus", n=9)
    assert graph.edges == 18
    copy = pickle.loads(pickle.dumps(graph))
    assert (copy.pairs(), copy.family, copy.number_of(3)) == (graph.pairs(), "torus", 3)
    assert menger.as_graph(HOUSE).notes == menger.solve(HOUSE).notes == []


def test_reading_takes_keywords_and_errors_name_them(tmp_path):
    path = tmp_path / "graph"
    path.write_text("a b\tc\nc\td e\n")
    assert menger.read_graph(path, delimiter="\t").names == ["a b", "c", "d e"]
    with pytest.raises(menger.InputError, match="^skip_lines must be"):
        menger.read_graph(path, skip_lines=-1)
    with pytest.raises(menger.InputError, match="^source and target go together"):
        menger.solve(HOUSE, source="a")
    assert (with_keywords("'a --b' needs --columns 2,3 or --format edges, not --at-least 2")
            == "'a --b' needs columns=\"2,3\" or format=\"edges\", not at_least=2")


def run_script(script):
    return subprocess.run([sys.executable, "-B", "-c", script], capture_output=True, text=True,
                          timeout=120)


@pytest.mark.parametrize("call", ["graph.adjacency.minimum_cuts(2**62, 2**62 + 1)",
                                  "menger.node_connectivity(graph, 0, 9000)"])
def test_the_interpreter_exits_while_a_daemon_thread_is_in_a_call(call):
    done = run_script(f"""
import menger, threading, time
graph = menger.as_graph([(v, (v + 1) % 20000) for v in range(20000)])
def work():
    while True:
        {call}
class Slow:
    def __del__(self, sleep=time.sleep):
        sleep(0.3)
shutdown = Slow()
threading.Thread(target=work, daemon=True).start()
time.sleep(0.2)""")
    assert (done.returncode, done.stderr) == (0, "")


@pytest.mark.parametrize("call", ["cut_nearest(0, 36_001)", "disjoint_paths(0, 36_001, 99)"])
def test_a_signal_is_handled_inside_a_flow_between_two_ends(call):
    """A handler that could only run after the call would not run twice."""
    done = run_script(f"""
import menger, signal
# The paths through a long staircase are forced, so the flow takes seconds.
graph = menger.generate("staircase", n=36_002, width=60).adjacency
calls = []
def handle(*_):
    calls.append(1)
    if len(calls) == 2:
        raise KeyboardInterrupt
signal.signal(signal.SIGALRM, handle)
signal.setitimer(signal.ITIMER_REAL, 0.02, 0.02)
try:
    graph.{call}
except KeyboardInterrupt:
    print("stopped")
signal.setitimer(signal.ITIMER_REAL, 0)""")
    assert done.stdout == "stopped\n", done.stderr


def test_ctrl_c_stops_the_reading_of_an_endless_file(tmp_path):
    done = run_script(f"""
import menger, os, signal, threading
path = {str(tmp_path / "pipe")!r}
os.mkfifo(path)
def write():
    with open(path, "w") as pipe:
        pipe.write("1 2\\n" * 50_000)
        os.kill(os.getpid(), signal.SIGINT)
        while True:
            pipe.write("1 2\\n" * 1000)
signal.signal(signal.SIGINT, signal.default_int_handler)
threading.Thread(target=write, daemon=True).start()
try:
    menger.read_graph(path)
except KeyboardInterrupt:
    print("stopped")""")
    assert done.stdout == "stopped\n", done.stderr


def test_rows_that_may_mean_something_else_get_a_warning():
    contacts = [(20, 1, 2), (40, 2, 3), (60, 3, 4), (80, 4, 1)]
    for rows in (contacts, np.array(contacts)):
        with pytest.warns(UserWarning, match="the last two"):
            menger.as_graph(rows)
    with pytest.warns(UserWarning, match="weight 0"):
        menger.as_graph(pd.DataFrame({"source": [1, 2], "target": [2, 3], "weight": [0, 1]}))
    with pytest.warns(UserWarning, match="numbers and the other's text"):
        menger.as_graph(pd.DataFrame({"a": [1, 2], "b": ["2", "3"]}))


def test_the_labels_of_itertuples_are_no_vertices():
    frame = pd.DataFrame({"a": [5, 6], "b": [6, 7]})
    assert menger.as_graph(frame.itertuples()).pairs() == [(5, 6), (6, 7)]


def test_a_matrix_of_two_columns_is_no_edge_list():
    with pytest.raises(menger.InputError, match="may be a matrix"):
        menger.as_graph(pd.crosstab(pd.Series(list("abc")), pd.Series(list("xyx"))))


def test_options_for_reading_are_not_ignored_on_an_object():
    with pytest.raises(menger.InputError, match="bipartite says how to read a file"):
        menger.solve([(1, 2), (2, 1)], bipartite=True)
