"""The streaming benchmarks."""
import math
import os
import pathlib
import subprocess

from harness import (MENGER, ROOT, WORK, Job, Row, generate, menger, most, plot, publish, sizes,
                     sweep, where)
from suite import gain_cell

FAMILIES = ("gnp", "planted", "or-and")
ALL_FAMILIES = (*FAMILIES, "twins", "circulant", "circulant:degree=64", "regular", "geometric",
                "torus", "staircase", "gnp:p=0.02", "gnp:p=0.1", "gnp:p=0.99", "bipartite", "band",
                "split-staircase", "wheels", "preferential")
BIPARTITE = ("bipartite:degree=3", "bipartite:degree=16", "band", "split-staircase")
CORES = (("facebook_combined.txt", 1), ("facebook_combined.txt", 10), ("facebook_combined.txt", 70),
         ("astro-ph.graph", 10), ("astro-ph.graph", 30), ("PGPgiantcompo.graph", 5),
         ("CA-GrQc.txt", 5), ("out.arenas-jazz", 10), ("games120.col", 0), ("miles1500.col", 0),
         ("power.graph", 0), ("DSJC500.5.col", 0), ("p_hat700-2.clq", 0))
ORDERS = "file,random,sorted"
SPACE_HEADER = ("n", "κ", "`auto` ran", "passes", "`auto`", "edge list", "bit matrix")


def space_and_passes() -> None:
    rows = sweep("dense", "--family", ",".join(FAMILIES), "--n", "512,2048,8192",
                 "--algorithm", "sketch,adaptive", "--order", ORDERS)
    table: list[list[object]] = []
    for family in FAMILIES:
        for n in sizes(rows):
            sketch, adaptive = (where(rows, family=family, vertices=n, algorithm=name)
                                for name in ("sketch", "adaptive"))
            table.append([family, f"{n:,}", f"{most(sketch, 'space_bits') / n**1.5:.0f}",
                          f"{most(sketch, 'passes'):.0f}",
                          f"{most(adaptive, 'space_bits') / (n * (n - 1) / 2):.2f}",
                          f"{most(adaptive, 'passes'):.0f}"])
    publish("stream", ["graph", "n", "`sketch`, bits ÷ n^1.5", "passes",
                       "`adaptive`, bits ÷ bit matrix", "passes"], table)
    largest = where(rows, vertices=8192, order="random")
    plot("space", largest + sweep("certificate", "--family", "gnp", "--n", 8192, "--algorithm",
                                  "certificate", "--order", "random"), "--kind", "space")

    thin = ("circulant:degree=2", "torus", "circulant:degree=64")
    rows = sweep("thin", "--family", ",".join(thin), "--n", 4096, "--query", "st",
                 "--algorithm", "sketch,certificate", "--order", ORDERS)
    rows = sweep("thin", "--family", ",".join(thin[:2]), "--n", 4096,
                 "--algorithm", "sketch,certificate", "--order", ORDERS)
    publish("thin", ["graph, n = 4,096", "cut", "`sketch`", "`certificate`"],
            [[family, query, *(f"{most(runs, 'passes'):.0f} passes, "
                               f"{most(runs, 'space_bits') / 1e6:.1f} Mbit"
                               for name in ("sketch", "certificate")
                               for runs in [where(found, algorithm=name)])]
             for family in thin for query in ("global", "st")
             if (found := where(rows, family=family, query=query))])


def ring_seconds() -> None:
    ring = ("--family", "circulant:degree=64", "--n", 4096, "--order", ORDERS, "--jobs", 1)
    sweep("ring", *ring, "--algorithm", "grow,store,certificate,adaptive,sketch")
    rows = sweep("ring", *ring, "--query", "st", "--algorithm", "lazy,mirror-prox")
    publish("stream-ring", ["algorithm", "cut", "seconds", "passes", "Mbit"],
            [[f"`{name}`", runs[0]["query"], f"{most(runs, 'seconds'):.2f}",
              f"{most(runs, 'passes'):,.0f}", f"{most(runs, 'space_bits') / 1e6:.1f}"]
             for name in dict.fromkeys(row["algorithm"] for row in rows)
             for runs in [where(rows, algorithm=name)]])


def bits_a_vertex(runs: list[Row]) -> str:
    return f"{most(runs, 'space_bits') / int(runs[0]['vertices']):,.0f}"


def space_cells(runs: list[Row]) -> list[object]:
    """Of `auto` on one graph, under SPACE_HEADER."""
    n, m = int(runs[0]["vertices"]), int(runs[0]["edges"])
    return [f"{n:,}", f"{int(runs[0]['connectivity']):,}", f"`{runs[0]['ran']}`",
            f"{most(runs, 'passes'):.0f}", bits_a_vertex(runs),
            f"{2 * m * (n - 1).bit_length() / n:,.0f}", f"{(n - 1) / 2:,.0f}"]


def space_on_networks() -> None:
    table: list[list[object]] = []
    for index, (file, core) in enumerate(CORES):
        rows = sweep(f"core{index}", "--file", pathlib.Path(os.environ["MENGER_GRAPHS"]) / file,
                     "--core", core, "--algorithm", "auto,store,certificate")
        table.append([f"{file}, {core}", *space_cells(where(rows, algorithm="auto")),
                      *(bits_a_vertex(where(rows, algorithm=name))
                        for name in ("store", "certificate"))])
    publish("stream-networks", ["graph, `--core`", *SPACE_HEADER, "`store`", "`certificate`"],
            table)


def entropy_gain(row: Row) -> str:
    n, m = int(row["vertices"]), int(row["edges"])
    pairs = n * (n - 1) // 2
    nats = math.lgamma(pairs + 1) - math.lgamma(m + 1) - math.lgamma(pairs - m + 1)
    return gain_cell(nats / math.log(2) / float(row["space_bits"]))


def space_on_families() -> None:
    rows = sweep("families", "--family", ",".join(ALL_FAMILIES), "--n", 4096, "--algorithm", "auto")
    publish("generated-space", ["graph", *SPACE_HEADER, "gain"],
            [[family, *space_cells(runs), entropy_gain(runs[0])] for family in ALL_FAMILIES
             for runs in [where(rows, family=family)]])


def matchings() -> None:
    rows = sweep("matchings", "--family", ",".join(BIPARTITE), "--n", 2000, "--problem", "matching",
                 "--algorithm", "lazy,mirror-prox", "--epsilon", "0.01,0", "--order", ORDERS)
    table: list[list[object]] = []
    for family in BIPARTITE:
        for name in ("lazy", "mirror-prox"):
            runs = where(rows, family=family, algorithm=name)
            rough, exact = (where(runs, flags=f"epsilon={epsilon}") for epsilon in (0.01, 0))
            table.append([family, f"{int(runs[0]['edges']):,}", f"`{name}`",
                          f"{most(rough, 'passes'):,.0f}", f"{most(exact, 'passes'):,.0f}",
                          bits_a_vertex(runs)])
    publish("stream-matching", ["graph, n = 2,000", "edges", "algorithm", "passes to 0.01",
                                "passes to exact", "bits a vertex"], table)

    small = ("--family", ",".join(BIPARTITE), "--n", 200, "--problem", "matching",
             "--algorithm", "mirror-prox", "--epsilon", 0.05, "--order", "random")
    tuned, paper = (sweep(name, *small, "--constants", name) for name in ("tuned", "paper"))
    publish("stream-constants", ["graph, n = 200", "tuned", "`--constants paper`"],
            [[family, *(f"{most(where(runs, family=family), 'passes'):,.0f}"
                        for runs in (tuned, paper))] for family in BIPARTITE])


def heaptrack_megabytes(*words: object) -> float:
    """The heap's peak under stream_sketch, as heaptrack saw it."""
    subprocess.run(["heaptrack", "-o", "heap", str(MENGER), *map(str, words)], cwd=WORK,
                   check=True, capture_output=True)
    subprocess.run(["heaptrack_print", str(next(WORK.glob("heap.*"))), "--flamegraph-cost-type",
                    "peak", "--print-flamegraph", "stacks.txt"], cwd=WORK, check=True,
                   capture_output=True)
    stacks = (WORK / "stacks.txt").read_text().splitlines()
    return sum(int(line.split()[-1]) for line in stacks
               if "stream_sketch" in line and "SpooledGraph::replay" not in line
               ) / 1e6


def simulator() -> None:
    table: list[list[object]] = []
    for family in FAMILIES:
        graph = generate(family, "--n", 8192)
        runs = [menger("stream", graph, "--algorithm", "sketch", "--order", order, "--seed", 1)
                for order in ("file", "random", "sorted")]
        metered = runs[0].result()["peak_space_bits"] / 8e6
        heap = heaptrack_megabytes("stream", graph, "--algorithm", "sketch", "--seed", 1,
                                   "--assume-simple")
        speed = Job(ROOT / "build" / "menger_throughput", graph).finish().result()
        table.append([family, f"{metered:.2f}", f"{heap:.2f}",
                      f"{max(run.megabytes for run in runs):.1f}",
                      f"{max(run.result()['preparation']['seconds'] for run in runs):.1f}",
                      f"{speed['replay_edges_per_s'] / 1e6:,.0f}"])
    publish("simulator", ["graph", "metered MB", "heaptrack MB", "resident MB",
                          "seconds to make the stream", "million edges a second"], table)


PAGE = "streaming"
PARTS = {"stream-networks": space_on_networks, "generated-space": space_on_families,
         "stream": space_and_passes, "stream-ring": ring_seconds,
         "stream-matching": matchings, "simulator": simulator}
NEED_GRAPHS = {"stream-networks"}
