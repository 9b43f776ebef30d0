"""What the benchmarks share: running Menger, and putting tables into the manual."""
import csv
import json
import math
import pathlib
import re
import resource
import statistics
import subprocess
import time
from typing import Any, Iterable, NamedTuple, Sequence

ROOT = pathlib.Path(__file__).resolve().parents[2]
MENGER = ROOT / "build" / "menger"
WORK = ROOT / "build" / "bench"
FIGURES = ROOT / "docs" / "figures"

Row = dict[str, str]


def cpu_seconds_so_far() -> float:
    """User and system time of all the processes that this one has started and seen end."""
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


class Measured(NamedTuple):
    output: str
    seconds: float
    cpu_seconds: float
    megabytes: float

    def result(self) -> Any:
        return json.loads(self.output.splitlines()[-1])


class Job:
    """A whole process, timed. GNU time reports its memory apart from this script's."""

    def __init__(self, *words: object) -> None:
        self.start = time.monotonic()
        self.process = subprocess.Popen(["time", "-f", "%M", *map(str, words)], cwd=WORK, text=True,
                                        stdout=subprocess.PIPE, stderr=subprocess.PIPE)

    def finish(self) -> Measured:
        before = cpu_seconds_so_far()
        output, errors = self.process.communicate()
        seconds = time.monotonic() - self.start
        if self.process.returncode != 0:
            raise subprocess.CalledProcessError(self.process.returncode, self.process.args,
                                                output, errors)
        return Measured(output, seconds, cpu_seconds_so_far() - before,
                        int(errors.split()[-1]) * 1024 / 1e6)


def menger(*words: object) -> Measured:
    return Job(MENGER, *words, "--json").finish()


def generate(family: str, *parameters: object) -> str:
    """Writes an instance with shuffled labels over the previous one, and returns its file."""
    menger("gen", family, *parameters, "--shuffle", "--seed", 1, "--output", "graph.txt")
    return "graph.txt"


def sweep(name: str, *flags: object) -> list[Row]:
    """Adds runs to the named sweep, and returns all its rows. Every answer must be right."""
    menger("sweep", *flags, "--output", f"{name}.csv")
    with open(WORK / f"{name}.csv", newline="") as file:
        rows = list(csv.DictReader(file))
    for row in rows:
        if row["correct"] != "true":
            raise RuntimeError(f"a run failed or was wrong: {row}")
    return rows


def where(rows: Iterable[Row], **cells: object) -> list[Row]:
    return [row for row in rows if all(row[key] == str(value) for key, value in cells.items())]


def median(rows: Iterable[Row], column: str) -> float:
    return statistics.median(float(row[column]) for row in rows)


def most(rows: Iterable[Row], column: str) -> float:
    return max(float(row[column]) for row in rows)


def sizes(rows: Iterable[Row]) -> list[int]:
    return sorted({int(row["vertices"]) for row in rows})


def exponent(rows: Sequence[Row], column: str = "bits") -> float:
    ns = sizes(rows)
    values = [math.log(median(where(rows, vertices=n), column)) for n in ns]
    return statistics.linear_regression([math.log(n) for n in ns], values).slope


def plot(name: str, rows: Sequence[Row], *flags: object) -> None:
    with open(WORK / "plot.csv", "w", newline="") as file:
        writer = csv.DictWriter(file, list(rows[0]))
        writer.writeheader()
        writer.writerows(rows)
    menger("plot", "plot.csv", *flags, "--output", FIGURES / f"{name}.svg")


def replace_block(page: pathlib.Path, name: str, text: str) -> bool:
    """Replaces what stands between <!-- name --> and <!-- /name -->, if the page has that."""
    block = re.compile(f"(?<=<!-- {name} -->\n).*?(?=<!-- /{name} -->)", re.DOTALL)
    replaced, count = block.subn(lambda _: text + "\n", page.read_text())
    if count > 0:
        page.write_text(replaced)
    return count > 0


def publish_text(name: str, text: str) -> None:
    print(f"\n{name}\n{text}", flush=True)
    pages = [ROOT / "README.md", *ROOT.glob("docs/**/*.md")]
    if not [page for page in pages if replace_block(page, name, text)]:
        raise RuntimeError(f"no page has a place for {name}")


def publish(name: str, header: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    lines = [header, ["---"] * len(header), *rows]
    publish_text(name, "\n".join("| " + " | ".join(map(str, line)) + " |" for line in lines))


def published_table(name: str) -> list[Row]:
    """Reads back what `publish` wrote on a benchmark page, if anything."""
    for page in ROOT.glob("docs/benchmarks/*.md"):
        if found := re.search(f"<!-- {name} -->\n(.+?)\n<!-- /{name} -->", page.read_text(),
                              re.DOTALL):
            header, _, *lines = (line[2:-2].split(" | ") for line in found[1].splitlines())
            return [dict(zip(header, line)) for line in lines]
    return []
