"""Two parties on published graphs, and the picture of their gains beside generated graphs'."""
import json
import os
import pathlib
import subprocess
from typing import Any

from communication import PAGE, SPLITS
from harness import FIGURES, ROOT, menger, publish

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


def published_table(name: str) -> list[dict[str, str]]:
    page = (ROOT / "docs" / "benchmarks" / f"{PAGE}.md").read_text()
    block = page.split(f"<!-- {name} -->\n")[1].split(f"<!-- /{name} -->")[0]
    header, _, *lines = (line.strip("| ").split(" | ") for line in block.splitlines())
    return [dict(zip(header, line)) for line in lines]


def picture() -> None:
    """Draws the page's own tables, so that the two cannot disagree."""
    largest = [row for row in published_table("auto") if row["n"] == "8,192"]
    groups = {"real networks": ("#1b6ca8", published_table("networks")),
              "DIMACS challenge graphs": ("#7f7f7f", published_table("dimacs")),
              "generated": ("#d9822b", largest + published_table("sparse"))}
    script, plots, labels = [], [], []
    place = 0
    for index, (title, (colour, rows)) in enumerate(groups.items()):
        script.append(f"$group{index} << END")
        for row in sorted(rows, key=lambda row: -float(row["random"])):
            place += 1
            script.append(f"{row['random']} {place}")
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
               "set xlabel 'times fewer bits than sending the edges; under 1 is a loss'",
               "set logscale x", "set xrange [0.5:2500]", f"set yrange [{place}:0]",
               f"set ytics ({', '.join(labels)}) scale 0", "set grid xtics",
               "set style fill solid noborder", "set key bottom right",
               "plot " + ", ".join(plots)]
    drawn = subprocess.run(["gnuplot"], input="\n".join(script) + "\n", text=True, check=True,
                           stdout=subprocess.PIPE)
    (FIGURES / "gains.svg").write_text(drawn.stdout)


PARTS = {"published": published, "gains": picture}
NEED_GRAPHS = {"published"}
