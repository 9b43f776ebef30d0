"""The README's tables, which summarise the `suite-` and `generated-` tables of every model."""
import statistics
from typing import NamedTuple

from harness import publish, published_table


class Model(NamedTuple):
    cost: str
    baseline: str
    page: str
    block: str
    column: str = "gain"


MODELS = (
    *(Model(f"bits, `{how}` split", "`grow` or `send-all`", "two-party", "bits", how)
      for how in ("random", "stars", "halves")),
    Model("space", "the graph's entropy", "streaming", "space"),
    Model("rounds for cut pairs", "`gather`", "congest-cuts", "cut-pairs"),
    Model("rounds for a minimum cut", "`gather`", "congest-connectivity", "congest"),
    Model("parallel work", "`grow`, `sinks` or `even`", "parallel", "parallel"))


def times(gain: float) -> str:
    return f"{gain:,.0f}×" if gain >= 10 else f"{gain:.1f}×" if gain >= 2 else f"{gain:.2f}×"


def summary(model: Model, kind: str) -> list[str]:
    table = published_table(f"{kind}-{model.block}")
    gains = sorted((float(row[model.column].replace(",", "")), row["graph"]) for row in table
                   if row.get(model.column, "not run") != "not run")
    start = [f"[{model.cost}](docs/benchmarks/{model.page}.md)", model.baseline]
    if not gains:
        return [*start, "not measured", "", ""]
    part = "" if len(gains) == len(table) else f" over {len(gains)} of {len(table)}"
    return [*start, f"**{times(statistics.median(gain for gain, _ in gains))}**{part}",
            *(f"{times(gain)} {graph}" for gain, graph in (gains[0], gains[-1]))]


def headline() -> None:
    for block, kind in (("headline", "suite"), ("headline-generated", "generated")):
        publish(block, ["cost", "baseline", "median", "worst", "best"],
                [summary(model, kind) for model in MODELS])


PARTS = {"headline": headline}
