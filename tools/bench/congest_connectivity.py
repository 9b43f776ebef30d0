"""The rounds for minimum cuts and matchings in CONGEST."""
import math
from typing import Any

from congest_gains import publish_generated, publish_suite
from harness import (ROOT, Job, exponent, generate, menger, plot, publish, publish_text, sizes,
                     sweep, where)

PARTS_PROGRAM = ROOT / "build" / "menger_network_parts"
FAMILIES: list[tuple[str, tuple[object, ...]]] = [
    ("4-regular, 1,000", ("regular", "--n", 1000, "--degree", 4)),
    ("4-regular, 10,000", ("regular", "--n", 10_000, "--degree", 4)),
    ("4-regular, 50,000", ("regular", "--n", 50_000, "--degree", 4)),
    ("8-regular, 4,000", ("regular", "--n", 4000)),
    ("torus, 1,024", ("torus", "--rows", 32)),
    ("torus, 22,500", ("torus", "--rows", 150)),
    ("preferential, 10,000", ("preferential", "--n", 10_000)),
    ("geometric, 1,000", ("geometric", "--n", 1000)),
    ("band of degree 4, 2,000", ("circulant", "--n", 2000, "--degree", 4)),
    ("joined wheels, 2,000", ("wheels", "--n", 2000)),
    ("staircase, 177", ("staircase", "--n", 200)),
    ("G(n, 1/2), 128", ("gnp", "--n", 128)),
    ("planted, 128", ("planted", "--n", 128)),
    ("twins, 128", ("twins", "--n", 128)),
    ("OR-AND, 128", ("or-and", "--n", 128))]


def run(graph: object, algorithm: str, *flags: object) -> Any:
    return menger("congest", graph, "--algorithm", algorithm, "--seed", 1, *flags).result()


def papers() -> None:
    for algorithms, ns in (("local-flows", "32,64,128"), ("reduction", "32,64,128,256,512"),
                           ("fans,gather", "32,64,128,256,512,2048,8192")):
        rows = sweep("papers", "--model", "congest", "--family", "regular:degree=4",
                     "--algorithm", algorithms, "--n", ns)
    names = ("gather", "fans", "reduction", "local-flows")

    def cell(n: int, name: str) -> str:
        found = where(rows, vertices=n, algorithm=name)
        return f"{int(found[0]['rounds']):,}" if found else ""

    def fitted(name: str) -> str:
        runs = where(rows, algorithm=name)
        return f"{exponent(runs, 'rounds'):.2f}" if len(sizes(runs)) >= 4 else ""

    publish("paper-rounds", ["n", *(f"`{name}`" for name in names)],
            [*([f"{n:,}", *(cell(n, name) for name in names)] for n in sizes(rows)),
             ["fitted exponent", *map(fitted, names)]])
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
                 f"n = {(repetitions * per_root_n / per_n)**2:.0e}, not counting section 5.")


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
PARTS = {"suite-congest": lambda: publish_suite("suite-congest", "connectivity"),
         "generated-congest": lambda: publish_generated("generated-congest", "connectivity",
                                                        FAMILIES),
         "congest-papers": papers, "congest-hosting": hosting, "congest-matching": matching}
NEED_GRAPHS = {"suite-congest"}
