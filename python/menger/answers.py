"""The questions that a method is asked, and what it may return."""
import math
import numbers
from typing import Any, NamedTuple, Sequence

from .flags import plain


class Cut(NamedTuple):
    """No edge joins `side` to a vertex outside `side` and `cut`, and such a vertex exists."""

    cut: Sequence[int]
    side: Sequence[int]


class Query(NamedTuple):
    """Which cut is wanted. By default, a smallest one of the whole graph."""

    sources: list[int]
    """With `targets`: a smallest separator of the two sets, containing no vertex of either."""
    targets: list[int]
    sink: int | None
    """A smallest cut that has this vertex on one side."""
    at_least: int | None
    """Any cut below this size will do, and larger ones are of no interest."""


class Answer:
    """A result, with the method's own bound on the chance that it is wrong."""

    def __init__(self, result: Any, error_bound: float = 0) -> None:
        if not 0 <= error_bound <= 1:
            raise ValueError(f"an error bound is a probability, and {error_bound} is none")
        self.result = result
        self.error_bound = float(error_bound)


def as_number(value: Any, who: str) -> float:
    value = plain(value)
    if not isinstance(value, numbers.Real) or math.isnan(value):
        raise TypeError(f"{who} must return a number, not {value!r:.60}")
    return float(value)


def as_cut(value: Any, who: str) -> Cut | None:
    if value is None:
        return None
    if not isinstance(value, tuple) or len(value) != 2:
        raise TypeError(f"{who} must return a Cut(cut, side) or None, not {value!r:.60}; "
                        "a method that returns a number needs a problem")
    return Cut(*value)


def as_share_of_cut(value: Any, who: str) -> tuple[int, bool] | None:
    if value is None:
        return None
    if (not isinstance(value, tuple) or len(value) != 2
            or not isinstance(value[0], numbers.Integral) or not 0 <= int(value[0]) < 2**32):
        raise TypeError(f"{who} must return (the cut's size, whether this node is in it) or None, "
                        f"not {value!r:.60}; a method that returns a number needs a problem")
    return int(value[0]), bool(value[1])
