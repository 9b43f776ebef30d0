"""The README's table, which repeats cells of the benchmark pages."""
import re
from typing import Callable

from harness import ROOT, publish

Line = dict[str, str]


def line_of(page: str, block: str, *start: str) -> Line:
    """The first line of a published table that begins with these cells."""
    text = (ROOT / "docs" / "benchmarks" / f"{page}.md").read_text()
    table = re.findall(f"<!-- {block} -->\n(.*?)\n<!-- /", text, re.DOTALL)[0]
    header, _, *lines = (line[2:-2].split(" | ") for line in table.splitlines())
    cells = next(line for line in lines if tuple(line[:len(start)]) == start)
    # A repeated heading gets a prime.
    return {name + "'" * header[:place].count(name): cells[place]
            for place, name in enumerate(header)}


def number(cell: str) -> float:
    return float(cell.split(", ")[0].replace(",", ""))


def ratio(baseline: str, ours: str) -> Callable[[Line], float]:
    return lambda line: number(line[baseline]) / number(line[ours])


def times(gain: float) -> str:
    return f"{gain:,.0f}×" if gain >= 10 else f"{gain:.2g}×"


def cells(page: str, gain: Callable[[Line], float], *cases: tuple[str, ...]) -> list[str]:
    """A case is its name, a block of the page, and the first cells of its line."""
    return [f"**{times(gain(line_of(page, block, *start)))}** {name}"
            for name, block, *start in cases]


def headline() -> None:
    publish("headline", ["model, and its baseline", "real", "generated", "a bad case"], [
        ["[bits](docs/benchmarks/two-party.md): sending the edges", *cells(
            "two-party", lambda line: number(line["random"]),
            ("Facebook", "networks", "facebook_combined"),
            ("planted cut, 8,192", "auto", "planted", "8,192"),
            ("PGP", "networks", "PGPgiantcompo"))],
        ["[space](docs/benchmarks/streaming.md): the bare edge list", *cells(
            "streaming", ratio("edge list", "`auto`"),
            ("Facebook", "stream-networks", "facebook_combined.txt, 1"),
            ("planted cut, 4,096", "stream-families", "planted"),
            ("power grid", "stream-networks", "power.graph, 0"))],
        ["[rounds for cut pairs](docs/benchmarks/congest-cuts.md): gathering", *cells(
            "congest-cuts", ratio("`gather`", "`auto`"),
            ("Facebook", "real-cut-pairs", "facebook_combined.txt"),
            ("wheels, 100,000", "cut-pairs", "`wheels`", "100,000"),
            ("preferential, 1,000", "cut-pairs", "`preferential`", "1,000"))],
        ["[rounds for a minimum cut](docs/benchmarks/congest-connectivity.md): gathering", *cells(
            "congest-connectivity", ratio("`gather`", "`auto`"),
            ("a mesh", "race", "fe_4elt2.graph"),
            ("4-regular, 50,000", "race", "4-regular", "50,000"),
            ("band, 2,000", "race", "band of degree 4"))],
        ["[flow volume](docs/benchmarks/parallel.md): Even's algorithm", *cells(
            "parallel", ratio("volume'", "volume"),
            ("Facebook's 20-core", "parallel-real", "facebook_combined.txt, 20-core"),
            ("planted cut, 1,000", "parallel-volume", "planted", "1,000"),
            ("jazz, 10-core", "parallel-real", "out.arenas-jazz, 10-core"))]])


PARTS = {"headline": headline}
