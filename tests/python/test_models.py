"""The models give the command's counts, and long calls leave Python in control."""
import json
import os
import pathlib
import re
import signal
import subprocess
import threading
import time

import menger
import networkx as nx
import pytest

TIMES = ("seconds", "preparation", "wire_bytes", "read_as")


def without_times(result):
    return {field: value for field, value in result.items() if field not in TIMES}


@pytest.mark.parametrize("model", ["run", "stream", "congest", "parallel"])
def test_counts_are_those_of_the_command(model, tmp_path):
    made = menger.generate("planted", n=120, cut=4, seed=5, shuffle=True)
    assert (made.family, made.vertices, made.connectivity) == ("planted", 120, 4)
    graph = nx.Graph(made.pairs())
    path = tmp_path / "graph.txt"
    nx.write_edgelist(graph, path, data=False)
    printed = json.loads(subprocess.check_output(
        [os.environ["MENGER"], model, path, "--seed", "7", "--json"]))
    for given in (graph, path):
        assert without_times(getattr(menger, model)(given, seed=7)) == without_times(printed)
    assert printed["connectivity"] == 4


def test_results_hold_the_users_vertices_at_any_depth():
    graph = nx.relabel_nodes(nx.cycle_graph(4), lambda v: (v,))
    result = menger.solve(graph, source=(0,), target=(2,), paths=True)
    assert result.from_ == [(0,)]
    assert sorted(result.paths) == [[(0,), (1,), (2,)], [(0,), (3,), (2,)]]
    assert sorted(menger.cuts(graph).cuts) == [[(0,), (2,)], [(1,), (3,)]]
    assert set(menger.components(graph).components[0].vertices) == set(graph)
    assert set(sum(menger.stream(graph, problem="matching").matching, [])) == set(graph)
    assert menger.congest(nx.path_graph(3), problem="cut-vertices", root=0).cut_vertices == [1]
    assert menger.solve(graph, at_least=3).holds is False


def test_results_print_briefly_and_names_stay_text():
    result = menger.run([("<b>", v) for v in range(3)], seed=1)
    assert result.bits.total == result["bits"]["total"] > 0
    assert "'<b>'" in repr(result)
    assert "<b>" not in result._repr_html_() and "&lt;b&gt;" in result._repr_html_()
    assert "... 30 in all]" in repr(menger.solve(nx.complete_bipartite_graph(30, 40)))


def test_failures_are_exceptions_with_the_cause():
    graph = nx.petersen_graph()
    with pytest.raises(menger.InputError, match="colour"):
        menger.run(graph, colour="red")
    with pytest.raises(menger.InputError, match="no vertex 99"):
        menger.run(graph, sink=99)
    with pytest.raises(menger.LimitError, match="space"):
        menger.stream(graph, max_space=8)


@pytest.fixture(scope="module")
def huge_cycle():
    return menger.as_graph([(v, (v + 1) % 200_000) for v in range(200_000)])


@pytest.mark.parametrize("call", [
    lambda graph: graph.adjacency.minimum_cuts(2**62, 2**62 + 1),
    lambda graph: menger.congest(graph, problem="cut-pairs", algorithm="slots")])
def test_another_thread_runs_meanwhile_and_ctrl_c_stops_the_call(call, huge_cycle):
    """Neither call would end for many minutes."""
    def interrupt():
        time.sleep(1)
        os.kill(os.getpid(), signal.SIGINT)

    earlier = signal.signal(signal.SIGINT, signal.default_int_handler)
    threading.Thread(target=interrupt).start()
    with pytest.raises(KeyboardInterrupt):
        call(huge_cycle)
    signal.signal(signal.SIGINT, earlier)
    children = pathlib.Path(f"/proc/self/task/{os.getpid()}/children")
    assert children.read_text() == ""


def test_every_command_is_a_function():
    listing = subprocess.run([menger.commands.PROGRAM, "--help"], capture_output=True, text=True)
    commands = re.findall(r"^  ([a-z]+)  +[A-Z]", listing.stdout, re.MULTILINE)
    assert len(commands) > 20 and set(commands) <= set(menger.__all__)
    assert "complete" in menger.completion()


def test_run_takes_the_two_shares(tmp_path):
    result = menger.run(alice=[(0, 1), (1, "1")], bob=[("1", 0), ("1", (2, 3))], seed=1)
    assert (result.vertices, result.edges, result.cut) == (4, 4, ["1"])
    assert menger.run(alice=[], bob=[(0, 1), (1, 2)], source=0, target=2).cut == [1]

    files = {"alice": tmp_path / "alice.txt", "bob": tmp_path / "bob.txt"}
    graph = menger.gen("torus", n=16)
    menger.split(graph, seed=1, **files)
    assert menger.run(seed=1, **files).transcript_hash == menger.run(graph, seed=1).transcript_hash
    for wrong in ({"alice": graph}, {**files, "bob": graph}, {"graph": graph, **files}):
        with pytest.raises(menger.InputError, match="alice and bob"):
            menger.run(**wrong)
