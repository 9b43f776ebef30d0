"""The models, run by the `menger` command that ships in this package.

So the counts are the command's own, the two parties are real processes, and Ctrl-C ends any run.
"""
import json
import os
import pathlib
import subprocess
import tempfile
from typing import Any, Callable, Mapping, NamedTuple, Sequence

from . import _native
from .errors import Error, InputError, LimitError, PeerError, warn_of_reading, with_keywords
from .extensions import Extensions, extensions_in
from .failures import culprit
from .flags import flag_words, plain
from .graphs import Graph, GraphLike, as_graph, is_path, read_graph
from .hosting import Ending, run_forked
from .results import Result, to_result
from .side_files import WEIGHT_COLUMN, NamesOf, append_weights, write_side_files

PROGRAM = pathlib.Path(__file__).parent / "bin" / "menger"

_LONGEST_NAME = 1000
_ERRORS = {2: InputError, 3: PeerError, 4: LimitError}
_VERTEX_OPTIONS = {"source": "from", "from_": "from", "from": "from", "target": "to", "to": "to",
                   "sink": "sink", "root": "root"}
_ROLES = ("alice", "bob")
_OPTIONS_FOR_FILES = ("bipartite", "transpose", "sheet", "comments")


def _run_shipped_program(words: list[str]) -> Ending:
    process = subprocess.Popen([PROGRAM, *words], stdin=subprocess.DEVNULL,
                               stdout=subprocess.PIPE, stderr=subprocess.PIPE)
    with process:
        try:
            output, errors = process.communicate()
        except BaseException:
            process.kill()
            process.wait()
            raise
    return Ending(process.returncode, output, errors, [])


def _output_of(words: list[str], extensions: Extensions | None = None) -> bytes:
    if any("\0" in word for word in words):
        raise InputError("a path or an option holds a null character")
    ending = run_forked(extensions, words) if extensions else _run_shipped_program(words)
    if ending.status in (0, 1) and (ending.output or not extensions):
        return ending.output
    lines = ending.errors.decode(errors="replace").splitlines()
    cause = lines[-1] if lines else f"the command ended with status {ending.status}"
    cause = cause.removeprefix("menger: ")
    error = _ERRORS.get(ending.status, Error)(with_keywords(cause))
    failure = culprit(ending.failures, cause)
    raise error if failure is None else failure.exception(error if failure.is_mengers else None)


def _execute(words: Sequence[str], extensions: Extensions | None = None) -> dict[str, Any]:
    results = _output_of([words[0], "--json", *words[1:]], extensions).splitlines()
    if len(results) != 1:
        raise InputError(f"the file holds {len(results)} graphs, and one is needed")
    fields: dict[str, Any] = json.loads(results[0])
    # JSON has no number for infinity.
    fields.update({field: float(fields[field]) for field in ("value", "expected")
                   if fields.get(field) in ("inf", "-inf")})
    return fields


def _take_vertices(options: dict[str, Any],
                   is_vertex: Callable[[Any], bool]) -> list[tuple[str, Any]]:
    """Takes the options that name vertices out of `options`. One that is no vertex may be a set."""
    taken = []
    for option in _VERTEX_OPTIONS:
        value = plain(options.pop(option, None))
        if value is None:
            continue
        is_set = isinstance(value, (list, tuple, set, frozenset, range)) and not is_vertex(value)
        if is_set and not value:
            raise InputError(f"{option} is empty")
        taken += [(option, vertex) for vertex in (value if is_set else [value])]
    return taken


def _names_in_a_file(graph: Graph) -> list[str]:
    """Vertices are numbered by name, so their own text gives the counts that their file would.

    Text that a file cannot hold is escaped, and a repeat of another vertex's text gets a number.
    """
    names = [str(vertex) for vertex in graph.names]
    taken = set(names)
    seen: set[str] = set()
    for number, name in enumerate(names):
        if name in seen or not name.isprintable() or not 0 < len(name) <= _LONGEST_NAME:
            name = repr(graph.names[number])[:_LONGEST_NAME]
            name = name if name.isprintable() else ascii(name)[:_LONGEST_NAME]
            while name in taken or not name:
                name += f" ({number})"
            names[number] = name
            taken.add(name)
        seen.add(name)
    return names


class _Input(NamedTuple):
    """A graph's file, and the way between its names and the user's vertices."""

    path: str
    has_vertex: Callable[[Any], bool]
    names_of: NamesOf
    vertex_named: Callable[[str], Any]


def _file_as_input(path: Any) -> _Input:
    return _Input(os.path.join(os.curdir, os.fsdecode(path)), lambda value: False,
                  lambda vertices: [str(vertex) for vertex in vertices], str)


def _object_as_input(graph: GraphLike, options: dict[str, Any], folder: str) -> _Input:
    """Writes the graph to a file, and makes the options describe that."""
    for option in _OPTIONS_FOR_FILES:
        if options.get(option):
            raise InputError(f"{option} says how to read a file, and this graph is no path")
    own = as_graph(graph, options.pop("columns", None), directed=bool(options.get("directed")),
                   weights=options.get("weights"))
    if own.vertices == 0:
        raise InputError("the graph has no vertices")
    names = _names_in_a_file(own)
    path = os.path.join(folder, "graph")
    _native.write_edge_list(os.fsencode(path), names, own.edge_list)
    if options.pop("weights", None) not in (None, False) and own.weights:
        append_weights(path, own.weights)
        options["weights"] = WEIGHT_COLUMN

    def names_of(vertices: Sequence[Any]) -> list[str]:
        found = []
        for vertex, number in zip(vertices, own.numbers_of(vertices)):
            if number is None:
                raise InputError(f"the graph has no vertex {vertex!r}")
            found.append(names[number])
        return found

    return _Input(path, lambda value: own.number_of(value) is not None, names_of,
                  dict(zip(names, own.names)).__getitem__)


def _shares_as_input(options: dict[str, Any], folder: str) -> _Input:
    """Writes Alice's and Bob's graphs to two files, in which a vertex has one name."""
    columns = options.pop("columns", None)
    shares = {role: as_graph(options[role], columns) for role in _ROLES}
    vertices = list(dict.fromkeys(name for share in shares.values() for name in share.names))
    source = _object_as_input(Graph(vertices, _native.edges_of_pairs([], ())[1]), options, folder)
    for role, share in shares.items():
        options[role] = os.path.join(folder, role)
        edges = _native.edges_of_pairs(share.pairs(), vertices)[1]
        _native.write_edge_list(os.fsencode(options[role]), source.names_of(vertices), edges)
    return source


def _on_graph(command: str, graph: GraphLike, options: Mapping[str, Any]) -> Result:
    """Under `run`, a graph of None stands for the options `alice` and `bob`."""
    rest = dict(options)
    extensions = extensions_in(command, rest)
    is_shared = graph is None and command == "run"
    is_read = all(is_path(rest[role]) for role in _ROLES) if is_shared else is_path(graph)
    with tempfile.TemporaryDirectory(prefix="menger-") as folder:
        if is_read:
            source = _file_as_input(rest["alice"] if is_shared else graph)
        else:
            source = (_shares_as_input(rest, folder) if is_shared
                      else _object_as_input(graph, rest, folder))
        words = [command, *([] if is_shared else [source.path]),
                 *write_side_files(folder, graph, rest, source.names_of)]
        asked = _take_vertices(rest, source.has_vertex)
        for option, vertex in asked:
            if not is_read and not source.has_vertex(vertex):
                raise InputError(f"{option}: the graph has no vertex {vertex!r}")
        for (option, _), name in zip(asked, source.names_of([vertex for _, vertex in asked])):
            words += flag_words({_VERTEX_OPTIONS[option]: name})
        result = to_result(_execute([*words, *flag_words(rest)], extensions), source.vertex_named)
    # The command knows these only as a column and a file that were made for it.
    result.update({field: options[field] for field in ("weights", "vertex_weights")
                   if field in result})
    if is_read:
        warn_of_reading(result.notes)
    return result


def solve(graph: GraphLike, **options: Any) -> Result:
    """A minimum cut, exactly: `connectivity`, `cut` and the smaller `side`.

    `graph` is anything that `as_graph` takes. Here and in the other models the options are the
    command's flags, as in `sink=v`, `at_least=3`, `core=10` or `paths=True`. `source` and `target`
    stand for `--from` and `--to`, and each takes a vertex or a list of them.

    `solve` also takes `remove="edges"`, `directed=True`, `weights` as `as_graph` does, and
    `vertex_weights`: a dict, the name of a vertex attribute, or a path.
    """
    return _on_graph("solve", graph, options)


def cuts(graph: GraphLike, **options: Any) -> Result:
    """Every minimum cut, up to `limit`: `connectivity`, `count`, `cuts` and `complete`."""
    return _on_graph("cuts", graph, options)


def components(graph: GraphLike, **options: Any) -> Result:
    """The hierarchy of k-components, or one level with `k`, as `components`."""
    return _on_graph("components", graph, options)


def run(graph: GraphLike = None, **options: Any) -> Result:
    """Divides the edges between Alice and Bob, who find a minimum cut: `bits.total`, `rounds`.

    The options include `protocol`, `split`, `seed` and `error`, and those of `solve`. Here and in
    `stream` and `congest`, the method and the `problem` may be functions of your own.

    To divide the edges yourself, give `alice` and `bob` in place of `graph`: two paths, or two
    graphs of any other kind.
    """
    if graph is None:
        shares = [options.get(role) for role in _ROLES]
        if any(share is None for share in shares):
            raise InputError("run needs a graph, or both alice and bob")
        if is_path(shares[0]) != is_path(shares[1]):
            raise InputError("alice and bob must both be paths, or neither; see read_graph")
    elif not all(options.get(role) is None for role in _ROLES):
        raise InputError("alice and bob do not go with a whole graph")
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


gen = generate
