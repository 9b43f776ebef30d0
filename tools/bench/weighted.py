"""Cuts of edges, with weights and with directions, beside LEMON; and the edge hierarchy."""
import collections
import importlib
import json
import os
import pathlib
import random
import subprocess
import sys
import warnings
from typing import Any, Callable

from harness import MENGER, ROOT, WORK, publish
from suite import SUITE, gain_cell

LEMON = ROOT / "build" / "menger_lemon_cuts"
LONG_SECONDS = 1
DIRECTED_CORES = (("slashdot", 40), ("slashdot", 20), ("wikimath", 10), ("cnr2000", 10))

Pairs = list[tuple[int, int]]


def processor_time(*words: object) -> tuple[float, str]:
    """The least of three runs' user and system seconds, or one if it is long; and the output."""
    times: list[float] = []
    while len(times) < 3 and sum(times) < LONG_SECONDS:
        with open(WORK / "output", "w") as output:
            process = subprocess.Popen([*map(str, words)], cwd=WORK, stdout=output)
        _, status, usage = os.wait4(process.pid, 0)
        process.returncode = os.waitstatus_to_exitcode(status)
        if process.returncode != 0:
            raise subprocess.CalledProcessError(process.returncode, process.args)
        times.append(usage.ru_utime + usage.ru_stime)
    return min(times), (WORK / "output").read_text()


def write_rows(name: str, rows: Pairs) -> str:
    (WORK / name).write_text("".join(f"{a} {b}\n" for a, b in rows))
    return name


def plain_edges(file: str, **options: Any) -> Pairs:
    """Reads a published graph, and writes it to edges.txt with its vertices numbered from 0."""
    sys.path.insert(0, str(ROOT / "build" / "python"))
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        graph = importlib.import_module("menger").read_graph(
            pathlib.Path(os.environ["MENGER_GRAPHS"]) / file, **options)
    pairs: Pairs = graph.listed_pairs()
    write_rows("edges.txt", pairs)
    return pairs


def solved(*flags: object) -> tuple[float, Any]:
    seconds, output = processor_time(MENGER, "solve", "edges.txt", *flags, "--json")
    return seconds, json.loads(output)


def beside_lemon(flags: tuple[object, ...], peer_words: tuple[object, ...]) -> list[object]:
    ours, result = solved(*flags)
    theirs, answer = processor_time(LEMON, "edges.txt", *peer_words)
    if result["connectivity"] != int(answer):
        raise RuntimeError(f"LEMON finds {answer}, and Menger {result['connectivity']}")
    return [f"{result['edges']:,}", f"{result['connectivity']:,}", f"{ours:.3f}", f"{theirs:.3f}",
            gain_cell(theirs / ours)]


def edge_cut_cells(pairs: Pairs) -> list[object]:
    return beside_lemon(("--remove", "edges"), ())


def weighted_cut_cells(pairs: Pairs) -> list[object]:
    degrees = collections.Counter(v for pair in pairs for v in pair)
    ranked = sorted(degrees, key=lambda v: (-degrees[v], v))
    near = {v for pair in pairs if ranked[0] in pair for v in pair}
    s, t = ranked[0], next(v for v in ranked if v not in near)
    coins = random.Random(1)
    weights = write_rows("weights.txt", [(v, coins.randint(1, 100)) for v in range(len(degrees))])
    return beside_lemon(("--vertex-weights", weights, "--from", s, "--to", t), (weights, s, t))


def lemon() -> None:
    cells: dict[str, Callable[[Pairs], list[object]]] = {
        "edge-cuts": edge_cut_cells, "weighted-cuts": weighted_cut_cells}
    tables: dict[str, list[list[object]]] = {name: [] for name in cells}
    for network in SUITE:
        pairs = plain_edges(network.file, core=network.core)
        for name, cells_of in cells.items():
            tables[name].append([network.name, *cells_of(pairs)])
    for name, table in tables.items():
        publish(name, ["graph", "edges", "cut", "Menger", "LEMON", "LEMON / Menger"], table)


def directed() -> None:
    table = []
    for name, core in DIRECTED_CORES:
        plain_edges(f"large/{name}.arcs.gz", core=core, directed=True)
        runs = [solved("--directed", "--remove", what) for what in ("vertices", "edges")]
        table.append([f"{name}, {core}-core", f"{runs[0][1]['vertices']:,}",
                      f"{runs[0][1]['edges']:,}",
                      *(cell for seconds, result in runs
                        for cell in (result["connectivity"], f"{seconds:.3f}"))])
    publish("directed", ["graph", "vertices", "arcs", "vertex connectivity", "seconds",
                         "arc connectivity", "seconds"], table)


def edge_hierarchy() -> None:
    table = []
    for file in ("northwestern.txt", "cnr2000.arcs", "dblp.txt", "usroads.txt"):
        plain_edges(f"large/{file}.gz")
        words = (MENGER, "components", "edges.txt", "--remove", "edges")
        as_json, output = processor_time(*words, "--json")
        result = json.loads(output)
        table.append([file.split(".")[0], f"{result['vertices']:,}", f"{result['edges']:,}",
                      max(component["k"] for component in result["components"]),
                      f"{result['count']:,}", f"{processor_time(*words, '--csv', 'k.csv')[0]:.3f}",
                      f"{as_json:.3f}", f"{processor_time(MENGER, 'blocks', 'edges.txt')[0]:.3f}"])
    publish("edge-hierarchy", ["graph", "vertices", "edges", "highest k", "components", "`--csv`",
                               "`--json`", "`blocks`"], table)


PAGE = "weighted"
PARTS = {"lemon": lemon, "directed": directed, "edge-hierarchy": edge_hierarchy}
NEED_GRAPHS = set(PARTS)
