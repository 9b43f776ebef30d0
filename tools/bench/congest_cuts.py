"""The CONGEST simulator, and the rounds for cut vertices and cut pairs."""
import os
import pathlib
from typing import Sequence

from congest_gains import publish_generated, publish_suite
from harness import ROOT, Job, Row, generate, menger, plot, publish, sweep, where

HUBS = ("wheels", "preferential")
SIZES = (100, 1000, 10_000, 100_000)
OTHERS = {"regular:degree=4": 10_000, "torus": 1024, "circulant:degree=2": 300, "gnp": 300}
NETWORKS = ("astro-ph.graph", "PGPgiantcompo.graph", "CA-GrQc.txt", "facebook_combined.txt",
            "power.graph", "Kdl.gml")
GENERATED: list[tuple[str, tuple[object, ...]]] = [
    *((f"{family}, {n:,}", (family, "--n", n)) for family in HUBS for n in (100, 1000, 10_000)),
    ("4-regular, 10,000", ("regular", "--n", 10_000, "--degree", 4)),
    ("torus, 1,024", ("torus", "--rows", 32)),
    ("cycle, 300", ("circulant", "--n", 300, "--degree", 2)),
    ("G(n, 1/2), 300", ("gnp", "--n", 300))]
LABELS = {"cut-vertices": "cycle-space", "cut-pairs": "span"}


def run(problem: str, algorithms: str, *graphs: object) -> list[Row]:
    return sweep(problem, "--model", "congest", "--problem", problem, "--algorithm", algorithms,
                 *graphs)


def rounds_in(runs: Sequence[Row], algorithm: str) -> str:
    found = where(runs, algorithm=algorithm)
    return f"{int(found[0]['rounds']):,}" if found else ""


def line(name: str, runs: Sequence[Row], algorithms: Sequence[str]) -> list[object]:
    auto = where(runs, algorithm="auto")[0]
    best = min(int(row["rounds"]) for row in runs)
    return [name, f"{int(auto['vertices']):,}", f"{int(auto['count']):,}",
            *(rounds_in(runs, algorithm) for algorithm in algorithms),
            f"{int(auto['rounds']):,}, `{auto['ran']}`", f"{int(auto['rounds']) / best:.2f}"]


def header(algorithms: Sequence[str]) -> list[str]:
    return ["graph", "n", "found", *(f"`{name}`" for name in algorithms), "`auto`", "÷ best"]


def families(problem: str, most_for_labels: int, most_for_sketch: int) -> None:
    labels = LABELS[problem]
    limits = {"auto,slots,gather": max(SIZES), labels: most_for_labels, "sketch": most_for_sketch}
    graphs = [*((family, n) for family in HUBS for n in SIZES), *OTHERS.items()]
    rows: list[Row] = []
    for family, n in graphs:
        names = [name for name, most in limits.items()
                 if n <= most or (name == labels and family in OTHERS)]
        rows = run(problem, ",".join(names), "--family", family, "--n", n)
    algorithms = ("gather", labels, "sketch", "slots")
    publish(problem, header(algorithms),
            [line(f"`{family}`", where(rows, family=family, size=n), algorithms)
             for family, n in graphs])
    plot(f"congest-{problem.removeprefix('cut-')}",
         [row for row in where(rows, family="wheels") if row["algorithm"] != "auto"],
         "--y", "rounds")


def vertices() -> None:
    families("cut-vertices", 10_000, 10_000)


def pairs() -> None:
    families("cut-pairs", 1000, 1000)


def networks() -> None:
    folder = pathlib.Path(os.environ["MENGER_GRAPHS"])
    for problem, labels in LABELS.items():
        algorithms = ("gather", labels, "slots")
        table = []
        for name in NETWORKS:
            # The hubs of these two make `span` too slow to simulate, or are past its limit.
            skips = labels == "span" and name in ("astro-ph.graph", "facebook_combined.txt")
            rows = run(problem, "auto,gather,slots" + ("" if skips else f",{labels}"),
                       "--file", folder / name, "--largest-component")
            table.append(line(name, [row for row in rows if row["file"].endswith(name)],
                              algorithms))
        publish(f"real-{problem}", header(algorithms), table)


def speed() -> None:
    messages = 80_000_000
    table = []
    for n in (1000, 100_000, 1_000_000):
        result = Job(ROOT / "build" / "menger_gossip", n, messages // (4 * n)).finish().result()
        table.append([f"{n:,}", f"{result['messages'] / result['seconds'] / 1e6:.0f}"])
    publish("gossip", ["n", "million messages a second"], table)


def million() -> None:
    table = []
    for family in HUBS:
        graph = generate(family, "--n", 1_000_000)
        measured = menger("congest", graph, "--problem", "cut-pairs", "--seed", 1)
        result = measured.result()
        table.append([f"`{family}`", f"{result['cut_pairs']:,}", f"`{result['algorithm']}`",
                      result["rounds"], f"{result['messages'] / 1e6:.0f}",
                      f"{measured.seconds:.0f}", f"{measured.megabytes / 1000:.1f}"])
    publish("million", ["graph", "pairs", "ran", "rounds", "million messages", "seconds", "GB"],
            table)


PAGE = "congest-cuts"
PARTS = {"suite-cut-pairs": lambda: publish_suite("suite-cut-pairs", "cut-pairs"),
         "generated-cut-pairs": lambda: publish_generated("generated-cut-pairs", "cut-pairs",
                                                          GENERATED),
         "congest-vertices": vertices, "congest-pairs": pairs, "congest-networks": networks,
         "congest-speed": speed, "congest-million": million}
NEED_GRAPHS = ("congest-networks", "suite-cut-pairs")
