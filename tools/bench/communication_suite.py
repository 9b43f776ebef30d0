"""The two-party `auto` against the better of `grow` and `send-all`."""
import subprocess
from typing import Any, NamedTuple

import communication
from harness import MENGER, generate, menger, publish, publish_text
from suite import SUITE, gain_cell

PAGE = communication.PAGE
SPLITS = ("random", "stars", "halves")
SEEDS = range(1, 6)
FAMILIES = ("gnp", "planted", "twins", "or-and", "circulant", "geometric", "regular", "torus")
HEADER = ("graph", "n", "κ", "`auto` ran", "bits", "baseline", "its bits", *SPLITS)


class Comparison(NamedTuple):
    ours: Any
    baseline: Any

    @property
    def gain(self) -> float:
        return bits(self.baseline) / bits(self.ours)

    def cells(self) -> list[object]:
        return [f"{self.ours['vertices']:,}", self.ours["connectivity"], self.ours["protocol"],
                f"{bits(self.ours):,}", self.baseline["protocol"], f"{bits(self.baseline):,}"]


def bits(result: Any) -> int:
    return int(result["bits"]["total"])


def compare(*words: object) -> Comparison:
    ours, grow = (menger(*words, "--protocol", name).result() for name in ("auto", "grow"))
    baselines = [grow]
    # Sending everything is slow, and is left out where `grow` is far below its usual cost.
    if 4 * bits(grow) > grow["send_all_bits"]:
        baselines.append(menger(*words, "--protocol", "send-all").result())
    if any(other["connectivity"] != ours["connectivity"] for other in baselines):
        raise RuntimeError(f"the protocols disagree on {words}")
    return Comparison(ours, min(baselines, key=bits))


def median_seed(words: tuple[object, ...], seeds: range) -> int:
    """The one at which `auto` takes its median number of bits."""
    by_bits = sorted(seeds, key=lambda seed: bits(
        menger(*words, "--seed", seed, "--protocol", "auto").result()))
    return by_bits[len(seeds) // 2]


def line(name: str, graph: tuple[object, ...], seeds: range) -> list[object]:
    """The comparison under the random split, and the gain under each split."""
    runs = [("run", *graph, "--split", how) for how in SPLITS]
    medians = [compare(*words, "--seed", median_seed(words, seeds)) for words in runs]
    return [name, *medians[0].cells(), *(gain_cell(median.gain) for median in medians)]


def networks() -> None:
    publish("suite-bits", HEADER, [line(network.name, network.words, SEEDS) for network in SUITE])


def generated() -> None:
    table = [line(family, (generate(family, "--n", 1152),), SEEDS[:1]) for family in FAMILIES]
    hard = compare("reduce", "--k", 32, "--seed", 1)
    table.append(["reduce --k 32", *hard.cells(), *[gain_cell(hard.gain)] * len(SPLITS)])
    publish("generated-bits", HEADER, table)


def example() -> None:
    """The README's first run, at the seed with the median bits."""
    network = next(network for network in SUITE if network.name == "facebook_combined, 70-core")
    words = ("run", *network.words, "--split", "random")
    seed = median_seed(words, SEEDS)
    shown = subprocess.run([str(MENGER), *map(str, words), "--seed", str(seed)], text=True,
                           check=True, stdout=subprocess.PIPE, stderr=subprocess.STDOUT).stdout
    publish_text("example", f"```console\n$ build/menger run {network.file} --core {network.core} "
                            f"--split random --seed {seed}\n{shown}```")


PARTS = {"suite-bits": networks, "generated-bits": generated, "suite-example": example}
NEED_GRAPHS = {"suite-bits", "suite-example"}
