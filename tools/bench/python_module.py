"""The Python module beside NetworkX and igraph, in one process."""
import importlib
import multiprocessing
import os
import pathlib
import sys
import time
from typing import Any, Callable

from harness import ROOT, publish

PEER_SECONDS = 3.0
FILES = ("soc-dolphins.mtx", "lesmis.graph", "MeredithGraph.gr", "games120.col", "miles1500.col",
         "keller4.clq", "Kdl.gml", "power.graph", "fe_4elt2.graph", "facebook_combined.txt")


def libraries() -> tuple[Any, Any, Any]:
    sys.path.insert(0, str(ROOT / "build" / "python"))
    ours, networkx, igraph = map(importlib.import_module, ("menger", "networkx", "igraph"))
    return ours, networkx, igraph


def timed(call: Callable[[], object]) -> tuple[float, object]:
    start = time.perf_counter()
    answer = call()
    return time.perf_counter() - start, answer


def best_of_three(call: Callable[[], object]) -> float:
    return min(timed(call)[0] for _ in range(3))


def timed_apart(call: Callable[[], object]) -> tuple[float, str] | None:
    """In a copy of this process, so that a call which takes too long can be ended."""
    context = multiprocessing.get_context("fork")
    results = context.SimpleQueue()
    copy = context.Process(target=lambda: results.put(timed(call)))
    copy.start()
    copy.join(PEER_SECONDS)
    copy.kill()
    copy.join()
    if results.empty():
        return None
    seconds, answer = results.get()
    return seconds, str(answer)


def peers() -> None:
    ours, networkx, igraph = libraries()
    table = []
    for name in FILES:
        path = pathlib.Path(os.environ["MENGER_GRAPHS"]) / name
        graph = networkx.Graph(ours.read_graph(path).pairs())
        twin = igraph.Graph.TupleList(graph.edges)
        seconds = best_of_three(lambda: ours.node_connectivity(graph))
        line = [name, f"{len(graph):,}", f"{1000 * seconds:.2f}"]
        for call in (twin.vertex_connectivity, lambda: networkx.node_connectivity(graph)):
            theirs = timed_apart(call)
            if theirs and theirs[1] != str(ours.node_connectivity(graph)):
                raise RuntimeError(f"a peer disagrees on {name}")
            line.append(f"{1000 * theirs[0]:,.2f} ({theirs[0] / seconds:,.1f}×)" if theirs
                        else f"over {1000 * PEER_SECONDS:,.0f}")
        table.append(line)
    publish("python-peers", ["graph", "n", "Menger", "igraph", "NetworkX"], table)


def conversion() -> None:
    ours, networkx, igraph = libraries()
    pairs = [(int(u), int(v)) for u, v in ours.generate("regular", n=250_000, seed=1).pairs()]
    graph = networkx.Graph(pairs)
    forms = {"NetworkX": graph, "NetworkX, named by strings": networkx.relabel_nodes(graph, str),
             "igraph": igraph.Graph(pairs), "list of pairs": pairs,
             "NumPy edge array": importlib.import_module("numpy").array(pairs),
             "SciPy sparse matrix": networkx.to_scipy_sparse_array(graph)}
    publish("python-conversion", ["a million edges as", "seconds"],
            [[name, f"{best_of_three(lambda: ours.as_graph(form).edges):.2f}"]
             for name, form in forms.items()])


PAGE = "python"
PARTS = {"python-peers": peers, "python-conversion": conversion}
NEED_GRAPHS = {"python-peers"}
