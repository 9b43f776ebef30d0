"""Results: the command's JSON fields, as attributes."""
import html
import keyword
import os
import pathlib
from typing import Any, Callable, Mapping, Sequence

_MOST_ITEMS_SHOWN = 12

# The fields that hold vertices, or lists of them to any depth.
_VERTEX_FIELDS = frozenset({"from", "to", "sink", "root", "cut", "side", "paths", "cuts",
                            "vertices", "matching", "cover", "cut_vertices", "pairs", "centre",
                            "bridges", "blocks"})


def _brief(value: Any) -> str:
    if isinstance(value, dict):
        return "{" + ", ".join(f"{key}: {_brief(item)}" for key, item in value.items()) + "}"
    if isinstance(value, list):
        shown = [_brief(item) for item in value[:_MOST_ITEMS_SHOWN]]
        if len(value) > _MOST_ITEMS_SHOWN:
            shown.append(f"... {len(value):,} in all")
        return "[" + ", ".join(shown) + "]"
    return repr(value)


class Result(dict[str, Any]):
    """A dict of the fields that `--json` prints, which are also its attributes.

    So `result.bits.total` is `result["bits"]["total"]`, and `result.from_` is `result["from"]`.
    `result.notes` is always a list.
    """

    def __getattr__(self, name: str) -> Any:
        field = name[:-1] if keyword.iskeyword(name[:-1]) else name
        if field == "notes":
            return self.get(field, [])
        if field not in self:
            raise AttributeError(f"the result has no {field!r}, only {', '.join(self)}")
        return self[field]

    def __dir__(self) -> list[str]:
        return [*super().__dir__(), *self]

    def _rows(self) -> list[tuple[str, str]]:
        return [(field, _brief(value)) for field, value in self.items() if field != "schema"]

    def __repr__(self) -> str:
        width = max(map(len, self), default=0)
        return "\n".join(f"{field:<{width}}  {text}" for field, text in self._rows())

    def _repr_pretty_(self, printer: Any, cycle: bool) -> None:
        printer.text(repr(self))

    def _repr_html_(self) -> str:
        if "page" in self and os.path.isfile(self["page"]):
            # The frame keeps the page's script and style apart from the notebook's.
            page = pathlib.Path(self["page"]).read_text(encoding="utf-8")
            return (f'<iframe sandbox="allow-scripts" srcdoc="{html.escape(page)}" '
                    'style="width:100%;height:720px;border:0"></iframe>')
        rows = "".join(f'<tr><th style="text-align:left">{html.escape(field)}</th>'
                       f'<td style="text-align:left">{html.escape(text)}</td></tr>'
                       for field, text in self._rows())
        return f"<table>{rows}</table>"


def to_result(fields: dict[str, Any], vertex_named: Callable[[str], Any] = str) -> Result:
    """Wraps parsed JSON, with each vertex's name replaced by the user's own object."""

    def convert(value: Any, holds_vertices: bool) -> Any:
        if isinstance(value, dict):
            return to_result(value, vertex_named)
        if isinstance(value, list):
            return [convert(item, holds_vertices) for item in value]
        return vertex_named(value) if holds_vertices and isinstance(value, str) else value

    return Result((field, convert(value, field in _VERTEX_FIELDS))
                  for field, value in fields.items())


def with_vertices_as(fields: Mapping[str, Any],
                     names_of: Callable[[Sequence[Any]], Sequence[str]]) -> dict[str, Any]:
    """The reverse of `to_result`. A list is no vertex, since it cannot be hashed."""

    def convert(value: Any, holds_vertices: bool) -> Any:
        if isinstance(value, Mapping):
            return with_vertices_as(value, names_of)
        if isinstance(value, (list, set)):
            return [convert(item, holds_vertices) for item in value]
        return names_of([value])[0] if holds_vertices and value is not None else value

    def is_count(field: str, value: Any) -> bool:
        return field == "vertices" and isinstance(value, int)

    return {field: convert(value, field in _VERTEX_FIELDS and not is_count(field, value))
            for field, value in fields.items()}
