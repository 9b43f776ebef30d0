"""The n^1.5 separation on the lower bound's instances, and the two theorems behind it."""
import csv
import math
from typing import Sequence

from harness import FIGURES, Row, exponent, generate, median, menger, plot, publish, sizes, sweep
from harness import where

SIZES = (512, 1152, 2048, 4608)
LARGEST = 16200
PROTOCOLS = (("st", "lazy"), ("global", "auto"), ("global", "sketch"))
ALGORITHMS = (("st", "lazy"), ("global", "auto"), ("global", "sketch"), ("global", "store"))


def hard_instances(name: str, ns: Sequence[int], seeds: int, *flags: object) -> list[Row]:
    """The sweep's rows so far. Yes and no instances make one series, so their seeds differ."""
    for answer, first in (("yes", 1), ("no", 101)):
        rows = sweep(name, "--family", f"or-and:answer={answer}:from-disjointness", "--split",
                     "hard", "--n", ",".join(map(str, ns)), "--seeds",
                     f"{first}-{first + seeds - 1}", "--jobs", 1, *flags)
    return [{**row, "family": "or-and"} for row in rows]


def keep(name: str, rows: Sequence[Row], *flags: object) -> None:
    """The runs stand beside their figure, so that a user can plot more runs with them."""
    with open(FIGURES / f"{name}.csv", "w", newline="") as file:
        writer = csv.DictWriter(file, list(rows[0]), lineterminator="\n")
        writer.writeheader()
        writer.writerows(rows)
    plot(name, rows, *flags)


def publish_growth(name: str, series: dict[str, list[Row]], column: str) -> None:
    ns = sizes(next(iter(series.values())))
    publish(name, ["n", "K³", *series],
            [*([f"{n:,}", f"{math.isqrt(n // 2) ** 3:,}",
                *(f"{median(where(runs, vertices=n), column):,.0f}" if n in sizes(runs)
                  else "not run" for runs in series.values())]
               for n in ns),
             ["fitted exponent", "1.50",
              *(f"{exponent(runs, column):.2f}" for runs in series.values())]])


def title_of(query: str, method: str) -> str:
    return f"{'s-t' if query == 'st' else query}, `{method}`"


def separation() -> None:
    for query, protocol in PROTOCOLS:
        flags = ("--query", query, "--protocol", protocol)
        rows = hard_instances("bits", SIZES, 3, *flags)
        # At that size the leader of `auto` computes for over five minutes a run.
        if protocol != "auto":
            rows = hard_instances("bits", [LARGEST], 1, *flags)
    series = {title_of(query, protocol): where(rows, protocol=protocol)
              for query, protocol in PROTOCOLS}
    # No code for the edges beats their entropy, which every run reports.
    sending = [{**row, "protocol": "sending the edges", "bits": row["send_all_bits"]}
               for row in where(rows, protocol="sketch")]
    publish_growth("separation", {**series, "sending the edges": sending}, "bits")
    keep("separation", [*rows, *sending], "--title",
         "Bits on the lower bound's instances, split hard")


def stream_separation() -> None:
    for query, algorithm in ALGORITHMS:
        rows = hard_instances("space", SIZES, 1, "--order", "alice-first", "--query", query,
                              "--algorithm", algorithm)
    publish_growth("stream-separation",
                   {title_of(query, algorithm): where(rows, algorithm=algorithm)
                    for query, algorithm in ALGORITHMS}, "passes_times_space")
    keep("stream-separation", rows, "--y", "passes_times_space", "--title",
         "Streams of the lower bound's instances, Alice's edges first")


def guarantee() -> None:
    rows = []
    for family, n, is_on in (("staircase", 300, False), ("staircase", 300, True),
                             ("staircase", 1000, True), ("staircase", 2000, True),
                             ("or-and", 1152, True), ("torus", 2000, True)):
        flags = ["--guarantee"] if is_on else []
        made = menger("gen", family, "--n", n, "--seed", 1, "--output", "graph.txt").result()
        ends = made.get("from", 0), made.get("to", made["vertices"] // 2)
        job = menger("run", "graph.txt", "--from", ends[0], "--to", ends[1], "--protocol",
                     "cutting-plane", *flags, "--seed", 1)
        run = job.result()
        bits, vertices = run["bits"]["total"], run["vertices"]
        rows.append([family, f"{vertices:,}", "yes" if flags else "no", f"{bits:,}",
                     f"{bits / vertices / math.log2(vertices) ** 2:.2f}", run["rounds"],
                     f"{job.cpu_seconds:.1f}"])
    publish("guarantee", ["graph", "n", "`--guarantee`", "bits", "÷ n log2² n", "rounds",
                          "CPU seconds, both parties"], rows)


def matcher() -> None:
    rows = []
    for n, matchers in ((200, ("", "lazy", "mirror-prox")), (1000, ("", "lazy"))):
        graph = generate("planted", "--n", n)
        expected = menger("solve", graph).result()["connectivity"]
        for name in matchers:
            flags = ["--matcher", name] if name else []
            job = menger("stream", graph, "--algorithm", "sketch", *flags, "--seed", 1)
            run = job.result()
            if run["connectivity"] != expected:
                raise RuntimeError(f"the matcher {name} missed the planted cut")
            rows.append([f"{n:,}", f"`{name}`" if name else "none", run["passes"],
                         f"{run['peak_space_bits']:,}",
                         f"{run['peak_space_bits'] / n ** 1.5:,.0f}", f"{job.cpu_seconds:.1f}"])
    publish("matcher", ["n", "`--matcher`", "passes", "bits of space", "÷ n^1.5", "CPU seconds"],
            rows)


PAGE = "separation"
PARTS = {"separation": separation, "stream-separation": stream_separation, "guarantee": guarantee,
         "matcher": matcher}
