"""Carries an exception, with its traceback, from the process of a method to the caller's."""
import dataclasses
import os
import pickle
import sys
import types
from typing import Any, Callable, Iterator

from .errors import DeletionsRefused, InputError, LimitError, PeerError

_LONGEST_CAUSE = 300
_MOST_CHAINED = 10
_KINDS = (DeletionsRefused, InputError, PeerError, LimitError)

on_failure: Callable[["Failure"], None] | None = None
"""Set only in a process that runs the command."""


@dataclasses.dataclass
class _Place:
    file: str
    function: str
    first_line: int
    line: int

    def as_traceback(self, inner: types.TracebackType | None) -> types.TracebackType:
        """Frames cannot be made, so code that claims this place is run to get one."""
        code = compile("\n" * max(0, self.line - self.first_line) + "frame = here()", self.file,
                       "exec").replace(co_name=self.function, co_firstlineno=self.first_line)
        names: dict[str, Any] = {"here": sys._getframe, "__name__": self.function}
        exec(code, names)
        return types.TracebackType(inner, names.pop("frame"), -1, self.line)


def _places(trace: types.TracebackType | None) -> Iterator[_Place]:
    while trace is not None:
        code = trace.tb_frame.f_code
        if trace.tb_frame.f_globals.get("__package__") != __package__:
            yield _Place(code.co_filename, code.co_name, code.co_firstlineno,
                         trace.tb_lineno or code.co_firstlineno)
        trace = trace.tb_next


def _text_of(error: BaseException) -> str:
    try:
        return str(error)
    except Exception:
        return "(its text cannot be printed)"


def _pickled(thing: Any) -> bytes:
    try:
        return pickle.dumps(thing)
    except Exception:
        return b""


def _classes_below(base: type[BaseException]) -> Iterator[type[BaseException]]:
    yield base
    for below in base.__subclasses__():
        yield from _classes_below(below)


class _Snapshot:
    """An exception as plain data. The caller's process is the one from which this was forked."""

    def __init__(self, error: BaseException, trace: types.TracebackType | None,
                 depth: int = 0) -> None:
        self.whole, self.parts = _pickled(error), _pickled((error.args, vars(error)))
        self.classes = [(id(base), base.__qualname__) for base in type(error).__mro__]
        self.text = _text_of(error)
        self.places = list(_places(trace))
        self.is_caused = error.__cause__ is not None
        earlier = error.__cause__ or (None if error.__suppress_context__ else error.__context__)
        self.earlier = None
        if earlier is not None and depth < _MOST_CHAINED:
            self.earlier = _Snapshot(earlier, earlier.__traceback__, depth + 1)

    def _instance(self) -> BaseException:
        try:
            error: BaseException = pickle.loads(self.whole)
            if _text_of(error) == self.text:
                return error
        except Exception:
            pass
        # Pickle cannot find a local class, but after a fork it has the same address.
        known = {(id(each), each.__qualname__): each for each in _classes_below(BaseException)}
        nearest = next(known[key] for key in self.classes if key in known)
        error = nearest.__new__(nearest)
        try:
            error.args, attributes = pickle.loads(self.parts)
            vars(error).update(attributes)
        except Exception:
            error.args = (self.text,)
        return error

    def restored(self, outermost: list[_Place]) -> BaseException:
        error = self._instance()
        for place in reversed(outermost + self.places):
            error.__traceback__ = place.as_traceback(error.__traceback__)
        if self.earlier is not None:
            setattr(error, "__cause__" if self.is_caused else "__context__",
                    self.earlier.restored([]))
        return error


@dataclasses.dataclass
class Failure:
    who: str
    cause: str
    """What the command will say."""
    is_mengers: bool
    snapshot: _Snapshot

    def exception(self, instead: BaseException | None = None) -> BaseException:
        """The exception again, or `instead` with its traceback."""
        # Not every front end shows notes, so the traceback also starts with a frame for `who`.
        error = self.snapshot.restored([_Place(f"<{self.who}>", self.who, 1, 1)])
        if instead is not None:
            error = instead.with_traceback(error.__traceback__)
        vars(error)["__notes__"] = [*getattr(error, "__notes__", []), f"raised in {self.who}"]
        vars(error).setdefault("raised_in", self.who)
        return error


def report(error: BaseException, trace: types.TracebackType | None, who: str) -> tuple[str, str]:
    """For the native part: which of its errors this is, if any, and one line for its cause."""
    snapshot = _Snapshot(error, trace)
    kind = next((each.__name__ for each in _KINDS if isinstance(error, each)), "")
    cause = " ".join(snapshot.text.split())[:_LONGEST_CAUSE]
    if not kind:
        where = "".join(f" at {os.path.basename(place.file)}:{place.line}"
                        for place in snapshot.places[-1:])
        cause = f"{who} raised {type(error).__name__}{where}{': ' if cause else ''}{cause}"
    cause = cause.encode(errors="replace").decode()
    if on_failure is not None:
        on_failure(Failure(who, cause, bool(kind), snapshot))
    return kind, cause


def culprit(failures: list[Failure], message: str) -> Failure | None:
    """The one behind the command's message. A party that lost its peer has only an echo."""
    ranked = sorted(failures, key=lambda failure: (
        failure.is_mengers, failure.cause not in message, not message.startswith(failure.who)))
    if ranked and (not ranked[0].is_mengers or ranked[0].cause in message):
        return ranked[0]
    return None
