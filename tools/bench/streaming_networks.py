"""Streams of real networks: space, its trade with passes, deletions, and a very large graph."""
import os
import pathlib
import subprocess
from typing import Any

from harness import FIGURES, ROOT, Job, menger, publish
from suite import SUITE, Network, gain_cell

ORDERS = ("file", "random", "sorted")
SOCIAL = ("slashdot", "northwestern", "caida", "astroph", "blogcatalog", "wikimath")
DIAL_NETWORKS = ("caida", "astroph", "wikimath")
DIAL_BITS = (55, 60, 70, 85, 100, 150, 250, 400)
DIAL_PASSES = (2, 3, 4, 5, 6, 8, 12, 16, 24)
# log2 n, insertions, and GraphZeppelin's bytes a vertex and million updates a second.
FOREST_SIZES = ((13, 8_000_000, 5628, 10.2), (17, 30_000_000, 9804, 7.6))
LARGE_VERTICES = 2_000_000


def networks(*stems: str) -> list[Network]:
    return [network for network in SUITE if network.name.split(",")[0] in stems]


def streamed(connectivity: int, *words: object) -> Any:
    result = menger("stream", *words, "--seed", 1).result()
    if result["connectivity"] != connectivity:
        raise RuntimeError(f"stream {words} gave {result['connectivity']}, not {connectivity}")
    return result


def a_vertex(result: Any, field: str = "peak_space_bits") -> str:
    return f"{result[field] / result['vertices']:,.0f}"


def suite_space() -> None:
    table: list[list[object]] = []
    for network in SUITE:
        runs = [streamed(network.connectivity, *network.words, "--order", order)
                for order in ORDERS]
        worst = max(runs, key=lambda run: int(run["peak_space_bits"]))
        table.append([network.name, f"{network.vertices:,}", network.connectivity,
                      f"`{worst['algorithm']}`", max(run["passes"] for run in runs),
                      a_vertex(worst), a_vertex(worst, "edge_list_bits"),
                      a_vertex(worst, "entropy_bits"),
                      gain_cell(worst["entropy_bits"] / worst["peak_space_bits"])])
    publish("suite-space", ["graph", "n", "κ", "`auto` ran", "passes", "`auto`", "edge list",
                            "entropy", "gain"], table)


def plot_dial(curves: dict[str, list[Any]]) -> None:
    script = ["set terminal svg size 760,520 font 'sans,13' background 'white'",
              f"set output '{FIGURES / 'dial.svg'}'", "set logscale xy", "set grid",
              "set xlabel 'passes'", "set ylabel 'peak space, in bits a vertex'",
              "set xtics (2, 3, 4, 6, 8, 12, 16, 24, 32, 48)", "set xrange [1.8:*]",
              "set ytics (25, 50, 100, 200, 400, 800)", "set key below maxrows 3"]
    plots = []
    colours = ("#0072b2", "#d55e00", "#009e73")
    for index, (label, runs) in enumerate(curves.items()):
        script += [f"$curve{index} << END",
                   *(f"{run['passes']} {run['peak_space_bits'] / run['vertices']}" for run in runs),
                   "END"]
        mark = 5 + 2 * (index % 3)
        style = f"linespoints lw 2 pt {mark}" if index < 3 else f"points pt {mark - 1}"
        plots.append(f"$curve{index} with {style} lc '{colours[index % 3]}' title '{label}'")
    subprocess.run(["gnuplot"], input="\n".join([*script, "plot " + ", ".join(plots)]), text=True,
                   check=True)


def dial() -> None:
    by_space, by_passes = {}, {}
    for network in networks(*DIAL_NETWORKS):
        words = (network.connectivity, network.write("core.txt"), "--assume-simple")
        by_space[network.name] = [
            streamed(*words, "--algorithm", "absorb", "--max-space", bits * network.vertices)
            for bits in DIAL_BITS]
        by_passes[network.name] = [streamed(*words, "--max-passes", most) for most in DIAL_PASSES]
    publish("stream-dial", ["passes, at `--max-space` ÷ n of", *map(str, DIAL_BITS)],
            [[name, *(run["passes"] for run in runs)] for name, runs in by_space.items()])
    publish("stream-dial-passes", ["bits a vertex, at `--max-passes` of", *map(str, DIAL_PASSES)],
            [[name, *map(a_vertex, runs)] for name, runs in by_passes.items()])
    plot_dial({**{f"{name}: --max-space": runs for name, runs in by_space.items()},
               **{f"{name}: --max-passes": runs for name, runs in by_passes.items()}})


def deletions() -> None:
    table: list[list[object]] = []
    for network in networks(*SOCIAL):
        absorb = ("--algorithm", "absorb")
        plain = streamed(network.connectivity, *network.words, *absorb)
        churned = streamed(network.connectivity, network.write("core.txt", "--churn", 3), *absorb)
        table.append([network.name, f"{churned['insertions'] + churned['deletions']:,}",
                      plain["passes"], a_vertex(plain), churned["passes"], a_vertex(churned),
                      f"{churned['peak_space_bits'] / plain['peak_space_bits']:.2f}"])
    publish("stream-deletions", ["graph", "updates", "passes without", "bits a vertex",
                                 "passes with churn", "bits a vertex", "ratio"], table)

    table = []
    for file, part in (("as733.dyn.gz", ("--core", 3)), ("multiples_graph_1024_stream.data", ())):
        words = (pathlib.Path(os.environ["MENGER_GRAPHS"]) / "large" / file, *part)
        connectivity = menger("solve", *words).result()["connectivity"]
        runs = [streamed(connectivity, *words, "--algorithm", name) for name in ("auto", "store")]
        table.append([f"{file} {' '.join(map(str, part))}".strip(), f"{runs[0]['vertices']:,}",
                      f"{runs[0]['insertions']:,}", f"{runs[0]['deletions']:,}", connectivity,
                      runs[0]["passes"], *map(a_vertex, runs)])
    publish("stream-dynamic", ["graph", "n", "insertions", "deletions", "κ", "passes of `auto`",
                               "`auto`", "`store`"], table)


def forest() -> None:
    table: list[list[object]] = []
    for log_n, insertions, peer_bytes, peer_speed in FOREST_SIZES:
        fast, portable = (Job("env", *setting, ROOT / "build" / "menger_forest", log_n,
                              insertions).finish().result()
                          for setting in ((), ("MENGER_PORTABLE=1",)))
        if not fast["connected"] or fast["passes"] != 1:
            raise RuntimeError(f"forest failed: {fast}")
        table.append([f"{2**log_n:,}", f"{fast['updates']:,}",
                      f"{fast['space_bits'] / 8 / 2**log_n:,.0f}", f"{peer_bytes:,}",
                      f"{fast['updates'] / fast['seconds'] / 1e6:.1f} ({fast['kernel']})",
                      f"{portable['updates'] / portable['seconds'] / 1e6:.1f}", peer_speed,
                      f"{fast['error_bound']:.0e}"])
    publish("stream-forest", ["n", "updates", "bytes a vertex", "GraphZeppelin",
                              "million updates a second", "portable", "GraphZeppelin",
                              "error bound"], table)


def large_graph() -> None:
    menger("gen", "planted", "--n", LARGE_VERTICES, "--degree", 100, "--cut", 5, "--seed", 1,
           "--output", "large.txt")
    table: list[list[object]] = []
    for command in ("stream", "solve"):
        run = menger(command, "large.txt", "--core", 5)
        result = run.result()
        is_stream = command == "stream"
        table.append([f"`{command}`", f"{result['edges']:,}", result["connectivity"],
                      f"{run.megabytes:,.0f}", f"{run.cpu_seconds:.0f}",
                      result["passes"] if is_stream else "",
                      f"{result['peak_space_bits'] / 8e6:.0f}" if is_stream else ""])
    publish("stream-large", ["command", "edges", "κ", "resident MB", "CPU seconds", "passes",
                             "metered MB"], table)


PAGE = "streaming"
PARTS = {"suite-space": suite_space, "stream-dial": dial, "stream-deletions": deletions,
         "stream-forest": forest, "stream-large": large_graph}
NEED_GRAPHS = {"suite-space", "stream-dial", "stream-deletions"}
