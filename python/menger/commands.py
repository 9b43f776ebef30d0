"""The models, run by the `menger` command that ships in this package.

So the counts are the command's own, the two parties are real processes, and Ctrl-C ends any run.
"""
import json
import os
import pathlib
import subprocess
import tempfile
from typing import Any, Callable, Mapping, Sequence

from . import _native
from .errors import Error, InputError, LimitError, PeerError
from .flags import flag_words
from .graphs import Graph, GraphLike, as_graph, is_path, read_graph
from .results import Result, to_result

PROGRAM = pathlib.Path(__file__).parent / "bin" / "menger"

_ERRORS = {2: InputError, 3: PeerError, 4: LimitError}
_VERTEX_OPTIONS = {"source": "from", "from_": "from", "from": "from", "target": "to", "to": "to",
                   "sink": "sink", "root": "root"}


def _execute(words: Sequence[str]) -> dict[str, Any]:
    if any("\0" in word for word in words):
        raise InputError("a path or an option holds a null character")
    process = subprocess.Popen([PROGRAM, words[0], "--json", *words[1:]], stdin=subprocess.DEVNULL,
                               stdout=subprocess.PIPE, stderr=subprocess.PIPE)
    with process:
        try:
            output, errors = process.communicate()
        except BaseException:
            process.kill()
            process.wait()
            raise
    if process.returncode not in (0, 1):
        lines = errors.decode(errors="replace").splitlines()
        cause = lines[-1] if lines else f"the command ended with status {process.returncode}"
        raise _ERRORS.get(process.returncode, Error)(cause.removeprefix("menger: "))
    results = output.splitlines()
    if len(results) != 1:
        raise InputError(f"the file holds {len(results)} graphs, and one is needed")
    fields: dict[str, Any] = json.loads(results[0])
    return fields


def _vertex_words(options: dict[str, Any], name_of: Callable[[Any], str | None]) -> list[str]:
    """Takes the options that name vertices out of `options`. One that is no vertex may be a set."""
    words = []
    for option, flag in _VERTEX_OPTIONS.items():
        value = options.pop(option, None)
        if value is None:
            continue
        is_set = name_of(value) is None and isinstance(value, (list, tuple, set, frozenset, range))
        if is_set and not value:
            raise InputError(f"{option} is empty")
        for vertex in value if is_set else [value]:
            if name_of(vertex) is None:
                raise InputError(f"{option}: the graph has no vertex {vertex!r}")
            words += flag_words({flag: name_of(vertex)})
    return words


def _names_in_a_file(graph: Graph) -> list[str]:
    """Vertices are numbered by name, so their own text gives the counts that their file would."""
    names = [str(vertex) for vertex in graph.names]
    plain = all(name.isprintable() and name == name.strip() and 0 < len(name) <= 1000
                for name in names)
    if plain and len(set(names)) == len(names):
        return names
    return [str(number) for number in range(len(names))]


def _on_graph(command: str, graph: GraphLike, options: Mapping[str, Any]) -> Result:
    rest = dict(options)
    if is_path(graph):
        words = _vertex_words(rest, lambda vertex: None if isinstance(
            vertex, (list, tuple, set, frozenset, range)) else str(vertex))
        path = os.path.join(os.curdir, os.fsdecode(graph))
        return to_result(_execute([command, path, *words, *flag_words(rest)]))

    own = as_graph(graph)
    if own.vertices == 0:
        raise InputError("the graph has no vertices")
    names = _names_in_a_file(own)

    def name_of(vertex: Any) -> str | None:
        number = own.number_of(vertex)
        return None if number is None else names[number]

    words = _vertex_words(rest, name_of)
    with tempfile.TemporaryDirectory(prefix="menger-") as folder:
        path = os.path.join(folder, "graph")
        _native.write_edge_list(os.fsencode(path), names, own.edge_list)
        fields = _execute([command, path, *words, *flag_words(rest)])
    return to_result(fields, dict(zip(names, own.names)).__getitem__)


def solve(graph: GraphLike, **options: Any) -> Result:
    """A minimum vertex cut, exactly: `connectivity`, `cut` and the smaller `side`.

    `graph` is anything that `as_graph` takes. Here and in the other models the options are the
    command's flags, as in `sink=v`, `at_least=3`, `core=10` or `paths=True`. `source` and `target`
    stand for `--from` and `--to`, and each takes a vertex or a list of them.
    """
    return _on_graph("solve", graph, options)


def cuts(graph: GraphLike, **options: Any) -> Result:
    """Every minimum cut, up to `limit`: `connectivity`, `count`, `cuts` and `complete`."""
    return _on_graph("cuts", graph, options)


def components(graph: GraphLike, **options: Any) -> Result:
    """The hierarchy of k-components, or one level with `k`, as `components`."""
    return _on_graph("components", graph, options)


def run(graph: GraphLike, **options: Any) -> Result:
    """Divides the edges between Alice and Bob, who find a minimum cut: `bits.total`, `rounds`.

    The options include `protocol`, `split`, `seed` and `error`, and those of `solve`.
    """
    return _on_graph("run", graph, options)


def stream(graph: GraphLike, **options: Any) -> Result:
    """Finds a minimum cut or a matching over a stream of the edges: `passes`, `peak_space_bits`.

    The options include `algorithm`, `problem`, `order`, `seed` and `error`, and those of `solve`.
    """
    return _on_graph("stream", graph, options)


def congest(graph: GraphLike, **options: Any) -> Result:
    """Simulates the graph as a CONGEST network: `rounds`, `messages`, `bits.total`, `congestion`.

    The options include `problem`, `algorithm`, `link_bits`, `root` and `seed`.
    """
    return _on_graph("congest", graph, options)


def parallel(graph: GraphLike, **options: Any) -> Result:
    """Finds a minimum cut by parallel flows or by rank: `flow_volume`, or `field_operations`.

    The options include `algorithm`, `threads`, `seed` and `error`, and those of `solve`.
    """
    return _on_graph("parallel", graph, options)


def generate(family: str, **options: Any) -> Graph:
    """A graph of a family, as in `generate("planted", n=1000, cut=3, seed=1)`.

    Names are strings. `connectivity`, `at_least` and `at_most` say what is known of the answer.
    """
    if not isinstance(family, str) or family.startswith("-"):
        raise InputError(f"unknown family {family!r}")
    with tempfile.TemporaryDirectory(prefix="menger-") as folder:
        path = options.pop("output", None) or os.path.join(folder, "graph")
        fields = _execute(["gen", family, *flag_words({**options, "output": path})])
        graph = read_graph(path)
    graph.fields.update(to_result(fields))
    return graph
