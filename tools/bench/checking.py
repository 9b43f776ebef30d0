"""`menger check`: its speed, the time to find planted bugs, and our protocols' worst inputs."""
import json
import subprocess
from typing import Any

from harness import MENGER, WORK, cpu_seconds_so_far, menger, publish

PAGE = "checking"
PLANTED_BUGS = MENGER.parent / "tests" / "planted_bugs"
SEEDS = (1, 2, 3)

CONGEST = ["--model", "congest", "--algorithm"]
BUGS = [
    ("own_protocol", "Alice ignores the question", ["--protocol", "ignores-the-query"]),
    ("own_protocol", "she reads a vertex with another code", ["--protocol", "wrong-width"]),
    ("own_protocol", "she gives up after 2n proposals", ["--protocol", "gives-up"]),
    ("own_protocol", "she aborts on a cut of over 5 vertices", ["--protocol", "crashes"]),
    ("own_protocol", "vertices are sent in 3 bits", ["--protocol", "narrow-field"]),
    ("own_protocol", "Bob skips the last of over n edges", ["--protocol", "skips-an-edge"]),
    ("own_protocol", "he shuffles without the seed", ["--protocol", "unseeded"]),
    ("own_stream", "a variable is not in the pass's state", ["--protocol", "stream:forgets-state"]),
    ("own_stream", "edges count in one direction only", ["--algorithm", "one-direction"]),
    ("own_stream", "deletions are taken for insertions", ["--algorithm", "ignores-deletions"]),
    ("own_node", "the root is never tested", [*CONGEST, "skips-the-root"]),
    ("own_node", "nodes of degree over 3 read a wider field", [*CONGEST, "misreads"]),
    ("own_node", "a cut vertex ends its program early", [*CONGEST, "leaves-early"])]


def check(program: object, *words: object) -> tuple[Any, float]:
    """The result, and the processor time of the check and all its processes."""
    before = cpu_seconds_so_far()
    done = subprocess.run([str(program), "check", *map(str, words), "--json"], cwd=WORK,
                          capture_output=True, text=True)
    if done.returncode not in (0, 1):
        raise RuntimeError(done.stderr)
    return json.loads(done.stdout), cpu_seconds_so_far() - before


def speed() -> None:
    rows = []
    for program, name in ((MENGER, "send-all"), (MENGER, "auto"), (MENGER, "lazy"),
                          (PLANTED_BUGS, "propose")):
        result, seconds = check(program, "--protocol", name, "--n", 8, "--runs", 3000, "--seed", 1)
        if result["counterexample"]:
            raise RuntimeError(result)
        rows.append([f"`{name}`", f"{result['runs'] / seconds:,.0f}"])
    publish("check-speed", ["protocol", "runs a CPU second"], rows)


def bugs() -> None:
    rows = []
    for example, bug, words in BUGS:
        checks = [check(PLANTED_BUGS, *words, "--runs", 100_000, "--seed", seed) for seed in SEEDS]
        found = [result["counterexample"] for result, _ in checks]
        if not all(each and each["minimal"] for each in found):
            raise RuntimeError(f"missed or not shrunk: {bug}")
        largest = max((each["vertices"], each["edges"]) for each in found)
        rows.append([f"`{example}`", bug, found[0]["kind"],
                     f"{max(result['runs'] for result, _ in checks):,}", *largest,
                     f"{max(seconds for _, seconds in checks):.2f}"])
    publish("check-bugs", ["example", "planted bug", "shows as", "runs", "vertices", "edges",
                           "CPU seconds"], rows)


def worst() -> None:
    rows = []
    for name in ("lazy", "auto"):
        for n, runs in ((16, 4000), (32, 2500), (64, 1000)):
            found = check(MENGER, "--protocol", name, "--worst", "--n", n, "--runs", runs,
                          "--seed", 1)[0]["worst"]
            alice, bob = found["files"]
            baseline = menger("run", "--alice", alice, "--bob", bob, "--protocol",
                              "send-all").result()["bits"]["total"]
            rows.append([f"`{name}`", n, f"{runs:,}", found["shape"], f"{found['edges']:,}",
                         *(f"{found[key]:,}" for key in ("starting_cost", "cost", "median_cost")),
                         f"{baseline:,}", f"{found['cost'] / baseline:.2f}"])
    publish("check-worst", ["protocol", "n", "runs", "started from", "edges", "bits at the start",
                            "bits found", "with other seeds", "`send-all` there", "ratio"], rows)


PARTS = {"check-speed": speed, "check-bugs": bugs, "check-worst": worst}
