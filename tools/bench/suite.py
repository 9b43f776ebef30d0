"""The fixed set of published graphs on which every model is compared with its baseline.

A model publishes two tables, each with the columns `graph` and `gain`: `suite-MODEL`, with a line
for every network here, and `generated-MODEL`. Its parts have the same names, and headline.py
summarises them.
"""
import csv
import os
import pathlib
from typing import NamedTuple

from harness import WORK, menger


class Network(NamedTuple):
    """The largest component of a file's core."""
    file: str
    core: int
    vertices: int
    edges: int
    connectivity: int

    @property
    def name(self) -> str:
        stem = pathlib.Path(self.file).name.removeprefix("out.").split(".")[0]
        return f"{stem}, {self.core}-core"

    @property
    def words(self) -> tuple[object, ...]:
        """What a command needs to read it."""
        return (pathlib.Path(os.environ["MENGER_GRAPHS"]) / self.file, "--core", self.core)

    def write(self, name: str, *flags: object) -> str:
        """Puts the core alone in one file, so that it is found only once."""
        menger("split", *self.words, *flags, "--seed", 1, "--alice", "a.txt", "--bob", "b.txt")
        (WORK / name).write_bytes((WORK / "a.txt").read_bytes() + (WORK / "b.txt").read_bytes())
        return name


def read_suite() -> list[Network]:
    with open(pathlib.Path(__file__).with_suffix(".tsv"), newline="") as file:
        return [Network(row["file"], *(int(row[column]) for column in Network._fields[1:]))
                for row in csv.DictReader(file, delimiter="\t")]


def gain_cell(gain: float) -> str:
    """Three significant digits or so, without an exponent."""
    return f"{gain:,.0f}" if gain >= 100 else f"{gain:.1f}" if gain >= 10 else f"{gain:.2f}"


SUITE = read_suite()
