"""What `auto` gains over `gather` in CONGEST. Each page's own module lists these parts."""
import resource
from typing import Any, Iterable, NamedTuple, Sequence

from harness import generate, menger, publish
from suite import SUITE, gain_cell

HEADER = ["graph", "n", "answer", "`gather`", "`auto`", "gain", "CPU seconds", "MB"]
ANSWERS = {"connectivity": "connectivity", "cut-pairs": "cut_pairs"}


class Usage(NamedTuple):
    result: Any
    cpu_seconds: float
    megabytes: float


def cpu_seconds_so_far() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def measure(problem: str, algorithm: str, words: Sequence[object]) -> Usage:
    before = cpu_seconds_so_far()
    job = menger("congest", *words, "--problem", problem, "--algorithm", algorithm, "--seed", 1)
    return Usage(job.result(), cpu_seconds_so_far() - before, job.megabytes)


def gain_line(problem: str, name: str, words: Sequence[object],
              known: int | None = None) -> list[object]:
    gather, auto = (measure(problem, algorithm, words) for algorithm in ("gather", "auto"))
    answer = auto.result[ANSWERS[problem]]
    if answer != gather.result[ANSWERS[problem]] or known not in (None, answer):
        raise RuntimeError(f"a wrong answer on {name}")
    return [name, f"{auto.result['vertices']:,}", f"{answer:,}", f"{gather.result['rounds']:,}",
            f"{auto.result['rounds']:,}, `{auto.result['algorithm']}`",
            gain_cell(gather.result["rounds"] / auto.result["rounds"]),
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
