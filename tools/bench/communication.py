"""The two-party benchmarks."""
import math
import os
import pathlib

from harness import (MENGER, Job, Row, exponent, median, menger, most, plot, publish,
                     publish_text, sizes, sweep, where)

SIZES = "512,1152,2048,4608,8192"
# The targets for a random split, at n = 4,608 and 8,192.
GAINS = {"gnp": (8, 14), "planted": (8, 14), "twins": (7, 12), "or-and": (2.5, 4.5),
         "or-and:answer=no": (2.5, 4.5), "circulant": (2.5, 3.5)}
SPLITS = ("random", "halves", "stars")


def gain(rows: list[Row]) -> float:
    """The least, over the runs, of how many times fewer bits than sending the edges."""
    return min(float(row["send_all_bits"]) / float(row["bits"]) for row in rows)


def per_st_unit(rows: list[Row]) -> float:
    return max(float(row["bits"]) / int(row["vertices"]) / math.log2(int(row["vertices"]))**2
               for row in rows)


def crossing(rows: list[Row]) -> str:
    """Where sketch draws level with send-all, between the measured sizes on log-log axes."""
    points = [(math.log(n), math.log(median(where(rows, vertices=n, protocol="sketch"), "bits") /
                                     median(where(rows, vertices=n, protocol="send-all"), "bits")))
              for n in sizes(rows)]
    for (x0, y0), (x1, y1) in zip(points, points[1:]):
        if y0 > 0 >= y1:
            return f"near n = {round(math.exp(x0 + (x1 - x0) * y0 / (y0 - y1)), -2):,.0f}"
    return "at none of these sizes"


def sketch() -> None:
    rows = sweep("curve", "--family", "gnp,or-and", "--n", SIZES, "--seeds", "1-3",
                 "--protocol", "sketch,send-all,auto")
    table: list[list[object]] = []
    fits = []
    for family in ("gnp", "or-and"):
        runs = where(rows, family=family)
        sketches = where(runs, protocol="sketch")
        for n in sizes(runs):
            bits = most(where(sketches, vertices=n), "bits")
            everything = median(where(runs, vertices=n, protocol="send-all"), "bits")
            table.append([family, f"{n:,}", f"{bits:,.0f}", f"{bits / n**1.5:.1f}",
                          f"{everything:,.0f}"])
        fits.append(f"- {family}: the fitted exponent is {exponent(sketches):.2f}, and `sketch` "
                    f"draws level with `send-all` {crossing(runs)}.")
    publish("sketch", ["graph", "n", "`sketch`, bits", "÷ n^1.5", "`send-all`, bits"], table)
    publish_text("sketch-fit", "\n".join(fits))
    plot("bits", rows, "--title", "Bits to find a minimum vertex cut (random split, error 1e-6)")
    plot("phases", rows, "--kind", "phases")


def adaptive() -> None:
    rows = sweep("auto", "--family", ",".join(GAINS), "--n", "4608,8192",
                 "--split", ",".join(SPLITS))
    table: list[list[object]] = []
    for family, targets in GAINS.items():
        for n, target in zip((4608, 8192), targets):
            runs = where(rows, family=family, vertices=n)
            at_random = where(runs, split="random")[0]
            table.append([family, f"{n:,}", f"{int(at_random['bits']):,}", at_random["rounds"],
                          target, *(f"{gain(where(runs, split=how)):.1f}" for how in SPLITS)])
    publish("auto", ["graph", "n", "bits", "rounds", "target", *SPLITS], table)
    publish("headline", ["graph, 8,192 vertices", "times fewer bits than sending the edges"],
            [[name, f"{gain(where(rows, family=family, vertices=8192, split='random')):.1f}"]
             for family, name in (("gnp", "G(n, 1/2)"), ("planted", "a planted cut"),
                                  ("twins", "twins of 4"), ("circulant", "circulant, degree n/2"),
                                  ("or-and", "the lower-bound instance"))])
    sides = (2, 30, 91, 200, 400, 700, 1500)
    rows = sweep("sides", "--family", ",".join(f"planted:side={side}" for side in sides),
                 "--n", 8192)
    publish("sides", ["side", *map(str, sides)],
            [["times fewer bits", *(f"{gain(where(rows, family=f'planted:side={side}')):.1f}"
                                    for side in sides)]])


def resources() -> None:
    table: list[list[object]] = []
    for family, n in [*((name, 8192) for name in GAINS if ":" not in name), ("gnp", 16384)]:
        written = menger("gen", family, "--n", n, "--shuffle", "--seed", 1, "--split", "random",
                         "--alice", "a.txt", "--bob", "b.txt")
        line: list[object] = [family, f"{n:,}", f"{written.megabytes:.0f} MB"]
        for protocol in ("send-all", "sketch", "auto"):
            jobs = [Job(MENGER, role, f"{role[0]}.txt", way, "ipc://socket", "--json", "--disjoint",
                        "--protocol", protocol, "--seed", 1)
                    for role, way in (("alice", "--listen"), ("bob", "--connect"))]
            alice, bob = (job.finish() for job in jobs)
            line.append(f"{alice.result()['bits']['total'] / 1e6:.1f} Mbit, {alice.seconds:.1f} s, "
                        f"{max(alice.megabytes, bob.megabytes):,.0f} MB")
        table.append(line)
    publish("resources", ["graph", "n", "`gen`", "`send-all`", "`sketch`", "`auto`"], table)


def st_cuts() -> None:
    families = ("gnp", "or-and:answer=no", "circulant", "circulant:degree=512",
                "circulant:degree=96", "staircase", "staircase:width=4000", "staircase:width=90")
    sparse = ("circulant:degree=2", "torus", "circulant:degree=20", "staircase:width=20")
    for names, n in ((families, 8192), (sparse, 100000)):
        rows = sweep("lazy", "--family", ",".join(names), "--n", n, "--query", "st",
                     "--protocol", "lazy", "--split", ",".join([*SPLITS, "alice"]))
    publish("lazy", ["graph", "n", *SPLITS, "alice", "most rounds", "most seconds"],
            [[family, f"{sizes(runs)[0]:,}",
              *(f"{per_st_unit(where(runs, split=how)):.2f}" for how in [*SPLITS, "alice"]),
              f"{most(runs, 'rounds'):,.0f}", f"{most(runs, 'seconds'):.1f}"]
             for family in (*families, *sparse) for runs in [where(rows, family=family)]])

    rows = sweep("plane", "--family", "gnp,or-and,torus,staircase", "--n", "100,300",
                 "--query", "st", "--protocol", "cutting-plane", "--jobs", 1)
    publish("cutting-plane", ["graph", "n", "bits", "÷ n log² n", "rounds", "seconds"],
            [[row["family"], row["vertices"], f"{int(row['bits']):,}", f"{per_st_unit([row]):.2f}",
              row["rounds"], f"{float(row['seconds']):.1f}"] for row in rows])

    columns = (("st", "lazy"), ("global", "adaptive"), ("global", "sketch"))
    for query, protocol in columns:
        rows = sweep("apart", "--family", "or-and", "--n", SIZES, "--query", query,
                     "--protocol", protocol)
    series = [where(rows, protocol=protocol) for _, protocol in columns]
    publish("separation", ["n", "s-t, `lazy`", "global, `adaptive`", "global, `sketch`"],
            [*([f"{n:,}", *(f"{median(where(runs, vertices=n), 'bits'):,.0f}" for runs in series)]
               for n in sizes(rows)),
             ["fitted exponent", *(f"{exponent(runs):.2f}" for runs in series)]])
    plot("separation", rows)


def published() -> None:
    folder = pathlib.Path(os.environ["MENGER_GRAPHS"])
    table: list[list[object]] = []
    for path in sorted([*folder.glob("*.clq"), *folder.glob("*.col")]):
        runs = [menger("run", path, "--seed", 1, "--protocol", protocol).result()
                for protocol in ("auto", "adaptive")]
        everything = runs[0]["send_all_bits"]
        table.append([path.stem, runs[0]["vertices"], runs[0]["connectivity"], f"{everything:,}",
                      runs[0]["protocol"],
                      *(f"{everything / run['bits']['total']:.2f}" for run in runs)])
    publish("dimacs", ["graph", "n", "connectivity", "edges, bits", "`auto` ran", "`auto`",
                       "`adaptive`"], table)


PAGE = "two-party"
PARTS = {"sketch": sketch, "adaptive": adaptive, "resources": resources, "st": st_cuts,
         "published": published}
NEED_GRAPHS = {"published"}
