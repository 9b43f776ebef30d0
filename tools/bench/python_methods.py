"""How fast protocols, streaming algorithms and node programs run when they are written in Python.

Each rate comes from the difference between a short run and a long one, so start-up drops out.
"""
import importlib
import sys
from typing import Any, Callable

from harness import ROOT, WORK, cpu_seconds_so_far, publish


def rate(run: Callable[[int], int], size: int) -> str:
    """`run` takes a size, and returns the work that it did."""
    marks = []
    for each in (1, size):
        start = cpu_seconds_so_far()
        marks.append((run(each), cpu_seconds_so_far() - start))
    work, seconds = (long - short for short, long in zip(*marks))
    return f"{round(work / seconds, -3):,.0f}"


def zero(graph: Any) -> int:
    return 0


def messages(menger: Any, count: int, in_turns: bool) -> int:
    def talk(party: Any) -> int:
        for turn in range(count):
            if party.is_alice != (in_turns and turn % 2 == 1):
                with party.send("numbers") as out:
                    out.put(turn, 32)
            else:
                with party.receive() as message:
                    message.get(32)
        return 0

    return int(menger.run([(0, 1)], protocol=menger.protocol(talk, problem=zero)).messages)


def edges(menger: Any, passes: int, arrays: bool) -> int:
    numpy = importlib.import_module("numpy")

    def count_degrees(stream: Any) -> int:
        degrees = stream.array(stream.n, bits=64, signed=True)
        view = degrees.numpy

        def on_edges(u: Any, v: Any) -> None:
            view[:] += numpy.bincount(u, minlength=stream.n) + numpy.bincount(v, minlength=stream.n)

        def on_edge(u: int, v: int) -> None:
            degrees[u] += 1
            degrees[v] += 1

        for _ in range(passes):
            stream.run_pass("degrees", on_edges if arrays else on_edge, degrees, arrays=arrays)
        return int(sum(degrees) // 2)

    algorithm = menger.streaming(count_degrees, problem=zero)
    return int(menger.stream(WORK / "dense.txt", algorithm=algorithm).value)


def mail(menger: Any, rounds: int) -> int:
    async def gossip(node: Any) -> int:
        least = node.id
        for _ in range(rounds):
            for port in range(node.degree):
                node.send(port, least, node.id_bits)
            for _ in range(node.degree):
                least = min(least, (await node.receive()).get(node.id_bits))
        return 0

    program = menger.node_program(gossip, problem=zero)
    return int(menger.congest(WORK / "torus.txt", algorithm=program).messages)


def speeds() -> None:
    sys.path.insert(0, str(ROOT / "build" / "python"))
    menger = importlib.import_module("menger")
    menger.generate("gnp", n=2000, seed=1, output=WORK / "dense.txt")
    menger.generate("torus", n=2500, output=WORK / "torus.txt")
    publish("python-methods", ["what", "in a CPU second"], [
        ["messages from Alice to Bob", rate(lambda k: messages(menger, k, False), 50_000)],
        ["messages, each awaiting the last", rate(lambda k: messages(menger, k, True), 10_000)],
        ["edges, as NumPy arrays", rate(lambda k: edges(menger, k, True), 100)],
        ["edges, one call each", rate(lambda k: edges(menger, k, False), 3)],
        ["messages among 2,500 nodes", rate(lambda k: mail(menger, k), 50)]])


PAGE = "python"
PARTS = {"python-methods": speeds}
