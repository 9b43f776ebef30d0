"""The two-party benchmarks."""
import math

from harness import (MENGER, Job, Row, exponent, median, menger, most, plot, publish,
                     publish_text, sizes, sweep, where)

SIZES = "512,1152,2048,4608,8192"
FAMILIES = ("gnp", "planted", "twins", "or-and", "or-and:answer=no", "circulant")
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


def gains_by_split(rows: list[Row]) -> list[list[object]]:
    """A line for each graph: its run under the random split, and its gain under each split."""
    table: list[list[object]] = []
    for run in where(rows, split="random"):
        runs = where(rows, family=run["family"], vertices=run["vertices"])
        table.append([run["family"], f"{int(run['vertices']):,}", run["ran"],
                      f"{int(run['bits']):,}", run["rounds"],
                      *(f"{gain(where(runs, split=how)):.2f}" for how in SPLITS)])
    return table


def dense() -> None:
    rows = sweep("auto", "--family", ",".join(FAMILIES), "--n", "4608,8192",
                 "--split", ",".join(SPLITS))
    rows.sort(key=lambda row: (FAMILIES.index(row["family"]), int(row["vertices"])))
    publish("auto", ["graph", "n", "`auto` ran", "bits", "rounds", *SPLITS], gains_by_split(rows))


def sparse() -> None:
    families = ("gnp:p=0.9", "gnp:p=0.1", "gnp:p=0.02", "geometric", "regular", "torus")
    rows = sweep("sparse", "--family", ",".join(families), "--n", 4096, "--split", ",".join(SPLITS))
    rows.sort(key=lambda row: families.index(row["family"]))
    publish("sparse", ["graph", "n", "`auto` ran", "bits", "rounds", *SPLITS], gains_by_split(rows))


def planted_sides() -> None:
    sides = (2, 30, 91, 200, 400, 700, 1500)
    rows = sweep("sides", "--family", ",".join(f"planted:side={side}" for side in sides),
                 "--n", 8192)
    runs = [where(rows, family=f"planted:side={side}") for side in sides]
    publish("sides", ["side", *map(str, sides)],
            [["gain", *(f"{gain(run):.1f}" for run in runs)],
             ["`auto` ran", *(run[0]["ran"] for run in runs)]])


def party_costs(protocols: tuple[str, ...]) -> list[list[object]]:
    table: list[list[object]] = []
    for family, n in [*((name, 8192) for name in FAMILIES if ":" not in name), ("gnp", 16384)]:
        written = menger("gen", family, "--n", n, "--shuffle", "--seed", 1, "--split", "random",
                         "--alice", "a.txt", "--bob", "b.txt")
        line: list[object] = [family, f"{n:,}", f"{written.megabytes:.0f} MB"]
        for protocol in protocols:
            jobs = [Job(MENGER, role, f"{role[0]}.txt", way, "ipc://socket", "--json", "--disjoint",
                        "--protocol", protocol, "--seed", 1)
                    for role, way in (("alice", "--listen"), ("bob", "--connect"))]
            alice, bob = (job.finish() for job in jobs)
            result = alice.result()
            line += [f"{result['send_all_bits'] / result['bits']['total']:.1f}",
                     f"{alice.seconds:.1f} s, {max(alice.megabytes, bob.megabytes):,.0f} MB"]
        table.append(line)
    return table


def resources() -> None:
    publish("resources", ["graph", "n", "`gen`", "gain", "`auto`"], party_costs(("auto",)))


def baselines() -> None:
    publish("baselines", ["graph", "n", "`gen`", "gain", "`send-all`", "gain", "`sketch`"],
            party_costs(("send-all", "sketch")))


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


PAGE = "two-party"
PARTS = {"sketch": sketch, "dense": dense, "sparse": sparse, "sides": planted_sides,
         "resources": resources, "baselines": baselines, "st": st_cuts}
