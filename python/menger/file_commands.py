"""The commands that work on files as they stand: inspecting, splitting, replaying, two hosts."""
import os
from typing import Any

from .commands import _execute, _on_graph, _output_of
from .extensions import extensions_in
from .flags import flag_words
from .graphs import GraphLike
from .results import Result, to_result

Path = str | os.PathLike[str]


def _on_file(command: str, path: Path, options: dict[str, Any]) -> Result:
    extensions = extensions_in(command, options)
    words = [command, os.path.join(os.curdir, path), *flag_words(options)]
    return to_result(_execute(words, extensions))


def inspect(path: Path, **options: Any) -> Result:
    """What each column of a file holds, and the plausible `readings` with their counts."""
    return _on_file("inspect", path, options)


def split(graph: GraphLike, **options: Any) -> Result:
    """Writes the two parties' edges to the files `alice` and `bob`, divided as `split` says."""
    return _on_graph("split", graph, options)


def alice(graph: GraphLike, **options: Any) -> Result:
    """Runs Alice on her own edges. With `listen` she awaits Bob, and with `connect` goes to him."""
    return _on_graph("alice", graph, options)


def bob(graph: GraphLike, **options: Any) -> Result:
    """Runs Bob on his own edges, with `listen` or `connect` as for `alice`."""
    return _on_graph("bob", graph, options)


def transcript(path: Path, **options: Any) -> Result:
    """Lists and recounts a recorded run. With `alice` or `bob`, replays that party from a file.

    To replay a method of your own, give it again as `protocol`, or its `problem` for a baseline.
    """
    return _on_file("transcript", path, options)


def keygen(name: Path = "menger") -> Result:
    """Writes one party's key pair for two hosts, as `name`.key and `name`.pub."""
    return _on_file("keygen", name, {})


def reduce(**options: Any) -> Result:
    """Solves an OR-AND instance of size `k` through a protocol for vertex connectivity."""
    extensions = extensions_in("reduce", options)
    return to_result(_execute(["reduce", *flag_words(options)], extensions))


def completion() -> str:
    """The script that completes the command's words in bash."""
    return _output_of(["completion"]).decode()
