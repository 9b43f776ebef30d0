"""Estimates the triangles of a stream by colourful sampling (Pagh and Tsourakakis).

Each vertex gets one of c random colours, and only edges within a colour are kept. A triangle
survives with a chance of 1/c², so the estimate is unbiased. It is close only if many survive.

    python3 -m menger --load triangles.py stream bridge.txt --algorithm colourful
"""
import bisect
from typing import Any

import numpy

import menger

EDGES_KEPT = 4000


@menger.problem(factor=1.5)
def triangles(graph: menger.NumberedGraph) -> int:
    around = [set(graph.neighbours(v)) for v in range(graph.n)]
    return sum(len(around[u] & around[v]) for u, v in graph.pairs()) // 3


@menger.streaming(problem=triangles)
def colourful(stream: menger.Stream) -> int:
    n, colour = stream.n, stream.random.hash
    edges = stream.array(1, bits=64)
    kept = stream.growing_array(bits=(n * n).bit_length())

    # With arrays=True, u and v are NumPy arrays of many edges' ends.
    def count(u: Any, v: Any) -> None:
        edges[0] += len(u)
    stream.run_pass("count", count, edges, arrays=True)
    colours: int = edges[0] // EDGES_KEPT + 1

    def sample(u: Any, v: Any) -> None:
        keys = numpy.minimum(u, v) * n + numpy.maximum(u, v)
        kept.extend(keys[colour(u) % colours == colour(v) % colours].tolist())
    stream.run_pass("sample", sample, kept, arrays=True)
    stream.note(f"Keeps {len(kept)} of {edges[0]} edges, with {colours} colours.")

    def above(u: int) -> set[int]:
        first, last = bisect.bisect_left(kept, u * n), bisect.bisect_left(kept, u * n + n)
        return {key % n for key in kept[first:last]}
    kept.numpy.sort()
    return colours**2 * sum(len(above(key // n) & above(key % n)) for key in kept)
