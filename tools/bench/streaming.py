"""The streaming benchmarks."""
import subprocess

from harness import (MENGER, ROOT, WORK, Job, generate, menger, most, plot, publish, sizes, sweep,
                     where)

FAMILIES = ("gnp", "planted", "or-and")


def space_and_passes() -> None:
    rows = sweep("dense", "--family", ",".join(FAMILIES), "--n", "512,2048,8192",
                 "--algorithm", "sketch,adaptive", "--order", "file,random,sorted")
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
                 "--algorithm", "sketch,certificate", "--order", "file,random,sorted")
    rows = sweep("thin", "--family", ",".join(thin[:2]), "--n", 4096,
                 "--algorithm", "sketch,certificate", "--order", "file,random,sorted")
    publish("thin", ["graph, n = 4,096", "cut", "`sketch`", "`certificate`"],
            [[family, query, *(f"{most(runs, 'passes'):.0f} passes, "
                               f"{most(runs, 'space_bits') / 1e6:.1f} Mbit"
                               for name in ("sketch", "certificate")
                               for runs in [where(found, algorithm=name)])]
             for family in thin for query in ("global", "st")
             if (found := where(rows, family=family, query=query))])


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
                      f"{max(run.megabytes for run in runs):.1f}", f"{32 + 2 * metered:.1f}",
                      f"{max(run.result()['preparation']['seconds'] for run in runs):.1f}",
                      f"{speed['replay_edges_per_s'] / 1e6:,.0f}"])
    publish("simulator", ["graph", "metered MB", "heaptrack MB", "resident MB", "allowed MB",
                          "seconds to make the stream", "million edges a second"], table)


PAGE = "streaming"
PARTS = {"stream": space_and_passes, "simulator": simulator}
