"""What each tuned constant trades: the costs of some runs at a lower and a higher value of it."""
import functools
import statistics
from typing import Any, Callable, NamedTuple

import tunable
from harness import Job, Measured, menger, publish
from suite import SUITE

Words = tuple[object, ...]
Cost = Callable[[Measured], float]


class Benchmark(NamedTuple):
    runs: Callable[[], list[Words]]
    costs: dict[str, Cost]
    # The least of so many runs is taken.
    repeats: int = 1


def network(name: str, *flags: object) -> str:
    found = next(network for network in SUITE if network.name.startswith(name))
    return found.write(f"{name}{''.join(map(str, flags))}.txt", *flags)


def generated(family: str, n: int, *flags: object) -> str:
    file = f"{family}{n}{''.join(map(str, flags))}.txt"
    menger("gen", family, "--n", n, *flags, "--shuffle", "--seed", 1, "--output", file)
    return file


def two_party_runs() -> list[Words]:
    graphs = [*map(network, ("facebook_combined, 20", "facebook_combined, 70", "astro-ph, 30",
                             "PGP", "CA-GrQc", "arenas-jazz", "power", "wikimath")),
              generated("geometric", 1000), generated("regular", 1000), generated("planted", 1200),
              generated("or-and", 648), generated("twins", 600)]
    thin = [generated("torus", 900), generated("circulant", 600, "--degree", 8),
            generated("staircase", 600)]
    return [*(("run", graph, "--split", how) for graph in graphs for how in ("random", "stars")),
            *(("run", graph, "--protocol", name) for graph in graphs[-3:]
              for name in ("adaptive", "spectral")),
            *(("run", graph, "--protocol", "lazy", *ends) for graph in thin
              for ends in ((), ("--from", 1, "--to", 2)))]


def streaming_runs() -> list[Words]:
    graphs = [*map(network, ("facebook_combined, 20", "facebook_combined, 70", "astro-ph, 30",
                             "arenas-jazz", "caida", "astroph", "wikimath")),
              network("wikimath", "--churn", 1), network("astro-ph, 30", "--churn", 1),
              generated("geometric", 1000), generated("regular", 600), generated("planted", 2000),
              generated("circulant", 400, "--degree", 32)]
    return [*(("stream", graph) for graph in graphs),
            *(("stream", graph, "--algorithm", "adaptive") for graph in graphs[-4:])]


def matching_runs() -> list[Words]:
    graphs = [generated("bipartite", 2000, "--degree", 3), generated("band", 1000),
              generated("bipartite", 2000, "--degree", 16), generated("split-staircase", 1000)]
    return [("stream", graph, "--problem", "matching", "--algorithm", "lazy", "--order", order)
            for graph in graphs for order in ("random", "sorted")]


def congest_runs() -> list[Words]:
    graphs = [*map(network, ("facebook_combined, 70", "astro-ph, 30", "PGP", "CA-GrQc", "power",
                             "wikimath")),
              generated("regular", 1000, "--degree", 4), generated("torus", 1024),
              generated("geometric", 1000), generated("preferential", 3000)]
    return [*(("congest", graph) for graph in graphs),
            ("congest", generated("regular", 150, "--degree", 20), "--algorithm", "fans"),
            ("congest", generated("regular", 64, "--degree", 4), "--algorithm", "reduction")]


def parallel_runs() -> list[Words]:
    graphs = [*map(network, ("facebook_combined, 70", "arenas-jazz", "wikimath")),
              generated("planted", 512), generated("or-and", 512), generated("circulant", 400),
              generated("circulant", 1000, "--degree", 64),
              generated("regular", 1000, "--degree", 16)]
    return [("parallel", graph, "--algorithm", name, "--threads", 1) for graph in graphs
            for name in ("auto", "reduction")]


def solver_runs() -> list[Words]:
    cuts = [generated("circulant", 5000, "--degree", degree) for degree in (6, 12, 64)]
    cuts += [generated("torus", 90_000), generated("regular", 50_000),
             generated("geometric", 10_000), network("slashdot")]
    hierarchies = [network("facebook_combined, 20"), network("astro-ph, 10"),
                   generated("gnp", 400, "--p", 0.3)]
    return [*(("solve", graph, "--threads", 1) for graph in cuts),
            *(("components", graph, "--threads", 1) for graph in hierarchies)]


def field(name: str) -> Cost:
    return lambda run: float(run.result()[name])


def total_bits(run: Measured) -> float:
    return float(run.result()["bits"]["total"])


STREAM_COSTS = {"space": field("peak_space_bits"), "passes": field("passes")}
BENCHMARKS = {
    "tuning-bits": Benchmark(two_party_runs, {"bits": total_bits, "rounds": field("rounds")}),
    "tuning-space": Benchmark(streaming_runs, STREAM_COSTS),
    "tuning-matching": Benchmark(matching_runs, STREAM_COSTS),
    "tuning-rounds": Benchmark(congest_runs, {"rounds": field("rounds"), "bits": total_bits}),
    "tuning-work": Benchmark(parallel_runs, {"work": field("work")}),
    "tuning-seconds": Benchmark(solver_runs, {"time": lambda run: run.cpu_seconds}, repeats=3)}


def measure(runs: list[Words], repeats: int, *setting: str) -> list[Measured]:
    def once(words: Words) -> Measured:
        seed = () if words[0] in ("solve", "components") else ("--seed", 1)
        return Job("env", *setting, tunable.PROGRAM, *words, *seed, "--json").finish()

    return [min((once(words) for _ in range(repeats)), key=lambda run: run.cpu_seconds)
            for words in runs]


def answer(run: Measured) -> Any:
    return [run.result().get(key) for key in ("connectivity", "matching_size", "count")]


def effect(costs: dict[str, Cost], usual: list[Measured], changed: list[Measured]) -> str:
    if list(map(answer, usual)) != list(map(answer, changed)):
        raise RuntimeError("a constant has changed an answer")
    effects = []
    for name, cost in costs.items():
        ratios = [cost(after) / cost(before) for before, after in zip(usual, changed)]
        mean, least, most = (100 * (ratio - 1) for ratio in
                             (statistics.geometric_mean(ratios), min(ratios), max(ratios)))
        if max(-least, most) >= 0.5:
            effects.append(f"{name} {mean:+z.1f} ({least:+z.0f}, {most:+z.0f})".replace("-", "−"))
    return "; ".join(effects) or "none"


def vary_constants(part: str) -> None:
    tunable.build()
    benchmark = BENCHMARKS[part]
    runs = benchmark.runs()
    usual = measure(runs, benchmark.repeats)
    table = []
    for constant in tunable.tuned_constants(part):
        line = [f"`{constant.name}`", f"`{constant.file}`", f"{constant.value:g}"]
        for value in (constant.scaled(0.5), constant.scaled(2)):
            changed = measure(runs, benchmark.repeats, f"{constant.variable}={value}")
            line += [f"{value:g}", effect(benchmark.costs, usual, changed)]
        table.append(line)
    publish(part, ["constant", "file", "value", "lower", "change, %", "higher", "change, %"], table)


PAGE = "tuning"
PARTS = {part: functools.partial(vary_constants, part) for part in BENCHMARKS}
NEED_GRAPHS = set(PARTS) - {"tuning-matching"}
