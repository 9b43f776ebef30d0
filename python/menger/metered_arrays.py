"""The memory of a streaming algorithm. An item counts for its stated bits, however it is stored."""
import array
import importlib
from typing import TYPE_CHECKING, Any, Callable, Iterator

from . import _native
from .errors import InputError

if TYPE_CHECKING:
    _Items = array.array[Any]
else:
    _Items = array.array

_WHOLE_TYPES = {8: "B", 16: "H", 32: "I", 64: "Q"}
_REAL_TYPES = {32: "f", 64: "d"}
_LENGTH_BYTES = 8
# One field of a message holds under 2^31 bits.
_BYTES_PER_FIELD = 1 << 20
_RESIZING_METHODS = ("append", "extend", "insert", "pop", "remove", "frombytes", "fromlist",
                     "__delitem__", "__iadd__", "__imul__")


class Array(_Items):
    """An `array.array` in metered memory. It is counted until the last reference to it goes."""

    bits: int
    _stream: _native.Stream
    _grows: bool
    _size: int
    _charged = 0

    @property
    def numpy(self) -> Any:
        """The same memory as a NumPy array. A growing array cannot grow while one exists."""
        return importlib.import_module("numpy").frombuffer(self, self.typecode)

    def clear(self) -> None:
        del self[:]

    def __del__(self) -> None:
        if self._charged:
            self._stream.change_charge(-self._charged)

    def _charge(self, size: int) -> None:
        if not self._grows and size != self._size:
            raise InputError("this array has a fixed size; use growing_array, or its numpy view "
                             "for arithmetic")
        due = (size * self.bits + 7) // 8 + (_LENGTH_BYTES if self._grows else 0)
        if due != self._charged:
            self._stream.change_charge(due - self._charged)
            self._charged = due

    def _require_fit(self, value: int) -> None:
        if value >> (self.bits - self.typecode.islower()) not in (0, -1):
            raise OverflowError(f"{value} does not fit in an array of {self.bits} bits an item")

    def audit(self) -> None:
        """Catches what went past the methods, through a slice or a NumPy view."""
        self._charge(len(self))
        if self and self.bits < 8 * self.itemsize:
            self._require_fit(min(self))
            self._require_fit(max(self))

    def put(self, out: _native.Writer) -> None:
        self.audit()
        if self._grows:
            out.put_number(len(self))
        if self.bits < 8 * self.itemsize:
            for value in self:
                out.put(value % (1 << self.bits), self.bits)
            return
        content = self.tobytes()
        for first in range(0, len(content), _BYTES_PER_FIELD):
            field = content[first:first + _BYTES_PER_FIELD]
            out.put(int.from_bytes(field, "little"), 8 * len(field))

    def get(self, message: _native.Reader) -> None:
        size = message.get_number() if self._grows else len(self)
        items = array.array(self.typecode)
        if self.bits < 8 * self.itemsize:
            sign = 1 << (self.bits - 1) if self.typecode.islower() else 0
            items.extend((message.get(self.bits) ^ sign) - sign for _ in range(size))
        else:
            for first in range(0, size * self.itemsize, _BYTES_PER_FIELD):
                length = min(_BYTES_PER_FIELD, size * self.itemsize - first)
                items.frombytes(message.get(8 * length).to_bytes(length, "little"))
        if items or self:
            self[:] = items
        self._charge(size)


def _metered(resize: Callable[..., Any]) -> Callable[..., Any]:
    def method(self: Array, *arguments: Any) -> Any:
        result = resize(self, *arguments)
        self._charge(len(self))
        return result
    return method


for _name in _RESIZING_METHODS:
    setattr(Array, _name, _metered(getattr(array.array, _name)))


class _NarrowArray(Array):
    """Its items have fewer bits than the type that stores them, which cannot refuse for it."""

    def __setitem__(self, index: Any, value: Any) -> None:
        if not isinstance(index, slice):
            self._require_fit(value)
        super().__setitem__(index, value)

    def append(self, value: Any) -> None:
        self._require_fit(value)
        super().append(value)


def new_array(stream: _native.Stream, size: int | None, bits: int, signed: bool,
              real: bool) -> Array:
    """Of zeros, or without a size empty and growing."""
    if bits not in (_REAL_TYPES if real else range(1, 65)):
        raise InputError(f"an item has {'32 or' if real else '1 to'} 64 bits, not {bits}")
    if size is not None and size < 0:
        raise InputError(f"an array cannot have {size} items")
    stored = min(width for width in _WHOLE_TYPES if width >= bits)
    typecode = _REAL_TYPES[bits] if real else _WHOLE_TYPES[stored]
    items = (Array if stored == bits else _NarrowArray)(typecode.lower() if signed else typecode)
    items.bits, items._stream, items._grows, items._size = bits, stream, size is None, size or 0
    # The limit of space is tested before any memory is taken.
    items._charge(items._size)
    array.array.frombytes(items, bytes(items._size * items.itemsize))
    return items


class EdgeList:
    """A growing list of edges in metered memory, at 2⌈log2 n⌉ bits each."""

    def __init__(self, ends: Array) -> None:
        self._ends = ends
        self.put, self.get, self.clear = ends.put, ends.get, ends.clear

    def append(self, u: int, v: int) -> None:
        self._ends.append(u)
        self._ends.append(v)

    def __len__(self) -> int:
        return len(self._ends) // 2

    def __getitem__(self, index: int) -> tuple[int, int]:
        return self._ends[2 * index], self._ends[2 * index + 1]

    def __setitem__(self, index: int, edge: tuple[int, int]) -> None:
        self._ends[2 * index], self._ends[2 * index + 1] = edge

    def __iter__(self) -> Iterator[tuple[int, int]]:
        ends = iter(self._ends)
        return zip(ends, ends)
