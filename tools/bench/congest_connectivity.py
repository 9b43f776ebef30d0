"""The rounds for minimum cuts and matchings in CONGEST."""
import math
import os
import pathlib
from typing import Any

from harness import (ROOT, Job, exponent, generate, menger, plot, publish, publish_text, sizes,
                     sweep, where)

PARTS_PROGRAM = ROOT / "build" / "menger_network_parts"
FAMILIES: list[tuple[str, tuple[object, ...]]] = [
    ("4-regular", ("regular", "--n", 1000, "--degree", 4)),
    ("4-regular", ("regular", "--n", 10_000, "--degree", 4)),
    ("4-regular", ("regular", "--n", 50_000, "--degree", 4)),
    ("8-regular", ("regular", "--n", 4000)),
    ("torus", ("torus", "--rows", 32)),
    ("torus", ("torus", "--rows", 150)),
    ("preferential", ("preferential", "--n", 10_000)),
    ("geometric", ("geometric", "--n", 1000)),
    ("band of degree 4", ("circulant", "--n", 2000, "--degree", 4)),
    ("joined wheels", ("wheels", "--n", 2000)),
    ("staircase", ("staircase", "--n", 200)),
    ("G(n, 1/2)", ("gnp", "--n", 128)),
    ("planted", ("planted", "--n", 128)),
    ("twins", ("twins", "--n", 128)),
    ("OR-AND", ("or-and", "--n", 128))]
NETWORKS = (("fe_4elt2.graph", 0), ("power.graph", 2), ("PGPgiantcompo.graph", 5),
            ("CA-GrQc.txt", 5), ("facebook_combined.txt", 70), ("games120.col", 0))


def run(graph: object, algorithm: str, *flags: object) -> Any:
    return menger("congest", graph, "--algorithm", algorithm, "--seed", 1, *flags).result()


def race_line(name: str, graph: object, *flags: object) -> list[object]:
    auto, gather = (run(graph, algorithm, *flags) for algorithm in ("auto", "gather"))
    if auto["connectivity"] != gather["connectivity"]:
        raise RuntimeError(f"auto and gather disagree on {name}")
    # Building the tree takes up to 3 heights and 2 rounds.
    height = auto["rounds_by_phase"]["tree"] // 3
    return [name, f"{auto['vertices']:,}", auto["connectivity"], height, f"{gather['rounds']:,}",
            f"{auto['rounds']:,}, `{auto['algorithm']}`",
            f"{gather['rounds'] / auto['rounds']:.2f}", f"{auto['seconds']:.1f}"]


def race() -> None:
    folder = pathlib.Path(os.environ["MENGER_GRAPHS"])
    table = [race_line(name, generate(str(recipe[0]), *recipe[1:])) for name, recipe in FAMILIES]
    table += [race_line(file + (f", {core}-core" if core else ""), folder / file, "--core", core)
              for file, core in NETWORKS]
    publish("race", ["graph", "n", "κ", "height", "`gather`", "`auto`", "times fewer",
                     "seconds for `auto`"], table)


def papers() -> None:
    for algorithms, ns in (("local-flows", "32,64,128"), ("reduction", "32,64,128,256,512"),
                           ("fans,gather", "32,64,128,256,512,2048,8192")):
        rows = sweep("papers", "--model", "congest", "--family", "regular:degree=4",
                     "--algorithm", algorithms, "--n", ns)
    names = ("gather", "fans", "reduction", "local-flows")

    def cell(n: int, name: str) -> str:
        found = where(rows, vertices=n, algorithm=name)
        return f"{int(found[0]['rounds']):,}" if found else ""

    publish("paper-rounds", ["n", *(f"`{name}`" for name in names)],
            [*([f"{n:,}", *(cell(n, name) for name in names)] for n in sizes(rows)),
             ["fitted exponent",
              *(f"{exponent(where(rows, algorithm=name), 'rounds'):.2f}" for name in names)]])
    plot("congest-connectivity", rows, "--y", "rounds")

    table: list[list[object]] = []
    for n, seeds in ((1000, 20), (10_000, 12)):
        part = Job(PARTS_PROGRAM, "isolating", n, 14, seeds).finish().result()
        table.append([f"{n:,}", f"{part['rounds']:,}", f"{part['found']} of {seeds}"])
    publish("isolating", ["n", "rounds", "found a planted cut"], table)

    # Full runs give the repetitions' share; one repetition of section 4 then grows as √n.
    graph = generate("regular", "--n", 128, "--degree", 4)
    whole, few = (run(graph, "local-flows", *flags)["rounds_by_phase"]["isolating"]
                  for flags in ((), ("--repetitions", 10)))
    repetitions = 10 * whole / few
    per_root_n = part["rounds"] / math.sqrt(10_000)
    per_n = int(where(rows, vertices=8192, algorithm="gather")[0]["rounds"]) / 8192
    publish_text("level", f"With about {repetitions:.0f} repetitions of {per_root_n:.0f} √n "
                 f"rounds, against {per_n:.2f} n for `gather`, `local-flows` would draw level near "
                 f"n = {(repetitions * per_root_n / per_n)**2:.0e}, before paying for section 5.")


def hosting() -> None:
    table = []
    for size in (64, 128):
        for hosts in ("no", "yes"):
            part = Job(PARTS_PROGRAM, "hosting", size, hosts).finish().result()
            figures = [f"{part[key]:,}" for key in ("heaviest", "mean", "rounds")]
            table.append([size, hosts, *figures])
    publish("hosting",
            ["clique", "hosts", "bits on the busiest link", "on the mean link", "rounds"], table)


def matching() -> None:
    table = []
    for family in ("bipartite", "band", "split-staircase"):
        graph = generate(family, "--n", 500)
        prox, gather = (run(graph, algorithm, "--problem", "matching", "--largest-component")
                        for algorithm in ("mirror-prox", "gather"))
        if prox["matching_size"] != gather["matching_size"]:
            raise RuntimeError(f"mirror-prox and gather disagree on {family}")
        table.append([f"`{family}`", prox["vertices"], prox["matching_size"],
                      f"{gather['rounds']:,}", f"{prox['rounds']:,}",
                      *(f"{prox['rounds_by_phase'][phase]:,}"
                        for phase in ("mirror prox", "rounding", "augmenting paths"))])
    publish("network-matching", ["graph", "n", "matching", "`gather`", "`mirror-prox`",
                                 "of which iterating", "rounding", "augmenting"], table)


PAGE = "congest-connectivity"
PARTS = {"congest-race": race, "congest-papers": papers, "congest-hosting": hosting,
         "congest-matching": matching}
NEED_GRAPHS = {"congest-race"}
