"""The exact solver's benchmarks. Times are of whole processes."""
import csv
import os
import pathlib
import subprocess
import sys

from harness import ROOT, WORK, Job, Measured, generate, menger, publish


def solve(path: object, *flags: object) -> Measured:
    """The best of three runs, or one if it is long."""
    first = menger("solve", path, *flags)
    again = [menger("solve", path, *flags) for _ in range(2 if first.seconds < 10 else 0)]
    return min([first, *again], key=lambda run: run.seconds)


def targets() -> None:
    cases: list[tuple[str, str, tuple[object, ...]]] = [
        ("G(2000, 1/2)", "1", ("gnp", "--n", 2000)),
        ("OR-AND, K = 32, yes", "2", ("or-and", "--k", 32)),
        ("OR-AND, K = 32, no", "2", ("or-and", "--k", 32, "--answer", "no")),
        ("8-regular", "5", ("regular", "--n", 1000000)),
        ("1000 x 1000 torus", "3", ("torus", "--rows", 1000)),
        ("the same, ten times the size", "", ("torus", "--rows", 3162)),
        ("planted cut", "", ("planted", "--n", 100000, "--degree", 128, "--cut", 8)),
        ("geometric", "", ("geometric", "--n", 100000)),
        ("circulant, degree 16", "", ("circulant", "--n", 100000, "--degree", 16)),
        ("circulant, degree 64", "", ("circulant", "--n", 100000, "--degree", 64))]
    table: list[list[object]] = []
    for name, target, recipe in cases:
        run = solve(generate(str(recipe[0]), *recipe[1:]))
        result = run.result()
        table.append([name, f"{result['vertices']:,}", f"{result['edges']:,}",
                      result["connectivity"], f"{run.seconds:.2f}", target,
                      f"{run.megabytes:,.0f}"])
    subprocess.run(["nauty-geng", "-q", "9", "nine.g6"], cwd=WORK, check=True)
    run = solve("nine.g6")
    table.append([f"all {len(run.output.splitlines()):,} graphs from `nauty-geng 9`", 9, "", "",
                  f"{run.seconds:.2f}", 5, f"{run.megabytes:,.0f}"])
    publish("solver", ["graph", "vertices", "edges", "connectivity", "seconds", "target", "MB"],
            table)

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


def against_peers(name: str, path: pathlib.Path, form: str, limit: int = 10) -> list[object]:
    ours = solve(path)
    line: list[object] = [name, f"{ours.seconds:.3f}"]
    for library in ("igraph", "networkx"):
        try:
            theirs = Job("timeout", limit, sys.executable, "-B",
                         ROOT / "tools" / "bench" / "peer.py", library, form, path).finish()
        except subprocess.CalledProcessError as error:
            if error.returncode != 124:
                raise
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
PARTS = {"solver": targets, "peers": peers}
NEED_GRAPHS = {"peers"}
