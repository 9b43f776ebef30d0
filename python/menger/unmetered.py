"""How much a streaming algorithm holds outside its metered memory.

Python's allocator hides its objects from the heap's statistics, so they are walked instead. Each
counts for about what it would take in C++, which makes the note come when it would come there.
"""
import array
import gc
import inspect
import sys
import types
from typing import Any, Callable, Iterable, Iterator

_NUMBER_BYTES = 4
_OPAQUE = (type, types.ModuleType, types.FrameType, types.CodeType, types.BuiltinFunctionType)


def _names_used(code: types.CodeType) -> Iterator[str]:
    yield from code.co_names
    for constant in code.co_consts:
        if isinstance(constant, types.CodeType):
            yield from _names_used(constant)


def bytes_held(roots: Iterable[Any], home: dict[str, Any], is_free: Callable[[Any], bool]) -> int:
    """All that the roots lead to. Only functions whose globals are `home` lead on to globals."""
    numpy_array = getattr(sys.modules.get("numpy"), "ndarray", ())
    total = 0
    seen = set()
    pending = list(roots)
    while pending:
        item = pending.pop()
        if isinstance(item, (int, float)):
            total += max(_NUMBER_BYTES, item.bit_length() // 8 if isinstance(item, int) else 0)
            continue
        if id(item) in seen or isinstance(item, _OPAQUE) or is_free(item):
            continue
        seen.add(id(item))
        if isinstance(item, (str, bytes, bytearray, array.array)):
            total += len(item) * getattr(item, "itemsize", 1)
        elif isinstance(item, numpy_array):
            total += item.nbytes if item.base is None else 0
            pending.append(item.base)
        elif isinstance(item, types.FunctionType):
            pending += [item.__closure__, item.__defaults__]
            if item.__globals__ is home:
                pending += [home.get(name) for name in _names_used(item.__code__)]
        elif hasattr(type(item), "space_bits"):
            total += item.space_bits // 8
        elif hasattr(type(item), "__array_priority__") and hasattr(type(item), "itemsize"):
            total += item.itemsize
        else:
            pending += gc.get_referents(item)
    return total


def locals_up_to(outermost: types.CodeType) -> list[Any]:
    """The variables of the running functions inside `outermost`, but for this package's own."""
    values: list[Any] = []
    frame: types.FrameType | None = sys._getframe()
    while frame is not None and frame.f_code is not outermost:
        if frame.f_globals.get("__package__") != __package__:
            variables = frame.f_locals
            values += variables.values()
            # Before Python 3.13 this is a copy, which would keep deleted arrays charged.
            if isinstance(variables, dict) and frame.f_code.co_flags & inspect.CO_OPTIMIZED:
                variables.clear()
        frame = frame.f_back
    return values
