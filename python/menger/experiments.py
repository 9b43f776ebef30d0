"""`check`, `sweep` and `plot`, for built-in methods and for your own."""
import csv
import math
import os
import pathlib
import tempfile
from typing import Any, Iterable, Mapping

from .commands import _execute, _output_of
from .errors import InputError, warn
from .extensions import extensions_in, listed
from .flags import flag_words, plain
from .graphs import is_path
from .methods import TWO_PARTY, Method
from .results import Result, to_result

# Every other column holds numbers, or true and false.
_TEXT_COLUMNS = frozenset("family file query split order protocol algorithm flags status ran "
                          "by_phase cause notes version problem model from to fault "
                          "outcome".split())
# The command puts an apostrophe before text that a spreadsheet would run as a formula.
_GUARDED = tuple("=+-@'")
_PICTURE_TYPES = {".svg": "image/svg+xml", ".png": "image/png", ".pdf": "application/pdf"}


def _add_methods(methods: Iterable[Any], options: dict[str, Any]) -> None:
    """A name is a protocol's, unless a model or the other methods say that it is an algorithm's."""
    own = [method.model for method in methods if isinstance(method, Method)]
    model = options.get("model", own[0] if own else TWO_PARTY)
    for method in methods:
        is_protocol = (method.model if isinstance(method, Method) else model) == TWO_PARTY
        option = "protocol" if is_protocol else "algorithm"
        options[option] = [*listed(options.get(option)), method]


def check(method: Any = None, **options: Any) -> Result:
    """Tests a method on many graphs, for `seconds`: `runs`, `wrong`, `failed`, `counterexample`.

    That is None, or a failure shrunk until no vertex or edge can go. Its files go into `output`.
    `method` is one of your own, or the name of a protocol, or with `model` of an algorithm.
    """
    _add_methods(listed(method), options)
    extensions = extensions_in("check", options)
    if options.get("algorithm") and not options.get("protocol"):
        options.setdefault("model", "stream")
    return to_result(_execute(["check", *flag_words(options)], extensions))


def _cell_value(column: str, text: str) -> Any:
    text = text.removeprefix("'")
    if not text or column in _TEXT_COLUMNS:
        return text or None
    if text in ("true", "false"):
        return text == "true"
    for number in (int, float):
        try:
            return number(text)
        except ValueError:
            pass
    return text


def _cell_text(value: Any) -> str:
    value = plain(value)
    if value is None or type(value).__name__ == "NAType":
        return ""
    if isinstance(value, bool):
        return "true" if value else "false"
    if isinstance(value, float) and (math.isnan(value) or value.is_integer()):
        # pandas turns a column of integers with gaps into floats.
        return "" if math.isnan(value) else str(int(value))
    return f"'{value}" if str(value).startswith(_GUARDED) else str(value)


def _read_rows(path: Any) -> list[dict[str, Any]]:
    with open(path, newline="", encoding="utf-8") as file:
        return [{column: _cell_value(column, text) for column, text in row.items()}
                for row in csv.DictReader(file)]


def sweep(*methods: Any, **options: Any) -> list[Any]:
    """Runs a grid of experiments, and returns a dict for each run, as `pandas.DataFrame` takes.

    `methods` are your own, or names, as in `sweep(mine, "send-all", family="gnp", n=[64, 128])`.
    The options take lists. With `output` the rows are kept in that file, and a second call resumes.
    With `commands`, nothing runs, and the shell commands are returned. With `merge`, nothing runs
    either, and the rows of those files or folders are returned.
    """
    if not isinstance(options.get("merge"), bool | None):
        options.update(merge=True, parts=options["merge"])
    _add_methods(methods, options)
    extensions = extensions_in("sweep", options)
    words = ["sweep"]
    for file in listed(options.pop("file", None)):
        words += flag_words({"file": file})
    words += [os.path.join(os.curdir, part) for part in listed(options.pop("parts", None))]
    if options.get("commands"):
        if extensions.files() is None:
            raise InputError("another process must load the methods, so define them in a file")
        return list(_output_of([*words, *flag_words(options)], extensions).decode().splitlines())
    with tempfile.TemporaryDirectory(prefix="menger-") as folder:
        options["output"] = options.get("output") or os.path.join(folder, "runs.csv")
        _execute([*words, *flag_words(options)], extensions)
        rows = _read_rows(options["output"])
    if causes := [row["cause"] for row in rows if row["status"] == "failed"]:
        warn(f"{len(causes)} of {len(rows)} runs failed, the first because {causes[0]}")
    if wrong := sum(row["correct"] is False for row in rows):
        warn(f"{wrong} of {len(rows)} runs gave a wrong answer")
    return rows


class Plot(Result):
    """The fields of `menger plot`, and the `picture`, which a notebook shows."""

    picture = b""
    _media_type: str | None = None

    def _repr_mimebundle_(self, **wanted: Any) -> dict[str, Any]:
        if self._media_type is None:
            return {}
        return {self._media_type: self._repr_svg_() or self.picture}

    def _repr_svg_(self) -> str | None:
        return self.picture.decode() if self._media_type == _PICTURE_TYPES[".svg"] else None

    def _repr_html_(self) -> Any:
        """A front end would prefer the table of fields to the picture."""
        return None if self._media_type else super()._repr_html_()


def _write_rows(rows: Any, path: str) -> None:
    records: list[Mapping[str, Any]] = (rows.to_dict("records") if hasattr(rows, "to_dict")
                                        else list(rows))
    if not records:
        raise InputError("there are no rows to plot")
    columns = list(dict.fromkeys(column for record in records for column in record))
    with open(path, "w", newline="", encoding="utf-8") as file:
        csv.writer(file, lineterminator="\n").writerows(
            [columns, *([_cell_text(record.get(column)) for column in columns]
                        for record in records)])


def plot(rows: Any, **options: Any) -> Plot:
    """Draws the rows of a sweep, a frame of them, or CSV files. A notebook shows the result.

    The options include `x`, `y`, `kind`, `title`, and `output` to keep the picture in a file.
    """
    with tempfile.TemporaryDirectory(prefix="menger-") as folder:
        paths = listed(rows)
        if not paths or not all(map(is_path, paths)):
            paths = [os.path.join(folder, "runs.csv")]
            _write_rows(rows, paths[0])
        kept = options.pop("output", None)
        output = pathlib.Path(kept or os.path.join(folder, "plot.svg"))
        words = ["plot", *(os.path.join(os.curdir, path) for path in paths)]
        drawn = Plot(to_result(_execute([*words, *flag_words({**options, "output": output})])))
        drawn.picture = output.read_bytes()
    drawn._media_type = _PICTURE_TYPES.get(output.suffix.lower())
    drawn["output"] = kept and str(output)
    return drawn
