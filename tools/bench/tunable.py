"""A build of Menger whose tuned constants can be set from the environment, for tuning.py.

A tuned constant names its benchmark in a comment at the end of its line. The build is of a copy of
the source, so the released program has no such settings.
"""
import pathlib
import re
import shutil
import subprocess
from typing import Iterator, NamedTuple

from harness import ROOT

COPY = ROOT / "build" / "tunable"
PROGRAM = COPY / "build" / "menger"
DEFINITION = re.compile(r"constexpr (\S+) (k\w+) = ([\d.']+); +// `(tuning-[a-z]+)`$", re.MULTILINE)


class Constant(NamedTuple):
    file: pathlib.Path
    name: str
    value: float
    is_whole: bool
    part: str

    @property
    def variable(self) -> str:
        return f"MENGER_{self.file.stem}_{self.name}"

    def scaled(self, factor: float) -> float:
        """A share stays between 0 and 1, and a factor of under 2 stays above 1."""
        if self.is_whole:
            return round(self.value * factor)
        if self.value < 1:
            odds = factor * self.value / (1 - self.value)
            return round(odds / (1 + odds), 3)
        return 1 + factor * (self.value - 1) if self.value < 2 else factor * self.value


def constant_from(file: pathlib.Path, found: re.Match[str]) -> Constant:
    kind, name, value, part = found.groups()
    return Constant(file, name, float(value.replace("'", "")), kind != "double", part)


def source_files() -> Iterator[pathlib.Path]:
    for entry in sorted(ROOT.iterdir()):
        if not entry.name.startswith((".", "build")):
            yield from (path.relative_to(ROOT) for path in (entry, *sorted(entry.rglob("*")))
                        if path.is_file())


def is_cpp(file: pathlib.Path) -> bool:
    return file.suffix in (".cpp", ".hpp")


def tuned_constants(part: str) -> list[Constant]:
    return [constant_from(file, found) for file in filter(is_cpp, source_files())
            for found in DEFINITION.finditer((ROOT / file).read_text()) if found[4] == part]


def with_settable_constants(file: pathlib.Path) -> str:
    def settable(found: re.Match[str]) -> str:
        setting = f'std::getenv("{constant_from(file, found).variable}")'
        return (f"static const auto {found[2]} = "
                f"static_cast<{found[1]}>({setting} ? std::atof({setting}) : {found[3]});")

    text, count = DEFINITION.subn(settable, (ROOT / file).read_text())
    return "#include <cstdlib>\n" + text if count > 0 else text


def build() -> None:
    """Unchanged files keep their dates, so that only the first build is long."""
    files = set(source_files())
    for copy in COPY.glob("**/*.cpp"):
        if copy.relative_to(COPY) not in files and PROGRAM.parent not in copy.parents:
            copy.unlink()
    for file in files:
        copy = COPY / file
        copy.parent.mkdir(parents=True, exist_ok=True)
        if not is_cpp(file):
            shutil.copy2(ROOT / file, copy)
        elif not copy.exists() or copy.read_text() != with_settable_constants(file):
            copy.write_text(with_settable_constants(file))
    for words in (["--preset", "release"], ["--build", "--preset", "release"]):
        subprocess.run(["cmake", *words], cwd=COPY, check=True)
