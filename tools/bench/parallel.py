"""The parallel model's benchmarks."""
import json
import os
import pathlib
from typing import Any, NamedTuple

from harness import ROOT, Job, generate, menger, plot, publish, sweep


class Case(NamedTuple):
    name: str
    family: str
    flags: tuple[object, ...]

    def graph(self) -> str:
        return generate(self.family, *self.flags)


def dense_cases(n: int, or_and_k: int) -> list[Case]:
    return [Case("planted", "planted", ("--n", n)),
            Case("OR-AND, yes", "or-and", ("--k", or_and_k)),
            Case("circulant, degree n/2", "circulant", ("--n", n)),
            Case("circulant, degree n/4", "circulant", ("--n", n, "--degree", n // 4))]


def sparse_cases(n: int) -> list[Case]:
    return [Case("ring, degree 64", "circulant", ("--n", n, "--degree", 64)),
            Case("regular, degree 16", "regular", ("--n", n, "--degree", 16))]


def agrees(result: Any, exact: Any) -> Any:
    if result["connectivity"] != exact["connectivity"]:
        raise RuntimeError(f"{result['algorithm']} disagrees with the solver")
    return result


def run(graph: object, algorithm: str, exact: Any, *flags: object) -> Any:
    return agrees(menger("parallel", graph, "--algorithm", algorithm, "--seed", 1, *flags).result(),
                  exact)


FLOW_COLUMNS = ["n", "connectivity", "flows", "volume", "batches", "layers", "overlap",
                "`even`: flows", "volume"]


def flow_cells(graph: object, with_even: bool, *flags: object) -> list[object]:
    exact = menger("solve", graph, *flags).result()
    ours = run(graph, "reduction", exact, "--clusters", *flags)
    cells: list[object] = [f"{ours['vertices']:,}", f"{ours['connectivity']:,}",
                           f"{ours['flow_calls']:,}", f"{ours['flow_volume']:,.1f}",
                           ours["batches"], f"{ours['search_layers']:,}", ours["overlap"]]
    if not with_even:
        return [*cells, "not run", ""]
    even = run(graph, "even", exact, *flags)
    return [*cells, f"{even['flow_calls']:,}", f"{even['flow_volume']:,.0f}"]


def volume() -> None:
    cases = [(case, True) for case in dense_cases(1000, 22)]
    cases += [(case, False) for case in dense_cases(4000, 44)]
    cases += [(case, True) for case in sparse_cases(1000) + sparse_cases(10_000)]
    publish("parallel-volume", ["graph", *FLOW_COLUMNS],
            [[case.name, *flow_cells(case.graph(), with_even)] for case, with_even in cases])

    plot("parallel", sweep("volume", "--model", "parallel", "--algorithm", "reduction,even",
                           "--family", "planted,circulant,regular:degree=16",
                           "--n", "128,256,512,1024", "--seeds", 1), "--y", "flow_volume")


def large() -> None:
    publish("parallel-large", ["graph", *FLOW_COLUMNS],
            [[case.name, *flow_cells(case.graph(), case.family == "regular")]
             for case in sparse_cases(100_000)])


def real_networks() -> None:
    folder = pathlib.Path(os.environ["MENGER_GRAPHS"])
    cores = [("facebook_combined.txt", 20), ("facebook_combined.txt", 70), ("astro-ph.graph", 10),
             ("astro-ph.graph", 30), ("CA-GrQc.txt", 5), ("PGPgiantcompo.graph", 8),
             ("out.arenas-jazz", 10), ("power.graph", 2), ("fe_4elt2.graph", 0),
             ("miles1500.col", 0), ("c-fat500-10.clq", 0), ("DSJC500.5.col", 0),
             ("p_hat700-2.clq", 0), ("keller4.clq", 0)]
    table: list[list[object]] = []
    for name, core in cores:
        flags = ("--core", core) if core else ()
        cells = flow_cells(folder / name, True, *flags)
        table.append([f"{name}, {core}-core" if core else name, *cells])
    publish("parallel-real", ["graph", *FLOW_COLUMNS], table)


def printed_constants() -> None:
    table: list[list[object]] = []
    for case in dense_cases(256, 12)[:3] + sparse_cases(256):
        graph = case.graph()
        exact = menger("solve", graph).result()
        tuned = run(graph, "reduction", exact, "--clusters")
        paper = run(graph, "reduction", exact, "--clusters", "--constants", "paper")
        added = sum(cluster["origin"] == "cover" for cluster in paper["clusters"])
        table.append([case.name, paper["vertices"], f"{len(paper['clusters']) - added:,}", added,
                      paper["overlap"], f"{paper['flow_volume']:,.0f}",
                      len(tuned["clusters"]), f"{tuned['flow_volume']:,.0f}"])
    publish("parallel-paper", ["graph", "n", "Algorithm 1's clusters", "added from the cover",
                               "overlap", "volume", "default: clusters", "volume"], table)


def seconds() -> None:
    flows: list[list[object]] = []
    ranks: list[list[object]] = []
    for case in dense_cases(4000, 44) + sparse_cases(4000)[1:]:
        graph = case.graph()
        exact = menger("solve", graph)
        words = ("parallel", graph, "--algorithm", "reduction", "--seed", 1)
        ours = menger(*words)
        alone = menger(*words, "--threads", 1)
        size = f"{agrees(ours.result(), exact.result())['vertices']:,}"
        flows.append([case.name, size, f"{ours.seconds:.2f}", f"{alone.seconds:.2f}",
                      f"{ours.megabytes:.0f}", f"{exact.seconds:.2f}"])
        for question, flags in (("one sink", ("--sink", 0)), ("global", ())):
            timed = menger("parallel", graph, "--algorithm", "embedding", "--seed", 1, *flags)
            solved = menger("solve", graph, *flags) if flags else exact
            result = agrees(timed.result(), solved.result())
            ranks.append([case.name, size, question, f"{result['field_operations'] / 1e9:,.1f}",
                          f"{result['pivot_depth']:,}", f"{timed.seconds:.2f}",
                          f"{timed.megabytes:.0f}"])
    publish("parallel-seconds", ["graph", "n", "`reduction`", "on one thread", "MB", "`solve`"],
            flows)
    publish("parallel-embedding", ["graph", "n", "cut", "multiply-adds, billions", "pivot depth",
                                   "seconds", "MB"], ranks)


def elimination() -> None:
    program = ROOT / "build" / "menger_elimination"
    if not program.exists():
        print("left the comparison with FLINT as it is: libflint-dev was not found")
        return
    engines = {"flint": "FLINT", "portable": "portable", "avx2": "AVX2", "avx512": "AVX-512"}
    table: list[list[object]] = []
    for n in (1000, 2000):
        lines = [json.loads(line) for line in Job(program, n).finish().output.splitlines()]
        for job, name in (("rank", "rank of A"), ("solve", "A⁻¹B")):
            times = {line["by"]: f"{line['seconds']:.3f}" for line in lines if line["job"] == job}
            table.append([name, f"{n:,}", *(times.get(engine, "") for engine in engines)])
    publish("parallel-flint", ["job", "rows and columns", *engines.values()], table)


PAGE = "parallel"
PARTS = {"parallel-volume": volume, "parallel-large": large, "parallel-real": real_networks,
         "parallel-paper": printed_constants, "parallel-seconds": seconds,
         "parallel-flint": elimination}
NEED_GRAPHS = {"parallel-real"}
