"""Two parties on published graphs, and the picture of their gains beside generated graphs'."""
import json
import os
import pathlib
import subprocess
from typing import Any

import communication
from communication import SPLITS
from harness import FIGURES, menger, publish, published_table

PAGE = communication.PAGE
# A core of 0 is the file as it is.
NETWORKS = (("facebook_combined.txt", 0), ("facebook_combined.txt", 10),
            ("facebook_combined.txt", 70), ("astro-ph.graph", 0), ("astro-ph.graph", 10),
            ("astro-ph.graph", 30), ("PGPgiantcompo.graph", 0), ("PGPgiantcompo.graph", 5),
            ("CA-GrQc.txt", 0), ("CA-GrQc.txt", 5), ("out.arenas-jazz", 0), ("out.arenas-jazz", 10),
            ("games120.col", 0), ("miles1500.col", 0), ("power.graph", 0), ("Kdl.gml", 0),
            ("fe_4elt2.graph", 0))
CHALLENGES = ("C250.9.clq", "DSJC500.5.col", "c-fat500-10.clq", "hamming8-4.clq", "keller4.clq",
              "p_hat700-2.clq")


def run(file: str, core: int, *flags: object) -> Any:
    part = ["--core", core] if core else []
    path = pathlib.Path(os.environ["MENGER_GRAPHS"]) / file
    return menger("run", path, *part, "--seed", 1, *flags).result()


def gain(result: Any) -> str:
    return f"{result['send_all_bits'] / result['bits']['total']:.2f}"


def measure(file: str, core: int, named: str) -> list[object]:
    name = file.removeprefix("out.").rsplit(".", 1)[0] + (f", {core}-core" if core else "")
    runs = [run(file, core, "--split", how) for how in SPLITS]
    first = runs[0]
    return [name, f"{first['vertices']:,}", first["connectivity"], first["protocol"],
            f"{first['bits']['total']:,}", first["rounds"], f"{first['seconds']:.2f}",
            *map(gain, runs), gain(run(file, core, "--protocol", named))]


def published() -> None:
    header = ["graph", "n", "κ", "`auto` ran", "bits", "rounds", "seconds", *SPLITS]
    publish("networks", [*header, "`lazy`"], [measure(*network, "lazy") for network in NETWORKS])
    publish("dimacs", [*header, "`spectral`"],
            [measure(file, 0, "spectral") for file in CHALLENGES])


def picture() -> None:
    """Draws the page's own tables, so that the two cannot disagree."""
    groups = {"real networks": ("#1b6ca8", published_table("suite-bits")),
              "generated": ("#d9822b", published_table("generated-bits"))}
    script, plots, labels = [], [], []
    place = 0
    for index, (title, (colour, rows)) in enumerate(groups.items()):
        script.append(f"$group{index} << END")
        gains = [(float(row["random"].replace(",", "")), row) for row in rows]
        for gain, row in sorted(gains, key=lambda entry: -entry[0]):
            place += 1
            script.append(f"{gain} {place}")
            labels.append(f"{json.dumps(row['graph'] + ' (' + row['n'] + ')')} {place}")
        script.append("END")
        place += 1
        plots += [f"$group{index} using 1:2:(1):1:($2-0.38):($2+0.38) with boxxyerror "
                  f"linecolor rgb '{colour}' title '{title}'",
                  f"$group{index} using ($1 > 1 ? $1 : 1):2:"
                  "(sprintf($1 < 10 ? '%.2f' : '%.0f', $1)) with labels left offset 0.4,0 notitle"]
    script += [f"set terminal svg size 800,{110 + 17 * place} noenhanced font 'sans,12' "
               "background 'white'",
               "set title 'Bits saved by auto (random split, error 1e-6)'",
               "set xlabel 'times fewer bits than grow or send-all; under 1 is a loss'",
               "set logscale x", "set xrange [0.4:1000]", f"set yrange [{place}:0]",
               f"set ytics ({', '.join(labels)}) scale 0", "set grid xtics",
               "set style fill solid noborder", "set key bottom right",
               "plot " + ", ".join(plots)]
    drawn = subprocess.run(["gnuplot"], input="\n".join(script) + "\n", text=True, check=True,
                           stdout=subprocess.PIPE)
    (FIGURES / "gains.svg").write_text(drawn.stdout)


PARTS = {"published": published, "gains": picture}
NEED_GRAPHS = {"published"}
