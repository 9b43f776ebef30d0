"""All minimum cuts and k-components beside igraph's and NetworkX's, and the picture of a cut."""
import json
import os
import pathlib
import random

from harness import FIGURES, MENGER, WORK, generate, menger, publish
from peer import graphs_in
from solver import best_run, run_peer
from weighted import processor_time

PEER_SECONDS = 3
FORMATS = {".col": "dimacs", ".clq": "dimacs", ".graph": "metis"}


def published(name: str) -> pathlib.Path:
    return pathlib.Path(os.environ["MENGER_GRAPHS"]) / name


def format_of(path: pathlib.Path) -> str:
    return FORMATS.get(path.suffix, "snap")


def tenfold(path: pathlib.Path) -> pathlib.Path:
    """Ten copies, in which one edge in a hundred leads to another copy."""
    coins = random.Random(1)
    with open(WORK / "tenfold.txt", "w") as file:
        for u, v in next(graphs_in(format_of(path), path)):
            if int(u) < int(v):
                shift = coins.randrange(1, 10) if coins.random() < 0.01 else 0
                file.writelines(f"{u}{i} {v}{(i + shift) % 10}\n" for i in range(10))
    return WORK / "tenfold.txt"


def compared(command: str, name: str, path: pathlib.Path) -> list[object]:
    ours = best_run(command, path)
    result = ours.result()
    if command == "cuts":
        k = result["connectivity"]
    else:
        k = max(component["k"] for component in result["components"])
    count = f"{'' if result.get('complete', True) else 'over '}{result['count']:,}"
    line = [name, f"{result['vertices']:,}", f"{result['edges']:,}", k, count,
            f"{ours.seconds:.3f}"]
    for library in ("igraph", "networkx"):
        theirs = run_peer(PEER_SECONDS, library, format_of(path), path, command)
        line.append(f"{theirs.seconds:.2f}" if theirs else f"over {PEER_SECONDS}")
    return line


def header(k: str, count: str) -> list[str]:
    return ["graph", "vertices", "edges", k, count, "Menger", "igraph", "NetworkX"]


def components() -> None:
    table = [compared("components", name, published(name))
             for name in ("games120.col", "out.arenas-jazz", "power.graph", "fe_4elt2.graph",
                          "facebook_combined.txt", "astro-ph.graph")]
    table += [compared("components", f"{name}, tenfold", tenfold(published(name)))
              for name in ("facebook_combined.txt", "astro-ph.graph")]
    table.append(compared("components", "geometric", WORK / generate("geometric", "--n", 20000)))
    publish("components", header("highest k", "components"), table)


def large_components() -> None:
    table = []
    for name in ("dblp.txt", "cnr2000.arcs"):
        seconds, output = processor_time(MENGER, "components", published(f"large/{name}.gz"),
                                         "--threads", 1, "--json")
        result = json.loads(output)
        table.append([name.split(".")[0], f"{result['vertices']:,}", f"{result['edges']:,}",
                      max(component["k"] for component in result["components"]),
                      f"{result['count']:,}", f"{seconds:.2f}"])
    publish("large-components", header("highest k", "components")[:-2], table)


def cuts() -> None:
    table = [compared("cuts", name, published(name))
             for name in ("miles1500.col", "c-fat500-10.clq", "power.graph", "fe_4elt2.graph")]
    for name, recipe in (("geometric", ("geometric", "--n", "100000")),
                         ("G(2000, 1/2)", ("gnp", "--n", "2000"))):
        table.append(compared("cuts", name, WORK / generate(*recipe)))
    publish("cuts", header("connectivity", "cuts"), table)


def picture() -> None:
    menger("draw", published("soc-dolphins.mtx"), "--from", 15, "--to", 58,
           "--title", "The dolphins of Doubtful Sound (Lusseau et al., 2003)",
           "--output", FIGURES / "cut.svg")


PAGE = "solver"
PARTS = {"components": components, "large-components": large_components, "cuts": cuts,
         "picture": picture}
NEED_GRAPHS = set(PARTS)
