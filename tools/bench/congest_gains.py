"""What `auto` gains over `gather` in CONGEST. Each page's own module lists these parts."""
from typing import Iterable, Sequence

from harness import generate, menger, publish
from suite import SUITE, gain_cell

HEADER = ["graph", "n", "answer", "`gather`", "`auto`", "gain", "CPU seconds", "MB"]
ANSWERS = {"connectivity": "connectivity", "cut-pairs": "cut_pairs"}


def gain_line(problem: str, name: str, words: Sequence[object],
              known: int | None = None) -> list[object]:
    gather, auto = (menger("congest", *words, "--problem", problem, "--algorithm", algorithm,
                           "--seed", 1) for algorithm in ("gather", "auto"))
    theirs, ours = gather.result(), auto.result()
    answer = ours[ANSWERS[problem]]
    if answer != theirs[ANSWERS[problem]] or known not in (None, answer):
        raise RuntimeError(f"a wrong answer on {name}")
    return [name, f"{ours['vertices']:,}", f"{answer:,}", f"{theirs['rounds']:,}",
            f"{ours['rounds']:,}, `{ours['algorithm']}`",
            gain_cell(theirs["rounds"] / ours["rounds"]),
            f"{gather.cpu_seconds:.1f} → {auto.cpu_seconds:.1f}",
            f"{gather.megabytes:,.0f} → {auto.megabytes:,.0f}"]


def publish_suite(block: str, problem: str) -> None:
    publish(block, HEADER,
            [gain_line(problem, network.name, network.words,
                       network.connectivity if problem == "connectivity" else None)
             for network in SUITE])


def publish_generated(block: str, problem: str,
                      families: Iterable[tuple[str, tuple[object, ...]]]) -> None:
    publish(block, HEADER, [gain_line(problem, name, [generate(str(recipe[0]), *recipe[1:])])
                            for name, recipe in families])
