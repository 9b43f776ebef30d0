"""The parallel `auto` against the best of `grow`, `sinks` and `even`, and beside the reduction."""
import parallel
from harness import Measured, menger, publish
from suite import SUITE, gain_cell

PAGE = parallel.PAGE
HEADER = ("graph", "n", "κ", "`auto` ran", "`auto`", "`grow`", "`sinks`", "`even`", "`reduction`",
          "gain", "seconds", "`even`'s")
# On a sparse graph of more vertices than this, the reduction takes minutes.
MOST_REDUCED_VERTICES = 12_000


def run(graph: tuple[object, ...], algorithm: str) -> Measured:
    return menger("parallel", *graph, "--algorithm", algorithm, "--seed", 1, "--threads", 1)


def line(name: str, *graph: object) -> list[object]:
    runs = {algorithm: run(graph, algorithm) for algorithm in ("auto", "grow", "sinks", "even")}
    ours = runs["auto"].result()
    if ours["vertices"] <= MOST_REDUCED_VERTICES:
        runs["reduction"] = run(graph, "reduction")
    exact = runs["even"].result()
    work = {algorithm: parallel.agrees(other.result(), exact)["work"] / ours["edges"]
            for algorithm, other in runs.items()}
    return [name, f"{ours['vertices']:,}", ours["connectivity"], ours["algorithm"],
            *(f"{work[algorithm]:,.0f}" if algorithm in work else "not run"
              for algorithm in ("auto", "grow", "sinks", "even", "reduction")),
            gain_cell(min(work["grow"], work["sinks"], work["even"]) / work["auto"]),
            f"{runs['auto'].cpu_seconds:.2f}", f"{runs['even'].cpu_seconds:.2f}"]


def networks() -> None:
    publish("suite-parallel", HEADER, [line(network.name, *network.words) for network in SUITE])


def generated() -> None:
    cases = parallel.dense_cases(512, 16) + parallel.sparse_cases(1000)
    publish("generated-parallel", HEADER, [line(case.name, case.graph()) for case in cases])


PARTS = {"suite-parallel": networks, "generated-parallel": generated}
NEED_GRAPHS = {"suite-parallel"}
