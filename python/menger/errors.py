"""The exceptions, which match the command's exit statuses."""
import functools
import os
import re
import sys
import warnings
from typing import Iterable

# Quoted text is the user's own, and stays. After a flag may come its value.
_QUOTE_OR_FLAG = re.compile(
    r"(?<!\w)'[^']*'(?!\w)|(?<![\w/.-])--(?P<flag>[a-z][a-z-]*)(?P<rest> \w[\w-]*(?:,[\w-]+)*)?")
_PROSE = frozenset("and are asks does for go goes if in is must needs or takes to with".split())
_KEYWORDS = {"from": "source", "to": "target"}
_FLAGS_OF_NAMES = frozenset({"format", "delimiter", "encoding", "protocol", "algorithm", "problem",
                             "split", "order", "remove", "header", "comments"})
_SWITCHES = frozenset({"transpose", "bipartite", "directed", "largest-component"})


class Error(Exception):
    """Any failure of Menger's. The message is one line that names the cause."""


class InputError(Error, ValueError):
    """Bad arguments or a bad graph."""


class DeletionsRefused(InputError):
    """A stream with deletions met a pass that takes insertions only."""


class PeerError(Error):
    """One of the two parties failed."""


class LimitError(Error):
    """A stated limit was exceeded."""


@functools.cache
def _also(base: type) -> type[InputError]:
    def reduce(error: InputError) -> tuple[object, ...]:
        return networkx_error, (base.__name__, str(error))

    return type(base.__name__, (InputError, base), {"__reduce__": reduce})


def networkx_error(name: str, message: str) -> InputError:
    """An InputError that is also NetworkX's exception of that name, if NetworkX is in use."""
    base = getattr(sys.modules.get("networkx"), name, None)
    return InputError(message) if base is None else _also(base)(message)


def _as_keyword(match: re.Match[str]) -> str:
    flag, rest = match["flag"], match["rest"] or ""
    if flag is None:
        return match[0]
    if flag == "help":
        return f"the function's help{rest}"
    keyword, value = _KEYWORDS.get(flag, flag.replace("-", "_")), rest.strip()
    if flag in _SWITCHES:
        return f"{keyword}=True{rest}"
    if value.isdigit():
        return f"{keyword}={value}"
    if "," in value or (flag in _FLAGS_OF_NAMES and value and value not in _PROSE):
        return f'{keyword}="{value}"'
    return keyword + rest


def with_keywords(message: str) -> str:
    """The command's message for a Python user: `--skip-lines 2` becomes `skip_lines=2`."""
    return _QUOTE_OR_FLAG.sub(_as_keyword, message).replace("menger inspect", "menger.inspect")


def warn(message: str) -> None:
    """A warning that points at the first caller outside this package."""
    level, frame = 1, sys._getframe()
    while frame.f_back and os.path.dirname(frame.f_code.co_filename) == os.path.dirname(__file__):
        level, frame = level + 1, frame.f_back
    warnings.warn(message, stacklevel=level)


def warn_of_reading(notes: Iterable[str]) -> None:
    """Warns of what was assumed or dropped, but not of the part that the caller asked to keep."""
    for note in notes:
        if not note.startswith("kept the largest"):
            warn(with_keywords(note))
