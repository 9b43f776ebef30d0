"""The exact solver's benchmarks. Times are of whole processes."""
import csv
import os
import pathlib
import random
import subprocess
import sys

from harness import MENGER, ROOT, WORK, Job, Measured, generate, menger, publish

TIMED_OUT = 124
COLUMNS = ["graph", "vertices", "edges", "connectivity", "seconds", "MB"]


def best_run(*words: object) -> Measured:
    """The best of three runs, or one if it is long."""
    first = menger(*words)
    again = [menger(*words) for _ in range(2 if first.seconds < 2 else 0)]
    return min([first, *again], key=lambda run: run.seconds)


def time_families(cases: list[tuple[str, tuple[object, ...]]]) -> list[list[object]]:
    return [solved(name, generate(str(recipe[0]), *recipe[1:])) for name, recipe in cases]


def solved(name: str, path: str) -> list[object]:
    run = best_run("solve", path)
    result = run.result()
    return [name, f"{result['vertices']:,}", f"{result['edges']:,}", result["connectivity"],
            f"{run.seconds:.2f}", f"{run.megabytes:,.0f}"]


def families() -> None:
    publish("solver", COLUMNS, time_families([
        ("G(2000, 1/2)", ("gnp", "--n", 2000)),
        ("OR-AND, K = 32, yes", ("or-and", "--k", 32)),
        ("OR-AND, K = 32, no", ("or-and", "--k", 32, "--answer", "no")),
        ("8-regular", ("regular", "--n", 1000000)),
        ("1000 x 1000 torus", ("torus", "--rows", 1000)),
        ("the same, ten times the size", ("torus", "--rows", 3162)),
        ("planted cut", ("planted", "--n", 100000, "--degree", 128, "--cut", 8)),
        ("geometric", ("geometric", "--n", 100000))]))

    table = []
    for name, recipe in (("G(8192, 1/2)", ("gnp", "--n", 8192)),
                         ("a million vertices, degree 16",
                          ("gnp", "--n", 1000000, "--degree", 16))):
        graph = generate(str(recipe[0]), *recipe[1:])
        speed = Job(ROOT / "build" / "menger_throughput", graph).finish().result()
        table.append([name, f"{(WORK / graph).stat().st_size / 1e6:.0f}",
                      f"{speed['parse_mb_per_s']:,.0f}", f"{speed['load_mb_per_s']:,.0f}"])
    publish("parser", ["edge list", "MB", "parsing, MB/s", "parsing and building the graph, MB/s"],
            table)


def without_some_edges(path: str, share: float) -> str:
    coins = random.Random(1)
    with open(WORK / path) as whole, open(WORK / "thinned.txt", "w") as thinned:
        thinned.writelines(line for line in whole if line[0] != "#" and coins.random() >= share)
    return "thinned.txt"


def rings() -> None:
    table = []
    for n, degree in ((100000, 16), (100000, 64), (20000, 150), (8192, 256), (8192, 512),
                      (4096, 1024), (2048, 750), (4096, 2048)):
        graph = generate("circulant", "--n", n, "--degree", degree)
        table.append(solved(f"degree {degree:,}", graph))
        table.append(solved("the same, 5% of the edges gone", without_some_edges(graph, 0.05)))
    publish("rings", ["circulant", *COLUMNS[1:]], table)


def processor_seconds(*words: object) -> float:
    """The best of three runs."""
    return min(Job(*words).finish().cpu_seconds for _ in range(3))


def tally() -> None:
    table: list[list[object]] = []
    for recipe in ("geng -q 9", "genrang -q -g -S1 16 20000", "genrang -q -g -S1 30 5000"):
        subprocess.run(f"nauty-{recipe} many.g6".split(), cwd=WORK, check=True)
        commands = ([str(MENGER), "solve", "--tally"], ["nauty-countg", "--c"],
                    [str(MENGER), "solve", "--json"])
        graphs = menger("solve", "many.g6", "--tally").result()["graphs"]
        table.append([f"`{recipe}`", f"{graphs:,}",
                      *(f"{processor_seconds(*words, 'many.g6'):.2f}" for words in commands)])
    publish("tally", ["file", "graphs", "`solve --tally`", "`countg --c`", "`solve --json`"], table)


def run_peer(limit: int, *words: object) -> Measured | None:
    """Nothing if it takes over `limit` seconds."""
    try:
        return Job("timeout", limit, sys.executable, "-B", ROOT / "tools" / "bench" / "peer.py",
                   *words).finish()
    except subprocess.CalledProcessError as error:
        if error.returncode != TIMED_OUT:
            raise
        return None


def against_peers(name: str, path: pathlib.Path, form: str, limit: int = 10) -> list[object]:
    ours = best_run("solve", path)
    line: list[object] = [name, f"{ours.seconds:.3f}"]
    for library in ("igraph", "networkx"):
        theirs = run_peer(limit, library, form, path, "solve")
        if theirs is None:
            line.append(f"over {limit} (over {limit / ours.seconds:,.0f}×)")
            continue
        if theirs.result() != ours.result()["connectivity"]:
            raise RuntimeError(f"{library} disagrees on {name}")
        line.append(f"{theirs.seconds:.2f} ({theirs.seconds / ours.seconds:,.0f}×)")
    return line


def peers() -> None:
    folder = pathlib.Path(os.environ["MENGER_GRAPHS"])
    table = [against_peers("G(200, 1/2)", WORK / generate("gnp", "--n", 200), "snap", 40)]
    with open(folder / "expected.tsv", newline="") as file:
        for row in csv.DictReader(file, delimiter="\t"):
            table.append(against_peers(row["file"], folder / row["file"], row["format"]))
    publish("peers", ["graph", "Menger", "igraph", "NetworkX"], table)


PAGE = "solver"
PARTS = {"solver": families, "rings": rings, "tally": tally, "peers": peers}
NEED_GRAPHS = {"peers"}
