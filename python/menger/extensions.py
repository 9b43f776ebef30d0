"""The problems and methods that one call adds to the command."""
import importlib.machinery
import importlib.util
import os
import pathlib
import sys
from typing import Any, Iterable

from . import _native
from .errors import InputError
from .methods import CONGEST, STREAM, TWO_PARTY, Method, Problem, as_problem

_MODEL_NOUNS = {TWO_PARTY: "a protocol", STREAM: "a streaming algorithm", CONGEST: "a node program"}
_MODELS_OF = {"stream": (STREAM,), "congest": (CONGEST,), "parallel": (),
              "sweep": tuple(_MODEL_NOUNS), "check": tuple(_MODEL_NOUNS),
              "transcript": (TWO_PARTY, STREAM)}


def listed(value: Any) -> list[Any]:
    return list(value) if isinstance(value, (list, tuple)) else [] if value is None else [value]


def _unused(name: str, taken: Iterable[str]) -> str:
    names = set(taken)
    return next(each for each in (name, *(f"{name}-{i}" for i in range(2, len(names) + 3)))
                if each not in names)


class Extensions:
    """Gives each a name. One whose name is taken gets a number, as closures of one `def` need."""

    def __init__(self) -> None:
        self.problems: dict[str, Problem] = {}
        self.methods: dict[tuple[str, str | None, str], Method] = {}
        self.loaded: list[str] = []

    def __bool__(self) -> bool:
        return bool(self.problems or self.methods)

    def add_problem(self, problem: Problem) -> str:
        for name, known in self.problems.items():
            if known.function is problem.function and known.factor == problem.factor:
                return name
        name = _unused(problem.name, self.problems)
        self.problems[name] = problem
        return name

    def add_method(self, method: Method) -> str:
        problem = None if method.problem is None else self.add_problem(method.problem)
        beside = {name: known for (model, owner, name), known in self.methods.items()
                  if (model, owner) == (method.model, problem)}
        name = next((name for name, known in beside.items() if known is method),
                    _unused(method.name, beside))
        self.methods[method.model, problem, name] = method
        return name

    def take_from(self, command: str, options: dict[str, Any]) -> None:
        """Replaces the functions among `options` by their names, and adds the flags they imply."""
        asked = [self.add_problem(as_problem(each)) if callable(each) else each
                 for each in listed(options.get("problem"))]
        protocols = [self._name_in(command, each, True)
                     for each in listed(options.get("protocol"))]
        algorithms = [self._name_in(command, each, False)
                      for each in listed(options.get("algorithm"))]
        if not self:
            return
        owners = list(dict.fromkeys(owner or "connectivity" for _, owner, _ in self.methods))
        for (_, owner, name) in self.methods:
            if asked and (owner or "connectivity") not in asked:
                raise InputError(f"{name} is for {owner or 'connectivity'}, not {asked[0]}")
        models = {model for model, _, _ in self.methods}
        if command in ("run", "alice", "bob", "reduce", "check") and protocols:
            protocols[0], _, streamed = protocols[0].partition(":")
            algorithms += [streamed] if streamed else []
        if command in ("run", "alice", "bob", "reduce") and STREAM in models:
            protocols = protocols or ["stream"]
        if command in ("sweep", "check") and CONGEST in models and "model" not in options:
            options["model"] = sorted(models - {TWO_PARTY})
        options.update(problem=(asked or owners) if self.problems else asked or None,
                       protocol=protocols or None, algorithm=algorithms or None)
        if command == "transcript":
            options.update(problem=None, protocol=None, algorithm=None)

    def _name_in(self, command: str, method: Any, is_protocol: bool) -> str:
        if not isinstance(method, Method):
            if callable(method):
                raise InputError(f"{getattr(method, '__name__', method)} needs @menger.protocol, "
                                 "@menger.streaming or @menger.node_program")
            return str(method)
        if (method.model not in _MODELS_OF.get(command, (TWO_PARTY, STREAM))
                or method.model == (CONGEST if is_protocol else TWO_PARTY)):
            raise InputError(f"{method.name} is {_MODEL_NOUNS[method.model]}, so {command} cannot "
                             f"take it as its {'protocol' if is_protocol else 'algorithm'}")
        name = self.add_method(method)
        return f"stream:{name}" if is_protocol and method.model == STREAM else name

    def load(self, path: str) -> None:
        """Imports a file, and adds the problems and methods among its globals."""
        file = pathlib.Path(path).absolute()
        if not file.is_file():
            raise InputError(f"--load: there is no file {path!r}")
        name = _unused(file.stem, sys.modules)
        loader = importlib.machinery.SourceFileLoader(name, str(file))
        module = importlib.util.module_from_spec(
            importlib.machinery.ModuleSpec(name, loader, origin=str(file)))
        module.__file__ = str(file)
        sys.modules[name] = module
        sys.path.insert(0, str(file.parent))
        exec(compile(file.read_bytes(), file, "exec"), vars(module))
        found = [each for each in vars(module).values() if isinstance(each, (Method, Problem))]
        if not found:
            raise InputError(f"--load: {path!r} has no function with one of Menger's decorators")
        for each in found:
            self.add_method(each) if isinstance(each, Method) else self.add_problem(each)
        self.loaded.append(str(file))

    def files(self) -> list[str] | None:
        """Those that --load needs, or None if a function is local, or a notebook's."""
        if self.loaded:
            return self.loaded
        files = []
        for each in self.methods.values() or self.problems.values():
            home = getattr(each.function, "__globals__", {})
            if "__file__" not in home or not any(each is known for known in home.values()):
                return None
            files.append(os.path.abspath(home["__file__"]))
        return list(dict.fromkeys(files))

    def run_here(self, words: list[str]) -> int:
        """Runs the command in this process, which must have no other job, for its exit status."""
        command = [sys.executable, "-m", "menger"]
        for file in self.files() or ["YOUR_METHODS.py"]:
            command += ["--load", file]
        return _native.run_program(
            [os.fsencode(word) for word in words], [os.fsencode(word) for word in command],
            [(name, each.solve, each.factor) for name, each in self.problems.items()],
            [(model, name, owner, each.start)
             for (model, owner, name), each in self.methods.items()])


def extensions_in(command: str, options: dict[str, Any]) -> Extensions:
    """Takes the functions out of a command's options, and leaves their names."""
    extensions = Extensions()
    extensions.take_from(command, options)
    return extensions
