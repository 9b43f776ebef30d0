"""Keyword arguments as the command's flags."""
import os
from typing import Any, Mapping

from .errors import InputError

_DELIMITERS = {"\t": "tab", " ": "space"}


def plain(value: Any) -> Any:
    """NumPy's and pandas' numbers and arrays as Python's own."""
    is_theirs = type(value).__module__.startswith(("numpy", "pandas"))
    return value.tolist() if is_theirs and hasattr(value, "tolist") else value


def _text(value: Any) -> str:
    if isinstance(value, (list, tuple, range)):
        return ",".join(map(_text, value))
    text = os.fsdecode(value) if isinstance(value, (bytes, os.PathLike)) else str(value)
    if "\0" in text:
        raise InputError(f"{text!r} holds a null character")
    return text


def flag_values(options: Mapping[str, Any]) -> dict[str, str | None]:
    """`at_least=3` as "at-least": "3". True is a switch, and False or None leaves the flag out."""
    flags: dict[str, str | None] = {}
    for name, value in options.items():
        flag = name.rstrip("_").replace("_", "-")
        value = plain(value)
        if flag == "delimiter":
            value = _DELIMITERS.get(value, value)
        if flag in ("header", "answer") and isinstance(value, bool):
            flags[flag] = "yes" if value else "no"
        elif value is not None and value is not False:
            flags[flag] = None if value is True else _text(value)
    return flags


def flag_words(options: Mapping[str, Any]) -> list[str]:
    return [f"--{flag}" if value is None else f"--{flag}={value}"
            for flag, value in flag_values(options).items()]
