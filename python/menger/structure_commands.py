"""The commands that show a graph's structure, check a result, and draw either."""
from typing import Any, Mapping

from .commands import _on_graph
from .graphs import GraphLike, is_path
from .results import Result


def _with_question_of(result: Any, options: Mapping[str, Any]) -> dict[str, Any]:
    """How to convert the graph has to be known before the command reads the result."""
    asked = {} if result is None or is_path(result) else {
        field: result[field] for field in ("directed", "weights", "vertex_weights")
        if field in result}
    return {**asked, **options, "result": result}


def blocks(graph: GraphLike, **options: Any) -> Result:
    """`cut_vertices` and what each has `cut_off`, `bridges` and `blocks`; with `pairs`, those."""
    return _on_graph("blocks", graph, options)


def verify(graph: GraphLike, result: Any, **options: Any) -> Result:
    """Checks a Result, or a file that `--json` wrote, against its graph: `valid` and `reason`."""
    return _on_graph("verify", graph, _with_question_of(result, options))


def draw(graph: GraphLike, result: Any = None, **options: Any) -> Result:
    """Writes a picture to the file `output`: of the result, or else of a minimum cut."""
    return _on_graph("draw", graph, _with_question_of(result, options))
